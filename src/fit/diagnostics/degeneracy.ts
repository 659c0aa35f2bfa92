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

export function findDegeneracy({ predictor: { free } }: Objective, minimum: Minimum): Degeneracy {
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
