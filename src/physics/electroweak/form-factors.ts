/** The four form factors of e⁺e⁻ → f f̄. ZFITTER 6.21 (hep-ph/9908433), eqs. A.4.80 to A.4.83, and section 3.3.1. */
import { Complex } from '../../math/complex.js';
import { FERMIONS, type Fermion } from '../fermions.js';
import type { Theory } from '../theory.js';
import { mixedImaginaryKappa } from './higher-orders/mixed-qcd.js';
import { bottomVertexFactor, lowerResummation, twoLoopResummation } from './higher-orders/resummation.js';
import type { EnergyLoops, NeutralCurrent } from './loop-functions/neutral-current.js';
import { leftVertex, topVertices } from './loop-functions/vertices.js';
import type { FormFactors } from './types.js';

/** Lower s take the form factors here (GeV²): the vertices cancel badly, and Z exchange is 1e-4 of σ. */
export const LOWEST_WEAK_S = 10 ** 2;

/** Fermions with equal keys have equal form factors. The complete two-loop widths tell c from u. */
export function formFactorKey(fermion: Fermion, { completeWidths }: Theory): string {
  return completeWidths && fermion.name === 'c' ? 'charm' : fermion.class;
}

/** The real parts of the form factors. */
type RealParts = Readonly<Record<keyof FormFactors, number>>;

/** The form factors minus 1 at O(α) and O(ααs), without boxes and without the top quark in the vertices. */
function firstOrder({ loopInputs, terms }: NeutralCurrent, loops: EnergyLoops, fermion: Fermion): FormFactors {
  const { point } = terms;
  const { cW2, sW2, rt, g } = point;
  const { vertices, mixed } = loops;
  const { RW, bubbleW, abelianZ, abelianW, nonAbelian } = vertices;
  const Q = Math.abs(fermion.charge);
  const offPeak = RW - cW2; // c_W² (R_Z − 1)
  const rightCoupling = (charge: number): number => (charge * sW2) ** 2 / cW2;
  const photonVertex = (charge: number): Complex =>
    nonAbelian.addScaled(charge - 1, abelianW).addScaled((charge * (1 - 4 * charge * sW2)) / (2 * cW2), abelianZ);

  // For the b quark, what the non-unitary terms of the vertex and of the WW box leave when they cancel.
  const remnant = fermion.class === 'bottom' ? rt / 4 : 0;
  const initial = leftVertex(point, vertices, 1);
  const final = leftVertex(point, vertices, Q).addScaled(-remnant, bubbleW).plus(-remnant);
  const both = initial.add(final);
  const common = loops.universalKappa.addScaled(-1 / 6, bubbleW).plus(-1 / 9);
  const kappa = (charge: number, vertex: Complex, otherCharge: number): Complex =>
    common.sub(vertex).addScaled(rightCoupling(charge), abelianZ).addScaled(offPeak, photonVertex(otherCharge));
  const kappaEF = common
    .times(2)
    .sub(both)
    .addScaled(((rightCoupling(1) + rightCoupling(Q)) * (1 - RW)) / sW2, abelianZ)
    .addScaled(-offPeak, loops.photonLoop.plus(-2 / 3));

  const gluonIm = loopInputs.theory.flags.QCDC === 3 ? mixedImaginaryKappa(loopInputs.inputs.alphaS, point) : 0;
  const gluon = new Complex(mixed.kappa, gluonIm);
  return {
    rho: loops.universalRho
      .addScaled(5 / 3, bubbleW)
      .add(both)
      .times(g)
      .plus(mixed.rho - g / 2),
    kappaE: gluon.addScaled(g, kappa(1, initial, Q)),
    kappaF: gluon.addScaled(g, kappa(Q, final, 1)),
    kappaEF: gluon.times(2).addScaled(g, kappaEF),
  };
}

/** AMT4=4. The scattering knows neither EXPF nor SCRE. */
function withTwoLoopRemainders(current: NeutralCurrent, loops: EnergyLoops, first: FormFactors, Q: number): RealParts {
  const recipe = twoLoopResummation(current.terms, 0);
  const initial = current.twoLoopRemainders(loops, 1);
  const final = current.twoLoopRemainders(loops, Q);
  return {
    rho: recipe.rho(first.rho.re, (initial.rho + final.rho) / 2),
    kappaE: recipe.kappa(first.kappaE.re, initial.kappa),
    kappaF: recipe.kappa(first.kappaF.re, final.kappa),
    kappaEF: recipe.kappa(first.kappaEF.re, initial.kappa + final.kappa, 2),
  };
}

