import { normalStream } from '../../math/random.js';
import { addScaled } from '../../math/vectors.js';
import type { Registry } from '../../models/model.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { errorOf, fitInRounds, isValid, limitReached } from '../best-fit.js';
import { Objective } from '../objective.js';
import type { FitProblem } from '../problem.js';
import { startingFrom } from '../problem.js';

/** The toys numbered `from` up to, but without, `to`. Plain data, to be sent to a worker. */
export interface ToyBatch {
  readonly problem: Omit<FitProblem, 'registry'>;
  /** In the order of the problem's `free`. */
  readonly truth: readonly number[];
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

export interface ToyOutcome {
  readonly valid: boolean;
  readonly atLimit: boolean;
  readonly chi2: number;
  readonly values: readonly number[];
  readonly errors: readonly number[];
}

/**
 * Draws and fits one toy around the objective's start values. Its relative errors follow its own predictions; the
 * slopes in √s and the model's parts that follow MZ stay at the truth.
 */
function fitToy(objective: Objective, normal: () => number): ToyOutcome {
  const { start: truth, data, errors, parameters } = objective;
  objective.rescale(truth);
  errors.draw(normal, data);
  addScaled(data, 1, objective.predict(truth));
  const best = fitInRounds(objective, truth, (values) => objective.rescale(values) > 0.01, 1e-5);
  return {
    valid: isValid(best),
    atLimit: parameters.some((_, j) => limitReached(objective, best, j)),
    chi2: best.chi2,
    values: [...best.values],
    errors: parameters.map((_, j) => errorOf(best, j)),
  };
}

/**
 * A function that fits batches of toys, and builds the model only once for all batches of a run. A toy depends only
 * on the seed and on its number.
 */
export function toyFitter(registry?: Registry): (batch: ToyBatch) => AsyncGenerator<ToyOutcome> {
  const objectives = new BoundedCache<string, Promise<Objective>>(1);
  return async function* ({ problem, truth, seed, from, to }) {
    const objective = await objectives.get(JSON.stringify([problem, truth]), () =>
      Objective.create(startingFrom({ ...problem, registry }, truth)),
    );
    for (let toy = from; toy < to; toy++) yield fitToy(objective, normalStream(seed, toy));
  };
}
