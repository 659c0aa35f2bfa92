import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gaussLegendre, integrate } from '../../../src/math/quadrature.js';
import {
  b0,
  b0AtZero,
  b0Derivative,
  bubble,
  fermionBubble,
} from '../../../src/physics/electroweak/loop-functions/two-point.js';

const rule = gaussLegendre(200);
const between = (min, max) => fc.double({ min, max, noNaN: true });

test('below the threshold, B₀ and its derivative are their Feynman integrals', () => {
  const property = fc.property(between(0.2, 20), between(0.2, 20), between(0.05, 0.9), (a, b, share) => {
    const s = share * (Math.sqrt(a) + Math.sqrt(b)) ** 2;
    const denominator = (x) => a * x + b * (1 - x) - s * x * (1 - x);
    expect(b0(s, a, b).re).toBeCloseTo(-integrate(rule, 0, 1, (x) => Math.log(denominator(x))), 10);
    expect(b0Derivative(s, a, b)).toBeCloseTo(
      integrate(rule, 0, 1, (x) => (x * (1 - x)) / denominator(x)),
      10,
    );
  });
  fc.assert(property, { seed: 1 });
});

test('the derivative is regular at the pseudo-threshold, MH = 2MZ', () => {
  expect(b0Derivative(1, 4, 1)).toBeCloseTo(3 * Math.LN2 - 2, 13);
});

test('the special cases are limits of the general one, imaginary parts included', () => {
  const near = ({ re, im }) => ({ re: expect.closeTo(re, 6), im: expect.closeTo(im, 6) });
  for (const s of [0.5, 4, 30]) {
    expect({ ...bubble(1 / s) }).toEqual(near(b0(s, 1, 1)));
    expect({ ...b0(s, 2, 0) }).toEqual(near(b0(s, 2, 1e-9)));
  }
  expect(b0AtZero(3, 2)).toBeCloseTo(b0(1e-6, 3, 2).re, 6);
});

test.each([-2000, -999, -0.1, 0.3, 999, 2000])('B_f is its Feynman integral at m²/s = %d', (ratio) => {
  const integral = integrate(rule, 0, 1, (x) => 2 * x * (1 - x) * Math.log1p((-x * (1 - x)) / ratio));
  expect(fermionBubble(ratio).re).toBeCloseTo(integral, 10);
});
