// The χ², pulls and curves of one objective, computed again and again as its parameters move.
import type { Measurement } from '../../data/types.js';
import type { Objective } from '../../fit/objective.js';
import { orNull } from '../../fit/problem/outcome.js';
import { measuredRows } from '../../fit/problem/rows.js';
import type { Row } from '../../fit/problem.js';
import { rowPulls } from '../../fit/results/summary.js';
import { dot } from '../../math/vectors.js';
import { isSoundPoint } from '../../points/check.js';
import type { Point } from '../../points/point.js';
import { Predictor } from '../../prediction/predictor.js';
import { cachesFor } from '../../prediction/theory-cache.js';
import { unlessRefused } from '../../support/input-error.js';
import { memoByIdentity } from '../../support/memo.js';
import { withoutPlace } from '../figures/tracks.js';
import { type Curve, curveGrids, type Grid } from '../saved/curves.js';

/** A measurement or a constraint, beside the model. */
export interface FrameRow {
  /** The name of its dataset; none for a constraint. */
  readonly dataset?: string;
  readonly id?: string;
  readonly line?: number;
  readonly point: Point;
  readonly value: number;
  readonly error: number;
  /** Null where the model has none. */
  readonly prediction: number | null;
  readonly pull: number | null;
  /** Whether it takes no part in χ², and why. */
  readonly leftOut: boolean;
  readonly reason?: Measurement['leftOut'];
}

/** The model against the data, at one set of values. */
export interface Frame {
  /** As a fit without free parameters would give it. Null where the model has no prediction. */
  readonly chi2: number | null;
  /** Of every parameter, also of those that follow others. */
  readonly values: Readonly<Record<string, number>>;
  /** The measurements of every dataset in order, then the constraints. */
  readonly rows: readonly FrameRow[];
  readonly curves: readonly Curve[];
}

/** How to compute a frame. */
export interface FrameOptions {
  /** Which curves to compute, by a point of theirs. Default: all. */
  readonly curves?: (point: Point) => boolean;
  /** Leaves the Standard Model parts at the MZ of the last frame that was not quick, as inside one round of a fit. */
  readonly quick?: boolean;
}

/** Returns the frame at given values of the objective's parameters. Its nuisances are minimised over, in place. */
export function framesOf(objective: Objective): (values: Float64Array, options: FrameOptions) => Frame {
  const { problem, predictor, parameters } = objective;
  const measured = measuredRows(problem);
  const rows: Row[] = [...measured, ...objective.rows.filter((row) => row.dataset === undefined && !row.isPrior)];
  const grids = curveGrids(measured);
  // A row may have been left out because it cannot be predicted.
  const apart = measured.filter(({ leftOut, point }) => leftOut && isSoundPoint(point));
  const pointsApart = apart.map(({ point }) => point);
  const held = [...parameters.keys()].filter((j) => !parameters[j].nuisance);
  const caches = cachesFor(grids.flatMap(({ points }) => points));
  const predictorOf = memoByIdentity((points: readonly Point[]) => ({
    bound: unlessRefused(() => new Predictor(predictor.model, points, { caches })),
  }));

  return (values, { curves = () => true, quick = false }) => {
    const predictionsAt = (points: readonly Point[]): Float64Array => {
      const out = new Float64Array(points.length).fill(Number.NaN);
      const bound = points.length > 0 ? predictorOf(points).bound : undefined;
      unlessRefused(() => {
        if (!quick) bound?.recentre(values);
        bound?.predict(values, out);
      });
      return out;
    };
    const curveOf = ({ abscissa, typical, places, points }: Grid): Curve[] => {
      const heights = predictionsAt(points);
      const samples = places.map((place, i) => [place, heights[i]] as const);
      return heights.every(Number.isFinite) ? [{ point: withoutPlace(typical, abscissa), samples }] : [];
    };

    // Errors that scale with the prediction must not be taken where there is none.
    const exists = objective.predict(values).every(Number.isFinite);
    if (exists && quick) objective.rescale(values);
    else if (exists) objective.refresh(values);
    if (exists && held.length < parameters.length) values.set(objective.minimize(values, { rough: true }, held).values);
    const residuals = new Float64Array(objective.size);
    objective.residuals(values, residuals);
    const predictions = objective.predict(values);
    const pulls = rowPulls(objective, residuals, predictions);
    const ofApart = new Map(Array.from(predictionsAt(pointsApart), (prediction, i) => [apart[i], prediction]));
    let used = 0;
    return {
      chi2: orNull(dot(residuals, residuals)),
      values: { ...unlessRefused(() => predictor.stateAt(values))?.values },
      rows: rows.map((given) => {
        const { dataset, id, line, point, value, error, leftOut: reason } = given;
        const row = {
          dataset: problem.data[dataset ?? -1]?.name,
          id,
          line,
          point,
          value,
          leftOut: Boolean(reason),
          reason,
        };
        if (reason) {
          const prediction = ofApart.get(given) ?? Number.NaN;
          return { ...row, error, prediction: orNull(prediction), pull: orNull((value - prediction) / error) };
        }
        const i = used++;
        const whole = objective.errors.rowCovariance.errors[i];
        return { ...row, error: whole, prediction: orNull(predictions[i]), pull: orNull(pulls[i]) };
      }),
      curves: grids.filter(({ typical }) => curves(typical)).flatMap(curveOf),
    };
  };
}
