import type { Axis } from './axes.js';
import {
  type Block,
  horizontalRuler,
  isNarrow,
  leftRoom,
  MARGIN,
  OVERHANG,
  panel,
  stacked,
  verticalRuler,
} from './canvas.js';
import { type Heading, heading } from './heading.js';
import type { Mark } from './marks.js';

/** One frame of a chart. */
export interface Layer {
  readonly y: Axis;
  /** In pixels. A narrow chart lowers a tall frame. */
  readonly height: number;
  readonly marks: readonly Mark[];
}

/** Frames one below the other, which share their horizontal axis. */
export interface Chart {
  readonly heading?: Heading;
  readonly x: Axis;
  readonly layers: readonly Layer[];
}

export function drawChart({ heading: head, x, layers }: Chart, width: number): Block {
  const lowered = (height: number): number => (isNarrow(width) && height > 250 ? 0.75 * height : height);
  const rulers = layers.map(({ y, height }) => verticalRuler(y, lowered(height)));
  const [left, right] = [Math.max(...rulers.map(leftRoom)), width - OVERHANG - 2];
  const lowest = horizontalRuler(x, right - left);
  const bare = { ...lowest, numbers: [], label: undefined };
  const frames = layers.map(({ marks }, i) => panel(i < layers.length - 1 ? bare : lowest, rulers[i], marks, left));
  return stacked([...(head ? [heading(head, isNarrow(width) ? MARGIN : left, right)] : []), ...frames]);
}
