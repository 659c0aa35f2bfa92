import { type Block, svgDocument, WIDTHS } from './drawing/canvas.js';

/** A finished figure. */
export interface Figure {
  /** Of its file, without the extension. */
  readonly name: string;
  readonly caption: string;
  /** A whole SVG document. */
  readonly svg: string;
  /** The same, laid out for a phone. */
  readonly narrowSvg: string;
}

/** The figure that `draw` lays out at a given width. */
export function figure(name: string, caption: string, draw: (width: number) => Block): Figure {
  const at = (width: number): string => svgDocument(caption, draw(width));
  return { name, caption, svg: at(WIDTHS.usual), narrowSvg: at(WIDTHS.narrow) };
}

/** The name of one of several figures of a kind: `scan`, `scan-2` and so on. */
export function numbered(name: string, index: number): string {
  return index === 0 ? name : `${name}-${index + 1}`;
}
