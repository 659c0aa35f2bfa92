// Confidence levels, and the rise in χ² that goes with each.
import { chi2Probability } from '../../math/distributions.js';
import { InputError } from '../../support/input-error.js';
import { checkWholeNumber } from './counts.js';

/** The rise in χ² that bounds a parameter on one side with 95% confidence: 1.64485². */
export const ONE_SIDED_95 = 2.705543454;

const MOST_LEVELS = 6;

export interface Level {
  /** A fraction. */
  readonly confidence: number;
  readonly deltaChi2: number;
}

/** The rise in χ² that encloses this fraction of a Gaussian estimate of one quantity, or of two. */
function riseFor(confidence: number, dimensions: 1 | 2): number {
  let [low, high] = [0, -2 * Math.log(1 - confidence)];
  while (dimensions === 1 && high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (chi2Probability(middle, 1) > 1 - confidence) low = middle;
    else high = middle;
  }
  return high;
}

/** The option `levels`, which is in per cent, in ascending order. */
export function resolveLevels(dimensions: 1 | 2, percentages: readonly number[] = [68, 95]): Level[] {
  if (!Array.isArray(percentages)) throw new InputError('"levels" must be a list of percentages, such as [68, 95].');
  checkWholeNumber('the number of levels', percentages.length, 1, MOST_LEVELS);
  for (const level of percentages) {
    if (typeof level === 'number' && level > 1 && level < 100) continue;
    throw new InputError(`the level ${level} is out of range. Give per cent, above 1 and below 100, as in 68,95,99.`);
  }
  return [...new Set(percentages)]
    .sort((a, b) => a - b)
    .map((level) => Number((level / 100).toPrecision(15)))
    .map((confidence) => ({ confidence, deltaChi2: riseFor(confidence, dimensions) }));
}

/** `68%`, `99.73%`. */
export function describeLevel(confidence: number): string {
  return `${Number((100 * confidence).toPrecision(12))}%`;
}
