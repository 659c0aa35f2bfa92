import { InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { findUnit, type Unit } from './units.js';

/** How a file writes its numbers. */
export interface Notation {
  readonly decimal: '.' | ',';
  /** Whether the other mark is known to group thousands. */
  readonly groups: boolean;
}

/** A number with the unit that stood beside it, if any. */
export interface Amount {
  readonly number: number;
  readonly unit?: Unit;
}

/** What one cell holds: `30.4`, `30.4 nb`, `30.4 ± 0.1` or `30.4(1)`. */
export interface Reading extends Amount {
  readonly error?: Amount;
}

const LONGEST_CELL = 120;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const EXPONENT = String.raw`[ed]([+-]?\d+)| ?[×x*·] ?10\^\{?([+-]?\d+)\}?`;
const NUMBER = new RegExp(String.raw`^([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?[.]?)(?:${EXPONENT})? ?(.*)$`, 'i');
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
/** 1.234 and 1,234 may each be either a fraction or a thousand and more. */
const TWO_FACED = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Most cells, which need no search for their numbers. */
const PLAIN_FRACTION = /^\d+\.\d+$/;
const PLUS_MINUS = / ?(?:±|\+\/?-|\$?\\pm\$?) ?/;
const STAT_LABEL = / ?(?:\(stat\.?\)|_?stat\.?)/i;
const SYS_LABEL = / ?(?:\(syst?\.?\)|_?syst?\.?)/i;

function tidy(text: string): string {
  return text
    .replace(/[−–‐‑‒－]/g, '-')
    .replace(/\s+/g, ' ')
    .replaceAll('’', "'");
}

/** The digits as JavaScript writes them, or undefined if they are no number. */
function plainDigits(digits: string, notation: Notation | undefined): string | undefined {
  if (notation && TWO_FACED.test(digits) && !digits.includes(notation.decimal)) {
    if (notation.groups) return digits.replace(/[.,]/, '');
    throw new InputError(
      `${quote(digits)} could be ${digits.replace(',', '.')} or ${digits.replace(/[.,]/, '')}. ` +
        'Write all numbers alike, without thousands separators, or add the line "# decimal: point" or "# decimal: comma".',
    );
  }
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(',', '.');
  const grouped = GROUPED.exec(digits);
  return grouped ? `${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? ''}` : undefined;
}

function readAmount(text: string, notation: Notation | undefined): Amount | undefined {
  const [, sign, written, exponent, powerOfTen, rest] = NUMBER.exec(text) ?? [];
  if (written === undefined) return undefined;
  const unit = /^[^\d-]/.test(rest) ? findUnit(rest) : undefined;
  const digits = rest && !unit ? undefined : plainDigits(written, notation);
  const number = Number(`${sign}${digits}e${exponent ?? powerOfTen ?? 0}`);
  return Number.isFinite(number) ? { number, unit } : undefined;
}

/**
 * `91.1875(21)`, `30370(129)`, `(30.4 ± 0.1) nb` and `(3.04 ± 0.01)e4` as two plain numbers around a `±`. A unit
 * after the bracket is that of both, even a %.
 */
function spellOut(text: string): string {
  const [, number, decimals = '', digits, rest] =
    /^([+-]?\d+(?:[.,](\d+))?) ?\((\d+|\d+[.,]\d+)\)(.*)$/.exec(text) ?? [];
  const [, value = number, error = digits, after = rest] = /^\((.*?) ?(?:±|\+\/?-) ?(.*)\)(.*)$/.exec(text) ?? [];
  if (value === undefined) return text;
  const [exponent = '', short, long] = new RegExp(`^ ?(?:${EXPONENT})`, 'i').exec(after) ?? [];
  const power = Number(short ?? long ?? 0);
  // Digits in brackets count in the last places of the value, unless they have a decimal mark of their own.
  const places = digits && !/[.,]/.test(digits) ? decimals.length : 0;
  const scaled = (part: string, by: number): string => (by === 0 ? part : `${part}e${by}`);
  const unit = after.slice(exponent.length);
  return /^ ?[\d.,]/.test(unit) ? text : `${scaled(value, power)}${unit}±${scaled(error, power - places)}${unit}`;
}

function tryReading(text: string, notation: Notation | undefined): Reading | undefined {
  if (text.length > LONGEST_CELL) return undefined;
  if (notation?.decimal !== ',' && PLAIN.test(text)) {
    const number = Number(text);
    return Number.isFinite(number) ? { number } : undefined;
  }
  const parts = spellOut(tidy(text)).split(PLUS_MINUS);
  const [value, error] = parts.map((part) => readAmount(part, notation));
  if (parts.length === 1) return value;
  if (parts.length > 2 || !value || !error) return undefined;
  // In "30.4 ± 0.1 nb" the unit is that of both; in "30.4 ± 2%" it is not.
  const shared = error.unit?.dimension === 'pure number' ? undefined : error.unit;
  return { number: value.number, unit: value.unit ?? shared, error };
}

/** Whether the text is a number in any notation. */
export function isNumeric(text: string): boolean {
  return tryReading(text, undefined) !== undefined;
}

/** Whether a cell looks like a value with its error, as `30.4 ± 0.1` and `30.4(1)` do. */
export function holdsError(text: string): boolean {
  return PLUS_MINUS.test(text) || /\d ?\(\d/.test(text);
}

/**
 * `30.4 ± 0.1 (stat) ± 0.2 (sys) nb` as `(30.4±0.1) nb` and `0.2 nb`. Any other cell stays whole, as does one whose
 * labels do not put the statistical error first.
 */
export function splitErrors(text: string): string[] {
  const terms = text.length > LONGEST_CELL ? [] : tidy(text).split(PLUS_MINUS);
  if (terms.length < 3) return [text];
  const bare = terms.map((term, i) => term.replace(i === 1 ? STAT_LABEL : SYS_LABEL, i === 0 ? '$&' : '')).join('±');
  // A power of ten after a bracket, and a unit other than %, are those of all the terms.
  const [, inside = bare, after = ''] = /^\((.*)\)([^()]*)$/.exec(bare) ?? /^(.*\d)( ?\p{L}+)$/u.exec(bare) ?? [];
  const [value, error, ...further] = inside.split('±');
  const parts = [`(${value}±${error})${after}`, ...further.map((term) => term + after)];
  return parts.every(isNumeric) ? parts : [text];
}

/** Whether a cell stands for "nothing here": it is empty, or up to three dashes. */
export function isBlank(text: string): boolean {
  return text.length <= 3 && /^[-−–—]*$/.test(text);
}

function remedyFor(text: string): string {
  if (text.split(PLUS_MINUS).length > 2) {
    return 'Put the statistical error in a column "error", and each other one in a column "sys:NAME".';
  }
  if (/\d[ ^{]*\+ ?[\d.].*- ?[\d.]/.test(text)) return 'Put asymmetric errors in two columns, "error +" and "error -".';
  return 'Write one such as 30.45 or 3.045e1.';
}

export function readNumber(text: string, notation: Notation): Reading {
  const reading = tryReading(text, notation);
  if (reading) return reading;
  throw new InputError(`${quote(text)} is not a number. ${remedyFor(tidy(text.slice(0, LONGEST_CELL)))}`);
}

/**
 * The decimal mark that most cells prove, as 0,110 and 88.2510 do and 4,669 does not. Without proof, semicolons
 * between the cells speak for commas. A number with both marks, such as 88,251.5, proves that thousands are grouped.
 */
export function guessNotation(cells: Iterable<string>, semicolons: boolean): Notation {
  const proofs = { '.': 0, ',': 0 };
  let [anyComma, anyGrouped] = [false, false];
  for (const cell of cells) {
    if (cell.length > LONGEST_CELL) continue;
    if (PLAIN_FRACTION.test(cell)) {
      if (!TWO_FACED.test(cell)) proofs['.']++;
      continue;
    }
    for (const digits of cell.match(/[\d.,]*\d/g) ?? []) {
      const [point, comma] = [digits.lastIndexOf('.'), digits.lastIndexOf(',')];
      if (point === comma) continue;
      const mark = point > comma ? '.' : ',';
      anyComma ||= mark === ',';
      anyGrouped ||= point >= 0 && comma >= 0 && GROUPED.test(digits);
      if (!TWO_FACED.test(digits) && digits.indexOf(mark) === Math.max(point, comma)) proofs[mark]++;
    }
  }
  const isComma = proofs[','] > proofs['.'] || (proofs['.'] === 0 && anyComma && semicolons);
  return { decimal: isComma ? ',' : '.', groups: anyGrouped && proofs[isComma ? '.' : ','] === 0 };
}
