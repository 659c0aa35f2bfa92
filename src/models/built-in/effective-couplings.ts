// Z exchange from effective couplings (hep-ph/9908433, section 3.7.5): the Standard Model's form factors at s, plus
// the difference between the given couplings and its own on the resonance.
import type { Couplings, Process } from '../../physics/born/process.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { type DecayName, FERMIONS, type FermionName } from '../../physics/fermions.js';
import type { ModelOption, Physics } from '../model.js';
import { widthPerRho } from '../quantities.js';
import { electronFor } from './shared.js';

export const MODE: ModelOption = {
  description: 'vector and axial couplings, or their ratio and ρ',
  default: 'axial',
  values: ['axial', 'rho'],
};

/** One fermion's vertex: √rho (vector, axial), where an axial coupling of 1 is the tree level. */
export interface Vertex {
  readonly vector: number;
  readonly axial: number;
  readonly rho: number;
}

/** ρ′/ρ at MISC=1, where a model's ρ is the ρ′ that absorbs the imaginary part of g_V/g_A; otherwise 1. */
export function absorbedPart(sm: StandardModel, fermion: FermionName): number {
  const { rho, rhoPrime } = sm.decay(fermion);
  return sm.theory.flags.MISC === 1 ? rhoPrime / rho : 1;
}

export function standardRho(sm: StandardModel, fermion: FermionName): number {
  return sm.decay(fermion).rho * absorbedPart(sm, fermion);
}

/** g_A = I₃√ρ and g_V, with LEP's signs. */
export function standardCouplings(sm: StandardModel, fermion: FermionName): { gV: number; gA: number } {
  const gA = FERMIONS[fermion].isospin * Math.sqrt(standardRho(sm, fermion));
  return { gV: gA * sm.decay(fermion).ratio.re, gA };
}

export function axialVertex(sm: StandardModel, fermion: FermionName, gV: number, gA: number): Vertex {
  const unit = FERMIONS[fermion].isospin * Math.sqrt(absorbedPart(sm, fermion));
  return { vector: gV / unit, axial: gA / unit, rho: 1 };
}

export function rhoVertex(sm: StandardModel, fermion: FermionName, ratio: number, rho: number): Vertex {
  return { vector: ratio, axial: 1, rho: rho / absorbedPart(sm, fermion) };
}

/** `electron` is the vertex of the initial state. */
export function physicsOfVertices(
  vertexOf: (fermion: FermionName) => Vertex,
  MZ: number,
  sm: StandardModel,
  electron = vertexOf('e'),
): Physics {
  const standardE = sm.decay('e');
  const ratio = (fermion: DecayName): number => {
    const { vector, axial } = vertexOf(electronFor(fermion));
    return vector / axial;
  };
  return {
    couplings({ fermion, couplings, decay: standardF }: Process): Couplings {
      const own = vertexOf(fermion.name);
      return {
        rho: couplings.rho.plus(Math.sqrt(electron.rho * own.rho) - Math.sqrt(standardE.rho * standardF.rho)),
        vectorE: couplings.vectorE.plus(electron.vector - standardE.ratio.re),
        vectorF: couplings.vectorF.plus(own.vector - standardF.ratio.re),
        vectorEF: couplings.vectorEF.plus(electron.vector * own.vector - standardE.ratio.re * standardF.ratio.re),
        axialE: electron.axial,
        axialF: own.axial,
      };
    },
    ratio,
    width(fermion: DecayName): number {
      const { axial, rho } = vertexOf(electronFor(fermion));
      return rho * axial * axial * widthPerRho(sm, fermion, MZ, ratio(fermion));
    },
  };
}
