// Follows the edge of a region of any shape, as a pair of compasses would: each point lies one step from the last.
import type { Checkpoint } from '../../../support/checkpoint.js';
import type { Crossing } from '../../profile.js';
import { bearing, distance, distanceToEdge, type Pair, stepped } from './geometry.js';

/** Where a point lies relative to the edge. */
export interface Sounding {
  /** Negative inside the region, and about the distance from its edge. Infinite where there is no χ². */
  readonly excess: number;
  /** What would bound the region here. */
  readonly end: Crossing['end'];
}

export interface EdgePoint {
  readonly point: Pair;
  readonly end: Crossing['end'];
}

// Lengths are in standard deviations.
const MOST_STEPS = 20_000;
/** The curve closes when it comes this near its first point. */
const HOME = 0.02;
/** A step this short may turn by any angle, which takes it round a corner. */
const SHORTEST_STEP = 1e-3;
/** Where a strip has narrowed to this, χ² is within 0.01 of the level, and the rest of its tip is cut off. */
const TIP_WIDTH = 0.008;
const TOLERANCE = 2e-5;
/** The most that the middle of a step may miss the edge by. */
const MOST_SAG = 0.03;

/** Turns that look all round. They crowd towards the way back, since the tip of a wedge can be very sharp. */
const ALL_ROUND = [
  ...[0.01, 0.04, 0.15, 0.4, 0.7, 1, 1.3, 1.6, 1.9, 2.2, 2.5, 2.8],
  ...[4, 5, 6, 8, 10, 13].map((k) => Math.PI * (1 - 2 ** -k)),
];

interface Probe extends Sounding {
  readonly angle: number;
}

/** The edge between two probes, by the Illinois method. Where χ² jumps or ends, it is the last probe inside. */
function edgeBetween(probe: (angle: number) => Probe, first: Probe, second: Probe): Probe {
  let [inside, outside] = first.excess < 0 ? [first, second] : [second, first];
  let [low, high, wasInside] = [inside.excess, outside.excess, undefined as boolean | undefined];
  for (let tries = 0; tries < 40 && Math.abs(inside.angle - outside.angle) > 1e-7; tries++) {
    const fraction = high < Infinity ? low / (low - high) : 0.5;
    const next = probe(inside.angle + fraction * (outside.angle - inside.angle));
    if (Math.abs(next.excess) < TOLERANCE) return next;
    const isInside = next.excess < 0;
    const damping = isInside === wasInside ? 0.5 : 1;
    if (isInside) [inside, low, high] = [next, next.excess, damping * high];
    else [outside, low, high] = [next, damping * low, next.excess];
    wasInside = isInside;
  }
  return { ...inside, end: outside.end };
}

interface Edge extends Probe {
  /** How fast the excess falls with the angle, where that is known. */
  readonly slope?: number;
}

/** Where the edge leaves a circle with the region on its left, if that lies within the `turns` of the `guess`. */
function findEdge(probe: (angle: number) => Probe, guess: number, turns: readonly number[]): Edge | undefined {
  let last = probe(guess);
  if (Math.abs(last.excess) < TOLERANCE) return last;
  const side = last.excess > 0 ? 1 : -1;
  for (const turn of turns) {
    const next = probe(guess + side * turn);
    if (next.excess > 0 !== last.excess > 0) {
      const edge = edgeBetween(probe, last, next);
      const slope = (last.excess - edge.excess) / (edge.angle - last.angle);
      return Math.abs(edge.excess) < TOLERANCE && slope > 0 && slope < Infinity ? { ...edge, slope } : edge;
    }
    last = next;
  }
  return undefined;
}

/**
 * A place on the edge with the units in which to go on: `ahead` along the edge, and `left` across it. Since `left` is
 * kept to about one standard deviation of the profile, a thin strip has an ordinary width in these units.
 */
interface Pose {
  readonly point: Pair;
  readonly ahead: Pair;
  readonly left: Pair;
}

function directionFrom({ ahead, left }: Pose, angle: number): Pair {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos * ahead[0] + sin * left[0], cos * ahead[1] + sin * left[1]];
}

function pointFrom(pose: Pose, angle: number, step: number): Pair {
  const [x, y] = directionFrom(pose, angle);
  return [pose.point[0] + step * x, pose.point[1] + step * y];
}

