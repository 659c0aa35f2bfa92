// A user's settings, checked against the model and the theory.
import { PSEUDO_OBSERVABLES } from '../physics/electroweak/pseudo-observables.js';
import type { FlagName } from '../physics/flags.js';
import { createTheory, type Theory } from '../physics/theory.js';
import { THEORY_ERRORS } from '../physics/theory-errors.js';
import { ENERGY_OBSERVABLES, isEnergyObservable } from '../points/point.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import type { Derived, Model, Options, OptionValue, Parameter, PerOptions, Registry, Values } from './model.js';
import {
  LIFETIME,
  pseudoObservable,
  STANDARD_INPUTS,
  type TheoryErrorParameter,
  theoryErrorParameter,
  Z_MASS,
} from './quantities.js';

/**
 * Which model, in which theory, at which values.
 *
 * @example
 * observables({ model: 'smeft', options: { flavour: 'universal' }, theory: 'nnlo', set: { phiD: 0.01 } });
 */
export interface ModelSettings {
  /** Default: `sm`. */
  readonly model?: string;
  /** The model's options, by name. Default: its own defaults. */
  readonly options?: Readonly<Record<string, OptionValue>>;
  /** `zfitter-6.21` (the default), `modern` or `nnlo`. */
  readonly theory?: string;
  /** The paper's switches that differ from the theory's own. */
  readonly flags?: Readonly<Record<string, number>>;
  /** Fixed values and start values, in each parameter's unit (GeV, nb). The rest have their Standard Model values. */
  readonly set?: Readonly<Record<string, number>>;
  /** Where `model` is looked up. Default: the built-in models. */
  readonly registry?: Registry;
}

/** `ModelSettings` with the defaults filled in: plain data that repeats the calculation. */
export interface ResolvedModelSettings {
  readonly model: string;
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly theory: string;
  /** Only those that differ from the theory's own. */
  readonly flags: Readonly<Record<string, number>>;
  readonly set: Readonly<Record<string, number>>;
}

export const SETTINGS_KEYS = ['model', 'options', 'theory', 'flags', 'set', 'registry'] as const;

/** A model with its options, values and theory decided. */
export interface ResolvedModel {
  readonly declared: Model;
  readonly settings: ResolvedModelSettings;
  /** Its own, then the Standard Model's inputs, then `theoryErrors`. */
  readonly parameters: readonly Parameter[];
  /** Those that the model declares. */
  readonly own: readonly Parameter[];
  /** Those of the theory. A model with its own pole measures the Z rather than predicting it, and has none. */
  readonly theoryErrors: readonly TheoryErrorParameter[];
  readonly free: readonly Parameter[];
  readonly derived: readonly Derived[];
  readonly symmetries: readonly (readonly string[])[];
  /** Whether predictions are expanded to first order in `own`. */
  readonly isLinear: boolean;
  /** Whether MZ is the model's own. Its Standard Model parts are then recomputed between fits, not at every step. */
  readonly ownPole: boolean;
  /** The theory, with the flags of one point on top. */
  theory(flags?: Readonly<Record<string, number>>): Theory;
}

function resolveOptions({ name: model, options: known = {} }: Model, given: Options): Options {
  const options = Object.fromEntries(Object.entries(known).map(([name, option]) => [name, option.default]));
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(known, name)) throw unknownName(`option of the model ${model}`, name, Object.keys(known));
    const { values } = known[name];
    const chosen = values.find((candidate) => String(candidate) === String(value));
    if (chosen === undefined)
      throw new InputError(`option ${name}=${value} is not supported. Use ${values.join(' or ')}.`);
    options[name] = chosen;
  }
  return options;
}

function parameterNamed(model: Model, parameters: readonly Parameter[], name: string): Parameter {
  const parameter = parameters.find((candidate) => candidate.name === name);
  if (!parameter) {
    const { unsupported = {} } = model;
    if (Object.hasOwn(unsupported, name))
      throw new InputError(`the model ${model.name} does not support ${name}: ${unsupported[name]}. Leave it out.`);
    if (THEORY_ERRORS.some((error) => error.name === name))
      throw new InputError(`${name} is a theory error. It needs the theory nnlo, and sm or a new-physics model.`);
    const open = parameters.filter(({ lockedBy }) => lockedBy === undefined).map((candidate) => candidate.name);
    throw unknownName(`parameter of the model ${model.name}`, name, open);
  }
  if (parameter.lockedBy === undefined) return parameter;
  const { tiedTo, lockedBy } = parameter;
  throw new InputError(`${name} is tied to ${tiedTo} by the option ${lockedBy}. Use ${tiedTo}, or drop the option.`);
}

