// Bounds on parameters, of one result or of several.
import { describeLevel } from '../../../fit/analyses/levels.js';
import type { Bound, BoundsResult } from '../../../fit/results/analysis-types.js';
import type { Interval } from '../../../fit/results/types.js';
import { groupBy } from '../../../support/groups.js';
import { extent, roundTo, significant } from '../../numbers.js';
import { type Rich, symbolOf, withBracketedUnit, withMinus } from '../../symbols.js';
import { domainOf } from '../drawing/axes.js';
import { COLOURS, GUIDE, type Look, solid } from '../drawing/looks.js';
import { arrows, dots, horizontal, type Mark, segments, vertical } from '../drawing/marks.js';
import { type Column, drawRows } from '../drawing/rows.js';
import { type Figure, figure } from '../figure.js';

/** A result, with the label that tells it from others; an empty one if there are none. */
export interface LabelledBounds {
  readonly label: string;
  readonly result: BoundsResult;
}

export const MODES: Readonly<Record<Bound['mode'], { readonly words: string; readonly look: Look }>> = {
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
      const thickness = 2 + (5 * (drawn.length - 1 - i)) / Math.max(drawn.length - 1, 1);
      const isOpen = low === null && high === null;
      return segments([bar], isOpen ? { ...GUIDE, colour: look.colour } : solid(look.colour, thickness));
    }),
    arrows(widest[0] === null ? [[from, y]] : [], -90, solid(look.colour)),
    arrows(widest[1] === null ? [[to, y]] : [], 90, solid(look.colour)),
    dots(value === null ? [] : [[value / unit, y]], { ...look, size: 2.6 }),
  ];
}

export function modesIn(items: readonly { readonly mode: Bound['mode'] }[]): Bound['mode'][] {
  return (['together', 'alone'] as const).filter((mode) => items.some((item) => item.mode === mode));
}

/** Whether the figure as a whole goes without a mark of NOT VALID. Of several results, each label carries its own. */
export function isUnmarked(entries: readonly LabelledBounds[]): boolean {
  return entries.length > 1 || entries[0].result.valid;
}

/** One parameter in one result. Its bars are drawn in units of 10^`power`. */
interface BoundRow {
  readonly bounds: readonly (Bound & { readonly label: string })[];
  readonly power: number;
}

/** Bounds of very different sizes share an axis once each parameter has its own power of ten. */
function rowsOf(all: BoundRow['bounds']): BoundRow[] {
  const byParameter = groupBy(all, ({ parameter }) => parameter);
  const [least, most] = extent(byParameter.map(powerOf));
  return byParameter.flatMap((bounds) => {
    const power = most - least > 1 ? powerOf(bounds) : 0;
    return groupBy(bounds, ({ label }) => label).map((own) => ({ bounds: own, power }));
  });
}

function labelOf({ bounds: [{ parameter, unit, label }] }: BoundRow, withUnit: boolean): Rich {
  return [...withBracketedUnit(symbolOf(parameter), withUnit ? unit : ''), label && `, ${label}`];
}

function intervalColumn(rows: readonly BoundRow[], mode: Bound['mode'], level: number, saysMode: boolean): Column {
  const cell = ({ bounds }: BoundRow): string => {
    const bound = bounds.find((each) => each.mode === mode);
    if (bound?.value === null) return 'unbounded';
    const found = bound?.intervals.find(({ confidence }) => confidence === level);
    return found ? intervalText(found.interval) : '';
  };
  return { title: [saysMode ? `${MODES[mode].words}, ` : '', describeLevel(level)], cells: rows.map(cell) };
}

/** The intervals of each parameter: a row for each result, and in it a bar for each mode. */
export function boundFigures(entries: readonly LabelledBounds[]): Figure[] {
  const all = entries.flatMap(({ label, result }) => result.bounds.map((bound) => ({ ...bound, label })));
  if (all.length === 0) return [];
  const [rows, modes] = [rowsOf(all), modesIn(all)];
  const confidences = new Set(all.flatMap(({ intervals }) => intervals.map(({ confidence }) => confidence)));
  const levels = [...confidences].sort((a, b) => a - b);
  const isScaled = rows.some(({ power }) => power !== 0);
  const hasOneUnit = all.every(({ unit }) => unit === all[0].unit);
  const ends = rows.flatMap(({ bounds, power }) => bounds.flatMap(numbersOf).map((end) => end / 10 ** power));
  const domain = domainOf([0, ...ends], 0.1);
  const x = { domain, label: withBracketedUnit([isScaled ? 'scaled value' : 'value'], hasOneUnit ? all[0].unit : '') };
  const offset = ({ mode }: Bound): number => 0.36 * (modes.indexOf(mode) - (modes.length - 1) / 2);
  const marks = rows.flatMap(({ bounds, power }, row) =>
    bounds.flatMap((bound) => boundMarks(bound, row + offset(bound), 10 ** power, domain)),
  );
  const saysMode = modes.length > 1 || all.some(({ parameter }) => parameter !== all[0].parameter);
  const legend = (saysMode ? modes : []).map((mode) => ({
    label: [MODES[mode].words],
    look: { ...MODES[mode].look, dashes: 'none' },
  }));
  const factors = { title: ['scale'], cells: rows.map(({ power }) => `×${significant(10 ** -power, 1)}`) };
  const remark = levels.length > 0 ? [`${levels.map(describeLevel).join(', ')} CL`] : [];
  const chart = {
    heading: { title: ['Bounds'], remark, legend, valid: isUnmarked(entries) },
    labels: rows.map((row) => labelOf(row, !hasOneUnit)),
    columns: [
      ...levels.slice(-1).flatMap((level) => modes.map((mode) => intervalColumn(rows, mode, level, saysMode))),
      ...(isScaled ? [factors] : []),
    ],
    panels: [{ x, marks: [segments([vertical(0)], GUIDE), ...marks] }],
  };
  const scaled = isScaled ? ' Bars are multiplied by the scale beside them; the numbers are not.' : '';
  const caption = `Intervals from the profile of χ²: the thicker the bar, the lower the confidence.${scaled}`;
  return [figure('bounds', caption, (width) => drawRows(chart, width))];
}
