import * as z from 'zod/mini';
import { analyses } from './analysis-schema.js';
import type { CampaignTable } from './campaign-table.js';
import { fit, interval, maybe, named, number, numbers, pair, point, row, text, texts } from './fit-schema.js';
import type { SavedResult } from './types.js';

const origin = { name: text, source: z.optional(text), notes: z.optional(texts) };
const covariance = z.object({ ...origin, ids: texts, matrix: z.array(numbers) });
const dataset = z.object({
  ...origin,
  measurements: z.array(row),
  covariances: z.optional(z.array(covariance)),
  skipped: z.optional(z.array(z.object({ line: number, reason: text }))),
});

const stamp = { formatVersion: z.literal(1), version: text };
const provenance = {
  ...stamp,
  // Further keys of a fit may stand here. They are only shown, whatever their shape.
  settings: z.object({
    model: text,
    options: named(z.union([text, z.boolean()])),
    theory: text,
    flags: named(number),
    set: named(number),
    free: texts,
    limits: named(interval),
    constraints: named(pair),
    derive: named(text),
    minimizer: text,
  }),
  options: named(z.unknown()),
  inputs: z.array(
    z.object({ role: z.enum(['data', 'covariance', 'wcxf', 'plugin']), name: text, sha256: z.nullable(text) }),
  ),
  data: z.array(dataset),
  covariances: z.array(covariance),
  curves: z.array(z.object({ point, samples: z.array(pair), born: z.optional(z.array(pair)) })),
};

const campaignValues = named(
  z.object({ value: number, error: maybe, unit: text, shift: maybe, assumes: z.optional(texts) }),
);
const job = z.object({
  label: text,
  kind: z.enum(['fit', 'scan', 'contour', 'bounds', 'toys']),
  settings: named(text),
  status: z.enum(['done', 'invalid', 'failed']),
  reason: z.optional(text),
  chi2: maybe,
  ndf: maybe,
  parameters: campaignValues,
  derived: campaignValues,
  details: named(maybe),
  warnings: texts,
});

const savedFile: z.ZodMiniType<SavedResult | CampaignTable> = z.discriminatedUnion('kind', [
  z.extend(fit, provenance),
  ...analyses.map((analysis) => z.extend(analysis, provenance)),
  z.object({ kind: z.literal('campaign'), ...stamp, name: text, jobs: z.array(job) }),
]);

const EXPECTED: Readonly<Record<string, string>> = { map: 'object', tuple: 'pair', string: 'text' };

/** The first field that is not as format 1 has it, and what is wrong with it. */
export function findDamage(document: unknown): string | undefined {
  const issue = savedFile.safeParse(document).error?.issues[0];
  if (issue === undefined) return undefined;
  const cause =
    issue.code === 'invalid_type'
      ? `a missing or wrong ${EXPECTED[issue.expected] ?? issue.expected}`
      : 'a value or length that cannot be';
  return `"${issue.path.join('.')}" (${cause})`;
}
