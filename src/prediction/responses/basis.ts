// The improved Born is a sum of functions of s′, each times one coupling factor. A response is the convolution of
// one of these functions, so a partial cross section is the sum of coupling factors times responses.
import type { CouplingFactors } from '../../physics/born/coupling-factors.js';

/** The functions, named after the factors that they multiply. V is the dressed photon, and χ the Z. */
export const BASIS = [
  'photonT', // |V|²
  'interferenceTRe', // Re V*χ
  'interferenceTIm', // −Im V*χ
  'zT', // |χ|²
  'zBare', // |χ|² times the final-state correction
  'zMass', // |χ|² times the mass term
  'photonFB', // The first four again, for the odd part of the Born
  'interferenceFBRe',
  'interferenceFBIm',
  'zFB',
] as const satisfies readonly (keyof CouplingFactors)[];

/** Where each function's response stands among those of one term. */
export const AT = Object.fromEntries(BASIS.map((name, i) => [name, i])) as Record<(typeof BASIS)[number], number>;

/** Σ factor × response, over the responses from `at` on. */
export function respond(k: CouplingFactors, r: Float64Array, at: number): number {
  return (
    k.photonT * r[at + AT.photonT] +
    k.interferenceTRe * r[at + AT.interferenceTRe] +
    k.interferenceTIm * r[at + AT.interferenceTIm] +
    k.zT * r[at + AT.zT] +
    k.zBare * r[at + AT.zBare] +
    k.zMass * r[at + AT.zMass] +
    k.photonFB * r[at + AT.photonFB] +
    k.interferenceFBRe * r[at + AT.interferenceFBRe] +
    k.interferenceFBIm * r[at + AT.interferenceFBIm] +
    k.zFB * r[at + AT.zFB]
  );
}
