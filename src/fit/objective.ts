import type { Method } from '../minimize/linear-model.js';
import { loadMethod } from '../minimize/methods.js';
import { minimize } from '../minimize/minimize.js';
import type { LeastSquares, MinimizeOptions, Minimum } from '../minimize/types.js';
import { resolveSettings } from '../models/registry.js';
import { isAtEnergy, unitAtEnergy } from '../points/point.js';
import { type FreeParameter, Predictor } from '../prediction/predictor.js';
import { InputError } from '../support/input-error.js';
import { type EnergySlopes, energySlopes } from './covariance/energy-slopes.js';
import { ErrorModel } from './covariance/error-model.js';
import type { FitProblem } from './problem.js';
import {
  checkEnoughData,
  checkFreeNames,
  collectRows,
  describeValues,
  limitedParameters,
  type Row,
} from './problem.js';

/**
 * The χ² of one problem, built once for a whole analysis. Between calls of `refresh` it is a fixed function of the
 * parameters: the errors that scale with the prediction, and the model's parts that follow MZ, stand still.
 */
export class Objective implements LeastSquares {
  readonly size: number;
  readonly rows: readonly Row[];
  readonly predictor: Predictor;
  readonly parameters: readonly FreeParameter[];
  readonly errors: ErrorModel;
  readonly start: Float64Array;
  /** The measured values. Toys overwrite them. */
  readonly data: Float64Array;
  evaluations = 0;
  private readonly predictions: Float64Array;
  private readonly slopes: Float64Array;
  private readonly updateSlopes: EnergySlopes;

  /** Makes every refusal that concerns the minimizer, the data, the model or the parameters. */
  static async create(problem: FitProblem): Promise<Objective> {
    return new Objective(problem, await loadMethod(problem.minimizer));
  }

  private constructor(
    readonly problem: FitProblem,
    private readonly method: Method,
  ) {
    checkFreeNames(problem);
    this.rows = collectRows(problem);
    this.predictor = this.bind(this.rows);
    checkEnoughData(problem, this.rows.length);
    this.parameters = limitedParameters(problem, this.predictor);
    this.errors = new ErrorModel(this.rows, problem);
    this.size = this.errors.size;
    this.data = new Float64Array(this.rows.map(({ value }) => value));
    this.predictions = new Float64Array(this.rows.length);
    this.slopes = new Float64Array(this.rows.length);
    this.updateSlopes = energySlopes(this.rows, (shifted) => this.bind(shifted));
    this.start = new Float64Array(this.parameters.map(({ start }) => start));
    this.predictor.predict(this.start, this.predictions);
    this.checkStart();
    this.updateSlopes(this.start, this.slopes);
    this.errors.rescale(this.predictions, this.slopes);
  }

  /** Where the free parameters would start if the user had set none of them. */
  defaults(): Float64Array {
    const { set = {}, free } = this.problem;
    const fixed = Object.entries(set).filter(([name]) => !free.includes(name));
    const plain = fixed.length < Object.keys(set).length ? this.bind([], Object.fromEntries(fixed)) : this.predictor;
    return new Float64Array(plain.free.map(({ start }) => start));
  }

  /** The indices of each dataset's rows. */
  rowsByDataset(): number[][] {
    const indices = this.problem.data.map((): number[] => []);
    for (const [i, { dataset }] of this.rows.entries()) if (dataset !== undefined) indices[dataset].push(i);
    return indices;
  }

  unitOf(row: number): string {
    const { point } = this.rows[row];
    if (isAtEnergy(point)) return unitAtEnergy(point.observable);
    return this.predictor.quantities.get(point.observable)?.unit ?? '';
  }

  residuals(values: Float64Array, out: Float64Array): void {
    const { data, predictions } = this;
    this.evaluations++;
    this.predictInto(values, predictions);
    for (let i = 0; i < data.length; i++) out[i] = data[i] - predictions[i];
    this.errors.whiten(out);
  }

  /** A fresh array of predictions, one for each row. */
  predict(values: Float64Array): Float64Array {
    const predictions = new Float64Array(this.rows.length);
    this.predictInto(values, predictions);
    return predictions;
  }

  /** Scales the errors to the predictions at `values`, and returns the largest relative change. */
  rescale(values: Float64Array): number {
    if (this.errors.sources.length > 0) this.predictor.predict(values, this.predictions);
    return this.errors.rescale(this.predictions, this.slopes);
  }

  /** Moves all that stands still during a minimisation to `values`, and says whether the move matters. */
  refresh(values: Float64Array): boolean {
    const hasMoved = this.predictor.recentre(values);
    this.updateSlopes(values, this.slopes);
    return this.rescale(values) > 1e-4 || hasMoved;
  }

  /** The parameters with indices in `held` keep their start values. */
  minimize(start: ArrayLike<number>, options: MinimizeOptions, held: readonly number[] = []): Minimum {
    const parameters = this.parameters.map(({ limits, scale }, j) => ({
      start: start[j],
      limits: held.includes(j) ? ([start[j], start[j]] as const) : limits,
      scale,
    }));
    return minimize(this, parameters, options, this.method);
  }

  /** A predictor of the problem's model for these rows. */
  private bind(rows: readonly Row[], set = this.problem.set): Predictor {
    const [points, places] = [rows.map(({ point }) => point), rows.map(({ place }) => place)];
    return new Predictor(resolveSettings({ ...this.problem, set }, this.problem.free), points, { places });
  }

  /** Values that the theory refuses are the user's mistake only at the start. Later they are a place to avoid. */
  private predictInto(values: Float64Array, predictions: Float64Array): void {
    try {
      this.predictor.predict(values, predictions);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      predictions.fill(Number.NaN);
    }
  }

  private checkStart(): void {
    const undefinedAt = this.predictions.findIndex((prediction) => !Number.isFinite(prediction));
    if (undefinedAt < 0) return;
    const { point, place } = this.rows[undefinedAt];
    const values = describeValues(this.parameters, this.start);
    throw new InputError(
      `${point.observable} has no prediction at the start values (${values}). Set physical values to start from.`,
      place,
    );
  }
}
