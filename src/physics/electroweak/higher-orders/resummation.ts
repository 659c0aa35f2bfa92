/**
 * From the corrections at O(α) and O(ααs) to the real parts of ρ and κ, with the leading terms resummed.
 * ZFITTER 6.21 (hep-ph/9908433), eqs. 2.4.21 and 2.4.24; docs/errata-electroweak.md has what they omit.
 */
import { type Counterterms, olderLeadingTerms } from '../loop-functions/counterterms.js';
import type { LoopInputs } from '../loop-inputs.js';

/**
 * `first` is the correction at O(α) and O(ααs). `second` is what higher orders add to it: the two-loop remainder at
 * AMT4=4, and the b quark's vertex factor (1 + τ_b) to some power otherwise. κ_ef has two `vertices`.
 */
export interface Resummation {
  rho(first: number, second: number): number;
  kappa(first: number, second: number, vertices?: 1 | 2): number;
}

/** AMT4=4, in the expansion that EXPF numbers. */
export function twoLoopResummation(terms: Counterterms, expansion: number): Resummation {
  const { k, f } = terms.point;
  const resummed = terms.rhoHatFull * (1 - f * terms.remainder);
  const subtraction = terms.rhoHat - terms.topGluonTerm;
  const oneLoop = f * terms.rhoHat;
  const expanded = terms.rhoHatFull - oneLoop * f * terms.remainder;
  return {
    rho(first: number, second: number): number {
      const remainder = f * (first + subtraction);
      if (expansion === 0) return (1 + remainder + second) / (1 + resummed);
      if (expansion === 1) return (1 + remainder) / (1 + resummed) + second;
      return 1 - expanded + oneLoop * oneLoop + remainder * (1 - oneLoop) + second;
    },
    kappa(first: number, second: number, vertices = 1): number {
      const remainder = f * (first + vertices * k * subtraction);
      const leading = vertices === 1 ? 1 - k * resummed : (1 - k * resummed) ** 2;
      if (expansion === 0) return (1 + remainder + second) * leading;
      if (expansion === 1) return (1 + remainder) * leading + second;
      return 1 - vertices * k * expanded + remainder * (1 - vertices * k * oneLoop) + second;
    },
  };
}

/** AMT4 = 1, 2, 3. At AMT4=4 the b quark still follows AMT4=3, because its two-loop remainders were not known. */
function olderResummation(loopInputs: LoopInputs, terms: Counterterms): Resummation {
  const { AMT4, EXPF, SCRE } = loopInputs.theory.flags;
  const { k, f } = terms.point;
  const { top, rest, gluon } = olderLeadingTerms(loopInputs, terms);
  const resummedRest = AMT4 >= 3 ? rest : 0;
  const subtraction = terms.topTerm + gluon;
  const scale = SCRE === 0 ? 1 : f;
  return {
    rho(first: number, vertexFactor: number): number {
      const leading = vertexFactor / (1 - top);
      const remainder = scale * (first - subtraction);
      if (EXPF === 0) return 1 / (1 / leading - remainder);
      return leading * (1 + (EXPF === 1 ? leading : 1) * remainder);
    },
    kappa(first: number, vertexFactor: number, vertices = 1): number {
      const single = 1 + k * top - f * resummedRest;
      const leading = vertexFactor * (vertices === 1 ? single : single * single);
      const remainder = scale * (first + vertices * (resummedRest - k * subtraction));
      return EXPF === 0 ? leading * (1 + remainder) : leading + remainder;
    },
  };
}

/** AMT4=0. */
const NO_RESUMMATION: Resummation = {
  rho: (first, vertexFactor) => first + vertexFactor,
  kappa: (first, vertexFactor) => first + vertexFactor,
};

/** The recipe for everything that has no two-loop remainders. */
export function lowerResummation(loopInputs: LoopInputs, terms: Counterterms): Resummation {
  return loopInputs.theory.flags.AMT4 === 0 ? NO_RESUMMATION : olderResummation(loopInputs, terms);
}

/** 1 + τ_b (eq. 2.4.25): the terms in mt² of the Zbb̄ vertex. At AMT4=0, the one-loop term alone. */
export function bottomVertexFactor(loopInputs: LoopInputs, { point }: Counterterms, withGluon: boolean): number {
  if (loopInputs.theory.flags.AMT4 === 0) return 1 - (point.g * point.rt) / 2;
  const gluon = withGluon ? (Math.PI ** 2 / 3) * loopInputs.strong.coupling(loopInputs.top.mass2) : 0;
  return 1 - 2 * point.xt * (1 - gluon + point.xt * loopInputs.leadingTop.tau);
}
