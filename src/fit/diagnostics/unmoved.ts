// A model's hooks for cross sections and for pseudo-observables are separate, so it can change the one and not the other.
import type { Derived, Physics } from '../../models/model.js';
import { quantityNamed } from '../../models/resolve.js';
import type { ZProperties } from '../../physics/electroweak/pseudo-observables.js';
import { isAtEnergy } from '../../points/point.js';
import { type ModelState, propertiesOf } from '../../prediction/model-state.js';
import { abridged } from '../../support/wording.js';
import type { Objective } from '../objective.js';

type Hook = keyof Physics;

/** The hook behind each property of the Z. */
const HOOKS: Partial<Record<keyof ZProperties, Hook>> = {
  GammaZ: 'GammaZ',
  hadronicWidth: 'width',
  width: 'width',
  rho: 'width',
  ratio: 'ratio',
  sin2eff: 'ratio',
};

/** The hooks that a quantity reads and the model lacks. */
function missingHooks(quantity: Derived, state: ModelState): Hook[] {
  const { physics, values } = state;
  const missing = new Set<Hook>();
  const watched = new Proxy(propertiesOf(state), {
    get(z, property: keyof ZProperties): unknown {
      const hook = HOOKS[property];
      const isGiven = property in physics || (hook && physics[hook] !== undefined) || Object.hasOwn(values, property);
      if (hook && !isGiven) missing.add(hook);
      return z[property];
    },
  });
  quantity.value(watched, values);
  return [...missing];
}

/** Warns if a model that changes the Z's couplings is fitted to pseudo-observables that it leaves standard. */
export function unmovedWarnings({ predictor, rows }: Objective, values: Float64Array): string[] {
  const state = predictor.stateAt(values);
  if (!state?.physics.couplings && !state?.physics.factors) return [];
  const names = new Set(rows.filter(({ point }) => !isAtEnergy(point)).map(({ point }) => point.observable));
  const unmoved = [...names]
    .map((name) => ({ name, hooks: missingHooks(quantityNamed(predictor.model, name), state) }))
    .filter(({ hooks }) => hooks.length > 0);
  if (unmoved.length === 0) return [];
  const hooks = [...new Set(unmoved.flatMap((entry) => entry.hooks))].map((hook) => `\`${hook}\``);
  return [
    `The model ${predictor.model.declared.name} changes the Z's couplings in cross sections, but cannot move ` +
      `${abridged(unmoved.map(({ name }) => name))} with them: its physics gives no ${hooks.join(' or ')}, so the ` +
      "Standard Model's is used. Add that to the model, choose another, or leave those pseudo-observables out.",
  ];
}
