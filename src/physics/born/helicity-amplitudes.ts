// A term added to the Born amplitude, such as a contact interaction or a Z′.
import { type Complex, complex } from '../../math/complex.js';
import type { Fermion } from '../fermions.js';
import type { Parity } from './angles.js';
import type { Spins } from './coupling-factors.js';
import type { Couplings, Process } from './process.js';

type Amplitude = number | { readonly re: number; readonly im: number };

/**
 * By the chirality of the electron, then of the fermion. In these units photon exchange is Q_eQ_f in each,
 * and a contact term η g²/Λ² is η g² s/(4παΛ²). One that is left out is 0.
 */
export interface HelicityAmplitudes {
  readonly LL?: Amplitude;
  readonly LR?: Amplitude;
  readonly RL?: Amplitude;
  readonly RR?: Amplitude;
}

/** Each with the signs of the electron's and the fermion's chirality. */
export const CHIRALITIES = [
  ['LL', 1, 1],
  ['LR', 1, -1],
  ['RL', -1, 1],
  ['RR', -1, -1],
] as const;

export function realPart(amplitude: Amplitude = 0): number {
  return typeof amplitude === 'number' ? amplitude : amplitude.re;
}

export function imaginaryPart(amplitude: Amplitude = 0): number {
  return typeof amplitude === 'number' ? 0 : amplitude.im;
}

/** Σ weight × amplitudes. */
export function combine(terms: readonly (readonly [weight: number, HelicityAmplitudes])[]): HelicityAmplitudes {
  const sum = (name: keyof HelicityAmplitudes): Complex => {
    let re = 0;
    let im = 0;
    for (const term of terms) {
      re += term[0] * realPart(term[1][name]);
      im += term[0] * imaginaryPart(term[1][name]);
    }
    return complex(re, im);
  };
  return { LL: sum('LL'), LR: sum('LR'), RL: sum('RL'), RR: sum('RR') };
}

/** The sign between the paper's amplitudes, in which all charges and isospins count as negative, and the true ones. */
export function isospinSign(fermion: Fermion): number {
  return fermion.isospin < 0 ? 1 : -1;
}

/** What multiplies χ in the amplitude of these chiralities. */
export function chiralCoupling(g: Couplings, e: number, f: number): Complex {
  const re = g.vectorEF.re + e * g.axialE * (g.vectorF.re + f * g.axialF) + f * g.axialF * g.vectorE.re;
  const im = g.vectorEF.im + e * g.axialE * g.vectorF.im + f * g.axialF * g.vectorE.im;
  return g.rho.mul(complex(re, im));
}

/** What the squared amplitude of these chiralities counts in σ_T or σ_FB. */
export function spinWeight(parity: Parity, { beam, sum, helicity }: Spins, e: number, f: number): number {
  return ((parity === 'T' ? 1 : e * f) * (1 + e * beam) * (sum + f * helicity)) / 4;
}

export function colourAndQcd(parity: Parity, { fermion, strong }: Process): number {
  return fermion.colours * (parity === 'T' ? strong.vector : strong.asymmetry);
}

/** |A + X|² − |A|², summed over spins with colour and QCD factor, in the units of the coupling factors. */
export function addedTerm(
  parity: Parity,
  added: HelicityAmplitudes,
  born: { process: Process; couplings: Couplings; spins: Spins; photon: Complex; chi: Complex },
): number {
  const { process, couplings: g, spins } = born;
  let sum = 0;
  for (const [name, e, f] of CHIRALITIES) {
    const term = complex(realPart(added[name]), imaginaryPart(added[name]));
    const standard = born.chi.mul(chiralCoupling(g, e, f)).addScaled(Math.abs(process.fermion.charge), born.photon);
    sum += spinWeight(parity, spins, e, f) * (2 * isospinSign(process.fermion) * standard.dot(term) + term.abs2());
  }
  return sum * colourAndQcd(parity, process);
}
