// What every form of covariance file is brought to, and what its comments say about it.
import { atPlace, InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { quote } from '../../support/wording.js';
import type { Remark } from '../formats/table.js';
import { describeFile } from '../layout/remarks.js';
import { type Notation, readNumber } from '../vocabulary/numbers.js';
import { parseUnit, type Unit } from '../vocabulary/units.js';

/** What a matrix is to the rows' own errors: a further covariance, all of theirs, their correlations, or a shared part. */
const KINDS = ['additional', 'total', 'correlation', 'common'] as const;
export type Kind = (typeof KINDS)[number];

/** What a file says about its matrix. */
export interface MatrixDescription {
  readonly kind?: Kind;
  /** The entries are in its square. */
  readonly unit?: Unit;
  /** Each entry is the square root of a covariance, with that covariance's sign, as LEP prints them. */
  readonly hasRoots?: boolean;
  /** A title or a header calls it a correlation. */
  readonly saysCorrelation?: boolean;
  readonly decimal?: '.' | ',';
  readonly source?: string;
  readonly notes?: readonly string[];
}

/** A symmetric matrix as its file has it. */
export interface MatrixFile extends MatrixDescription {
  readonly name: string;
  /** Of its rows and columns. Without them, it is in the order of the data's rows. */
  readonly labels?: readonly string[];
  /** Of labels that are energies. */
  readonly labelUnit?: Unit;
  readonly entries: readonly (readonly number[])[];
  /** Without labels: the words of the last comment, where numpy puts a header. */
  readonly heading?: readonly string[];
  /** It was one of several tables, and was chosen by name. */
  readonly isChosen?: boolean;
  readonly warnings?: readonly string[];
}

export function parseKind(text: string): Kind {
  const kind = KINDS.find((known) => known === text.toLowerCase());
  if (!kind) throw unknownName('kind of matrix', text, KINDS);
  return kind;
}

/** `pb`, `pb^2` and `pb²` all mean entries in pb². */
export function parseSquaredUnit(text: string): Unit {
  return parseUnit(text.replace(/(\^|\*\*)?\{?[2²]\}?\$?$/, ''));
}

export function describeMatrix(remarks: readonly Remark[], file: string): MatrixDescription {
  const { statements, decimal, sources, notes } = describeFile(remarks, file);
  let description: MatrixDescription = {
    decimal,
    saysCorrelation: remarks.some(({ text }) => /\b[ck]orrelation/i.test(text)),
    ...(sources.length > 0 && { source: sources.join('; ') }),
    ...(notes.length > 0 && { notes }),
  };
  for (const { key, value, line } of statements) {
    description = atPlace({ file, line }, () => ({
      ...description,
      ...(/^units?$/i.test(key) && { unit: parseSquaredUnit(value) }),
      ...(/^kind$/i.test(key) && { kind: parseKind(value) }),
      ...(/^entries$/i.test(key) && /root|sqrt/i.test(value) && { hasRoots: true }),
    }));
  }
  return description;
}

export function readEntry(cell: string, notation: Notation): number {
  const { number, unit, error } = readNumber(cell, notation);
  if (unit || error) throw new InputError(`${quote(cell)} must be a bare number. Give the unit in a line "# unit:".`);
  return number;
}

/** Mirrored entries may differ by this much of the diagonal's scale: rounding, not a slip. */
const SYMMETRY_TOLERANCE = 1e-6;

/** Fills each NaN from its mirror image, so that one triangle is enough. `lines` are those of the matrix's rows. */
export function makeSymmetric(
  entries: number[][],
  file: string,
  lines: readonly number[] = [],
  labels: readonly string[] = entries.map((_, j) => String(j + 1)),
): void {
  for (let i = 0; i < entries.length; i++) {
    for (let j = i; j >= 0; j--) {
      const [lower, upper] = [entries[i][j], entries[j][i]];
      const entry = Number.isNaN(lower) ? upper : lower;
      const place = { file, line: lines[i], column: labels[j] };
      if (!Number.isFinite(entry)) throw new InputError('the entry is missing. Write 0 if there is none.', place);
      if (i === j && entry < 0) throw new InputError(`the variance is ${entry}, but it cannot be negative.`, place);
      if (Math.abs(lower - upper) > SYMMETRY_TOLERANCE * Math.sqrt(entries[i][i] * entries[j][j])) {
        const mirror = lines[j] === undefined ? `row ${j + 1}` : `line ${lines[j]}`;
        throw new InputError(`the entry is ${lower} here and ${upper} in ${mirror}. Make them equal.`, place);
      }
      entries[i][j] = entry;
      entries[j][i] = entry;
    }
  }
}
