// A model of your own: fit the contact interaction of contact-interaction.js to the LEP2 points, and bound its scale.
// Those points are preliminary, so this is an example and not a result.
import { createRegistry, scan } from 'zpole';
import { loadDataset } from 'zpole/node';
import addContact from './contact-interaction.js';

const registry = createRegistry();
addContact(registry);

const problem = {
  registry,
  model: 'contact',
  theory: 'modern',
  data: [await loadDataset('lep2-preliminary')],
  free: ['epsilon'],
};
const { fit, upperLimit95 } = await scan(problem, { param: 'epsilon', from: -0.01, to: 0.01, points: 5 });

const { value, error } = fit.parameters.epsilon;
console.log(`epsilon = ${value.toFixed(4)} ± ${error.toFixed(4)} /TeV², χ²/ndf = ${fit.chi2.toFixed(1)}/${fit.ndf}`);
console.log(`For constructive interference, Λ > ${(upperLimit95 ** -0.5).toFixed(1)} TeV at 95%`);
