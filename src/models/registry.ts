import { standardModel } from '../physics/electroweak/standard-model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import { createTheory } from '../physics/theory.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { breitWigner } from './built-in/breit-wigner.js';
import { couplingProducts } from './built-in/coupling-products.js';
import { couplings } from './built-in/couplings.js';
import { couplingsSquared } from './built-in/couplings-squared.js';
import { lep5, lep9 } from './built-in/lep.js';
import { createSMatrix } from './built-in/s-matrix.js';
import { sm } from './built-in/sm.js';
import { widths } from './built-in/widths.js';
import { checkModel } from './checks.js';
import { guardModel } from './guard.js';
import type { Model, ModelDescription, Options, Registry } from './model.js';
import { contactInteraction } from './new-physics/contact-interaction.js';
import { oblique } from './new-physics/oblique.js';
import { smeft } from './new-physics/smeft.js';
import { zPrime } from './new-physics/z-prime.js';
import { defaultOf } from './quantities.js';
import { type ModelSettings, type ResolvedModel, resolveModel } from './resolve.js';

/** These give way to a user's model of the same name, which may be older than they are. */
const REPLACEABLE: readonly Model[] = [breitWigner, oblique, smeft, contactInteraction, zPrime];

function defaultStandardModel(): StandardModel {
  const theory = createTheory();
  return standardModel(theory.defaults, theory);
}

function describe(model: Model, options?: Options): ModelDescription {
  const { parameters, derived } = resolveModel(model, { options });
  const standard = defaultStandardModel();
  return {
    name: model.name,
    description: model.description,
    options: Object.entries(model.options ?? {}).map(([name, option]) => ({ name, ...option })),
    parameters: parameters
      .filter(({ lockedBy }) => lockedBy === undefined)
      .map((parameter) => {
        const { name, unit, description, limits } = parameter;
        return { name, unit, description, default: defaultOf(parameter, standard), limits };
      }),
    derived: derived.map(({ name, unit, description }) => ({ name, unit, description })),
  };
}

/**
 * A new registry with the built-in models. Register your own in it, and pass it as the setting `registry`.
 *
 * @example
 * const registry = createRegistry();
 * registry.names();
 */
export function createRegistry(): Registry {
  const builtIn = [sm, widths, couplings, couplingsSquared, couplingProducts, lep5, lep9, createSMatrix()];
  const models = new Map([...builtIn, ...REPLACEABLE].map((model) => [model.name, model]));
  const get = (name: string): Model => {
    const model = models.get(name);
    if (!model) throw unknownName('model', name, models.keys());
    return model;
  };
  return {
    register(model: Model): void {
      checkModel(model, defaultStandardModel());
      const present = models.get(model.name);
      if (present && !REPLACEABLE.includes(present))
        throw new InputError(`there is a model "${model.name}" already. Choose another name.`);
      models.set(model.name, guardModel(model));
    },
    get,
    names: () => [...models.keys()],
    describe: (name, options) => describe(get(name), options),
  };
}

/** The model that the settings name, with the parameters in `free` left open. */
export function resolveSettings(settings: ModelSettings, free: readonly string[] = []): ResolvedModel {
  return resolveModel((settings.registry ?? createRegistry()).get(settings.model ?? 'sm'), settings, free);
}
