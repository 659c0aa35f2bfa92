import type { Model } from '../model.js';

/** The paper's ZUTHSM, ZUATSM, ZUTPSM and ZULRSM. It changes nothing, and has only the inputs that every model has. */
export const sm: Model = {
  name: 'sm',
  description: 'the Standard Model',
  parameters: [],
  derived: ['MW', 'GammaZ', 'sin2eff_l', 'sigma0_had', 'R_l'],
  physics: () => ({}),
};
