// The named numbers that every model has: the Standard Model's inputs, and the pseudo-observables.
import { PSEUDO_OBSERVABLES } from '../physics/electroweak/pseudo-observables.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import { type DecayName, FERMIONS, type QuarkName } from '../physics/fermions.js';
import type { StandardModelInputs } from '../physics/theory.js';
import type { TheoryError } from '../physics/theory-errors.js';
import { unknownName } from '../support/names.js';
import type { Derived, Parameter } from './model.js';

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

/** A theory error as a parameter, in its standard deviations. */
export interface TheoryErrorParameter extends Parameter {
  /** What a value of 1 adds to its observable. */
  readonly theoryError: { readonly size: number; readonly unit: string };
}

export function theoryErrorParameter({ name, description, size, unit }: TheoryError): TheoryErrorParameter {
  return { name, unit: '', description, default: 0, limits: [-50, 50], scale: 1, theoryError: { size, unit } };
}

/** ħ, in GeV s. */
export const HBAR = 6.582119569e-25;

export const LIFETIME: Derived = {
  name: 'lifetime',
  unit: 's',
  description: 'mean life of the Z, ħ/ΓZ',
  value: (z) => HBAR / z.GammaZ,
};

export function defaultOf(parameter: Parameter, sm: StandardModel): number {
  return typeof parameter.default === 'function' ? parameter.default(sm) : parameter.default;
}

export function pseudoObservable(name: string): Derived {
  const found = PSEUDO_OBSERVABLES.get(name);
  if (!found) throw unknownName('pseudo-observable', name, PSEUDO_OBSERVABLES.keys());
  return { name, ...found };
}

/** Γ_f/ρ_f ∝ MZ³ (R_A + R_V (g_V/g_A)²), normalised to the Standard Model, whose small terms it thus keeps. */
export function widthPerRho(sm: StandardModel, fermion: DecayName, MZ: number, ratio: number): number {
  const standard = sm.decay(fermion);
  const qcd = fermion !== 'l' && FERMIONS[fermion].colours === 3 && sm.qcdFactors(sm.inputs.MZ ** 2, sm.alphaMZ);
  const vector = qcd ? qcd.vector[fermion as QuarkName] / qcd.axial[fermion as QuarkName] : 1;
  const couplings = (1 + vector * ratio ** 2) / (1 + vector * standard.ratio.re ** 2);
  return (standard.width / standard.rho) * (MZ / sm.inputs.MZ) ** 3 * couplings;
}
