import type { FermionName } from '../physics/fermions.js';
import type { PairCuts } from '../physics/qed/cuts/limits.js';

/** `e` is the s channel alone, `nu` one species. */
export type Channel = FermionName | 'hadrons' | 'bhabha';

export type EnergyObservable = 'sigma' | 'afb' | 'dsigma' | 'ptau' | 'afb_ptau' | 'alr';

export const DEFAULT_SPRIME_MIN = 0.01;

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

/** The one kind of cut on the pair that applies, with its defaults filled in. */
export function pairCuts({ sprimeMin = DEFAULT_SPRIME_MIN, acolMax, eMin }: Conditions): PairCuts {
  return acolMax === undefined && eMin === undefined ? { sprimeMin } : { acolMax: acolMax ?? 180, eMin: eMin ?? 0 };
}

/** An observable at an energy, already checked. */
export interface Observation extends Conditions {
  readonly observable: EnergyObservable;
  readonly channel: Channel;
  readonly sqrts: number;
}
