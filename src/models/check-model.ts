// A user's model may come from plain JavaScript, so its declaration is checked when it is registered.
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { declare, STANDARD_INPUTS } from './declaration.js';
import type { Model, Parameter, Quantity } from './model.js';
import { CHANNELS, isEnergyObservable } from './point.js';

const MODEL_FIELDS = ['name', 'description', 'options', 'parameters', 'derived', 'channels', 'physics'];
const PHYSICS_FIELDS = [
  'MZ',
  'GammaZ',
  'couplings',
  'factors',
  'bhabha',
  'amplitudes',
  'width',
  'hadronicWidth',
  'ratio',
];

function demand(holds: boolean, model: string, need: string): void {
  if (!holds) throw new InputError(`the model "${model}" needs ${need}. See docs/models.md.`);
}

function checkFields(object: object, kind: string, known: readonly string[]): void {
  const stranger = Object.keys(object).find((field) => !known.includes(field));
  if (stranger !== undefined) throw unknownName(kind, stranger, known);
}

function checkQuantity(model: string, { name, unit, description }: Quantity, earlier: readonly Quantity[]): void {
  const isName = typeof name === 'string' && /^[A-Za-z]\w*$/.test(name) && !(name in Object.prototype);
  demand(
    isName && !isEnergyObservable(name),
    model,
    `another name than "${name}": letters, digits and _, and not an observable's`,
  );
  demand(
    !earlier.some((other) => other.name === name),
    model,
    `to list ${name} only once (mt, MH, alphaS and dalphaHad are added for it)`,
  );
  demand(
    typeof unit === 'string' && typeof description === 'string',
    model,
    `a unit (it may be '') and a description for ${name}`,
  );
}

function checkParameter(model: string, parameter: Parameter, earlier: readonly Parameter[]): void {
  const { name, limits, scale, tiedTo } = parameter;
  checkQuantity(model, parameter, earlier);
  demand(Array.isArray(limits) && limits[0] < limits[1], model, `limits [lower, upper] for ${name}`);
  const isInside = (value: unknown): boolean => typeof value === 'number' && value >= limits[0] && value <= limits[1];
  demand(
    typeof parameter.default === 'function' || isInside(parameter.default),
    model,
    `a default for ${name}, inside its limits`,
  );
  demand(Number.isFinite(scale) && scale > 0, model, `a positive scale for ${name}`);
  demand(
    tiedTo === undefined || earlier.some((other) => other.name === tiedTo),
    model,
    `${tiedTo} listed before ${name}, which is tied to it`,
  );
  if (name !== 'MZ') return;
  const [lowest, highest] = STANDARD_INPUTS[0].limits;
  demand(limits[0] >= lowest && limits[1] <= highest, model, `limits for MZ inside ${lowest} to ${highest} GeV`);
}

export function checkModel(model: Model): void {
  if (typeof model?.name !== 'string' || model.name === '')
    throw new InputError('a model needs a name. See docs/models.md.');
  const { name, channels = [] } = model;
  checkFields(model, `field of the model ${name}`, MODEL_FIELDS);
  demand(typeof model.description === 'string', name, 'a description');
  demand(typeof model.physics === 'function', name, 'a function `physics`');
  demand(Array.isArray(model.parameters) || typeof model.parameters === 'function', name, 'a list of parameters');
  for (const [option, spec] of Object.entries(model.options ?? {})) {
    demand(
      Array.isArray(spec?.values) && spec.values.includes(spec.default),
      name,
      `values, and a default among them, for the option ${option}`,
    );
  }
  for (const channel of channels) if (!CHANNELS.includes(channel)) throw unknownName('channel', channel, CHANNELS);
  const { parameters, derived } = declare(model);
  for (const [i, parameter] of parameters.entries()) checkParameter(name, parameter, parameters.slice(0, i));
  for (const [i, quantity] of derived.entries()) {
    checkQuantity(name, quantity, derived.slice(0, i));
    demand(typeof quantity.value === 'function', name, `a function \`value\` for ${quantity.name}`);
  }
}

/** A misspelt hook would otherwise leave the Standard Model in place, in silence. */
export function checkPhysics(model: string, physics: unknown): void {
  demand(typeof physics === 'object' && physics !== null, model, '`physics` to return an object');
  checkFields(physics as object, `field of what \`physics\` of the model ${model} returns`, PHYSICS_FIELDS);
}
