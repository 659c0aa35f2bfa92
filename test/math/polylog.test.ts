import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complex } from '../../src/math/complex.js';
import { complexLi2, li2, li3, nielsenS12, ZETA2, ZETA3 } from '../../src/math/polylog.js';
import { gaussLegendre } from '../../src/math/quadrature.js';

const { LN2, PI } = Math;

test('closed forms', () => {
  expect(li2(0.5)).toBeCloseTo(ZETA2 / 2 - LN2 ** 2 / 2, 14);
  expect(li2(-1)).toBeCloseTo(-ZETA2 / 2, 14);
  expect(li2(2)).toBeCloseTo(PI ** 2 / 4, 14);
  expect(li3(-1)).toBeCloseTo(-0.75 * ZETA3, 14);
  expect(li3(0.5)).toBeCloseTo((7 / 8) * ZETA3 - (ZETA2 * LN2) / 2 + LN2 ** 3 / 6, 14);
  expect(nielsenS12(0.5)).toBeCloseTo(ZETA3 / 8 - LN2 ** 3 / 6, 14);
  expect(complexLi2(complex(0, 1)).im).toBeCloseTo(0.915965594177219, 14);
});

test('the sign of zero picks the side of the cut', () => {
  for (const x of [1.5, 7]) {
    expect(complexLi2(complex(x, 0)).im).toBeCloseTo(PI * Math.log(x), 13);
    expect(complexLi2(complex(x, -0)).im).toBeCloseTo(-PI * Math.log(x), 13);
    expect(complexLi2(complex(x, 0)).re).toBeCloseTo(li2(x), 13);
  }
});

test('the duplication formulae hold', () => {
  const part = fc.integer({ min: -5000, max: 5000 }).map((n) => (n + 0.5) / 1000);
  const property = fc.property(part, part, (re, im) => {
    const z = complex(re, im);
    const sum = complexLi2(z).add(complexLi2(z.neg()));
    expect(sum.addScaled(-0.5, complexLi2(z.mul(z))).abs()).toBeLessThan(1e-13);
    const x = re / 5.001;
    expect(li3(x) + li3(-x)).toBeCloseTo(li3(x * x) / 4, 13);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('n Gauss points integrate degree 2n − 1 exactly', () => {
  for (const n of [1, 2, 7, 48]) {
    const { nodes, weights } = gaussLegendre(n);
    expect(weights.reduce((sum, w, i) => sum + w * nodes[i] ** (2 * n - 1), 0)).toBeCloseTo(1 / (2 * n), 14);
  }
});
