// A user's model while it runs. It gets copies of what is cached, and what it returns is checked at every call:
// a slip would otherwise leave the Standard Model in place, or pile up from step to step, in silence.
import { Complex } from '../math/complex.js';
import { CouplingFactors } from '../physics/born/coupling-factors.js';
import type { Couplings, Process } from '../physics/born/process.js';
import { checkFields } from '../support/check-fields.js';
import { InputError } from '../support/input-error.js';
import type { Model, Physics } from './model.js';

const NUMBERS = ['MZ', 'GammaZ', 'hadronicWidth'];
const HOOKS = ['couplings', 'factors', 'bhabha', 'amplitudes', 'crossSection', 'width', 'ratio'];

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

function checkPhysics(model: string, physics: unknown): void {
  const refusal = (need: string): InputError => new InputError(modelFault(model, need).message);
  if (!isPlainObject(physics)) throw refusal('`physics` to return a plain object, and not to be async');
  checkFields(physics, `field of what \`physics\` of the model ${model} returns`, [...NUMBERS, ...HOOKS]);
  for (const [field, value] of Object.entries(physics)) {
    const type = HOOKS.includes(field) ? 'function' : 'number';
    if (value !== undefined && typeof value !== type) throw refusal(`\`${field}\` to be a ${type}`);
  }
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

function guardPhysics(model: string, physics: Physics): Physics {
  checkPhysics(model, physics);
  const { couplings, bhabha, factors, amplitudes } = physics;
  const guarded = { ...physics };
  if (couplings) guarded.couplings = guardCouplings(model, 'couplings', couplings.bind(physics));
  if (bhabha) guarded.bhabha = guardCouplings(model, 'bhabha', bhabha.bind(physics));
  if (factors) {
    guarded.factors = (k, process, channel) => {
      const returned: unknown = factors.call(physics, k, copyOf(process), channel);
      if (hasOnly(k, FACTORS) && (typeof returned !== 'object' || returned === k)) return;
      throw modelFault(model, `\`factors\` to change its first argument in place, and only ${FACTORS.join(', ')}`);
    };
  }
  if (amplitudes) {
    guarded.amplitudes = (fermion, s) => {
      const terms = amplitudes.call(physics, fermion, s);
      if (isPlainObject(terms) && hasOnly(terms, AMPLITUDES)) return terms;
      throw modelFault(model, `\`amplitudes\` to return an object with some of ${AMPLITUDES.join(', ')}, or {}`);
    };
  }
  return guarded;
}

export function guardModel(model: Model): Model {
  return {
    ...model,
    physics: (values, context) =>
      guardPhysics(model.name, model.physics({ ...values }, { ...context, defaults: { ...context.defaults } })),
  };
}
