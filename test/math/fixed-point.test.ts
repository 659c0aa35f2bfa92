import { expect, test } from 'vitest';
import { fixedPoint } from '../../src/math/fixed-point.js';

test('it converges, also where plain iteration runs away and from the solution itself', () => {
  expect(fixedPoint(Math.cos, 1)).toBeCloseTo(0.7390851332151607, 14);
  expect(fixedPoint((x) => x * x - 2, 2.2)).toBeCloseTo(2, 13);
  expect(fixedPoint(() => 3, 3)).toBe(3);
});

test('it is NaN without a solution', () => {
  expect(fixedPoint((x) => x * x + 1, 1)).toBeNaN();
  expect(fixedPoint((x) => x + 1, 1)).toBeNaN();
});
