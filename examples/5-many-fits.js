// Many fits from a script: how MZ and ΓZ move with the treatment of initial-state pairs.
// For long lists, `zpole campaign` adds workers, saved results and resuming.
import { fit } from 'zpole';
import { loadFit } from 'zpole/node';

const problem = await loadFit(['opal-sigma-hadrons'], { model: 'widths', free: ['MZ', 'GammaZ', 'Gamma_e'] });
const base = await fit(problem);

for (const ISPP of [0, 1, 3, 4]) {
  const { parameters } = await fit({ ...problem, flags: { ISPP } });
  const shift = (name) => (1000 * (parameters[name].value - base.parameters[name].value)).toFixed(2);
  console.log(`ISPP=${ISPP}: MZ moves by ${shift('MZ')} MeV, ΓZ by ${shift('GammaZ')} MeV`);
}
