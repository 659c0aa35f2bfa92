import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

export type Row = Readonly<Record<string, string>>;

/** How far one kind of result may lie from the table, and how the distance is measured. */
export interface Tolerance {
  readonly limit: number;
  readonly relative?: boolean;
}

/** [kind of result, ours, the table's] for each number of a row; or the reason why the row is skipped. */
export type Comparisons = ReadonlyArray<readonly [string, number, number]> | string;

/** The comparison with one reference table. */
export interface Check {
  /** The file's path in reference/, without `.csv`. */
  readonly table: string;
  readonly tolerances: Readonly<Record<string, Tolerance>>;
  compare(row: Row): Comparisons | Promise<Comparisons>;
}

/** Absolute tolerances, by kind of result. */
export function limits(sizes: Readonly<Record<string, number>>): Check['tolerances'] {
  return Object.fromEntries(Object.entries(sizes).map(([kind, limit]) => [kind, { limit }]));
}

/** The rows of reference/TABLE.csv. */
export function readTable(table: string): Row[] {
  const text = readFileSync(new URL(`../../reference/${table}.csv`, import.meta.url), 'utf8');
  return Papa.parse<Row>(text, { header: true, comments: '#', skipEmptyLines: true }).data;
}

/** "ISPP=0;INTF=0" or "default". */
export function parseFlags(cell: string): Record<string, number> {
  const changes = cell === 'default' ? [] : cell.split(';').map((change) => change.split('='));
  return Object.fromEntries(changes.map(([name, value]) => [name, Number(value)]));
}
