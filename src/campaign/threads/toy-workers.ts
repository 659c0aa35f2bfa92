import type { ToyBatch, ToyOutcome } from '../../fit/analyses/toy-batch.js';
import { type ToysOptions, toys } from '../../fit/analyses/toys.js';
import type { FitProblem } from '../../fit/problem.js';
import type { ToysResult } from '../../fit/results/types.js';
import { withThreads, workerCount } from './pool.js';
import { fitShare, type ToyShare, toyQueue } from './toy-share.js';

interface WorkerOptions extends Omit<ToysOptions, 'run' | 'signal'> {
  readonly workers?: number;
  /** The modules that made the problem's registry, for the workers to load. */
  readonly plugins?: readonly string[];
}

/**
 * `toys`, spread over threads; the result is the same for any number of them. The calling thread is one, since the
 * fit to the data has warmed up its code, and it gets on with the toys while the others start.
 */
export async function toysOnWorkers(problem: FitProblem, options: WorkerOptions): Promise<ToysResult> {
  const { count, seed, progress } = options;
  const workers = workerCount(options.workers);

  async function run(batches: ToyBatch[]): Promise<ToyOutcome[][]> {
    const queue = toyQueue(batches);
    const total = batches.reduce((sum, { from, to }) => sum + to - from, 0);
    const fitHere = (): Promise<ToyShare> => fitShare(queue, problem.registry, (done) => progress?.(done, total));
    const others = Math.min(workers, batches.length) - 1;
    const shares =
      others === 0
        ? [await fitHere()]
        : await withThreads(others, options, (threads) =>
            Promise.all([...threads.map((thread) => thread.call('fitToyShare', queue)), fitHere()]),
          );
    return shares
      .flat()
      .sort(([a], [b]) => a - b)
      .map(([, outcomes]) => outcomes);
  }
  return toys(problem, { count, seed, progress, run });
}
