import { type ToyBatch, type ToyOutcome, toyFitter } from '../../fit/analyses/toy-batch.js';
import type { Registry } from '../../models/model.js';

/** The batches of a run, which its threads take in turn. The counters lie in memory that they share. */
export interface ToyQueue {
  readonly batches: readonly ToyBatch[];
  readonly batchesTaken: Int32Array;
  readonly toysDone: Int32Array;
}

/** What one thread did: the outcomes of its batches, by their place in the queue. */
export type ToyShare = [number, ToyOutcome[]][];

export function toyQueue(batches: readonly ToyBatch[]): ToyQueue {
  const counter = (): Int32Array => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return { batches, batchesTaken: counter(), toysDone: counter() };
}

/** Fits batches until none is left. `onToy` is told how many toys all threads have done. */
export async function fitShare(
  queue: ToyQueue,
  registry?: Registry,
  onToy?: (done: number) => void,
): Promise<ToyShare> {
  const fitBatch = toyFitter(registry);
  const take = (): number => Atomics.add(queue.batchesTaken, 0, 1);
  const share: ToyShare = [];
  for (let next = take(); next < queue.batches.length; next = take()) {
    const outcomes: ToyOutcome[] = [];
    for await (const outcome of fitBatch(queue.batches[next])) {
      outcomes.push(outcome);
      const done = Atomics.add(queue.toysDone, 0, 1) + 1;
      onToy?.(done);
    }
    share.push([next, outcomes]);
  }
  return share;
}
