// Bhabha scattering without QED corrections: the whole improved Born, s and t channels.

import type { Complex } from '../../math/complex.js';
import {
  annihilationCouplings,
  type ByHelicity,
  bhabhaBorn as bornTerms,
  scatteringAmplitudes,
} from '../../physics/born/bhabha.js';
import { dressedPhoton } from '../../physics/born/improved-born.js';
import type { Loops } from '../../physics/born/loops.js';
import { createProcess } from '../../physics/born/process.js';
import { chi, type Pole, spacelikeChi, zPole } from '../../physics/born/propagator.js';
import { FERMIONS } from '../../physics/fermions.js';
import { forwardRule } from '../../physics/qed/bhabha/radiation.js';
import { memoByIdentity } from '../../support/memo.js';
import type { ModelState } from '../model-state.js';
import { type BhabhaPart, isBhabhaBorn } from '../partial-cross-sections.js';
import { energySamples } from '../spread.js';
import type { TheoryCache } from '../theory-cache.js';
import type { Evaluation, Evaluator } from './evaluator.js';

/** G_μ under the defect `bhabhaFixedCouplings`, in GeV⁻². */
const BHABHA_FERMI_CONSTANT = 1.166388e-5;

/** α(t)/α at the momentum transfer of a scattering. */
export function spacelikePhoton(loops: Loops, s: number, cos: number): number {
  return 1 / (1 - loops.deltaAlpha((-s * (1 - cos)) / 2).re);
}

/** The s channel's Z couplings for each part, as the model has them. */
export function zCouplings(
  parts: readonly BhabhaPart[],
  withoutMixing: boolean,
): (state: ModelState) => ByHelicity<Complex>[] {
  const processes = memoByIdentity((loops: Loops) =>
    parts.map(({ sqrts }) => createProcess(loops, FERMIONS.e, sqrts ** 2, { withoutMixing })),
  );
  return ({ loops, physics }) =>
    processes(loops).map((process) =>
      annihilationCouplings((physics.bhabha ?? physics.couplings)?.(process) ?? process.couplings),
    );
}

/** What the flag PART keeps. */
export function selectPart(PART: number, s: number, t: number, interference: number): number {
  return [s + t + interference, s, t, interference][PART];
}

function prepare(parts: readonly BhabhaPart[], { theory }: TheoryCache): Evaluation {
  const isDefective = theory.defects.bhabhaFixedCouplings;
  const couplingsOf = zCouplings(parts, isDefective);
  const rules = parts.map(({ range }) => forwardRule(range, 7));

  function integrate(i: number, g: ByHelicity<Complex>, loops: Loops, pole: Pole, s: number): number {
    const [photon, z] = [dressedPhoton(loops.deltaAlpha(s)), chi(pole, s)];
    const S = { left: photon.add(z.mul(g.left)), right: photon.add(z.mul(g.right)), mixed: photon.add(z.mul(g.mixed)) };
    return rules[i].reduce((sum, { cos, weight }) => {
      const running = isDefective ? 1 : spacelikePhoton(loops, s, cos);
      const T = scatteringAmplitudes(running, spacelikeChi(pole, (s * (1 - cos)) / 2), loops.sm.sin2W);
      const terms = bornTerms(s, cos, S, T, parts[i].spins.beam);
      return sum + weight * selectPart(theory.flags.PART, terms.s, terms.t, terms.interference);
    }, 0);
  }

  return (state, sums) => {
    const pole = isDefective
      ? zPole(state.MZ, state.GammaZ, { fermiConstant: BHABHA_FERMI_CONSTANT, theory })
      : state.pole;
    couplingsOf(state).forEach((g, i) => {
      const energies = energySamples(parts[i].sqrts, parts[i].spread);
      sums[i] += energies.reduce(
        (sum, { sqrts, weight }) => sum + weight * integrate(i, g, state.loops, pole, sqrts ** 2),
        0,
      );
    });
  };
}

export const bhabhaBorn: Evaluator<BhabhaPart> = {
  kind: 'bhabha',
  appliesTo: isBhabhaBorn,
  refusal: (_, { flags: { DIAG } }) =>
    DIAG === 1
      ? undefined
      : `flag DIAG=${DIAG} is not supported for Bhabha scattering. Use DIAG=1, and PART to select diagrams.`,
  prepare,
};
