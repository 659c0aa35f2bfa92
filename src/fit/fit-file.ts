import * as z from 'zod/mini';
import { LIMITS } from '../data/limits.js';
import { READING_KEYS } from '../data/reading-keys.js';
import { checkDocument } from '../data/schema.js';
import { decodeText } from '../data/text.js';
import { parseYaml } from '../data/yaml.js';
import { InputError } from '../support/input-error.js';
import { FIT_SETTINGS } from './problem/shape.js';
import type { DataEntry, FitFile, FitProblem } from './problem.js';

const FORMAT_VERSION = 1;
const KEYS_OF_OTHER_FILES = {
  base: '"base" is a key of a campaign, not of a fit. Run a campaign with "zpole campaign".',
  inputs: 'this is a saved result, which "zpole report" draws. To fit again, save its "settings" as a fit file.',
};

/** `schema`, after `tidy` has brought the other ways of writing a value to it. */
export function tidied<Schema extends z.ZodMiniType>(
  tidy: (value: unknown) => unknown,
  schema: Schema,
): z.ZodMiniPipe<z.ZodMiniTransform, Schema> {
  return z.pipe(z.transform(tidy), schema);
}

const asList = (value: unknown): unknown => (Array.isArray(value) || value === null ? value : [value]);
const asNames = (value: unknown): unknown => (typeof value === 'string' ? value.match(/[^\s,]+/g) : value);
const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);
const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(value) ? +value : value;
/** An empty key, whose entries are all commented out, is an empty map. */
const asMap = (value: unknown): unknown => value ?? {};
const asOpenEnded = (value: unknown): unknown =>
  Array.isArray(value) ? value.map((end, i) => end ?? (i === 0 ? -Infinity : Infinity)) : value;

export const text = z.string().check(z.trim(), z.minLength(1, 'a name'));
const number = tidied(asNumber, z.number());
/** One text, or a list of them. */
const texts = tidied(asList, z.array(text));
const names = tidied(asNames, z.array(text));
const limit = z.union([number, z.literal([-Infinity, Infinity])], 'a number, or null for no limit');
const LIMIT_PAIR = '[lower, upper], with the lower below the upper';
const limits = z.tuple([limit, limit], LIMIT_PAIR).check(z.refine(([lower, upper]) => lower < upper, LIMIT_PAIR));
const RANGE = '[low, high] in GeV, with the low end first and null for an open one';
const range = z.tuple([limit, limit], RANGE).check(z.refine(([low, high]) => low <= high, RANGE));
const constraint = z.tuple(
  [number, number.check(z.refine((error) => error > 0, 'an error above zero'))],
  '[value, error]',
);
const expression = z
  .string('an expression, such as GammaZ - Gamma_had')
  .check(z.maxLength(LIMITS.expressionLength, `at most ${LIMITS.expressionLength} characters long`));

const dataEntry = z.union(
  [text, z.strictObject({ file: text, ...READING_KEYS, covariance: z.optional(texts) })],
  'a path, the name of a bundled dataset, or {file, with, columns, …}',
);

export const fitFileSchema = z.partial(
  z.strictObject({
    formatVersion: z.literal(FORMAT_VERSION, String(FORMAT_VERSION)),
    model: text,
    options: tidied(
      asMap,
      z.record(z.string(), tidied(asText, z.union([z.string(), z.boolean()], 'text, true or false'))),
    ),
    theory: text,
    flags: tidied(asMap, z.record(z.string(), number)),
    data: tidied(asList, z.array(dataEntry)),
    free: names,
    set: tidied(asMap, z.record(z.string(), number)),
    limits: tidied(asMap, z.record(z.string(), tidied(asOpenEnded, limits))),
    constraints: tidied(asMap, z.record(z.string(), constraint)),
    derive: tidied(asMap, z.record(z.string(), tidied(asText, expression))),
    minimizer: text,
    exclude: tidied(asList, z.array(tidied(asText, text))),
    sqrtsRange: tidied(asOpenEnded, range),
    rejectOutliers: number.check(z.refine((limit) => limit > 0, 'a number of standard deviations above zero')),
    freeSources: texts,
    theoryErrors: z.boolean(),
    covariance: texts,
    covarianceKind: text,
    covarianceTable: tidied(asText, text),
    wcxf: text,
    ...READING_KEYS,
  }),
);

/** The bytes or text of a fit file, in YAML or JSON, to its checked content. Paths stay as written. */
export async function parseFitFile(input: string | Uint8Array, name: string): Promise<FitFile> {
  const document = await parseYaml(decodeText(input, name).text, name);
  if (document.value === null) {
    throw new InputError('the fit file is empty. Give at least "data".', { file: name });
  }
  // Before the schema, since a later format may well have keys that this one lacks.
  const { formatVersion } = document.value as { formatVersion?: unknown };
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `formatVersion ${formatVersion} is from a later zpole; this one reads version ${FORMAT_VERSION}. Update zpole.`,
      { file: name, line: document.lineOf(['formatVersion']) },
    );
  }
  for (const [key, message] of Object.entries(KEYS_OF_OTHER_FILES)) {
    if (Object.hasOwn(document.value as object, key)) {
      throw new InputError(message, { file: name, line: document.lineOf([key]) });
    }
  }
  return checkDocument(fitFileSchema, document);
}

/** The keys of a fit file from elsewhere, under the same checks. `name` says where, in messages. */
export function checkFitKeys(value: object, name: string): FitFile {
  return checkDocument(fitFileSchema, { name, value, lineOf: () => undefined });
}

/** `base` with `overrides` on top: maps merge key by key, lists and single values are replaced. */
export function mergeFitFiles(base: FitFile, overrides: FitFile): FitFile {
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(overrides)) {
    if (value === undefined) continue;
    const isMap = typeof value === 'object' && !Array.isArray(value);
    merged[key] = isMap ? { ...(merged[key] as object | undefined), ...value } : value;
  }
  return merged as FitFile;
}

export function spelledOut(entry: DataEntry): Exclude<DataEntry, string> {
  return typeof entry === 'string' ? { file: entry } : entry;
}

/** The `settings` pass unchanged into the problem. The other keys say what to read, and how. */
export function splitFitFile(fitFile: FitFile): { settings: Omit<FitProblem, 'data'>; reading: FitFile } {
  const { free, ...rest } = fitFile;
  // A WCxf file is read for a model and its options, and adds to `set`.
  const forWcxf = fitFile.wcxf === undefined ? [] : ['model', 'options', 'set'];
  const isSetting = (key: string): boolean => FIT_SETTINGS.some((name) => name === key) && !forWcxf.includes(key);
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const settings = Object.fromEntries(given.filter(([key]) => isSetting(key)));
  return {
    settings: { ...settings, free: free ?? [], chooseFree: free ? undefined : true },
    reading: Object.fromEntries(given.filter(([key]) => !isSetting(key))),
  };
}
