import { expect, test } from 'vitest';
import { predict } from '../../src/models/predict.js';
import { createRegistry } from '../../src/models/registry.js';
import { expectRelative, value } from '../support/predictions.js';

const STRENGTH = { name: 'x', unit: '', description: 'strength', default: 0, limits: [-1, 1], scale: 0.1 };
const MODEL = {
  name: 'photon-like',
  description: 'a second photon',
  parameters: [STRENGTH],
  physics: ({ x }) => ({
    amplitudes: ({ charge }) => ({ LL: -charge * x, LR: -charge * x, RL: -charge * x, RR: -charge * x }),
  }),
};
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
  [{ derived: ['GamaZ'] }, /Did you mean "GammaZ"/],
])('the faulty declaration %j is refused', (change, message) => {
  expect(() => registered({ ...MODEL, ...change })).toThrow(message);
});

test('a misspelt hook is refused, not ignored', () => {
  const settings = registered({ ...MODEL, physics: () => ({ amplitude: () => ({}) }) });
  expect(() => predict([MUONS], settings)).toThrow(/Did you mean "amplitudes"/);
});

test('a model that gives NaN is caught', () => {
  const settings = registered({ ...MODEL, physics: () => ({ amplitudes: () => ({ LL: Number.NaN }) }) });
  expect(() => predict([MUONS], settings)).toThrow(/no finite value/);
});
