// A model of your own: fit the contact interaction of contact-interaction.js to the LEP2 points, and bound its scale.
// Those points are preliminary, so this is an example and not a result.
import { bounds, createRegistry } from 'zpole';
import { loadDataset } from 'zpole/node';
import addContact from './contact-interaction.js';

const registry = createRegistry();
addContact(registry);

const { fit, limits } = await bounds({
  registry,
  model: 'contact',
  theory: 'modern',
  data: [await loadDataset('lep2-preliminary')],
  free: ['epsilon'],
});

const { value, error } = fit.parameters.epsilon;
console.log(`epsilon = ${value.toFixed(4)} ± ${error.toFixed(4)} /TeV², χ²/ndf = ${fit.chi2.toFixed(1)}/${fit.ndf}`);
for (const limit of limits) console.log(`Λ > ${limit.value.toFixed(1)} TeV, from ${limit.description}`);
