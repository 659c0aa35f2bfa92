// Bhabha pieces: the whole improved Born; or, with QED corrections, the t channel and its interference with the s channel.
import { Complex } from '../math/complex.js';
import { annihilationCouplings, type ByHelicity, bhabhaBorn, scatteringAmplitudes } from '../physics/born/bhabha.js';
import { dressedPhoton } from '../physics/born/improved-born.js';
import type { Loops } from '../physics/born/loops.js';
import { createProcess } from '../physics/born/process.js';
import { chi, type Pole, spacelikeChi, zPole } from '../physics/born/propagator.js';
import { FERMIONS } from '../physics/fermions.js';
import { forwardRule, type Scattering, scatterings, sumScatterings } from '../physics/qed/bhabha/radiation.js';
import type { Theory } from '../physics/theory.js';
import { memoByIdentity } from '../support/memo.js';
import type { BhabhaPiece } from './pieces.js';
import { type ResponseSource, Responses } from './responses.js';
import type { PieceEvaluator, Scene } from './scene.js';
import { energySamples } from './spread.js';
import { limitsAt } from './weight-store.js';

/** G_μ under the defect `bhabhaFixedCouplings`, in GeV⁻². */
const BHABHA_FERMI_CONSTANT = 1.166388e-5;

/** α(t)/α at the momentum transfer of a scattering. */
function spacelikePhoton(loops: Loops, s: number, cos: number): number {
  return 1 / (1 - loops.deltaAlpha((-s * (1 - cos)) / 2).re);
}

/** The s channel's Z couplings for each piece, as the model has them. */
function zCouplings(pieces: readonly BhabhaPiece[], withoutMixing: boolean): (scene: Scene) => ByHelicity<Complex>[] {
  const processes = memoByIdentity((loops: Loops) =>
    pieces.map(({ sqrts }) => createProcess(loops, FERMIONS.e, sqrts ** 2, { withoutMixing })),
  );
  return ({ loops, changes }) =>
    processes(loops).map((process) =>
      annihilationCouplings((changes.bhabha ?? changes.couplings)?.(process) ?? process.couplings),
    );
}

/** What the flag PART keeps. */
function selectPart(PART: number, s: number, t: number, interference: number): number {
  return [s + t + interference, s, t, interference][PART];
}

export function bhabhaWithoutRadiation(pieces: readonly BhabhaPiece[], theory: Theory): PieceEvaluator {
  const values = new Float64Array(pieces.length);
  const isDefective = theory.defects.bhabhaFixedCouplings;
  const couplingsOf = zCouplings(pieces, isDefective);
  const rules = pieces.map(({ range }) => forwardRule(range, 7));

  function integrate(i: number, g: ByHelicity<Complex>, loops: Loops, pole: Pole, s: number): number {
    const [photon, z] = [dressedPhoton(loops.deltaAlpha(s)), chi(pole, s)];
    const S = { left: photon.add(z.mul(g.left)), right: photon.add(z.mul(g.right)), mixed: photon.add(z.mul(g.mixed)) };
    return rules[i].reduce((sum, { cos, weight }) => {
      const running = isDefective ? 1 : spacelikePhoton(loops, s, cos);
      const T = scatteringAmplitudes(running, spacelikeChi(pole, (s * (1 - cos)) / 2), loops.sm.sin2W);
      const parts = bhabhaBorn(s, cos, S, T, pieces[i].spins.beam);
      return sum + weight * selectPart(theory.flags.PART, parts.s, parts.t, parts.interference);
    }, 0);
  }

  return {
    evaluate(scene: Scene): Float64Array {
      const pole = isDefective
        ? zPole(scene.MZ, scene.GammaZ, { fermiConstant: BHABHA_FERMI_CONSTANT, theory })
        : scene.pole;
      couplingsOf(scene).forEach((g, i) => {
        const energies = energySamples(pieces[i].sqrts, pieces[i].spread);
        values[i] = energies.reduce(
          (sum, { sqrts, weight }) => sum + weight * integrate(i, g, scene.loops, pole, sqrts ** 2),
          0,
        );
      });
      return values;
    },
  };
}

/** σ_t, the photon's share of σ_st, and what multiplies the Z's two couplings (Re and Im of each). */
const RESPONSES = 6;

/** A narrow spread is left out here: it moves these terms by far less than their accuracy. */
function scatteringResponses(pieces: readonly BhabhaPiece[], theory: Theory): ResponseSource {
  let placed: { resolved: Complex; lists: Scattering[][] } | undefined;
  let dressed: { loops: Loops; photons: number[][] };
  return {
    size: RESPONSES * pieces.length,
    prepare(loops: Loops, resolved: Complex): void {
      if (!placed?.resolved.equals(resolved)) {
        const lists = pieces.map((piece) => {
          const s = piece.sqrts ** 2;
          return scatterings(
            s,
            limitsAt(loops, { ...piece, fermion: FERMIONS.e }),
            piece.range,
            theory,
            resolved.times(1 / s),
          );
        });
        placed = { resolved, lists };
      }
      dressed = {
        loops,
        photons: placed.lists.map((list) => list.map(({ s, cos }) => spacelikePhoton(loops, s, cos))),
      };
    },
    fill(pole: Pole, out: Float64Array): void {
      const { loops, photons } = dressed;
      placed?.lists.forEach((list, i) => {
        const { t, photon, left, right } = sumScatterings(list, photons[i], pole, loops.sm.sin2W, pieces[i].spins.beam);
        const withPhoton = photon.mul(dressedPhoton(loops.deltaAlpha(pieces[i].sqrts ** 2))).re;
        out.set([t, withPhoton, left.re, left.im, right.re, right.im], RESPONSES * i);
      });
    },
  };
}

export function bhabhaWithRadiation(pieces: readonly BhabhaPiece[], theory: Theory): PieceEvaluator {
  const values = new Float64Array(pieces.length);
  const couplingsOf = zCouplings(pieces, false);
  const responses = new Responses(scatteringResponses(pieces, theory));
  return {
    evaluate(scene: Scene): Float64Array {
      const r = responses.at(scene);
      couplingsOf(scene).forEach(({ left, right }, i) => {
        const at = RESPONSES * i;
        const withZ = left.mul(new Complex(r[at + 2], r[at + 3])).re + right.mul(new Complex(r[at + 4], r[at + 5])).re;
        values[i] = selectPart(theory.flags.PART, 0, r[at], r[at + 1] + withZ);
      });
      return values;
    },
  };
}
