import { describe, expect, test } from 'vitest';
import { defineModel } from '../../src/models/model.js';
import { treeLevel } from '../../src/models/new-physics/shifts.js';
import { leftRight, Z_PRIME_CHARGES } from '../../src/models/new-physics/z-prime.js';
import { createRegistry } from '../../src/models/registry.js';
import { standardModel } from '../../src/physics/electroweak/standard-model.js';
import { FERMIONS } from '../../src/physics/fermions.js';
import { createTheory } from '../../src/physics/theory.js';
import { observables, predict } from '../../src/prediction/predict.js';
import { createPredictor, expectRelative, expectSame, expectWithin, value, values } from '../support/predictions.js';

const theory = createTheory();
const { alpha, v2, s2, c2 } = treeLevel(standardModel(theory.defaults, theory));
const pair = (observable, channel, sqrts) => ({ observable, channel, sqrts, sprimeMin: 0.7 });
const named = (...names) => names.map((observable) => ({ observable }));
const POINTS = [
  ...named('MW', 'GammaW', 'sigma0_had', 'AFB0_b'),
  ...[pair('sigma', 'hadrons', 91), pair('afb', 'mu', 189), pair('sigma', 'c', 189), pair('alr', 'b', 130)],
];
const BHABHA = { observable: 'sigma', channel: 'bhabha', sqrts: 91.2, cosMin: -0.7, cosMax: 0.7, acolMax: 10 };

function expectAll(ours, theirs, tolerance) {
  for (const [i, point] of POINTS.entries()) expectSame(point, ours[i], theirs[i], tolerance);
}

function plugin(physics) {
  const registry = createRegistry();
  registry.register(defineModel({ name: 'own', description: '', parameters: [], physics }));
  return { registry, model: 'own' };
}

describe('the layer of shifts', () => {
  const shifts = {
    strength: 0.01,
    sin2: -0.01,
    vertex: ({ name }) => (name === 'b' ? { left: 0.01, right: 0.05 } : {}),
  };

  test.each(['zfitter-6.21', 'modern', 'nnlo'])('in %s, the peak agrees with the pseudo-observables', (name) => {
    // Without final-state QCD, which weighs a quark's vector and axial parts differently; the shifted widths do not.
    const flags = { BORN: 1, FINR: -1, POWR: 0, INTF: 0, BOXD: 0, DIAG: -1 };
    const peak = (observable, channel) => ({ observable, channel, sqrts: createTheory(name).defaults.MZ });
    const points = [
      peak('sigma', 'hadrons'),
      peak('fraction', 'b'),
      peak('alr', 'mu'),
      ...named('sigma0_had', 'R_b', 'A_e', 'Gamma_had'),
    ];
    const [standard, shifted] = [{}, plugin(() => ({ shifts }))].map((model) =>
      values(points, { ...model, theory: name, flags }),
    );
    const ratios = shifted.map((each, i) => each / standard[i]);
    for (const i of [0, 1]) expectWithin(ratios[i], ratios[i + 3], 0.002 * Math.abs(ratios[6] - 1));
    expectRelative(ratios[2] - 1, ratios[5] - 1, 0.01);
  });

  test('ΓZ is the sum of the widths, and the on-shell angle follows MW', () => {
    const z = observables(plugin(() => ({ shifts: { ...shifts, MW: 0.01 } }))).observables;
    expectRelative(z.Gamma_inv, 3 * z.Gamma_nu, 1e-12);
    expectRelative(z.MW, 1.01 * value({ observable: 'MW' }), 1e-14);
    expectWithin(z.sin2_W, 1 - (z.MW / z.MZ) ** 2, 1e-14);
  });

  test("Bhabha scattering's s channel takes the couplings as it does from the model couplings", () => {
    const settings = { model: 'smeft', options: { linear: false }, set: { phie_11: 0.3, ll_1221: 0.1 } };
    const z = observables(settings).observables;
    const set = { GammaZ: z.GammaZ, rho_e: z.rho_e, ratio_e: 1 - 4 * z.sin2eff_e };
    const sChannel = { ...BHABHA, flags: { PART: 1 } };
    const couplings = { model: 'couplings', options: { mode: 'rho' }, set };
    expectRelative(value(sChannel, settings), value(sChannel, couplings), 1e-4);
    expect(Math.abs(value(BHABHA, settings) / value(BHABHA) - 1)).toBeGreaterThan(0.02);
  });

  test.each([
    [{ model: 'oblique', set: { S: 0.1, W: 1e-3 } }, /comes from W\. /],
    [{ model: 'oblique', free: ['T', 'Y'] }, /comes from Y\. /],
    [
      { model: 'smeft', options: { flavour: 'universal' }, free: ['phiD', 'll1', 'ee', 'lq1'] },
      /comes from ll1, ee\. /,
    ],
    [{ model: 'z-prime', free: ['theta', 'inv_mass2'] }, /comes from inv_mass2\. /],
    [plugin(() => ({ shifts: { contact: () => ({ LR: 1 }) } })), /model own\. Leave out/],
  ])('it refuses four-electron terms by name: %j', (settings, message) => {
    expect(() => createPredictor({ ...settings, points: [BHABHA] })).toThrow(message);
  });
});

