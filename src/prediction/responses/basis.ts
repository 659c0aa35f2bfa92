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

/** Writes the factors in the order of their responses. */
export function writeFactors(k: CouplingFactors, out: Float64Array): void {
  out[AT.photonT] = k.photonT;
  out[AT.interferenceTRe] = k.interferenceTRe;
  out[AT.interferenceTIm] = k.interferenceTIm;
  out[AT.zT] = k.zT;
  out[AT.zBare] = k.zBare;
  out[AT.zMass] = k.zMass;
  out[AT.photonFB] = k.photonFB;
  out[AT.interferenceFBRe] = k.interferenceFBRe;
  out[AT.interferenceFBIm] = k.interferenceFBIm;
  out[AT.zFB] = k.zFB;
}
