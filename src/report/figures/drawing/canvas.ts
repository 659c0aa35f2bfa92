// Frames with axes, and the blocks that a figure is put together from.
import { escapeMarkup } from '../../plain.js';
import { type Axis, fractionOf, type Ticks, ticksOf } from './axes.js';
import { FONT_SIZE, fitted, px, text, textWidth } from './lettering.js';
import type { Mark, Scales } from './marks.js';

/** The usual width of a figure, and that for a phone, in pixels. */
export const WIDTHS = { usual: 640, narrow: 380 };
/** The blank at a figure's left and right edges. */
export const MARGIN = 10;
/** How far a number on the horizontal axis may reach beyond the frame. One that would reach further is left out. */
export const OVERHANG = 22;

const TICK_FONT = 14;
const LABEL_FONT = FONT_SIZE + 2;
/** The least blank between two numbers of the horizontal axis. */
const TICK_GAP = 14;

export function isNarrow(width: number): boolean {
  return width < 500;
}

/** SVG elements, drawn from the origin, with the room that they take. */
export interface Block {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export function moved(svg: string, x: number, y: number): string {
  return x === 0 && y === 0 ? svg : `<g transform="translate(${px(x)},${px(y)})">\n${svg}\n</g>`;
}

function joined(blocks: readonly Block[], along: 'width' | 'height'): Block {
  const across = along === 'width' ? 'height' : 'width';
  const size = { width: 0, height: 0 };
  const parts = blocks.map((block) => {
    const svg = along === 'width' ? moved(block.svg, size.width, 0) : moved(block.svg, 0, size.height);
    size[along] += block[along];
    size[across] = Math.max(size[across], block[across]);
    return svg;
  });
  return { svg: parts.join('\n'), ...size };
}

export function stacked(blocks: readonly Block[]): Block {
  return joined(blocks, 'height');
}

export function abreast(blocks: readonly Block[]): Block {
  return joined(blocks, 'width');
}

/** The items in groups of `size`, the last perhaps smaller. */
export function inGroups<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** An axis laid out: its ticks and their numbers in pixels from the frame's left or top edge. */
export interface Ruler {
  readonly length: number;
  readonly major: readonly number[];
  readonly minor: readonly number[];
  readonly numbers: readonly { readonly at: number; readonly text: string; readonly width: number }[];
  readonly label?: Axis['label'];
  at(value: number): number;
}

function ruler(axis: Axis, length: number, upwards: boolean, { major, minor, format }: Ticks): Ruler {
  const at = (value: number): number => {
    const fraction = fractionOf(axis, value);
    // Viewers choke on huge coordinates. An infinite one needs only to be out of sight.
    const reach = Number.isFinite(fraction) ? 100 : 0.02;
    const held = Math.min(Math.max(fraction, -reach), 1 + reach);
    return length * (upwards ? 1 - held : held);
  };
  const numbers = major.map((value) => {
    const written = format(value);
    return { at: at(value), text: written, width: textWidth([written], TICK_FONT) };
  });
  return { length, at, major: major.map(at), minor: minor.map(at), numbers, label: axis.label };
}

export function verticalRuler(axis: Axis, height: number): Ruler {
  return ruler(axis, height, true, ticksOf(axis, Math.max(4, Math.floor(height / 36))));
}

/** Numbers every tick, or every second, third … one: as many as leave gaps between them. */
function spacedOut(all: Ruler): Ruler & { readonly step: number } {
  const middle = all.length / 2;
  const inside = all.numbers.filter(({ at, width }) => Math.abs(at - middle) + width / 2 <= middle + OVERHANG);
  const fitsEvery = (step: number): boolean =>
    inside.slice(step).every(({ at, width }, i) => at - inside[i].at >= (width + inside[i].width) / 2 + TICK_GAP);
  let step = 1;
  while (!fitsEvery(step)) step++;
  return { ...all, step, numbers: inside.filter((_, i) => i % step === 0) };
}

/** With the finest ticks that can all be numbered; failing that, the coarsest that show two numbers. */
export function horizontalRuler(axis: Axis, width: number): Ruler {
  let fallback: Ruler | undefined;
  for (const most of [10, 8, 6, 5, 4, 3].filter((count) => count <= Math.max(6, width / 50))) {
    const attempt = spacedOut(ruler(axis, width, false, ticksOf(axis, most)));
    if (attempt.step === 1 && attempt.numbers.length >= 3) return attempt;
    if (attempt.numbers.length >= 2 || !fallback) fallback = attempt;
  }
  return fallback as Ruler;
}

/** What the numbers and the label of a vertical ruler need left of the frame. */
export function leftRoom({ numbers, label }: Ruler): number {
  return Math.max(0, ...numbers.map(({ width }) => width)) + 7 + (label ? 38 : 0);
}

/** With ticks that point inwards from all four sides. */
function frame(x: Ruler, y: Ruler): string {
  const [right, bottom] = [x.length, y.length].map(px);
  const strokes = (['major', 'minor'] as const).flatMap((kind) => {
    const size = kind === 'major' ? 8 : 4;
    return [
      ...x[kind].map((at) => `M${px(at)},0v${size}M${px(at)},${bottom}v-${size}`),
      ...y[kind].map((at) => `M0,${px(at)}h${size}M${right},${px(at)}h-${size}`),
    ];
  });
  return `<path fill="none" stroke="#000" d="M0,0H${right}V${bottom}H0Z${strokes.join('')}"/>`;
}

export function drawMarks(marks: readonly Mark[], scales: Scales): string {
  return marks
    .map((mark) => mark(scales))
    .filter(Boolean)
    .join('\n');
}

/** Marks inside a frame with axes, cut off at its edge. The frame stands `left` from the block's own edge. */
export function panel(x: Ruler, y: Ruler, marks: readonly Mark[], left: number): Block {
  const [width, height] = [x.length, y.length];
  const label = { anchor: 'middle', size: LABEL_FONT } as const;
  const parts = [
    `<svg width="${px(width)}" height="${px(height)}" overflow="hidden" aria-hidden="true">`,
    drawMarks(marks, { x: x.at, y: y.at }),
    '</svg>',
    frame(x, y),
    ...x.numbers.map((n) => text([n.text], n.at, height + 20, { anchor: 'middle', size: TICK_FONT })),
    ...y.numbers.map((n) => text([n.text], -7, n.at + 5, { anchor: 'end', size: TICK_FONT })),
    x.label ? text(fitted(x.label, width + 2 * OVERHANG, LABEL_FONT), width / 2, height + 45, label) : '',
    y.label ? text(fitted(y.label, height + 20, LABEL_FONT), 24 - left, height / 2, { ...label, upwards: true }) : '',
  ];
  const svg = moved(parts.filter(Boolean).join('\n'), left, 0);
  return { svg, width: left + width + OVERHANG + 2, height: height + (x.label ? 60 : 13) };
}

/** A standalone SVG document. Without `xml:space`, some viewers drop the spaces beside a symbol. */
export function svgDocument(title: string, { svg, width, height }: Block): string {
  const [w, h] = [width, height].map((size) => Math.ceil(size - 1e-6));
  const lettering = `font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" xml:space="preserve"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}" ${lettering} role="img">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect width="${w}" height="${h}" fill="#fff"/>`,
    svg,
    '</svg>\n',
  ].join('\n');
}
