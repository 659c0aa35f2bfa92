// What a model declares. docs/models.md shows how to write one.
import type { AddedAmplitudes } from '../physics/born/added-amplitudes.js';
import type { CouplingFactors } from '../physics/born/coupling-factors.js';
import type { HelicityAmplitudes } from '../physics/born/helicity-amplitudes.js';
import type { Couplings, Process } from '../physics/born/process.js';
import type { ZProperties } from '../physics/electroweak/pseudo-observables.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { DecayName, Fermion } from '../physics/fermions.js';
import type { StandardModelInputs } from '../physics/theory.js';
import type { Channel } from '../points/point.js';

export type { HelicityAmplitudes };

/** The value of a model's option. On the command line, `true` and `false` stand for the booleans. */
export type OptionValue = string | boolean;
export type Options = Readonly<Record<string, OptionValue>>;

/** Every parameter by name, the Standard Model's inputs too. */
export type Values<Name extends string = string> = Readonly<Record<Name, number>>;

/** A named number. `unit` is `GeV`, `nb` or empty, or whatever a user's model says. */
export interface Quantity {
  readonly name: string;
  readonly unit: string;
  readonly description: string;
}

/** A choice that `--option NAME=VALUE` makes. */
export interface ModelOption {
  readonly description: string;
  readonly default: OptionValue;
  readonly values: readonly OptionValue[];
}

/**
 * A number of a model that can be set or fitted.
 *
 * @example
 * const extra = { name: 'extra', unit: 'GeV', description: 'width into new states', default: 0, limits: [-1, 1], scale: 0.002 };
 * const registry = createRegistry();
 * registry.register({
 *   name: 'wider',
 *   description: 'a Z with an unseen decay',
 *   parameters: [extra],
 *   physics: ({ extra }, { sm }) => ({ GammaZ: sm.GammaZ + extra }),
 * });
 */
