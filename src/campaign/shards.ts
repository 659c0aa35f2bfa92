import { InputError } from '../support/input-error.js';
import type { Shard } from './types.js';

export const WHOLE: Shard = { index: 1, count: 1 };

export function checkShard({ index, count }: Shard): void {
  if (Number.isSafeInteger(index) && Number.isSafeInteger(count) && index >= 1 && index <= count) return;
  throw new InputError(`there is no shard ${index}/${count}. Shards are counted from 1: give i/N with i from 1 to N.`);
}

/** Jobs are dealt out in turn, so that neighbours, which tend to cost the same, go to different shards. */
export function shardOf(position: number, count: number): number {
  return (position % count) + 1;
}

export function inShard<Item>(items: readonly Item[], { index, count }: Shard): Item[] {
  return items.filter((_, position) => shardOf(position, count) === index);
}
