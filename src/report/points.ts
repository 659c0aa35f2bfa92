import type { Point } from '../models/point.js';

/** The fields of a point, under the names of their columns in a measurement file. */
const COLUMNS = {
  observable: 'observable',
  channel: 'channel',
  sqrts: 'sqrts',
  spread: 'spread',
  cosTheta: 'cos_theta',
  sprimeMin: 'sprime_min',
  cosMin: 'cos_min',
  cosMax: 'cos_max',
  acolMax: 'acol_max',
  eMin: 'e_min',
  polarization: 'polarization',
  flags: 'flags',
} as const satisfies Record<keyof Point, string>;

/** Where the Z is, for placing samples and figures only. In GeV. */
export const PEAK = { energy: 91.2, halfWidth: 1.25 };

const FIELDS = Object.keys(COLUMNS) as (keyof Point)[];

export const POINT_HEADER: readonly string[] = Object.values(COLUMNS);

/** `ISPP=0 FINR=1`. */
export function assignments(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
}

/** A point's cells under `POINT_HEADER`; null where it has none. */
export function pointCells(point: Point): (string | number | null)[] {
  return FIELDS.map((field) => (field === 'flags' ? assignments(point.flags ?? {}) || null : (point[field] ?? null)));
}

/** What an observable is drawn against. */
export function abscissaOf({ observable }: Point): 'sqrts' | 'cosTheta' {
  return observable === 'dsigma' ? 'cosTheta' : 'sqrts';
}

/** Equal for points that lie on one curve. The spread is left out: it differs from row to row, and hardly shows. */
export function curveKey(point: Point): string {
  return JSON.stringify(pointCells({ ...point, spread: undefined, [abscissaOf(point)]: undefined }));
}
