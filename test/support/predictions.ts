import { expect } from 'vitest';
import { resolveSettings } from '../../src/models/registry.js';
import { Predictor, predictOnce } from '../../src/prediction/predictor.js';

/** Predictions as plain numbers, without the search for warnings. */
export const values = (points, settings = {}) => [...predictOnce(resolveSettings(settings), points)];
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

export const createPredictor = ({ points, free, ...settings }) =>
  new Predictor(resolveSettings(settings, free), points);
