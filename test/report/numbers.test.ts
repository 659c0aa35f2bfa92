import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extent, formatInterval, formatProbability, formatPull, withError } from '../../src/report/numbers.js';

describe('a value with its error', () => {
  test.each([
    [91.18753, 0.00214, '91.1875 ± 0.0021'],
    [41.5404, 0.0367, '41.540 ± 0.037'],
    [0.01714, 0.000996, '0.0171 ± 0.0010'],
    [94.31, 26.2, '94 ± 26'],
    [1234.5, 260, '1230 ± 260'],
    [-0.00001, 0.012, '0.000 ± 0.012'],
    [0, 3.1e-7, '0.0e-7 ± 3.1e-7'],
    [1.16638e-6, 2.5e-10, '1.16638e-6 ± 0.00025e-6'],
    [4.2e11, 3.3e9, '4.200e11 ± 0.033e11'],
    [0.3759123, null, '0.375912'],
  ])('%s and %s read %s', (value, error, text) => expect(withError(value, error)).toBe(text));

  test('reads back to a twentieth of the error, at any size', () => {
    const parts = [
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.integer({ min: 1, max: 1e6 }),
      fc.integer({ min: -40, max: 40 }),
    ];
    const property = fc.property(...parts, (a, b, power) => {
      const [value, error] = [a, b].map((x) => 1.0001 * x * 10 ** power);
      const [readValue, readError] = withError(value, error).split(' ± ').map(Number);
      expect(Math.abs(readValue - value)).toBeLessThan(0.051 * error);
      expect(Math.abs(readError - error)).toBeLessThan(0.051 * error);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test.each([
  [94.31, [70.1, 123.4], '+29 -24'],
  [10, [10, 33.21], '< 33'],
  [10, [null, 33.21], '< 33'],
  [1000, [612.3, null], '> 610'],
  [5, [null, null], 'unbounded'],
])('the interval around %s, %j, reads %s', (value, interval, text) => {
  expect(formatInterval(value, interval)).toBe(text);
});

test.each([
  [1, '1.0'],
  [0.1777, '0.18'],
  [0.00123, '0.0012'],
  [3.46e-7, '3.5e-7'],
  [1e-20, '1e-20'],
  [9.99e-21, '1e-20'],
  [0, '< 1e-300'],
])('the probability %s reads %s', (p, text) => expect(formatProbability(p)).toBe(text));

test('a pull has a sign unless it rounds to zero', () => {
  expect([1.234, -1.234, -0.001, 3e9].map((pull) => formatPull(pull))).toEqual(['+1.23', '-1.23', '0.00', '+3e9']);
});

test('extent takes more values than a call has room for', () => {
  expect(extent(Array.from({ length: 300_000 }, (_, i) => i - 5))).toEqual([-5, 299_994]);
});
