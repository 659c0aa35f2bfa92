import { atPlace, InputError } from '../../support/input-error.js';
import { counted, quote } from '../../support/wording.js';
import { choose } from '../formats/choice.js';
import type { Table } from '../formats/table.js';
import { LIMITS } from '../limits.js';
import type { ReadOptions } from '../types.js';
import { isMeasured, isPointField, isTextField } from '../vocabulary/fields.js';
import { columnName, interpretHeader } from '../vocabulary/headers.js';
import { guessNotation, holdsError, type Notation, splitErrors } from '../vocabulary/numbers.js';
import { findChannel, findFinalState, findObservable, squash } from '../vocabulary/spellings.js';
import { assignErrors, warnOfDoubtfulErrors } from './error-columns.js';
import { type FileWideContext, type FileWideValue, valueOfOption, valuesOfLines } from './file-wide.js';
import { type ColumnChoices, type Heading, nameColumns, type Purpose, withoutIdleCounts } from './headings.js';
import { translateQualifiers } from './qualifiers.js';
import { addFlags, type Description, describeFile, parseDecimalMark } from './remarks.js';
import { findSeries, type Series, slotFor, unitOf } from './series.js';
import { warnOfUnusedColumns, warnOfUnusedProse } from './unused.js';

/** All that is known of a table before its rows are read. */
export interface Layout extends LayoutRequest {
  readonly file: string;
  readonly table: Table;
  readonly description: Description;
  readonly headings: readonly Heading[];
  readonly notation: Notation;
  readonly fileWide: readonly FileWideValue[];
  readonly series: readonly Series[];
  /** Whether the table has several series, even if only one was chosen. */
  readonly isSideBySide: boolean;
  /** The indices of the value columns in which some cell holds its own error. */
  readonly errorsInCells: ReadonlySet<number>;
  readonly warnings: string[];
}

export interface LayoutRequest {
  readonly choices: ColumnChoices;
  readonly options: ReadOptions;
  readonly purpose: Purpose;
  /** Leaves the names that zpole 0.1 did not know without a meaning. */
  readonly asFormat1?: boolean;
  /** Follows the names of its sources, where a file joins the tables of several HEPData records. */
  readonly otherRecord?: string;
}

function numericCells({ rows }: Table, headings: readonly Heading[]): string[] {
  const numeric = headings.filter(({ column }) => column && !isTextField(column.field));
  return numeric.flatMap(({ index }) => rows.map(({ cells }) => cells[index] ?? ''));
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
  return inHeaders.every((own) => own !== undefined) && !inHeaders.includes('ee') ? inHeaders : [];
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
    else if (key === 'record') description.record = String(value);
    else return [[key, String(value).trim()]];
    return [];
  });
}

function findErrorsInCells({ rows }: Table, headings: readonly Heading[]): Set<number> {
  const values = headings.filter(({ column }) => column?.field === 'value').map(({ index }) => index);
  return new Set(values.filter((index) => rows.some(({ cells }) => holdsError(cells[index] ?? ''))));
}

/** Makes each further error in the cells `a ± b ± c` a source without a name, unless the header puts `sys` first. */
function addSourcesInCells({ rows }: Table, { slots }: Series, errorsInCells: ReadonlySet<number>): void {
  const value = slots.get('value');
  const { index = -1, label = '' } = value?.plain ?? {};
  if (!value || !errorsInCells.has(index) || /sys.*stat/i.test(label)) return;
  const parts = rows.reduce((most, { cells }) => Math.max(most, splitErrors(cells[index] ?? '').length), 1);
  if (parts > 1) value.plain = { ...value.plain, label, part: 0 };
  for (let part = 1, number = 1; part < parts; number++) {
    const slot = slotFor(slots, { field: 'sys', name: number > 1 ? `${number}` : undefined });
    if (!slot.plain && !slot.up && !slot.fileWide) slot.plain = { label, index, part: part++ };
  }
}

function describesPoint({ column }: Heading): boolean {
  return (
    !column ||
    isPointField(column.field) ||
    isMeasured(column.field) ||
    ['observable', 'channel', 'removed', 'other_beam'].includes(column.field)
  );
}

/** The series to read. HEPData's reaction may name an electron pair, as a header may. */
function seriesOf({ file, hepdata }: Table, found: readonly Series[], quantity: string | undefined): readonly Series[] {
  if (hepdata?.reaction && findFinalState(hepdata.reaction.text) === 'ee') {
    return found.map((series) => ({ ...series, named: { ...series.named, channel: series.named?.channel ?? 'ee' } }));
  }
  if (quantity === undefined) return found;
  return [
    choose(
      'quantity',
      found.map((series) => ({ name: series.label ?? '', series })),
      quantity,
      file,
    ).series,
  ];
}

/** Decides what each column and each `key: value` line of a table means. */
export function layOut(table: Table, request: LayoutRequest): Layout {
  const { choices, options, purpose } = request;
  const { file } = table;
  const description = describeFile(table.remarks, file);
  const given = atPlace({ file }, () => describeFromOptions(description, options.with));
  const fieldsOf = (keys: readonly string[]): string[] => keys.flatMap((key) => interpretHeader(key)?.field ?? []);
  const offered = fieldsOf(given.map(([key]) => key));
  const hasLuminosity =
    options.luminosities !== undefined ||
    [...offered, ...fieldsOf(description.statements.map(({ key }) => key))].includes('luminosity');
  const named = atPlace({ file }, () => nameColumns(table, choices, request.asFormat1));
  const headings = withoutIdleCounts(table.meanings ? named : assignErrors(named), purpose, hasLuminosity);
  checkCells(table.rows.length, headings.length, file);
  const found = atPlace({ file, line: table.header?.line }, () =>
    findSeries(purpose === 'points' ? headings.filter(describesPoint) : headings),
  );
  const series = seriesOf(table, found, options.quantity);
  const notation = description.decimal
    ? { decimal: description.decimal, groups: true }
    : guessNotation(numericCells(table, headings), table.delimiter === ';');
  const present = new Set(headings.flatMap(({ column }) => (column ? [columnName(column)] : [])));
  const context = { file, notation, present, warnings: (table.doubts ?? []).map((doubt) => `${file}: ${doubt}.`) };
  const statements = translateQualifiers(description.statements, table, new Set([...present, ...offered]), context);
  const values = valuesOfLines(statements, context);
  fillFromOptions(
    values,
    given.map(([key, text]) => valueOfOption(key, text, context)),
    { table, series },
    context,
  );
  checkCells(table.rows.length * found.length, headings.length / found.length + values.size, file);
  for (const { column, text } of values.values()) {
    const origin = { label: columnName(column), text, unit: unitOf(column), beam: column.beam };
    for (const { slots } of series) slotFor(slots, column).fileWide = origin;
  }
  const errorsInCells = findErrorsInCells(table, headings);
  for (const each of series) addSourcesInCells(table, each, errorsInCells);
  warnOfUnusedColumns(table, headings, context);
  if (purpose === 'measurements' && !table.meanings) warnOfDoubtfulErrors(table, headings, context);
  warnOfUnusedProse(table, series[0], context);
  return {
    ...request,
    file,
    table,
    description,
    headings,
    notation,
    fileWide: [...values.values()],
    series,
    isSideBySide: found.length > 1,
    errorsInCells,
    warnings: context.warnings,
  };
}
