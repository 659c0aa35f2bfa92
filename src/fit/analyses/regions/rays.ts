// The edge of a region along straight lines (rays) from a minimum. That gives most regions whole, at three fits a point.
import { type Crossing, Profile, type ProfilePoint, type Surface } from '../../profile.js';
import type { Frame } from './frame.js';
import { type Pair, stepped } from './geometry.js';

/** Where a ray from a minimum leaves the region. `t` is its length in the frame of that minimum. */
export interface RayEnd extends Crossing {
  readonly angle: number;
  readonly quantities: Pair;
  /** The parameters there. */
  readonly values: Float64Array;
}

/** The ends of one ray at each of `ceilings`, which are values of χ² above the minimum's, and its lowest point. */
export function castRay(
  surface: Surface,
  frame: Frame,
  angle: number,
  ceilings: readonly number[],
): { ends: RayEnd[]; lowest: ProfilePoint } {
  const { minimum, axes, limits, centre } = frame;
  const rooms = frame
    .offset(stepped([0, 0], angle, 1))
    .map((slope, k) => (slope === 0 ? Infinity : (limits[k][slope < 0 ? 0 : 1] - centre[k]) / slope));
  const coordinatesAt = (t: number): Pair => frame.outward(stepped([0, 0], angle, t));
  const line = { axes, coordinatesAt, centre: 0, sigma: 1, range: [0, Math.min(...rooms)] as const };
  const profile = new Profile(surface, minimum, line);
  const ends = ceilings.map((ceiling): RayEnd => {
    const { t, end } = profile.crossing(ceiling - minimum.chi2, 1);
    return { t, end, angle, quantities: coordinatesAt(t), values: profile.at(t).values };
  });
  return { ends, lowest: profile.lowest };
}

/**
 * Whether evenly spaced rays reach the whole edge of a part. If the part is bent like a banana, some of its edge lies
 * behind the rest, and a short ray has a much longer neighbour. Two rays that both end on a limit may differ freely.
 */
export function seeAll(ends: readonly RayEnd[]): boolean {
  const mostRatio = Math.exp((1.5 * 2 * Math.PI) / ends.length);
  return ends.every((end, k) => {
    const [short, long] = [end, ends[(k + 1) % ends.length]].sort((a, b) => a.t - b.t);
    return (short.end === 'limit' && long.end === 'limit') || long.t <= mostRatio * short.t;
  });
}
