import { extent, fixed, significant } from '../../numbers.js';
import { type Rich, withMinus } from '../../symbols.js';

export type Domain = readonly [number, number];

export interface Axis {
  readonly domain: Domain;
  readonly log?: boolean;
  readonly label?: Rich;
}

export interface Ticks {
  readonly major: readonly number[];
  readonly minor: readonly number[];
  format(x: number): string;
}

/** Holds all the values with a margin, a fraction of their span, on each side. It is never empty. */
export function domainOf(values: readonly number[], margin = 0.06, log = false): Domain {
  if (log) {
    const [low, high] = domainOf(values.filter((value) => value > 0).map(Math.log), margin);
    return [Math.exp(low), Math.exp(high)];
  }
  const [low, high] = extent(values);
  if (!Number.isFinite(high - low)) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const room = high - low > 1e-13 * size ? margin * (high - low) : 0.01 * size || 1;
  return [low - room, high + room];
}

/** The least of 1, 2 or 5 times a power of ten that is at least `x`. */
function roundStep(x: number): number {
  const power = 10 ** Math.floor(Math.log10(x));
  return power * ([1, 2, 5].find((factor) => factor * power >= x * (1 - 1e-9)) ?? 10);
}

function multiples(step: number, [low, high]: Domain): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count < 500 ? count : 0 }, (_, i) => (first + i) * step);
}

function linearTicks(domain: Domain, most: number): Ticks {
  const step = roundStep((domain[1] - domain[0]) / most);
  const [digit, power] = step.toExponential(0).split('e').map(Number);
  const size = Math.max(...domain.map(Math.abs));
  const format = (x: number): string => withMinus(size < 1e-4 || size >= 1e6 ? significant(x, 12) : fixed(x, -power));
  return { major: multiples(step, domain), minor: multiples(step / (digit === 2 ? 4 : 5), domain), format };
}

function logTicks([low, high]: Domain, most: number): Ticks {
  const decades = multiples(1, [Math.floor(Math.log10(low)), Math.log10(high)]);
  const within = (digits: readonly number[]): number[] =>
    decades
      .flatMap((decade) => digits.map((digit) => digit * 10 ** decade))
      .filter((x) => x >= low * (1 - 1e-9) && x <= high * (1 + 1e-9));
  const [dense, sparse] = [within([1, 2, 5]), within([1])];
  return {
    major: dense.length <= most ? dense : sparse.filter((_, i) => i % Math.ceil(sparse.length / most) === 0),
    minor: sparse.length <= most ? within([1, 2, 3, 4, 5, 6, 7, 8, 9]) : sparse,
    format: (x) => withMinus(significant(x, 3)),
  };
}

/** Round numbers on an axis that has room for about `most` of them. */
export function ticksOf({ domain, log }: Axis, most: number): Ticks {
  return log && domain[1] > 8 * domain[0] ? logTicks(domain, most) : linearTicks(domain, most);
}

/** Where a value lies along an axis, from 0 to 1. On a logarithmic axis, what is not positive lies at −∞. */
export function fractionOf({ domain: [low, high], log }: Axis, value: number): number {
  return log ? Math.log(Math.max(value, 0) / low) / Math.log(high / low) : (value - low) / (high - low);
}
