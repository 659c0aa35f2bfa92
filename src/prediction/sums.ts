// An observable is its numerator over its denominator. The ways to compute many of them all have this shape.
import { scatter } from '../math/vectors.js';
import type { Observation } from '../points/point.js';
import type { ModelState } from './model-state.js';

/** One entry for each observation. The denominator of a cross section is 1. */
export interface Sums {
  readonly numerators: Float64Array;
  readonly denominators: Float64Array;
}

/** Each call overwrites the last one's result. */
export type SumsAt = (state: ModelState) => Sums;

/** Does all that the parameters leave unchanged. */
export type SumsOf = (observations: readonly Observation[]) => SumsAt;

/** Numerators of 0, and denominators of 1. */
export function zeroSums(count: number): Sums {
  return { numerators: new Float64Array(count), denominators: new Float64Array(count).fill(1) };
}

/** Writes each observation's value. */
export function ratiosOf({ numerators, denominators }: Sums, out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = numerators[i] / denominators[i];
  return out;
}

/** The same observation at another energy and spread, and without a bin in √s. */
export function atEnergy(observation: Observation, sqrts: number, spread = 0): Observation {
  return Object.assign({}, observation, { sqrts, spread, sqrtsMin: undefined, sqrtsMax: undefined });
}

/** The sums of `count` observations, from groups that each have some of the positions. */
export function mergedSums(count: number, groups: readonly { rows: readonly number[]; sumsAt: SumsAt }[]): SumsAt {
  const merged = zeroSums(count);
  return (state) => {
    for (const { rows, sumsAt } of groups) {
      const { numerators, denominators } = sumsAt(state);
      scatter(merged.numerators, rows, numerators);
      scatter(merged.denominators, rows, denominators);
    }
    return merged;
  };
}
