// A model with another number of light neutrinos, to show what the line shape would then be.
import type { Model, Registry } from '../../models/model.js';
import type { ResolvedModel } from '../../models/resolve.js';

/** New physics is left out: it shifts ΓZ itself. */
export function takesNeutrinos({ ownPole, own }: ResolvedModel): boolean {
  return ownPole || own.length === 0;
}

/**
 * A registry whose model has `added` more species. Each adds the Standard Model's Γ_ν to ΓZ and leaves the visible
 * widths alone, so σ⁰_had = 12πΓₑΓ_had/(MZ²ΓZ²) falls.
 */
export function withNeutrinos(registry: Registry, model: Model, added: number): Registry {
  const physics: Model['physics'] = (values, context) => {
    const before = values.GammaZ ?? context.sm.GammaZ;
    const GammaZ = before + added * context.sm.decay('nu').width;
    const peak = 'sigma0_had' in values && { sigma0_had: values.sigma0_had * (before / GammaZ) ** 2 };
    return { GammaZ, ...model.physics({ ...values, GammaZ, ...peak }, context) };
  };
  return { ...registry, get: () => ({ ...model, physics }) };
}
