// A user's model while it runs. It gets copies of what is cached, and what it returns is checked at every call:
// a slip would otherwise leave the Standard Model in place, or pile up from step to step, in silence.
import { Complex } from '../math/complex.js';
import type { AddedAmplitudes } from '../physics/born/added-amplitudes.js';
import { CouplingFactors } from '../physics/born/coupling-factors.js';
import type { Couplings, Process } from '../physics/born/process.js';
import { checkFields } from '../support/check-fields.js';
import { InputError } from '../support/input-error.js';
import type { Model, Physics, Shifts } from './model.js';

/** What `typeof` must give for each field. */
type FieldTypes<Checked> = Readonly<Record<keyof Checked, 'number' | 'function' | 'object'>>;

const PHYSICS: FieldTypes<Physics> = {
  shifts: 'object',
  MZ: 'number',
  GammaZ: 'number',
  MW: 'number',
  GammaW: 'number',
  width: 'function',
  hadronicWidth: 'number',
  ratio: 'function',
  couplings: 'function',
  factors: 'function',
  bhabha: 'function',
  amplitudes: 'function',
  added: 'object',
  crossSection: 'function',
  warnings: 'object',
};

const SHIFTS: FieldTypes<Shifts> = {
  strength: 'number',
  sin2: 'number',
  vertex: 'function',
  MW: 'number',
  GammaW: 'number',
  contact: 'function',
  inverseMass2: 'number',
};

/** Fields that settle what others would say, and so exclude them. */
const EXCLUSIONS = [
  ['shifts', ['width', 'hadronicWidth', 'ratio', 'couplings', 'added', 'MW', 'GammaW']],
  ['crossSection', ['shifts', 'couplings', 'factors', 'bhabha', 'amplitudes', 'added']],
] as const;

const AMPLITUDES = ['LL', 'LR', 'RL', 'RR'];
const FACTORS = Object.keys(new CouplingFactors());
const COMPLEX_COUPLINGS = ['rho', 'vectorE', 'vectorF', 'vectorEF'] as const;
const COUPLINGS = [...COMPLEX_COUPLINGS, 'axialE', 'axialF'];

/** Not an InputError, which a fit would take for a place to avoid. */
export function modelFault(model: string, need: string): Error {
  return new Error(`the model "${model}" needs ${need}. See docs/models.md.`);
}

function isPlainObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function hasOnly(object: object, fields: readonly string[]): boolean {
  for (const field in object) if (!fields.includes(field)) return false;
  return true;
}

function copyOf(process: Process): Process {
  const couplings = { ...process.couplings };
  for (const name of COMPLEX_COUPLINGS) couplings[name] = new Complex(couplings[name].re, couplings[name].im);
  return { ...process, couplings, strong: { ...process.strong } };
}

function refusal(model: string, need: string): InputError {
  return new InputError(modelFault(model, need).message);
}

function checkTypes(model: string, object: object, where: string, types: Readonly<Record<string, string>>): void {
  checkFields(object, `field of ${where}`, Object.keys(types));
  for (const [field, value] of Object.entries(object)) {
    const type = types[field];
    if (value !== undefined && typeof value !== type)
      throw refusal(model, `\`${field}\` to be ${type === 'object' ? 'an' : 'a'} ${type}`);
  }
}

function checkPhysics(model: string, physics: Physics): void {
  const { shifts, added, warnings = [] } = physics ?? {};
  if (!isPlainObject(physics as unknown))
    throw refusal(model, '`physics` to return a plain object, and not to be async');
  checkTypes(model, physics, `what \`physics\` of the model ${model} returns`, PHYSICS);
  if (shifts) checkTypes(model, shifts, `\`shifts\` of the model ${model}`, SHIFTS);
  if (added && !(Array.isArray(added.basis) && typeof added.coefficients === 'function'))
    throw refusal(model, '`added` to have a list `basis` and a function `coefficients`');
  if (!Array.isArray(warnings)) throw refusal(model, '`warnings` to be a list');
  for (const [field, excluded] of EXCLUSIONS) {
    const other = physics[field] && excluded.find((name) => physics[name] !== undefined);
    if (other) throw refusal(model, `to return either \`${field}\` or \`${other}\`, not both`);
  }
}

