// Which rows lie on one curve, and whether that curve runs along √s or cosθ.
import { POINT_KEYS } from '../../points/fields.js';
import type { Point } from '../../points/point.js';
import { seriesOf } from '../../points/series.js';
import { groupBy } from '../../support/groups.js';
import { extent } from '../numbers.js';

export type Abscissa = 'sqrts' | 'cosTheta';

/** Rows that differ only in their place along one axis, and in their spread. */
export interface Track<Row> {
  readonly abscissa: Abscissa;
  /** Equal to `curveKey` of the curve through these rows. */
  readonly key: string;
  readonly rows: readonly Row[];
  /** The `spanOf` its rows. */
  readonly span: [number, number];
}

/** What stays the same along a curve: the point without its place on the axis. */
export function withoutPlace(point: Point, abscissa: Abscissa): Point {
  const { sqrts, sqrtsMin, sqrtsMax, ...atAnyEnergy } = point;
  if (abscissa === 'sqrts') return atAnyEnergy;
  const { cosTheta, ...atAnyAngle } = point;
  const { cosMin, cosMax, ...inAnyBin } = atAnyAngle;
  return cosTheta === undefined ? inAnyBin : atAnyAngle;
}

/** Names the curve of a point that is `withoutPlace`. The spread is left out: it differs by row, and hardly shows. */
export function curveKey(point: Point): string {
  const numbers = POINT_KEYS.map((key) => (key === 'spread' ? undefined : point[key]));
  return JSON.stringify([point.observable, point.channel, ...numbers, point.flags ?? {}]);
}

/** The stretch of the axis that a point covers: its bin, or twice the same number. */
export function edgesOf(point: Point, abscissa: Abscissa): readonly [number, number] {
  const { sqrts = 0, sqrtsMin = sqrts, sqrtsMax = sqrts, cosTheta, cosMin = -1, cosMax = 1 } = point;
  if (abscissa === 'sqrts') return [sqrtsMin, sqrtsMax];
  return cosTheta === undefined ? [cosMin, cosMax] : [cosTheta, cosTheta];
}

/** Where a point is drawn. */
export function placeOf(point: Point, abscissa: Abscissa): number {
  const [low, high] = edgesOf(point, abscissa);
  return abscissa === 'sqrts' ? (point.sqrts ?? 0) : (low + high) / 2;
}

/** From the lowest edge of these rows to the highest. */
export function spanOf(rows: readonly { readonly point: Point }[], abscissa: Abscissa): [number, number] {
  const span: [number, number] = [Infinity, -Infinity];
  for (const { point } of rows) {
    const edges = edgesOf(point, abscissa);
    span[0] = Math.min(span[0], edges[0]);
    span[1] = Math.max(span[1], edges[1]);
  }
  return span;
}

/** Whether the rows reach so far in √s that the Z's peak would be a small part of their axis. */
export function spanWidely(rows: readonly { readonly point: Point }[]): boolean {
  return isWide(spanOf(rows, 'sqrts'));
}

function isWide([from, to]: readonly [number, number]): boolean {
  return to - from > 25;
}

/**
 * The stretch that the curve of `track` should cover: that of its rows. Where `all` the tracks span widely, the longest
 * of each observable and channel covers them all, and so bridges the gaps between experiments.
 */
export function reachOf<Row extends { readonly point: Point }>(
  track: Track<Row>,
  all: readonly Track<Row>[],
): [number, number] {
  const own = track.span;
  const inEnergy = all.filter(({ abscissa }) => abscissa === 'sqrts');
  const whole = extent(inEnergy.flatMap(({ span }) => span));
  const [{ point }] = track.rows;
  // R rises a thousandfold at the Z, which would flatten its measurements.
  if (track.abscissa !== 'sqrts' || point.observable === 'R' || !isWide(whole)) return own;
  const isLonger = ({ rows: others, span: [from, to] }: Track<Row>): boolean => {
    const { observable, channel } = others[0].point;
    return observable === point.observable && channel === point.channel && to - from > own[1] - own[0];
  };
  return own[0] === own[1] || inEnergy.some(isLonger) ? own : whole;
}

/** Whether two of the points lie side by side in cosθ. Acceptances that only nest are cuts, not bins. */
function spreadInAngle(points: readonly Point[]): boolean {
  const edges = points.map((point) => edgesOf(point, 'cosTheta'));
  const first = edges.reduce((a, b) => (b[1] < a[1] ? b : a));
  return edges.some(([low, high]) => low >= first[1] && high > first[1]);
}

function inSeries<Row extends { readonly point: Point }>(rows: readonly Row[]): Row[][] {
  return seriesOf(rows.map(({ point }) => point)).map((members) => members.map((i) => rows[i]));
}

/** The groups of rows that differ only in their angle or its bin, and lie side by side in cosθ. */
function inAngle<Row extends { readonly point: Point }>(rows: readonly Row[]): Row[][] {
  const angled = rows.filter(({ point }) => (point.cosTheta ?? point.cosMin ?? point.cosMax) !== undefined);
  const isSpread = (group: readonly Row[]): boolean => spreadInAngle(group.map(({ point }) => point));
  if (angled.length === 0 || !isSpread(angled)) return [];
  return groupBy(angled, ({ point }) => curveKey(withoutPlace(point, 'cosTheta'))).filter(isSpread);
}

/** The rows by curve, in their order. They run along cosθ where rows differ in their angle or its bin alone, and else along √s. */
export function tracksOf<Row extends { readonly point: Point }>(rows: readonly Row[]): Track<Row>[] {
  const along = (abscissa: Abscissa, groups: readonly Row[][]): Track<Row>[] =>
    groups.map((group) => ({
      abscissa,
      key: curveKey(withoutPlace(group[0].point, abscissa)),
      rows: group,
      span: spanOf(group, abscissa),
    }));
  const angular = inAngle(rows);
  const taken = new Set(angular.flat());
  const tracks = [...along('sqrts', inSeries(rows.filter((row) => !taken.has(row)))), ...along('cosTheta', angular)];
  const order = new Map(rows.map((row, i) => [row, i]));
  const start = (track: Track<Row>): number => order.get(track.rows[0]) as number;
  return tracks.sort((a, b) => start(a) - start(b));
}

export function isCrossSection(observable: string): boolean {
  return observable === 'sigma' || observable === 'dsigma';
}

/** Half the width of the bins that stand for single angles in an asymmetry's curve. */
const SLIVER = 0.005;

/**
 * The points at these places on the curve through `row`.
 * Cross sections in bins of cosθ have none: they are compared bin by bin, since they can be steep.
 */
export function pointsAt(row: Point, abscissa: Abscissa, places: readonly number[]): Point[] {
  const point = withoutPlace(row, abscissa);
  // A new field after a spread would give each point a shape of its own in V8, and slow all that reads it.
  if (abscissa === 'sqrts') return places.map((sqrts) => ({ sqrts, ...point }));
  if (row.cosTheta !== undefined) return places.map((cosTheta) => ({ cosTheta, ...point }));
  if (isCrossSection(row.observable)) return [];
  return places.map((place) => ({
    cosMin: Math.max(place - SLIVER, -1),
    cosMax: Math.min(place + SLIVER, 1),
    ...point,
  }));
}
