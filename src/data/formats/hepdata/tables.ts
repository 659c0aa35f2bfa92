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

/** Every error belongs to its own dependent variable, whatever its label. */
function meaningsOf({ header, valueIndex }: Quantity): (Column | undefined)[] {
  const own = header.cells[valueIndex];
  const value = /^pol(\((c=|name=)?tau\))?$/i.test(splitUnit(own).name)
    ? interpretHeader('ptau')
    : interpretHeader(own);
  return header.cells.map((text, index) => {
    const [, label, sign] = ERROR_HEADER.exec(text) ?? [];
    if (index === valueIndex) return value && { ...value, weak: false };
    if (index < valueIndex || label === undefined) return interpretHeader(text);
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

/**
 * In the CSV, a label that a row has once stays `sys`, but the first of several becomes `sys_1`. The two are one
 * error, as they are in the YAML, so the second pair of columns is emptied into the first.
 */
function withFirstRepeatsJoined(quantity: Quantity): Quantity {
  const isNothing = (cell = ''): boolean => isBlank(cell) || Number(cell) === 0;
  const { header, rows } = quantity;
  const moves = header.cells.flatMap((text, from) => {
    const to = /_1 [+-]$/.test(text) ? header.cells.indexOf(text.replace(/_1(?= [+-]$)/, '')) : -1;
    return to >= 0 && rows.every(({ cells }) => isNothing(cells[from]) || isNothing(cells[to])) ? [[from, to]] : [];
  });
  if (moves.length === 0) return quantity;
  const join = ({ line, cells }: TableRow): TableRow => {
    const joined = [...cells];
    for (const [from, to] of moves) if (isNothing(cells[to])) joined[to] = cells[from] ?? '';
    return { line, cells: joined.filter((_, index) => !moves.some(([from]) => from === index)) };
  };
  return { ...quantity, header: join(header), rows: rows.map(join) };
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
  const tables = found.map((quantity) => toTable(withFirstRepeatsJoined(quantity), about));
  const at = tables.findIndex(({ meanings }, i) => meanings?.[found[i].valueIndex]?.field === 'sqrts');
  if (at < 0 || tables.length === 1 || tables.some(({ rows }) => rows.length !== tables[at].rows.length)) return tables;
  return tables.toSpliced(at, 1).map((table) => {
    // A nominal energy among the independent variables gives way to the measured one.
    const meanings = table.meanings?.map((column) => (column?.field === 'sqrts' ? undefined : column));
    return withColumnsOf({ ...table, meanings }, tables[at], found[at].valueIndex);
  });
}
