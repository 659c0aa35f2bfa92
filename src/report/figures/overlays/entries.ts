// What all overlays do with their results: give each a look, and say which are not drawn or not valid.
import type { SavedResult } from '../../saved/types.js';
import { type Look, SERIES } from '../drawing/looks.js';

/** A result in an overlay. Its label says so if it is not valid. */
export interface Entry<Result = SavedResult> {
  readonly label: string;
  /** Its place among all the results. */
  readonly index: number;
  readonly result: Result;
}

/** The entries whose results are of one kind. */
export function ofKind<Kind extends SavedResult['kind']>(
  entries: readonly Entry[],
  kind: Kind,
): Entry<Extract<SavedResult, { kind: Kind }>>[] {
  return entries.filter((entry): entry is Entry<Extract<SavedResult, { kind: Kind }>> => entry.result.kind === kind);
}

/**
 * As many as can be told apart, with their looks, and the sentence that says so if there are more.
 * A result keeps its look from figure to figure, as long as there are looks enough.
 */
export function withLooks<Item extends Pick<Entry, 'index'>>(
  items: readonly Item[],
): { shown: (Item & { readonly look: Look })[]; note: string } {
  const keepsLooks = items.every(({ index }) => index < SERIES.length);
  const shown = items
    .slice(0, SERIES.length)
    .map((item, i) => ({ ...item, look: SERIES[keepsLooks ? item.index : i] }));
  return {
    shown,
    note: shown.length < items.length ? ` The first ${shown.length} of ${items.length} results are drawn.` : '',
  };
}