/** Without two-loop remainders; `vertex` is 1 + τ_b for the b quark. */
function withLeadingTerms({ loopInputs, terms }: NeutralCurrent, first: FormFactors, vertex: number): RealParts {
  const recipe = lowerResummation(loopInputs, terms);
  return {
    rho: recipe.rho(first.rho.re, vertex),
    kappaE: recipe.kappa(first.kappaE.re, 1),
    kappaF: recipe.kappa(first.kappaF.re, 1 / vertex),
    kappaEF: recipe.kappa(first.kappaEF.re, 1 / vertex, 2),
  };
}

/** e⁺e⁻ → bb̄: the top quark in the vertices (eq. 3.3.19), with its term in mt² moved into 1 + τ_b. */
function bottom(current: NeutralCurrent, loops: EnergyLoops, light: FormFactors): RealParts {
  const { loopInputs, terms } = current;
  const { flags, defects } = loopInputs.theory;
  const { cW2, rt, g } = terms.point;
  const top = topVertices(terms.point, loops.vertices);
  const zVertex = g * (top.z + rt / 2);
  const first = {
    rho: light.rho.plus(zVertex),
    kappaE: light.kappaE.plus(g * (loops.vertices.RW - cW2) * top.photon),
    kappaF: light.kappaF.plus(-zVertex),
    kappaEF: light.kappaEF.plus(-zVertex),
  };
  const parts = withLeadingTerms(current, first, bottomVertexFactor(loopInputs, terms, flags.FTJR === 1));
  if (flags.AMT4 < 4 || defects.bottomLacksTwoLoops) return parts;

  // The electron's vertex has the same two-loop terms whatever the final state: take them from e⁺e⁻ → ℓ⁺ℓ⁻.
  const lepton = firstOrder(current, loops, FERMIONS.e);
  const better = withTwoLoopRemainders(current, loops, lepton, 1);
  const older = withLeadingTerms(current, lepton, 1);
  return rescale(parts, Math.sqrt(better.rho / older.rho), better.kappaE / older.kappaE, 1);
}

function rescale(parts: RealParts, rho: number, kappaE: number, kappaF: number): RealParts {
  return {
    rho: parts.rho * rho,
    kappaE: parts.kappaE * kappaE,
    kappaF: parts.kappaF * kappaF,
    kappaEF: parts.kappaEF * kappaE * kappaF,
  };
}

function resum(current: NeutralCurrent, loops: EnergyLoops, fermion: Fermion, first: FormFactors): RealParts {
  if (fermion.class === 'bottom') return bottom(current, loops, first);
  if (current.loopInputs.theory.flags.AMT4 < 4) return withLeadingTerms(current, first, 1);
  return withTwoLoopRemainders(current, loops, first, Math.abs(fermion.charge));
}

function sum(a: FormFactors, b: FormFactors): FormFactors {
  return {
    rho: a.rho.add(b.rho),
    kappaE: a.kappaE.add(b.kappaE),
    kappaF: a.kappaF.add(b.kappaF),
    kappaEF: a.kappaEF.add(b.kappaEF),
  };
}

/** What enters the form factors besides the loops at their s. */
export interface Additions {
  readonly boxes: FormFactors | undefined;
  /** The `kappaScale` of the electron's and the fermion's couplings on resonance. */
  readonly initialScale: number;
  readonly finalScale: number;
  /** The same for the complex ρ: the geometric mean of the two decays' factors. */
  readonly rhoScale: number;
}

/** The real parts are resummed; the imaginary parts stay those of the first order. */
export function formFactors(
  current: NeutralCurrent,
  loops: EnergyLoops,
  fermion: Fermion,
  more: Additions,
): FormFactors {
  const boxless = firstOrder(current, loops, fermion);
  const first = more.boxes ? sum(boxless, more.boxes) : boxless;
  const real = rescale(resum(current, loops, fermion, first), more.rhoScale, more.initialScale, more.finalScale);
  return {
    rho: new Complex(real.rho, more.rhoScale * first.rho.im),
    kappaE: new Complex(real.kappaE, first.kappaE.im),
    kappaF: new Complex(real.kappaF, first.kappaF.im),
    kappaEF: new Complex(real.kappaEF, first.kappaEF.im),
  };
}
