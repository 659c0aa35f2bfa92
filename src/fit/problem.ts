import type { CovarianceBlock, Dataset, Measurement, ReadOptions } from '../data/types.js';
import type { OptionValue } from '../models/model.js';
import { type ModelSettings, SETTINGS_KEYS } from '../models/resolve.js';
import { completed } from '../points/point.js';
import type { FreeParameter, Predictor } from '../prediction/predictor.js';
import { checkFields } from '../support/check-fields.js';
import { InputError, type Place } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { rounded } from '../support/wording.js';
import type { Interval } from './results/types.js';

/** A whole fit, with its data read. Apart from `registry` it is plain data. */
export interface FitProblem extends ModelSettings {
  readonly data: readonly Dataset[];
  readonly free: readonly string[];
  readonly limits?: Readonly<Record<string, readonly [number, number]>>;
  /** Gaussian constraints, as [value, error], on parameters, derived quantities or pseudo-observables. */
  readonly constraints?: Readonly<Record<string, readonly [number, number]>>;
  /** Further results, as arithmetic expressions. */
  readonly derive?: Readonly<Record<string, string>>;
  readonly covariances?: readonly CovarianceBlock[];
  /** `lm` (the default), `simplex` or `mljs`. */
  readonly minimizer?: string;
}

/** A path or the name of a bundled dataset, alone or with the way to read it. */
export type DataEntry = string | ({ readonly file: string } & Pick<ReadOptions, 'with' | 'columns'>);

/** The content of a fit file. Every key is optional, since the command line can give any of them. */
export interface FitFile {
  readonly formatVersion?: 1;
  readonly model?: string;
  readonly options?: Readonly<Record<string, OptionValue>>;
  readonly theory?: string;
  readonly flags?: Readonly<Record<string, number>>;
  readonly data?: readonly DataEntry[];
  readonly free?: readonly string[];
  readonly set?: Readonly<Record<string, number>>;
  readonly limits?: FitProblem['limits'];
  readonly constraints?: FitProblem['constraints'];
  readonly derive?: FitProblem['derive'];
  readonly minimizer?: string;
  /** Paths of covariance files. */
  readonly covariance?: readonly string[];
  /** For each data file that is not bundled and has no `columns` of its own. */
  readonly columns?: string;
  /** For the data files that lack these columns. `channel` and `observable` are short for entries of `with`. */
  readonly with?: ReadOptions['with'];
  readonly channel?: string;
  readonly observable?: string;
  readonly skipBadRows?: boolean;
}

const KEYS = [...SETTINGS_KEYS, ...['data', 'free', 'limits', 'constraints', 'derive', 'covariances', 'minimizer']];

/** What the types promise, checked for scripts in plain JavaScript. */
export function checkShape(problem: FitProblem): void {
  checkFields(problem, 'key of a fit', KEYS);
  const { data, free } = problem;
  if (!Array.isArray(data) || !data.every((dataset) => Array.isArray(dataset?.measurements))) {
    throw new InputError('"data" must be a list of datasets. Await loadDataset or parseMeasurements for each.');
  }
  if (!Array.isArray(free) || !free.every((name) => typeof name === 'string')) {
    throw new InputError('"free" must be a list of names, such as ["MZ", "GammaZ"].');
  }
}

/** The problem with its free parameters starting from `values`. */
export function startingFrom(problem: FitProblem, values: ArrayLike<number>): FitProblem {
  return {
    ...problem,
    set: { ...problem.set, ...Object.fromEntries(problem.free.map((name, j) => [name, values[j]])) },
  };
}

export function checkFreeNames({ free }: FitProblem): void {
  if (free.length === 0)
    throw new InputError('there is nothing to fit. Name the free parameters, as in --free MZ,GammaZ.');
  const repeated = free.find((name, j) => free.indexOf(name) < j);
  if (repeated !== undefined) throw new InputError(`${repeated} is named twice among the free parameters. Keep one.`);
}

