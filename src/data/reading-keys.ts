// The keys of a fit file that say how its measurement files are read. Each is an option of the command too.
import * as z from 'zod/mini';
import type { ReadingKeys, ReadOptions } from './types.js';

export type { ReadingKeys };

export const SIDE_FILES = ['luminosities', 'efficiencies'] as const;

const text = z.string().check(z.trim(), z.minLength(1, 'a name'));
/** A list of columns is joined, and the number of a table is its name. */
const asText = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map((name) => name ?? '-').join();
  return typeof value === 'number' ? String(value) : value;
};
const looseText = z.optional(z.pipe(z.transform(asText), text));
const fillers = z.record(z.string(), z.union([z.string(), z.number()], 'a number or text'));

export const READING_KEYS = {
  with: z.optional(
    z.pipe(
      z.transform((value) => value ?? {}),
      fillers,
    ),
  ),
  columns: looseText,
  table: looseText,
  quantity: looseText,
  luminosities: z.optional(text),
  efficiencies: z.optional(text),
  channel: z.optional(text),
  observable: z.optional(text),
  skipBadRows: z.optional(z.boolean()),
};

export function resolveReadingPaths<Keys extends ReadingKeys>(keys: Keys, resolve: (path: string) => string): Keys {
  const paths = SIDE_FILES.flatMap((key) => (keys[key] === undefined ? [] : [[key, resolve(keys[key])]]));
  return { ...keys, ...Object.fromEntries(paths) };
}

function fillersOf({ with: given, channel, observable }: ReadingKeys): ReadOptions['with'] {
  return { ...given, ...(channel && { channel }), ...(observable && { observable }) };
}

/** How to read one file: by its `own` keys, then by those `shared` by all. A bundled dataset has its form settled. */
export function readingFor(own: ReadingKeys, shared: ReadingKeys = {}, bundled = false): ReadingKeys {
  const form = (['columns', 'table', 'quantity', ...SIDE_FILES] as const).map((key) => [
    key,
    own[key] ?? (bundled ? undefined : shared[key]),
  ]);
  return {
    ...Object.fromEntries(form),
    with: { ...fillersOf(shared), ...fillersOf(own) },
    skipBadRows: own.skipBadRows ?? shared.skipBadRows,
  };
}