test('smeft refuses a four-electron operator by name', () => {
  expect(() => observables({ model: 'smeft', set: { ll_1111: 1 } })).toThrow(/ll_1111: it is a four-electron operator/);
});

describe('linear predictions', () => {
  const set = { phiWB: 0.3, phid_33: -2, ll_1122: 1, eu_1122: 2 };
  const scaled = (factor) => Object.fromEntries(Object.entries(set).map(([name, each]) => [name, factor * each]));
  const linear = values(POINTS, { model: 'smeft', set });

  test('are the tangent of the full ones', () => {
    const [below, standard, above] = [-1e-3, 0, 1e-3].map((factor) =>
      values(POINTS, { model: 'smeft', options: { linear: false }, set: scaled(factor) }),
    );
    expectAll(
      linear,
      standard.map((each, i) => each + (above[i] - below[i]) / 2e-3),
      1e-6,
    );
  });

  test.each([[[]], [['mt']]])('are the same in a fit, with %j free too', (inputs) => {
    const free = ['phid_33', 'll_1122', ...inputs];
    const predictor = createPredictor({ model: 'smeft', set: { ...set, phid_33: 5 }, free, points: POINTS });
    const [at, out] = [[-2, 1, theory.defaults.mt], new Float64Array(POINTS.length)];
    predictor.predict(at, out);
    expectAll(out, linear, 1e-7);
    expectWithin(predictor.quantity('AFB0_b', at), linear[3], 1e-9);
  });

  test('warn of a negative cross section', () => {
    const { warnings } = predict([pair('sigma', 'mu', 189)], {
      model: 'smeft',
      theory: 'modern',
      set: { ll_1122: -9 },
    });
    expect(warnings).toEqual([expect.stringMatching(/negative/)]);
  });
});

describe('the models agree where they overlap', () => {
  test('S and T are phiWB and phiD', () => {
    const set = { phiWB: (alpha * 0.3) / (4 * Math.sqrt(s2 * c2) * v2), phiD: (-2 * alpha * 0.2) / v2 };
    expectAll(
      values(POINTS, { model: 'oblique', set: { S: 0.3, T: 0.2 } }),
      values(POINTS, { model: 'smeft', set }),
      1e-8,
    );
  });

  test('W gives δε₁ = δε₃ = −W, and Y gives δε₁ = −(s²/c²)Y and δε₃ = −Y', () => {
    const points = named('Gamma_nu', 'sin2eff_l');
    const standard = values(points);
    for (const [name, epsilon1] of [
      ['W', -1],
      ['Y', -s2 / c2],
    ]) {
      const [width, angle] = values(points, { model: 'oblique', set: { [name]: 1e-3 } });
      expectRelative(width / standard[0] - 1, 1e-3 * epsilon1, 1e-6);
      expectRelative(angle - standard[1], (1e-3 * s2 * (-1 - c2 * epsilon1)) / (c2 - s2), 0.005);
    }
  });

  test('a flavour-universal coefficient is the sum of its generations', () => {
    const universal = { model: 'smeft', options: { flavour: 'universal' }, set: { ll1: 0.1, phiu: 0.2, qe: 0.3 } };
    const set = { ll_1221: 0.2, ll_1331: 0.2, phiu_11: 0.2, phiu_22: 0.2, qe_1111: 0.3, qe_2211: 0.3, qe_3311: 0.3 };
    expectAll(values(POINTS, universal), values(POINTS, { model: 'smeft', set }), 1e-8);
  });

  test('a contact interaction is the amplitude η ε s/α, with its square', () => {
    const settings = {
      model: 'contact-interaction',
      options: { type: 'AA', fermions: 'quarks' },
      set: { epsilon: 0.05 },
    };
    const amplitudes = ({ colours }, s) => {
      const term = colours === 3 ? 0.05e-6 * s * 137.0359895 : 0;
      return { LL: term, RR: term, LR: -term, RL: -term };
    };
    expectAll(
      values(POINTS, settings),
      values(
        POINTS,
        plugin(() => ({ amplitudes })),
      ),
      1e-6,
    );
  });
});

