// A scenario, checked, with its numbers in GeV and nb⁻¹. Import it with `await import`.
import * as z from 'zod/mini';
import { checkDocument } from '../../../data/schema.js';
import { convert, findUnit } from '../../../data/vocabulary/units.js';
import type { YamlDocument } from '../../../data/yaml.js';
import type { Dimension } from '../../../points/fields.js';
import { CHANNELS } from '../../../points/point.js';
import { InputError } from '../../../support/input-error.js';
import { fitFileSchema, text, tidied } from '../../fit-file.js';
import { FIT_KEYS } from './scenario.js';

const MOST_ENTRIES = 200;
const LISTS = ['sqrts', 'luminosity', 'spread', 'measure'];

/** The number in "85 MeV" and what follows it. */
function split(value: unknown): [number, string] {
  const [, number, unit = ''] = /^\s*([+-]?[\d.]+(?:e[+-]?\d+)?)\s*(.*?)\s*$/i.exec(String(value)) ?? [];
  return [Number(number), unit];
}

/** A number with a unit of this dimension, or without any. What is neither is left for the schema to refuse. */
function inBaseUnit(dimension: Dimension): (value: unknown) => unknown {
  return (value) => {
    const [number, written] = split(value);
    const unit = findUnit(written);
    return Number.isFinite(number) && (written === '' || unit?.dimension === dimension) ? convert(number, unit) : value;
  };
}

/** In nb⁻¹, from "25/ab", "25 ab-1" or "25 ab⁻¹". */
function asLuminosity(value: unknown): unknown {
  const [number, written] = split(value);
  const [, afterSlash, beforePower] = /^(?:1?\/\s*(\S+)|(\S+?)\^?(?:-1|⁻¹))$/.exec(written) ?? [];
  const name = afterSlash ?? beforePower ?? '';
  const unit = findUnit(name);
  if (name === 'ab') return number * 1e9;
  return unit?.dimension === 'cross section' ? number / convert(1, unit) : String(value);
}

function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : typeof value === 'string' ? value.split(',') : [value];
}

/** A list, in which a bare number takes the unit of the next entry that has one. */
function withSharedUnits(value: unknown): unknown[] {
  const list = asList(value);
  return list.map((entry, k) => {
    const unit = list
      .slice(k)
      .map((later) => split(later)[1])
      .find(Boolean);
    return unit && split(entry)[1] === '' ? `${entry} ${unit}` : entry;
  });
}

function numberOf(tidy: (value: unknown) => unknown, expected: string, isAllowed: (value: number) => boolean) {
  return tidied(tidy, z.number(expected).check(z.refine(isAllowed, expected)));
}

function listOf<Schema extends z.ZodMiniType>(entry: Schema, toList = asList) {
  return tidied(toList, z.array(entry).check(z.minLength(1), z.maxLength(MOST_ENTRIES)));
}

const asFraction = inBaseUnit('pure number');
const energy = numberOf(inBaseUnit('energy'), 'an energy, in GeV or such as "85 MeV"', (x) => x >= 0);
const fraction = numberOf(asFraction, 'a fraction below 1, such as 1e-4 or "0.01%"', (x) => x >= 0 && x < 1);
const efficiency = numberOf(asFraction, 'above 0 and at most 1, such as 0.9 or "90%"', (x) => x > 0 && x <= 1);
const luminosity = numberOf(
  asLuminosity,
  'a positive luminosity with its unit, such as "25/ab" or "40/pb"',
  (x) => x > 0,
);

const plain = z.optional(z.number());
const cuts = z.strictObject({
  ...{ sprimeMin: plain, cosMin: plain, cosMax: plain, acolMax: plain, eMin: plain },
  ...{ polarization: plain, positronPolarization: plain },
});

function spelledOut(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const [observable, ...channel] = value.trim().split(':');
  return { observable, channel: channel.join(':') || undefined };
}

const measurement = z.strictObject({
  observable: z.enum(['sigma', 'afb']),
  channel: z.enum(CHANNELS),
  cuts: z.optional(cuts),
  efficiency: z.optional(efficiency),
  systematics: z.optional(z.record(z.string(), fraction)),
});

const SHARED = [...FIT_KEYS, 'formatVersion', 'free'] as const;
const shared = Object.fromEntries(SHARED.map((key) => [key, fitFileSchema.shape[key]]));
const scenario = z.partial(
  z.strictObject({
    ...(shared as Pick<typeof fitFileSchema.shape, (typeof SHARED)[number]>),
    name: text,
    source: text,
    sqrts: listOf(energy),
    luminosity: listOf(luminosity, withSharedUnits),
    spread: listOf(energy),
    measure: listOf(tidied(spelledOut, measurement)),
    cuts,
    efficiency,
    energyError: energy,
    energyPointError: energy,
    spreadError: energy,
    luminosityError: fraction,
    luminosityPointError: fraction,
  }),
);

export type CheckedScenario = z.output<typeof scenario>;

/** Checks each key that is there. Whether they are enough is left open, since the command line may give more. */
export function checkScenario(document: YamlDocument): CheckedScenario {
  if (document.value === null)
    throw new InputError('it is empty. Give "sqrts" and "luminosity".', { file: document.name });
  // Split here already, so that a message can quote the faulty entry.
  const given: Record<string, unknown> = Object(document.value);
  const lists = LISTS.flatMap((key) => (given[key] === undefined ? [] : [[key, asList(given[key])]]));
  const value = lists.length > 0 ? { ...given, ...Object.fromEntries(lists) } : document.value;
  return checkDocument(scenario, { ...document, value });
}
