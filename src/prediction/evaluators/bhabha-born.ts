// Bhabha scattering without QED corrections: the whole improved Born, s and t channels.

import type { Complex } from '../../math/complex.js';
import { clusteredRule } from '../../math/quadrature.js';
import {
  annihilationCouplings,
  type ByHelicity,
  bhabhaBorn as bornTerms,
  scatteringAmplitudes,
  scatteringCouplings,
} from '../../physics/born/bhabha.js';
import { dressedPhoton } from '../../physics/born/improved-born.js';
import type { Loops } from '../../physics/born/loops.js';
import { createProcess } from '../../physics/born/process.js';
import { chi, type Pole, spacelikeChi, zPole } from '../../physics/born/propagator.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { FERMIONS } from '../../physics/fermions.js';
import type { CosineRange } from '../../physics/qed/bhabha/radiation.js';
import { memoByIdentity } from '../../support/memo.js';
import type { ModelState } from '../model-state.js';
import { type BhabhaPart, isBhabhaBorn } from '../partial-cross-sections.js';
import { energySamples } from '../spread.js';
import type { TheoryCache } from '../theory-cache.js';
import type { Evaluation, Evaluator } from './evaluator.js';

/** G_μ under the defect `bhabhaFixedCouplings`, in GeV⁻². */
const BHABHA_FERMI_CONSTANT = 1.166388e-5;

/** The Z's couplings in the s channel and in the t channel. */
interface ZCouplings {
  readonly annihilation: ByHelicity<Complex>;
  readonly scattering: ByHelicity<number>;
}

/** The electron's ρ and sin²θ in the Standard Model's t channel. */
export type ScatteringVertex = (sm: StandardModel) => { readonly rho: number; readonly sin2eff: number };

export const treeLevelVertex: ScatteringVertex = ({ sin2W }) => ({ rho: 1, sin2eff: sin2W });

/** For each part. The s channel has the model's couplings; the t channel has `vertex`, and the model's `shifts`. */
export function zCouplings(
  parts: readonly BhabhaPart[],
  vertex: ScatteringVertex,
  withoutMixing = false,
): (state: ModelState) => ZCouplings[] {
  const energies = [...new Set(parts.map(({ sqrts }) => sqrts))];
  const positions = parts.map(({ sqrts }) => energies.indexOf(sqrts));
  const processes = memoByIdentity((loops: Loops) =>
    energies.map((sqrts) => createProcess(loops, FERMIONS.e, sqrts ** 2, { withoutMixing })),
  );
  return ({ loops, physics }) => {
    const { rho, sin2eff } = vertex(loops.sm);
    const byEnergy = processes(loops).map((process) => {
      const own = (physics.bhabha ?? physics.couplings)?.(process) ?? process.couplings;
      const { vectorE, axialE } = physics.shifts ? own : process.couplings;
      const v = 1 - 4 * sin2eff + (vectorE.re - process.couplings.vectorE.re);
      return { annihilation: annihilationCouplings(own), scattering: scatteringCouplings(rho, v, axialE) };
    });
    return positions.map((k) => byEnergy[k]);
  };
}

/** What the flag PART keeps. */
export function selectPart(PART: number, s: number, t: number, interference: number): number {
  return [s + t + interference, s, t, interference][PART];
}

/** Gauss nodes in ln(1 − cosθ), which flattens the forward peak: seven, and more the nearer the beam. */
function forwardRule({ from, to }: CosineRange): { cos: number; weight: number }[] {
  if (from === to) return [{ cos: from, weight: 1 }];
  const span = Math.log((1 - to) / (1 - from));
  const { nodes, weights } = clusteredRule(Math.ceil(7 * (1 - span / 3)));
  return Array.from(nodes, (t, i) => {
    const gap = (1 - from) * Math.exp(span * t);
    return { cos: 1 - gap, weight: -span * gap * weights[i] };
  });
}

function prepare(parts: readonly BhabhaPart[], { theory }: TheoryCache): Evaluation {
  const isDefective = theory.defects.bhabhaFixedCouplings;
  const couplingsOf = zCouplings(parts, treeLevelVertex, isDefective);
  const rules = parts.map(({ range }) => forwardRule(range));

  function integrate(i: number, couplings: ZCouplings, loops: Loops, pole: Pole, s: number): number {
    const g = couplings.annihilation;
    const [photon, z] = [dressedPhoton(loops.deltaAlpha(s)), chi(pole, s)];
    const S = { left: photon.add(z.mul(g.left)), right: photon.add(z.mul(g.right)), mixed: photon.add(z.mul(g.mixed)) };
    return rules[i].reduce((sum, { cos, weight }) => {
      const transfer = (s * (1 - cos)) / 2;
      const running = isDefective ? 1 : dressedPhoton(loops.deltaAlpha(-transfer)).re;
      const T = scatteringAmplitudes(running, spacelikeChi(pole, transfer), couplings.scattering);
      const terms = bornTerms(s, cos, S, T, parts[i].spins.beam);
      return sum + weight * selectPart(theory.flags.PART, terms.s, terms.t, terms.interference);
    }, 0);
  }

  return (state, sums) => {
    const pole = isDefective
      ? zPole(state.MZ, state.GammaZ, { fermiConstant: BHABHA_FERMI_CONSTANT, theory })
      : state.pole;
    couplingsOf(state).forEach((couplings, i) => {
      const energies = energySamples(parts[i].sqrts, parts[i].spread);
      sums[i] += energies.reduce(
        (sum, { sqrts, weight }) => sum + weight * integrate(i, couplings, state.loops, pole, sqrts ** 2),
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
