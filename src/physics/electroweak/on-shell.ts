import { ALPHA } from '../constants.js';
import type { StandardModelInputs } from '../theory.js';

/** The ratios and couplings of the on-shell scheme at one W mass, in the notation of hep-ph/9908433. */
export interface OnShell {
  readonly MZ2: number;
  readonly MW2: number;
  readonly cW2: number;
  readonly sW2: number;
  readonly logCW2: number;
  /** c_W²/s_W². */
  readonly k: number;
  /** mt²/MW², MH²/MW² and MH²/MZ². */
  readonly rt: number;
  readonly rW: number;
  readonly rZ: number;
  /** The loop factor α/(4π s_W²). */
  readonly g: number;
  /** Converts a loop from the coupling α to G_μ (eq. 2.3.23). */
  readonly f: number;
  /** G_μ mt²/(8√2 π²) (eq. 2.3.25). */
  readonly xt: number;
}

export function onShell({ MZ, mt, MH }: StandardModelInputs, MW: number, fermiConstant: number): OnShell {
  const MZ2 = MZ * MZ;
  const MW2 = MW * MW;
  const cW2 = MW2 / MZ2;
  const sW2 = 1 - cW2;
  return {
    MZ2,
    MW2,
    cW2,
    sW2,
    logCW2: Math.log(cW2),
    k: cW2 / sW2,
    rt: (mt * mt) / MW2,
    rW: (MH * MH) / MW2,
    rZ: (MH * MH) / MZ2,
    g: ALPHA / (4 * Math.PI * sW2),
    f: (Math.SQRT2 * fermiConstant * MW2 * sW2) / (Math.PI * ALPHA),
    xt: (fermiConstant * mt * mt) / (8 * Math.SQRT2 * Math.PI ** 2),
  };
}
