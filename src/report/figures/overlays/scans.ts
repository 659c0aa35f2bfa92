import type { ScanResult } from '../../../fit/results/types.js';
import { groupBy } from '../../../support/groups.js';
import { commonSymbol, familyOf } from '../../symbols.js';
import {
  bandMark,
  exceptionLegend,
  excludedMarks,
  headline,
  profileMarks,
  SCAN_HEIGHT,
  scanAxes,
} from '../analyses/scan.js';
import { drawChart } from '../drawing/chart.js';
import { filled, GUIDE } from '../drawing/looks.js';
import { horizontal, segments } from '../drawing/marks.js';
import { type Figure, figure, numbered } from '../figure.js';
import { type Entry, withLooks } from './entries.js';

function overlaid(entries: readonly Entry<ScanResult>[], name: string): Figure {
  const { shown, note } = withLooks(entries);
  const scans = shown.map(({ result }) => result);
  const names = [...new Set(scans.map(({ parameter }) => parameter))];
  const symbol = commonSymbol(names);
  const { x, y } = scanAxes(scans, symbol);
  const marks = [
    ...excludedMarks(scans),
    ...shown.map(({ result, look }) => bandMark(result, { ...filled(look.colour), opacity: 0.3 })),
    segments(
      [1, 4, 9].map((level) => horizontal(level)),
      GUIDE,
    ),
    ...shown.flatMap(({ result, look }) => profileMarks(result, look, y)),
  ];
  const legend = [
    ...shown.map(({ label, result, look }) => ({ label: [`${label}: `, ...headline(result)], look })),
    ...exceptionLegend(scans),
  ];
  const chart = {
    heading: { title: ['Profiles in ', ...symbol], legend },
    x,
    layers: [{ y, height: SCAN_HEIGHT, marks }],
  };
  const bands = scans.some(({ points }) => points.some(({ band }) => band))
    ? ' Bands are the uncertainty of the theory.'
    : '';
  const caption = `Profiles of χ² in ${names.join(', ')}, each from its own minimum. Dotted lines mark 1, 2 and 3 standard deviations.${bands}${note}`;
  return figure(name, caption, (width) => drawChart(chart, width));
}

/** A figure for each scanned quantity. The same quantity of several fermions shares one. */
export function scanOverlays(entries: readonly Entry<ScanResult>[]): Figure[] {
  return groupBy(entries, ({ result }) => `${familyOf(result.parameter)} ${result.unit}`).map((group, i) =>
    overlaid(group, numbered('scan', i)),
  );
}
