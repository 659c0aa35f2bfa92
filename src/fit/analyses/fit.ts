import { checkFields } from '../../support/check-fields.js';
import { findBestFit } from '../best-fit.js';
import type { Objective } from '../objective.js';
import { settle } from '../problem/settle.js';
import type { FitProblem } from '../problem.js';
import { type Expression, parseExpressions } from '../results/expressions.js';
import { summarise } from '../results/summary.js';
import type { FitResult } from '../results/types.js';

/** The options of `fit`. */
export interface FitOptions {
  /** Also give each parameter the interval in which the profile χ² rises by less than 1. Default: false. */
  readonly profile?: boolean;
}

/** Called after each unit of work, such as a point of a scan or a toy. */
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

/** The parameters among `released` are free too, for a scan or a contour. Its other names are the caller's to check. */
export async function prepare(problem: FitProblem, released: readonly string[] = []): Promise<Prepared> {
  const objective = await settle(problem, released);
  const { free } = objective.problem;
  const expressions = await parseExpressions(problem.derive ?? {}, objective.predictor.quantities.keys(), free);
  return { objective, expressions };
}

/** Makes every refusal that `fit` would, without its minimisation. */
export async function checkProblem(problem: FitProblem): Promise<void> {
  await prepare(problem);
}

export function fitPrepared({ objective, expressions }: Prepared, profile = false): FitResult {
  return summarise(objective, findBestFit(objective), expressions, profile);
}

/**
 * Fits a model to data. A fit that fails comes back with `valid` false.
 *
 * @param problem The data and the settings, with energies in GeV and cross sections in nb. Without `model` or `free`,
 *   those that suit the data are taken, and `chosen` in the result names them.
 * @param options `profile`, by default false.
 * @throws InputError for data, settings or options that cannot be used.
 * @example
 * const result = await fit({ data: [await loadDataset('opal-sigma-hadrons')], exclude: ['1990*'] });
 * console.log(result.chosen, result.parameters.MZ.value);
 */
export async function fit(
  problem: Omit<FitProblem, 'free'> & Partial<FitProblem>,
  options: FitOptions = {},
): Promise<FitResult> {
  checkFields(options, 'option of a fit', ['profile']);
  return fitPrepared(await prepare(problem as FitProblem), options.profile);
}
