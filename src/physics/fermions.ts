import { ELECTRON_MASS, MUON_MASS, TAU_MASS } from './constants.js';

export type LeptonName = 'e' | 'mu' | 'tau';
export type QuarkName = 'u' | 'd' | 'c' | 's' | 'b';
export type FermionName = 'nu' | LeptonName | QuarkName;
/** A fermion, or `l` for a massless charged lepton. */
export type DecayName = FermionName | 'l';

/** Fermions of one class have the same electroweak loops. */
export type FermionClass = 'neutrino' | 'lepton' | 'up' | 'down' | 'bottom';

/** A fermion that the Z can decay into. */
export interface Fermion {
  readonly name: FermionName;
  readonly class: FermionClass;
  /** Electric charge, with its sign. */
  readonly charge: number;
  /** Third component of the weak isospin, ±½. */
  readonly isospin: number;
  readonly colours: 1 | 3;
  /** In GeV: the pole mass, or for u, d and s the paper's effective mass. */
  readonly mass: number;
}

export const FERMIONS: Readonly<Record<FermionName, Fermion>> = {
  nu: { name: 'nu', class: 'neutrino', charge: 0, isospin: 0.5, colours: 1, mass: 0 },
  e: { name: 'e', class: 'lepton', charge: -1, isospin: -0.5, colours: 1, mass: ELECTRON_MASS },
  mu: { name: 'mu', class: 'lepton', charge: -1, isospin: -0.5, colours: 1, mass: MUON_MASS },
  tau: { name: 'tau', class: 'lepton', charge: -1, isospin: -0.5, colours: 1, mass: TAU_MASS },
  u: { name: 'u', class: 'up', charge: 2 / 3, isospin: 0.5, colours: 3, mass: 0.062 },
  d: { name: 'd', class: 'down', charge: -1 / 3, isospin: -0.5, colours: 3, mass: 0.083 },
  c: { name: 'c', class: 'up', charge: 2 / 3, isospin: 0.5, colours: 3, mass: 1.5 },
  s: { name: 's', class: 'down', charge: -1 / 3, isospin: -0.5, colours: 3, mass: 0.215 },
  b: { name: 'b', class: 'bottom', charge: -1 / 3, isospin: -0.5, colours: 3, mass: 4.7 },
};

export const LEPTON_NAMES: readonly LeptonName[] = ['e', 'mu', 'tau'];
export const QUARK_NAMES: readonly QuarkName[] = ['u', 'd', 'c', 's', 'b'];
export const FERMION_NAMES: readonly FermionName[] = ['nu', ...LEPTON_NAMES, ...QUARK_NAMES];
