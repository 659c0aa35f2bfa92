// The free parameters of a problem: their names, limits and start values.
import type { FreeParameter, Predictor } from '../../prediction/predictor.js';
import { InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { rounded } from '../../support/wording.js';
import type { FitProblem, FittedParameter, SettledProblem } from './types.js';

/** The problem with its free parameters, and after them its free sources, starting from `values`. */
export function startingFrom(problem: SettledProblem, values: ArrayLike<number>): SettledProblem {
  const { free, freeSources } = problem;
  return {
    ...problem,
    set: { ...problem.set, ...Object.fromEntries(free.map((name, j) => [name, values[j]])) },
    ...(freeSources && { sourceStarts: freeSources.map((_, k) => values[free.length + k] ?? 0) }),
  };
}

function withLimits(parameter: FreeParameter, limits: readonly (number | null)[], isSet: boolean): FreeParameter {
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
function limitedParameters(problem: FitProblem, predictor: Predictor): FreeParameter[] {
  const limits = new Map(Object.entries(problem.limits ?? {}));
  for (const name of limits.keys()) {
    if (!predictor.quantities.has(name)) throw unknownName('parameter in limits', name, problem.free);
  }
  return predictor.free.map((parameter) => {
    const given = limits.get(parameter.name);
    return given ? withLimits(parameter, given, Object.hasOwn(problem.set ?? {}, parameter.name)) : parameter;
  });
}

/** All that χ² depends on: the model's free parameters, then the free sources, in their standard deviations. */
export function fittedParameters(problem: SettledProblem, predictor: Predictor): FittedParameter[] {
  const { nuisances = [], freeSources = [], sourceStarts = [] } = problem;
  return [
    ...limitedParameters(problem, predictor).map(
      (parameter): FittedParameter =>
        nuisances.includes(parameter.name) ? { ...parameter, nuisance: 'theory' } : parameter,
    ),
    ...freeSources.map(
      (name, k): FittedParameter => ({
        name: `the source ${name}`,
        unit: '',
        description: 'a systematic source without a prior',
        start: sourceStarts[k] ?? 0,
        limits: [-Infinity, Infinity],
        scale: 1,
        nuisance: 'source',
      }),
    ),
  ];
}

/** "MZ = 91.1875, GammaZ = 2.4952". */
export function describeValues(parameters: readonly FreeParameter[], values: ArrayLike<number>): string {
  return parameters.map(({ name }, j) => `${name} = ${rounded(values[j])}`).join(', ');
}
