// Which column an uncertainty belongs to, where its header does not say.
import { quote } from '../../support/wording.js';
import type { Table } from '../formats/table.js';
import { COUNT_FIELDS, type Column, isAmong, isMeasured, NORMALISATION_FIELDS } from '../vocabulary/fields.js';
import { errorOf } from '../vocabulary/headers.js';
import { isNumeric } from '../vocabulary/numbers.js';
import type { FileWideContext } from './file-wide.js';
import type { Heading } from './headings.js';

function isUncertainty({ column }: Heading): boolean {
  return column?.field === 'error' || column?.field === 'sys';
}

/** A header such as `err`, `±` or `sys`, which does not say whose uncertainty it is. */
function isBare(heading: Heading): boolean {
  const { column, chosen } = heading;
  return !chosen && isUncertainty(heading) && !column?.of && (column?.name === undefined || column.total === true);
}

/** The nearest column to the left that has a header and is no uncertainty. */
function columnBefore({ index }: Heading, headings: readonly Heading[]): Heading | undefined {
  return headings.slice(0, index).findLast((other) => !isUncertainty(other) && other.label !== `${other.index + 1}`);
}

/** Whether two headers name different quantities. `Δσ` will do as the error of dσ/dcosθ. */
function disagree({ of: a = {} }: Column, { of: b = {} }: Column): boolean {
  const differ = (x?: string, y?: string): boolean => x !== undefined && y !== undefined && x !== y;
  const [first, second] = [a, b].map(({ observable }) => (observable === 'dsigma' ? 'sigma' : observable));
  return differ(first, second) || differ(a.channel, b.channel);
}

/**
 * Leaves out what belongs to a quantity that is not read: beside values, an error of the events; beside a single value
 * or count, an error or an efficiency that names another; and an `MC stat` after something else, such as a prediction.
 */
function withoutForeignColumns(headings: readonly Heading[]): readonly Heading[] {
  const columns = headings.flatMap(({ column }) => column ?? []);
  const values = columns.filter(({ field }) => field === 'value');
  const [only, second] = values.length > 0 ? values : columns.filter(({ field }) => isMeasured(field));
  const isForeign = (heading: Heading, column: Column): boolean => {
    if (!isUncertainty(heading) && !isAmong(NORMALISATION_FIELDS, column.field)) return false;
    if (column.weak && column.name) return !isMeasured(columnBefore(heading, headings)?.column?.field);
    return (values.length > 0 && column.ofCount === true) || (only !== undefined && !second && disagree(column, only));
  };
  return headings.map((heading) =>
    heading.column && !heading.chosen && isForeign(heading, heading.column)
      ? { ...heading, column: undefined }
      : heading,
  );
}

/**
 * Gives each bare uncertainty to the column before it, as in `E, err, L, stat, sys, sigma, err`, if the value has an
 * error of its own or comes from counts. A lone `sys` is still the value's, unless it follows a luminosity, or stands
 * to the left of a value that has another.
 */
export function assignErrors(guessed: readonly Heading[]): readonly Heading[] {
  const headings = withoutForeignColumns(guessed);
  const hasValues = headings.some(({ column }) => column?.field === 'value');
  const isValue = (heading?: Heading): boolean =>
    hasValues ? heading?.column?.field === 'value' : isMeasured(heading?.column?.field);
  const valueHas = (field: 'error' | 'sys'): boolean =>
    headings.some(
      (other) => other.column?.field === field && (!isBare(other) || isValue(columnBefore(other, headings))),
    );
  const hasCounts = !hasValues && headings.some(({ column }) => isAmong(COUNT_FIELDS, column?.field));
  if (!hasCounts && !valueHas('error')) return headings;
  return headings.map((heading) => {
    const before = isBare(heading) ? columnBefore(heading, headings) : undefined;
    // The error of an asymmetry is binomial, and never that of one of its counts.
    if (before?.column?.field === 'forward' && !hasValues) return { ...heading, column: undefined };
    if (!before || !heading.column || isValue(before)) return heading;
    const { field, unit, side, total } = heading.column;
    const run = headings
      .slice(before.index + 1)
      .filter((other) => isBare(other) && columnBefore(other, headings) === before);
    const staysWithValue =
      (headings.slice(0, heading.index).some(isValue) || (hasValues && !valueHas('sys'))) &&
      before.column?.field !== 'luminosity' &&
      run.every(({ column }) => column?.field === 'sys');
    if (staysWithValue) return heading;
    const subject = before.column?.field === 'events' ? undefined : before.column;
    // Beside a systematic error, a plain one is statistical.
    const error = subject && errorOf(subject, field === 'sys', run.length > 1 ? 'stat' : heading.label);
    if (!error && subject && !isAmong(COUNT_FIELDS, subject.field)) return heading;
    return { ...heading, column: error && !(total && run.length > 1) ? { ...error, unit, side } : undefined };
  });
}

/** Warns of an error that is taken as the value's but may be another column's, as in `E, sigma, L, err`. */
export function warnOfDoubtfulErrors({ rows }: Table, headings: readonly Heading[], context: FileWideContext): void {
  if (!headings.some(({ column }) => column?.field === 'value')) return;
  for (const error of headings.filter(isBare).slice(0, 10)) {
    const before = columnBefore(error, headings);
    if (!before || before.chosen || !isNumeric(rows[0]?.cells[before.index] ?? '')) continue;
    const mayBeOfEnergy = error.column?.field === 'sys' && isAmong(['sqrts', 'spread'], before.column?.field);
    if (before.column && !mayBeOfEnergy) continue;
    context.warnings.push(
      `${context.file}: ${quote(error.label)} is taken as the error of the value, although it follows ` +
        `${quote(before.label)}. --columns ${error.index + 1}=${error.column?.field} confirms that.`,
    );
  }
}
