import type { FitProblem } from '../data/types.js';
import type { FreeParameter, Predictor } from '../models/predictor-types.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { rounded } from '../support/wording.js';
import type { Interval } from './results.js';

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
