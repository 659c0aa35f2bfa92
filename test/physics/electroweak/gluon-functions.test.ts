import { expect, test } from 'vitest';
import * as kniehl from '../../../src/physics/electroweak/higher-orders/gluon-functions.js';

test.each([
  [0.02, 0.081139252, -6.854737227],
  [0.36, 2.127952786, -5.883596461],
  [0.94, 19.229047354, -1.850055142],
  [3, -13.630743573, -3.19150104],
])('V₁ and A₁ at r = %d are those of DIZET 6.21', (r, vector, axial) => {
  expect(kniehl.topLoop(r)).toEqual({ vector: expect.closeTo(vector, 8), axial: expect.closeTo(axial, 8) });
});

test("the closed forms follow Kniehl's Taylor series at small arguments", () => {
  const r = 1e-3;
  expect(kniehl.topLoop(r).vector).toBeCloseTo(r * (kniehl.V1_SLOPE_AT_ZERO + (328 / 81) * r), 8);
  expect(kniehl.topLoop(r).axial).toBeCloseTo(kniehl.A1_AT_ZERO + r * (2.08600539 + (689 / 405) * r), 8);
  expect(kniehl.topBottomLoop(r)).toBeCloseTo(kniehl.F1_AT_ZERO + r * (0.67206423 + 0.33582509 * r), 8);
});
