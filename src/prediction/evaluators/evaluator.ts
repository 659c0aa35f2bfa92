import type { Physics } from '../../models/model.js';
import type { Theory } from '../../physics/theory.js';
import type { Observation } from '../../points/point.js';
import type { ModelState } from '../model-state.js';
import type { PartialCrossSection } from '../partial-cross-sections.js';
import type { TheoryCache } from '../theory-cache.js';

/** Adds one term, in nb, to the entry of each partial cross section in `sums`. */
export type Evaluation = (state: ModelState, sums: Float64Array) => void;

/** One term of one kind of partial cross section. Where several apply, their terms add up. */
export interface Evaluator<Part extends PartialCrossSection = PartialCrossSection> {
  readonly kind: Part['kind'];
  /** Set if it ignores a part's `spread`. The spread then becomes a sum over sharp energies. */
  readonly needsSharpEnergy?: boolean;
  appliesTo(theory: Theory, physics: Physics): boolean;
  /** Why it cannot predict this point, with the remedy. */
  refusal?(point: Observation, theory: Theory): string | undefined;
  /** Why this point lies outside the range in which it holds. */
  warnings?(point: Observation): string[];
  /** Does all that the parameters leave unchanged. `physics` is at the start values. */
  prepare(parts: readonly Part[], cache: TheoryCache, physics: Physics): Evaluation;
}