function moved(pose: Pose, { angle, slope }: Edge, step: number): Pose {
  const stretch = slope === undefined ? 1 : Math.max(0.5, Math.min(2, step / slope));
  const [x, y] = directionFrom(pose, angle + Math.PI / 2);
  return { point: pointFrom(pose, angle, step), ahead: directionFrom(pose, angle), left: [stretch * x, stretch * y] };
}

/** The pose on the far side of a narrow strip, facing back. */
function turnedBack(sound: (point: Pair) => Sounding, pose: Pose): Pose | undefined {
  const across = (width: number): Probe => ({ angle: width, ...sound(pointFrom(pose, Math.PI / 2, width)) });
  const inside = [2, 4, 8, 16].map((part) => across(TIP_WIDTH / part)).find(({ excess }) => excess < -2 * TOLERANCE);
  if (!inside) return undefined;
  const point = pointFrom(pose, Math.PI / 2, edgeBetween(across, inside, across(TIP_WIDTH)).angle);
  return { point, ahead: directionFrom(pose, Math.PI), left: directionFrom(pose, -Math.PI / 2) };
}

/** Whether a step goes by the first point, the same way. The far side of a thin strip goes by the other way. */
function passesHome([{ point: home }, { point: second }]: readonly EdgePoint[], from: Pair, to: Pair): boolean {
  const alongside = (a: Pair, b: Pair): number => Math.cos(bearing(a, b) - bearing(home, second));
  const isNear = distanceToEdge(home, [from, to]) < HOME + 0.05 * distance(from, to);
  return isNear && alongside(from, to) > -0.5 && alongside(from, home) > 0;
}

/**
 * The closed edge through `start`, with the region on its left: anticlockwise around a part, clockwise around a hole.
 * It sets out at about the angle `heading`, and turns by about `usualTurn` at each point. Undefined if it gets lost.
 */
export async function followEdge(
  sound: (point: Pair) => Sounding,
  start: Pair,
  heading: number,
  usualTurn: number,
  checkpoint: Checkpoint,
): Promise<EdgePoint[] | undefined> {
  const origin: Pair = [0, 0];
  const gentle = [1 / 32, 1 / 8, 1 / 2, 1.5].map((part) => part * usualTurn);
  const edge: EdgePoint[] = [];
  let pose: Pose = {
    point: start,
    ahead: stepped(origin, heading, 1),
    left: stepped(origin, heading + Math.PI / 2, 1),
  };
  let [step, curvature] = [SHORTEST_STEP, 0];
  const probe = (angle: number, reach = step): Probe => ({ angle, ...sound(pointFrom(pose, angle, reach)) });
  const isSmooth = ({ angle, excess }: Probe): boolean =>
    Math.abs(angle) < 2 * usualTurn &&
    (Math.abs(excess) >= TOLERANCE || Math.abs(probe(angle, step / 2).excess) < MOST_SAG);

  for (let steps = 0, wasWide = false; steps < MOST_STEPS; steps++) {
    await checkpoint();
    const isCorner = step <= SHORTEST_STEP;
    const next = isCorner ? findEdge(probe, 0, ALL_ROUND) : findEdge(probe, curvature * step, gentle);
    if (!next && isCorner) return undefined;
    if (!next || !(isCorner || isSmooth(next))) {
      step = Math.max(SHORTEST_STEP, step / 2);
      continue;
    }
    const from = pose.point;
    pose = moved(pose, next, step);
    curvature = isCorner ? 0 : next.angle / step;
    if (edge.length > 8 && passesHome(edge, from, pose.point)) return edge;
    edge.push({ point: pose.point, end: next.end });
    const growth = Math.max(0.6, Math.min(2, usualTurn / Math.abs(next.angle)));
    const room = Math.max(HOME, 0.5 * distance(pose.point, edge[0].point)) / distance(origin, pose.ahead);
    step = Math.max(SHORTEST_STEP, Math.min(growth * step, room));

    const isWide = probe(Math.PI / 2, TIP_WIDTH).excess < TOLERANCE;
    const back = wasWide && !isWide && turnedBack(sound, pose);
    if (back) [pose, step] = [back, SHORTEST_STEP];
    wasWide = isWide;
  }
  return undefined;
}
