import { availableParallelism } from 'node:os';
import { InputError } from '../support/input-error.js';
import type * as worker from './worker.js';

const MOST_WORKERS = 256;

type Worker = typeof worker;
/** Calls an export of worker.ts on a free thread. */
export type CallWorker = <Name extends keyof Worker>(
  name: Name,
  task: Parameters<Worker[Name]>[0],
) => Promise<Awaited<ReturnType<Worker[Name]>>>;

export function workerCount(requested: number = Math.min(availableParallelism(), MOST_WORKERS)): number {
  if (Number.isInteger(requested) && requested >= 1 && requested <= MOST_WORKERS) return requested;
  throw new InputError(`${requested} workers is out of range. Give a whole number from 1 to ${MOST_WORKERS}.`);
}

/**
 * Applies `work` to every item, on at most `workers` threads that have loaded the plugins. The first error stops
 * them all.
 */
export async function mapOnWorkers<Item, Result>(
  items: readonly Item[],
  { workers, plugins = [] }: { readonly workers: number; readonly plugins?: readonly string[] },
  work: (item: Item, call: CallWorker, stopped: () => boolean) => Promise<Result>,
): Promise<Result[]> {
  if (items.length === 0) return [];
  const { Tinypool } = await import('tinypool');
  const threads = Math.min(workers, items.length);
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads, argv: [...plugins] });
  const call: CallWorker = (name, task) => pool.run(task, { name });
  const results: Result[] = [];
  let next = 0;
  let stopped = false;
  async function drain(): Promise<void> {
    while (!stopped && next < items.length) {
      const index = next++;
      results[index] = await work(items[index], call, () => stopped);
    }
  }
  try {
    await Promise.all(Array.from({ length: threads }, drain));
    return results;
  } finally {
    stopped = true;
    await pool.destroy();
  }
}
