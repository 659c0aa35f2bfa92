import * as z from 'zod/mini';
import { POINT_KEYS, type PointKey } from '../../points/fields.js';
import { CHANNELS } from '../../points/point.js';

// Format 1. Later releases may add fields, which are ignored here; a field added to this schema must be optional.

/** An object of users' names. Read as a Map, because `z.record` passes over a key `__proto__` unchecked. */
export function named<Value>(value: z.ZodMiniType<Value>): z.ZodMiniType<Record<string, Value>> {
  const toMap = (input: unknown): unknown =>
    typeof input === 'object' && input !== null && !Array.isArray(input) ? new Map(Object.entries(input)) : input;
  const checked = z.pipe(z.transform(toMap), z.map(z.string(), value));
  return z.pipe(
    checked,
    z.transform((map) => Object.fromEntries(map)),
  );
}

export const number = z.number();
export const text = z.string();
export const maybe = z.nullable(number);
export const texts = z.array(text);
export const numbers = z.array(number);
export const pair = z.tuple([number, number]);
export const interval = z.tuple([maybe, maybe]);
export const verdict = { valid: z.boolean(), problems: texts, warnings: texts };

const pointNumbers = Object.fromEntries(POINT_KEYS.map((key) => [key, number])) as Record<PointKey, typeof number>;
const kinematics = z.object({ channel: z.enum(CHANNELS), ...pointNumbers, flags: named(number) });
export const point = z.extend(z.partial(kinematics), { observable: text });

export const row = z.object({ point, value: number, error: number, id: z.optional(text), line: z.optional(number) });
export const estimate = z.object({
  value: number,
  error: maybe,
  unit: text,
  note: z.optional(text),
  errorParts: z.optional(z.object({ statistical: number, sources: named(number) })),
});
const parameter = z.extend(estimate, {
  atLimit: z.optional(z.enum(['lower', 'upper'])),
  interval68: z.optional(interval),
});
const rowResult = z.extend(row, { dataset: text, unit: text, prediction: number, pull: number });
const leftOutRow = z.extend(rowResult, {
  reason: z.enum(['excluded', 'out of range', 'outlier']),
  prediction: maybe,
  pull: maybe,
});
const source = z.object({
  pull: number,
  error: number,
  shift: z.optional(maybe),
  shiftError: z.optional(maybe),
  unit: z.optional(text),
  kind: z.optional(z.enum(['free', 'theory'])),
});

export const fit = z.object({
  kind: z.literal('fit'),
  ...verdict,
  status: text,
  chi2: number,
  ndf: z.uint32(),
  pValue: maybe,
  reducedChi2: z.optional(maybe),
  chosen: z.optional(z.object({ model: z.optional(text), free: z.optional(texts) })),
  parameters: named(parameter),
  derived: named(z.extend(estimate, { assumes: z.optional(texts) })),
  fixed: z.optional(named(z.object({ value: number, unit: text, matters: z.boolean(), tiedTo: z.optional(text) }))),
  correlation: named(named(maybe)),
  flatDirections: z.optional(z.array(named(number))),
  datasets: z.array(z.object({ name: text, rows: number, chi2: number })),
  rows: z.array(rowResult),
  leftOut: z.optional(z.array(leftOutRow)),
  sources: named(source),
  constraints: named(z.object({ prediction: number, pull: number })),
  evaluations: number,
});
