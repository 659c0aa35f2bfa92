import { quote } from '../../support/wording.js';
import type { Table } from '../formats/table.js';
import type { Column } from '../vocabulary/headers.js';
import { isNumeric } from '../vocabulary/numbers.js';
import type { FileWideContext } from './file-wide.js';
import type { Heading } from './headings.js';

function isUncertainty({ column }: Heading): boolean {
  return column?.field === 'error' || column?.field === 'sys';
}

/** A header such as `err` or `±`, which does not say whose error it is. */
function isBareError({ column, chosen }: Heading): boolean {
  return !chosen && column?.field === 'error' && !column.of && column.name === undefined;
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

/** Beside one value column, an error that names another quantity is not used. */
function withoutForeignErrors(headings: readonly Heading[]): readonly Heading[] {
  const [value, second] = headings.flatMap(({ column }) => (column?.field === 'value' ? [column] : []));
  if (!value || second) return headings;
  return headings.map((heading) => {
    const isForeign = !heading.chosen && heading.column && disagree(heading.column, value);
    return isForeign ? { ...heading, column: undefined } : heading;
  });
}

/** In `E, err, L, err, sigma, err`, where the value has an error of its own, each belongs to the column before it. */
export function assignErrors(guessed: readonly Heading[]): readonly Heading[] {
  const headings = withoutForeignErrors(guessed);
  const errors = headings.filter(({ column }) => column?.field === 'error');
  if (errors.every((error) => isBareError(error) && columnBefore(error, headings)?.column?.field !== 'value')) {
    return headings;
  }
  return headings.map((heading) => {
    const before = isBareError(heading) ? columnBefore(heading, headings) : undefined;
    if (before && !before.column) return { ...heading, column: undefined };
    const isOfEnergy = before?.column?.field === 'sqrts';
    return isOfEnergy ? { ...heading, column: { ...heading.column, field: 'sqrts_error' } } : heading;
  });
}

/** In `E, sigma, L, err` the one error may well be that of L. */
export function warnOfDoubtfulError({ rows }: Table, headings: readonly Heading[], context: FileWideContext): void {
  const error = headings.find(isBareError);
  const before = error && columnBefore(error, headings);
  if (!before || before.column || before.chosen || !isNumeric(rows[0]?.cells[before.index] ?? '')) return;
  if (!headings.some(({ column }) => column?.field === 'value')) return;
  context.warnings.push(
    `${context.file}: ${quote(error.label)} is taken as the error of the value, although it follows ` +
      `${quote(before.label)}. --columns ${error.index + 1}=error confirms that.`,
  );
}
