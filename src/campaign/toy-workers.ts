import type { FitProblem } from '../data/types.js';
import type { ToysResult } from '../fit/results.js';
import { fitToys, type ToyBatch, type ToyOutcome, type ToysOptions, toys } from '../fit/toys.js';
import { withWorkers, workerCount } from './pool.js';

interface WorkerOptions extends Omit<ToysOptions, 'run'> {
  readonly workers?: number;
  /** The modules that made the problem's registry, for the workers to load. */
  readonly plugins?: readonly string[];
}

/** `toys`, spread over worker threads. The result is the same for any number of them. */
export async function toysOnWorkers(problem: FitProblem, options: WorkerOptions): Promise<ToysResult> {
  const { plugins, progress } = options;
  const workers = workerCount(options.workers);
  if (workers === 1) return toys(problem, options);

  async function run(batches: ToyBatch[]): Promise<ToyOutcome[][]> {
    if (batches.length === 1) return [await fitToys(batches[0], problem.registry)];
    const total = batches.reduce((sum, { from, to }) => sum + to - from, 0);
    let done = 0;
    progress?.(done, total);
    return withWorkers(Math.min(workers, batches.length), plugins, (call) =>
      Promise.all(
        batches.map(async (batch) => {
          const outcomes = await call('runToyBatch', batch);
          done += outcomes.length;
          progress?.(done, total);
          return outcomes;
        }),
      ),
    );
  }
  return toys(problem, { ...options, run });
}
