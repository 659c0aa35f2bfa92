import { DEFECTS } from '../defects.js';
import { LARGEST_ALPHA_S_FOR_MASSES } from '../qcd/strong-sector.js';
import type { StandardModelInputs, Theory } from '../theory.js';
import { HEAVY_HIGGS_RATIO } from './higher-orders/leading-top.js';
import { TOP_SCALE_RANGE } from './higher-orders/mixed-qcd.js';
import { COS2_RANGE, type Range, TOP_RATIO_RANGE } from './higher-orders/two-loop-fit.js';
import type { StandardModel } from './types.js';
import { FIT_START } from './vacuum-polarisation/hadrons.js';

/** Where the parametrisations of the complete two-loop results follow the loops' dependence on the inputs. */
const COMPLETE_RANGES: Readonly<Record<'MZ' | 'mt' | 'alphaS' | 'dalphaHad', Range>> = {
  MZ: [90.9, 91.5],
  mt: [155, 195],
  alphaS: [0.1, 0.14],
  dalphaHad: [0.025, 0.031],
};

function isOutside(value: number, [from, to]: Range): boolean {
  return value < from || value > to;
}

/**
 * The approximations that these inputs take beyond their range. The texts hold no values, so that repeats are
 * equal.
 */
export function rangeWarnings(inputs: StandardModelInputs, cW2: number, { flags, laterOrders }: Theory): string[] {
  const { MZ, mt, MH, alphaS } = inputs;
  const warnings: string[] = [];
  if (flags.AMT4 === 4 && (isOutside(cW2, COS2_RANGE) || isOutside(mt / MZ, TOP_RATIO_RANGE))) {
    warnings.push(
      `the two-loop top terms are extrapolated: their fit covers ${COS2_RANGE.join(' < MW²/MZ² < ')} and ` +
        `${TOP_RATIO_RANGE.map((end) => end.toFixed(2)).join(' < mt/MZ < ')}.`,
    );
  }
  for (const [name, range] of laterOrders ? Object.entries(COMPLETE_RANGES) : []) {
    if (!isOutside(inputs[name as keyof typeof COMPLETE_RANGES], range)) continue;
    warnings.push(
      `the two-loop formulae for MW and sin²θ_eff are extrapolated: they hold for ${range.join(` < ${name} < `)}.`,
    );
  }
  if (alphaS > LARGEST_ALPHA_S_FOR_MASSES) {
    warnings.push(
      `the running c and b masses are those at alphaS = ${LARGEST_ALPHA_S_FOR_MASSES}: above it their series fail.`,
    );
  }
  if (flags.BARB === 1 && MH < HEAVY_HIGGS_RATIO * mt) {
    warnings.push(`BARB=1 is an expansion for MH > ${HEAVY_HIGGS_RATIO} mt, and is used below that.`);
  }
  if (flags.SCAL > 0 && flags.SCAL < 4 && isOutside(mt, TOP_SCALE_RANGE)) {
    warnings.push(
      `SCAL=${flags.SCAL} uses the scale meant for ${TOP_SCALE_RANGE.join(' < mt < ')} GeV, where ZFITTER has another.`,
    );
  }
  if (flags.AMT4 === 0) {
    warnings.push(
      'at AMT4=0, ZFITTER 6.21 gives no Z widths or form factors: these are the plain O(α) and O(ααs) values.',
    );
  }
  return warnings;
}

/** The approximations that this energy, in GeV, takes beyond their range. */
export function energyWarnings({ inputs, theory }: StandardModel, sqrts: number): string[] {
  if (theory.flags.QCDC !== 1 || sqrts <= 2 * inputs.mt) return [];
  return ['QCDC=1 is a series that means nothing above √s = 2 mt, and is used there. Use QCDC=2 or 3.'];
}

/** What to know of α(s) by itself, at this s in GeV². */
export function alphaWarnings(sm: StandardModel, s: number): string[] {
  const { flags, defects } = sm.theory;
  const warnings = energyWarnings(sm, Math.sqrt(Math.max(s, 0)));
  // At ALE2=0 the fit is read at −s.
  const read = flags.ALE2 === 0 ? -s : s;
  if (defects.noLowHadronicPolarisation && flags.VPOL === 1 && flags.ALEM >= 2 && read > 0 && read <= FIT_START ** 2) {
    warnings.push(`as in ZFITTER 6.21, ${DEFECTS.noLowHadronicPolarisation}. The theory modern has it.`);
  }
  return warnings;
}
