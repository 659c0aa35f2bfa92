import { extent } from '../numbers.js';
import { plain } from '../plain.js';
import { type Cell, filledColumns, type Section, type Table } from '../sections/section.js';

const INDENT = '  ';

function cellText(cell: Cell = ''): string {
  if (typeof cell === 'string') return plain(cell);
  return plain(cell.unit ? `${cell.quantity} [${cell.unit}]` : cell.quantity);
}

/** Columns on a terminal: a combining mark takes none. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(/\p{M}/gu, '')].length;
}

function tableLines(table: Table): string[] {
  const columns = filledColumns(table);
  const rows = table.header ? [table.header, ...table.rows] : table.rows;
  const texts = rows.map((row) => columns.map(({ index }) => cellText(row[index])));
  const widths = columns.map((_, i) => extent(texts.map((row) => widthOf(row[i])))[1]);
  const pad = (text: string, i: number): string => {
    const padding = ' '.repeat(widths[i] - widthOf(text));
    return columns[i].right ? padding + text : text + padding;
  };
  return texts.map((row) => row.map(pad).join('  ').trimEnd());
}

function sectionText({ title, lines = [], table }: Section): string {
  const body = [...lines.map(plain), ...(table ? tableLines(table) : [])];
  return [plain(title), ...body.map((line) => INDENT + line), ''].join('\n');
}

/** Sections as text for a terminal, ending with a newline. */
export function formatSections(sections: readonly Section[]): string {
  return sections.map(sectionText).join('\n');
}
