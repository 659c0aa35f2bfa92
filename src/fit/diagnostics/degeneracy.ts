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

/** A direction in which χ² hardly changes. */
export interface FlatDirection {
  /** The parameter whose step is 1. No other direction moves it, so holding it removes this direction alone. */
  readonly pivot: number;
  /** Of every parameter. */
  readonly steps: Float64Array;
}

/**
 * The flat directions, by Gram–Schmidt on the derivatives with the undetermined parameters last. Each parameter that the
 * earlier ones can stand in for is the pivot of a direction, which keeps the members of each few.
 */
export function flatDirections({ jacobian }: Minimum, { unseen, all }: Degeneracy): FlatDirection[] {
  const open = [...all].filter((j) => !unseen.includes(j)).sort((a, b) => a - b);
  if (open.length === 0) return [];
  const basis: (FlatDirection & { effect: Float64Array; sine: number })[] = [];
  const flat: FlatDirection[] = [];
  for (const pivot of [...[...jacobian.keys()].filter((k) => !all.has(k)), ...open]) {
    const effect = jacobian[pivot].column.slice();
    const steps = new Float64Array(jacobian.length).with(pivot, 1);
    for (const earlier of basis) {
      const overlap = dot(effect, earlier.effect) / dot(earlier.effect, earlier.effect);
      addScaled(effect, -overlap, earlier.effect);
      addScaled(steps, -overlap, earlier.steps);
    }
    const sine = Math.sqrt(dot(effect, effect)) / jacobian[pivot].norm;
    if (open.includes(pivot) && sine < LEAST_SINE) flat.push({ pivot, steps });
    else basis.push({ pivot, steps, effect, sine });
  }
  // Many small angles can multiply to a flat direction.
  return flat.length > 0 ? flat : [basis.reduce((least, entry) => (entry.sine < least.sine ? entry : least))];
}

/** By how many standard deviations each parameter's step would move the predictions, if it were taken alone. */
function effectsOf({ jacobian }: Minimum, { steps }: FlatDirection): Float64Array {
  return steps.map((step, j) => Math.abs(step) * jacobian[j].norm);
}

/** The steps of a direction, with 0 for the parameters that take hardly any part in it. */
export function mainSteps(minimum: Minimum, direction: FlatDirection): Float64Array {
  const effects = effectsOf(minimum, direction);
  const least = LEAST_SHARE * Math.max(...effects);
  return direction.steps.map((step, j) => (effects[j] < least && j !== direction.pivot ? 0 : step));
}

/**
 * How far a quantity with this gradient drifts along the flat directions. Each is followed until one member's error is
 * `MOST_INFLATION` times what it is alone.
 */
export function driftOf(minimum: Minimum, directions: readonly FlatDirection[], gradient: Float64Array): number {
  const drifts = directions.map((each) => dot(gradient, each.steps) / Math.max(...effectsOf(minimum, each)));
  return MOST_INFLATION * Math.hypot(...drifts);
}
