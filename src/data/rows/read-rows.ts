import { InputError } from '../../support/input-error.js';
import { counted, describeLines } from '../../support/wording.js';
import type { TableRow } from '../formats/table.js';
import { filledWidth } from '../formats/text/cells.js';
import type { Layout } from '../layout/layout.js';
import type { BadRow } from '../types.js';
import { RowError, RowView, SeriesView } from './row.js';

export interface RowsRead<Item> {
  readonly items: Item[];
  readonly badRows: BadRow[];
  readonly warnings: string[];
  readonly sourceScopes: Map<string, string>;
}

/** Makes something of a row; undefined where the row has nothing for this series. */
type RowReader<Item> = (view: RowView) => Item | undefined;

const ROWS_IN_DETAIL = 20;
const ROWS_IN_A_WARNING = 30;

/** A row of the wrong length may have its cells under the wrong headers. */
function checkLength({ cells }: TableRow, view: RowView): void {
  const { table, headings } = view.layout;
  const mismatch = (found: number): string =>
    `the row has ${counted(found, 'cell')} for ${counted(headings.length, 'column')}.`;
  if (filledWidth(cells) > headings.length) {
    const advice =
      table.delimiter === ',' ? 'Put decimal commas and other commas' : 'Put a cell with a separator in it';
    throw new RowError(`${mismatch(filledWidth(cells))} ${advice} in quotes.`);
  }
  if (cells.length >= headings.length || table.delimiter === undefined) return;
  if (table.delimiter === ' ') throw new RowError(`${mismatch(cells.length)} Write - for an empty cell.`);
  view.notices.push('rows with fewer cells than the header are taken to lack the last ones');
}

/** Reads every row of every series. What is wrong with single rows is collected, not thrown. */
export function readRows<Item>(layouts: readonly Layout[], read: RowReader<Item>): RowsRead<Item> {
  const items: Item[] = [];
  const badRows = new Map<string, BadRow>();
  const notices = new Map<string, Set<number>>();
  const sourceScopes = new Map<string, string>();
  for (const layout of layouts) {
    for (const series of layout.series) {
      const ofSeries = new SeriesView(series);
      for (const row of layout.table.rows) {
        const { line } = row;
        const view = new RowView(layout, ofSeries, line, row.cells);
        try {
          checkLength(row, view);
          const item = read(view);
          if (item !== undefined) items.push(item);
          for (const [name, record] of view.scopes) sourceScopes.set(name, record);
          for (const notice of view.notices) notices.set(notice, (notices.get(notice) ?? new Set()).add(line));
        } catch (error) {
          if (!(error instanceof RowError)) throw error;
          const { column, message: reason } = error;
          badRows.set(`${line} ${column}`, column === undefined ? { line, reason } : { line, column, reason });
        }
      }
    }
  }
  const noticed = [...notices].map(([notice, lines]) => {
    const listed = describeLines([...lines].sort((a, b) => a - b).slice(0, ROWS_IN_A_WARNING));
    return `${layouts[0].file}: ${notice} (${listed}${lines.size > ROWS_IN_A_WARNING ? ' …' : ''}).`;
  });
  const warnings = [...new Set(layouts.flatMap((layout) => layout.warnings)), ...noticed];
  return { items, badRows: [...badRows.values()].sort((a, b) => a.line - b.line), warnings, sourceScopes };
}

export function describeBadRow({ line, column, reason }: BadRow, file?: string): string {
  return new InputError(reason, { file, line, column }).message;
}

/** The first bad rows with their reasons, and the numbers of all the others. */
export function listBadRows(badRows: readonly BadRow[]): string[] {
  const others = badRows.slice(ROWS_IN_DETAIL).map(({ line }) => line);
  const detailed = badRows.slice(0, ROWS_IN_DETAIL).map((row) => describeBadRow(row));
  return others.length > 0 ? [...detailed, `and ${describeLines(others)}`] : detailed;
}

/** The error that stops a run. It mentions skipping only if something would be left. */
export function badRowsError(badRows: readonly BadRow[], file: string, maySkip: boolean): InputError {
  const skip = maySkip ? ` --skip-bad-rows leaves ${badRows.length === 1 ? 'the row' : 'them'} out.` : '';
  if (badRows.length === 1) return new InputError(`${describeBadRow(badRows[0], file)}${skip}`);
  const heading = `${counted(badRows.length, 'row')} cannot be read.${skip}`;
  return new InputError([heading, ...listBadRows(badRows)].join('\n  '), { file });
}
