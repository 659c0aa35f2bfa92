// What a model declares. docs/models.md shows how to write one.
import type { AddedAmplitudes } from '../physics/born/added-amplitudes.js';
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
  /** Says that its size is 1/X², so that a bound on it is a lower limit on X. */
  readonly inverseSquareOf?: EnergyScale;
}

/** A mass or energy scale, and how its lower limit at 95% is found from the parameter's χ². */
export interface EnergyScale {
  readonly name: string;
  readonly unit: string;
  /**
   * `integral`, as at LEP: on each side of 0, where the integral of exp(−χ²/2) reaches 95% of that side's total.
   * `profile`: where χ² lies `deltaChi2` above its minimum.
   */
  readonly rule: 'integral' | 'profile';
  readonly deltaChi2?: number;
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
  /** The same as Σ cₖ fₖ(s), where only the cₖ depend on the parameters. That is far faster to fit. */
  readonly added?: AddedAmplitudes;
  /** The whole cross section in nb, in the place of the Born and all radiation. It goes as 1 + cos²θ. */
  crossSection?(fermion: Fermion, s: number, channel: Channel): number;
}

export interface ModelContext {
  readonly sm: StandardModel;
  readonly options: Options;
  /** Each parameter's default at this Standard Model point. */
  readonly defaults: Values;
}

/** A value, or a function from the model's options to it. */
export type PerOptions<Value> = Value | ((options: Options) => Value);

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
  /**
   * Sets of parameters whose signs can be reversed together with little or no change in χ². A fit tries each. Among
   * equal minima it keeps the signs of the defaults, and a name that is listed earlier counts for more.
   */
  readonly symmetries?: PerOptions<readonly (readonly string[])[]>;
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
  /**
   * Adds a model. It replaces a built-in `breit-wigner` or new-physics model of its name.
   *
   * @throws InputError if the declaration is faulty, or the name is otherwise taken.
   */
  register(model: Model): void;
  get(name: string): Model;
  names(): string[];
  describe(name: string, options?: Options): ModelDescription;
}
