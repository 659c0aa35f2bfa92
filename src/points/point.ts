// What is predicted or measured: an observable, with its beams and cuts.
import { FERMION_NAMES, type FermionName } from '../physics/fermions.js';
import type { PairCuts } from '../physics/qed/cuts/limits.js';

/** A final state. `e` is the s channel alone, `nu` one species. */
export type Channel = FermionName | 'hadrons' | 'bhabha';

export const CHANNELS: readonly Channel[] = [...FERMION_NAMES, 'hadrons', 'bhabha'];
export const ENERGY_OBSERVABLES = ['sigma', 'afb', 'dsigma', 'ptau', 'afb_ptau', 'alr', 'R', 'fraction'] as const;

export type EnergyObservable = (typeof ENERGY_OBSERVABLES)[number];

const AT_ENERGY: ReadonlySet<string> = new Set(ENERGY_OBSERVABLES);

export function isEnergyObservable(name: string): name is EnergyObservable {
  return AT_ENERGY.has(name);
}

/** Whether no model may give a quantity this name. `R` and `fraction` are a model's own unless they have an energy. */
export function isReserved(name: string): boolean {
  return isEnergyObservable(name) && name !== 'R' && name !== 'fraction';
}

/** Whether the point is an observable at an energy, and not a quantity that its name alone defines. */
export function isAtEnergy(point: Point): point is Observation {
  return point.sqrts === undefined ? isReserved(point.observable) : isEnergyObservable(point.observable);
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
  /** The angle of `dsigma`. Without it, `dsigma` is averaged from `cosMin` to `cosMax`. */
  readonly cosTheta?: number;
  /** Of the electron beam, from −1 (left-handed) to 1. */
  readonly polarization?: number;
  /** Of the positron beam, from −1 to 1. Annihilation needs the beams' helicities to be opposite. */
  readonly positronPolarization?: number;
  /** The edges of a bin in √s, in GeV. Cross sections are averaged evenly over it; `sqrts` lies inside. */
  readonly sqrtsMin?: number;
  readonly sqrtsMax?: number;
}

/** Something to predict: an observable at an energy with its cuts, or a pseudo-observable by its name alone. */
export interface Point extends Conditions {
  /** One of `sigma afb dsigma ptau afb_ptau alr R fraction`; or a pseudo-observable, a parameter or a derived quantity. */
  readonly observable: string;
  readonly channel?: Channel;
  /** Centre-of-mass energy, in GeV. */
  readonly sqrts?: number;
  /** Flags for this point alone, on top of the others. */
  readonly flags?: Readonly<Record<string, number>>;
}

/** An observable at an energy, already checked. */
export interface Observation extends Point {
  readonly observable: EnergyObservable;
  readonly channel: Channel;
  readonly sqrts: number;
}

export const DEFAULT_SPRIME_MIN = 0.01;

/** The one kind of cut on the pair that applies, with its defaults filled in. */
export function pairCuts({ sprimeMin = DEFAULT_SPRIME_MIN, acolMax, eMin }: Conditions): PairCuts {
  return acolMax === undefined && eMin === undefined ? { sprimeMin } : { acolMax: acolMax ?? 180, eMin: eMin ?? 0 };
}

/** The point with what goes without saying: a bin's centre as its energy, and hadrons as the channel of `R`. */
export function completed(point: Point): Point {
  const { observable, channel, sqrtsMin, sqrtsMax } = point;
  const isBare = point.sqrts === undefined && sqrtsMin !== undefined && sqrtsMax !== undefined;
  const centred = isBare ? { ...point, sqrts: (sqrtsMin + sqrtsMax) / 2 } : point;
  return observable === 'R' && !channel && isAtEnergy(centred) ? { ...centred, channel: 'hadrons' } : centred;
}

/** The point at an energy higher by `shift` GeV, with its bin. */
export function shiftedInEnergy(point: Point, shift: number): Point {
  const { sqrts = 0, sqrtsMin, sqrtsMax } = point;
  if (sqrtsMin === undefined || sqrtsMax === undefined) return { ...point, sqrts: sqrts + shift };
  return { ...point, sqrts: sqrts + shift, sqrtsMin: sqrtsMin + shift, sqrtsMax: sqrtsMax + shift };
}
