// Parameters, derived quantities and pseudo-observables of a model, by name.
import { PSEUDO_OBSERVABLES, type ZProperties, zProperties } from '../physics/electroweak/pseudo-observables.js';
import { FERMIONS, QUARK_NAMES } from '../physics/fermions.js';
import { unknownName } from '../support/names.js';
import type { State } from './binding.js';
import { type Declaration, pseudoObservable } from './declaration.js';
import type { Derived } from './model.js';
import { ENERGY_OBSERVABLES } from './point.js';
import { widthPerRho } from './width-per-rho.js';

export function quantityNames({ parameters, derived }: Declaration): string[] {
  return [...new Set([...PSEUDO_OBSERVABLES.keys(), ...[...derived, ...parameters].map(({ name }) => name)])];
}

/** A parameter hides a derived quantity of its name, and that a pseudo-observable. */
export function quantityNamed(declaration: Declaration, name: string): Derived {
  const parameter = declaration.parameters.find((candidate) => candidate.name === name);
  if (parameter)
    return { name, unit: parameter.unit, description: parameter.description, value: (_, values) => values[name] };
  const derived = declaration.derived.find((candidate) => candidate.name === name);
  if (derived || PSEUDO_OBSERVABLES.has(name)) return derived ?? pseudoObservable(name);
  const known = [...ENERGY_OBSERVABLES, ...quantityNames(declaration)];
  throw unknownName(`observable of the model ${declaration.model.name}`, name, known);
}

/** The Z as the model has it. ρ and sin²θ_eff follow from its widths and its g_V/g_A. */
export function propertiesOf({ loops: { sm }, changes, MZ, GammaZ }: State): ZProperties {
  const standard = zProperties(sm);
  if (!changes.width && !changes.ratio && changes.hadronicWidth === undefined) return { ...standard, MZ, GammaZ };
  const { width = standard.width, ratio = standard.ratio } = changes;
  const hadronicWidth =
    changes.hadronicWidth ??
    QUARK_NAMES.reduce((sum, quark) => sum + width(quark) - standard.width(quark), standard.hadronicWidth);
  return {
    sm,
    MZ,
    GammaZ,
    hadronicWidth,
    width,
    ratio,
    rho: (f) => width(f) / widthPerRho(sm, f, MZ, ratio(f)),
    sin2eff: (f) => {
      const charge = f === 'l' ? 1 : Math.abs(FERMIONS[f].charge);
      return standard.sin2eff(f) + (charge === 0 ? 0 : (standard.ratio(f) - ratio(f)) / (4 * charge));
    },
  };
}
