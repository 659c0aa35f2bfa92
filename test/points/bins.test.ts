import { expect, test } from 'vitest';
import { fit } from '../../src/fit/analyses/fit.js';
import { createRegistry } from '../../src/models/registry.js';
import { withRemoved } from '../../src/points/removed.js';
import { observables, predict } from '../../src/prediction/predict.js';
import { expectRelative, value, values } from '../support/predictions.js';

const MUONS = { observable: 'sigma', channel: 'mu', sqrts: 91.2 };

/** Simpson's rule for the mean of the predictions at `pointAt(x)`. */
function mean(from, to, steps, pointAt) {
  const all = values(Array.from({ length: steps + 1 }, (_, k) => pointAt(from + ((to - from) * k) / steps)));
  return all.reduce((sum, y, k) => sum + y * (k % steps === 0 ? 1 : k % 2 ? 4 : 2), 0) / (3 * steps);
}

test.each([
  [91, 91.1, {}],
  [86, 96, {}],
  [100, 115, { sprimeMin: 0.7225 }],
])('a bin from %d to %d GeV is the average over it', (sqrtsMin, sqrtsMax, cuts) => {
  const [{ point, value: binned }] = predict([{ ...MUONS, ...cuts, sqrts: undefined, sqrtsMin, sqrtsMax }]).predictions;
  expect(point.sqrts).toBe((sqrtsMin + sqrtsMax) / 2);
  expectRelative(
    binned,
    mean(sqrtsMin, sqrtsMax, 120, (sqrts) => ({ ...MUONS, ...cuts, sqrts })),
    1e-6,
  );
});

test('a bin in the angle is the average of dsigma over it', () => {
  const point = { observable: 'dsigma', channel: 'bhabha', sqrts: 189, acolMax: 10, eMin: 1, flags: { BORN: 1 } };
  const averaged = mean(0.72, 0.9, 60, (cosTheta) => ({ ...point, cosTheta }));
  expectRelative(value({ ...point, cosMin: 0.72, cosMax: 0.9 }), averaged, 1e-5);
});

test('an energy error moves the whole bin', async () => {
  const point = { ...MUONS, sqrts: 90, sqrtsMin: 89.5, sqrtsMax: 90.5 };
  const measurements = [{ point, value: value(point), error: 1e-6, energyError: 0.01 }];
  const { parameters } = await fit({ model: 'widths', free: ['MZ'], data: [{ name: 'bin', measurements }] });
  const [below, above] = [-0.01, 0.01].map((shift) =>
    value({ ...MUONS, sqrts: 90, sqrtsMin: 89.5 + shift, sqrtsMax: 90.5 + shift }),
  );
  const [heavier, lighter] = [0.01, -0.01].map((shift) => {
    const { MZ, GammaZ, Gamma_e, Gamma_mu } = observables().observables;
    return value(point, { model: 'widths', set: { MZ: MZ + shift, GammaZ, Gamma_e, Gamma_mu } });
  });
  expectRelative(parameters.MZ.error, (0.01 * (above - below)) / (lighter - heavier), 2e-3);
});

test("the quarks' fractions add up to one", () => {
  const shares = values([...'udcsb'].map((channel) => ({ observable: 'fraction', channel, sqrts: 189 })));
  expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
});

test('far below the Z, R counts the charges of five quarks, with their gluons', () => {
  // 3 ΣQ² (1 + αs/π), with αs = 0.155 at 20 GeV.
  expectRelative(predict([{ observable: 'R', sqrts: 20 }]).predictions[0].value, (11 / 3) * 1.05, 0.005);
});

test("a model's own R keeps its name", () => {
  const registry = createRegistry();
  const parameters = [{ name: 'R', unit: '', description: '', default: 7, limits: [0, 9], scale: 1 }];
  registry.register({ name: 'own', description: '', parameters, physics: () => ({}) });
  expect(predict([{ observable: 'R' }], { model: 'own', registry }).predictions[0].value).toBe(7);
  expect(() => predict([{ observable: 'R' }])).toThrow(/R needs an energy/);
});

test('polarised positrons select among the two helicities that annihilate', () => {
  const [left, right] = values([-1, 1].map((polarization) => ({ ...MUONS, polarization })));
  const both = (polarization, positronPolarization) => value({ ...MUONS, polarization, positronPolarization });
  expectRelative(both(-0.8, 0.3), (1.8 * 1.3 * left + 0.2 * 0.7 * right) / 2, 1e-12);
  expect(both(1, 1)).toBe(0);
});

test.each([
  ['qed', 'mu', { BORN: 1, FINR: -1, INTF: 0 }],
  ['QED', 'b', { BORN: 1, FINR: 0, INTF: 0 }],
  ['qcd, qed', 'b', { BORN: 1, FINR: -1, INTF: 0 }],
  ['qcd', 'mu', undefined],
])('data without %s for %s', (removed, channel, flags) => {
  expect(withRemoved({ ...MUONS, channel }, removed).flags).toEqual(flags);
});

test.each([
  [{ observable: 'R_b', sqrts: 189 }, /ignores its energy, 189 GeV.*use fraction/],
  [{ observable: 'AFB0_l', cosMax: 0.9 }, /ignores its cos_max/],
  [{ ...MUONS, observable: 'dsigma', cosTheta: 0.5, cosMin: 0.4, cosMax: 0.6 }, /cos_min and cos_max are not used/],
])('what %j states in vain is said', (point, message) => {
  expect(predict([point]).warnings).toContainEqual(expect.stringMatching(message));
});

test.each([
  [{ sqrtsMin: 91 }, /both of its edges/],
  [{ sqrtsMin: 92, sqrtsMax: 93 }, /outside its bin/],
  [{ observable: 'fraction' }, /quark's share/],
  [{ observable: 'R' }, /ratio for hadrons/],
  [{ observable: 'R', channel: 'hadrons', flags: { BORN: 0 } }, /BORN=1/],
  [{ channel: 'bhabha', cosMax: 0.7, positronPolarization: 0.3 }, /not supported for Bhabha/],
])('%j is refused', (change, message) => {
  expect(() => predict([{ ...MUONS, ...change }])).toThrow(message);
});
