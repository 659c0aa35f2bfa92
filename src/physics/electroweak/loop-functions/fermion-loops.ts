/** Sums over the fermions in the self-energies of γ, Z and W. ZFITTER 6.21 (hep-ph/9908433), eqs. A.3.25, A.3.30. */
import { Complex } from '../../../math/complex.js';
import { FERMIONS, type Fermion, type FermionName, LEPTON_NAMES, QUARK_NAMES } from '../../fermions.js';
import { b0, b0AtZero, bubble, fermionBubble } from './two-point.js';

/** A charged fermion in a loop. */
export interface LoopFermion {
  readonly mass2: number;
  readonly logMass2: number;
  /** |Q|. */
  readonly charge: number;
  readonly colours: number;
}

function loopFermion(mass: number, charge: number, colours: number): LoopFermion {
  return { mass2: mass * mass, logMass2: 2 * Math.log(mass), charge: Math.abs(charge), colours };
}

const OLDER_MASSES: Partial<Record<FermionName, number>> = { u: 0.04145, d: 0.04146, s: 0.15 };

/** A fermion's mass in GeV. Those of u, d and s are effective masses, which go with the flag VPOL. */
export function effectiveMass({ name, mass }: Fermion, VPOL: number): number {
  return VPOL === 1 ? mass : (OLDER_MASSES[name] ?? mass);
}

function quarksAt(VPOL: number): readonly LoopFermion[] {
  return QUARK_NAMES.map((name) => loopFermion(effectiveMass(FERMIONS[name], VPOL), FERMIONS[name].charge, 3));
}

export const LOOP_LEPTONS: readonly LoopFermion[] = LEPTON_NAMES.map((name) => loopFermion(FERMIONS[name].mass, 1, 1));
const QUARKS = quarksAt(1);
const OLDER_QUARKS = quarksAt(2);

/** u, d, c, s and b. */
export function lightQuarks(VPOL: number): readonly LoopFermion[] {
  return VPOL === 1 ? QUARKS : OLDER_QUARKS;
}

export function topQuark(mt: number): LoopFermion {
  return loopFermion(mt, 2 / 3, 3);
}

/** Σ c Q² B_f(−s; m, m), each at μ = m. Times α/π it is the one-loop Δα(s). */
export function chargeLoops(fermions: readonly LoopFermion[], s: number): Complex {
  let re = 0;
  let im = 0;
  for (const { mass2, charge, colours } of fermions) {
    const loop = fermionBubble(mass2 / s);
    re += colours * charge * charge * loop.re;
    im += colours * charge * charge * loop.im;
  }
  return new Complex(re, im);
}

/** Its imaginary part alone, which needs no logarithm. */
export function absorptiveLoops(fermions: readonly LoopFermion[], s: number): number {
  let sum = 0;
  for (let i = 0; i < fermions.length; i++) {
    const { mass2, charge, colours } = fermions[i];
    if (s > 4 * mass2) sum += colours * charge * charge * (1 + (2 * mass2) / s) * Math.sqrt(1 - (4 * mass2) / s);
  }
  return (-Math.PI / 3) * sum;
}

/** What the neutral self-energies need at one s, at μ = 1 GeV. None of it depends on MW. */
export interface NeutralLoops {
  readonly s: number;
  /** Re Σ c B_f, with the neutrinos. */
  readonly plain: number;
  /** Σ c |Q| B_f and Σ c Q² B_f. */
  readonly charge: Complex;
  readonly charge2: Complex;
  /** Re Σ c m² B₀, and Σ c m². */
  readonly mass: number;
  readonly totalMass2: number;
}

export function neutralLoops(fermions: readonly LoopFermion[], s: number): NeutralLoops {
  let plain = Math.log(s) - 5 / 3;
  let charge = new Complex(0, 0);
  let charge2 = charge;
  let mass = 0;
  let totalMass2 = 0;
  for (const fermion of fermions) {
    const { mass2, logMass2, colours } = fermion;
    const scalar = bubble(mass2 / s);
    const loop = fermionBubble(mass2 / s, scalar).plus(logMass2 / 3);
    plain += colours * loop.re;
    charge = charge.addScaled(colours * fermion.charge, loop);
    charge2 = charge2.addScaled(colours * fermion.charge * fermion.charge, loop);
    mass += colours * mass2 * (scalar.re - logMass2);
    totalMass2 += colours * mass2;
  }
  return { s, plain, charge, charge2, mass, totalMass2 };
}

// Moving to μ² subtracts ln μ²/3 from each B_f; Σ c = 24, Σ c |Q| = 12 and Σ c Q² = 8.

/** Re Σ_ZZ(s) in GeV², at the scale ln μ² = logScale. */
export function zSelfEnergy(loops: NeutralLoops, sW2: number, logScale: number): number {
  const couplings = loops.plain / 2 - 2 * sW2 * loops.charge.re + 4 * sW2 * sW2 * loops.charge2.re;
  const rescaling = (4 - 8 * sW2 + (32 / 3) * sW2 * sW2) * logScale;
  return -loops.s * (couplings - rescaling) - (loops.mass + loops.totalMass2 * logScale) / 2;
}

/** Π_Zγ(s), at the scale ln μ² = logScale (eq. A.3.27). */
export function photonZMixing(loops: NeutralLoops, sW2: number, logScale: number): Complex {
  return loops.charge.addScaled(-4 * sW2, loops.charge2).plus(((32 / 3) * sW2 - 4) * logScale);
}

/** The squared masses of a weak doublet; the `lower` may be zero. */
export interface Doublet {
  readonly upper: number;
  readonly lower: number;
  readonly colours: number;
}

export function doublets([u, d, c, s, b]: readonly LoopFermion[], top: LoopFermion): readonly Doublet[] {
  return [
    ...LOOP_LEPTONS.map(({ mass2 }) => ({ upper: mass2, lower: 0, colours: 1 })),
    { upper: d.mass2, lower: u.mass2, colours: 3 },
    { upper: c.mass2, lower: s.mass2, colours: 3 },
    { upper: top.mass2, lower: b.mass2, colours: 3 },
  ];
}

function xLogX(x: number): number {
  return x === 0 ? 0 : x * Math.log(x);
}

/** Re Σ_WW(s)/MW² at μ = MW, for x = s/MW² ≥ 0: eq. A.3.30 with B₁ and B_f reduced to B₀. */
export function wSelfEnergy(all: readonly Doublet[], x: number, MW2: number): number {
  let sum = 0;
  for (const { upper, lower, colours } of all) {
    const a = upper / MW2;
    const b = lower / MW2;
    if (x === 0) {
      sum += (colours / 2) * ((a * xLogX(a) - b * xLogX(b)) / (a - b) - (a + b) / 2);
      continue;
    }
    const loop = b0(x, a, b).re;
    const splitting = ((a - b) ** 2 / (2 * x)) * (loop - b0AtZero(a, b));
    sum += (colours / 3) * ((x - (a + b) / 2) * loop - x / 3 + xLogX(a) + xLogX(b) - splitting);
  }
  return sum;
}
