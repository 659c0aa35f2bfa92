import { InputError } from '../../../support/input-error.js';
import { checkWholeNumber } from '../counts.js';
import type { Target } from '../targets.js';

const MOST_POINTS = 10_000;
/** An end that is not given lies this many errors from the best value. */
const REACH = 3;

export interface GridOptions {
  /** The ends, in the quantity's unit. Default: three errors either side of the best value, within the limits. */
  readonly from?: number;
  readonly to?: number;
  /** How many values, from 2 to 10,000. Default: 25. */
  readonly points?: number;
  /** Space the points evenly in the logarithm. */
  readonly log?: boolean;
  /** The values themselves, in place of `from`, `to` and `points`. */
  readonly at?: readonly number[];
}

export function checkGrid({ name, limits }: Target, { from, to, points, log, at }: GridOptions): void {
  if (at !== undefined && !Array.isArray(at)) throw new InputError('"at" must be a list of values, such as [90, 91].');
  if (at && (from ?? to ?? points) !== undefined) {
    throw new InputError('"at" lists the values of the scan, so it cannot go with from, to or points. Drop one.');
  }
  if (at) checkWholeNumber('the number of values in "at"', at.length, 1, MOST_POINTS);
  if (points !== undefined) checkWholeNumber('points', points, 2, MOST_POINTS);
  for (const value of at ?? [from, to].filter((end) => end !== undefined)) {
    if (!(Number.isFinite(value) && value >= limits[0] && value <= limits[1])) {
      throw new InputError(
        `${name} = ${value} is out of range. Scan between its limits, ${limits[0]} and ${limits[1]}.`,
      );
    }
    if (log && value <= 0) throw new InputError(`a logarithmic scan needs positive values, not ${name} = ${value}.`);
  }
  const [first, last] = [from ?? limits[0], to ?? limits[1]];
  if (first >= last) throw new InputError(`the scan runs from ${first} to ${last}. Give a "from" below "to".`);
}

/** The values to visit, for a quantity whose fit gave `best` ± `error`. */
export function scanGrid({ name, limits }: Target, options: GridOptions, best: number, error: number): number[] {
  const { points = 25, log = false, at } = options;
  if (at) return [...at];
  const away = (value: number, side: number): number =>
    log ? value * Math.exp(side * REACH * Math.min(1, error / value)) : value + side * REACH * error;
  const [top, bottom] = [Math.max(best, options.from ?? best), Math.min(best, options.to ?? best)];
  if (log && options.from === undefined && bottom <= 0) {
    throw new InputError(`the best value of ${name} is not positive, so a logarithmic scan needs from and to.`);
  }
  const { from = Math.max(limits[0], away(bottom, -1)), to = Math.min(limits[1], away(top, 1)) } = options;
  const between = (fraction: number): number => (log ? from * (to / from) ** fraction : from + (to - from) * fraction);
  return Array.from({ length: points }, (_, k) => (k === points - 1 ? to : between(k / (points - 1))));
}
