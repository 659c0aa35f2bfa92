// Charts that are a table at the left, and marks for each of its rows at the right. Row i lies at y = i.
import type { Rich } from '../../symbols.js';
import type { Axis } from './axes.js';
import {
  abreast,
  type Block,
  horizontalRuler,
  inGroups,
  isNarrow,
  MARGIN,
  moved,
  OVERHANG,
  panel,
  type Ruler,
  stacked,
} from './canvas.js';
import { type Heading, heading } from './heading.js';
import { text, textWidth, wrap } from './lettering.js';
import { COLOURS } from './looks.js';
import { horizontal, type Mark, segments } from './marks.js';

/** Numbers beside the labels. A narrow chart sets them under each label. */
export interface Column {
  readonly title: Rich;
  readonly cells: readonly string[];
}

export interface RowPanel {
  readonly x: Axis;
  readonly marks: readonly Mark[];
  /** Lines above the frame. */
  readonly notes?: readonly Rich[];
}

export interface RowChart {
  readonly heading: Heading;
  readonly labels: readonly Rich[];
  readonly columns?: readonly Column[];
  readonly panels: readonly RowPanel[];
  /** How many panels stand side by side, unless the chart is narrow. Default: all. */
  readonly mostAbreast?: number;
}

const LABEL = { size: 14, lineHeight: 17, colour: COLOURS.black };
const ASIDE = { size: 12, lineHeight: 15, colour: '#444444' };
/** The height of a row of one line, which is also the unit of y around each row. */
const ROW_HEIGHT = 27;
const GUTTER = 16;
/** The room above the first row and below the last, which the ticks need. */
const PADDING = 6;
const WIDEST_LABEL = { usual: 300, narrow: 165 };
const LEAST_FRAME = { alone: 280, several: 170 };

type Line = typeof LABEL & { readonly label: Rich };

/** The lines of each row's first cell. */
function linesOf({ labels, columns = [] }: RowChart, narrow: boolean): Line[][] {
  const width = WIDEST_LABEL[narrow ? 'narrow' : 'usual'];
  const wrapped = (label: Rich, style: typeof LABEL): Line[] =>
    wrap(label, width, style.size).map((line) => ({ ...style, label: line }));
  const asides = (row: number): Line[] => {
    const lines: Rich[] = [];
    for (const { title, cells } of columns.filter((column) => column.cells[row])) {
      const own = [...title, ` ${cells[row].replaceAll(' ', '\u00a0')}`];
      const appended = [...(lines.at(-1) ?? []), ', ', ...own];
      if (lines.length > 0 && textWidth(appended, ASIDE.size) <= width) lines[lines.length - 1] = appended;
      else lines.push(own);
    }
    return lines.flatMap((line) => wrapped(line, ASIDE));
  };
  return labels.map((label, row) => [...wrapped(label, LABEL), ...(narrow ? asides(row) : [])]);
}

function heightOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { lineHeight }) => sum + lineHeight, 0);
}

/** Each row is as high as its label needs. */
function rowRuler(cells: readonly (readonly Line[])[]): Ruler {
  let bottom = PADDING;
  const centres = cells.map((lines) => {
    const height = heightOf(lines) + ROW_HEIGHT - LABEL.lineHeight;
    bottom += height;
    return bottom - height / 2;
  });
  const length = bottom + PADDING;
  const at = (y: number): number => {
    if (!Number.isFinite(y)) return y < 0 ? -2 : length + 2;
    return centres[Math.round(y)] + (y - Math.round(y)) * ROW_HEIGHT;
  };
  return { length, at, major: [], minor: [], numbers: [] };
}

/** The labels and the columns. The columns' titles stand above the block. */
function table(cells: readonly (readonly Line[])[], columns: readonly Column[], rows: Ruler): Block {
  const parts = cells.flatMap((lines, row) =>
    lines.map((line, i) =>
      text(line.label, MARGIN, rows.at(row) - heightOf(lines) / 2 + heightOf(lines.slice(0, i + 1)) - 3.5, line),
    ),
  );
  let right = MARGIN + Math.max(...cells.flat().map(({ label, size }) => textWidth(label, size)));
  for (const { title, cells: numbers } of columns) {
    right += GUTTER + Math.max(...[title, ...numbers.map((cell) => [cell])].map((cell) => textWidth(cell, LABEL.size)));
    const style = { anchor: 'end', size: LABEL.size } as const;
    parts.push(text(title, right, -2, { ...style, colour: ASIDE.colour }));
    parts.push(...numbers.map((cell, row) => text([cell], right, rows.at(row) + 5, style)));
  }
  return { svg: parts.join('\n'), width: Math.max(right + GUTTER - OVERHANG, 2), height: rows.length };
}

/** At least `width` wide: the table and the panels take what they need, unless the chart is narrow. */
export function drawRows(chart: RowChart, width: number): Block {
  const { labels, panels, mostAbreast = panels.length } = chart;
  const narrow = isNarrow(width);
  const columns = narrow ? [] : (chart.columns ?? []);
  const cells = linesOf(chart, narrow);
  const rows = rowRuler(cells);
  const left = table(cells, columns, rows);
  const count = narrow ? 1 : Math.min(mostAbreast, panels.length);
  const share = (width - left.width) / count - 2 * OVERHANG - 2;
  const frameWidth = narrow ? share : Math.max(share, LEAST_FRAME[count === 1 ? 'alone' : 'several']);
  const guides = segments(
    labels.map((_, row) => horizontal(row)),
    { colour: '#bbbbbb', dashes: '1 3', thickness: 1 },
  );
  const framed = ({ x, marks, notes = [] }: RowPanel): Block => {
    const block = panel(horizontalRuler(x, frameWidth), rows, [guides, ...marks], OVERHANG);
    const above = notes.map((note, i) =>
      text(note, OVERHANG + frameWidth / 2, -7 - (notes.length - 1 - i) * 18, { anchor: 'middle', size: LABEL.size }),
    );
    return { ...block, svg: [...above, block.svg].join('\n') };
  };
  const body = stacked(
    inGroups(panels, count).map((group, i) => {
      const above = Math.max(columns.length > 0 ? 14 : 0, ...group.map(({ notes = [] }) => notes.length * 19));
      const top = above + (i > 0 ? GUTTER : 0);
      const block = abreast([left, ...group.map(framed)]);
      return { ...block, svg: moved(block.svg, 0, top), height: block.height + top };
    }),
  );
  return stacked([heading(chart.heading, MARGIN, body.width - OVERHANG - 2), body]);
}
