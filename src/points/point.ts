// What is predicted or measured: an observable, with its beams and cuts.
import { FERMION_NAMES, type FermionName } from '../physics/fermions.js';
import type { PairCuts } from '../physics/qed/cuts/limits.js';

/** A final state. `e` is the s channel alone, `nu` one species. */
export type Channel = FermionName | 'hadrons' | 'bhabha';

export const CHANNELS: readonly Channel[] = [...FERMION_NAMES, 'hadrons', 'bhabha'];
export const ENERGY_OBSERVABLES = ['sigma', 'afb', 'dsigma', 'ptau', 'afb_ptau', 'alr'] as const;

export type EnergyObservable = (typeof ENERGY_OBSERVABLES)[number];

export function isEnergyObservable(name: string): name is EnergyObservable {
  return (ENERGY_OBSERVABLES as readonly string[]).includes(name);
}

/** The range of √s, in GeV. */
export const ENERGY_RANGE = { min: 13, max: 350 } as const;

export function unitAtEnergy(observable: EnergyObservable): string {
  return observable === 'sigma' || observable === 'dsigma' ? 'nb' : '';
}

/** The beams and the cuts of a measurement. */
export interface Conditions {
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
}

/** Something to predict: an observable at an energy with its cuts, or a pseudo-observable by its name alone. */
export interface Point extends Conditions {
  /** One of `sigma afb dsigma ptau afb_ptau alr`; or a pseudo-observable, a parameter or a derived quantity. */
  readonly observable: string;
  readonly channel?: Channel;
  /** Centre-of-mass energy, in GeV. */
  readonly sqrts?: number;
  /** Flags for this point alone, on top of the others. */
  readonly flags?: Readonly<Record<string, number>>;
}

/** An observable at an energy, already checked. */
export interface Observation extends Conditions {
  readonly observable: EnergyObservable;
  readonly channel: Channel;
  readonly sqrts: number;
}

export const DEFAULT_SPRIME_MIN = 0.01;

/** The one kind of cut on the pair that applies, with its defaults filled in. */
export function pairCuts({ sprimeMin = DEFAULT_SPRIME_MIN, acolMax, eMin }: Conditions): PairCuts {
  return acolMax === undefined && eMin === undefined ? { sprimeMin } : { acolMax: acolMax ?? 180, eMin: eMin ?? 0 };
}
