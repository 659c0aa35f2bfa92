import { FERMION_NAMES, type FermionName } from '../physics/fermions.js';

/** `e` is the s channel alone, `nu` one species. */
export type Channel = FermionName | 'hadrons' | 'bhabha';
export const CHANNELS: readonly Channel[] = [...FERMION_NAMES, 'hadrons', 'bhabha'];

export const ENERGY_OBSERVABLES = ['sigma', 'afb', 'dsigma', 'ptau', 'afb_ptau', 'alr'] as const;
export type EnergyObservable = (typeof ENERGY_OBSERVABLES)[number];

export function isEnergyObservable(name: string): name is EnergyObservable {
  return (ENERGY_OBSERVABLES as readonly string[]).includes(name);
}

/** Something to predict: an observable at an energy with its cuts, or a pseudo-observable by its name alone. */
export interface Point {
  /** One of `sigma afb dsigma ptau afb_ptau alr`; or a pseudo-observable, a parameter or a derived quantity. */
  readonly observable: string;
  readonly channel?: Channel;
  /** Centre-of-mass energy, in GeV. */
  readonly sqrts?: number;
  /** RMS spread of √s, in GeV. */
  readonly spread?: number;
  /** Lowest s′/s; 0.01 unless there is an acollinearity or energy cut. */
  readonly sprimeMin?: number;
  /** Acceptance; θ is between the electron and the fermion. */
  readonly cosMin?: number;
  readonly cosMax?: number;
  /** Largest acollinearity, in degrees. */
  readonly acolMax?: number;
  /** Lowest energy of either fermion, in GeV. */
  readonly eMin?: number;
  /** The angle of `dsigma`. */
  readonly cosTheta?: number;
  /** Of the electron beam, from −1 (left-handed) to 1. */
  readonly polarization?: number;
  /** Flags for this point alone, on top of the others. */
  readonly flags?: Readonly<Record<string, number>>;
}
