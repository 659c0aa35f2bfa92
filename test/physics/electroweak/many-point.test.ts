import { expect, test } from 'vitest';
import { Complex, ONE, ZERO } from '../../../src/math/complex.js';
import { gaussLegendre } from '../../../src/math/quadrature.js';
import { massiveBox, masslessBox, triangle } from '../../../src/physics/electroweak/loop-functions/many-point.js';

const { nodes, weights } = gaussLegendre(120);

/**
 * ∫dy ∫dx y weight(y) / [y pair + (1 − y) exchanged − y² x(1 − x)]. The x integral is elementary, and y passes above
 * the threshold singularity.
 */
function feynmanIntegral(pair, exchanged, weight) {
  return nodes.reduce((sum, t, i) => {
    const y = new Complex(t * t, t * t * (1 - t));
    const slope = new Complex(2 * t, t * (2 - 3 * t));
    const q = ONE.addScaled(
      -4,
      y
        .times(pair - exchanged)
        .plus(exchanged)
        .div(y.mul(y)),
    ).sqrt();
    const inner = q.plus(1).div(q.plus(-1)).log().div(y.mul(q));
    return sum.addScaled(-2 * weights[i], inner.mul(weight(y)).mul(slope));
  }, ZERO);
}

function expectSame(ours, integral) {
  expect(ours.sub(integral).abs() / integral.abs()).toBeLessThan(1e-7);
}

// M²/s and m²/s: far below, just below and above the threshold of the pair.
test.each([
  [5, 24],
  [0.26, 1.2],
  [0.1, 0.45],
])('C₀ and D₀ are their Feynman integrals for %d and %d', (boson, top) => {
  expectSame(
    triangle(boson, 0),
    feynmanIntegral(boson, 0, () => ONE),
  );
  expectSame(
    triangle(boson, top),
    feynmanIntegral(boson, top, () => ONE),
  );
  expectSame(
    triangle(top / 2, boson),
    feynmanIntegral(top / 2, boson, () => ONE),
  );
  for (const transfer of [0.05, 0.9]) {
    const exchange = (mass) => (y) =>
      y
        .times(boson - mass - transfer)
        .plus(mass + transfer)
        .inverse();
    expectSame(masslessBox(boson, transfer), feynmanIntegral(boson, 0, exchange(0)));
    expectSame(massiveBox(boson, top, transfer), feynmanIntegral(boson, top, exchange(top)));
  }
});
