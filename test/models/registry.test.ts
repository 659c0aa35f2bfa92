import { expect, test } from 'vitest';
import { createRegistry } from '../../src/models/registry.js';
import { observables, predict } from '../../src/prediction/predict.js';
import { createPredictor, expectRelative, value } from '../support/predictions.js';

const STRENGTH = { name: 'x', unit: '', description: 'strength', default: 0, limits: [-1, 1], scale: 0.1 };
const MODEL = {
  name: 'photon-like',
  description: 'a second photon',
  parameters: [STRENGTH],
  physics: ({ x }) => ({
    amplitudes: ({ charge }) => ({ LL: -charge * x, LR: -charge * x, RL: -charge * x, RR: -charge * x }),
  }),
};
const BASIS = [(s) => s];
const MUONS = { observable: 'sigma', channel: 'mu', sqrts: 14 };

function registered(model) {
  const registry = createRegistry();
  registry.register(model);
  return { registry, model: model.name };
}

test("a user's model is in its own registry only, with the Standard Model's inputs", () => {
  const { registry } = registered(MODEL);
  expect(registry.describe('photon-like').parameters.map(({ name }) => name)).toEqual([
    'x',
    'MZ',
    'mt',
    'MH',
    'alphaS',
    'dalphaHad',
  ]);
  expect(createRegistry().names()).not.toContain('photon-like');
});

test('a term added to the amplitude goes through the convolution', () => {
  // Far below the Z, with α held at s, a second photon scales the cross section by (1 + x α(0)/α(s))².
  const flags = { CONV: 0, INTF: 0 };
  const bare = value(MUONS, { flags: { ...flags, BORN: 1, FINR: -1 } }) / (86.854 / 14 ** 2);
  const ratio = value(MUONS, { ...registered(MODEL), flags, set: { x: 0.2 } }) / value(MUONS, { flags });
  expectRelative(ratio, (1 + 0.2 / Math.sqrt(bare)) ** 2, 2e-4);
});

test.each([
  [{ name: 'sm' }, /"sm" already/],
  [{ physics: undefined }, /a function `physics`/],
  [{ chanels: ['mu'] }, /Did you mean "channels"/],
  [{ parameters: [{ ...STRENGTH, limits: [1, -1] }] }, /limits \[lower, upper\] for x/],
  [{ parameters: [{ ...STRENGTH, default: 5 }] }, /a default for x/],
  [{ parameters: [STRENGTH, STRENGTH] }, /list x only once/],
  [{ parameters: [{ ...STRENGTH, name: 'mt' }] }, /list mt only once/],
  [{ parameters: [{ ...STRENGTH, name: 'constructor' }] }, /another name/],
  [{ parameters: [{ ...STRENGTH, default: (sm) => sm.mw }] }, /a default for x/],
  [{ parameters: [STRENGTH, { ...STRENGTH, name: 'y', tiedto: 'x' }] }, /Did you mean "tiedTo"/],
  [{ channels: 'mu' }, /channels as a list/],
  [
    {
      options: { twice: { description: '', default: false, values: [false, true] } },
      parameters: ({ twice }) => (twice ? [STRENGTH, STRENGTH] : [STRENGTH]),
    },
    /list x only once/,
  ],
  [{ symmetries: [['x', 'y']] }, /a parameter y, which a symmetry names/],
  [{ symmetries: ['x'] }, /symmetries as lists/],
  [{ linear: 'yes' }, /true or false/],
  [{ parameters: [{ ...STRENGTH, inverseSquareOf: { name: 'M', unit: 'TeV' } }] }, /rule integral or profile/],
  [{ derived: ['GamaZ'] }, /Did you mean "GammaZ"/],
])('the faulty declaration %j is refused', (change, message) => {
  expect(() => registered({ ...MODEL, ...change })).toThrow(message);
});

