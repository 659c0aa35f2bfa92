// A whole confidence region, put together from the rays of each minimum inside it.
import type { Checkpoint } from '../../../support/checkpoint.js';
import { type Crossing, minimizeAt, type ProfilePoint, type Surface } from '../../profile.js';
import type { ClosedCurve, RegionPart } from '../../results/types.js';
import { followEdge, type Sounding } from './boundary.js';
import type { Frame } from './frame.js';
import { bearing, distance, distanceToEdge, edgesOf, encloses, type Pair, signedArea, stepped } from './geometry.js';
import { type RayEnd, seeAll } from './rays.js';

/** A minimum with the ends of its rays at one level. */
export interface Star {
  readonly frame: Frame;
  readonly ends: readonly RayEnd[];
}

export interface Region {
  /** That of the first star comes first. */
  readonly parts: readonly RegionPart[];
  /** What bounds it at each point of its curves. */
  readonly ends: readonly Crossing['end'][];
  /** False if an edge could not be followed. The part then holds only what the rays saw. */
  readonly isComplete: boolean;
}

export interface RegionTask {
  readonly surface: Surface;
  /** The least χ², and that on the edge. */
  readonly floor: number;
  readonly ceiling: number;
  /** On a curve that the rays give whole. The number of rays is a multiple of it. */
  readonly points: number;
  readonly checkpoint: Checkpoint;
  /** Called with the result of every fit. */
  watch(point: ProfilePoint): void;
}

interface Curve {
  readonly points: ClosedCurve;
  readonly ends: readonly Crossing['end'][];
}

/** Another minimum's valley is tried within this many of its standard deviations. */
const NEIGHBOURHOOD = 10;
/** After so many edges that could not be followed, a star is given up. */
const MOST_TRIES = 3;

/** Tells where points of `frame` lie relative to the edge. Each fit starts from the last, or from a minimum nearby if that is better. */
function sounder(task: RegionTask, stars: readonly Star[], frame: Frame, start: Float64Array): (at: Pair) => Sounding {
  const { surface, floor, ceiling, watch } = task;
  const hasValleys =
    stars.length > 1 && surface.parameters.length > frame.axes.filter(({ index }) => index !== undefined).length;
  let last = start;
  return (point) => {
    const quantities = frame.outward(point);
    let found = minimizeAt(surface, frame.axes, quantities, last);
    for (const { frame: other } of stars) {
      const isSolved = found.status === 'converged';
      const isNear = distance(other.inward(quantities), [0, 0]) < NEIGHBOURHOOD;
      if (isSolved ? !(hasValleys && isNear) : other !== frame) continue;
      const again = minimizeAt(surface, frame.axes, quantities, other.minimum.values);
      if (again.status === 'converged' && (!isSolved || again.chi2 < found.chi2 - 1e-4)) found = again;
    }
    watch(found);
    if (found.status !== 'converged')
      return { excess: Infinity, end: found.status === 'out of reach' ? 'limit' : 'failed' };
    const excess = Math.sqrt(Math.max(0, found.chi2 - floor)) - Math.sqrt(ceiling - floor);
    if (excess < 1) last = found.values;
    const beyond = frame.beyondLimits(point);
    return beyond > excess ? { excess: beyond, end: 'limit' } : { excess, end: 'found' };
  };
}

function outlineOf({ ends }: Star, every = 1): Curve {
  const kept = ends.filter((_, k) => k % every === 0);
  return { points: kept.map(({ quantities }) => quantities), ends: kept.map(({ end }) => end) };
}

function overlap(a: Star, b: Star): boolean {
  const reaches = (from: Star, into: ClosedCurve): boolean =>
    [from.frame.centre, ...outlineOf(from).points].some((point) => encloses(into, point));
  return reaches(a, outlineOf(b).points) || reaches(b, outlineOf(a).points);
}

/** Whether the ray leaves the region through this curve. */
function endsOn({ points }: Curve, frame: Frame, { t, angle }: RayEnd): boolean {
  const end = stepped([0, 0], angle, t);
  const edges = edgesOf(points.map((point) => frame.inward(point)));
  const courses = edges.map(([a, b]) => bearing(a, b));
  return edges.some(([a, b], k) => {
    const turns = [k - 1, (k + 1) % edges.length].map((other) =>
      Math.abs(Math.sin((courses.at(other) ?? 0) - courses[k])),
    );
    const mostSag = 0.002 + (distance(a, b) * Math.max(...turns)) / 3;
    return distanceToEdge(end, [a, b]) < mostSag && Math.sin(courses[k] - angle) > -0.2;
  });
}