describe('the Z′', () => {
  const GENERATION = ['nu', 'e', 'u', 'd'].map((name) => FERMIONS[name]);
  /** The left-handed fields of one generation, as [number, z, hypercharge], with a right-handed ν of charge `nuRight`. */
  const fields = (type, nuRight) =>
    GENERATION.flatMap((fermion) => {
      const { left, right } = Z_PRIME_CHARGES[type](fermion, s2);
      const { colours, charge, isospin } = fermion;
      return [
        [colours, left, charge - isospin],
        [colours, -(charge === 0 ? nuRight : right), -charge],
      ];
    });
  const trace = (all, of) => all.reduce((sum, [count, z, y]) => sum + count * of(z, y), 0);
  const chargesOf = (type) => GENERATION.map((fermion) => Z_PRIME_CHARGES[type](fermion, s2));

  test.each(['chi', 'psi', 'eta', 'LR'])('%s has no anomaly, once the heavy fermions are counted', (type) => {
    const [nu, e, u, d] = chargesOf(type);
    // The Yukawa coupling of the up quark is also the neutrino's.
    const light = fields(type, nu.left - u.left + u.right);
    // The rest of the 27 of E6: two Higgs-like doublets, two colour triplets and a singlet.
    const [up, down] = [u.right - u.left, d.right - d.left];
    const heavy = [
      [2, up, 1 / 2],
      [2, down, -1 / 2],
      [3, up, -1 / 3],
      [3, down, 1 / 3],
      [1, -up - down, 0],
    ];
    const all = type === 'LR' ? light : [...light, ...heavy];
    expect([nu.left, u.left]).toEqual([e.left, d.left]);
    for (const of of [(z) => z, (z) => z ** 3, (z, y) => z * y * y, (z, y) => z * z * y])
      expectWithin(trace(all, of), 0, 1e-14);
    if (type === 'LR') return;
    // As generators of one group, they are orthogonal to hypercharge and have its norm.
    expectWithin(
      trace(all, (z, y) => z * y),
      0,
      1e-14,
    );
    expectRelative(
      trace(all, (z) => z * z),
      s2 * trace(all, (_, y) => y * y),
      1e-14,
    );
  });

  test('the left-right model at a = √(2/3) is χ', () => {
    const charges = leftRight(() => Math.sqrt(2 / 3));
    for (const [i, { left, right }] of chargesOf('chi').entries()) {
      expectWithin(charges(GENERATION[i], s2).left, left, 1e-15);
      expectWithin(charges(GENERATION[i], s2).right, right, 1e-15);
    }
  });

  test('its exchange is a propagator, up to the lightest mass', () => {
    const mass = 290;
    const amplitudes = (fermion, s) => {
      const [e, f] = [FERMIONS.e, fermion].map((each) => Z_PRIME_CHARGES.SSM(each, s2));
      const z = (alpha * 137.0359895 * s) / (s2 * c2 * (s - mass * mass));
      return { LL: z * e.left * f.left, LR: z * e.left * f.right, RL: z * e.right * f.left, RR: z * e.right * f.right };
    };
    const settings = { model: 'z-prime', options: { type: 'SSM' }, set: { inv_mass2: 1e6 / mass ** 2 } };
    expectAll(
      values(POINTS, settings),
      values(
        POINTS,
        plugin(() => ({ amplitudes })),
      ),
      1e-5,
    );
  });

  test('it decouples as 1/M′², if the angle falls as fast', () => {
    const standard = values(POINTS);
    const [near, far] = [0.01, 0.001].map((x) =>
      values(POINTS, { model: 'z-prime', set: { inv_mass2: x, theta: 0.01 * x } }),
    );
    for (const i of POINTS.keys()) expectRelative(near[i] - standard[i], 10 * (far[i] - standard[i]), 0.02);
  });

  test('mixing raises MW as T does', () => {
    const T = (Math.sin(0.002) ** 2 * (1e6 / theory.defaults.MZ ** 2 - 1)) / alpha;
    const MW = (model, set) => value({ observable: 'MW' }, { model, set });
    expectWithin(MW('z-prime', { theta: 0.002, inv_mass2: 1 }), MW('oblique', { T }), 1e-8);
  });

  test('one that is too light is refused, and a fit stops short of it', () => {
    const points = [pair('sigma', 'mu', 200)];
    expect(() => values(points, { model: 'z-prime', set: { inv_mass2: 16 } })).toThrow(/250 GeV.*above 300 GeV/);
    expectRelative(
      createPredictor({ model: 'z-prime', free: ['inv_mass2'], points }).free[0].limits[1],
      1 / 0.09,
      1e-12,
    );
  });

  test('mixing that is too strong for the first order is warned of', () => {
    const { warnings } = observables({ model: 'z-prime', theory: 'modern', set: { theta: 0.01, inv_mass2: 0.1 } });
    expect(warnings).toEqual([expect.stringMatching(/αT = 0.12/)]);
  });

  test('mixing without a mass says what it leaves out', () => {
    expect(observables({ model: 'z-prime', theory: 'modern', set: { theta: 0.001 } }).warnings.join()).toMatch(
      /no mass/,
    );
  });
});
