import * as z from 'zod/mini';
import { fit, interval, maybe, named, number, numbers, pair, row, text, texts, verdict } from './fit-schema.js';

const common = { ...verdict, fit };

const scan = z.object({
  kind: z.literal('scan'),
  ...common,
  parameter: text,
  unit: text,
  logarithmic: z.boolean(),
  points: z.array(
    z.object({ value: number, chi2: maybe, deltaChi2: maybe, failure: z.optional(text), band: z.optional(pair) }),
  ),
  best: z.object({ value: number, chi2: number }),
  interval68: interval,
  upperLimit95: maybe,
  band: z.optional(z.object({ best: interval, interval68: interval, upperLimit95: maybe })),
  excluded: z.optional(interval),
});

const curve = z.array(pair);
const parts = z.optional(z.array(z.object({ points: curve, holes: z.array(curve) })));
const contour = z.object({
  kind: z.literal('contour'),
  ...common,
  parameters: z.tuple([text, text]),
  contours: z.array(z.object({ confidence: number, deltaChi2: number, points: curve, parts })),
  standardModel: z.optional(pair),
});

const toyFigures = { bias: maybe, biasError: maybe, pullMean: maybe, pullWidth: maybe, coverage: maybe };
const toys = z.object({
  kind: z.literal('toys'),
  ...common,
  seed: number,
  count: number,
  failed: number,
  parameters: named(z.object({ unit: text, truth: number, ...toyFigures, values: numbers, pulls: numbers })),
  chi2: numbers,
});

const determination = z.extend(row, {
  dataset: text,
  unit: text,
  prediction: number,
  pull: number,
  indirect: z.nullable(z.object({ value: number, error: number, interval68: z.optional(interval) })),
  deltaChi2: maybe,
  truePull: maybe,
  note: z.optional(text),
});
const indirect = z.object({ kind: z.literal('indirect'), ...common, determinations: z.array(determination) });

const mode = z.enum(['together', 'alone']);
const intervals = z.array(z.object({ confidence: number, interval }));
const bounds = z.object({
  kind: z.literal('bounds'),
  ...common,
  bounds: z.array(
    z.object({ parameter: text, unit: text, mode, value: maybe, chi2: number, intervals, note: z.optional(text) }),
  ),
  limits: z.array(z.object({ name: text, unit: text, description: text, mode, value: maybe })),
});

const asimov = z.object({ name: text, measurements: z.array(row), source: z.optional(text), notes: z.optional(texts) });
const forecast = z.object({ kind: z.literal('forecast'), ...common, caveat: text, asimov, events: numbers });

/** The results that rest on a fit. As everywhere in format 1, a field that is added must be optional. */
export const analyses = [scan, contour, toys, indirect, bounds, forecast] as const;
