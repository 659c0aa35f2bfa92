import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clusteredRule } from '../../src/math/quadrature.js';
import { expectRelative, expectWithin, value, values } from '../support/predictions.js';
import { between, energy, fermion, process } from './arbitraries.js';

const check = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 1989, numRuns, endOnFailure: true });

// The Fortran's distributions have defects that its integrated results lack, so this holds in `modern` only.
const modern = { theory: 'modern' };

function integrated(point, from, to, settings, count = 12) {
  const { nodes, weights } = clusteredRule(count);
  const points = Array.from(nodes, (t) => ({ ...point, observable: 'dsigma', cosTheta: from + (to - from) * t }));
  return values(points, settings).reduce((sum, density, i) => sum + (to - from) * weights[i] * density, 0);
}

test('the distribution integrates to the cross section inside the cuts', () => {
  check(12, process, between(-0.85, 0), between(0.1, 0.85), (point, cosMin, cosMax) => {
    const sigma = value({ ...point, observable: 'sigma', cosMin, cosMax }, modern);
    // Under an acollinearity cut the distribution has kinks, which limit this simple rule.
    expectRelative(integrated(point, cosMin, cosMax, modern, 24), sigma, point.acolMax ? 1e-4 : 1e-6);
  });
});

test('with the weak boxes inside the form factors it does too, unless they are taken at 90°', () => {
  const point = { channel: 'mu', sqrts: 189, flags: { BOXD: 2, BORN: 1 } };
  const ratio = (settings) =>
    value({ ...point, observable: 'sigma', cosMin: -0.5, cosMax: 0.9 }, settings) /
    integrated(point, -0.5, 0.9, settings);
  expectWithin(ratio(modern), 1, 1e-6);
  expect(Math.abs(ratio({}) - 1)).toBeGreaterThan(1e-3);
});

test("Bhabha scattering's distribution integrates to its cross section", () => {
  const point = { channel: 'bhabha', sqrts: 90, acolMax: 10, eMin: 1 };
  const sigma = value({ ...point, observable: 'sigma', cosMin: -0.4, cosMax: 0.7 }, modern);
  expectRelative(integrated(point, -0.4, 0.7, modern), sigma, 3e-4);
});

test('adjacent intervals add up, and A_FB is forward minus backward inside the interval', () => {
  check(25, process, between(-1, -0.1), between(0.1, 1), between(0.1, 0.9), (point, cosMin, cosMax, fraction) => {
    const sigma = (from, to) => value({ ...point, observable: 'sigma', cosMin: from, cosMax: to });
    const middle = cosMin + fraction * (cosMax - cosMin);
    const whole = sigma(cosMin, cosMax);
    expectRelative(sigma(cosMin, middle) + sigma(middle, cosMax), whole, 1e-10);
    const afb = value({ ...point, observable: 'afb', cosMin, cosMax });
    expectWithin(afb, (sigma(0, cosMax) - sigma(cosMin, 0)) / whole, 1e-10);
  });
});

test('an acceptance opened wide is no cut', () => {
  check(20, process, (point) => {
    const [open, wide] = values([
      { ...point, observable: 'sigma' },
      { ...point, observable: 'sigma', cosMin: -1 + 1e-9, cosMax: 1 - 1e-9 },
    ]);
    expectRelative(wide, open, 2e-6);
  });
});

test("acollinearity and energy cuts opened wide are no cut, like an s' cut of 0", () => {
  check(10, energy, (sqrts) => {
    // Neutrinos have no photon pole at small s', where the energy cut E > m would differ from s' > 4m².
    const point = { observable: 'sigma', channel: 'nu', sqrts };
    expectRelative(value({ ...point, acolMax: 180, eMin: 0 }), value({ ...point, sprimeMin: 0 }), 1e-6);
  });
});

test('opposite polarisations average to the unpolarised result', () => {
  check(20, process, between(0.05, 1), (point, P) => {
    const [right, left, unpolarised] = values(
      [P, -P, 0].map((polarization) => ({ ...point, observable: 'sigma', polarization })),
    );
    expectRelative((right + left) / 2, unpolarised, 1e-12);
    expectWithin(value({ ...point, observable: 'alr', polarization: P }), (left - right) / (left + right) / P, 1e-10);
  });
});

test('hadrons are the sum of five quarks, also in A_LR', () => {
  const sigma = (channel, polarization) => value({ observable: 'sigma', channel, sqrts: 91.3, polarization });
  const [left, right] = [-1, 1].map((P) => ['u', 'd', 'c', 's', 'b'].reduce((sum, quark) => sum + sigma(quark, P), 0));
  expectRelative(sigma('hadrons', 0), (left + right) / 2, 1e-12);
  expectWithin(value({ observable: 'alr', channel: 'hadrons', sqrts: 91.3 }), (left - right) / (left + right), 1e-12);
});

test('for Z exchange alone at tree level, the asymmetries are those of the textbook', () => {
  const settings = { flags: { BORN: 1, DIAG: -1, WEAK: 0, BOXD: 0, FINR: -1, POWR: 0 } };
  const v = 1 - 4 * value({ observable: 'sin2_W' }, settings);
  const A = (2 * v) / (1 + v * v);
  const ours = values(
    ['afb', 'ptau', 'afb_ptau', 'alr'].map((observable) => ({ observable, channel: 'tau', sqrts: 90 })),
    settings,
  );
  for (const [i, expected] of [0.75 * A * A, -A, -0.75 * A, A].entries()) expectWithin(ours[i], expected, 1e-12);
});

test('the spread of √s is a Gaussian average', () => {
  const offsets = Array.from({ length: 57 }, (_, k) => (k - 28) / 4);
  const weight = (x) => Math.exp((-x * x) / 2) / (4 * Math.sqrt(2 * Math.PI));
  const spreads = fc.oneof(between(0.01, 0.06), between(0.06, 0.12), between(0.12, 1));
  check(15, process, spreads, between(87, 96), (cuts, spread, sqrts) => {
    const point = { ...cuts, observable: 'sigma', sqrts };
    const sharp = values(offsets.map((x) => ({ ...point, sqrts: sqrts + x * spread })));
    expectRelative(
      value({ ...point, spread }),
      sharp.reduce((sum, sigma, k) => sum + weight(offsets[k]) * sigma, 0),
      1e-6,
    );
  });
});

test("a point's own flags apply to it alone", () => {
  check(5, fermion, energy, (channel, sqrts) => {
    const point = { observable: 'sigma', channel, sqrts };
    const mixed = values([point, { ...point, flags: { ISPP: 0 } }, point]);
    expect(mixed).toEqual([value(point), value(point, { flags: { ISPP: 0 } }), value(point)]);
    expect(mixed[1]).not.toBe(mixed[0]);
  });
});
