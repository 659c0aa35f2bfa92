// Observables at an energy, from the evaluators' partial cross sections.
import type { Physics } from '../models/model.js';
import type { Observation } from '../points/point.js';
import { Distinct } from '../support/distinct.js';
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
  for (const { weight, pool, index } of terms) sum += weight * pool.sums[index];
  return sum;
}

/** Which hooks `physics` has decides on the evaluators. */
export function crossSections(
  observations: readonly Observation[],
  physics: Physics,
  cache: TheoryCache,
): CrossSections {
  const evaluators = evaluatorsFor(cache.theory, physics);
  const foldsSpread = !evaluators.some(({ needsSharpEnergy }) => needsSharpEnergy);
  const pools = new Distinct<Pool>();
  const termsOf = (sum: Sum): Term[] =>
    sum.map(([weight, part]) => {
      const pool = pools.items[pools.add(part.kind, () => ({ parts: new Distinct(), sums: new Float64Array() }))];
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
    return accepting.map((evaluator) => ({ evaluate: evaluator.prepare(parts, cache), sums: pool.sums }));
  });
  const values = new Float64Array(rows.length);

  return (state) => {
    for (const { sums } of pools.items) sums.fill(0);
    for (const { evaluate, sums } of steps) evaluate(state, sums);
    for (let i = 0; i < rows.length; i++) {
      const { numerator, denominator } = rows[i];
      values[i] = denominator ? total(numerator) / total(denominator) : total(numerator);
    }
    return values;
  };
}
