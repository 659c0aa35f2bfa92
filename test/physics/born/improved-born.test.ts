import { expect, test } from 'vitest';
import { complex, ONE } from '../../../src/math/complex.js';
import { bhabhaBorn } from '../../../src/physics/born/bhabha.js';
import { couplingFactors, UNPOLARISED } from '../../../src/physics/born/coupling-factors.js';
import { addedTerm } from '../../../src/physics/born/helicity-amplitudes.js';
import { BORN_UNIT, exchange, improvedBorn, setPhaseSpace } from '../../../src/physics/born/improved-born.js';
import { exactLoops } from '../../../src/physics/born/loops.js';
import { createProcess } from '../../../src/physics/born/process.js';
import { chi, zPole } from '../../../src/physics/born/propagator.js';
import { standardModel } from '../../../src/physics/electroweak/standard-model.js';
import { FERMIONS } from '../../../src/physics/fermions.js';
import { createTheory } from '../../../src/physics/theory.js';
import { expectRelative, expectWithin } from '../../support/predictions.js';

function loopsOf(name, flags = {}) {
  const theory = createTheory(name, flags);
  return exactLoops(standardModel(theory.defaults, theory));
}

test('the propagator has the running width', () => {
  const pole = zPole(91.19, 2.5, loopsOf().sm);
  const s = 88 ** 2;
  const expected = complex(pole.strength * s).div(complex(s - 91.19 ** 2, (s * 2.5) / 91.19));
  expect(chi(pole, s).sub(expected).abs()).toBeLessThan(1e-13);
});

test('photon exchange alone is the point cross section, 86.85 nb GeV²/s, times β(3 − β²)/2', () => {
  const k = couplingFactors(createProcess(loopsOf(), FERMIONS.tau, 25));
  const { mass } = FERMIONS.tau;
  const beta = Math.sqrt(1 - (4 * mass * mass) / 25);
  const sigma = (4 / 3) * improvedBorn('T', k, exchange(ONE, complex(0)), setPhaseSpace({}, 25, mass, mass));
  expectRelative(sigma, ((86.854 / 25) * beta * (3 - beta * beta)) / 2, 1e-5);
});

test("the fermion's two helicities sum to the unpolarised factors, for any beam", () => {
  for (const name of ['tau', 'u', 'b']) {
    const process = createProcess(loopsOf(), FERMIONS[name], 93 ** 2);
    const factors = (sum, helicity) => couplingFactors(process, process.couplings, { beam: 0.6, sum, helicity });
    const [left, right] = [factors(0.5, 0.5), factors(0.5, -0.5)];
    for (const [key, total] of Object.entries(factors(1, 0))) expectWithin(left[key] + right[key], total, 1e-13);
  }
});

test.each(['mu', 'u', 'b'])('an added amplitude like that of a photon acts as a stronger photon, for %s', (name) => {
  const loops = loopsOf('modern', { FINR: -1 });
  const process = createProcess(loops, FERMIONS[name], 150 ** 2);
  const z = chi(zPole(91.19, 2.5, loops.sm), process.s);
  const extra = -0.3 * FERMIONS[name].charge;
  for (const spins of [UNPOLARISED, { beam: -0.7, sum: 0.5, helicity: 0.5 }]) {
    const k = couplingFactors(process, process.couplings, spins);
    for (const parity of ['T', 'FB']) {
      const born = (photon) => improvedBorn(parity, k, exchange(complex(photon), z), { T: 1, mass: 0, FB: 1 });
      const added = addedTerm(
        parity,
        { LL: extra, LR: extra, RL: extra, RR: extra },
        { process, couplings: process.couplings, spins, photon: ONE, chi: z },
      );
      expectWithin(added, born(1.3) - born(1), 1e-12);
    }
  }
});

test("without the Z, Bhabha scattering is Bhabha's formula", () => {
  for (const cos of [-0.8, 0.1, 0.9]) {
    const { s, t, interference } = bhabhaBorn(
      100,
      cos,
      { left: ONE, right: ONE, mixed: ONE },
      { left: 1, right: 1, mixed: 1 },
      0,
    );
    expectRelative(s + t + interference, (BORN_UNIT / 200) * ((3 + cos * cos) / (1 - cos)) ** 2, 1e-13);
  }
});
