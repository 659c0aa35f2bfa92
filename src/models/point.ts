import { FERMION_NAMES } from '../physics/fermions.js';
import type { Channel, Conditions, EnergyObservable } from '../prediction/observation.js';

export type { Channel, EnergyObservable };

export const CHANNELS: readonly Channel[] = [...FERMION_NAMES, 'hadrons', 'bhabha'];
export const ENERGY_OBSERVABLES: readonly EnergyObservable[] = ['sigma', 'afb', 'dsigma', 'ptau', 'afb_ptau', 'alr'];

export function isEnergyObservable(name: string): name is EnergyObservable {
  return (ENERGY_OBSERVABLES as readonly string[]).includes(name);
}

/** The range of √s, in GeV. */
export const ENERGY_RANGE = { min: 13, max: 350 } as const;

export function unitAtEnergy(observable: EnergyObservable): string {
  return observable === 'sigma' || observable === 'dsigma' ? 'nb' : '';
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
