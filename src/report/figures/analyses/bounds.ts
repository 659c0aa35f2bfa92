// Bounds on coefficients and limits on scales, of one result or of several.
import { describeLevel } from '../../../fit/analyses/levels.js';
import type { Bound, BoundsResult, LimitResult } from '../../../fit/results/analysis-types.js';
import type { Interval } from '../../../fit/results/types.js';
import { groupBy } from '../../../support/groups.js';
import { extent, roundTo, significant } from '../../numbers.js';
import { type Rich, symbolOf, withBracketedUnit, withMinus } from '../../symbols.js';
import { domainOf } from '../drawing/axes.js';
import type { LegendEntry } from '../drawing/heading.js';
import { COLOURS, filled, GUIDE, type Look, solid } from '../drawing/looks.js';
import { arrows, dots, horizontal, type Mark, segments, vertical } from '../drawing/marks.js';
import { type Column, drawRows, type RowPanel } from '../drawing/rows.js';
import { type Figure, figure } from '../figure.js';
import { bars } from '../pulls.js';

/** A result, with the label that tells it from others; an empty one if there are none. */
export interface LabelledBounds {
  readonly label: string;
  readonly result: BoundsResult;
}

const MODES: Readonly<Record<Bound['mode'], { readonly words: string; readonly look: Look }>> = {
  together: { words: 'together', look: { colour: COLOURS.blue, symbol: 'circle', hollow: true } },
  alone: { words: 'one at a time', look: { colour: COLOURS.vermilion, symbol: 'square', hollow: true } },
};

function intervalText([low, high]: Interval): string {
  if (low !== null && high !== null)
    return withMinus(`${roundTo(low, (high - low) / 2)} to ${roundTo(high, (high - low) / 2)}`);
  if (low === null) return high === null ? 'unbounded' : withMinus(`< ${significant(high, 3)}`);
  return withMinus(`> ${significant(low, 3)}`);
}

function numbersOf({ value, intervals }: Bound): number[] {
  return [value, ...intervals.flatMap(({ interval }) => interval)].filter((x) => x !== null);
}

/** The power of ten in units of which these bounds reach between 1 and 10. */
function powerOf(bounds: readonly Bound[]): number {
  const reach = extent(bounds.flatMap(numbersOf).map(Math.abs))[1];
  return reach > 0 ? Math.floor(Math.log10(reach)) : 0;
}

/** The intervals as bars, thicker for a lower confidence. An open end runs into an arrow at the frame's edge. */
function boundMarks(
  { value, intervals, mode }: Bound,
  y: number,
  unit: number,
  [from, to]: readonly [number, number],
): Mark[] {
  const { look } = MODES[mode];
  const widest = intervals.at(-1)?.interval ?? [null, null];
  const drawn = intervals.length > 0 ? intervals.map(({ interval }) => interval) : [widest];
  return [
    ...drawn.map(([low, high], i) => {
      const bar = horizontal(y, [(low ?? -Infinity) / unit, (high ?? Infinity) / unit]);
      const isOpen = low === null && high === null;
      return segments(
        [bar],
        isOpen
          ? { ...GUIDE, colour: look.colour }
          : solid(look.colour, 2 + (5 * (drawn.length - 1 - i)) / Math.max(drawn.length - 1, 1)),
      );
    }),
    arrows(widest[0] === null ? [[from, y]] : [], -90, solid(look.colour)),
    arrows(widest[1] === null ? [[to, y]] : [], 90, solid(look.colour)),
    dots(value === null ? [] : [[value / unit, y]], { ...look, size: 2.6 }),
  ];
}

function modesIn(items: readonly { readonly mode: Bound['mode'] }[]): Bound['mode'][] {
  return (['together', 'alone'] as const).filter((mode) => items.some((item) => item.mode === mode));
}

