// A model's declaration with its options decided, and the Standard Model's inputs added.

import { PSEUDO_OBSERVABLES } from '../physics/electroweak/pseudo-observables.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { StandardModelInputs } from '../physics/theory.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import type { Derived, Model, Options, Parameter } from './model.js';

function input(
  name: keyof StandardModelInputs,
  unit: string,
  description: string,
  limits: [number, number],
  scale: number,
): Parameter {
  return { name, unit, description, limits, scale, default: (sm) => sm.inputs[name] };
}

export const Z_MASS: Parameter = input('MZ', 'GeV', 'mass of the Z', [85, 97], 0.002);

export const STANDARD_INPUTS: readonly Parameter[] = [
  Z_MASS,
  input('mt', 'GeV', 'mass of the top quark', [100, 250], 1),
  input('MH', 'GeV', 'mass of the Higgs boson', [10, 1000], 10),
  input('alphaS', '', 'strong coupling at MZ', [0.08, 0.15], 0.003),
  input('dalphaHad', '', 'five-quark part of Δα at MZ', [0.02, 0.035], 0.0003),
];

export interface Declaration {
  readonly model: Model;
  readonly options: Options;
  readonly parameters: readonly Parameter[];
  readonly derived: readonly Derived[];
  /** Whether MZ is the model's own, so that its Standard Model parts only follow it. */
  readonly ownPole: boolean;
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

export function pseudoObservable(name: string): Derived {
  const found = PSEUDO_OBSERVABLES.get(name);
  if (!found) throw unknownName('pseudo-observable', name, PSEUDO_OBSERVABLES.keys());
  return { name, ...found };
}

export function declare(model: Model, given: Options = {}): Declaration {
  const options = resolveOptions(model, given);
  const own = typeof model.parameters === 'function' ? model.parameters(options) : model.parameters;
  const derived = typeof model.derived === 'function' ? model.derived(options) : (model.derived ?? []);
  const ownPole = own.some(({ name }) => name === 'MZ');
  return {
    model,
    options,
    parameters: [...own, ...STANDARD_INPUTS.filter((input) => !(ownPole && input === Z_MASS))],
    derived: derived.map((item) => (typeof item === 'string' ? pseudoObservable(item) : item)),
    ownPole,
  };
}

export function defaultOf(parameter: Parameter, sm: StandardModel): number {
  return typeof parameter.default === 'function' ? parameter.default(sm) : parameter.default;
}