/** The hook, held to returning an object with some of these fields. */
function returningSome<Arguments extends unknown[], Result>(
  model: string,
  name: string,
  fields: readonly string[],
  hook: (...args: Arguments) => Result,
): typeof hook {
  return (...args) => {
    const result = hook(...args);
    if (isPlainObject(result) && hasOnly(result, fields)) return result;
    throw modelFault(model, `\`${name}\` to return an object with some of ${fields.join(', ')}, or {}`);
  };
}

function guardShifts(model: string, shifts: Shifts): Shifts {
  const { vertex, contact } = shifts;
  return {
    ...shifts,
    vertex: vertex && returningSome(model, 'vertex', ['left', 'right'], vertex.bind(shifts)),
    contact: contact && returningSome(model, 'contact', AMPLITUDES, contact.bind(shifts)),
  };
}

function guardAdded(model: string, added: AddedAmplitudes): AddedAmplitudes {
  const isTerm = (term: unknown): boolean => isPlainObject(term) && hasOnly(term, AMPLITUDES);
  return {
    basis: added.basis,
    coefficients(fermion) {
      const terms = added.coefficients(fermion);
      if (Array.isArray(terms) && terms.length <= added.basis.length && terms.every(isTerm)) return terms;
      const need = `a list no longer than \`basis\`, of objects with some of ${AMPLITUDES.join(', ')}`;
      throw modelFault(model, `\`coefficients\` to return ${need}`);
    },
  };
}

function guardCouplings(model: string, name: string, hook: (process: Process) => Couplings): typeof hook {
  return (process) => {
    const g = hook(copyOf(process));
    const isWhole = isPlainObject(g) && COMPLEX_COUPLINGS.every((field) => g[field] instanceof Complex);
    if (isWhole && hasOnly(g, COUPLINGS)) return g;
    throw modelFault(
      model,
      `\`${name}\` to return just ${COUPLINGS.join(', ')}, the first four complex, as in ` +
        '{ ...process.couplings, rho: process.couplings.rho.times(1.01) }',
    );
  };
}

/** A symbol, which a model that builds on another's `physics` passes on, and which the check of fields does not see. */
const USERS_COUPLINGS = Symbol("user's couplings");

/** Whether its couplings may be any function of s, so that they must not be interpolated between energies. */
export function hasUsersCouplings(physics: Physics): boolean {
  return USERS_COUPLINGS in physics;
}

function guardPhysics(model: string, physics: Physics): Physics {
  checkPhysics(model, physics);
  const { couplings, bhabha, factors, amplitudes, added, shifts } = physics;
  const guarded = couplings || factors ? { [USERS_COUPLINGS]: true, ...physics } : { ...physics };
  if (couplings) guarded.couplings = guardCouplings(model, 'couplings', couplings.bind(physics));
  if (bhabha) guarded.bhabha = guardCouplings(model, 'bhabha', bhabha.bind(physics));
  if (factors) {
    guarded.factors = (k, process, channel) => {
      const returned: unknown = factors.call(physics, k, copyOf(process), channel);
      if (hasOnly(k, FACTORS) && (typeof returned !== 'object' || returned === k)) return;
      throw modelFault(model, `\`factors\` to change its first argument in place, and only ${FACTORS.join(', ')}`);
    };
  }
  if (amplitudes) guarded.amplitudes = returningSome(model, 'amplitudes', AMPLITUDES, amplitudes.bind(physics));
  if (added) guarded.added = guardAdded(model, added);
  if (shifts) guarded.shifts = guardShifts(model, shifts);
  return guarded;
}

export function guardModel(model: Model): Model {
  return {
    ...model,
    physics: (values, context) =>
      guardPhysics(model.name, model.physics({ ...values }, { ...context, defaults: { ...context.defaults } })),
  };
}
