// The check of a user's declaration, in which plain JavaScript allows any slip.

import type { StandardModel } from '../physics/electroweak/types.js';
import { CHANNELS, isReserved } from '../points/point.js';
import { checkFields } from '../support/check-fields.js';
import { combinations } from '../support/combinations.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import type { EnergyScale, Model, Options, Parameter, Quantity } from './model.js';
import { defaultOf, Z_MASS } from './quantities.js';
import { resolveModel } from './resolve.js';

const MODEL_FIELDS = [
  'name',
  'description',
  'options',
  'parameters',
  'unsupported',
  'derived',
  'channels',
  'symmetries',
  'linear',
  'physics',
];
const PARAMETER_FIELDS = [
  'name',
  'unit',
  'description',
  'default',
  'limits',
  'scale',
  'tiedTo',
  'lockedBy',
  'limitsAt',
  'inverseSquareOf',
];

/** Refuses the model unless this holds. `need` completes "the model needs …". */
type Demand = (holds: boolean, need: string) => void;

function checkQuantity(demand: Demand, { name, unit, description }: Quantity, earlier: readonly Quantity[]): void {
  const isName = typeof name === 'string' && /^[A-Za-z]\w*$/.test(name) && !(name in Object.prototype);
  const isNew = !earlier.some((other) => other.name === name);
  const isDescribed = typeof unit === 'string' && typeof description === 'string';
  demand(isName && !isReserved(name), `another name than "${name}": letters, digits and _, and not an observable's`);
  demand(isNew, `to list ${name} only once (mt, MH, alphaS and dalphaHad are added for it)`);
  demand(isDescribed, `a unit (it may be '') and a description for ${name}`);
}

function isEnergyScale(scale: EnergyScale): boolean {
  const isNamed = typeof scale?.name === 'string' && typeof scale.unit === 'string';
  return isNamed && (scale.rule === 'integral' || scale.rule === 'profile');
}

function checkParameter(demand: Demand, parameter: Parameter, earlier: readonly Parameter[], sm: StandardModel): void {
  const { name, limits, scale, tiedTo } = parameter;
  checkFields(parameter, `field of the parameter ${name}`, PARAMETER_FIELDS);
  checkQuantity(demand, parameter, earlier);
  demand(Array.isArray(limits) && limits[0] < limits[1], `limits [lower, upper] for ${name}`);
  const value = defaultOf(parameter, sm);
  demand(
    Number.isFinite(value) && value >= limits[0] && value <= limits[1],
    `a default for ${name}, inside its limits`,
  );
  demand(Number.isFinite(scale) && scale > 0, `a positive scale for ${name}`);
  const hasLeader = tiedTo === undefined || earlier.some((other) => other.name === tiedTo);
  demand(hasLeader, `${tiedTo} listed before ${name}, which is tied to it`);
  demand(!parameter.limitsAt || typeof parameter.limitsAt === 'function', `a function as \`limitsAt\` of ${name}`);
  const hasScale = parameter.inverseSquareOf === undefined || isEnergyScale(parameter.inverseSquareOf);
  demand(hasScale, `a name, a unit and the rule integral or profile in \`inverseSquareOf\` of ${name}`);
  if (name !== 'MZ') return;
  const [lowest, highest] = Z_MASS.limits;
  demand(limits[0] >= lowest && limits[1] <= highest, `limits for MZ inside ${lowest} to ${highest} GeV`);
}

function checkDeclaration(demand: Demand, model: Model, options: Options, sm: StandardModel): void {
  const { parameters, derived, symmetries, isLinear, ownPole } = resolveModel(model, { options });
  for (const [i, parameter] of parameters.entries()) checkParameter(demand, parameter, parameters.slice(0, i), sm);
  for (const [i, quantity] of derived.entries()) {
    checkQuantity(demand, quantity, derived.slice(0, i));
    demand(typeof quantity.value === 'function', `a function \`value\` for ${quantity.name}`);
  }
  demand(typeof isLinear === 'boolean', '`linear` to be true or false');
  demand(!(isLinear && ownPole), 'to leave MZ to the Standard Model if it is linear');
  demand(Array.isArray(symmetries) && symmetries.every(Array.isArray), 'its symmetries as lists of parameters');
  const names = parameters.map(({ name }) => name);
  for (const name of symmetries.flat()) demand(names.includes(name), `a parameter ${name}, which a symmetry names`);
}

/** Under every choice of its options. Defaults that are functions are tried at `sm`. */
export function checkModel(model: Model, sm: StandardModel): void {
  if (typeof model?.name !== 'string' || model.name === '')
    throw new InputError('a model needs a name. See docs/models.md.');
  const { name, channels = [] } = model;
  const demand: Demand = (holds, need) => {
    if (!holds) throw new InputError(`the model "${name}" needs ${need}. See docs/models.md.`);
  };
  checkFields(model, `field of the model ${name}`, MODEL_FIELDS);
  demand(typeof model.description === 'string', 'a description');
  demand(typeof model.physics === 'function', 'a function `physics`');
  demand(Array.isArray(model.parameters) || typeof model.parameters === 'function', 'a list of parameters');
  demand(Array.isArray(channels), 'its channels as a list');
  for (const channel of channels) if (!CHANNELS.includes(channel)) throw unknownName('channel', channel, CHANNELS);
  const choices = Object.entries(model.options ?? {}).map(([option, spec]) => {
    const hasDefault = Array.isArray(spec?.values) && spec.values.includes(spec.default);
    demand(hasDefault, `values, and a default among them, for the option ${option}`);
    return spec.values.map((value) => [option, value] as const);
  });
  for (const chosen of combinations(choices)) checkDeclaration(demand, model, Object.fromEntries(chosen), sm);
}