function checkValue({ name, unit, limits: [lowest, highest] }: Parameter, value: number): void {
  if (Number.isFinite(value) && value >= lowest && value <= highest) return;
  const shown = typeof value === 'string' ? `"${value}"` : value;
  throw new InputError(
    `${name} = ${shown} is out of range. Give a number from ${lowest} to ${highest}${unit && ` ${unit}`}.`,
  );
}

/** The flags for a given dalphaHad: an even ALEM reads it, and an odd one would compute it. */
function readingDalphaHad(flags: Readonly<Record<string, number>>): Record<string, number> {
  if (flags.ALEM === 1 || flags.ALEM === 3) {
    throw new InputError(
      `flag ALEM=${flags.ALEM} computes dalphaHad, which is also set or free. Use ALEM=${flags.ALEM - 1}, or leave dalphaHad alone.`,
    );
  }
  return { ALEM: 2, ...flags };
}

function under<Value>(options: Options, given: PerOptions<Value>): Value {
  return typeof given === 'function' ? (given as (options: Options) => Value)(options) : given;
}

/** What the model lists, and the lifetime where ΓZ is a parameter, unless the model uses that name itself. */
function derivedOf(declared: Model, options: Options, own: readonly Parameter[]): Derived[] {
  const listed = under(options, declared.derived ?? []).map((item) =>
    typeof item === 'string' ? pseudoObservable(item) : item,
  );
  const isTaken = [...own, ...listed].some(({ name }) => name === LIFETIME.name);
  return own.some(({ name }) => name === 'GammaZ') && !isTaken ? [...listed, LIFETIME] : listed;
}

export function resolveModel(declared: Model, given: ModelSettings, freeNames: readonly string[] = []): ResolvedModel {
  // Copies, since both are read again long after this call.
  const [set, flags] = [{ ...given.set }, { ...given.flags }];
  const options = resolveOptions(declared, given.options ?? {});
  const own = under(options, declared.parameters);
  const ownPole = own.some(({ name }) => name === 'MZ');
  const derived = derivedOf(declared, options, own);
  const plain = createTheory(given.theory);
  const theoryErrors = (ownPole ? [] : plain.errors)
    .filter(({ name }) => ![...own, ...derived].some((quantity) => quantity.name === name))
    .map(theoryErrorParameter);
  const parameters = [...own, ...STANDARD_INPUTS.filter((input) => !(ownPole && input === Z_MASS)), ...theoryErrors];
  const isLinear = under(options, declared.linear ?? false);
  const symmetries = under(options, declared.symmetries ?? []);
  for (const [name, value] of Object.entries(set)) checkValue(parameterNamed(declared, parameters, name), value);
  const free = freeNames.map((name) => parameterNamed(declared, parameters, name));

  const givesDalphaHad = Object.hasOwn(set, 'dalphaHad') || freeNames.includes('dalphaHad');
  const withFlags = (all: Values): Values => (givesDalphaHad ? readingDalphaHad(all) : all);
  const base = createTheory(given.theory, withFlags(flags));
  const others = new BoundedCache<string, Theory>(100);
  const theory = (more?: Values): Theory =>
    more ? others.get(JSON.stringify(more), () => createTheory(given.theory, withFlags({ ...flags, ...more }))) : base;
  const changed = Object.entries(withFlags(flags)).filter(([name, value]) => value !== plain.flags[name as FlagName]);
  const settings = { model: declared.name, options, theory: plain.name, flags: Object.fromEntries(changed), set };
  return { declared, settings, parameters, own, theoryErrors, free, derived, symmetries, isLinear, ownPole, theory };
}

/** Every parameter, derived quantity and pseudo-observable of the model. */
export function quantityNames({ parameters, derived }: ResolvedModel): string[] {
  return [...new Set([...PSEUDO_OBSERVABLES.keys(), ...[...derived, ...parameters].map(({ name }) => name)])];
}

/** The quantity of this name: a parameter, or else a derived quantity, or else a pseudo-observable. */
export function quantityNamed(model: ResolvedModel, name: string): Derived {
  const parameter = model.parameters.find((candidate) => candidate.name === name);
  if (parameter)
    return { name, unit: parameter.unit, description: parameter.description, value: (_, values) => values[name] };
  const derived = model.derived.find((candidate) => candidate.name === name);
  if (derived || PSEUDO_OBSERVABLES.has(name)) return derived ?? pseudoObservable(name);
  if (isEnergyObservable(name)) throw new InputError(`${name} needs an energy. Give sqrts, in GeV.`);
  const known = [...ENERGY_OBSERVABLES, ...quantityNames(model)];
  throw unknownName(`observable of the model ${model.declared.name}`, name, known);
}
