import { dirname, parse } from 'node:path';
import * as z from 'zod/mini';
import { checkDocument } from '../data/schema.js';
import { decodeText } from '../data/text.js';
import { parseYaml, type YamlDocument } from '../data/yaml.js';
import { fitFileSchema, text } from '../fit/fit-file.js';
import { readInput } from '../node/load.js';
import { InputError } from '../support/input-error.js';
import { type Campaign, LIST_AXES, type Matrix, type RunOptions } from './types.js';

const fitKeys = fitFileSchema.shape;
const variantKeys = { ...fitKeys, name: z.optional(text) };

function axis<Value extends z.ZodMiniType>(value: Value): z.ZodMiniArray<Value> {
  return z.array(value).check(z.minLength(1, 'a list of one value or more'));
}

const optionValue = z.union([z.string(), z.boolean(), z.pipe(z.number(), z.transform(String))], 'text, true or false');

const listAxes = Object.fromEntries(LIST_AXES.map((key) => [key, axis(fitKeys[key].def.innerType)])) as unknown as {
  [Key in (typeof LIST_AXES)[number]]: z.ZodMiniType<NonNullable<Matrix[Key]>>;
};

const matrix = z.partial(
  z.strictObject({
    ...listAxes,
    options: z.record(z.string(), axis(optionValue)),
    flags: z.record(z.string(), axis(z.number())),
    set: z.record(z.string(), axis(z.number())),
    variants: axis(z.strictObject(variantKeys)),
  }),
);

const number = z.optional(z.number());
const yesOrNo = z.optional(z.boolean());
const scan = z.strictObject({
  param: text,
  from: number,
  to: number,
  points: number,
  log: yesOrNo,
  at: z.optional(z.array(z.number())),
  band: yesOrNo,
  excluded: z.optional(
    z.tuple([z.nullable(z.number()), z.nullable(z.number())], '[low, high], with null for an open end'),
  ),
});
const contour = z.strictObject({
  params: z.tuple([text, text], 'two names, such as [MZ, GammaZ]'),
  points: number,
  levels: z.optional(z.array(z.number())),
  standardModel: yesOrNo,
});
const bounds = z.strictObject({
  params: z.optional(z.array(text)),
  mode: z.optional(z.enum(['together', 'alone', 'both'])),
  levels: z.optional(z.array(z.number())),
});
const toys = z.strictObject({ count: number, seed: number });

const job = z
  .strictObject({
    ...variantKeys,
    matrix: z.optional(matrix),
    scan: z.optional(scan),
    contour: z.optional(contour),
    bounds: z.optional(bounds),
    toys: z.optional(toys),
  })
  .check(
    z.refine(
      (entry) => [entry.scan, entry.contour, entry.bounds, entry.toys].filter(Boolean).length < 2,
      'just one of scan, contour, bounds and toys',
    ),
  );

const overlay = z.strictObject({ base: z.optional(text), params: z.optional(z.array(text)), showBorn: yesOrNo });

const campaignSchema = z.strictObject({
  formatVersion: z.optional(z.literal(1, '1, the only format that this zpole reads')),
  name: z.optional(text),
  base: z.union([text, fitFileSchema], "the path of a fit file, or a fit file's keys"),
  timeLimit: z.optional(z.number().check(z.positive('a number of seconds above zero'))),
  matrix: z.optional(matrix),
  jobs: z.optional(z.array(job)),
  overlay: z.optional(z.union([z.boolean(), overlay], 'true, or a map with base, params or showBorn')),
});

/** A checked campaign, with what its paths and messages refer to. */
export interface CampaignSource {
  readonly campaign: Campaign;
  readonly name: string;
  readonly folder: string;
  readonly document: YamlDocument;
}

async function readDocument(path: string, notify: RunOptions['notify']): Promise<YamlDocument> {
  const { text, doubt } = decodeText(await readInput(path), path);
  if (doubt) notify?.(`${path}: ${doubt}. If names look wrong, save it as UTF-8.`);
  const document = await parseYaml(text, path);
  const { value } = document;
  if (typeof value !== 'object' || value === null || ('free' in value && !('base' in value))) {
    const remedy = 'A campaign names a fit file under "base", and its changes under "matrix" or "jobs".';
    throw new InputError(`this is not a campaign file. ${remedy}`, { file: path });
  }
  return document;
}

/** Reads and checks a campaign file, or checks a campaign that a script built. */
export async function readCampaign(source: string | Campaign, notify?: RunOptions['notify']): Promise<CampaignSource> {
  const isFile = typeof source === 'string';
  const document = isFile
    ? await readDocument(source, notify)
    : { name: 'the campaign', value: source, lineOf: () => undefined };
  const campaign = checkDocument(campaignSchema, document);
  const name = campaign.name ?? (isFile && source !== '-' ? parse(source).name : 'campaign');
  return { campaign, name, folder: isFile ? dirname(source) : '.', document };
}
