// The Standard Model's loop corrections by themselves, for programs that build their own amplitudes.
import { sm as standard } from '../models/built-in/sm.js';
import { type ModelSettings, resolveModel } from '../models/resolve.js';
import { runningAlpha as alphaFrom, exactLoops } from '../physics/born/loops.js';
import { standardModel } from '../physics/electroweak/standard-model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import { alphaWarnings, energyWarnings } from '../physics/electroweak/warnings.js';
import { FERMION_NAMES, FERMIONS, type FermionName } from '../physics/fermions.js';
import { ENERGY_RANGE } from '../points/point.js';
import { checkFields } from '../support/check-fields.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';

/** The theory, its flags and the Standard Model's inputs. Default: `zfitter-6.21` as it stands. */
export type TheorySettings = Pick<ModelSettings, 'theory' | 'flags' | 'set'>;

/** A complex number, as plain data. */
export interface ComplexValue {
  readonly re: number;
  readonly im: number;
}

/** e⁺e⁻ → f f̄ at one energy. */
export interface Scattering {
  readonly channel: FermionName;
  /** In GeV, from 13 to 350. */
  readonly sqrts: number;
  /** With it, the WW and ZZ boxes at this angle are inside the form factors. Without it, they are left out. */
  readonly cosTheta?: number;
}

/** The four form factors of the Z amplitude. At tree level each is 1. */
export interface WeakFormFactors {
  readonly rho: ComplexValue;
  readonly kappaE: ComplexValue;
  readonly kappaF: ComplexValue;
  readonly kappaEF: ComplexValue;
  /** The on-shell mixing angle 1 − MW²/MZ², which the κ multiply. */
  readonly sin2W: number;
  readonly warnings: readonly string[];
}

/** The electromagnetic coupling at one momentum transfer. */
export interface RunningAlpha {
  /** α(0)/(1 − Re Δα). */
  readonly alpha: number;
  /** From the leptons and all six quarks, with the term of order ααs. */
  readonly deltaAlpha: ComplexValue;
  readonly warnings: readonly string[];
}

/** The largest √|s| in GeV for which the hadronic vacuum polarisation is known here. */
const HIGHEST_TRANSFER = 1000;

function modelAt(settings: TheorySettings): StandardModel {
  checkFields(settings, 'setting', ['theory', 'flags', 'set']);
  const theory = resolveModel(standard, settings).theory();
  return standardModel({ ...theory.defaults, ...settings.set }, theory);
}

export function plain({ re, im }: ComplexValue): ComplexValue {
  return { re, im };
}

function checkRange(name: string, value: number, lowest: number, highest: number, unit = ''): void {
  if (Number.isFinite(value) && value >= lowest && value <= highest) return;
  throw new InputError(`${name} = ${value} is out of range. Give a number from ${lowest} to ${highest}${unit}.`);
}

export function checkTransfer(name: string, s: number): void {
  checkRange(name, s, -(HIGHEST_TRANSFER ** 2), HIGHEST_TRANSFER ** 2, ' GeV²');
}

export function formFactorsIn(sm: StandardModel, { channel, sqrts, cosTheta }: Scattering): WeakFormFactors {
  if (!FERMION_NAMES.includes(channel)) throw unknownName('channel with form factors', channel, FERMION_NAMES);
  checkRange('sqrts', sqrts, ENERGY_RANGE.min, ENERGY_RANGE.max, ' GeV');
  if (cosTheta !== undefined) checkRange('cosTheta', cosTheta, -1, 1);
  const { rho, kappaE, kappaF, kappaEF } = sm.formFactors(FERMIONS[channel], sqrts * sqrts, cosTheta);
  return {
    rho: plain(rho),
    kappaE: plain(kappaE),
    kappaF: plain(kappaF),
    kappaEF: plain(kappaEF),
    sin2W: sm.sin2W,
    warnings: [...sm.warnings, ...energyWarnings(sm, sqrts)],
  };
}

/**
 * The Standard Model's form factors ρ, κ_e, κ_f and κ_ef of e⁺e⁻ → f f̄ (hep-ph/9908433, section 3.3), as the Fortran's
 * ROKANC gives them. Only the electroweak flags act on them: `cosTheta` decides on the boxes, and not `BOXD`.
 *
 * @param scattering The fermion, √s in GeV, and cosθ if the weak boxes are wanted.
 * @param settings The theory, flags and inputs. Default: `zfitter-6.21` at its own inputs.
 * @throws InputError if the channel is not one fermion, or a number or setting is out of range.
 * @example
 * import { formFactors } from 'zpole';
 *
 * const { kappaE, sin2W } = formFactors({ channel: 'mu', sqrts: 91.2 }, { theory: 'nnlo' });
 * console.log(kappaE.re * sin2W);
 */
export function formFactors(scattering: Scattering, settings: TheorySettings = {}): WeakFormFactors {
  checkFields(scattering, 'field of a scattering', ['channel', 'sqrts', 'cosTheta']);
  return formFactorsIn(modelAt(settings), scattering);
}

/**
 * The running electromagnetic coupling α(s), as the cross sections use it (hep-ph/9908433, section 2.2.3).
 *
 * @param s The squared momentum transfer in GeV², negative in the t channel; at most (1000 GeV)² in size.
 * @param settings The theory, flags and inputs. Default: `zfitter-6.21` at its own inputs.
 * @throws InputError if `s` or a setting is out of range.
 * @example
 * import { runningAlpha } from 'zpole';
 *
 * console.log(1 / runningAlpha(91.1876 ** 2, { theory: 'modern' }).alpha);
 */
export function runningAlpha(s: number, settings: TheorySettings = {}): RunningAlpha {
  checkTransfer('s', s);
  const sm = modelAt(settings);
  const deltaAlpha = exactLoops(sm).deltaAlpha(s);
  return { alpha: alphaFrom(deltaAlpha), deltaAlpha: plain(deltaAlpha), warnings: alphaWarnings(sm, s) };
}
