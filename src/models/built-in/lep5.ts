import type { Model } from '../model.js';
import { LEP_CHANNELS, lepParameters, lepPhysics } from './lep-set.js';
import { leptonCouplings, NEUTRINO_SPECIES } from './shared.js';

const LEPTON = { R: 'R_l', AFB0: 'AFB0_l' };
const NAMES = { l: LEPTON, e: LEPTON, mu: LEPTON, tau: LEPTON };

export const lep5: Model = {
  name: 'lep5',
  description: "LEP's five parameters, with lepton universality",
  channels: LEP_CHANNELS,
  parameters: lepParameters(['l']),
  derived: [
    'Gamma_had',
    'Gamma_l',
    'Gamma_e',
    'Gamma_mu',
    'Gamma_tau',
    'Gamma_inv',
    NEUTRINO_SPECIES,
    'sin2eff_l',
    ...leptonCouplings('l'),
  ],
  physics: (values, context) => lepPhysics(NAMES, values, context),
};
