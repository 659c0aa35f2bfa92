import type { FitResult } from '../../../fit/results/types.js';
import { fixed, significant } from '../../numbers.js';
import { CHI2, type Rich } from '../../symbols.js';
import { type Block, drawMarks, MARGIN, moved } from './canvas.js';
import { FONT_SIZE, text, textWidth, wrap } from './lettering.js';
import { COLOURS, type Look } from './looks.js';
import { dots, horizontal, rectangle, segments } from './marks.js';

export interface LegendEntry {
  readonly label: Rich;
  readonly look: Look;
}

export interface Heading {
  readonly title: Rich;
  /** At the right, or below the title if there is no room. */
  readonly remark?: Rich;
  readonly legend?: readonly LegendEntry[];
  /** False marks the figure, so that it cannot pass for a result. */
  readonly valid?: boolean;
}

const TITLE_FONT = 17;
const LEGEND = { font: 14, swatch: 26, indent: 32, gap: 18 };
const LINE_HEIGHT = 22;

export function chi2Remark({ chi2, ndf }: Pick<FitResult, 'chi2' | 'ndf'>): Rich {
  return [CHI2, `/ndf = ${chi2 < 1e6 ? fixed(chi2, 1) : significant(chi2, 3)}/${ndf}`];
}

function swatch(look: Look): string {
  const marks = [
    ...(look.fill ? [rectangle([0, LEGEND.swatch], [-6, 6], look)] : []),
    ...(look.dashes && !look.fill ? [segments([horizontal(0, [0, LEGEND.swatch])], look)] : []),
    ...(look.symbol ? [dots([[LEGEND.swatch / 2, 0]], look)] : []),
  ];
  return drawMarks(marks, { x: (at) => at, y: (at) => at });
}

/** The title and the legend, to stand above a frame, where they can hide no data. They run from `left` to `right`. */
export function heading(
  { title, remark = [], legend = [], valid = true }: Heading,
  left: number,
  right: number,
): Block {
  const parts: string[] = [];
  let y = 4;
  const write = (label: Rich, x: number, size: number, colour?: string): void => {
    for (const line of wrap(label, right - x, size)) {
      y += LINE_HEIGHT;
      parts.push(text(line, x, y, { size, colour }));
    }
  };
  write(title, left, TITLE_FONT);
  const [verdict, colour] = valid ? [remark, COLOURS.black] : [['NOT VALID'], COLOURS.vermilion];
  if (verdict.some(Boolean)) {
    const isBeside = textWidth(title, TITLE_FONT) + 20 + textWidth(verdict) <= right - left;
    if (isBeside) parts.push(text(verdict, right, y, { anchor: 'end', colour }));
    else write(verdict, left, FONT_SIZE, colour);
  }
  let x = Infinity;
  for (const { label, look } of legend) {
    const length = LEGEND.indent + textWidth(label, LEGEND.font);
    if (x + length > right) x = left;
    else y -= LINE_HEIGHT;
    parts.push(moved(swatch(look), x, y + LINE_HEIGHT - 5));
    write(label, x + LEGEND.indent, LEGEND.font);
    x += length + LEGEND.gap;
  }
  return { svg: parts.join('\n'), width: right + MARGIN, height: y + 13 };
}
