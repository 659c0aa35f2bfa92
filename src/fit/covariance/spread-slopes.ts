import { POINT_FIELDS } from '../../points/fields.js';
import type { Predictor } from '../../prediction/predictor.js';
import { hasSpreadError } from '../problem/rows.js';
import type { Row } from '../problem.js';

/** The spread is moved by this share of itself. The prediction is nearly quadratic in it, so the slope is nearly exact. */
const STEP = 0.1;

/** A function that writes d(prediction)/d(spread), for the rows whose spread has an error. */
export function spreadSlopes(
  rows: readonly Row[],
  bind: (rows: readonly Row[]) => Predictor,
): (values: Float64Array, slopes: Float64Array) => void {
  const needed = [...rows.keys()].filter((i) => hasSpreadError(rows[i]));
  if (needed.length === 0) return () => {};
  const spreads = needed.flatMap((i) => {
    const { spread = 0 } = rows[i].point;
    return [(1 - STEP) * spread, Math.min((1 + STEP) * spread, POINT_FIELDS.spread.range[1])];
  });
  const predictor = bind(
    spreads.map((spread, k) => {
      const row = rows[needed[k >> 1]];
      return { ...row, point: { ...row.point, spread } };
    }),
  );
  const moved = new Float64Array(spreads.length);
  return (values, slopes) => {
    predictor.recentre(values);
    predictor.predict(values, moved);
    for (const [k, i] of needed.entries()) {
      slopes[i] = (moved[2 * k + 1] - moved[2 * k]) / (spreads[2 * k + 1] - spreads[2 * k]);
    }
  };
}
