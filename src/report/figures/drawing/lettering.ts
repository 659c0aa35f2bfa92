import { escapeMarkup, shorten } from '../../plain.js';
import { type Glyph, isItalic, type Rich } from '../../symbols.js';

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

/** Helvetica's widths from the space to the tilde, in thousandths of the font size. Arial and Liberation Sans share them. */
const ASCII_WIDTHS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833,
  722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556,
  556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334,
  260, 334, 584,
];

/** In units of the font size; a guess beyond ASCII. There is no font to measure where figures are made. */
function characterWidth(character: string): number {
  const known = ASCII_WIDTHS[character.charCodeAt(0) - 32];
  if (known) return known / 1000;
  if (/\p{M}/u.test(character)) return 0;
  if (/[ℓ\u00a0\u2009]/.test(character)) return 0.32;
  if (/[→…—]|[\u2e80-\u{10ffff}]/u.test(character)) return 1;
  return /\p{Lu}/u.test(character) ? 0.75 : 0.58;
}

function stringWidth(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

export function textWidth(label: Rich, size = FONT_SIZE): number {
  const glyphWidth = ({ base, sub = '', sup = '' }: Glyph): number =>
    stringWidth(base) + INDEX.size * Math.max(stringWidth(sub), stringWidth(sup));
  return size * label.reduce((sum, part) => sum + (typeof part === 'string' ? stringWidth(part) : glyphWidth(part)), 0);
}

/** Longer text would only be a wall of letters. */
const MOST_CHARACTERS = 240;

/** The pieces between which a line may break: after a space, and inside a word that is longer than a line. */
function piecesOf(label: Rich, width: number, size: number): Rich[] {
  const words: (string | Glyph)[][] = [[]];
  for (const part of label) {
    for (const piece of typeof part === 'string' ? shorten(part, MOST_CHARACTERS).split(/(?<= )/) : [part]) {
      words[words.length - 1].push(piece);
      if (typeof piece === 'string' && piece.endsWith(' ')) words.push([]);
    }
  }
  const broken = (part: string | Glyph, at: RegExp): Rich[] =>
    typeof part === 'string' ? part.split(at).map((piece) => [piece]) : [[part]];
  const split = (pieces: Rich[], at: RegExp): Rich[] =>
    pieces.flatMap((piece) => (textWidth(piece, size) > width ? piece.flatMap((part) => broken(part, at)) : [piece]));
  return split(split(words, /(?<=[-_/=,+])/), /(?!\p{M})/u);
}

/** A label as lines no longer than `width`. */
export function wrap(label: Rich, width: number, size: number): Rich[] {
  if (textWidth(label, size) <= width) return [label];
  const lines: (string | Glyph)[][] = [];
  let room = 0;
  for (const piece of piecesOf(label, width, size)) {
    const length = textWidth(piece, size);
    if (length > room || lines.length === 0) {
      lines.push([]);
      room = width;
    }
    lines[lines.length - 1].push(...piece);
    room -= length;
  }
  return lines;
}

/** A label on one line no longer than `width`, as far as shortening its longest text can make it so. */
export function fitted(label: Rich, width: number, size: number): Rich {
  let shown = label;
  for (let most = 80; most >= 8 && textWidth(shown, size) > width; most -= 2) {
    shown = label.map((part) => (typeof part === 'string' ? shorten(part, most) : part));
  }
  return shown;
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
