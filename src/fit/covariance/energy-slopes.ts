import { ENERGY_RANGE, shiftedInEnergy } from '../../points/point.js';
import type { Predictor } from '../../prediction/predictor.js';
import { hasEnergyError, type Row } from '../problem.js';

/** In GeV. Across the Z peak a central difference over this is good to 1e-4 of the steepest slope. */
const HALF_STEP = 0.005;

/** Writes d(prediction)/d√s for the rows with an energy error. */
export type EnergySlopes = (values: Float64Array, slopes: Float64Array) => void;

/** Slopes from a second predictor, which holds two shifted copies of only the rows that need them. */
export function energySlopes(rows: readonly Row[], bind: (rows: readonly Row[]) => Predictor): EnergySlopes {
  const needed = [...rows.keys()].filter((i) => hasEnergyError(rows[i]));
  if (needed.length === 0) return () => {};
  const shifts = needed.flatMap((i) => {
    const { sqrts = 0, sqrtsMin = sqrts, sqrtsMax = sqrts } = rows[i].point;
    return [Math.max(ENERGY_RANGE.min - sqrtsMin, -HALF_STEP), Math.min(ENERGY_RANGE.max - sqrtsMax, HALF_STEP)];
  });
  const predictor = bind(
    shifts.map((shift, k) => {
      const row = rows[needed[k >> 1]];
      return { ...row, point: shiftedInEnergy(row.point, shift) };
    }),
  );
  const shifted = new Float64Array(shifts.length);
  return (values, slopes) => {
    predictor.recentre(values);
    predictor.predict(values, shifted);
    for (const [k, i] of needed.entries()) {
      slopes[i] = (shifted[2 * k + 1] - shifted[2 * k]) / (shifts[2 * k + 1] - shifts[2 * k]);
    }
  };
}
