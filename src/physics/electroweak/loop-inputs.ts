/** Everything at one Standard Model point that does not depend on MW, so that the iteration for MW is cheap. */
import { type Complex, ZERO } from '../../math/complex.js';
import { ALPHA_OVER_PI } from '../constants.js';
import { StrongSector } from '../qcd/strong-sector.js';
import type { StandardModelParameters, Theory } from '../theory.js';
import { type LeadingTop, leadingTop } from './higher-orders/leading-top.js';
import { type Gluons, gluons, mixedDeltaAlpha } from './higher-orders/mixed-qcd.js';
import { type TwoLoopSeries, twoLoopSeries } from './higher-orders/two-loop-top.js';
import {
  chargeLoops,
  type Doublet,
  doublets,
  LOOP_LEPTONS,
  type LoopFermion,
  lightQuarks,
  type NeutralLoops,
  neutralLoops,
  topQuark,
} from './loop-functions/fermion-loops.js';
import { type HadronPolarisation, hadronPolarisation } from './vacuum-polarisation/hadrons.js';
import { LOWEST_EXPANDED_S, leptonPolarisation } from './vacuum-polarisation/leptons.js';

export interface LoopInputs {
  readonly theory: Theory;
  /** With the dalphaHad that is used, whether given or computed. */
  readonly inputs: StandardModelParameters;
  readonly fermiConstant: number;
  readonly strong: StrongSector;
  readonly gluons: Gluons;
  readonly top: LoopFermion;
  /** Every charged fermion. */
  readonly fermions: readonly LoopFermion[];
  readonly doublets: readonly Doublet[];
  readonly loopsAtZ: NeutralLoops;
  readonly hadrons: HadronPolarisation;
  /** The parts of Re Δα(MZ²): leptons and five quarks, the top quark, and the top quark with a gluon. */
  readonly lightDeltaAlpha: number;
  readonly topDeltaAlpha: number;
  readonly mixedDeltaAlpha: number;
  readonly leadingTop: LeadingTop;
  readonly twoLoop: TwoLoopSeries;
}

function topPolarisation(top: LoopFermion, s: number): Complex {
  return chargeLoops([top], s).times(ALPHA_OVER_PI);
}

export function createLoopInputs(given: StandardModelParameters, theory: Theory): LoopInputs {
  const { MZ, mt, MH } = given;
  const hadrons = hadronPolarisation(given, theory);
  const inputs = { ...given, dalphaHad: hadrons.atZ };
  const strong = new StrongSector(inputs, theory);
  const internal = gluons(inputs, strong, theory);
  const quarks = lightQuarks(theory.flags.VPOL);
  const top = topQuark(mt);
  const fermions = [...LOOP_LEPTONS, ...quarks, top];
  return {
    theory,
    inputs,
    fermiConstant: theory.flags.GFER === 2 ? 1.16637e-5 : 1.16639e-5,
    strong,
    gluons: internal,
    top,
    fermions,
    doublets: doublets(quarks, top),
    loopsAtZ: neutralLoops(fermions, MZ * MZ),
    hadrons,
    lightDeltaAlpha: leptonPolarisation(MZ * MZ, theory.flags.ALE2, theory).re + hadrons.atZ,
    topDeltaAlpha: topPolarisation(top, MZ * MZ).re,
    mixedDeltaAlpha: mixedDeltaAlpha(internal, inputs, theory),
    leadingTop: leadingTop(MH / mt, theory),
    twoLoop: twoLoopSeries(inputs, theory),
  };
}

/** The part of Δα(s) from the leptons and five quarks. */
export function lightDeltaAlpha({ theory, hadrons }: LoopInputs, s: number): Complex {
  if (s === 0) return ZERO;
  const { flags, defects } = theory;
  const leptonOrder = flags.ALE2 === 0 && defects.oneLoopLeptonsInCrossSections ? 1 : flags.ALE2;
  return leptonPolarisation(s, leptonOrder, theory).add(hadrons.at(s));
}

/** Δα(s) of eq. 2.2.37. Its term of order ααs is that at MZ² for every s. */
export function deltaAlpha(loopInputs: LoopInputs, s: number): Complex {
  if (s === 0) return ZERO;
  return lightDeltaAlpha(loopInputs, s).add(topPolarisation(loopInputs.top, s)).plus(loopInputs.mixedDeltaAlpha);
}

/** The timelike √s at which Δα(s) has a step or a threshold, ascending. */
export function deltaAlphaBreaks({ hadrons, top, theory }: LoopInputs): number[] {
  const thresholds = [...LOOP_LEPTONS, top].map(({ mass2 }) => 2 * Math.sqrt(mass2));
  const steps = theory.defects.leptonLoopsBelowThreshold ? [Math.sqrt(LOWEST_EXPANDED_S)] : [];
  return [...new Set([...thresholds, ...steps, ...hadrons.breaks])].sort((a, b) => a - b);
}
