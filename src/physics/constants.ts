/** The fine-structure constant at zero momentum, as in ZFITTER 6.21 (hep-ph/9908433). */
export const ALPHA: number = 1 / 137.0359895;
export const ALPHA_OVER_PI: number = ALPHA / Math.PI;

/** (ħc)²: a cross section in GeV⁻² times this is in nb. */
export const GEV2_TO_NB = 0.38937966e6;

export const ELECTRON_MASS = 0.51099907e-3;
export const MUON_MASS = 0.105658389;
export const TAU_MASS = 1.77705;
