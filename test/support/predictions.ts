import { expect } from 'vitest';
import { predictOnce } from '../../src/models/one-off.js';
import { resolveSetup } from '../../src/models/setup.js';

/** Predictions as plain numbers, without the search for warnings. */
export const values = (points, settings = {}) => [...predictOnce(resolveSetup(settings), points)];
export const value = (point, settings = {}) => values([point], settings)[0];

export function expectRelative(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

export function expectWithin(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

/** Relative for cross sections, absolute for asymmetries. */
export function expectSame({ observable }, actual, expected, tolerance) {
  (observable.endsWith('sigma') ? expectRelative : expectWithin)(actual, expected, tolerance);
}
