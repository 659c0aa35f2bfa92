// The edge of a confidence region, rounded between its points.
import { px } from './lettering.js';

type Pair = readonly [number, number];

/** A point at which the edge turns by more than this is a corner, in radians. */
const SHARPEST = Math.PI / 6;
/** So is one that turns by more than this beyond twice what a neighbour does, as where the edge meets a limit. */
const SUDDEN = 0.03;

/** The sides of the polygon, in coordinates in which its points scatter equally in all directions. */
function sidesMadeRound(points: readonly Pair[], sides: readonly Pair[]): Pair[] {
  const mean = (of: (point: Pair) => number): number => points.reduce((sum, p) => sum + of(p), 0) / points.length;
  const [x0, y0] = [mean(([x]) => x), mean(([, y]) => y)];
  const xx = mean(([x]) => (x - x0) ** 2);
  const slope = mean(([x, y]) => (x - x0) * (y - y0)) / xx;
  const yy = mean(([x, y]) => (y - y0 - slope * (x - x0)) ** 2);
  return sides.map(([dx, dy]) => [dx / Math.sqrt(xx), (dy - slope * dx) / Math.sqrt(yy)]);
}

/**
 * A closed SVG path through these points, which keeps its corners and straight stretches. Angles and lengths are
 * judged with the region stretched to be round, so that the tip of a narrow ellipse is no corner.
 */
export function smoothOutline(points: readonly Pair[]): string {
  const count = points.length;
  const around = <Item>(items: readonly Item[], i: number): Item => items[(i + count) % count];
  const sides = points.map(([x, y], i): Pair => [around(points, i + 1)[0] - x, around(points, i + 1)[1] - y]);
  const rounded = sidesMadeRound(points, sides);
  const lengths = rounded.map((side) => Math.hypot(...side));
  const turns = rounded.map(([x, y], i) => {
    const [u, v] = around(rounded, i - 1);
    return x * u + y * v > 0 ? Math.abs(Math.atan2(u * y - v * x, u * x + v * y)) : Math.PI;
  });
  /** Bézier's control point beside point `i`, on the side before it (−1) or after it (+1). */
  const control = (i: number, direction: number): string => {
    const [before, after] = [around(lengths, i - 1), around(lengths, i)];
    const sudden = 2 * Math.min(around(turns, i - 1), around(turns, i + 1)) + SUDDEN;
    const isCorner = around(turns, i) > Math.min(SHARPEST, sudden);
    const reach = (direction * (direction > 0 ? after : before)) / 3;
    const tangent = (axis: number): number =>
      (around(sides, i - 1)[axis] / before + around(sides, i)[axis] / after) / (2 * Math.cos(around(turns, i) / 2));
    return around(points, i)
      .map((at, axis) => px(isCorner ? at : at + reach * tangent(axis)))
      .join();
  };
  const pieces = points.map((_, i) => `C${control(i, 1)},${control(i + 1, -1)},${around(points, i + 1).map(px)}`);
  return `M${points[0].map(px)}${pieces.join('')}Z`;
}
