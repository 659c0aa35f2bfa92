import { expect, test } from 'vitest';
import { expectRelative, value } from '../support/predictions.js';

const set = { MZ: 91.2, GammaZ: 2.4, Gamma_e: 0.08, Gamma_mu: 0.09, Gamma_had: 1.7 };
const sigma = (point, changes = {}) =>
  value({ observable: 'sigma', channel: 'mu', ...point }, { model: 'breit-wigner', set, ...changes });

test.each([
  ['mu', 0.09],
  ['hadrons', 1.7],
])('the peak of %s is 12πΓₑΓ_f/MZ²ΓZ²', (channel, width) => {
  expectRelative(sigma({ channel, sqrts: 91.2 }), (12 * Math.PI * 389379.66 * 0.08 * width) / (91.2 * 2.4) ** 2, 1e-12);
});

test('a running width is a fixed one with the mass and the widths rescaled', () => {
  const k = Math.hypot(1, set.GammaZ / set.MZ);
  const fixed = { MZ: set.MZ / k, GammaZ: set.GammaZ / k, Gamma_e: 0.08 / k ** 2, Gamma_mu: 0.09 / k ** 2 };
  for (const sqrts of [30, 89, 93, 200])
    expectRelative(sigma({ sqrts }, { options: { width: 'fixed' }, set: fixed }), sigma({ sqrts }), 1e-12);
});

test('an acceptance takes its share of 1 + cos²θ, and a spread lowers the peak', () => {
  const whole = sigma({ sqrts: 91.2 });
  expectRelative(sigma({ sqrts: 91.2, cosMin: 0, cosMax: 0.5 }) / whole, (3 / 8) * (0.5 + 0.5 ** 3 / 3), 1e-12);
  expectRelative(1 - sigma({ sqrts: 91.2, spread: 0.05 }) / whole, ((2 * 0.05) / 2.4) ** 2, 0.01);
});

test.each([
  [{ observable: 'afb' }, /only a total cross section/],
  [{ polarization: 0.5 }, /polarised beams/],
  [{ channel: 'bhabha', cosMin: -0.7, cosMax: 0.7, acolMax: 10 }, /the channel bhabha/],
])('%j is refused', (point, message) => {
  expect(() => sigma({ sqrts: 91.2, ...point })).toThrow(message);
});
