// The Standard Model in the S-matrix form (Leike, Riemann and Rose, Phys. Lett. B273 (1991) 513), for a = tot, fb:
//   σ_a(s) = (4/3)πα² [ g_a/s + (j_a (s − m̄²) + r_a s)/((s − m̄²)² + m̄²Γ̄²) ].
import { Complex } from '../../math/complex.js';
import type { ByParity } from '../../physics/born/angles.js';
import { couplingFactors } from '../../physics/born/coupling-factors.js';
import { dressedPhoton, nonFactorisable } from '../../physics/born/improved-born.js';
import { exactLoops } from '../../physics/born/loops.js';
import { createProcess } from '../../physics/born/process.js';
import { type Pole, zPole } from '../../physics/born/propagator.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { FERMION_NAMES, FERMIONS, type Fermion, type FermionName } from '../../physics/fermions.js';

interface Residues {
  readonly r: ByParity<number>;
  readonly j: ByParity<number>;
}

export interface StandardResidues {
  readonly pole: Pole;
  /** The dressed photon at the pole. */
  readonly photon: Complex;
  readonly of: Readonly<Record<FermionName, Residues>>;
}

/** Matches the improved Born at the pole, in value and slope. */
export function standardResidues(sm: StandardModel): StandardResidues {
  const loops = exactLoops(sm, sm.theory.flags.MISD === 0);
  const pole = zPole(sm.inputs.MZ, sm.GammaZ, sm);
  const mass2 = pole.position.re;
  const gamma = -pole.position.im / mass2;
  const photon = dressedPhoton(loops.deltaAlpha(mass2));

  function at(fermion: Fermion, s: number): Residues {
    const k = couplingFactors(createProcess(loops, fermion, s));
    const mixing = (re: number, im: number): Complex => new Complex(re, im).mul(pole.residue).mul(photon.conj());
    const [T, FB] = [mixing(k.interferenceTRe, k.interferenceTIm), mixing(k.interferenceFBRe, k.interferenceFBIm)];
    const zT = k.zT + nonFactorisable(fermion, sm.theory.flags) * k.zBare;
    return {
      r: { T: zT * pole.residue.abs2() + gamma * T.im, FB: k.zFB * pole.residue.abs2() + gamma * FB.im },
      j: { T: T.re - gamma * T.im, FB: FB.re - gamma * FB.im },
    };
  }

  // A slope of r(s) is a term s (s − m̄²) r′, which at the pole is part of j.
  function matched(fermion: Fermion): Residues {
    const step = 0.02;
    const [{ r, j }, below, above] = [1, 1 - step, 1 + step].map((x) => at(fermion, x * mass2));
    return {
      r,
      j: { T: j.T + (above.r.T - below.r.T) / (2 * step), FB: j.FB + (above.r.FB - below.r.FB) / (2 * step) },
    };
  }

  const of = Object.fromEntries(FERMION_NAMES.map((name) => [name, matched(FERMIONS[name])]));
  return { pole, photon, of: of as StandardResidues['of'] };
}