function boundsFigure(entries: readonly LabelledBounds[], valid: boolean): Figure[] {
  const all = entries.flatMap(({ label, result }) => result.bounds.map((bound) => ({ ...bound, label })));
  if (all.length === 0) return [];
  const byParameter = groupBy(all, ({ parameter }) => parameter);
  // Bounds of very different sizes share an axis once each has its own power of ten.
  const [least, most] = extent(byParameter.map(powerOf));
  const isScaled = most - least > 1;
  const rows = byParameter.flatMap((bounds) =>
    groupBy(bounds, ({ label }) => label).map((own) => ({ bounds: own, power: isScaled ? powerOf(bounds) : 0 })),
  );
  const commonUnit = all.every(({ unit }) => unit === all[0].unit) ? all[0].unit : undefined;
  const labelOf = ({ bounds: [{ parameter, unit, label }], power }: (typeof rows)[number]): Rich => [
    ...withBracketedUnit(symbolOf(parameter), commonUnit === undefined ? unit : ''),
    ...(power === 0 ? [] : [' × ', { base: '10', sup: withMinus(String(-power)) }]),
    label && `, ${label}`,
  ];
  const domain = domainOf(
    [0, ...rows.flatMap(({ bounds, power }) => bounds.flatMap(numbersOf).map((x) => x / 10 ** power))],
    0.1,
  );
  const modes = modesIn(all);
  const offset = ({ mode }: Bound): number => 0.36 * (modes.indexOf(mode) - (modes.length - 1) / 2);
  const marks = rows.flatMap(({ bounds, power }, row) =>
    bounds.flatMap((bound) => boundMarks(bound, row + offset(bound), 10 ** power, domain)),
  );
  const levels = [...new Set(all.flatMap(({ intervals }) => intervals.map(({ confidence }) => confidence)))].sort(
    (a, b) => a - b,
  );
  const columns = modes.map(
    (mode): Column => ({
      title: [`${MODES[mode].words}, ${describeLevel(levels.at(-1) ?? 0.95)}`],
      cells: rows.map(({ bounds }) => {
        const bound = bounds.find((each) => each.mode === mode);
        const widest = bound?.intervals.find(({ confidence }) => confidence === levels.at(-1));
        return widest ? intervalText(widest.interval) : bound?.value === null ? 'unbounded' : '';
      }),
    }),
  );
  const legend = modes.map(
    (mode): LegendEntry => ({ label: [MODES[mode].words], look: { ...MODES[mode].look, dashes: 'none' } }),
  );
  const x = { domain, label: withBracketedUnit([isScaled ? 'scaled value' : 'value'], commonUnit ?? '') };
  const remark = levels.length > 0 ? [`${levels.map(describeLevel).join(' and ')} CL`] : [];
  const chart = {
    heading: { title: ['Bounds'], remark, legend, valid },
    labels: rows.map(labelOf),
    columns,
    panels: [{ x, marks: [segments([vertical(0)], GUIDE), ...marks] }],
  };
  const scaled = isScaled ? ' Bars are scaled by the factor beside each name; the numbers are not.' : '';
  const caption = `Intervals from the profile of χ²: the thicker the bar, the lower the confidence.${scaled}`;
  return [figure('bounds', caption, (width) => drawRows(chart, width))];
}

const EXCLUDED = filled(COLOURS.midBlue);

/** One quantity's lower limits, a row each, with what they exclude as a bar. */
function limitPanel(
  limits: readonly (LimitResult | undefined)[],
  { name, unit }: LimitResult,
  reach: number,
): RowPanel {
  const marks = [
    bars(
      limits.map((limit) => limit?.value ?? null),
      EXCLUDED,
    ),
  ];
  return { x: { domain: [0, reach], label: withBracketedUnit(symbolOf(name), unit) }, marks };
}

function limitsFigure(entries: readonly LabelledBounds[], valid: boolean): Figure[] {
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
      return limit.value === null ? 'none' : `> ${significant(limit.value, 3)}`;
    });
    return { column: { title: symbolOf(first.name), cells }, panel: limitPanel(limits, first, reach) };
  });
  const heading = { title: ['Limits'], remark: ['95% CL'], legend: [{ label: ['excluded'], look: EXCLUDED }], valid };
  const chart = {
    heading,
    labels,
    columns: quantities.map(({ column }) => column),
    panels: quantities.map(({ panel }) => panel),
    mostAbreast: 3,
  };
  return [figure('limits', 'The values that the data exclude at 95% confidence.', (width) => drawRows(chart, width))];
}

/** The bounds on the parameters, and the limits that the models declare. */
export function boundsFigures(entries: readonly LabelledBounds[]): Figure[] {
  const valid = entries.length > 1 || entries.every(({ result }) => result.valid);
  return [...boundsFigure(entries, valid), ...limitsFigure(entries, valid)];
}
