// A first prediction: muon pairs across the Z, in the Standard Model. Run: node examples/1-predict.js
import { predict } from 'zpole';

for (const sqrts of [88.2, 89.4, 91.2, 93, 94.2]) {
  const [sigma, afb] = predict([
    { observable: 'sigma', channel: 'mu', sqrts },
    { observable: 'afb', channel: 'mu', sqrts },
  ]).predictions;
  console.log(`${sqrts.toFixed(1)} GeV   σ = ${sigma.value.toFixed(4)} nb   A_FB = ${afb.value.toFixed(4)}`);
}
