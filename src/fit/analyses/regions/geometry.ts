// Points and closed curves in a plane.
import type { ClosedCurve } from '../../results/types.js';

export type Pair = readonly [number, number];

export function distance(a: Pair, b: Pair): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The angle at which `to` is seen from `from`. */
export function bearing(from: Pair, to: Pair): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

export function stepped([x, y]: Pair, angle: number, length: number): Pair {
  return [x + length * Math.cos(angle), y + length * Math.sin(angle)];
}

export function edgesOf(curve: ClosedCurve): [Pair, Pair][] {
  return curve.map((point, k) => [point, curve[(k + 1) % curve.length]]);
}

/** Positive if the curve runs anticlockwise. */
export function signedArea(curve: ClosedCurve): number {
  const [x0, y0] = curve[0];
  return edgesOf(curve).reduce((sum, [a, b]) => sum + (a[0] - x0) * (b[1] - y0) - (b[0] - x0) * (a[1] - y0), 0) / 2;
}

export function encloses(curve: ClosedCurve, [x, y]: Pair): boolean {
  const crossed = edgesOf(curve).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]),
  );
  return crossed.length % 2 === 1;
}

export function distanceToEdge(point: Pair, [a, b]: readonly [Pair, Pair]): number {
  const along = distance(a, point) * Math.cos(bearing(a, point) - bearing(a, b));
  return distance(point, stepped(a, bearing(a, b), Math.max(0, Math.min(distance(a, b), along))));
}
