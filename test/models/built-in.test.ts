import { describe, expect, test } from 'vitest';
import { createRegistry } from '../../src/models/registry.js';
import { observables, predict } from '../../src/prediction/predict.js';
import { expectRelative, expectSame, expectWithin, value, values } from '../support/predictions.js';

const registry = createRegistry();
const quantities = (model, set, options) => observables({ model, set, options }).observables;
const sigma = (channel, sqrts = 91.2) => ({ observable: 'sigma', channel, sqrts });
const afb = (channel, sqrts = 91.2) => ({ observable: 'afb', channel, sqrts });

const VARIANTS = [
  ...registry.names().flatMap((model) => (model === 'breit-wigner' || model === 'sm' ? [] : [[model, {}]])),
  ['couplings', { mode: 'rho' }],
  ['couplings-squared', { mode: 'rho' }],
  ['widths', { universality: true }],
  ['smeft', { flavour: 'universal', linear: false }],
];

const SETTINGS = [{}, { theory: 'modern', flags: { MISC: 1 }, set: { MZ: 91.1, mt: 160, MH: 400 } }];

/** The Standard Model's predictions, which the variants with the same channels share. */
const known = new Map();
function standardValues(points, settings) {
  const key = JSON.stringify([points, settings]);
  if (!known.has(key)) known.set(key, values(points, settings));
  return known.get(key);
}

describe.each(VARIANTS)('%s with %j at its defaults', (model, options) => {
  const { channels = ['mu', 'tau', 'hadrons', 'b', 'bhabha'] } = registry.get(model);
  const points = channels.flatMap((channel) => {
    const cuts = channel === 'bhabha' ? { acolMax: 10, cosMin: -0.7, cosMax: 0.7 } : {};
    const kinds = channel === 'hadrons' ? [sigma] : [sigma, afb];
    return [88.5, 91.2, 94].flatMap((sqrts) => kinds.map((kind) => ({ ...kind(channel, sqrts), ...cuts })));
  });

  test.each(SETTINGS)('is the Standard Model for %j', (settings) => {
    const standard = standardValues(points, settings);
    for (const [i, own] of values(points, { ...settings, model, options }).entries())
      expectSame(points[i], own, standard[i], 3e-5);
  });

  test("has the Standard Model's pseudo-observables", () => {
    const own = quantities(model, {}, options);
    for (const [name, standard] of Object.entries(quantities('sm'))) expectWithin(own[name], standard, 1e-10);
  });
});

describe('lep5', () => {
  const set = { MZ: 91.2, GammaZ: 2.48, sigma0_had: 41.9, R_l: 20.5, AFB0_l: 0.02 };

  test('its widths and couplings give its parameters back', () => {
    const z = quantities('lep5', set);
    expectRelative((12 * Math.PI * 389379.66 * z.Gamma_e * z.Gamma_had) / (91.2 * 2.48) ** 2, 41.9, 1e-12);
    expectRelative(z.Gamma_had / z.Gamma_l, 20.5, 1e-12);
    expectRelative(3 * ((z.gV_l * z.gA_l) / (z.gV_l ** 2 + z.gA_l ** 2)) ** 2, 0.02, 1e-12);
    expectWithin(z.sin2eff_l, (1 - z.gV_l / z.gA_l) / 4, 1e-12);
    expectWithin(quantities('lep5').N_nu, 3, 1e-12);
  });

  test('it predicts what the same widths and couplings do in the other models', () => {
    const z = quantities('lep5', set);
    const pole = { MZ: 91.2, GammaZ: 2.48 };
    const options = { universality: true };
    const asWidths = { model: 'widths', options, set: { ...pole, Gamma_e: z.Gamma_e, Gamma_had: z.Gamma_had } };
    expectRelative(value(sigma('hadrons'), asWidths), value(sigma('hadrons'), { model: 'lep5', set }), 1e-12);
    const asCouplings = { model: 'couplings', options, set: { ...pole, gV_e: z.gV_l, gA_e: z.gA_l } };
    for (const point of [sigma('tau'), afb('tau')])
      expectSame(point, value(point, asCouplings), value(point, { model: 'lep5', set }), 1e-4);
  });

  test('it passes smoothly through AFB0 = 0, and leaves out what has no value beyond', () => {
    const [below, zero, above] = [-0.01, 0, 0.01].map((AFB0_l) => value(afb('mu'), { model: 'lep5', set: { AFB0_l } }));
    expectWithin(below + above, 2 * zero, 1e-6);
    expectWithin((above - below) / 0.02, 1, 0.02);
    const negative = observables({ model: 'lep5', set: { AFB0_l: -0.01 } });
    expect(negative.observables).not.toHaveProperty('gV_l');
    expect(negative.warnings.join()).toMatch(/gV_l.*no real value/);
  });
});

