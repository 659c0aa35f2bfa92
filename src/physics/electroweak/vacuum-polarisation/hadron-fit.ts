/** The forms of the fit of Δα_had(s) by Eidelman and Jegerlehner, Z. Phys. C67 (1995) 585. */

export type HadronForm = 'logarithmic' | 'resonant' | 'soft' | 'zero';

/** The fit from sign(s) √|s| = `from` GeV up to the next piece. */
export interface HadronPiece {
  readonly from: number;
  readonly form: HadronForm;
  /** The s₀ of the logarithmic form is this energy squared, with its sign; or else the Z mass squared. */
  readonly centre?: number;
  readonly coefficients: readonly number[];
}

export function evaluateHadronPiece({ form, centre, coefficients: p }: HadronPiece, s: number, MZ: number): number {
  if (form === 'zero') return 0;
  if (form === 'logarithmic') {
    const ratio = (centre ?? MZ) ** 2 / Math.abs(s);
    return p[0] - p[1] * Math.log(ratio) + p[2] * (ratio - 1) + p[3] * (ratio * ratio - 1);
  }
  return p[0] * Math.log(Math.abs(1 - p[3] * s)) + (p[1] * s) / (p[4] - s) + p[2] * (form === 'soft' ? s * s : s);
}
