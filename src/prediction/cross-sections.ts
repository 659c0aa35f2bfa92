// Observables at an energy, from the evaluators' partial cross sections.
import type { Physics } from '../models/model.js';
import { POINT_KEYS } from '../points/fields.js';
import type { Observation } from '../points/point.js';
import { Distinct } from '../support/distinct.js';
import { interpolatedSums, type Sums, type SumsOf } from './energy-panels.js';
import { evaluatorsFor } from './evaluators/index.js';
import type { ModelState } from './model-state.js';
import { keyOf, type PartialCrossSection, ratioOf, type Sum } from './partial-cross-sections.js';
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
function exactSums(
  observations: readonly Observation[],
  physics: Physics,
  cache: TheoryCache,
): (state: ModelState) => Sums {
  const evaluators = evaluatorsFor(cache.theory, physics);
  const foldsSpread = !evaluators.some(({ needsSharpEnergy }) => needsSharpEnergy);
  const pools = new Distinct<Pool>();
  const termsOf = (sum: Sum): Term[] =>
    sum.map(([weight, part]) => {
      const pool = pools.item(part.kind, () => ({ parts: new Distinct(), sums: new Float64Array() }));
      return { weight, pool, index: pool.parts.add(keyOf(part), () => part) };
    });
  const rows = observations.map((observation) => {
    const { numerator, denominator } = ratioOf(observation, cache.theory, foldsSpread);
    return { numerator: termsOf(numerator), denominator: denominator && termsOf(denominator) };
  });
  const steps = pools.items.flatMap((pool) => {
    const parts = pool.parts.items;
    pool.sums = new Float64Array(parts.length);
    const accepting = evaluators.filter(({ kind }) => kind === parts[0].kind);
    return accepting.map((evaluator) => ({ evaluate: evaluator.prepare(parts, cache, physics), sums: pool.sums }));
  });
  const result = { numerators: new Float64Array(rows.length), denominators: new Float64Array(rows.length) };

  return (state) => {
    for (const { sums } of pools.items) sums.fill(0);
    for (const { evaluate, sums } of steps) evaluate(state, sums);
    for (let i = 0; i < rows.length; i++) {
      const { numerator, denominator } = rows[i];
      result.numerators[i] = total(numerator);
      result.denominators[i] = denominator ? total(denominator) : 1;
    }
    return result;
  };
}

/** From so many rows on, a series is interpolated in √s. */
const LONG_SERIES = 200;
const ENERGY_KEYS: readonly string[] = ['sqrts', 'sqrtsMin', 'sqrtsMax', 'spread'];
const SERIES_KEYS = (['observable', 'channel', ...POINT_KEYS] as const).filter((key) => !ENERGY_KEYS.includes(key));

/** The positions of the observations, in series: those that differ only in their energies. */
function seriesOf(observations: readonly Observation[]): number[][] {
  const series = new Distinct<number[]>();
  let current: number[] = [];
  observations.forEach((observation, i) => {
    const continues = i > 0 && SERIES_KEYS.every((key) => observation[key] === observations[i - 1][key]);
    if (!continues) current = series.item(SERIES_KEYS.map((key) => observation[key]).join(), () => []);
    current.push(i);
  });
  return series.items;
}

export function crossSections(
  observations: readonly Observation[],
  physics: Physics,
  cache: TheoryCache,
): CrossSections {
  const sumsOf: SumsOf = (some) => exactSums(some, physics, cache);
  const at = (rows: readonly number[]): Observation[] => rows.map((i) => observations[i]);
  const series = observations.length < LONG_SERIES ? [[...observations.keys()]] : seriesOf(observations);
  const others = series.filter(({ length }) => length < LONG_SERIES).flat();
  const groups = series
    .filter(({ length }) => length >= LONG_SERIES)
    .map((rows) => ({ rows, evaluate: interpolatedSums(at(rows), sumsOf) }));
  groups.push({ rows: others, evaluate: sumsOf(at(others)) });
  const values = new Float64Array(observations.length);

  return (state) => {
    for (const { rows, evaluate } of groups) {
      const { numerators, denominators } = evaluate(state);
      for (let k = 0; k < rows.length; k++) values[rows[k]] = numerators[k] / denominators[k];
    }
    return values;
  };
}
