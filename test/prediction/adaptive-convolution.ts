// The convolution by adaptive integration of the plain formulae: no fixed nodes, weights, responses or interpolation.

import { resolveSettings } from '../../src/models/registry.js';
import { UNPOLARISED } from '../../src/physics/born/coupling-factors.js';
import { createProcess, massOf } from '../../src/physics/born/process.js';
import { ALPHA_OVER_PI } from '../../src/physics/constants.js';
import { FERMIONS } from '../../src/physics/fermions.js';
import { interferingBorn, photonBoxes, radiatingBorn } from '../../src/physics/qed/convolution.js';
import { angularShape } from '../../src/physics/qed/cuts/angular.js';
import { collinearEdges, uncutAbove } from '../../src/physics/qed/cuts/limits.js';
import { pairRadiator, SOFT_PAIR_LIMIT } from '../../src/physics/qed/pairs/pairs.js';
import { emission, softExponent } from '../../src/physics/qed/radiators/emission.js';
import { photonWindow } from '../../src/physics/qed/radiators/final-state.js';
import { multiplePhotons, singlePhoton } from '../../src/physics/qed/radiators/initial-state.js';
import { hardRadiators } from '../../src/physics/qed/weights.js';
import { annihilationOf } from '../../src/prediction/evaluators/annihilation-direct.js';
import { ParameterMap } from '../../src/prediction/model-state.js';
import { limitsAt } from '../../src/prediction/site.js';
import { TheoryCache } from '../../src/prediction/theory-cache.js';
import { adaptiveOver } from '../support/adaptive.js';

/** Below this v the Born is constant, and the radiator is β v^(β−1). */
const SOFTEST = 1e-9;

/** σ_T and σ_FB inside |cosθ| < cosMax, at the default QED flags and without the weak boxes. */
export function adaptiveConvolution({ channel, sqrts, cosMax, ...cuts }, settings, standardMZ) {
  const model = resolveSettings(settings);
  const theory = model.theory();
  const state = new ParameterMap(model, new TheoryCache(theory), { standardMZ }).stateAt([]);
  const { loops } = state;
  const [s, fermion] = [sqrts * sqrts, FERMIONS[channel]];
  const part = { channel, fermion, sqrts, cuts, spins: UNPOLARISED };
  const born = annihilationOf(part, state, (at) => createProcess(loops, fermion, at));
  const limits = limitsAt(loops, part);
  const uncut = uncutAbove(limits);
  const shape = angularShape({ kind: 'cone', cos: cosMax });
  const [photons, pairs, beta] = [multiplePhotons(s, theory), pairRadiator(s, theory.flags), softExponent(s)];

  const energies = [...loops.sm.deltaAlphaBreaks, 2 * massOf(loops, fermion, s), state.MZ];
  const kinks = [limits.energy, limits.acollinearity].flatMap((R) => [R, limits.lowest / R]);
  const breaks = [
    ...energies.map((energy) => energy ** 2 / s),
    ...kinks,
    ...[cosMax, 0].flatMap((cos) => collinearEdges(limits, cos)),
  ];
  const inside = [...breaks, 1 - SOFT_PAIR_LIMIT, 0.99].filter((R) => R > limits.lowest && R < 1 - SOFTEST);
  const edges = [Math.log(SOFTEST), ...[limits.lowest, ...inside].map((R) => Math.log1p(-R))];

  function convolved(parity, tolerance) {
    const atFull = interferingBorn(born, parity, s, s);
    const density = (log) => {
      const v = Math.exp(log);
      const R = 1 - v;
      const hard = hardRadiators({ s, limits, shape, steps: [], stripThreshold: 0 }, { R, v, importance: 1e7 });
      let direct = ALPHA_OVER_PI * hard[`initial${parity}`];
      let interference = hard[`interference${parity}`] * interferingBorn(born, parity, s, R * s);
      if (R > uncut) {
        const pair = parity === 'T' && v > SOFT_PAIR_LIMIT ? pairs.density(emission(v)) : 0;
        direct += shape.born[parity] * (photons[parity](emission(v)) + pair);
        interference -= (shape.singular[parity] * atFull) / v;
      }
      return v * (direct * radiatingBorn(born, parity, R * s, photonWindow(R, limits)) + ALPHA_OVER_PI * interference);
    };
    const softest = emission(SOFTEST);
    const endpoint =
      ((photons[parity](softest) + singlePhoton(softest, beta)) * SOFTEST) / beta +
      (parity === 'T' ? pairs.endpoint : 0);
    return (
      adaptiveOver(density, edges, tolerance) +
      shape.born[parity] * endpoint * radiatingBorn(born, parity, s, photonWindow(1, limits)) +
      ALPHA_OVER_PI * (shape.soft[parity] + shape.singular[parity] * Math.log(1 - uncut)) * atFull +
      photonBoxes(born, parity, s, shape)
    );
  }

  const tolerance = 2e-9 * shape.born.T * radiatingBorn(born, 'T', s, photonWindow(1, limits));
  return { T: convolved('T', tolerance), FB: convolved('FB', tolerance) };
}
