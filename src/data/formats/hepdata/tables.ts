// What HEPData's formats share: the conventions for labels and qualifiers, applied to one dependent variable each.
import { errorLabelled } from '../../vocabulary/error-labels.js';
import type { Column } from '../../vocabulary/fields.js';
import { interpretHeader, splitUnit } from '../../vocabulary/headers.js';
import { isBlank } from '../../vocabulary/numbers.js';
import type { Remark, Table, TableRow } from '../table.js';

export interface Qualifier {
  readonly line?: number;
  readonly name: string;
  readonly value: string;
}

/** A dependent variable: its rows hold the independent variables, its value, and then a pair of cells for each error. */
export interface Quantity extends Pick<Table, 'format' | 'file' | 'delimiter' | 'rows' | 'remarks'> {
  readonly header: TableRow;
  readonly valueIndex: number;
  readonly qualifiers: readonly Qualifier[];
}

/** What a record says of one of its tables. */
export interface About {
  readonly name?: string;
  readonly description?: string;
  readonly doi?: string;
  readonly reactions?: readonly string[];
  /** Stands for the record where there is no DOI. */
  readonly record?: string;
}

export const ERROR_HEADER = /^(.{1,200}) ([+-])$/;

function isReaction({ name }: Qualifier): boolean {
  return interpretHeader(name)?.field === 'channel';
}

/** What the columns mean. Every error belongs to its own dependent variable, whatever its label. */
function meaningsOf({ header, valueIndex }: Quantity): (Column | undefined)[] {
  const own = header.cells[valueIndex];
  const value = /^pol(\((c=|name=)?tau\))?$/i.test(splitUnit(own).name)
    ? interpretHeader('ptau')
    : interpretHeader(own);
  return header.cells.map((text, index) => {
    const [, label, sign] = ERROR_HEADER.exec(text) ?? [];
    if (index === valueIndex) return value && { ...value, weak: false };
    if (label === undefined) return interpretHeader(text);
    const { name, unit } = splitUnit(label);
    const error: Column = { ...errorLabelled(name), unit, side: sign === '+' ? 'up' : 'down' };
    if (value?.field !== 'sqrts') return error;
    const ofEnergy = { ...error, unit: unit ?? value.unit };
    if (error.field === 'sys') return { ...ofEnergy, field: 'esys' };
    return error.total || error.name === undefined
      ? { ...ofEnergy, field: 'sqrts_error', name: undefined, total: false }
      : undefined;
  });
}

/** What two headers share if they may be the same error. */
function identityOf(header: string): string | undefined {
  const [, label, sign] = ERROR_HEADER.exec(header) ?? [];
  if (label === undefined) return undefined;
  const first = label.replace(/_1$/, '');
  const { field, name } = errorLabelled(first);
  return field === 'error' && name === undefined ? sign : `${first} ${sign}`;
}

/**
 * Joins the columns of one error that has different labels in different rows. Some rows may say `stat` and others
 * nothing; and in the CSV, a label that a row has once stays `sys`, but the first of several becomes `sys_1`.
 */
function withTwinsJoined(quantity: Quantity): Quantity {
  const isNothing = (cell = ''): boolean => isBlank(cell) || Number(cell) === 0;
  const { header, rows, valueIndex } = quantity;
  const identities = header.cells.map(identityOf);
  const twinOf = (index: number): number => identities.indexOf(identities[index]);
  const isEmpty = (cells: readonly string[], at: number): boolean => isNothing(cells[at]) && isNothing(cells[at + 1]);
  const isPair = (at: number): boolean =>
    at > valueIndex && header.cells[at].replace(/\+$/, '-') === header.cells[at + 1];
  const from = header.cells.findIndex((text, at) => {
    const to = twinOf(at);
    // A header that is simply repeated stands for another source.
    if (!identities[at] || !isPair(at) || !isPair(to) || text === header.cells[to]) return false;
    return rows.every(({ cells }) => isEmpty(cells, at) || isEmpty(cells, to));
  });
  if (from < 0) return quantity;
  const to = twinOf(from);
  const join = ({ line, cells }: TableRow): TableRow => {
    const moved = isEmpty(cells, from) ? cells : cells.toSpliced(to, 2, cells[from], cells[from + 1] ?? '');
    return { line, cells: moved.toSpliced(from, 2) };
  };
  const names = { ...header, cells: header.cells.toSpliced(from, 2) };
  return withTwinsJoined({ ...quantity, header: names, rows: rows.map(join) });
}

function toTable(quantity: Quantity, about: About): Table {
  const { format, file, delimiter, header, rows, valueIndex, qualifiers } = quantity;
  const own = qualifiers.find(isReaction);
  // The table's keyword names the channel only where the quantity has no reaction of its own.
  const keyword = about.reactions?.length === 1 ? { text: about.reactions[0] } : undefined;
  const remarks: Remark[] = [
    ...(about.doi ? [{ text: `source: HEPData, doi:${about.doi}` }] : []),
    ...[about.name, about.description].flatMap((note) =>
      note ? [{ text: `note: ${note.replace(/\s+/g, ' ')}` }] : [],
    ),
    ...quantity.remarks,
    ...qualifiers
      .filter((qualifier) => qualifier !== own)
      .map(({ line, name, value }) => ({ line, text: `${name}: ${value}`, qualifier: true })),
  ];
  const hepdata = {
    quantity: [header.cells[valueIndex], ...qualifiers.map(({ name, value }) => `${name}: ${value}`)].join(', '),
    record: /hepdata\.\d+/.exec(about.doi ?? '')?.[0] ?? about.doi?.replace(/\/t\d+$/, '') ?? about.record ?? '',
    reaction: own ? { line: own.line, text: own.value } : keyword,
  };
  return { format, file, delimiter, header, meanings: meaningsOf(quantity), rows, remarks, hepdata };
}

/** `table` with the columns of `source` from `from` on added, row by row. */
function withColumnsOf(table: Table, source: Table, from: number): Table {
  const { header, meanings = [] } = table as Table & { header: TableRow };
  const widen = ({ line, cells }: TableRow, other: TableRow): TableRow => ({
    line,
    cells: [
      ...Array.from(header.cells, (_, i) => cells[i] ?? ''),
      ...other.cells.slice(from),
      ...cells.slice(header.cells.length),
    ],
  });
  return {
    ...table,
    header: widen(header, source.header as TableRow),
    meanings: [...meanings, ...(source.meanings ?? []).slice(from)],
    rows: table.rows.map((row, i) => widen(row, source.rows[i])),
  };
}

/** The quantities of one of HEPData's tables. Where √s is one of them, it gives its columns to the others. */
export function toTables(found: readonly Quantity[], about: About): Table[] {
  const tables = found.map((quantity) => toTable(withTwinsJoined(quantity), about));
  const at = tables.findIndex(({ meanings }, i) => meanings?.[found[i].valueIndex]?.field === 'sqrts');
  if (at < 0 || tables.length === 1 || tables.some(({ rows }) => rows.length !== tables[at].rows.length)) return tables;
  return tables.toSpliced(at, 1).map((table) => {
    // A nominal energy among the independent variables gives way to the measured one.
    const meanings = table.meanings?.map((column) => (column?.field === 'sqrts' ? undefined : column));
    return withColumnsOf({ ...table, meanings }, tables[at], found[at].valueIndex);
  });
}
