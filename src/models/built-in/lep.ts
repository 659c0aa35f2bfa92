// LEP's sets of five and of nine parameters.
import { LEPTON_NAMES } from '../../physics/fermions.js';
import type { Model } from '../model.js';
import { LEP_CHANNELS, lepParameters, lepPhysics } from './lep-set.js';
import { leptonCouplings, NEUTRINO_SPECIES } from './shared.js';

const LEPTON = { R: 'R_l', AFB0: 'AFB0_l' };
const UNIVERSAL = { l: LEPTON, e: LEPTON, mu: LEPTON, tau: LEPTON };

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
  physics: (values, context) => lepPhysics(UNIVERSAL, values, context),
};

const ELECTRON = { R: 'R_e', AFB0: 'AFB0_e' };
const BY_FLAVOUR = {
  l: ELECTRON,
  e: ELECTRON,
  mu: { R: 'R_mu', AFB0: 'AFB0_mu' },
  tau: { R: 'R_tau', AFB0: 'AFB0_tau' },
};

export const lep9: Model = {
  name: 'lep9',
  description: "LEP's nine parameters, without lepton universality",
  channels: LEP_CHANNELS,
  parameters: lepParameters(LEPTON_NAMES),
  derived: [
    'Gamma_had',
    ...LEPTON_NAMES.map((lepton) => `Gamma_${lepton}`),
    'Gamma_inv',
    NEUTRINO_SPECIES,
    ...LEPTON_NAMES.map((lepton) => `sin2eff_${lepton}`),
    ...LEPTON_NAMES.flatMap(leptonCouplings),
  ],
  physics: (values, context) => lepPhysics(BY_FLAVOUR, values, context),
};
