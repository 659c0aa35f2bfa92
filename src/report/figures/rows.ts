import type { Rich } from '../symbols.js';
import type { Axis } from './axes.js';
import { text, textWidth } from './lettering.js';

// Figures that are a table at the left, and a mark for each of its rows at the right.

const ROW_HEIGHT = 25;
const FONT = 14;
const GUTTER = 16;

export interface Column {
  readonly title?: string;
  readonly anchor: 'start' | 'end';
  readonly cells: readonly Rich[];
}

/** Row i lies at y = i, from the top. */
export function rowAxis(count: number): Axis {
  return { domain: [count - 0.3, -0.7], ticks: 'none' };
}

export function rowsHeight(count: number): number {
  return (count + 0.4) * ROW_HEIGHT;
}

function widthOf({ title = '', cells }: Column): number {
  return Math.max(...[[title], ...cells].map((cell) => textWidth(cell, FONT))) + GUTTER;
}

/** Where a frame can start, to the right of these columns. */
export function columnsWidth(columns: readonly Column[]): number {
  return columns.reduce((sum, column) => sum + widthOf(column), GUTTER);
}

/** The columns, level with the rows of a frame that starts at `top`. */
export function drawColumns(columns: readonly Column[], top: number): string[] {
  return columns.flatMap((column, i) => {
    const { title, anchor, cells } = column;
    const x = columnsWidth(columns.slice(0, i)) + (anchor === 'end' ? widthOf(column) - GUTTER : 0);
    const lines = cells.map((cell, row) => text(cell, x, top + (row + 0.7) * ROW_HEIGHT + 5, { anchor, size: FONT }));
    return title ? [text([title], x, top - 4, { anchor, size: FONT, colour: '#555' }), ...lines] : lines;
  });
}
