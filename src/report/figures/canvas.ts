import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { escapeMarkup } from '../plain.js';
import { type Axis, type Ticks, ticksOf } from './axes.js';
import { FONT_SIZE, px, text, textWidth } from './lettering.js';

/** Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness. */
export const COLOURS = {
  black: '#000000',
  blue: '#0072b2',
  vermilion: '#d55e00',
  green: '#009e73',
  purple: '#cc79a7',
  orange: '#e69f00',
  sky: '#56b4e9',
  /** Tints for bands, told apart by lightness. */
  paleBlue: '#d4e9f7',
  midBlue: '#94c8ea',
  grey: '#666666',
};

/** A rectangle of a figure, in pixels from its top left corner. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A figure of one column: the widths left of its frame, of the frame, and right of it. */
export const PAGE = { left: 84, inner: 532, right: 24 };
/** What the numbers and the label of a horizontal axis need below the frame. */
export const AXIS_ROOM = 58;

/** How far a number on the horizontal axis may reach beyond the frame. One that would reach further is left out. */
export const OVERHANG = 20;

const TICK_FONT = 14;

/** Marks as SVG elements, with the origin at the top left corner of `box`. Text is not Plot's: it has no indices. */
export function drawMarks(box: Pick<Box, 'width' | 'height'>, x: Axis, y: Axis, marks: Plot.Markish[]): string {
  const scale = ({ domain, log }: Axis): Plot.ScaleOptions => ({ domain, type: log ? 'log' : 'linear', axis: null });
  const { document } = parseHTML('<html></html>');
  const { width, height } = box;
  const plot = Plot.plot({ document, width, height, margin: 0, x: scale(x), y: scale(y), marks });
  return [...plot.children]
    .filter((element) => element.localName !== 'style')
    .map((element) => element.outerHTML.replace(/ aria-(label|hidden)="[^"]*"/g, ''))
    .join('\n')
    .replace(/-?\d+\.\d{3,}(e-\d+)?/g, (number) => px(Number(number)));
}

function widestTick({ major, format }: Ticks): number {
  return Math.max(0, ...major.map((x) => textWidth([format(x)], TICK_FONT)));
}

/** As many ticks as leave a gap between their numbers. */
function horizontalTicks(axis: Axis, width: number): Ticks {
  const choices = [10, 8, 6, 5, 4, 3]
    .filter((most) => most <= Math.max(5, width / 50))
    .map((most) => ticksOf(axis, most));
  return choices.find((ticks) => ticks.major.length * (widestTick(ticks) + 10) <= width) ?? ticksOf(axis, 2);
}

/** Where a value lies along an axis, from 0 to 1. */
function fractionOf({ domain, log }: Axis, value: number): number {
  const [at, low, high] = [value, ...domain].map((x) => (log ? Math.log(x) : x));
  return (at - low) / (high - low);
}

/** A frame with ticks that point inwards from all four sides. */
function frame({ left, top, width, height }: Box, xs: readonly number[][], ys: readonly number[][]): string {
  const [right, bottom] = [left + width, top + height].map(px);
  const strokes = [8, 4].flatMap((size, i) => [
    ...xs[i].map((x) => `M${px(x)},${px(top)}v${size}M${px(x)},${bottom}v-${size}`),
    ...ys[i].map((y) => `M${px(left)},${px(y)}h${size}M${right},${px(y)}h-${size}`),
  ]);
  return `<path fill="none" stroke="#000" d="M${px(left)},${px(top)}H${right}V${bottom}H${px(left)}Z${strokes.join('')}"/>`;
}

function axes(box: Box, x: Axis, y: Axis): string[] {
  const { left, top, width, height } = box;
  const [xTicks, yTicks] = [horizontalTicks(x, width), ticksOf(y, Math.max(5, Math.floor(height / 40)))];
  const xAt = (value: number): number => left + width * fractionOf(x, value);
  const yAt = (value: number): number => top + height * (1 - fractionOf(y, value));
  const places = (axis: Axis, { major, minor }: Ticks, at: (value: number) => number): number[][] =>
    [major, minor].map((values) => (axis.ticks === 'none' ? [] : values.map(at)));
  const [size, bottom] = [TICK_FONT, top + height];
  const hasRoom = (value: number): boolean =>
    Math.abs(xAt(value) - left - width / 2) + textWidth([xTicks.format(value)], size) / 2 <= width / 2 + OVERHANG;
  const labelAt = left - Math.max(52, widestTick(yTicks) + 20);
  return [
    frame(box, places(x, xTicks, xAt), places(y, yTicks, yAt)),
    ...(x.ticks ? [] : xTicks.major.filter(hasRoom)).map((v) =>
      text([xTicks.format(v)], xAt(v), bottom + 19, { anchor: 'middle', size }),
    ),
    ...(y.ticks ? [] : yTicks.major).map((v) =>
      text([yTicks.format(v)], left - 7, yAt(v) + 5, { anchor: 'end', size }),
    ),
    x.label ? text(x.label, left + width / 2, bottom + 44, { anchor: 'middle', size: FONT_SIZE + 2 }) : '',
    y.label ? text(y.label, labelAt, top + height / 2, { anchor: 'middle', size: FONT_SIZE + 2, upwards: true }) : '',
  ];
}

/** What the numbers and the label of a vertical axis need left of the frame. */
export function leftRoom(y: Axis): number {
  return Math.max(PAGE.left, widestTick(ticksOf(y, 10)) + 44);
}

/** Marks, cut off at the edge of `box`, inside a frame with axes. */
export function panel(box: Box, x: Axis, y: Axis, marks: Plot.Markish[]): string {
  const { left, top, width, height } = box;
  const place = `x="${px(left)}" y="${px(top)}" width="${px(width)}" height="${px(height)}"`;
  return [
    `<svg ${place} overflow="hidden" aria-hidden="true">`,
    drawMarks(box, x, y, marks),
    '</svg>',
    ...axes(box, x, y).filter(Boolean),
  ].join('\n');
}

/** A standalone SVG document. */
export function svgDocument(title: string, width: number, height: number, parts: readonly string[]): string {
  const [w, h] = [width, height].map(Math.ceil);
  const font = `font-family="Helvetica, Arial, 'Liberation Sans', sans-serif"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}" ${font} role="img">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect width="${w}" height="${h}" fill="#fff"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
