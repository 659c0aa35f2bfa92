import type { ToySummary } from './results.js';

function mean(samples: readonly number[]): number | null {
  return samples.length > 0 ? samples.reduce((sum, sample) => sum + sample, 0) / samples.length : null;
}

function standardDeviation(samples: readonly number[]): number | null {
  const centre = mean(samples);
  if (centre === null || samples.length < 2) return null;
  return Math.sqrt(samples.reduce((sum, sample) => sum + (sample - centre) ** 2, 0) / (samples.length - 1));
}

/** How the fitted `values` of one parameter, with their `errors`, scatter around the truth. */
export function summariseToys(
  unit: string,
  truth: number,
  values: readonly number[],
  errors: readonly number[],
): ToySummary {
  const misses = values.map((value) => value - truth);
  const pulls = misses.map((miss, k) => miss / errors[k]);
  const scatter = standardDeviation(misses);
  return {
    unit,
    truth,
    bias: mean(misses),
    biasError: scatter === null ? null : scatter / Math.sqrt(values.length),
    pullMean: mean(pulls),
    pullWidth: standardDeviation(pulls),
    coverage: mean(pulls.map((pull) => (Math.abs(pull) <= 1 ? 1 : 0))),
    values,
    pulls,
  };
}
