import { expect, test } from 'vitest';
import { leadingTop } from '../../../src/physics/electroweak/higher-orders/leading-top.js';
import { createTheory } from '../../../src/physics/theory.js';

const exact = (x) => leadingTop(x, createTheory('modern'));
const near = ({ rho, tau }, digits) => ({ rho: expect.closeTo(rho, digits), tau: expect.closeTo(tau, digits) });

test('the exact functions have the published limits for a light and a heavy Higgs', () => {
  expect(exact(1e-4)).toEqual(near({ rho: 19 - 2 * Math.PI ** 2, tau: 9 - Math.PI ** 2 / 3 }, 2));
  expect(exact(10)).toEqual(near(leadingTop(10, createTheory('zfitter-6.21', { BARB: 1 })), 2));
});

test('they are continuous at MH = 2mt, where their form changes', () => {
  for (const x of [2 - 1e-6, 2 + 1e-6]) expect(exact(x)).toEqual(near(exact(2), 5));
});

test.each([0.1, 0.5, 1, 2, 3, 4])("ZFITTER's polynomials follow them at MH/mt = %d", (x) => {
  const { rho, tau } = leadingTop(x, createTheory());
  expect(Math.abs(rho - exact(x).rho)).toBeLessThan(0.04);
  expect(Math.abs(tau - exact(x).tau)).toBeLessThan(0.06);
});
