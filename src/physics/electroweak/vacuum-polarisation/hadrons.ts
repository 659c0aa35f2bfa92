/** The five light quarks' part of Δα(s). It is not perturbative: all but VPOL=2 are parametrisations of data. */
import { Complex } from '../../../math/complex.js';
import { ALPHA, ALPHA_OVER_PI } from '../../constants.js';
import type { StandardModelInputs, Theory } from '../../theory.js';
import { absorptiveLoops, chargeLoops, lightQuarks } from '../loop-functions/fermion-loops.js';
import { evaluateHadronPiece } from './hadron-fit.js';
import { HADRON_FIT } from './hadron-fit-table.js';

/** Rows of [lowest √|s| in GeV, A, B, C in GeV⁻²] for Re Δα_had = A + B ln(1 + C|s|). */
type LogarithmicFit = readonly (readonly [number, number, number, number])[];

/** Burkhardt, Jegerlehner, Penso and Verzegnassi, Z. Phys. C43 (1989) 497. */
const BURKHARDT_1989: LogarithmicFit = [
  [0, 0, 0.00835, 1],
  [0.3, 0, 0.00238, 3.927],
  [3, 0.00165, 0.003, 1],
  [100, 0.00221, 0.00293, 1],
];

/** Burkhardt and Pietrzyk, Phys. Lett. B513 (2001) 46, up to 10 TeV. It averages over the resonances below 10 GeV. */
const BURKHARDT_2001: LogarithmicFit = [
  [0, 0, 0.0023092, 3.992537],
  [0.7, 0, 0.0022333, 4.2191779],
  [2, 0, 0.0024402, 3.2496684],
  [4, 0, 0.002734, 2.0995092],
  [10, 0.0010485, 0.0029431, 1],
  [91.1876, 0.0012234, 0.0029237, 1],
];

/**
 * The continuum R(√s) that goes with the 1989 fit: straight lines between these points. It reproduces the
 * imaginary part in DIZET 6.21 at 1, 5 and 10 GeV and from 20 to 300 GeV; the points between 1 and 10 GeV are
 * otherwise unchecked.
 */
const CONTINUUM_ENERGIES = [1, 1.5, 2, 2.3, 3.73, 4, 4.5, 5, 7, 8, 10.55, 12, 50, 100, 1000];
const CONTINUUM_RATIOS = [0, 2.3, 1.5, 2.7, 2.7, 3.6, 3.6, 4, 4, 3.66, 3.66, 4, 3.87, 3.84, 3.79];

function continuumRatio(s: number): number {
  if (s <= 1) return 0;
  const energy = Math.sqrt(s);
  const i = CONTINUUM_ENERGIES.findIndex((node) => node >= energy);
  const share = (energy - CONTINUUM_ENERGIES[i - 1]) / (CONTINUUM_ENERGIES[i] - CONTINUUM_ENERGIES[i - 1]);
  return CONTINUUM_RATIOS[i - 1] + share * (CONTINUUM_RATIOS[i] - CONTINUUM_RATIOS[i - 1]);
}

function logarithmicFit(fit: LogarithmicFit, s: number): number {
  const size = Math.abs(s);
  let i = fit.length - 1;
  while (size < fit[i][0] ** 2) i--;
  const row = fit[i];
  return row[1] + row[2] * Math.log1p(row[3] * size);
}

function burkhardtPietrzyk(s: number): number {
  return logarithmicFit(BURKHARDT_2001, s);
}

/**
 * The timelike √s in GeV at which the fit jumps from 0 to 0.023. Exactly there it is taken from below, where every s′
 * of a convolution lies: the Fortran takes it from above, and its cross sections are the limit from neither side.
 */
export const FIT_START = 40;

function eidelmanJegerlehner(s: number, MZ: number): number {
  if (s === FIT_START ** 2) return 0;
  const energy = Math.sign(s) * Math.sqrt(Math.abs(s));
  let i = HADRON_FIT.length - 1;
  while (i > 0 && energy < HADRON_FIT[i].from) i--;
  return evaluateHadronPiece(HADRON_FIT[i], s, MZ);
}

export interface HadronPolarisation {
  /** Δα_had⁽⁵⁾(MZ²): the input if ALEM is even, otherwise the parametrisation's. */
  readonly atZ: number;
  /** Timelike √s in GeV at which the curve has a step or a kink that matters to an integral. */
  readonly breaks: readonly number[];
  at(s: number): Complex;
}

export function hadronPolarisation({ MZ, dalphaHad }: StandardModelInputs, theory: Theory): HadronPolarisation {
  const { VPOL, ALEM, ALE2 } = theory.flags;
  const quarks = lightQuarks(VPOL);
  const quarkLoops = (s: number): Complex => chargeLoops(quarks, s).times(ALPHA_OVER_PI);
  // At ALE2=0 the fit of Eidelman and Jegerlehner is read at −s.
  const chosen = (s: number): number => {
    if (VPOL === 1) return theory.laterOrders ? burkhardtPietrzyk(s) : eidelmanJegerlehner(ALE2 === 0 ? -s : s, MZ);
    return VPOL === 2 ? quarkLoops(s).re : logarithmicFit(BURKHARDT_1989, s);
  };
  const imaginary = (s: number): number => {
    if (VPOL === 3) return (-ALPHA / 3) * continuumRatio(s);
    return ALPHA_OVER_PI * absorptiveLoops(quarks, s);
  };
  const atZ = ALEM % 2 === 0 ? dalphaHad : chosen(MZ * MZ);
  const kinks = VPOL === 3 ? [0.3, 1, 3, 10.55, 12, 50, 100] : quarks.map(({ mass2 }) => 2 * Math.sqrt(mass2));

  if (!theory.defects.noLowHadronicPolarisation) {
    // A curve that covers all energies, scaled to the value at the Z so that it still vanishes at s = 0.
    const curve = VPOL === 1 ? burkhardtPietrzyk : chosen;
    const scale = atZ / curve(MZ * MZ);
    return { atZ, breaks: kinks, at: (s) => new Complex(scale * curve(s), imaginary(s)) };
  }
  // The Fortran shifts the curve instead, even where its fit gives nothing.
  const shift = atZ - chosen(MZ * MZ);
  const steps = ALE2 === 0 ? [2, 20, 200] : [0.25, FIT_START, 80, 250];
  return {
    atZ,
    breaks: VPOL === 1 ? [...kinks, ...steps] : kinks,
    at: (s) => new Complex(chosen(s) + shift, imaginary(s)),
  };
}
