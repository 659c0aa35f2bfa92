import type { Interval } from '../fit/results/types.js';

/** Stands for a number that does not exist. */
export const MISSING = '—';

/** How the numbers that go with one error are written: `digits(x)` × 10^`exponent`. */
export interface Rounding {
  readonly exponent: number;
  digits(x: number): string;
}

/** The power of ten of the leading digit, once `x` is rounded to two digits. */
function magnitude(x: number): number {
  return Number(x.toExponential(1).split('e')[1]);
}

/** With this many decimals (or, if negative, zeros at the end), and never as "-0.00". */
export function fixed(x: number, decimals: number): string {
  const step = 10 ** -decimals;
  const text = decimals >= 0 ? x.toFixed(Math.min(decimals, 100)) : (Math.round(x / step) * step).toFixed(0);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** Puts a plus before a number that has no minus and is not zero. */
export function signed(text: string): string {
  return Number.parseFloat(text) > 0 ? `+${text}` : text;
}

/** At most this many digits, without zeros at the end. */
export function significant(x: number, digits: number): string {
  const rounded = Number(x.toPrecision(digits));
  const size = Math.abs(rounded);
  return size === 0 || (size >= 1e-4 && size < 1e7) ? String(rounded) : rounded.toExponential().replace('e+', 'e');
}

/** Two digits of the error, as LEP published, and the value to the same place. Without an error, six digits. */
export function rounding(value: number, error: number | null): Rounding {
  if (error === null || !(error > 0)) return { exponent: 0, digits: (x) => significant(x, 6) };
  const leading = magnitude(Math.max(Math.abs(value), error));
  const lastPlace = Math.max(magnitude(error) - 1, leading - 15);
  const exponent = leading < -5 || leading > 5 ? leading : 0;
  return { exponent, digits: (x) => fixed(x / 10 ** exponent, exponent - lastPlace) };
}

/** `x` to the place that `error` sets. */
export function roundTo(x: number | null, error: number | null): string {
  if (x === null) return MISSING;
  const { exponent, digits } = rounding(x, error);
  return exponent === 0 ? digits(x) : `${digits(x)}e${exponent}`;
}

/** `± 0.0021`, with the power of ten of its value. */
export function plusMinus(value: number, error: number): string {
  const { exponent, digits } = rounding(value, error);
  return `± ${digits(error)}${exponent === 0 ? '' : `e${exponent}`}`;
}

/** `91.1875 ± 0.0021`, or the value alone. */
export function withError(value: number, error: number | null): string {
  return error === null ? roundTo(value, null) : `${roundTo(value, error)} ${plusMinus(value, error)}`;
}

/** The shorter side of an interval around `value`, which sets the rounding. Null if it has no side. */
export function shorterSide(value: number, interval: Interval): number | null {
  const sides = interval.flatMap((end) => (end === null || end === value ? [] : [Math.abs(end - value)]));
  return sides.length > 0 ? Math.min(...sides) : null;
}

/** The one end of a one-sided interval: the other is open, or is the value itself, held by a limit. */
export function oneSided(value: number, [low, high]: Interval): { relation: '<' | '>'; bound: number } | undefined {
  const hasLow = low !== null && low < value;
  const hasHigh = high !== null && high > value;
  if (hasLow === hasHigh) return undefined;
  return hasLow ? { relation: '>', bound: low } : { relation: '<', bound: high as number };
}

/** `+29 -24` around the value; `< 0.023` if one-sided. */
export function formatInterval(value: number, interval: Interval): string {
  const side = shorterSide(value, interval);
  if (side === null) return 'unbounded';
  const single = oneSided(value, interval);
  if (single) return `${single.relation} ${roundTo(single.bound, side)}`;
  const [low, high] = interval.map((end) => roundTo(Math.abs((end ?? value) - value), side));
  return `+${high} -${low}`;
}

/** Two digits. A tiny probability keeps its power of ten, and is never 0. */
export function formatProbability(p: number): string {
  if (p < 1e-300) return '< 1e-300';
  return p < 1e-3 ? Number(p.toPrecision(2)).toExponential() : p.toPrecision(2);
}

export function formatChi2(chi2: number): string {
  return Math.abs(chi2) < 1e7 ? fixed(chi2, 2) : significant(chi2, 4);
}

/** `46.36/37 = 1.25`; without degrees of freedom, or with one, there is nothing to divide. */
export function formatReducedChi2(chi2: number, ndf: number): string {
  return `${formatChi2(chi2)}/${ndf}${ndf > 1 ? ` = ${formatChi2(chi2 / ndf)}` : ''}`;
}

export function formatPull(pull: number | null, decimals = 2): string {
  if (pull === null) return MISSING;
  return signed(Math.abs(pull) < 1e5 ? fixed(pull, decimals) : significant(pull, 3));
}

export function withUnit(text: string, unit: string): string {
  return unit ? `${text} ${unit}` : text;
}

/** The least and the greatest. Unlike `Math.min(...values)`, it takes any number of them. */
export function extent(values: readonly number[]): [number, number] {
  let [least, greatest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return [least, greatest];
}

/** `count` numbers evenly spaced from `from` to `to`, ends included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

const THOUSANDTHS: ReadonlyMap<string, string> = new Map([
  ['GeV', 'MeV'],
  ['nb', 'pb'],
]);

/** GeV as MeV and nb as pb, where numbers of this size read better so. */
export function handyUnit(unit: string, size: number): { unit: string; factor: number } {
  const smaller = THOUSANDTHS.get(unit);
  return smaller && size < 0.1 ? { unit: smaller, factor: 1000 } : { unit, factor: 1 };
}
