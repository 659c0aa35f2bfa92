import type { Registry } from '../../models/model.js';
import { checkFields } from '../../support/check-fields.js';
import { checkpointFor, checkSignal } from '../../support/checkpoint.js';
import { findBestFit } from '../best-fit.js';
import type { FitProblem } from '../problem.js';
import { summarise } from '../results/summary.js';
import type { ToySummary, ToysResult } from '../results/types.js';
import { checkWholeNumber } from './counts.js';
import { checkProblem, prepare, type Supervision } from './fit.js';
import { type ToyBatch, type ToyOutcome, toyFitter } from './toy-batch.js';

/** Beyond this fraction of failed toys, the rest are too selected to describe the fit. */
const MOST_FAILED = 0.05;
/** Small batches let workers finish together; too small, and they are not worth starting a worker for. */
const MOST_BATCHES = 256;
const LEAST_BATCH = 50;

/** Has a `toyFitter` run on each batch, wherever it likes, and returns the outcomes in the order of the batches. */
export type ToyRunner = (batches: ToyBatch[]) => Promise<ToyOutcome[][]>;

/** The options of `toys`. */
export interface ToysOptions extends Supervision {
  /** How many toys, up to a million. Default: 1000. */
  readonly count?: number;
  /** A whole number, from 0. The same seed gives the same toys. Default: 1. */
  readonly seed?: number;
  /** Fits the toys elsewhere, as on worker threads. `progress` is then called, and `signal` checked, only at the end. */
  readonly run?: ToyRunner;
}

function resolveOptions(options: ToysOptions): { count: number; seed: number } {
  checkFields(options, 'option of toys', ['count', 'seed', 'progress', 'signal', 'run']);
  checkSignal(options.signal);
  const { count = 1000, seed = 1 } = options;
  checkWholeNumber('count', count, 1, 1_000_000);
  checkWholeNumber('seed', seed, 0, Number.MAX_SAFE_INTEGER);
  return { count, seed };
}

/** Makes every refusal that `toys` would, without minimising. */
export async function checkToys(problem: FitProblem, options: ToysOptions): Promise<void> {
  resolveOptions(options);
  await checkProblem(problem);
}

function split(whole: ToyBatch): ToyBatch[] {
  const size = Math.max(LEAST_BATCH, Math.ceil(whole.to / MOST_BATCHES));
  return Array.from({ length: Math.ceil(whole.to / size) }, (_, k) => ({
    ...whole,
    from: k * size,
    to: Math.min(whole.to, (k + 1) * size),
  }));
}

async function runAll(whole: ToyBatch, options: ToysOptions, registry?: Registry): Promise<ToyOutcome[]> {
  const checkpoint = checkpointFor(options.signal);
  const outcomes = options.run ? (await options.run(split(whole))).flat() : [];
  if (options.run) options.progress?.(outcomes.length, whole.to);
  else {
    for await (const outcome of toyFitter(registry)(whole)) {
      outcomes.push(outcome);
      options.progress?.(outcomes.length, whole.to);
      await checkpoint();
    }
  }
  await checkpoint();
  return outcomes;
}

/**
 * Pseudo-experiments around the best fit, drawn from the full error model with its theory errors: bias, pull width and
 * coverage of each free parameter.
 *
 * @param problem As for `fit`.
 * @param options By default, 1000 toys from the seed 1.
 * @throws InputError for what `fit` refuses, and for a bad option.
 * @example
 * const { parameters } = await toys(await loadFit(['lep-lineshape'], { model: 'lep5' }), { count: 50, seed: 7 });
 * console.log(parameters.MZ.pullWidth, parameters.MZ.coverage);
 */
export async function toys(problem: FitProblem, options: ToysOptions = {}): Promise<ToysResult> {
  const { count, seed } = resolveOptions(options);
  const { objective, expressions } = await prepare(problem);
  const best = findBestFit(objective);
  const fit = summarise(objective, best, expressions);
  const { registry, ...plain } = objective.problem;
  const whole = { problem: plain, truth: [...best.values], seed, from: 0, to: count };
  const outcomes = fit.valid ? await runAll(whole, options, registry) : [];

  const good = outcomes.filter(({ valid }) => valid);
  const failed = outcomes.length - good.length;
  const limited = good.filter(({ atLimit }) => atLimit).length;
  const failures =
    failed > 0 ? [`${failed} of ${count} toys gave no valid fit, and are left out of the summaries.`] : [];
  const isTooMany = failed > MOST_FAILED * count;
  const problems = [
    ...fit.problems,
    ...(fit.valid ? [] : ['No toys were run, for lack of a valid fit.']),
    ...(isTooMany ? failures : []),
  ];
  const summaries = objective.parameters.flatMap(({ name, unit, nuisance }, j) => {
    if (nuisance) return [];
    const [values, errors] = [good.map((toy) => toy.values[j]), good.map((toy) => toy.errors[j])];
    return [[name, summariseToys(unit, best.values[j], values, errors)] as const];
  });
  return {
    kind: 'toys',
    valid: problems.length === 0,
    seed,
    count: outcomes.length,
    failed,
    parameters: Object.fromEntries(summaries),
    chi2: good.map(({ chi2 }) => chi2),
    fit,
    problems,
    warnings: [
      ...fit.warnings,
      ...(isTooMany ? [] : failures),
      ...(limited > 0 ? [`${limited} of ${count} toys ended at a limit, so their pulls cannot be Gaussian.`] : []),
    ],
  };
}

function mean(samples: readonly number[]): number | null {
  return samples.length > 0 ? samples.reduce((sum, sample) => sum + sample, 0) / samples.length : null;
}

function standardDeviation(samples: readonly number[]): number | null {
  const centre = mean(samples);
  if (centre === null || samples.length < 2) return null;
  return Math.sqrt(samples.reduce((sum, sample) => sum + (sample - centre) ** 2, 0) / (samples.length - 1));
}

/** How the fitted `values` of one parameter, with their `errors`, scatter around the truth. */
function summariseToys(unit: string, truth: number, values: readonly number[], errors: readonly number[]): ToySummary {
  const misses = values.map((value) => value - truth);
  const pulls = misses.map((miss, k) => miss / errors[k]);
  const scatter = standardDeviation(misses);
  return {
    unit,
    truth,
    bias: mean(misses),
    biasError: scatter === null ? null : scatter / Math.sqrt(values.length),
    pullMean: mean(pulls),
    pullWidth: standardDeviation(pulls),
    coverage: mean(pulls.map((pull) => (Math.abs(pull) <= 1 ? 1 : 0))),
    values,
    pulls,
  };
}
