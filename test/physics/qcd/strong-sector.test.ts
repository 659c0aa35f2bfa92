import { expect, test } from 'vitest';
import { StrongSector } from '../../../src/physics/qcd/strong-sector.js';
import { createTheory } from '../../../src/physics/theory.js';

const theory = createTheory();
const sector = (alphaS) => new StrongSector({ ...theory.defaults, alphaS }, theory);

test('αs passes through its input, and runs to the top mass as in DIZET 6.21', () => {
  expect(Math.PI * sector(0.119).coupling(91.1867 ** 2)).toBeCloseTo(0.119, 13);
  expect(Math.PI * sector(0.119).coupling(173.8 ** 2)).toBeCloseTo(0.108370999393, 11);
});

// From DIZET 6.21: R_V and R_A of u, c and b, then the running c and b masses.
// biome-ignore format: a table
test.each([
  [0.11, 20, 128.885244754, [1.047025522, 1.061395863, 1.048260153, 1.050405829, 1.063756661, 0.826701878, 0.788421454, 3.451811918]],
  [0.119, 91.1867, 128.885244754, [1.040052798, 1.047248654, 1.040075608, 1.046999964, 1.040033581, 1.025749892, 0.546546204, 2.794767738]],
  [0.13, 189, 128.885244754, [1.035336154, 1.039011747, 1.035340908, 1.038951437, 1.034835320, 1.029654669, 0.562328085, 2.705011234]],
])('the final-state factors for alphaS = %d at %d GeV', (alphaS, sqrts, alphaInverse, expected) => {
  const { vector, axial, charmMass, bottomMass } = sector(alphaS).factors(sqrts ** 2, 1 / alphaInverse);
  const ours = [vector.u, axial.u, vector.c, axial.c, vector.b, axial.b, charmMass, bottomMass];
  expect(ours).toEqual(expected.map((value) => expect.closeTo(value, 8)));
});

test('the terms in αs⁴ are those of DIZET 6.45', () => {
  const inputs = { ...theory.defaults, MZ: 91.1876, mt: 168, alphaS: 0.118 };
  const factors = new StrongSector(inputs, createTheory('modern')).factors(91.1876 ** 2, 1 / 128.95035931);
  expect(factors.vector.u).toBeCloseTo(1.03955976, 6);
  // The axial singlet term of this order is 1.7e-4, and agrees to 2%.
  expect(factors.axial.u).toBeCloseTo(1.0463586, 5);
  expect(factors.axial.d).toBeCloseTo(1.03215154, 5);
  expect(factors.singlet).toBeCloseTo(-3.18141e-5, 8);
});
