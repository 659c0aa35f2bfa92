import type { Method } from '../minimize/linear-model.js';
import { loadMethod } from '../minimize/methods.js';
import { minimize } from '../minimize/minimize.js';
import type { LeastSquares, MinimizeOptions, Minimum } from '../minimize/types.js';
import { resolveSettings } from '../models/registry.js';
import { isAtEnergy, type Point, unitAtEnergy } from '../points/point.js';
import { Predictor, type PredictorOptions } from '../prediction/predictor.js';
import { cachesFor, type TheoryCaches } from '../prediction/theory-cache.js';
import { InputError } from '../support/input-error.js';
import { ErrorModel } from './covariance/error-model.js';
import { slopesOf } from './covariance/slopes.js';
import { describeValues, fittedParameters } from './problem/parameters.js';
import { collectRows } from './problem/rows.js';
import type { FittedParameter, Row, SettledProblem } from './problem.js';

/**
 * The χ² of one problem, built once for a whole analysis. Between calls of `refresh` it is a fixed function of the
 * parameters: the errors that scale with the prediction, and the model's parts that follow MZ, stand still.
 */
export class Objective implements LeastSquares {
  readonly size: number;
  readonly rows: readonly Row[];
  readonly predictor: Predictor;
  /** The problem's `free`, then its free sources. */
  readonly parameters: readonly FittedParameter[];
  readonly ndf: number;
  readonly errors: ErrorModel;
  readonly start: Float64Array;
  /** The measured values. Toys overwrite them. */
  readonly data: Float64Array;
  evaluations = 0;
  /** Shared by all of its predictors. */
  private caches?: TheoryCaches;
  private readonly predictions: Float64Array;
  private readonly startPredictions: Float64Array;
  private readonly slopes: ReturnType<typeof slopesOf>;

  /** Makes every refusal that concerns the minimizer, the data, the model or the parameters. It chooses nothing. */
  static async create(problem: SettledProblem): Promise<Objective> {
    return new Objective(problem, await loadMethod(problem.minimizer));
  }

  private constructor(
    readonly problem: SettledProblem,
    private readonly method: Method,
  ) {
    const theoryErrors = resolveSettings(problem, problem.free).theoryErrors.map(({ name }) => name);
    const rows = collectRows(
      problem,
      theoryErrors.filter((name) => problem.free.includes(name)),
    );
    this.rows = rows;
    this.predictor = this.bind(rows);
    this.parameters = fittedParameters(problem, this.predictor);
    this.ndf = rows.length - this.parameters.length;
    this.errors = new ErrorModel(rows, problem);
    this.size = this.errors.size;
    this.data = new Float64Array(rows.map(({ value }) => value));
    this.predictions = new Float64Array(rows.length);
    this.slopes = slopesOf(rows, (moved) => this.predictorOf(moved, { areChecked: true }));
    this.start = new Float64Array(this.parameters.map(({ start }) => start));
    this.predictor.predict(this.start, this.predictions);
    this.checkStart();
    this.slopes.update(this.start);
    this.moveByFreeSources(this.start, this.predictions);
    this.startPredictions = this.predictions.slice();
    this.errors.rescale(this.predictions, this.slopes);
  }

  /** The objective of a changed problem, with the same minimizer. */
  variant(changes: Partial<SettledProblem>): Objective {
    return new Objective({ ...this.problem, ...changes }, this.method);
  }

  /** Where the parameters would start if the user had set none of them. */
  defaults(): Float64Array {
    const { set = {}, free } = this.problem;
    const fixed = Object.entries(set).filter(([name]) => !free.includes(name));
    const plain = fixed.length < Object.keys(set).length ? this.bind([], Object.fromEntries(fixed)) : this.predictor;
    return Float64Array.from(this.parameters, (_, j) => plain.free[j]?.start ?? 0);
  }

  /** The predictions at the `defaults`. */
  defaultPredictions(): Float64Array {
    const defaults = this.defaults();
    const isStart = defaults.every((value, j) => value === this.start[j]);
    return isStart ? this.startPredictions.slice() : this.predict(defaults);
  }

  /** The indices of each dataset's rows. */
  rowsByDataset(): number[][] {
    const indices = this.problem.data.map((): number[] => []);
    this.rows.forEach(({ dataset }, i) => {
      if (dataset !== undefined) indices[dataset].push(i);
    });
    return indices;
  }

  unitOf(row: number): string {
    return this.unitAt(this.rows[row].point);
  }

  unitAt(point: Point): string {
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

  /** A fresh array of predictions, one for each row, with the shifts of the free sources. */
  predict(values: Float64Array): Float64Array {
    const predictions = new Float64Array(this.rows.length);
    this.predictInto(values, predictions);
    return predictions;
  }

  /** Scales the errors to the predictions at `values`, and returns the largest relative change. */
  rescale(values: Float64Array): number {
    if (this.errors.sources.length > 0) this.predictInto(values, this.predictions);
    return this.errors.rescale(this.predictions, this.slopes);
  }

  /** Moves the errors and the Standard Model parts to `values`, and says whether they changed enough to fit again. */
  refresh(values: Float64Array): boolean {
    const hasMoved = this.predictor.recentre(values);
    this.slopes.update(values);
    return this.rescale(values) > 1e-4 || hasMoved;
  }

  /** The parameters with indices in `held` keep their start values. `squares` is χ² with any further terms. */
  minimize(
    start: ArrayLike<number>,
    options: MinimizeOptions,
    held: readonly number[] = [],
    squares: LeastSquares = this,
  ): Minimum {
    const parameters = this.parameters.map(({ limits, scale }, j) => ({
      start: start[j],
      limits: held.includes(j) ? ([start[j], start[j]] as const) : limits,
      scale,
    }));
    return minimize(squares, parameters, options, this.method);
  }

  /** A predictor of the problem's model for these rows. */
  bind(rows: readonly Row[], set = this.problem.set): Predictor {
    return this.predictorOf(
      rows.map(({ point }) => point),
      { places: rows.map(({ place }) => place) },
      set,
    );
  }

  private predictorOf(points: readonly Point[], options: PredictorOptions, set = this.problem.set): Predictor {
    this.caches ??= cachesFor(points);
    const model = resolveSettings({ ...this.problem, set }, this.problem.free);
    return new Predictor(model, points, { caches: this.caches, ...options });
  }

  /** Values that the theory refuses are the user's mistake only at the start. Later they are a place to avoid. */
  private predictInto(values: Float64Array, predictions: Float64Array): void {
    try {
      this.predictor.predict(values, predictions);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      predictions.fill(Number.NaN);
    }
    this.moveByFreeSources(values, predictions);
  }

  private moveByFreeSources(values: Float64Array, predictions: Float64Array): void {
    const { freeSources } = this.errors;
    const first = this.predictor.free.length;
    for (let k = 0; k < freeSources.length; k++) freeSources[k].move(predictions, values[first + k], this.slopes);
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
