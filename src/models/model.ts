// What a model declares. docs/models.md shows how to write one.
import type { CouplingFactors } from '../physics/born/coupling-factors.js';
import type { HelicityAmplitudes } from '../physics/born/helicity-amplitudes.js';
import type { Couplings, Process } from '../physics/born/process.js';
import type { ZProperties } from '../physics/electroweak/pseudo-observables.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { DecayName, Fermion } from '../physics/fermions.js';
import type { Channel } from '../points/point.js';

export type { HelicityAmplitudes };

export type OptionValue = string | boolean;
export type Options = Readonly<Record<string, OptionValue>>;

/** Every parameter by name, the Standard Model's inputs too. */
export type Values = Readonly<Record<string, number>>;

/** A named number. `unit` is `GeV`, `nb` or empty, or whatever a user's model says. */
export interface Quantity {
  readonly name: string;
  readonly unit: string;
  readonly description: string;
}

export interface ModelOption {
  readonly description: string;
  readonly default: OptionValue;
  readonly values: readonly OptionValue[];
}

export interface Parameter extends Quantity {
  readonly default: number | ((sm: StandardModel) => number);
  /** Predictions exist between these, ends included. Either may be infinite. */
  readonly limits: readonly [number, number];
  /** About the error that data reach: a guide for the minimizer's steps. */
  readonly scale: number;
  /** Unless it is set or free, it moves in proportion to this earlier parameter. */
  readonly tiedTo?: string;
  /** The option that forbids setting or freeing it. */
  readonly lockedBy?: string;
}

export interface Derived extends Quantity {
  value(z: ZProperties, values: Values): number;
}

/** The model at one set of values. Whatever it leaves out is as in the Standard Model. */
export interface Physics {
  /** By default, the parameters of these names; without them, the Standard Model's. */
  readonly MZ?: number;
  readonly GammaZ?: number;
  /** For pseudo-observables: a partial width, their sum over quarks, and Re g_V/g_A. `l` is a massless lepton. */
  width?(fermion: DecayName): number;
  readonly hadronicWidth?: number;
  ratio?(fermion: DecayName): number;
  /** The Z's couplings, in the place of `process.couplings`. */
  couplings?(process: Process): Couplings;
  /** Changes the unpolarised coupling factors in place. */
  factors?(factors: CouplingFactors, process: Process, channel: Channel): void;
  /** For a model with `factors`: the Z's couplings where Bhabha scattering needs an amplitude. */
  bhabha?(process: Process): Couplings;
  /** A term added to the Born amplitude at s, in GeV². It must be smooth: the nodes resolve no resonance but the Z. */
  amplitudes?(fermion: Fermion, s: number): HelicityAmplitudes;
}

export interface ModelContext {
  readonly sm: StandardModel;
  readonly options: Options;
  /** Each parameter's default at this Standard Model point. */
  readonly defaults: Values;
}

type PerOptions<Value> = Value | ((options: Options) => Value);

export interface Model {
  readonly name: string;
  readonly description: string;
  readonly options?: Readonly<Record<string, ModelOption>>;
  /** Every model also has `MZ mt MH alphaS dalphaHad`. One that lists `MZ` itself has a Z pole of its own. */
  readonly parameters: PerOptions<readonly Parameter[]>;
  /** What a fit reports beside the parameters: pseudo-observables by name, or quantities of the model's own. */
  readonly derived?: PerOptions<readonly (string | Derived)[]>;
  /** By default, all. */
  readonly channels?: readonly Channel[];
  /** Called at every step of a fit. */
  physics(values: Values, context: ModelContext): Physics;
}

/** What `zpole models` shows. Defaults are those of the default theory. */
export interface ModelDescription {
  readonly name: string;
  readonly description: string;
  readonly options: readonly (ModelOption & { readonly name: string })[];
  readonly parameters: readonly (Quantity & { readonly default: number; readonly limits: readonly [number, number] })[];
  readonly derived: readonly Quantity[];
}

/** The models that can be asked for by name. Each registry is its own: there is no global one. */
export interface Registry {
  /** Adds a model. A faulty declaration, or a name that is taken, is refused. */
  register(model: Model): void;
  get(name: string): Model;
  names(): string[];
  describe(name: string, options?: Options): ModelDescription;
}
