import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chi2Probability } from '../../src/math/distributions.js';

test.each([
  [1, 1, 0.31731050786291415],
  [3.841458820694124, 1, 0.05],
  [100, 1, 1.523970604832105e-23],
  [0, 5, 1],
])('P(χ² > %f) with %i degrees of freedom', (chi2, ndf, probability) => {
  expect(chi2Probability(chi2, ndf) / probability).toBeCloseTo(1, 11);
});

test('an even number of degrees of freedom gives a Poisson sum', () => {
  const property = fc.property(
    fc.double({ min: 0.01, max: 1200, noNaN: true }),
    fc.integer({ min: 1, max: 200 }),
    (chi2, half) => {
      let [term, sum] = [Math.exp(-chi2 / 2), 0];
      for (let k = 0; k < half; k++) [sum, term] = [sum + term, (term * chi2) / 2 / (k + 1)];
      expect(chi2Probability(chi2, 2 * half) / sum).toBeCloseTo(1, 10);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('half of a large sample lies above its median', () => {
  expect(chi2Probability(1e6 - 2 / 3, 1e6)).toBeCloseTo(0.5, 7);
});

test('a probability that underflows is still not zero', () => {
  expect(chi2Probability(1e12, 3)).toBeGreaterThan(0);
  expect(chi2Probability(1e12, 3)).toBeLessThan(1e-300);
});
