import { dot } from '../math/vectors.js';
import type { Minimum } from '../minimize/types.js';
import type { Objective } from './objective.js';

const MOST_CORRELATION = 0.9999;
/** The greatest ratio of a parameter's error to its error with the others held. */
const MOST_INFLATION = 1000;

/** The parameters that the data do not determine, by index. */
export interface Degeneracy {
  /** Those without any effect on χ² that matters. */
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

export function findDegeneracy({ predictor }: Objective, minimum: Minimum): Degeneracy {
  const { jacobian, covariance, values } = minimum;
  const indices = [...predictor.free.keys()];
  const errorAlone = jacobian.map(({ column }) => 1 / Math.sqrt(dot(column, column)));
  const unseen = indices.filter((j) => {
    const { limits, scale } = predictor.free[j];
    return !(errorAlone[j] < Math.min(10 * (limits[1] - limits[0]), 1e6 * Math.max(scale, Math.abs(values[j]))));
  });
  const seen = indices.filter((j) => !unseen.includes(j));
  const pairs = seen.flatMap((i) =>
    seen.filter((j) => j > i && Math.abs(correlationOf(minimum, i, j)) > MOST_CORRELATION).map((j) => [i, j] as const),
  );
  const paired = pairs.flat();
  const entangled = seen.filter(
    (j) => !paired.includes(j) && Math.sqrt(covariance[j][j]) > MOST_INFLATION * errorAlone[j],
  );
  return { unseen, pairs, entangled, all: new Set([...unseen, ...paired, ...entangled]) };
}