test.each([
  ['a misspelt hook', () => ({ amplitude: () => ({}) }), /Did you mean "amplitudes"/],
  ['a promise', async () => ({}), /not to be async/],
  ['a hook that is no function', () => ({ amplitudes: { LL: 1 } }), /`amplitudes` to be a function/],
  ['a misspelt amplitude', () => ({ amplitudes: () => ({ ll: 1 }) }), /some of LL, LR, RL, RR/],
  ['a bare amplitude', () => ({ amplitudes: () => 1 }), /some of LL, LR, RL, RR/],
  ['new factors', () => ({ factors: (k) => ({ ...k, zT: 1 }) }), /in place/],
  ['a misspelt factor', () => ({ factors: (k) => Object.assign(k, { zt: 1 }) }), /only photonT, .*zT/],
  ['a misspelt shift', () => ({ shifts: { strenght: 1 } }), /Did you mean "strength"/],
  ['a misspelt vertex', () => ({ shifts: { vertex: () => ({ L: 1 }) } }), /some of left, right/],
  ['a misspelt contact term', () => ({ shifts: { contact: () => ({ VV: 1 }) } }), /`contact` to return/],
  ['shifts beside a width', () => ({ shifts: {}, width: () => 1 }), /either `shifts` or `width`/],
  [
    'a coefficient too many',
    () => ({ added: { basis: BASIS, coefficients: () => [{}, {}] } }),
    /no longer than `basis`/,
  ],
  ['a new basis at each call', () => ({ added: { basis: [(s) => s], coefficients: () => [] } }), /the same `basis`/],
  ['no couplings', () => ({ couplings: () => {} }), /to return just rho/],
  ['a real ρ', () => ({ couplings: ({ couplings }) => ({ ...couplings, rho: 1 }) }), /first four complex/],
  ['a misspelt coupling', () => ({ couplings: ({ couplings }) => ({ ...couplings, axialf: 1 }) }), /axialF/],
])('%s from `physics` is refused, not ignored', (_, physics, message) => {
  expect(() => predict([MUONS], registered({ ...MODEL, physics }))).toThrow(message);
});

test('amplitudes that appear only away from the start are refused', () => {
  const settings = registered({ ...MODEL, physics: (values) => (values.x === 0 ? {} : MODEL.physics(values)) });
  const predictor = createPredictor({ ...settings, points: [MUONS], free: ['x'] });
  expect(() => predictor.predict([0.1], new Float64Array(1))).toThrow(/at all values of its parameters/);
});

test('a model that writes into its arguments gives the same at every call', () => {
  const physics = (values) => {
    values.x *= 2;
    return {
      couplings({ couplings }) {
        couplings.axialF *= 1 + values.x;
        return couplings;
      },
    };
  };
  const point = { ...MUONS, sqrts: 91.2 };
  const predictor = createPredictor({ ...registered({ ...MODEL, physics }), set: { x: 0.05 }, points: [point] });
  const expected = value(point, {
    model: 'couplings',
    set: { gA_mu: 1.1 * value({ observable: 'gA_mu' }, { model: 'couplings' }) },
  });
  const out = new Float64Array(1);
  for (let call = 0; call < 2; call++) {
    predictor.predict([], out);
    expectRelative(out[0], expected, 1e-4);
  }
});

test('a model that gives NaN is caught', () => {
  const settings = registered({ ...MODEL, physics: () => ({ amplitudes: () => ({ LL: Number.NaN }) }) });
  expect(() => predict([MUONS], settings)).toThrow(/no finite value/);
});

test.each(['breit-wigner', 'oblique', 'smeft', 'contact-interaction', 'z-prime'])(
  "a user's model named %s takes the place of the built-in one, once",
  (name) => {
    const { registry } = registered({ ...MODEL, name });
    expect(registry.describe(name).description).toBe('a second photon');
    expect(() => registry.register({ ...MODEL, name })).toThrow(/already/);
  },
);

test("a user's lifetime and theory_MW win over the built-in ones", () => {
  const GammaZ = { ...STRENGTH, name: 'GammaZ', default: 2.5, limits: [1, 4] };
  const own = (change, settings) => observables({ ...registered({ ...MODEL, ...change }), ...settings }).observables;
  expectRelative(own({ parameters: [STRENGTH, GammaZ] }).lifetime, 2.6328478e-25, 1e-7);
  const derived = [{ name: 'lifetime', unit: '', description: '', value: () => 7 }];
  expect(own({ parameters: [STRENGTH, GammaZ], derived }).lifetime).toBe(7);
  expect(own({ parameters: [STRENGTH, GammaZ, { ...STRENGTH, name: 'lifetime' }] }).lifetime).toBe(0);

  const parameters = [STRENGTH, { ...STRENGTH, name: 'theory_MW' }];
  const { MW } = own({ parameters }, { theory: 'nnlo', set: { theory_MW: 1 } });
  expect(MW).toBe(observables({ theory: 'nnlo' }).observables.MW);
});

test.each(['sm', 'oblique', 'z-prime'])('under nnlo, %s has the theory errors as parameters', (model) => {
  const MW = (set) => value({ observable: 'MW' }, { model, theory: 'nnlo', set });
  expectRelative(MW({ theory_MW: 1 }) - MW({}), 0.004, 1e-6);
});

test.each([{ theory: 'modern' }, { theory: 'nnlo', model: 'lep5' }])('%j has no theory errors', (settings) => {
  expect(() => observables({ ...settings, set: { theory_MW: 1 } })).toThrow(/needs the theory nnlo, and sm or/);
});
