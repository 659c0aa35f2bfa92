// Added amplitudes as Σ cₖ fₖ(s), where only the cₖ depend on the parameters: the form that the fast path takes.
import { powerSeries } from '../../math/chebyshev.js';
import type { Fermion } from '../fermions.js';
import { combine, type HelicityAmplitudes } from './helicity-amplitudes.js';

/** Real functions of s, in GeV². They must be smooth: the convolution resolves no resonance but the Z. */
export type AmplitudeBasis = readonly ((s: number) => number)[];

/** A term added to the Born amplitude, in the units of `HelicityAmplitudes`. */
export interface AddedAmplitudes {
  /** The fₖ: the same array at all values of the parameters. */
  readonly basis: AmplitudeBasis;
  /** The cₖ for this final state, in the order of `basis`. Those left out at the end are 0. */
  coefficients(fermion: Fermion): readonly HelicityAmplitudes[];
  /** Set by `mediatedTerms`, whose cₖ are all `series[k]` × `amplitudes`: that takes half the time. */
  readonly factorised?: { readonly series: readonly number[]; amplitudes(fermion: Fermion): HelicityAmplitudes };
}

/** The sum itself, as the direct convolution takes it. */
export function sumOfAdded(added: AddedAmplitudes): (fermion: Fermion, s: number) => HelicityAmplitudes {
  return (fermion, s) => combine(added.coefficients(fermion).map((c, k) => [added.basis[k](s), c]));
}

const CONTACT: AmplitudeBasis = [(s) => s];

/** The amplitudes K·s of contact terms, with K in GeV⁻². */
export function contactTerms(K: (fermion: Fermion) => HelicityAmplitudes): AddedAmplitudes {
  return { basis: CONTACT, coefficients: (fermion) => [K(fermion)] };
}

/** The largest s/M′² at which `mediatedTerms` holds: M′ = 1.5 √s. */
export const HEAVY_EXCHANGE_REACH: number = 1 / 1.5 ** 2;

/** In GeV². */
export const TEV2 = 1e6;
const POWERS: AmplitudeBasis = Array.from({ length: 6 }, (_, k) => (s) => (s / TEV2) ** (k + 1));

/** The highest s at which anything is predicted, in GeV². */
const HIGHEST_S = 350 ** 2;

/**
 * The amplitudes K·s/(1 − s/M′²) of a heavy boson without width, in six powers of s, so that 1/M′² (in GeV⁻², of
 * either sign) can be fitted. The polynomial is Chebyshev's, over the values of s/M′² that can occur. It is good to
 * 1e-6 of the amplitude above M′ = 650 GeV, to 3e-5 up to `HEAVY_EXCHANGE_REACH`, and wrong beyond.
 */
export function mediatedTerms(K: (fermion: Fermion) => HelicityAmplitudes, inverseMass2: number): AddedAmplitudes {
  const reach = Math.min(Math.abs(inverseMass2) * HIGHEST_S + 0.01, HEAVY_EXCHANGE_REACH);
  const polynomial = powerSeries((y) => 1 / (1 - y), 0, inverseMass2 < 0 ? -reach : reach, POWERS.length);
  const series = polynomial.map((term, k) => term * TEV2 * (inverseMass2 * TEV2) ** k);
  return {
    basis: POWERS,
    coefficients: (fermion) => series.map((term) => combine([[term, K(fermion)]])),
    factorised: { series, amplitudes: K },
  };
}
