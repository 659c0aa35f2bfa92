import { checkFields } from '../../support/check-fields.js';
import { findBestFit } from '../best-fit.js';
import { Objective } from '../objective.js';
import type { FitProblem } from '../problem.js';
import { checkShape } from '../problem.js';
import { type Expression, parseExpressions } from '../results/expressions.js';
import { summarise } from '../results/summary.js';
import type { FitResult } from '../results/types.js';

export interface FitOptions {
  /** Also give each parameter the interval in which the profile χ² rises by less than 1. */
  readonly profile?: boolean;
}

/** Told after each unit of work. */
export type Progress = (done: number, total: number) => void;

/** How to watch and stop a long analysis. */
export interface Supervision {
  readonly progress?: Progress;
  /** Once it is aborted, the analysis rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** A problem that has passed every check. */
export interface Prepared {
  readonly objective: Objective;
  readonly expressions: readonly Expression[];
}

/** The parameters in `released` are free too, for a scan or a contour. */
export async function prepare(problem: FitProblem, released: readonly string[] = []): Promise<Prepared> {
  checkShape(problem);
  const free = [...problem.free, ...released.filter((name) => !problem.free.includes(name))];
  const objective = await Objective.create({ ...problem, free });
  const expressions = await parseExpressions(problem.derive ?? {}, objective.predictor.quantities.keys(), free);
  return { objective, expressions };
}

/** Makes every refusal that `fit` would, without minimising. */
export async function checkProblem(problem: FitProblem): Promise<void> {
  await prepare(problem);
}

/** Fits a model to data. Bad input throws an InputError; a fit that fails comes back with `valid` false. */
export async function fit(problem: FitProblem, options: FitOptions = {}): Promise<FitResult> {
  checkFields(options, 'option of a fit', ['profile']);
  const { objective, expressions } = await prepare(problem);
  return summarise(objective, findBestFit(objective), expressions, options.profile);
}
