import { atPlace, InputError } from '../../support/input-error.js';
import { counted, quote } from '../../support/wording.js';
import type { Table } from '../formats/table.js';
import { LIMITS } from '../limits.js';
import type { ReadOptions } from '../types.js';
import { isPointField, isTextField } from '../vocabulary/fields.js';
import { columnName } from '../vocabulary/headers.js';
import { guessNotation, type Notation } from '../vocabulary/numbers.js';
import { findChannel, findObservable, squash } from '../vocabulary/spellings.js';
import { assignErrors, warnOfDoubtfulError } from './error-columns.js';
import { type FileWideContext, type FileWideValue, valueOfOption, valuesOfLines } from './file-wide.js';
import { type ColumnChoices, type Heading, nameColumns } from './headings.js';
import { addFlags, type Description, describeFile, parseDecimalMark } from './remarks.js';
import { findSeries, type Series, slotFor, unitOf } from './series.js';
import { warnOfUnusedColumns, warnOfUnusedProse } from './unused.js';

/** All that is known of a table before its rows are read. */
export interface Layout {
  readonly file: string;
  readonly table: Table;
  readonly description: Description;
  readonly headings: readonly Heading[];
  readonly notation: Notation;
  readonly fileWide: readonly FileWideValue[];
  readonly series: readonly Series[];
  /** The indices of the value columns in which some cell holds its own error. */
  readonly errorsInCells: ReadonlySet<number>;
  readonly warnings: string[];
}

export interface LayoutRequest {
  readonly file: string;
  readonly choices: ColumnChoices;
  readonly given: ReadOptions['with'];
  /** For predictions, which need no errors. */
  readonly pointsOnly: boolean;
}

function* numericCells({ rows }: Table, headings: readonly Heading[]): Generator<string> {
  const numeric = headings.filter(({ column }) => column && !isTextField(column.field));
  for (const { cells } of rows) for (const { index } of numeric) yield cells[index] ?? '';
}

function checkCells(rows: number, columns: number, file: string): void {
  if (rows * columns <= LIMITS.cells) return;
  throw new InputError(`the table has more than the limit of ${counted(LIMITS.cells, 'cell')}. Split it.`, { file });
}

/** The text of a value in one spelling, to tell whether two agree. */
function essence(name: string, text: string): string {
  if (name === 'channel') return findChannel(text) ?? text;
  return name === 'observable' ? (findObservable(squash(text))?.observable ?? text) : text;
}

/** What the file itself has for a column: in its cells, in a line of its own, or in the value columns' headers. */
function ownValues(
  name: string,
  { rows }: Table,
  series: readonly Series[],
  line: FileWideValue | undefined,
): string[] {
  const { plain, up } = series[0].slots.get(name) ?? {};
  const index = (plain ?? up)?.index;
  if (index !== undefined) return [...new Set(rows.map(({ cells }) => cells[index] ?? ''))];
  const inHeaders = series.map(({ named }) =>
    name === 'channel' || name === 'observable' ? named?.[name] : undefined,
  );
  if (line) return [line.text];
  return inHeaders.every((own) => own !== undefined) ? inHeaders : [];
}

/** Adds the options' values for what the file leaves open, and says where the file overrules one. */
function fillFromOptions(
  values: Map<string, FileWideValue>,
  given: readonly FileWideValue[],
  { table, series }: Pick<Layout, 'table' | 'series'>,
  { file, warnings }: FileWideContext,
): void {
  for (const value of given) {
    const name = columnName(value.column);
    const own = ownValues(name, table, series, values.get(name));
    if (own.length === 0) values.set(name, value);
    else if (own.some((text) => essence(name, text) !== essence(name, value.text))) {
      const has = own.length === 1 && own[0] ? quote(own[0]) : 'its own';
      warnings.push(`${file}: the given ${name} ${quote(value.text)} is not used, since the file has ${has}.`);
    }
  }
}

/** Takes from the options what describes the file, and returns the rest, which fills columns. */
function describeFromOptions(description: Description, given: ReadOptions['with']): [string, string][] {
  return Object.entries(given ?? {}).flatMap(([key, value]): [string, string][] => {
    if (value === undefined) return [];
    if (key === 'flags') addFlags(description.flags, String(value));
    else if (key === 'decimal') description.decimal ??= parseDecimalMark(String(value));
    else return [[key, String(value).trim()]];
    return [];
  });
}

function findErrorsInCells({ rows }: Table, headings: readonly Heading[]): Set<number> {
  const values = headings.filter(({ column }) => column?.field === 'value').map(({ index }) => index);
  return new Set(values.filter((index) => rows.some(({ cells }) => /±|\+\/?-|\d\)|\\pm/.test(cells[index] ?? ''))));
}

function describesPoint({ column }: Heading): boolean {
  return !column || isPointField(column.field) || ['observable', 'channel', 'value'].includes(column.field);
}

/** Decides what each column and each `key: value` line of a table means. */
export function layOut(table: Table, { file, choices, given, pointsOnly }: LayoutRequest): Layout {
  const atHeader = { file, line: table.header?.line };
  const description = describeFile(table.remarks, file);
  const options = atPlace({ file }, () => describeFromOptions(description, given));
  const headings = atPlace({ file }, () => assignErrors(nameColumns(table, choices)));
  checkCells(table.rows.length, headings.length, file);
  const series = atPlace(atHeader, () => findSeries(pointsOnly ? headings.filter(describesPoint) : headings));
  const notation = description.decimal
    ? { decimal: description.decimal, groups: true }
    : guessNotation(numericCells(table, headings), table.delimiter === ';');
  const present = new Set(headings.flatMap(({ column }) => (column ? [columnName(column)] : [])));
  const context = { file, notation, present, warnings: [] };
  const values = valuesOfLines(description.statements, context);
  const offered = options.map(([key, text]) => valueOfOption(key, text, context));
  fillFromOptions(values, offered, { table, series }, context);
  checkCells(table.rows.length * series.length, headings.length / series.length + values.size, file);
  for (const { column, text } of values.values()) {
    for (const { slots } of series)
      slotFor(slots, column).fileWide = { label: columnName(column), text, unit: unitOf(column) };
  }
  warnOfUnusedColumns(table, headings, context);
  if (!pointsOnly) warnOfDoubtfulError(table, headings, context);
  warnOfUnusedProse(table, series[0], context);
  const [fileWide, errorsInCells] = [[...values.values()], findErrorsInCells(table, headings)];
  return { file, table, description, headings, notation, fileWide, series, errorsInCells, warnings: context.warnings };
}
