// Points that differ only in their energies, spreads and bins in √s form a series.
import { Distinct } from '../support/distinct.js';
import { POINT_KEYS } from './fields.js';
import type { Point } from './point.js';

const ENERGY_KEYS: readonly string[] = ['sqrts', 'sqrtsMin', 'sqrtsMax', 'spread'];
const SERIES_KEYS = (['observable', 'channel', ...POINT_KEYS] as const).filter((key) => !ENERGY_KEYS.includes(key));
const IS_SERIES_KEY: ReadonlySet<string> = new Set([...SERIES_KEYS, 'flags']);

/** Equal for the points of one series. */
export function seriesKey(point: Point): string {
  return `${SERIES_KEYS.map((key) => point[key])} ${JSON.stringify(point.flags ?? {})}`;
}

/** Whether `b` has each of the keys of a series that `a` has, and alike. Asking for absent fields would be slow. */
function isMatchedBy(a: Point, b: Point): boolean {
  for (const key in a) if (a[key as keyof Point] !== b[key as keyof Point] && IS_SERIES_KEY.has(key)) return false;
  return true;
}

/** The positions of the points, series by series. Most rows continue the series of the last, which is quick to see. */
export function seriesOf(points: readonly Point[]): number[][] {
  const series = new Distinct<number[]>();
  let current: number[] = [];
  for (let i = 0; i < points.length; i++) {
    const continues = i > 0 && isMatchedBy(points[i], points[i - 1]) && isMatchedBy(points[i - 1], points[i]);
    if (!continues) current = series.item(seriesKey(points[i]), () => []);
    current.push(i);
  }
  return series.items;
}
