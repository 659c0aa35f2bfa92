import { POINT_COLUMNS, POINT_FIELDS } from '../points/fields.js';
import type { Point } from '../points/point.js';

/** Where the Z is, for placing samples and figures only. In GeV. */
export const PEAK = { energy: 91.2, halfWidth: 1.25 };

/** In tables, the angle stands beside the energy. */
const COLUMNS = [...new Set(['sqrts', 'spread', 'cos_theta', ...POINT_COLUMNS] as const)];

export const POINT_HEADER: readonly string[] = ['observable', 'channel', ...COLUMNS, 'flags'];

/** `ISPP=0 FINR=1`. */
export function assignments(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
}

/** A point's cells under `POINT_HEADER`; null where it has none. */
export function pointCells(point: Point): (string | number | null)[] {
  const numbers = COLUMNS.map((column) => point[POINT_FIELDS[column].key] ?? null);
  return [point.observable, point.channel ?? null, ...numbers, assignments(point.flags ?? {}) || null];
}

/** What an observable is drawn against. */
export function abscissaOf({ observable }: Point): 'sqrts' | 'cosTheta' {
  return observable === 'dsigma' ? 'cosTheta' : 'sqrts';
}

/** Equal for points that lie on one curve. The spread is left out: it differs from row to row, and hardly shows. */
export function curveKey(point: Point): string {
  return JSON.stringify(pointCells({ ...point, spread: undefined, [abscissaOf(point)]: undefined }));
}
