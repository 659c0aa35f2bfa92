// Identities among the radiators, whose closed forms were written independently of each other.
import fc from 'fast-check';
import { test } from 'vitest';
import { complex } from '../../../src/math/complex.js';
import { angularShape } from '../../../src/physics/qed/cuts/angular.js';
import { Strip } from '../../../src/physics/qed/cuts/strip-radiators.js';
import { collinearLog, emission, softExponent } from '../../../src/physics/qed/radiators/emission.js';
import { multiplePhotons, singlePhoton } from '../../../src/physics/qed/radiators/initial-state.js';
import { boxBasis, zBox } from '../../../src/physics/qed/radiators/photon-boxes.js';
import { createTheory } from '../../../src/physics/theory.js';
import { between } from '../../models/arbitraries.js';
import { adaptive } from '../../support/adaptive.js';
import { expectRelative, expectWithin } from '../../support/predictions.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 621, numRuns: 20 });
const S = 91.2 ** 2;
const L = collinearLog(S);
const KINDS = ['initialT', 'initialFB', 'interferenceT', 'interferenceFB'];
const cone = (cos) => angularShape({ kind: 'cone', cos });
const direction = (cos) => angularShape({ kind: 'direction', cos });

function radiators(add) {
  const out = Object.fromEntries(KINDS.map((kind) => [kind, 0]));
  add(out);
  return out;
}

const uncut = (shape, R) => radiators((out) => shape.addUncut(out, R, 1 - R, L));
const overCone = (c, f) => 2 * adaptive(f, 0, c, 1e-10);

test('the hard radiators of a cone are the integrals of those of its directions', () => {
  check(between(0.02, 0.98), between(0.05, 0.98), (R, c) => {
    for (const kind of KINDS) {
      expectWithin(
        uncut(cone(c), R)[kind],
        overCone(c, (cos) => uncut(direction(cos), R)[kind]),
        1e-6,
      );
    }
  });
});

test('a strip as wide as the Dalitz plot is no cut', () => {
  check(between(0.02, 0.98), between(0.05, 0.98), (R, c) => {
    const strip = radiators((out) => cone(c).addStrip(out, 1, new Strip(R, 1 - R, 1, L), 40));
    for (const kind of KINDS) expectWithin(strip[kind], uncut(cone(c), R)[kind], 1e-6);
  });
});

test('without any cut, one photon follows Bonneau and Martin', () => {
  check(between(0.02, 0.98), (R) => {
    expectRelative(uncut(cone(1), R).initialT, ((4 / 3) * (L - 1) * (1 + R * R)) / (1 - R), 1e-10);
  });
});

test('the soft terms and the boxes of a cone are the integrals of those of its directions', () => {
  check(between(0.05, 0.95), between(0.3, 2), (c, mass) => {
    const R = complex(mass, -0.027 * mass);
    const box = (shape, parity) => zBox(shape.boxes[parity], R, boxBasis(R, shape.cos));
    for (const parity of ['T', 'FB']) {
      const parts = [
        (shape) => shape.singular[parity],
        (shape) => shape.soft[parity],
        (shape) => shape.boxes[parity].photon.re,
        (shape) => shape.boxes[parity].photon.im,
        (shape) => box(shape, parity).re,
        (shape) => box(shape, parity).im,
      ];
      for (const part of parts)
        expectWithin(
          part(cone(c)),
          overCone(c, (cos) => part(direction(cos))),
          1e-7,
        );
    }
  });
});

test('the additive and the factorised third-order radiators agree where photons are not very hard', () => {
  const radiator = (FOT2, v) =>
    multiplePhotons(S, createTheory(undefined, { FOT2 })).T(emission(v)) + singlePhoton(emission(v), softExponent(S));
  for (const v of [1e-6, 1e-3, 0.05, 0.3]) expectRelative(radiator(3, v), radiator(5, v), 3e-4);
});