export function checkEnoughData({ free }: FitProblem, rowCount: number): void {
  if (rowCount === 0) throw new InputError('there are no measurements to fit. Give a measurement file.');
  if (free.length <= rowCount) return;
  throw new InputError(
    `there are more free parameters (${free.length}: ${free.join(', ')}) than measurements and constraints ` +
      `(${rowCount}). Fix some parameters, or add data.`,
  );
}

function withLimits(parameter: FreeParameter, limits: Interval, isSet: boolean): FreeParameter {
  // The settings of a saved result have null for an open end.
  const [from, to] = [limits[0] ?? -Infinity, limits[1] ?? Infinity];
  const { name, start, limits: possible } = parameter;
  const given = `the limits of ${name}, ${from} to ${to},`;
  if (!(from < to)) throw new InputError(`${given} leave no room. Give the lower one first, or fix ${name} with set.`);
  const [lower, upper] = [Math.max(from, possible[0]), Math.min(to, possible[1])];
  if (lower >= upper) {
    throw new InputError(
      `${given} lie outside the model's range, ${possible[0]} to ${possible[1]}. Move them into it.`,
    );
  }
  if (isSet && (start < lower || start > upper)) {
    throw new InputError(`${given} do not hold its start value, ${start}. Change one or the other.`);
  }
  return { ...parameter, start: Math.min(upper, Math.max(lower, start)), limits: [lower, upper] };
}

/** The free parameters under both the user's limits and the model's. A default start moves inside them. */
export function limitedParameters(problem: FitProblem, predictor: Predictor): FreeParameter[] {
  const limits = new Map(Object.entries(problem.limits ?? {}));
  for (const name of limits.keys()) {
    if (!predictor.quantities.has(name)) throw unknownName('parameter in limits', name, problem.free);
  }
  return predictor.free.map((parameter) => {
    const given = limits.get(parameter.name);
    return given ? withLimits(parameter, given, Object.hasOwn(problem.set ?? {}, parameter.name)) : parameter;
  });
}

/** "MZ = 91.1875, GammaZ = 2.4952". */
export function describeValues(parameters: readonly FreeParameter[], values: ArrayLike<number>): string {
  return parameters.map(({ name }, j) => `${name} = ${rounded(values[j])}`).join(', ');
}

/** One term of χ². A Gaussian constraint is a measurement like any other, outside every dataset. */
export interface Row extends Measurement {
  readonly place: Place;
  /** Index into the problem's `data`; absent for a constraint. */
  readonly dataset?: number;
}

function checkRow(row: Row): void {
  const refuse = (message: string): never => {
    throw new InputError(message, row.place);
  };
  if (!Number.isFinite(row.value)) refuse(`the value ${row.value} is not a finite number.`);
  if (!(Number.isFinite(row.error) && row.error > 0)) refuse(`the error is ${row.error}. Give a positive number.`);
  const energyErrors = [row.energyError ?? 0, ...Object.values(row.energySystematics ?? {})];
  const shifts = Object.values(row.systematics ?? {}).map(({ size }) => size);
  if (![...energyErrors, ...shifts].every(Number.isFinite)) refuse('a systematic error is not a finite number.');
  if (hasEnergyError(row) && row.point.sqrts === undefined) {
    refuse(`${row.point.observable} is not measured at an energy, so it has no sqrts_error or esys. Use sys:NAME.`);
  }
}

export function hasEnergyError({ energyError, energySystematics }: Row): boolean {
  return Boolean(energyError) || Object.values(energySystematics ?? {}).some(Boolean);
}

/** The measurements of every dataset in order, then the constraints. */
export function collectRows({ data, constraints = {} }: FitProblem): Row[] {
  const measured = data.flatMap(({ name, measurements }, dataset) =>
    measurements.map(
      (measurement): Row => ({
        ...measurement,
        point: completed(measurement.point),
        dataset,
        place: { file: name, line: measurement.line },
      }),
    ),
  );
  const constrained = Object.entries(constraints).map(
    ([observable, [value, error]]): Row => ({
      point: { observable },
      value,
      error,
      place: { file: `constraint on ${observable}` },
    }),
  );
  const rows = [...measured, ...constrained];
  rows.forEach(checkRow);
  return rows;
}
