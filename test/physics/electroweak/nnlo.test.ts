// The published formulae and GRIFFIN are in reference-tables.test.ts.
import { describe, expect, test } from 'vitest';
import { PSEUDO_OBSERVABLES, zProperties } from '../../../src/physics/electroweak/pseudo-observables.js';
import { standardModel } from '../../../src/physics/electroweak/standard-model.js';
import { theoryBand } from '../../../src/physics/electroweak/uncertainty.js';
import { createTheory } from '../../../src/physics/theory.js';

const nnlo = createTheory('nnlo');
const model = (inputs = {}, flags = {}) => standardModel({ ...nnlo.defaults, ...inputs }, createTheory('nnlo', flags));
const valueAt = (name, inputs) => PSEUDO_OBSERVABLES.get(name).value(zProperties(model(inputs)));

/** The articles' estimates. */
const ERRORS = {
  MW: 0.004,
  sin2eff_l: 4.3e-5,
  sin2eff_b: 5.3e-5,
  GammaZ: 4e-4,
  sigma0_had: 0.006,
  R_l: 0.006,
  R_b: 1e-4,
  R_c: 5e-5,
};

// Outside the formulae's box, an angle's error moves the widths by under 1% of their own errors.
describe.each([
  [125, 1e-4],
  [600, 0.02],
])('at MH = %d GeV', (MH, tolerance) => {
  test.each(Object.keys(ERRORS))('theory_%s moves its own observable by its size, and none of the others', (moved) => {
    for (const [name, size] of Object.entries(ERRORS)) {
      const shift = valueAt(name, { MH, [`theory_${moved}`]: -2 }) - valueAt(name, { MH });
      expect(Math.abs(shift / size - (name === moved ? -2 : 0)), name).toBeLessThan(tolerance);
    }
  });
});

test('the band of each of the eight is its theory error, around the value that is set', () => {
  const set = { theory_R_l: 1.5 };
  const { variants, around } = theoryBand(nnlo, set);
  for (const [name, size] of Object.entries(ERRORS)) {
    const central = valueAt(name, set);
    const values = variants.map((variant) => valueAt(name, { ...set, ...variant.set }));
    const ends = around(central, values).map((end) => (end - central) / size);
    expect(ends, name).toEqual([expect.closeTo(-1, 4), expect.closeTo(1, 4)]);
  }
  expect(around(0, [3, 4, -1])).toEqual([-1, 5]);
});

test.each([
  ['MH', 25],
  ['MH', 225],
  ['mt', 195],
  ['alphaS', 0.1134],
  ['MZ', 91.196],
  ['dalphaHad', 0.0280023],
])("predictions are continuous where %s leaves the formulae's box at %d", (input, edge) => {
  for (const [name, size] of Object.entries(ERRORS)) {
    const [below, above] = [1 - 1e-11, 1 + 1e-11].map((factor) => valueAt(name, { [input]: factor * edge }));
    expect(Math.abs(above - below) / size, name).toBeLessThan(1e-5);
  }
});

test('CZAK=0 still takes the non-factorisable terms out of the widths', () => {
  expect(model({}, { CZAK: 0 }).hadronicWidth - model().hadronicWidth).toBeCloseTo(2 * 113e-6 + 2 * 160e-6 + 40e-6, 9);
});

test('a computed dalphaHad gives what the same value does when it is given', () => {
  const computed = model({ MH: 300 }, { ALEM: 3 });
  expect(computed.GammaZ).toBeCloseTo(model(computed.inputs).GammaZ, 12);
});
