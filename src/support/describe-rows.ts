import { describePlace, type Place } from './input-error.js';

/** "data.csv, line 7 (4 rows in all)", or "point 2". */
export function describeRows(rows: readonly number[], places: readonly (Place | undefined)[] = []): string {
  const first = describePlace(places[rows[0]] ?? {}) || `point ${rows[0] + 1}`;
  return rows.length === 1 ? first : `${first} (${rows.length} rows in all)`;
}
