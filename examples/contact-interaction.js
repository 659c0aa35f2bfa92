// A plugin: a model with a contact interaction (g²/Λ²) between left-handed leptons, with g² = 4π as at LEP.
//   zpole fit lep2-preliminary --plugin examples/contact-interaction.js --model contact --free epsilon
const ALPHA = 1 / 137.036;
const TEV2 = 1e6;

/** @type {import('zpole').Model} */
const contact = {
  name: 'contact',
  description: 'the Standard Model and a left-handed contact interaction among charged leptons',
  parameters: [{ name: 'epsilon', unit: '1/TeV²', description: '±1/Λ²', default: 0, limits: [-1, 1], scale: 0.003 }],
  physics: ({ epsilon }) => ({
    // In units in which photon exchange is Q_e Q_f.
    amplitudes: (fermion, s) => (fermion.class === 'lepton' ? { LL: (epsilon * s) / (ALPHA * TEV2) } : {}),
  }),
};

export default (registry) => registry.register(contact);
