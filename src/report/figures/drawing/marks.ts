// What is drawn inside a frame. Coordinates are the data's; an infinite one lies beyond the frame's edge.
import {
  area,
  curveLinear,
  curveMonotoneX,
  line as lineThrough,
  symbol,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3-shape';
import type { Rich } from '../../symbols.js';
import { px, text } from './lettering.js';
import type { Look } from './looks.js';
import { smoothOutline } from './outline.js';

export type Pair = readonly [number, number];

/** From the data to pixels, counted from the frame's top left corner. */
export interface Scales {
  x(value: number): number;
  y(value: number): number;
}

/** Gives SVG elements, or nothing if there is nothing to draw. */
export type Mark = (scales: Scales) => string;

export const EVERYWHERE: Pair = [-Infinity, Infinity];

const SYMBOLS = {
  square: symbolSquare,
  triangle: symbolTriangle,
  diamond: symbolDiamond,
  star: symbolStar,
  cross: symbolCross,
  wye: symbolWye,
};

function stroke({ colour, dashes = 'none', thickness = 1.8 }: Look): string {
  return `stroke="${colour}" stroke-width="${thickness}"${dashes === 'none' ? '' : ` stroke-dasharray="${dashes}"`}`;
}

/** An area has an edge only if its look has dashes. */
function paint(look: Look): string {
  const opacity = look.opacity === undefined ? '' : ` fill-opacity="${px(look.opacity)}"`;
  return `fill="${look.fill ?? 'none'}"${opacity}${look.dashes ? ` ${stroke(look)}` : ''}`;
}

function path(data: string | null, attributes: string): string {
  return data ? `<path ${attributes} d="${data}"/>` : '';
}

/** A line from left to right, which a NaN interrupts. A smooth one never overshoots its points. */
export function line(points: readonly Pair[], look: Look, smooth = true): Mark {
  return ({ x, y }) => {
    const generate = lineThrough<Pair>(
      (point) => x(point[0]),
      (point) => y(point[1]),
    )
      .defined((point) => !Number.isNaN(point[1]))
      .curve(smooth ? curveMonotoneX : curveLinear)
      .digits(2);
    return path(generate(points), `fill="none" ${stroke(look)}`);
  };
}

/**
 * A smooth function through its samples, from left to right. Unlike `line`, it rounds a peak that lies between two of
 * them: each sample's slope is that of the parabola through it and its neighbours.
 */
export function sampledCurve(samples: readonly Pair[], look: Look): Mark {
  return ({ x, y }) => {
    // Samples that all but coincide would give wild slopes.
    const points = samples
      .map(([at, value]) => [x(at), y(value)])
      .filter(([at], i, all) => i === 0 || at - all[i - 1][0] > 0.01);
    const steps = points
      .slice(1)
      .map(([at, value], i) => ({ dx: at - points[i][0], slope: (value - points[i][1]) / (at - points[i][0]) }));
    const slopeAt = (i: number): number => {
      const [before, after] = [steps[i - 1] ?? steps[i], steps[i] ?? steps[i - 1]];
      return (before.slope * after.dx + after.slope * before.dx) / (before.dx + after.dx);
    };
    const along = (i: number, dx: number): string => `${px(points[i][0] + dx)},${px(points[i][1] + dx * slopeAt(i))}`;
    const pieces = steps.map(({ dx }, i) => `C${along(i, dx / 3)},${along(i + 1, -dx / 3)},${along(i + 1, 0)}`);
    return path(pieces.length > 0 ? `M${along(0, 0)}${pieces.join('')}` : null, `fill="none" ${stroke(look)}`);
  };
}

/** The area between two smooth lines, from samples [x, low, high]. A NaN interrupts it. */
export function band(samples: readonly (readonly number[])[], look: Look): Mark {
  return ({ x, y }) => {
    const generate = area<readonly number[]>(
      ([at]) => x(at),
      ([, low]) => y(low),
      ([, , high]) => y(high),
    )
      .defined(([, low]) => !Number.isNaN(low))
      .curve(curveMonotoneX)
      .digits(2);
    return path(generate(samples), paint(look));
  };
}

function polyline(points: readonly Pair[], { x, y }: Scales): string {
  return `M${points.map((point) => `${px(x(point[0]))},${px(y(point[1]))}`).join('L')}`;
}

/** Closed outlines, with straight edges unless they are `smooth`. One inside another is a hole. */
export function region(outlines: readonly (readonly Pair[])[], look: Look, { smooth = false } = {}): Mark {
  return (scales) => {
    const outline = (points: readonly Pair[]): string =>
      smooth ? smoothOutline(points.map(([x, y]) => [scales.x(x), scales.y(y)])) : `${polyline(points, scales)}Z`;
    const data = outlines.filter((points) => points.length > 0).map(outline);
    return path(data.join(''), `${paint(look)} fill-rule="evenodd" stroke-linejoin="round"`);
  };
}

export function rectangle([left, right]: Pair, [low, high]: Pair, look: Look): Mark {
  return region(
    [
      [
        [left, low],
        [right, low],
        [right, high],
        [left, high],
      ],
    ],
    look,
  );
}

/** A straight line from one point to another. */
export type Segment = readonly [Pair, Pair];

export function horizontal(y: number, [from, to]: Pair = EVERYWHERE): Segment {
  return [
    [from, y],
    [to, y],
  ];
}

export function vertical(x: number, [from, to]: Pair = EVERYWHERE): Segment {
  return [
    [x, from],
    [x, to],
  ];
}

export function segments(all: readonly Segment[], look: Look): Mark {
  return (scales) => path(all.map((ends) => polyline(ends, scales)).join(''), `fill="none" ${stroke(look)}`);
}

/** Level dashes of a fixed length on the page, centred on these points. */
export function dashes(points: readonly Pair[], look: Look): Mark {
  return ({ x, y }) => path(points.map(([at, value]) => `M${px(x(at) - 8)},${px(y(value))}h16`).join(''), stroke(look));
}

/** [x, y], and perhaps the number of the row that it stands for, which becomes its `data-row`. */
export type Dot = readonly [number, number, number?];

function markers(points: readonly Dot[], style: string, shape: (x: string, y: string) => string): Mark {
  return ({ x, y }) => {
    const element = ([at, value, row]: Dot): string =>
      `<${shape(px(x(at)), px(y(value)))}${row === undefined ? '' : ` data-row="${row}"`}/>`;
    return points.length > 0 ? `<g ${style}>${points.map(element).join('')}</g>` : '';
  };
}

export function dots(points: readonly Dot[], { colour, symbol: name = 'circle', size = 3.4, hollow }: Look): Mark {
  const style = hollow ? `fill="#fff" stroke="${colour}" stroke-width="1.3"` : `fill="${colour}"`;
  if (name === 'circle') return markers(points, style, (x, y) => `circle cx="${x}" cy="${y}" r="${size}"`);
  const outline = symbol(SYMBOLS[name], Math.PI * size ** 2).digits(2)();
  return markers(points, style, (x, y) => `path transform="translate(${x},${y})" d="${outline}"`);
}

/** Arrows with their tips at these points, for what lies beyond them in the direction of `degrees` from upwards. */
export function arrows(points: readonly Dot[], degrees: number, { colour, hollow }: Look): Mark {
  const style = `fill="${hollow ? '#fff' : colour}" stroke="${colour}" stroke-width="1.3"`;
  return markers(
    points,
    style,
    (x, y) => `path transform="translate(${x},${y}) rotate(${degrees})" d="M0,1L5,10H1.2V18H-1.2V10H-5Z"`,
  );
}

/** Unseen discs that a finger can hit. */
export function targets(points: readonly Dot[]): Mark {
  return markers(points, 'fill="none" pointer-events="all"', (x, y) => `circle cx="${x}" cy="${y}" r="11"`);
}

/** Small text, centred above a point. */
export function note(label: Rich, [at, value]: Pair): Mark {
  return ({ x, y }) => text(label, x(at), y(value), { anchor: 'middle', size: 13 });
}
