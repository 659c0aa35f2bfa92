// Observables at an energy, from the evaluators' partial cross sections.
import type { Physics } from '../models/model.js';
import type { Observation } from '../points/point.js';
import { seriesOf } from '../points/series.js';
import { Distinct } from '../support/distinct.js';
import { panelSums } from './energy-panels.js';
import { evaluatorsFor } from './evaluators/index.js';
import type { ModelState } from './model-state.js';
import { keyOf, type PartialCrossSection, ratioOf, type Sum } from './partial-cross-sections.js';
import { hasManyPeakEnergies } from './peak/energies.js';
import { liesNearPeak, peakSums } from './peak/series.js';
import { mergedSums, ratiosOf, type SumsAt, type SumsOf, zeroSums } from './sums.js';
import type { TheoryCache } from './theory-cache.js';

/** Predicts fixed observations, in their order. The next call overwrites the result. */
export type CrossSections = (state: ModelState) => Float64Array;

/** The parts of one kind, each once, with their values. */
interface Pool {
  readonly parts: Distinct<PartialCrossSection>;
  sums: Float64Array;
}

interface Term {
  readonly weight: number;
  readonly pool: Pool;
  readonly index: number;
}

function total(terms: readonly Term[]): number {
  let sum = 0;
  for (let i = 0; i < terms.length; i++) sum += terms[i].weight * terms[i].pool.sums[terms[i].index];
  return sum;
}

/** Each observation's sums from its own parts. Which hooks `physics` has decides on the evaluators. */
function exactSums(observations: readonly Observation[], physics: Physics, cache: TheoryCache): SumsAt {
  const evaluators = evaluatorsFor(cache.theory, physics);
  const foldsSpread = !evaluators.some(({ needsSharpEnergy }) => needsSharpEnergy);
  const pools = new Distinct<Pool>();
  const termsOf = (sum: Sum): Term[] =>
    sum.map(([weight, part]) => {
      const pool = pools.item(part.kind, () => ({ parts: new Distinct(), sums: new Float64Array() }));
      return { weight, pool, index: pool.parts.add(keyOf(part), () => part) };
    });
  const count = (): number => pools.items.reduce((sum, { parts }) => sum + parts.items.length, 0);
  const rows = observations.map((observation) => {
    const before = count();
    const { numerator, denominator } = ratioOf(observation, cache.theory, foldsSpread);
    const row = { numerator: termsOf(numerator), denominator: denominator && termsOf(denominator) };
    cache.reserve(before, count() - before);
    return row;
  });
  const steps = pools.items.flatMap((pool) => {
    const parts = pool.parts.items;
    pool.sums = new Float64Array(parts.length);
    const accepting = evaluators.filter(({ kind }) => kind === parts[0].kind);
    return accepting.map((evaluator) => ({ evaluate: evaluator.prepare(parts, cache, physics), sums: pool.sums }));
  });
  const result = zeroSums(rows.length);

  return (state) => {
    for (const { sums } of pools.items) sums.fill(0);
    for (const { evaluate, sums } of steps) evaluate(state, sums);
    for (let i = 0; i < rows.length; i++) {
      const { numerator, denominator } = rows[i];
      result.numerators[i] = total(numerator);
      if (denominator) result.denominators[i] = total(denominator);
    }
    return result;
  };
}

/** From so many rows on, a series is interpolated in √s. */
const LONG_SERIES = 200;

/** `pick` chooses the rows of a series that go together, if any. All others go to `rest`. */
function bySeries(
  pick: (series: number[], all: readonly Observation[]) => number[],
  together: SumsOf,
  rest: SumsOf,
): SumsOf {
  return (observations) => {
    const chosen = seriesOf(observations).map((rows) => pick(rows, observations));
    if (chosen[0].length === observations.length) return together(observations);
    const taken = new Uint8Array(observations.length);
    for (const rows of chosen) for (const row of rows) taken[row] = 1;
    const others = [...observations.keys()].filter((row) => !taken[row]);
    const groups = [...chosen.map((rows) => ({ rows, sumsOf: together })), { rows: others, sumsOf: rest }]
      .filter(({ rows }) => rows.length > 0)
      .map(({ rows, sumsOf }) => ({ rows, sumsAt: sumsOf(rows.map((row) => observations[row])) }));
    return mergedSums(observations.length, groups);
  };
}

function longSeries(rows: number[]): number[] {
  return rows.length >= LONG_SERIES ? rows : [];
}

function manyNearPeak(rows: number[], all: readonly Observation[]): number[] {
  const near = rows.filter((row) => liesNearPeak(all[row]));
  return hasManyPeakEnergies(near.map((row) => all[row].sqrts)) ? near : [];
}

/** Apart from `crossSections`, so that a series that is kept does not hold on to all the rows of its fit. */
function shortSums(physics: Physics, cache: TheoryCache): SumsOf {
  const oneByOne: SumsOf = (some) => exactSums(some, physics, cache);
  return bySeries(manyNearPeak, (series) => peakSums(series, cache.theory, physics, oneByOne), oneByOne);
}

/** Long series are interpolated in panels; shorter ones, and the panels' own energies, share work near the peak. */
export function crossSections(
  observations: readonly Observation[],
  physics: Physics,
  cache: TheoryCache,
): CrossSections {
  const short = shortSums(physics, cache);
  const long = bySeries(longSeries, (series) => panelSums(series, short), short);
  const sumsAt = (observations.length >= LONG_SERIES ? long : short)(observations);
  const values = new Float64Array(observations.length);
  return (state) => ratiosOf(sumsAt(state), values);
}
