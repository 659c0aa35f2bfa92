// The coupling factors K, in which the improved Born is linear (hep-ph/9908433, section 3.7).
import type { Couplings, Process } from './process.js';

/** The helicities of section 3.7.1, at λ₁ = 1. Polarised positrons only rescale the cross section and λ₂. */
export interface Spins {
  /** λ₂: minus the polarisation of the electrons. */
  readonly beam: number;
  /** h₁ and h₂: 1 and 0 for the sum over the fermion's helicities, ½ and ∓½ for helicity ±. */
  readonly sum: number;
  readonly helicity: number;
}

export const UNPOLARISED: Spins = { beam: 0, sum: 1, helicity: 0 };

/** Photon exchange, its interference with Z exchange, and Z exchange; for σ_T and for σ_FB. Colour is included. */
export class CouplingFactors {
  photonT = 0;
  interferenceTRe = 0;
  interferenceTIm = 0;
  zT = 0;
  /** K⁰: `zT` without QCD factors, which multiplies final-state radiation. */
  zBare = 0;
  /** K̄ᵐ, which multiplies the fermion's mass term. */
  zMass = 0;
  photonFB = 0;
  interferenceFBRe = 0;
  interferenceFBIm = 0;
  zFB = 0;

  copy(other: CouplingFactors): this {
    this.photonT = other.photonT;
    this.interferenceTRe = other.interferenceTRe;
    this.interferenceTIm = other.interferenceTIm;
    this.zT = other.zT;
    this.zBare = other.zBare;
    this.zMass = other.zMass;
    this.photonFB = other.photonFB;
    this.interferenceFBRe = other.interferenceFBRe;
    this.interferenceFBIm = other.interferenceFBIm;
    this.zFB = other.zFB;
    return this;
  }
}

/** Flag DIAG: 0 drops the γZ interference, −1 photon exchange too. */
export function keepDiagrams(k: CouplingFactors, DIAG: number): void {
  if (DIAG <= 0) k.interferenceTRe = k.interferenceTIm = k.interferenceFBRe = k.interferenceFBIm = 0;
  if (DIAG < 0) k.photonT = k.photonFB = 0;
}

function setPhotonTerms(k: CouplingFactors, { sm, fermion, strong }: Process, g: Couplings, spins: Spins): void {
  const { vectorE, vectorF, vectorEF, axialE, axialF } = g;
  const { beam, sum, helicity } = spins;
  const { colours } = fermion;
  const charge = Math.abs(fermion.charge);
  k.photonT = colours * sum * (charge * charge * strong.vector + strong.singlet / 45);
  k.photonFB = colours * beam * helicity * charge * charge;

  // The singlet term belongs to the sum over quarks; each of the five gets a fifth, here and in the other factors.
  const singlet = ((7 / 3 - (44 * sm.sin2W) / 9) * strong.singlet) / 5;
  const even = vectorEF
    .times(sum)
    .addScaled(beam * sum * axialE, vectorF)
    .addScaled(helicity * axialF, vectorE)
    .plus(beam * helicity * axialE * axialF);
  const odd = vectorEF
    .times(beam * helicity)
    .addScaled(helicity * axialE, vectorF)
    .addScaled(beam * sum * axialF, vectorE)
    .plus(sum * axialE * axialF);
  const total = g.rho.mul(even.times(charge * strong.vector).addScaled(sum * singlet, vectorE));
  const asymmetric = g.rho.mul(odd).times(charge * strong.asymmetry);
  k.interferenceTRe = 2 * colours * total.re;
  k.interferenceTIm = 2 * colours * total.im;
  k.interferenceFBRe = 2 * colours * asymmetric.re;
  k.interferenceFBIm = 2 * colours * asymmetric.im;
}

function setZTerms(k: CouplingFactors, { sm, fermion, strong }: Process, g: Couplings, spins: Spins): void {
  const { vectorE, vectorF, vectorEF, axialE, axialF } = g;
  const { beam, sum, helicity } = spins;
  // Each of the paper's V₁ and V₂ has a part from the fermion's vector current and one from its axial current.
  const v1Vector = vectorEF.abs2() + axialE * axialE * vectorF.abs2();
  const v1Axial = (vectorE.abs2() + axialE * axialE) * axialF * axialF;
  const v2Vector = 2 * axialE * vectorEF.dot(vectorF);
  const v2Axial = 2 * axialE * axialF * axialF * vectorE.re;
  const singlet = ((1 + (4 * sm.sin2W) / 3) ** 2 * strong.singlet) / 5;
  const v1 = v1Vector * strong.vector + v1Axial * (strong.axial + singlet);
  const v2 = v2Vector * strong.vector + v2Axial * strong.axial;

  let vectors = vectorE.dot(vectorF);
  if (sm.theory.defects.realPartsInAsymmetry) vectors = vectorE.re * vectorF.re;
  const a1 = 2 * axialE * axialF * (vectors + vectorEF.re) * strong.asymmetry;
  const a2 = 2 * axialF * (vectorE.dot(vectorEF) + axialE * axialE * vectorF.re);

  const norm = fermion.colours * g.rho.abs2();
  k.zT = norm * (sum * (v1 + beam * v2) + helicity * (a2 + beam * a1));
  k.zBare = norm * (sum * (v1Vector + v1Axial + beam * (v2Vector + v2Axial)) + helicity * (a2 + beam * a1));
  k.zMass = norm * sum * v1Axial * strong.axial;
  k.zFB = norm * (sum * (a1 + beam * a2) + helicity * (v2 + beam * v1));
}

export function couplingFactors(
  process: Process,
  couplings: Couplings = process.couplings,
  spins: Spins = UNPOLARISED,
  out: CouplingFactors = new CouplingFactors(),
): CouplingFactors {
  setPhotonTerms(out, process, couplings, spins);
  setZTerms(out, process, couplings, spins);
  return out;
}
