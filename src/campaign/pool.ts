import { availableParallelism } from 'node:os';
import { InputError } from '../support/input-error.js';
import type { RunOptions } from './types.js';
import type * as worker from './worker.js';

const MOST_WORKERS = 256;

type Worker = typeof worker;

/** Calls an export of worker.ts on the next free thread. */
export type CallWorker = <Name extends keyof Worker>(
  name: Name,
  task: Parameters<Worker[Name]>[0],
) => ReturnType<Worker[Name]>;

export function workerCount(requested: number = Math.min(availableParallelism(), MOST_WORKERS)): number {
  if (Number.isInteger(requested) && requested >= 1 && requested <= MOST_WORKERS) return requested;
  throw new InputError(`${requested} workers is out of range. Give a whole number from 1 to ${MOST_WORKERS}.`);
}

/**
 * Lends `use` some threads that have loaded the plugins. When it ends, however it does, they stop; calls still open
 * then never settle, so that being stopped is not mistaken for the failure of a task.
 */
export async function withWorkers<Result>(
  threads: number,
  { plugins, signal }: Pick<RunOptions, 'plugins' | 'signal'>,
  use: (call: CallWorker) => Promise<Result>,
): Promise<Result> {
  const { Tinypool } = await import('tinypool');
  signal?.throwIfAborted();
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads, argv: [...(plugins ?? [])] });
  let stopped = false;
  const unlessStopped = (): Promise<never> | undefined => (stopped ? new Promise(() => {}) : undefined);
  let abort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      use(((name, task) => pool.run(task, { name }).finally(unlessStopped)) as CallWorker).then(resolve, reject);
    });
  } finally {
    stopped = true;
    signal?.removeEventListener('abort', abort);
    await pool.destroy();
  }
}