/** Whether two tracings are of one curve. */
function coincide(a: Curve, b: Curve): boolean {
  const isAlike = Math.abs(signedArea(a.points) / signedArea(b.points) - 1) < 0.05;
  const meanOf = ({ points }: Curve, k: number): number => points.reduce((sum, p) => sum + p[k], 0) / points.length;
  const spans = (k: number): boolean =>
    a.points.some((point) => point[k] < meanOf(b, k)) && a.points.some((point) => point[k] > meanOf(b, k));
  return isAlike && spans(0) && spans(1);
}

/** Gives each hole to the smallest outline around it. */
function assemble(curves: readonly ClosedCurve[], centre: Pair): RegionPart[] {
  const outlines = curves.filter((curve) => signedArea(curve) >= 0);
  const ownerOf = (point: Pair): ClosedCurve | undefined =>
    outlines.filter((outline) => encloses(outline, point)).sort((a, b) => signedArea(a) - signedArea(b))[0];
  const main = ownerOf(centre);
  return outlines
    .toSorted((a, b) => Number(b === main) - Number(a === main))
    .map((points) => ({
      points,
      holes: curves.filter((curve) => signedArea(curve) < 0 && ownerOf(curve[0]) === points),
    }));
}

/** Whether a point lies in the region that these curves bound. */
function isInside(curves: readonly Curve[], point: Pair): boolean {
  return curves.filter(({ points }) => encloses(points, point)).length % 2 === 1;
}

/** Adds to `curves` the edges on which the star's rays end, and says whether that left none out. */
async function addEdges(task: RegionTask, stars: readonly Star[], star: Star, curves: Curve[]): Promise<boolean> {
  const { frame, ends } = star;
  const usualTurn = Math.max(0.02, Math.min(0.15, (2 * Math.PI) / task.points));
  const isTraced = (end: RayEnd): boolean => curves.some((curve) => endsOn(curve, frame, end));
  const lost: RayEnd[] = [];
  for (const end of ends) {
    if (end.t === 0 || isTraced(end) || lost.length === MOST_TRIES) continue;
    const [sound, start] = [sounder(task, stars, frame, end.values), stepped([0, 0], end.angle, end.t)];
    // A lower valley may carry the region on, beyond the end of this one.
    if (end.end === 'found' && sound(start).excess < -0.01) continue;
    const edge = await followEdge(sound, start, end.angle + Math.PI / 2, usualTurn, task.checkpoint);
    const curve = edge && { points: edge.map(({ point }) => frame.outward(point)), ends: edge.map(({ end }) => end) };
    if (!curve) lost.push(end);
    else if (!curves.some((known) => coincide(known, curve))) curves.push(curve);
  }
  return lost.length < MOST_TRIES && lost.every(isTraced);
}

/**
 * The region around these stars. One that stands alone and sees its whole part gives its outline directly. Otherwise
 * the edge is followed from each ray's end that lies on no curve so far, which also finds the holes that a ray meets.
 */
export async function traceRegion(task: RegionTask, stars: readonly Star[]): Promise<Region> {
  const curves: Curve[] = [];
  let isComplete = true;
  for (const star of stars) {
    const { frame, ends } = star;
    const isAlone = !isInside(curves, frame.centre) && stars.every((other) => other === star || !overlap(star, other));
    if (isAlone && seeAll(ends)) curves.push(outlineOf(star, ends.length / task.points));
    else if (!(await addEdges(task, stars, star, curves))) {
      isComplete = false;
      if (!isInside(curves, frame.centre)) curves.push(outlineOf(star));
    }
  }
  const parts = assemble(
    curves.map(({ points }) => points),
    stars[0].frame.centre,
  );
  if (parts.length === 0)
    return { parts: [{ points: outlineOf(stars[0]).points, holes: [] }], ends: [], isComplete: false };
  return { parts, ends: curves.flatMap(({ ends }) => ends), isComplete };
}
