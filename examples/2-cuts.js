// State what the detector accepts, and zpole picks the QED calculation that goes with it.
import { predict } from 'zpole';

const selections = {
  "s'/s above 0.01": {},
  "s'/s above 0.8": { sprimeMin: 0.8 },
  'inside |cosθ| < 0.7': { cosMin: -0.7, cosMax: 0.7 },
  'acollinearity below 10°, both above 6 GeV': { acolMax: 10, eMin: 6 },
  'left-handed electrons': { polarization: -1 },
};

for (const [name, cuts] of Object.entries(selections)) {
  const { predictions } = predict([{ observable: 'sigma', channel: 'tau', sqrts: 91.2, ...cuts }]);
  console.log(`${predictions[0].value.toFixed(4)} nb   ${name}`);
}
