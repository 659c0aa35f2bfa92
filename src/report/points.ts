import { POINT_COLUMNS, POINT_FIELDS, type PointField } from '../points/fields.js';
import type { Point } from '../points/point.js';

/** Where the Z is, for placing samples and figures only. In GeV. */
export const PEAK = { energy: 91.2, halfWidth: 1.25 };

/** Every table has these, the angle beside the energy. The other fields follow where some point has them. */
const USUAL: readonly PointField[] = [
  'sqrts',
  'spread',
  'cos_theta',
  'sprime_min',
  'cos_min',
  'cos_max',
  'acol_max',
  'e_min',
  'polarization',
];

/** `ISPP=0 FINR=1`. */
export function assignments(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
}

/** The columns of a table of these points, and each point's cells under them; null where it has none. */
export function pointColumns(points: readonly Point[]): {
  header: string[];
  cellsOf(point: Point): (string | number | null)[];
} {
  const numberOf = (point: Point, column: PointField): number | null => point[POINT_FIELDS[column].key] ?? null;
  const used = POINT_COLUMNS.filter((column) => points.some((point) => numberOf(point, column) !== null));
  const columns = [...new Set([...USUAL, ...used])];
  return {
    header: ['observable', 'channel', ...columns, 'flags'],
    cellsOf: (point) => [
      ...[point.observable, point.channel ?? null],
      ...columns.map((column) => numberOf(point, column)),
      assignments(point.flags ?? {}) || null,
    ],
  };
}
