// Contact interactions in LEP's convention (hep-ex/0612034): K_ij = 4π η_ij ε, with ε = ±1/Λ². The ε² term is kept.
import { QUARK_NAMES } from '../../physics/fermions.js';
import { defineModel } from '../model.js';

/** η_LL, η_RR, η_LR and η_RL. */
const TYPES: Readonly<Record<string, readonly number[]>> = {
  LL: [1, 0, 0, 0],
  RR: [0, 1, 0, 0],
  VV: [1, 1, 1, 1],
  AA: [1, 1, -1, -1],
  LR: [0, 0, 1, 0],
  RL: [0, 0, 0, 1],
  V0: [1, 1, 0, 0],
  A0: [0, 0, 1, 1],
};

const FINAL_STATES: Readonly<Record<string, readonly string[]>> = {
  'mu+tau': ['mu', 'tau'],
  ...Object.fromEntries(['mu', 'tau', ...QUARK_NAMES].map((name) => [name, [name]])),
  quarks: QUARK_NAMES,
};

export const contactInteraction = defineModel({
  name: 'contact-interaction',
  description: "a contact interaction of electrons with other fermions, in LEP's convention",
  options: {
    type: { description: 'the chiralities that interact', default: 'LL', values: Object.keys(TYPES) },
    fermions: { description: 'the final states that feel it', default: 'mu+tau', values: Object.keys(FINAL_STATES) },
  },
  parameters: [
    {
      name: 'epsilon',
      unit: 'TeV⁻²',
      description: '±1/Λ², for g² = 4π',
      default: 0,
      limits: [-100, 100],
      scale: 0.003,
      inverseSquareOf: { name: 'Lambda', unit: 'TeV', rule: 'integral' },
    },
  ],
  physics({ epsilon }, { options }) {
    const [LL, RR, LR, RL] = TYPES[options.type as string].map((eta) => 4 * Math.PI * eta * epsilon);
    const finalStates = FINAL_STATES[options.fermions as string];
    return { shifts: { contact: ({ name }) => (finalStates.includes(name) ? { LL, RR, LR, RL } : {}) } };
  },
});
