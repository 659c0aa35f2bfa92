import { InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { counted, quote } from '../../support/wording.js';
import { filledWidth } from '../formats/cells.js';
import type { Table } from '../formats/table.js';
import { COLUMN_NAMES, type Column, columnName, interpretHeader, splitUnit } from '../vocabulary/headers.js';
import { squash } from '../vocabulary/spellings.js';

/** A column of a table, with its meaning if it has one. */
export interface Heading {
  readonly index: number;
  /** The header as written, or else the user's name for the column, or else its number. */
  readonly label: string;
  readonly column?: Column;
  /** Its meaning, or its having none, is the user's word rather than our guess. */
  readonly chosen?: boolean;
}

/** The `columns` option: each entry gives a meaning, or none, to the column with a number or a header. */
export interface ColumnChoices {
  /** Whether every column is named, in order. */
  readonly complete: boolean;
  readonly entries: readonly { readonly target: string; readonly name: string; readonly column?: Column }[];
}

const LEFT_OUT = /^(-|_|skip|ignore|)$/i;

/** The names in a list such as `sqrts,value [pb],error`. */
export function splitColumnList(option: string): string[] {
  return option.split(',').map((name) => name.trim());
}

function meaningOf(name: string): Column | undefined {
  const column = interpretHeader(name);
  if (column || LEFT_OUT.test(name)) return column;
  throw unknownName('column', name, [...COLUMN_NAMES, '-']);
}

function isTarget(target: string, header: string, index: number): boolean {
  if (/^\d+$/.test(target)) return Number(target) === index + 1;
  const spellings = [header, splitUnit(header).name];
  return target !== '' && spellings.some((spelling) => spelling.toLowerCase() === target.toLowerCase());
}

function headersOf({ header, rows }: Table): readonly string[] {
  return header?.cells ?? rows[0]?.cells.map(() => '') ?? [];
}

/** `HEADER=NAME`, or the other way round where only that makes sense. */
function parsePair(pair: string, tables: readonly Table[]): ColumnChoices['entries'][number] {
  const at = pair.lastIndexOf('=');
  const [left, right] = [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
  const exists = (target: string): boolean =>
    tables.some((table) => headersOf(table).some((header, i) => isTarget(target, header, i)));
  const reversed = exists(right) && interpretHeader(left) !== undefined;
  const forward = exists(left) && (!reversed || interpretHeader(right) !== undefined);
  if (forward && reversed && squash(left) !== squash(right)) {
    throw new InputError(`${quote(pair)} can be read either way. Give the column's number, as in 3=error.`);
  }
  if (!forward && !reversed) {
    const headers = tables.flatMap(headersOf).map((header, i) => header || String(i + 1));
    throw unknownName('header', interpretHeader(left) ? right : left, new Set(headers));
  }
  const [target, name] = forward ? [left, right] : [right, left];
  return { target, name, column: meaningOf(name) };
}

export function parseColumnChoices(option: string | undefined, tables: readonly Table[]): ColumnChoices {
  if (option === undefined) return { complete: false, entries: [] };
  const names = splitColumnList(option);
  if (!option.includes('=')) {
    return { complete: true, entries: names.map((name, i) => ({ target: `${i + 1}`, name, column: meaningOf(name) })) };
  }
  const stray = names.find((name) => !name.includes('='));
  if (stray === undefined) return { complete: false, entries: names.map((pair) => parsePair(pair, tables)) };
  throw new InputError(`${quote(stray)} lacks its "=". Name all the columns in order, or give each as HEADER=NAME.`);
}

function checkWidth(headers: readonly string[], table: Table, choices: ColumnChoices): void {
  const width = filledWidth(table.header?.cells ?? table.rows[0]?.cells ?? []);
  const named = choices.entries.length;
  if (!choices.complete || (named >= width && named <= headers.length)) return;
  throw new InputError(
    `--columns names ${counted(named, 'column')}, but the table has ${width}. Name them all, with - for one to leave out.`,
  );
}

/** Beside a cross section and without an angle, `dsigma` is its error. */
function rereadDsigma(headings: Heading[]): Heading[] {
  const holds = (field: string, observable?: string): boolean =>
    headings.some(({ column }) => column?.field === field && column.of?.observable === observable);
  if (!holds('value', 'sigma') || holds('cos_theta')) return headings;
  return headings.map((heading) => {
    const { column, chosen, label } = heading;
    if (chosen || column?.of?.observable !== 'dsigma' || /cos/i.test(label)) return heading;
    return { ...heading, column: { ...column, field: 'error', of: { ...column.of, observable: 'sigma' } } };
  });
}

/** A guess gives way to a column that the user chose, or that bears our own name for the same thing. */
function withoutRivals(headings: readonly Heading[]): Heading[] {
  const rank = ({ column, chosen, label }: Heading): number => {
    if (!column) return 0;
    const isOwnName = squash(splitUnit(label).name) === squash(column.field);
    return chosen ? 2 : Number(isOwnName && column.field !== 'value' && column.field !== 'error');
  };
  const key = ({ column }: Heading): string => (column ? `${columnName(column)} ${column.side}` : '');
  const best = new Map<string, number>();
  for (const heading of headings) best.set(key(heading), Math.max(rank(heading), best.get(key(heading)) ?? 0));
  return headings.map((heading) =>
    rank(heading) < (best.get(key(heading)) ?? 0) ? { ...heading, column: undefined } : heading,
  );
}

/** The meaning of each column of a table: from the user's choices, and otherwise from its header. */
export function nameColumns(table: Table, choices: ColumnChoices): Heading[] {
  const headers = headersOf(table);
  checkWidth(headers, table, choices);
  const headings = headers.map((header, index): Heading => {
    const choice = choices.complete
      ? choices.entries[index]
      : choices.entries.find(({ target }) => isTarget(target, header, index));
    const label = header || (choice?.column ? choice.name : `${index + 1}`);
    if (!choice) return { index, label, column: interpretHeader(table.spelledOut?.[index] ?? header) };
    const guessed = interpretHeader(header);
    const column = choice.column && {
      ...choice.column,
      unit: choice.column.unit ?? guessed?.unit ?? splitUnit(header).unit,
      of: choice.column.of ?? (guessed?.field === choice.column.field ? guessed.of : undefined),
    };
    return { index, label, column, chosen: true };
  });
  return withoutRivals(rereadDsigma(headings));
}
