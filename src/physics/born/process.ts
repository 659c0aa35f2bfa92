// e⁺e⁻ → f f̄ at one energy: form factors turned into couplings, and QCD factors (hep-ph/9908433, section 3.7).

import { type Complex, ONE } from '../../math/complex.js';
import { LOWEST_WEAK_S } from '../electroweak/form-factors.js';
import { effectiveMass } from '../electroweak/loop-functions/fermion-loops.js';
import type { Decay, FormFactors, StandardModel } from '../electroweak/types.js';
import { imaginaryMixing } from '../electroweak/z-couplings.js';
import { inclusivePhotons } from '../electroweak/z-width.js';
import type { Fermion, QuarkName } from '../fermions.js';
import { LOWEST_QCD_S } from '../qcd/strong-sector.js';
import { type Loops, runningAlpha } from './loops.js';

/** The Z amplitude, normalised as in the paper: at tree level ρ = aₑ = a_f = 1 and v_f = 1 − 4|Q_f|s_W². */
export interface Couplings {
  readonly rho: Complex;
  /** The paper's G_e and G_f, and G_ef, which takes the place of their product. */
  readonly vectorE: Complex;
  readonly vectorF: Complex;
  readonly vectorEF: Complex;
  readonly axialE: number;
  readonly axialF: number;
}

/** Final-state QCD: R_V, R_A, R_FB and the singlet term R^S. */
export interface StrongFactors {
  readonly vector: number;
  readonly axial: number;
  readonly asymmetry: number;
  readonly singlet: number;
}

/** The Standard Model's e⁺e⁻ → f f̄ at one s, in GeV². */
export interface Process {
  readonly sm: StandardModel;
  readonly fermion: Fermion;
  readonly s: number;
  readonly couplings: Couplings;
  readonly strong: StrongFactors;
  /** Z → f f̄, on the resonance. */
  readonly decay: Decay;
}

const TREE_LEVEL: FormFactors = { rho: ONE, kappaE: ONE, kappaF: ONE, kappaEF: ONE };
const NO_QCD: StrongFactors = { vector: 1, axial: 1, asymmetry: 1, singlet: 0 };

/** The mass in the final-state logarithm and the threshold: running for c and b. */
export function massOf(loops: Loops, fermion: Fermion, s: number): number {
  if (fermion.name !== 'c' && fermion.name !== 'b') return effectiveMass(fermion, loops.sm.theory.flags.VPOL);
  const qcd = loops.qcd(Math.max(s, LOWEST_QCD_S));
  return fermion.name === 'c' ? qcd.charmMass : qcd.bottomMass;
}

export function strongFactors(loops: Loops, fermion: Fermion, s: number): StrongFactors {
  const { FINR } = loops.sm.theory.flags;
  if (fermion.colours === 1 || FINR === -1) return NO_QCD;
  const scale = Math.max(s, LOWEST_QCD_S);
  const qcd = loops.qcd(scale);
  const quark = fermion.name as QuarkName;
  // At FINR=1 the photon's inclusive term comes back through the exponentiated final-state factor.
  const photon = FINR === 1 ? inclusivePhotons(fermion.charge, loops.sm.alphaMZ) : 0;
  const isHeavy = quark === 'c' || quark === 'b';
  return {
    vector: qcd.vector[quark] - photon,
    axial: qcd.axial[quark] - photon,
    asymmetry: isHeavy ? 1 + (qcd.asymmetry * massOf(loops, fermion, s)) / Math.sqrt(scale) : 1,
    singlet: qcd.singlet,
  };
}

/** The couplings of eq. 3.7.13. `alpha` is the α in I², the term from Im Π_γZ (eq. 2.4.15); 0 leaves it out. */
function couplingsOf(
  { rho, kappaE, kappaF, kappaEF }: FormFactors,
  charge: number,
  sin2: number,
  alpha: number,
): Couplings {
  const mixing = (kappa: Complex): number => imaginaryMixing(alpha) * (1 - (8 / 3) * kappa.re * sin2);
  const [mixingE, mixingF] = [mixing(kappaE), mixing(kappaF)];
  const vectorE = kappaE.times(-4 * sin2).plus(1 - 4 * mixingE);
  const vectorF = kappaF.times(-4 * charge * sin2).plus(1 - 4 * charge * mixingF);
  const product = kappaEF.times(sin2).addScaled(mixingF, kappaE).addScaled(mixingE, kappaF);
  const vectorEF = vectorE
    .add(vectorF)
    .plus(-1)
    .addScaled(16 * charge * sin2, product);
  return { rho, vectorE, vectorF, vectorEF, axialE: 1, axialF: 1 };
}

export interface ProcessOptions {
  /** The angle at which the weak boxes go inside the form factors (BOXD=2). */
  readonly boxAngle?: number;
  /** Leaves out the O(α²) term from Im Π_γZ. */
  readonly withoutMixing?: boolean;
}

export function createProcess(loops: Loops, fermion: Fermion, s: number, options: ProcessOptions = {}): Process {
  const { sm, frozen } = loops;
  const { flags, defects } = sm.theory;
  const scale = Math.max(s, LOWEST_WEAK_S);
  const formFactors = (): FormFactors => {
    if (flags.WEAK === 0) return TREE_LEVEL;
    if (options.boxAngle === undefined) return loops.formFactors(fermion, scale);
    return sm.formFactors(fermion, frozen ? sm.inputs.MZ ** 2 : scale, options.boxAngle);
  };
  const lacksMixing = options.withoutMixing || (fermion.name === 'b' && defects.bottomLacksImaginaryMixing);
  const alpha = flags.WEAK === 0 || lacksMixing ? 0 : runningAlpha(loops.deltaAlpha(scale));
  const couplings = couplingsOf(formFactors(), Math.abs(fermion.charge), sm.sin2W, alpha);
  return { sm, fermion, s, couplings, strong: strongFactors(loops, fermion, s), decay: sm.decay(fermion.name) };
}
