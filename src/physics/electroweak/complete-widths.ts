/**
 * The widths of `nnlo`. A width is Γ_f = ρ_f A_f + N_f, with the non-factorisable constant N_f. Each ρ_f is scaled so
 * that Γ_f meets its complete two-loop formula, and then the theory errors.
 */
import { GEV2_TO_NB } from '../constants.js';
import { type DecayName, FERMION_NAMES, QUARK_NAMES } from '../fermions.js';
import type { StandardModelParameters } from '../theory.js';
import { type TheoryErrorName, theoryShift } from '../theory-errors.js';
import { completeWidth, type FormulaName, nearestInBox } from './higher-orders/complete-two-loop.js';
import { createLoopInputs } from './loop-inputs.js';
import { ZResonance } from './z-width.js';

type ByFormula = Readonly<Record<FormulaName, number>>;

/** The formula whose factor each decay shares. */
// biome-ignore format: a table
const FORMULA_OF: Readonly<Record<DecayName, FormulaName>> = {
  l: 'l', e: 'l', mu: 'l', tau: 'l', nu: 'nu', u: 'u', c: 'c', d: 'd', s: 'd', b: 'b',
};

/** The flags that move the widths, at their defaults. The formulae are matched there, so that these flags still act. */
const MATCHING_FLAGS = { ALE2: 3, CZAK: 1, VPOL: 1 };

function byFormula(value: (name: FormulaName) => number): ByFormula {
  return { l: value('l'), nu: value('nu'), u: value('u'), c: value('c'), d: value('d'), b: value('b') };
}

/** The loops where the formulae are matched. Outside their box that is a second calculation. */
function matchingPoint(resonance: ZResonance): ZResonance {
  const { inputs, theory } = resonance.loopInputs;
  const nearest = nearestInBox(inputs);
  const flags: Readonly<Record<string, number>> = theory.flags;
  const isMatching = Object.entries(MATCHING_FLAGS).every(([flag, value]) => flags[flag] === value);
  if (nearest === inputs && isMatching) return resonance;
  return new ZResonance(
    createLoopInputs(nearest, { ...theory, flags: { ...theory.flags, ...MATCHING_FLAGS, ALEM: 2 } }),
  );
}

/** The widths at which ΓZ, σ0_had, R_l, R_b and R_c are each moved by their own theory error, and by no other. */
function shiftedWidths(width: (name: DecayName) => number, inputs: StandardModelParameters): ByFormula {
  const total = (names: readonly DecayName[]): number => names.reduce((sum, name) => sum + width(name), 0);
  const shifted = (name: TheoryErrorName, value: number): number => value + theoryShift(name, inputs[name]);
  const [hadronic, all] = [total(QUARK_NAMES), total(FERMION_NAMES) + 2 * width('nu')];
  const unit = (12 * Math.PI * GEV2_TO_NB) / inputs.MZ ** 2;

  const GammaZ = shifted('theory_GammaZ', all);
  const sigma0 = shifted('theory_sigma0_had', (unit * width('l') * hadronic) / all ** 2);
  const ratio = shifted('theory_R_l', hadronic / width('l'));
  const l = GammaZ * Math.sqrt(sigma0 / (unit * ratio));
  const hadrons = ratio * l;
  const b = hadrons * shifted('theory_R_b', width('b') / hadronic);
  const c = hadrons * shifted('theory_R_c', width('c') / hadronic);
  // u follows c; d and s share the rest of the hadrons, and the neutrinos the rest of ΓZ.
  const u = (width('u') * c) / width('c');
  const leptons = (total(['e', 'mu', 'tau']) * l) / width('l');
  return { l, u, c, b, d: (hadrons - b - c - u) / 2, nu: (GammaZ - hadrons - leptons) / 3 };
}

/** The factor by which the complete two-loop widths and their theory errors change each ρ_f of the loops. */
export function rhoScales(resonance: ZResonance): (name: DecayName) => number {
  const matching = matchingPoint(resonance);
  const { inputs, lightDeltaAlpha } = matching.loopInputs;
  const central = byFormula((name) => matching.scaleFor(name, completeWidth(name, inputs, lightDeltaAlpha)));
  const width = (name: DecayName): number => resonance.decay(name, central[FORMULA_OF[name]]).width;
  const widths = shiftedWidths(width, resonance.loopInputs.inputs);
  const scales = byFormula((name) => resonance.scaleFor(name, widths[name]));
  return (name) => scales[FORMULA_OF[name]];
}
