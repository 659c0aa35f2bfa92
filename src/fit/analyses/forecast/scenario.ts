import type { Channel, Conditions } from '../../../points/point.js';
import type { FitProblem } from '../../problem.js';

/** A number in GeV, or text with its unit, such as "85 MeV". */
export type Energy = number | string;
/** A fraction, or text such as "0.01%". */
export type Fraction = number | string;

/** The cuts and polarisations of a `Point`. */
export type Cuts = Omit<Conditions, 'spread' | 'cosTheta' | 'sqrtsMin' | 'sqrtsMax'>;

/** What is measured at every energy of a forecast. */
export interface PlannedMeasurement {
  readonly observable: 'sigma' | 'afb';
  readonly channel: Channel;
  /** On top of the scenario's. */
  readonly cuts?: Cuts;
  /** The share of the events inside the cuts that is selected. Default: the scenario's. */
  readonly efficiency?: Fraction;
  /** Errors common to all energies, and to all that use the name: relative for `sigma`, absolute for `afb`. */
  readonly systematics?: Readonly<Record<string, Fraction>>;
}

/** The keys that a scenario shares with a fit. */
export const FIT_KEYS = [
  'model',
  'options',
  'theory',
  'flags',
  'set',
  'limits',
  'constraints',
  'derive',
  'minimizer',
  'theoryErrors',
] as const;

/** A planned scan, with the fit to be made to it. `set` gives the assumed truth. It has the keys of a forecast file. */
export interface Scenario extends Pick<FitProblem, (typeof FIT_KEYS)[number] | 'registry'> {
  /** Default: the parameters that the data determine, also those that are set. */
  readonly free?: readonly string[];
  /** Of the simulated dataset. Default: "forecast". */
  readonly name?: string;
  /** Where its numbers come from. */
  readonly source?: string;
  /** The energies of the scan. Here and below, an energy is a number in GeV, or text such as "85 MeV". */
  readonly sqrts: readonly Energy[];
  /** One for each energy, or one for all, such as "25/ab" or "40 pb-1". A bare number has the unit of the next. */
  readonly luminosity: readonly (number | string)[];
  /** RMS spread of √s: one for each energy, or one for all. Default: none. */
  readonly spread?: readonly Energy[];
  /** "sigma:hadrons" is short for `{ observable: 'sigma', channel: 'hadrons' }`. Default: σ of hadrons, σ and A_FB of muons. */
  readonly measure?: readonly (string | PlannedMeasurement)[];
  /** Cuts and polarisations of every measurement, as in a `Point`. */
  readonly cuts?: Cuts;
  /** The share of the events inside the cuts that is selected, such as 0.9 or "90%". Default: 1. */
  readonly efficiency?: Fraction;
  /** Of √s, common to all energies. */
  readonly energyError?: Energy;
  /** Of √s, from one energy to the next. All rows at one energy share it. */
  readonly energyPointError?: Energy;
  /** Of the spread, common to all energies. */
  readonly spreadError?: Energy;
  /** Relative, common to all energies. */
  readonly luminosityError?: Fraction;
  /** Relative, from one energy to the next. All cross sections at one energy share it. */
  readonly luminosityPointError?: Fraction;
}
