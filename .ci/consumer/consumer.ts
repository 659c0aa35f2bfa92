// A stranger's program. It must compile against the installed package with every type known, and then run.
import { createRegistry, type FitResult, fit, type Model, predict } from 'zpole';
import { Zfitter } from 'zpole/compat';
import { type Campaign, loadFit, runCampaign } from 'zpole/node';

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`the installed package fails: ${what}`);
}

const base = { model: 'widths', data: ['opal-sigma-hadrons'], free: ['MZ', 'GammaZ', 'Gamma_e'] };
const problem = await loadFit([], base);
const result: FitResult = await fit(problem);
check(result.valid && Math.abs(result.parameters.MZ.value - 91.187) < 0.003, 'the fit');

const campaign: Campaign = { base, jobs: [{ flags: { ISPP: 0 } }] };
const { table } = await runCampaign(campaign, { out: 'scripted', workers: 1 });
check(table.jobs[1].status === 'done' && table.jobs[0].chi2 === result.chi2, 'the campaign');

const plain: Model = { name: 'plain', description: 'changes nothing', parameters: [], physics: () => ({}) };
const registry = createRegistry();
registry.register(plain);
const [{ value }] = predict([{ observable: 'sigma', channel: 'mu', sqrts: 91.2 }], {
  model: 'plain',
  registry,
}).predictions;
const zfitter = new Zfitter();
const fortran = zfitter.zuthsm(2, 91.2, 91.1867, 173.8, 100, 0.02804, 0.119);
check(Math.abs(fortran.xs / value - 1) < 0.01, 'the Fortran-named calls');

// Each line would compile, and so fail the check, if a type had decayed to `any`.
export function misuses(): unknown[] {
  return [
    // @ts-expect-error
    predict([{ observable: 'sigma', channel: 'top' }]),
    // @ts-expect-error
    problem.data[0].measurements[0].value satisfies string,
    // @ts-expect-error
    table.jobs[0].parameters.MZ.shift satisfies string,
    // @ts-expect-error
    fortran.xs satisfies string,
  ];
}
