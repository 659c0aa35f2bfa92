import { expect, test } from 'vitest';
import { Interpolant } from '../../src/math/chebyshev.js';
import { CubicPatch, PADUA } from '../../src/math/cubic-patch.js';

test('a cubic patch gives every cubic back', () => {
  const monomials = (x, y) => Float64Array.of(1, x, y, x * x, x * y, y * y, x ** 3, x * x * y, x * y * y, y ** 3);
  const out = new CubicPatch(PADUA.map(({ x, y }) => monomials(x, y))).at(0.37, -0.81);
  for (const [k, exact] of monomials(0.37, -0.81).entries()) expect(out[k]).toBeCloseTo(exact, 14);
});

test('a patch between two others is their weighted mean, also where only one of them varies', () => {
  const patch = (f) => new CubicPatch(PADUA.map(({ x, y }) => Float64Array.from(f(x, y))));
  const [first, second] = [patch((x) => [2, x, 5]), patch((x, y) => [x * y, 1, 7])];
  const earlier = first.towards(second, 0.9);
  const out = first.towards(second, 0.25, earlier).at(0.4, -0.5);
  expect([...out]).toEqual([1.45, 0.55, 5.5].map((value) => expect.closeTo(value, 14)));
});

test("an interpolant's error is below its last coefficient, and a kink shows in that coefficient", () => {
  const smooth = new Interpolant(2, 3, 6, (x) => [Math.log(x), Math.exp(-x)]);
  for (const x of [2, 2.3, 2.77, 3]) {
    expect(Math.abs(smooth.at(x)[0] - Math.log(x))).toBeLessThan(smooth.tail);
    expect(Math.abs(smooth.at(x)[1] - Math.exp(-x))).toBeLessThan(smooth.tail);
  }
  expect(smooth.tail).toBeLessThan(1e-5);
  expect(new Interpolant(2, 3, 6, (x) => [Math.abs(x - 2.4)]).tail).toBeGreaterThan(1e-3);
});
