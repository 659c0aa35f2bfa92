import * as Plot from '@observablehq/plot';
import type { FitResult } from '../../fit/results/types.js';
import { fixed, significant } from '../numbers.js';
import { CHI2, type Rich } from '../symbols.js';
import { COLOURS, drawMarks } from './canvas.js';
import { px, text, textWidth } from './lettering.js';

/** How a series looks. Colour is never all that tells two apart. */
export interface Look {
  readonly colour: string;
  readonly symbol?: Plot.SymbolName;
  /** A line with these dashes; `none` is solid. */
  readonly dashes?: string;
  /** An area of this colour. */
  readonly fill?: string;
}

export interface LegendEntry {
  readonly label: Rich;
  readonly look: Look;
}

const { black, blue, vermilion, green, purple, orange, sky } = COLOURS;
export const SERIES: readonly Required<Omit<Look, 'fill'>>[] = [
  { colour: blue, symbol: 'circle', dashes: 'none' },
  { colour: vermilion, symbol: 'square', dashes: '7 3' },
  { colour: green, symbol: 'triangle', dashes: '2 3' },
  { colour: purple, symbol: 'diamond', dashes: '9 3 2 3' },
  { colour: black, symbol: 'star', dashes: '4 4' },
  { colour: orange, symbol: 'cross', dashes: '13 4' },
  { colour: sky, symbol: 'wye', dashes: '9 3 2 3 2 3' },
];

export function lineStyle({ colour, dashes }: Look): Plot.MarkOptions {
  return { stroke: colour, strokeDasharray: dashes, strokeWidth: 1.8, strokeLinecap: 'butt' };
}

export function dotStyle({ colour, symbol }: Look): Plot.DotOptions {
  return { fill: colour, symbol, r: 3.2 };
}

const SWATCH = { width: 26, height: 12 };
const LEGEND = { font: 13, lineHeight: 22 };

function swatch(look: Look): string {
  const unit = { domain: [-1, 1] } as const;
  return drawMarks(SWATCH, unit, unit, [
    look.fill ? Plot.frame({ fill: look.fill, stroke: look.colour }) : null,
    look.dashes ? Plot.ruleY([0], lineStyle(look)) : null,
    look.symbol ? Plot.dot([[0, 0]], dotStyle(look)) : null,
  ]);
}

export interface Heading {
  readonly title: Rich;
  /** At the right. */
  readonly remark?: Rich;
  readonly legend?: readonly LegendEntry[];
  /** False marks the figure, so that it cannot pass for a result. */
  readonly valid?: boolean;
}

export function chi2Remark({ chi2, ndf }: FitResult): Rich {
  return [CHI2, `/ndf = ${chi2 < 1e6 ? fixed(chi2, 1) : significant(chi2, 3)}/${ndf}`];
}

/** The title and the legend, above the frame where they can hide no data. The frame may start at `bottom`. */
export function heading(content: Heading, left: number, width: number, top = 0): { svg: string; bottom: number } {
  const { title, remark = [], legend = [], valid = true } = content;
  const verdict = valid ? { label: remark, colour: black } : { label: ['NOT VALID'], colour: vermilion };
  let [x, y] = [Number.POSITIVE_INFINITY, top + 26];
  const parts = [
    text(title, left, y, { size: 17 }),
    verdict.label.length > 0 ? text(verdict.label, left + width, y, { anchor: 'end', colour: verdict.colour }) : '',
  ];
  for (const { label, look } of legend) {
    const length = SWATCH.width + 6 + textWidth(label, LEGEND.font);
    if (x + length > left + width) [x, y] = [left, y + LEGEND.lineHeight];
    parts.push(`<g transform="translate(${px(x)},${y - 10})">${swatch(look)}</g>`);
    parts.push(text(label, x + SWATCH.width + 6, y, { size: LEGEND.font }));
    x += length + 18;
  }
  return { svg: parts.filter(Boolean).join('\n'), bottom: y + 12 };
}
