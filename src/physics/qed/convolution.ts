// The convolution in plain form: a weighted sum of the improved Born over the nodes. src/prediction has the fast form.

import type { Complex } from '../../math/complex.js';
import { OTHER_PARITY, type Parity } from '../born/angles.js';
import type { CouplingFactors } from '../born/coupling-factors.js';
import {
  dressedPhoton,
  exchange,
  improvedBorn,
  kinematicMass,
  nonFactorisable,
  type PhaseSpace,
  setPhaseSpace,
} from '../born/improved-born.js';
import { runningAlpha } from '../born/loops.js';
import { chi, type Pole } from '../born/propagator.js';
import { ALPHA_OVER_PI } from '../constants.js';
import type { Fermion } from '../fermions.js';
import type { Theory } from '../theory.js';
import type { AngularShape } from './cuts/angular.js';
import { finalStateFactors, type PhotonWindow } from './radiators/final-state.js';
import { type BoxFunction, boxBasis, zBox } from './radiators/photon-boxes.js';
import { reweighted, type Term, type Weights } from './weights.js';

/** What the improved Born is made of at one s′. */
export interface BornInputs {
  readonly factors: CouplingFactors;
  readonly deltaAlpha: Complex;
  readonly mass: number;
  /** What a term added to the amplitude adds, in the units of the coupling factors. */
  added?(parity: Parity, photon: Complex, chi: Complex): number;
}

export interface Annihilation {
  readonly fermion: Fermion;
  readonly theory: Theory;
  readonly pole: Pole;
  at(sPrime: number): BornInputs;
}

function phaseSpace(s: number, mass: number, kinematic: number): PhaseSpace {
  return setPhaseSpace({ T: 0, mass: 0, FB: 0 }, s, mass, kinematic);
}

/** σ⁰_A(s′), with final-state radiation. */
export function radiatingBorn(born: Annihilation, parity: Parity, sPrime: number, window: PhotonWindow): number {
  const { fermion, theory, pole } = born;
  const { factors, deltaAlpha, mass, added } = born.at(sPrime);
  const space = phaseSpace(sPrime, mass, kinematicMass(fermion, mass, theory.flags));
  if (space.T === 0) return 0;
  const radiation = { T: 1, FB: 1 };
  finalStateFactors(radiation, window, fermion, runningAlpha(deltaAlpha), Math.log(sPrime / mass ** 2), theory.flags);
  const [photon, z] = [dressedPhoton(deltaAlpha), chi(pole, sPrime)];
  const mixed = nonFactorisable(fermion, theory.flags);
  const extra = added ? space[parity] * radiation[parity] * added(parity, photon, z) : 0;
  return improvedBorn(parity, factors, exchange(photon, z), space, radiation[parity], mixed) + extra;
}

/** Q_eQ_f σ⁰_Ā(s, s′), which the interference of initial- and final-state radiation multiplies in σ_A. */
export function interferingBorn(born: Annihilation, parity: Parity, s: number, sPrime: number): number {
  const { fermion, theory, pole } = born;
  const { factors, deltaAlpha, mass } = born.at(sPrime);
  const space = phaseSpace(sPrime, mass, kinematicMass(fermion, mass, theory.flags));
  const both = exchange(dressedPhoton(deltaAlpha), chi(pole, sPrime), chi(pole, s));
  return -fermion.charge * improvedBorn(OTHER_PARITY[parity], factors, both, space);
}

/** B(γ,γ)*, as it enters the γZ interference. */
export function photonBoxFactor({ photon }: BoxFunction, kind: AngularShape['kind'], { defects }: Theory): Complex {
  return kind === 'direction' && defects.unconjugatedPhotonBox ? photon : photon.conj();
}

/**
 * The γγ and γZ boxes times the Born amplitude, which take the place of the Born's own propagators.
 * The γZ interference has ½[B(γ,γ)* + B(Z,Z)] (eq. 1.4.41).
 */
export function photonBoxes(born: Annihilation, parity: Parity, s: number, shape: AngularShape): number {
  const { factors, deltaAlpha } = born.at(s);
  const [photon, z] = [dressedPhoton(deltaAlpha), chi(born.pole, s)];
  const R = born.pole.position.times(1 / s);
  const withZ = zBox(shape.boxes[parity], R, boxBasis(R, shape.cos));
  const withPhoton = photonBoxFactor(shape.boxes[parity], shape.kind, born.theory);
  const boxes = {
    photon: photon.abs2() * withPhoton.re,
    interference: z.mul(photon.conj()).mul(withPhoton.add(withZ)).times(0.5),
    z: z.abs2() * withZ.re,
  };
  return -born.fermion.charge * ALPHA_OVER_PI * improvedBorn(OTHER_PARITY[parity], factors, boxes, phaseSpace(s, 0, 0));
}

function sumTerm({ kinematics, R: nodes, windows }: Weights, term: Term, born: Annihilation): number {
  const { s, shape } = kinematics;
  const { parity, direct, interference } = term;
  let sum = term.withBoxes ? photonBoxes(born, parity, s, shape) : 0;
  nodes.forEach((R, i) => {
    if (direct[i] !== 0) sum += direct[i] * radiatingBorn(born, parity, R * s, windows[i]);
    if (interference) sum += interference[i] * interferingBorn(born, parity, s, R * s);
  });
  return sum;
}

/** σ_T or σ_FB in nb, without the additive weak boxes. */
export function convolve(weights: Weights, parity: Parity, born: Annihilation): number {
  const sums = weights.terms[parity].map((term) => sumTerm(weights, term, born));
  return sums.length === 1 ? sums[0] : reweighted(sums);
}
