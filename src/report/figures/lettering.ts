import { escapeMarkup } from '../plain.js';
import { type Glyph, isItalic, type Rich } from '../symbols.js';

export const FONT_SIZE = 15;
/** Size, drop and rise of indices, in units of the font size. */
const INDEX = { size: 0.72, sub: 0.28, sup: -0.44 };

export interface TextStyle {
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly size?: number;
  readonly colour?: string;
  /** Reads from bottom to top. */
  readonly upwards?: boolean;
}

/** A coordinate, to a hundredth of a pixel. */
export function px(x: number): string {
  return String(Math.round(100 * x) / 100);
}

/** Close to Helvetica's widths, in units of the font size. There is no font to measure where figures are made. */
function characterWidth(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  if (/[ijl'|]/.test(character)) return 0.22;
  if (/[ ftI.,:;[\]/]/.test(character)) return 0.28;
  if (/[rℓ()-]/.test(character)) return 0.32;
  if (/[mwMW%→…]|[\u2e80-\u{10ffff}]/u.test(character)) return 0.95;
  return /\p{Lu}/u.test(character) ? 0.7 : 0.56;
}

function stringWidth(text: string): number {
  return [...text].reduce((sum, character) => sum + characterWidth(character), 0);
}

export function textWidth(label: Rich, size = FONT_SIZE): number {
  const glyphWidth = ({ base, sub = '', sup = '' }: Glyph): number =>
    stringWidth(base) + INDEX.size * Math.max(stringWidth(sub), stringWidth(sup));
  return size * label.reduce((sum, part) => sum + (typeof part === 'string' ? stringWidth(part) : glyphWidth(part)), 0);
}

/** A stretch of text at one height above or below the baseline, after stepping `back`. */
interface Run {
  readonly text: string;
  readonly drop: number;
  readonly back?: number;
  readonly italic?: boolean;
}

function runsOf(part: string | Glyph): Run[] {
  if (typeof part === 'string') return [{ text: part, drop: 0 }];
  // The narrower index is set first, and the wider one from the same place, so that the two are stacked.
  const [first, second] = (['sub', 'sup'] as const)
    .flatMap((index) => (part[index] ? [{ text: part[index], drop: INDEX[index] }] : []))
    .sort((a, b) => stringWidth(a.text) - stringWidth(b.text));
  const italic = isItalic(part);
  return [
    { text: part.base, drop: 0, italic },
    // A slanted letter leans into its superscript.
    ...(first ? [{ ...first, back: italic && part.sup ? -0.07 : 0 }] : []),
    ...(second ? [{ ...second, back: INDEX.size * stringWidth(first.text) }] : []),
  ];
}

/** Indices move by `dy`, since not every viewer knows `baseline-shift`. */
function spans(label: Rich, size: number): string {
  const runs = label.flatMap(runsOf).filter(({ text }) => text !== '');
  const span = ({ text, drop, back, italic }: Run, i: number): string => {
    const step = drop - (runs[i - 1]?.drop ?? 0);
    const attributes = [
      back ? ` dx="${px(-back * size)}"` : '',
      step ? ` dy="${px(step * size)}"` : '',
      drop ? ` font-size="${px(INDEX.size * size)}"` : '',
      italic ? ' font-style="italic"' : '',
    ].join('');
    return attributes ? `<tspan${attributes}>${escapeMarkup(text)}</tspan>` : escapeMarkup(text);
  };
  return runs.map(span).join('');
}

/** An SVG text element with its baseline at `y`. All of users' text enters a figure here. */
export function text(label: Rich, x: number, y: number, style: TextStyle = {}): string {
  const { anchor = 'start', size = FONT_SIZE, colour = '#000', upwards = false } = style;
  const transform = `translate(${px(x)},${px(y)})${upwards ? ' rotate(-90)' : ''}`;
  const attributes = `transform="${transform}" text-anchor="${anchor}" font-size="${size}" fill="${colour}"`;
  return `<text ${attributes}>${spans(label, size)}</text>`;
}
