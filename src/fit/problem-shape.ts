import type { FitProblem } from '../data/types.js';
import { checkFields } from '../support/check-fields.js';
import { InputError } from '../support/input-error.js';

const KEYS = [
  ...['model', 'options', 'theory', 'flags', 'set', 'registry'],
  ...['data', 'free', 'limits', 'constraints', 'derive', 'covariances', 'minimizer'],
];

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
