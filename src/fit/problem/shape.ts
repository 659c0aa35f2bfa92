// What the types promise, checked for scripts in plain JavaScript.
import { SETTINGS_KEYS } from '../../models/resolve.js';
import { checkFields } from '../../support/check-fields.js';
import { InputError } from '../../support/input-error.js';
import type { FitProblem } from './types.js';

/** The keys that pass from a fit file into a problem as they are. */
export const FIT_SETTINGS = [
  ...(['model', 'options', 'theory', 'flags', 'set', 'limits', 'constraints', 'derive', 'minimizer'] as const),
  ...(['exclude', 'sqrtsRange', 'rejectOutliers', 'freeSources', 'theoryErrors'] as const),
];
const KEYS = [...new Set([...SETTINGS_KEYS, ...FIT_SETTINGS, 'data', 'free', 'chooseFree', 'covariances'])];

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every((name) => typeof name === 'string');
}

function isRange(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2) return false;
  const [low, high] = [value[0] ?? -Infinity, value[1] ?? Infinity];
  return typeof low === 'number' && typeof high === 'number' && low <= high;
}

export function checkShape(problem: FitProblem): void {
  if (typeof problem !== 'object' || problem === null) {
    throw new InputError('a fit needs a problem, such as { data: [dataset] }. Await loadFit to read one from files.');
  }
  const { wcxf, notes, chosen, nuisances, sourceStarts, ...keys } = problem as FitProblem & Record<string, unknown>;
  checkFields(keys, 'key of a fit', KEYS);
  const { data, free = [], exclude = [], freeSources = [], sqrtsRange, rejectOutliers = 1 } = problem;
  const demands: [holds: boolean, message: string][] = [
    [
      Array.isArray(data) && data.every((dataset) => Array.isArray(dataset?.measurements)),
      '"data" must be a list of datasets. Await loadDataset or parseMeasurements for each.',
    ],
    [isNames(free), '"free" must be a list of names, such as ["MZ", "GammaZ"], or [] for none.'],
    [isNames(exclude), '"exclude" must be a list of rows, such as ["1990*"].'],
    [isNames(freeSources), '"freeSources" must be a list of names, such as ["luminosity"].'],
    [sqrtsRange === undefined || isRange(sqrtsRange), '"sqrtsRange" must be [low, high] in GeV, such as [88, null].'],
    [Number.isFinite(rejectOutliers) && rejectOutliers > 0, '"rejectOutliers" must be a positive number, such as 4.'],
    [typeof (problem.theoryErrors ?? true) === 'boolean', '"theoryErrors" must be true or false.'],
    [typeof wcxf !== 'string', 'a fit opens no files. Give "wcxf" to loadFit.'],
  ];
  const unmet = demands.find(([holds]) => !holds);
  if (unmet) throw new InputError(unmet[1]);
  for (const [kind, names] of Object.entries({ parameters: free, sources: freeSources })) {
    const repeated = names.find((name, j) => names.indexOf(name) < j);
    if (repeated !== undefined) throw new InputError(`${repeated} is named twice among the free ${kind}. Keep one.`);
  }
}
