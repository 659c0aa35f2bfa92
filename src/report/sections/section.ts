/** Text, or the name of a quantity, which a page sets as its symbol. */
export type Cell = string | { readonly quantity: string; readonly unit?: string };

export interface Table {
  readonly header?: readonly Cell[];
  /** `l` or `r` for each column; the last letter holds for all further columns. */
  readonly align: string;
  readonly rows: readonly (readonly Cell[])[];
}

/** One part of a result, rounded and worded once for both the terminal and the HTML page. */
export interface Section {
  readonly title: string;
  readonly lines?: readonly string[];
  readonly table?: Table;
}

/** The section of this table, or none if it has no rows. */
export function tableSection(title: string, table: Table): Section[] {
  return table.rows.length > 0 ? [{ title, table }] : [];
}

/** The section of these lines, or none if there are none. */
export function listSection(title: string, lines: readonly string[]): Section[] {
  return lines.length > 0 ? [{ title, lines }] : [];
}

/** The columns that have something in them. */
export function filledColumns({ header = [], align, rows }: Table): { index: number; right: boolean }[] {
  const count = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  return Array.from({ length: count }, (_, index) => ({ index, right: (align[index] ?? align.at(-1)) === 'r' })).filter(
    ({ index }) => rows.some((row) => row[index]),
  );
}
