import { groupBy } from '../../../support/groups.js';
import { measurementKey } from '../../overlay/comparison.js';
import { fitOf } from '../../saved/campaign-table.js';
import { processOf } from '../../symbols.js';
import { abscissaAxis, bornTrace, dataLayer, leftOutLegend, pullLayers, traceOf } from '../data-layers.js';
import { drawChart } from '../drawing/chart.js';
import { chi2Remark } from '../drawing/heading.js';
import { COLOURS, DATA } from '../drawing/looks.js';
import { type Figure, figure } from '../figure.js';
import { drawnRows, type PlacedRow, type Subject, subjectsOf, thinned, withPeak } from '../subjects.js';
import { type Entry, withLooks } from './entries.js';

type OwnedRow = PlacedRow & { readonly entry: Entry };

function overlaid({ name, description, abscissa, rows: all }: Subject<OwnedRow>, showBorn: boolean): Figure {
  const { shown, note } = withLooks(
    groupBy(all, ({ entry }) => entry.label).map((rows) => ({ ...rows[0].entry, ...thinned(rows) })),
  );
  const rows = shown.flatMap((each) => each.rows);
  // A measurement that several results have is drawn once, in black; it is hollow if they all leave it out.
  const alike = groupBy(rows, (row) => `${measurementKey(row)} ${row.error}`).filter((group) =>
    group.some(({ entry }) => entry !== group[0].entry),
  );
  const shared = alike.map((group) => group.find((row) => !row.leftOut) ?? group[0]);
  const isShared = new Set(alike.flat());
  const series = [
    ...shown.map(({ rows: own, look }) => ({ rows: own.filter((row) => !isShared.has(row)), look })),
    { rows: shared, look: DATA },
  ];
  const faint = { dashes: '1 2', thickness: 1.2 };
  const born = shown.map(({ rows: own, result, look }) =>
    bornTrace(own, showBorn ? result.curves : [], { ...look, ...faint }),
  );
  const traces = shown.map(({ rows: own, result, look }) => traceOf(own, result.curves, look));
  const legend = [
    ...(shared.length > 0 ? [{ label: ['data'], look: DATA }] : []),
    ...leftOutLegend(rows),
    ...shown.map(({ label, result, look }) => ({ label: [`${label}: `, ...chi2Remark(fitOf(result))], look })),
    ...(born.some(({ curves }) => curves.length > 0)
      ? [{ label: ['without radiation'], look: { colour: COLOURS.grey, ...faint } }]
      : []),
  ];
  const x = abscissaAxis(abscissa, rows);
  const layers = [dataLayer(abscissa, x, series, [...born, ...traces]), ...pullLayers(abscissa, shown)];
  const chart = { heading: { title: processOf(rows[0].point), legend }, x, layers };
  const thinning = shown.some((each) => each.note) ? ' Not every row is drawn.' : '';
  const caption = `${description}. Each χ² is that of a whole fit. Vertical bars are the uncorrelated errors.${thinning}${note}`;
  return figure(name, caption, (width) => drawChart(chart, width));
}

/** The data with each result's curve and pulls: a figure for each observable and channel. */
export function curveOverlays(entries: readonly Entry[], showBorn = false): Figure[] {
  const rows = entries.flatMap((entry) => drawnRows(fitOf(entry.result)).map((row) => ({ ...row, entry })));
  return subjectsOf(rows)
    .flatMap(withPeak)
    .map((subject) => overlaid(subject, showBorn));
}
