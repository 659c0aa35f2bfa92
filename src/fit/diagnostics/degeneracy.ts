import { addScaled, dot } from '../../math/vectors.js';
import type { Minimum } from '../../minimize/types.js';
import type { FreeParameter } from '../../prediction/predictor.js';
import type { Objective } from '../objective.js';

const MOST_CORRELATION = 0.9999;
/** The greatest ratio of a parameter's error to its error with the others held. */
const MOST_INFLATION = 1000;

/** The parameters that the data do not determine, by index. */
export interface Degeneracy {
  /** Those that hardly change χ² over their whole range. */
  readonly unseen: readonly number[];
  /** Those correlated beyond 0.9999. */
  readonly pairs: readonly (readonly [number, number])[];
  /** Those that several others together can stand in for. */
  readonly entangled: readonly number[];
  readonly all: ReadonlySet<number>;
}

export function correlationOf({ covariance }: Minimum, i: number, j: number): number {
  return Math.max(-1, Math.min(1, covariance[i][j] / Math.sqrt(covariance[i][i]) / Math.sqrt(covariance[j][j])));
}

/** Whether an error dwarfs the parameter's whole range or, where that has no end, its size. */
function isBoundless({ limits, scale }: FreeParameter, value: number, error: number): boolean {
  return !(error < Math.min(10 * (limits[1] - limits[0]), 1e6 * Math.max(scale, Math.abs(value))));
}

export function findDegeneracy({ predictor, parameters }: Objective, minimum: Minimum): Degeneracy {
  // With the model's limits, which a user's may have narrowed.
  const free = parameters.map((parameter, j) => predictor.free[j] ?? parameter);
  const { jacobian, covariance, values } = minimum;
  const indices = [...free.keys()];
  const errors = covariance.map((row, j) => Math.sqrt(row[j]));
  const errorsAlone = jacobian.map(({ norm }) => 1 / norm);
  const seen = indices.filter((j) => !isBoundless(free[j], values[j], errorsAlone[j]));
  const pairs = seen.flatMap((i) =>
    seen.filter((j) => j > i && Math.abs(correlationOf(minimum, i, j)) > MOST_CORRELATION).map((j) => [i, j] as const),
  );
  const paired = pairs.flat();
  const entangled = seen.filter((j) => !paired.includes(j) && errors[j] > MOST_INFLATION * errorsAlone[j]);
  const named = [...paired, ...entangled];
  const unseen = indices.filter(
    (j) => !seen.includes(j) || (named.length === 0 && isBoundless(free[j], values[j], errors[j])),
  );
  return { unseen, pairs, entangled, all: new Set([...unseen, ...named]) };
}

/** The sine of the angle between two derivatives that are correlated by `MOST_CORRELATION`. */
const LEAST_SINE = Math.sqrt(1 - MOST_CORRELATION ** 2);
/** A parameter whose step has less than this share of the largest effect is no part of a direction. */
const LEAST_SHARE = 0.01;

/**
 * The directions in which χ² hardly changes, each as a step of every parameter.
 * Gram–Schmidt on the derivatives, with the open parameters last: each that the earlier ones can stand in for gives
 * a direction, in which its own step is 1. So no other direction has it, and all have few members.
 */
export function flatDirections({ jacobian }: Minimum, { unseen, all }: Degeneracy): Float64Array[] {
  const open = [...all].filter((j) => !unseen.includes(j)).sort((a, b) => a - b);
  if (open.length === 0) return [];
  const basis: { effect: Float64Array; steps: Float64Array; sine: number }[] = [];
  const flat: Float64Array[] = [];
  for (const j of [...[...jacobian.keys()].filter((k) => !all.has(k)), ...open]) {
    const effect = jacobian[j].column.slice();
    const steps = new Float64Array(jacobian.length).with(j, 1);
    for (const earlier of basis) {
      const overlap = dot(effect, earlier.effect) / dot(earlier.effect, earlier.effect);
      addScaled(effect, -overlap, earlier.effect);
      addScaled(steps, -overlap, earlier.steps);
    }
    const sine = Math.sqrt(dot(effect, effect)) / jacobian[j].norm;
    if (open.includes(j) && sine < LEAST_SINE) flat.push(steps);
    else basis.push({ effect, steps, sine });
  }
  // Many small angles can multiply to a flat direction.
  if (flat.length === 0) flat.push(basis.reduce((least, entry) => (entry.sine < least.sine ? entry : least)).steps);
  return flat.map((steps) => {
    const effects = steps.map((step, j) => Math.abs(step) * jacobian[j].norm);
    return steps.map((step, j) => (effects[j] < LEAST_SHARE * Math.max(...effects) && step !== 1 ? 0 : step));
  });
}