test("lep9 moves one lepton's channel at a time", () => {
  const points = [sigma('mu'), sigma('tau'), sigma('hadrons')];
  const [mu, tau, hadrons] = values(points, { model: 'lep9', set: { R_tau: 1.1 * quantities('sm').R_tau } });
  const standard = values(points);
  expectRelative(mu, standard[0], 1e-12);
  expectRelative(tau, standard[1] / 1.1, 2e-3);
  expectRelative(hadrons, standard[2], 1e-12);
});

test("universality ties the muon and the tau to the electron, with the tau's mass effect", () => {
  const z = quantities('widths', { Gamma_e: 0.09 }, { universality: true });
  expectRelative(z.Gamma_mu, 0.09, 1e-5);
  expectRelative(z.Gamma_tau, 0.09 * (1 - 6 * (1.77705 / 91.1867) ** 2), 2e-5);
  expect(() => quantities('widths', { Gamma_mu: 0.09 }, { universality: true })).toThrow(/Gamma_mu is tied to Gamma_e/);
});

test("couplings have LEP's signs, and set the τ polarisation and A_LR", () => {
  const z = quantities('couplings');
  expect([z.gA_e, z.gV_e, z.gA_c, z.gV_b].map(Math.sign)).toEqual([-1, -1, 1, -1]);
  const settings = {
    model: 'couplings',
    flags: { BORN: 1, DIAG: -1 },
    set: { gV_e: -0.1, gA_e: -0.5, gV_tau: 0.05, gA_tau: -0.5 },
  };
  const [ptau, alr] = values(
    ['ptau', 'alr'].map((observable) => ({ observable, channel: 'tau', sqrts: 91.19 })),
    settings,
  );
  expectWithin(alr, 0.4 / 1.04, 1e-3);
  expectWithin(ptau, 0.2 / 1.01, 1e-3);
});

describe('s-matrix', () => {
  test("the Standard Model's r and j are those that LEP quotes", () => {
    const z = quantities('s-matrix');
    const quoted = {
      r_tot_had: [2.96, 0.01],
      j_tot_had: [0.22, 0.02],
      r_tot_l: [0.143, 0.001],
      j_tot_l: [0.004, 0.001],
      r_fb_l: [0.003, 0.0005],
      j_fb_l: [0.8, 0.01],
    };
    for (const [name, [expected, tolerance]] of Object.entries(quoted)) expectWithin(z[name], expected, tolerance);
    expectWithin(z.MZ - z.mbar, 0.0341, 1e-4);
  });

  test('near the peak its Born is the ansatz', () => {
    const set = { MZ: 91.3, GammaZ: 2.4, r_tot_l: 0.15, j_tot_l: 0.3, r_fb_l: -0.01, j_fb_l: 0.5 };
    const settings = { model: 's-matrix', set, flags: { BORN: 1, FINR: -1, BOXD: 0 } };
    const { mbar, gbar, alpha_inv } = observables(settings).observables;
    for (const sqrts of [90, 91.3, 92.5]) {
      const s = sqrts * sqrts;
      const unit = ((4 / 3) * Math.PI * 389379.66) / 137.036 ** 2;
      const pole = (r, j) => (unit * (j * (s - mbar ** 2) + r * s)) / ((s - mbar ** 2) ** 2 + (mbar * gbar) ** 2);
      const total = (unit * (137.036 / alpha_inv) ** 2) / s + pole(0.15, 0.3);
      expectRelative(value(sigma('mu', sqrts), settings), total, 2e-4);
      expectWithin(value(afb('mu', sqrts), settings), (0.75 * pole(-0.01, 0.5)) / total, 2e-4);
    }
  });
});

test.each([
  ['widths', { observable: 'ptau', channel: 'tau', sqrts: 91 }, /widths .* cannot predict ptau.*couplings/],
  ['lep5', { ...sigma('mu'), polarization: 0.5 }, /polarised beams.*couplings/],
  ['lep5', afb('b'), /lep5 cannot predict the channel b.*sm/],
  ['couplings-squared', sigma('hadrons'), /cannot predict the channel hadrons.*widths/],
  ['s-matrix', { ...sigma('bhabha'), acolMax: 10, cosMin: -0.7, cosMax: 0.7 }, /cannot predict the channel bhabha/],
])('%s refuses %j, and names a model that can', (model, point, message) => {
  expect(() => predict([point], { model })).toThrow(message);
});
