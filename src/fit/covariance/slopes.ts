// The derivatives that turn an error of √s, or of its spread, into an error of the prediction.
import { POINT_FIELDS } from '../../points/fields.js';
import { ENERGY_RANGE, type Point, shiftedInEnergy } from '../../points/point.js';
import type { Predictor } from '../../prediction/predictor.js';
import { hasEnergyError, hasSpreadError } from '../problem/rows.js';
import type { Row } from '../problem.js';

/** In GeV. Across the Z peak a central difference over this is good to 1e-4 of the steepest slope. */
const ENERGY_STEP = 0.005;
/** As a share of the spread. The prediction is nearly quadratic in it, so the slope is nearly exact. */
const SPREAD_STEP = 0.1;

/** For each row with such an error, the derivative of its prediction by √s and by the energy spread. */
export interface Slopes {
  readonly energy: Float64Array;
  readonly spread: Float64Array;
}

/** A number of a point that can have an error. */
interface Variable {
  hasError(row: Row): boolean;
  /** The two places between which to take the difference, inside the allowed range. */
  ends(point: Point): [number, number];
  moved(point: Point, end: number): Point;
}

const ENERGY: Variable = {
  hasError: hasEnergyError,
  ends: ({ sqrts = 0, sqrtsMin = sqrts, sqrtsMax = sqrts }) => [
    Math.max(ENERGY_RANGE.min - sqrtsMin, -ENERGY_STEP),
    Math.min(ENERGY_RANGE.max - sqrtsMax, ENERGY_STEP),
  ],
  moved: shiftedInEnergy,
};

const SPREAD: Variable = {
  hasError: hasSpreadError,
  ends: ({ spread = 0 }) => [
    (1 - SPREAD_STEP) * spread,
    Math.min((1 + SPREAD_STEP) * spread, POINT_FIELDS.spread.range[1]),
  ],
  moved: (point, spread) => ({ ...point, spread }),
};

type Bind = (points: readonly Point[]) => Predictor;
type Update = (values: Float64Array) => void;

/** Slopes from a second predictor, which holds two moved copies of only the rows that need them. */
function updater({ hasError, ends, moved }: Variable, rows: readonly Row[], bind: Bind, slopes: Float64Array): Update {
  const needed = rows.map((_, i) => i).filter((i) => hasError(rows[i]));
  if (needed.length === 0) return () => {};
  const points: Point[] = [];
  const steps = needed.map((i) => {
    const { point } = rows[i];
    const places = ends(point);
    points.push(moved(point, places[0]), moved(point, places[1]));
    return places[1] - places[0];
  });
  const predictor = bind(points);
  const predictions = new Float64Array(points.length);
  return (values) => {
    predictor.recentre(values);
    predictor.predict(values, predictions);
    for (let k = 0; k < needed.length; k++)
      slopes[needed[k]] = (predictions[2 * k + 1] - predictions[2 * k]) / steps[k];
  };
}

/** The slopes of these rows. They are zero until `update` takes them at some parameter values. */
export function slopesOf(rows: readonly Row[], bind: Bind): Slopes & { update: Update } {
  const [energy, spread] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const updates = [updater(ENERGY, rows, bind, energy), updater(SPREAD, rows, bind, spread)];
  return {
    energy,
    spread,
    update(values): void {
      for (const update of updates) update(values);
    },
  };
}
