// What precision data said about the Higgs mass in 2012, in the theory of 1999 and in today's.
import { scan } from 'zpole';
import { loadFit } from 'zpole/node';

const data = ['lep-lineshape', 'lep-sld-heavy-flavour', 'lep-tau-and-charge-asymmetry', 'world-2012'];

for (const theory of ['zfitter-6.21', 'modern']) {
  const problem = await loadFit(data, { model: 'sm', theory, free: ['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad'] });
  const { best, interval68, upperLimit95 } = await scan(problem, {
    param: 'MH',
    from: 20,
    to: 1000,
    points: 20,
    log: true,
  });
  const [mass, low, high, limit] = [best.value, ...interval68, upperLimit95].map(Math.round);
  console.log(`${theory}: MH = ${mass} GeV, 68%: ${low} to ${high}, below ${limit} at 95%`);
}
