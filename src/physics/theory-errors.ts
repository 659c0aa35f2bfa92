// The theory errors of `nnlo`: what the orders beyond two loops may add, as estimated in hep-ph/0311148 for MW and in
// arXiv:1906.08815 for the rest.

/** One standard deviation of each, in the unit of its observable. They are independent. */
const SIZES = {
  theory_MW: [0.004, 'GeV', 'MW'],
  theory_sin2eff_l: [4.3e-5, '', "every sin²θ_eff but the b quark's"],
  theory_sin2eff_b: [5.3e-5, '', 'sin²θ_eff of the b quark'],
  theory_GammaZ: [0.0004, 'GeV', 'ΓZ'],
  theory_sigma0_had: [0.006, 'nb', 'σ0_had'],
  theory_R_l: [0.006, '', 'R_l'],
  theory_R_b: [1e-4, '', 'R_b'],
  theory_R_c: [5e-5, '', 'R_c'],
} as const;

export type TheoryErrorName = keyof typeof SIZES;

/** How far each theory error is moved, in standard deviations. Default: 0. */
export type TheoryShifts = { readonly [name in TheoryErrorName]?: number };

/** A theory error as a parameter: a pure number, whose prior is a Gaussian of mean 0 and width 1. */
export interface TheoryError {
  readonly name: TheoryErrorName;
  readonly description: string;
  /** What a value of 1 adds to the observable, in `unit`. */
  readonly size: number;
  readonly unit: string;
}

export const THEORY_ERRORS: readonly TheoryError[] = Object.entries(SIZES).map(([name, [size, unit, of]]) => ({
  name: name as TheoryErrorName,
  description: `theory error of ${of}, in units of ${size}${unit && ` ${unit}`}`,
  size,
  unit,
}));

/** What a theory error adds to its observable, at this many standard deviations. */
export function theoryShift(name: TheoryErrorName, deviations = 0): number {
  return SIZES[name][0] * deviations;
}
