import { groupBy } from '../../../support/groups.js';
import { extent, significant } from '../../numbers.js';
import { symbolOf, withBracketedUnit } from '../../symbols.js';
import { COLOURS, filled } from '../drawing/looks.js';
import { drawRows, type RowPanel } from '../drawing/rows.js';
import { type Figure, figure } from '../figure.js';
import { bars } from '../pulls.js';

import { isUnmarked, type LabelledBounds, MODES, modesIn } from './bounds.js';

const EXCLUDED = filled(COLOURS.midBlue);

/** The lower limits that the models declare: a panel for each quantity, and a row for each result. */
export function limitFigures(entries: readonly LabelledBounds[]): Figure[] {
  const all = entries.flatMap(({ label, result }) => result.limits.map((limit) => ({ ...limit, label })));
  if (all.every(({ value }) => value === null)) return [];
  const rows = groupBy(all, ({ label, mode }) => `${mode} ${label}`);
  const hasModes = modesIn(all).length > 1;
  const labels = rows.map(([{ label, mode }]) => [
    [label, hasModes ? MODES[mode].words : ''].filter(Boolean).join(', '),
  ]);
  const quantities = groupBy(all, ({ name }) => name).map(([first]) => {
    const limits = rows.map((row) => row.find(({ name }) => name === first.name));
    // Limits in one unit share their scale.
    const reach = 1.15 * extent(all.flatMap(({ unit, value }) => (unit === first.unit ? (value ?? 0) : [])))[1] || 1;
    const cells = limits.map((limit) => {
      if (limit === undefined) return '';
      return limit.value === null
        ? 'none'
        : `> ${limit.value < 100 ? limit.value.toPrecision(3) : significant(limit.value, 3)}`;
    });
    const title = symbolOf(first.name);
    const values = limits.map((limit) => limit?.value ?? null);
    const panel: RowPanel = {
      x: { domain: [0, reach], label: withBracketedUnit(title, first.unit) },
      marks: [bars(values, EXCLUDED)],
    };
    return { column: { title, cells }, panel };
  });
  const heading = {
    title: ['Limits'],
    remark: ['95% CL'],
    legend: [{ label: ['excluded'], look: EXCLUDED }],
    valid: isUnmarked(entries),
  };
  const chart = {
    heading,
    labels,
    columns: quantities.map(({ column }) => column),
    panels: quantities.map(({ panel }) => panel),
    mostAbreast: 3,
  };
  return [figure('limits', 'The values that the data exclude at 95% confidence.', (width) => drawRows(chart, width))];
}
