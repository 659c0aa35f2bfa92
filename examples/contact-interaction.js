// A plugin: a contact interaction (g²/Λ²) between left-handed charged leptons, with g² = 4π as at LEP. It shows how
// a model is written; the built-in `contact-interaction` has this and the other chiralities.
//   zpole fit lep2-preliminary --plugin examples/contact-interaction.js --model contact --free epsilon

/** @type {import('zpole').Model} */
const contact = {
  name: 'contact',
  description: 'the Standard Model and a left-handed contact interaction among charged leptons',
  parameters: [
    {
      name: 'epsilon',
      unit: 'TeV⁻²',
      description: '±1/Λ²',
      default: 0,
      limits: [-1, 1],
      scale: 0.003,
      inverseSquareOf: { name: 'Lambda', unit: 'TeV', rule: 'integral' },
    },
  ],
  physics: ({ epsilon }) => ({
    shifts: { contact: (fermion) => (fermion.class === 'lepton' ? { LL: 4 * Math.PI * epsilon } : {}) },
  }),
};

export default (registry) => registry.register(contact);
