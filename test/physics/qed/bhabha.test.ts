// Values from a separate coding of the formulae of docs/bhabha.md, at √s = 91.1867 GeV unless stated.
import { expect, test } from 'vitest';
import { clusteredRule, integrate } from '../../../src/math/quadrature.js';
import { ALPHA_OVER_PI } from '../../../src/physics/constants.js';
import { exactDensities, hardPhoton, PHOTON_ENERGIES } from '../../../src/physics/qed/bhabha/hard-photon.js';
import { beamsAt, boostLimits } from '../../../src/physics/qed/bhabha/radiation.js';
import { softPhotons, zExchange } from '../../../src/physics/qed/bhabha/virtual.js';
import { expectWithin } from '../../support/predictions.js';

const SQRTS = 91.1867;
const radians = (degrees) => (degrees * Math.PI) / 180;

function expectAll(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  for (const [i, value] of expected.entries()) expectWithin(actual[i], value, tolerance);
}

test('the structure function, and its integral', () => {
  const { leg } = beamsAt(SQRTS ** 2, { acolMax: 10, eMin: 1 }, true);
  expectWithin(leg.b, 0.05385249, 1e-8);
  // D(0.5) D(0.9), in the variables l and w.
  const [l, w] = [-Math.log(0.45), Math.log(0.9) / Math.log(0.45)];
  const product = (leg.ofTwoLegs(l, w, 0.9, 0.5) * (l * l * w) ** (leg.b - 1)) / 0.45;
  expectWithin(product, 0.06788256 * 0.4483679, 1e-8);
  expectAll([leg.above(2 / SQRTS), leg.above(0.5), leg.above(1)], [0.9993561, 0.9789237, 0], 1e-5);

  const density = (x) => (leg.ofTwoLegs(-Math.log(x), 0, 1, x) * (-Math.log(x)) ** (leg.b - 1)) / x;
  const between = integrate(clusteredRule(30), 0.6, 0.95, density) / Math.sqrt(leg.ofTwoLegs(0, 0, 1, 1));
  expectWithin(leg.above(0.6) - leg.above(0.95), between, 1e-4);
});

test('the acollinearity cut as a limit on the boost', () => {
  expectAll(boostLimits(0.5, radians(10)), [0.2136035, 0.1929276], 1e-7);
  expect(boostLimits(0.9, radians(30))[0]).toBe(Number.POSITIVE_INFINITY);
});

test('soft photons, and the boxes of a Z in the t channel', () => {
  expectWithin(softPhotons(0.5) / ALPHA_OVER_PI, 8.840421, 1e-6);
  const boxes = (sqrts) =>
    Object.values(zExchange(0.5, (SQRTS / sqrts) ** 2)).flatMap(({ re, im }) =>
      [re, im].map((x) => (2 * x) / ALPHA_OVER_PI),
    );
  expectAll(boxes(SQRTS), [0.7631, 1.92457, 9.0037, 7.15928], 1e-5);
  expectAll(boxes(189), [0.60984, 3.76427, 4.59969, 7.40347], 1e-5);
});

test("one photon's matrix element", () => {
  const f = { shared: 0, mixed: 0, late: 0, early: 0 };
  exactDensities(f, 0.5, [0.8, 1.2, 1.3, 0.7], 0.1);
  expectAll(Object.values(f), [3.638811, 3.566896, 1.865079, 1.63752], 1e-6);
});

test.each([
  [0.5, 10, 1, [-0.128, -0.129, -0.122, -0.033]],
  [-0.5, 10, 1, [-3.827, -3.915, -3.832, 0.152]],
  [0.5, 25, 1, [0.061, 0.11, 0.178, -0.162]],
  [0.5, 15, 20, [0.859, 0.875, 0.895, -0.083]],
])('the hard photon in per cent, at cosθ = %d, %d° and %d GeV', (cos, acolMax, eMin, expected) => {
  const { shared, mixed, interference } = hardPhoton(cos, beamsAt(SQRTS ** 2, { acolMax, eMin }, true).cuts, 1);
  const moment = (n) => interference.reduce((sum, k, j) => sum + k * PHOTON_ENERGIES[j] ** n, 0);
  expectAll(
    [shared, mixed, moment(0), moment(1)].map((x) => 100 * x),
    expected,
    0.015,
  );
});
