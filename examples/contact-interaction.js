// A plugin: a contact interaction that the built-in `contact-interaction` lacks. It is between left-handed fermions,
// with the same strength for muons, taus and quarks, and g² = 4π as at LEP.
//   zpole fit lep2-preliminary --plugin examples/contact-interaction.js --model contact --free epsilon

/** @type {import('zpole').Model} */
const contact = {
  name: 'contact',
  description: 'a left-handed contact interaction of electrons with the other charged fermions',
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
    shifts: { contact: ({ name }) => (name === 'e' || name === 'nu' ? {} : { LL: 4 * Math.PI * epsilon }) },
  }),
};

export default (registry) => registry.register(contact);
