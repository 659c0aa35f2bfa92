// Readers of option values. Commander puts the option and the value before their messages.
import { InvalidArgumentError } from 'commander';
import type { Shard } from '../campaign/types.js';
import type { OptionValue } from '../models/model.js';

export const MOST_POINTS = 100_000;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function parseNumber(text: string): number {
  if (DECIMAL.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  const remedy = text.includes('=')
    ? 'Repeat the option for each name.'
    : 'Write it like 91.2 or 1e-3, without a unit.';
  throw new InvalidArgumentError(`"${text}" is not a number. ${remedy}`);
}

export function parseWholeNumber(text: string): number {
  const number = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
  if (Number.isSafeInteger(number)) return number;
  throw new InvalidArgumentError(`"${text}" is not a whole number.`);
}

/** `A,B`, added to those of an earlier use of the option. */
export function parseNames(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('A name is empty. Write them like A,B without spaces.');
  return [...earlier, ...names];
}

function parseRange(text: string): number[] {
  const parts = text.split(':');
  const [from, to, count] = parts.map(parseNumber);
  if (parts.length !== 3 || !Number.isInteger(count) || count < 2 || count > MOST_POINTS) {
    throw new InvalidArgumentError(`Write a range as FROM:TO:COUNT, with a whole COUNT from 2 to ${MOST_POINTS}.`);
  }
  // Rounded, so that the steps of 88:94:61 are the 88.1, 88.2 … that one would have typed.
  return Array.from({ length: count }, (_, i) =>
    Number(((from * (count - 1 - i) + to * i) / (count - 1)).toPrecision(14)),
  );
}

/** Numbers and ranges with commas between them, such as `60,88:94:61`, added to those of an earlier use. */
export function parseNumbers(text: string, earlier: readonly number[] = []): number[] {
  return [
    ...earlier,
    ...text.split(',').flatMap((item) => (item.includes(':') ? parseRange(item) : parseNumber(item))),
  ];
}

export function parseText(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, parseText(text)];
}

export function parseOptionValue(text: string): OptionValue {
  return text === 'true' || text === 'false' ? text === 'true' : parseText(text);
}

function splitPair(text: string, form: string): string[] {
  const parts = text.split(/[,:]/);
  if (parts.length !== 2) throw new InvalidArgumentError(`Write it as ${form}.`);
  return parts;
}

/** `2,3`; an empty end is open. */
function parseEnds(text: string, form: string): [number, number] {
  const [lower, upper] = splitPair(text, `${form}, leaving an open end empty`);
  return [lower === '' ? -Infinity : parseNumber(lower), upper === '' ? Infinity : parseNumber(upper)];
}

export function parseLimits(text: string): [number, number] {
  return parseEnds(text, 'NAME=LOWER,UPPER');
}

export function parseInterval(text: string): [number, number] {
  return parseEnds(text, 'LOW,HIGH');
}

export function parseConstraint(text: string): [number, number] {
  const [value, error] = splitPair(text, 'NAME=VALUE,ERROR');
  return [parseNumber(value), parseNumber(error)];
}

export function parseShard(text: string): Shard {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError('Write it as i/N, such as 2/8.');
  return { index: Number(match[1]), count: Number(match[2]) };
}

/** The reader of a repeatable `NAME=VALUE` option. Of two values for one name, the later holds. */
export function assignments<Value>(
  parseValue: (text: string) => Value,
): (text: string, earlier?: Record<string, Value>) => Record<string, Value> {
  return (text, earlier) => {
    const equals = text.indexOf('=');
    const name = text.slice(0, Math.max(equals, 0)).trim();
    if (name === '') throw new InvalidArgumentError('Write it as NAME=VALUE, and repeat the option for each name.');
    if (name === '__proto__') throw new InvalidArgumentError('"__proto__" cannot be a name. Choose another.');
    return { ...earlier, [name]: parseValue(text.slice(equals + 1).trim()) };
  };
}