export interface Parameter<Name extends string = string> extends Quantity {
  readonly name: Name;
  /** In `unit`: a number, or a function of the Standard Model. */
  readonly default: number | ((sm: StandardModel) => number);
  /** Predictions exist between these, ends included. Either may be infinite. */
  readonly limits: readonly [number, number];
  /** Narrower limits for a fit, from the highest √s of its data, in GeV. */
  limitsAt?(sqrts: number): readonly [number, number];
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

/**
 * A quantity that a model computes from its Z and its parameters. A fit reports it with its error, and data may
 * measure it.
 *
 * @example
 * const branching = { name: 'B_had', unit: '', description: 'share of hadrons', value: (z) => z.hadronicWidth / z.GammaZ };
 * const registry = createRegistry();
 * registry.register({ ...registry.get('sm'), name: 'shares', derived: [branching] });
 * observables({ registry, model: 'shares' }).observables.B_had;
 */
export interface Derived<Name extends string = string> extends Quantity {
  value(z: ZProperties, values: Values<Name>): number;
}

/** K_ij of L = K_ij (ē_i γ^μ e_i)(f̄_j γ_μ f_j), in TeV⁻², by chirality. One that is left out is 0. */
export interface ContactTerms {
  readonly LL?: number;
  readonly LR?: number;
  readonly RL?: number;
  readonly RR?: number;
}

/**
 * New physics as differences from the Standard Model. Widths, pseudo-observables and cross sections all follow from
 * them. The Z's couplings are g_L = T₃ − Q s² and g_R = −Q s². Whatever is left out is 0.
 *
 * @example
 * const registry = createRegistry();
 * registry.register({
 *   name: 'right-handed-b',
 *   description: 'a shift of the right-handed coupling of the b quark',
 *   parameters: [{ name: 'dgR', unit: '', description: 'δg_R of b', default: 0, limits: [-1, 1], scale: 0.01 }],
 *   physics: ({ dgR }) => ({ shifts: { vertex: ({ name }) => (name === 'b' ? { right: dgR } : {}) } }),
 * });
 * observables({ registry, model: 'right-handed-b', set: { dgR: 0.02 } }).observables.A_b;
 */
export interface Shifts {
  /** δ_Z: the relative shift of all the Z's couplings. */
  readonly strength?: number;
  /** δs², in the couplings of every fermion. */
  readonly sin2?: number;
  /** Further shifts δg_L and δg_R of one fermion. For `nu`, the mean of the three generations. */
  vertex?(fermion: Fermion): { readonly left?: number; readonly right?: number };
  /** δMW/MW and δΓW/ΓW. */
  readonly MW?: number;
  readonly GammaW?: number;
  /** The contact terms of electrons with this fermion. Bhabha scattering cannot take those with `e`. */
  contact?(fermion: Fermion): ContactTerms;
  /** 1/M², in TeV⁻², of a boson that mediates the contact terms: they become K/(1 − s/M²). M must exceed 1.5 √s. */
  readonly inverseMass2?: number;
}

/**
 * The model at one set of values. Whatever it leaves out is as in the Standard Model. Masses and widths are in GeV.
 *
 * @example
 * const registry = createRegistry();
 * registry.register({
 *   name: 'stronger',
 *   description: 'Z exchange scaled by 1 + x',
 *   parameters: [{ name: 'x', unit: '', description: 'δρ/ρ', default: 0, limits: [-1, 1], scale: 0.001 }],
 *   physics: ({ x }) => ({ couplings: ({ couplings }) => ({ ...couplings, rho: couplings.rho.times(1 + x) }) }),
 * });
 * predict([{ observable: 'sigma', channel: 'mu', sqrts: 91.2 }], { registry, model: 'stronger', set: { x: 0.01 } });
 */
export interface Physics {
  /** Gives `width`, `hadronicWidth`, `ratio`, `couplings`, `added`, `MW` and `GammaW`, and by default `GammaZ`. */
  readonly shifts?: Shifts;
  /** By default, the parameters of these names; without them, the Standard Model's. */
  readonly MZ?: number;
  readonly GammaZ?: number;
  /** For the pseudo-observables of the W. */
  readonly MW?: number;
  readonly GammaW?: number;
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
  /** What a user should know of the predictions at these values, as sentences. */
  readonly warnings?: readonly string[];
}

/** What `physics` is given beside the parameters. */
export interface ModelContext {
  /** The Standard Model at the present `MZ mt MH alphaS dalphaHad`, in the chosen theory. */
  readonly sm: StandardModel;
  readonly options: Options;
  /** Each parameter's default at this Standard Model point. */
  readonly defaults: Values;
}

/** A value, or a function from the model's options to it. */
export type PerOptions<Value> = Value | ((options: Options) => Value);

/**
 * A model's declaration: its parameters, and how they change the Standard Model. `Name` is the union of the names
 * that `physics` may read; `defineModel` infers it.
 *
 * @example
 * const registry = createRegistry();
 * registry.register({
 *   name: 'contact',
 *   description: 'a left-handed contact interaction of electrons and muons',
 *   parameters: [{ name: 'K', unit: 'TeV⁻²', description: 'its strength', default: 0, limits: [-10, 10], scale: 0.05 }],
 *   physics: ({ K }) => ({ shifts: { contact: ({ name }) => (name === 'mu' ? { LL: K } : {}) } }),
 * });
 * predict([{ observable: 'sigma', channel: 'mu', sqrts: 189 }], { registry, model: 'contact', set: { K: 0.1 } });
 */
export interface Model<Name extends string = string> {
  readonly name: string;
  readonly description: string;
  readonly options?: Readonly<Record<string, ModelOption>>;
  /** Every model also has `MZ mt MH alphaS dalphaHad`. One that lists `MZ` itself has a Z pole of its own. */
  readonly parameters: PerOptions<readonly Parameter[]>;
  /** Names that a user may expect among the parameters, each with the reason why it is not. */
  readonly unsupported?: Readonly<Record<string, string>>;
  /** What a fit reports beside the parameters: pseudo-observables by name, or quantities of the model's own. */
  readonly derived?: PerOptions<readonly (string | Derived<Name>)[]>;
  /** By default, all. */
  readonly channels?: readonly Channel[];
  /**
   * Sets of parameters whose signs can be reversed together with little or no change in χ². A fit tries each. Among
   * equal minima it keeps the signs of the defaults, and a name that is listed earlier counts for more.
   */
  readonly symmetries?: PerOptions<readonly (readonly Name[])[]>;
  /** Whether every prediction is expanded to first order in the model's own parameters, about their defaults. */
  readonly linear?: PerOptions<boolean>;
  /** Called at every step of a fit. */
  physics(values: Values<Name>, context: ModelContext): Physics;
}

type NamesOf<Parameters extends readonly Parameter[]> = Parameters[number]['name'] | keyof StandardModelInputs;

/**
 * Returns the model as it is. In TypeScript, and in checked JavaScript, it makes a misspelt parameter in `physics`,
 * `derived` or `symmetries` a type error.
 *
 * @param model The declaration. Nothing is checked here: a registry's `register` does that, and throws.
 * @example
 * const model = defineModel({
 *   name: 'rho',
 *   description: "a common shift of the Z's couplings",
 *   parameters: [{ name: 'delta', unit: '', description: 'δρ/2', default: 0, limits: [-1, 1], scale: 0.001 }],
 *   physics: ({ delta }) => ({ shifts: { strength: delta } }),
 * });
 * createRegistry().register(model);
 */
export function defineModel<const Parameters extends readonly Parameter[]>(
  model: Omit<Model<NamesOf<Parameters>>, 'parameters'> & { readonly parameters: PerOptions<Parameters> },
): Model {
  return model as Model;
}

/**
 * What `zpole models` shows. Defaults are those of the default theory.
 *
 * @example
 * createRegistry().describe('couplings', { mode: 'rho' }).parameters.map(({ name }) => name);
 */
export interface ModelDescription {
  readonly name: string;
  readonly description: string;
  readonly options: readonly (ModelOption & { readonly name: string })[];
  readonly parameters: readonly (Quantity & { readonly default: number; readonly limits: readonly [number, number] })[];
  readonly derived: readonly Quantity[];
}

/**
 * The models that can be asked for by name. Each registry is its own: there is no global one.
 *
 * @example
 * const registry = createRegistry();
 * registry.register({ ...registry.get('lep5'), name: 'my-lep5', derived: ['Gamma_inv'] });
 * observables({ registry, model: 'my-lep5' });
 */
export interface Registry {
  /**
   * Adds a model. It replaces a built-in `breit-wigner` or new-physics model of its name.
   *
   * @throws InputError if the declaration is faulty, or the name is otherwise taken.
   */
  register(model: Model): void;
  /** @throws InputError if there is no model of this name. */
  get(name: string): Model;
  names(): string[];
  /** Under these options; by default, the model's defaults. */
  describe(name: string, options?: Options): ModelDescription;
}
