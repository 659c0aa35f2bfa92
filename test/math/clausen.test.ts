import { expect, test } from 'vitest';
import { clausen3 } from '../../src/math/clausen.js';
import { ZETA3 } from '../../src/math/polylog.js';

test.each([
  [1 / 3, 1 / 3],
  [1 / 2, -3 / 32],
  [1, -3 / 4],
  [4 / 3, -4 / 9],
])('Cl₃(%d π) is %d ζ(3)', (turns, multiple) => {
  expect(clausen3(turns * Math.PI)).toBeCloseTo(multiple * ZETA3, 14);
});
