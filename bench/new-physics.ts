// A χ² of each new-physics model, beside one of `couplings` on the same rows.
import { execFileSync } from 'node:child_process';
import { Objective } from '../src/fit/objective.js';
import type { FitFile } from '../src/fit/problem.js';
import { UNIVERSAL } from '../src/models/new-physics/warsaw.js';
import { loadFit } from '../src/node/load-fit.js';
import { wobble } from './timing.js';

const OPAL = ['opal-sigma-hadrons', 'opal-sigma-mu', 'opal-sigma-tau', 'opal-afb-mu', 'opal-afb-tau'];
const COEFFICIENTS = Object.keys(UNIVERSAL);

/** The first is the yardstick. */
const MODELS: readonly (readonly [label: string, FitFile])[] = [
  ['couplings', { model: 'couplings', free: ['GammaZ', 'gV_e', 'gA_e', 'gV_mu', 'gA_mu'] }],
  ['oblique', { model: 'oblique', free: ['S', 'T', 'U', 'W', 'Y'] }],
  ['smeft, 20 coefficients', { model: 'smeft', options: { flavour: 'universal' }, free: COEFFICIENTS }],
  ['  with linear=false', { model: 'smeft', options: { flavour: 'universal', linear: false }, free: COEFFICIENTS }],
  [
    'contact-interaction',
    { model: 'contact-interaction', options: { type: 'VV', fermions: 'quarks' }, free: ['epsilon'] },
  ],
  ['z-prime', { model: 'z-prime', set: { inv_mass2: 1 }, free: ['theta', 'inv_mass2'] }],
];

/** The rows, and what else is free. With mt, every χ² is at a new Standard Model point. */
const CASES: readonly (readonly [label: string, data: string[], inputs: string[]])[] = [
  ['OPAL', OPAL, []],
  ['LEP2', ['lep2-preliminary'], []],
  ['OPAL, mt free', OPAL, ['mt']],
  ['Global, mt free', ['ewpd4lhc-2024'], ['mt']],
];

/** Milliseconds of CPU time for a χ² at which every parameter has changed: the least of ten batches. */
async function chi2Time(
  { free = [], ...settings }: FitFile,
  [, data, inputs]: (typeof CASES)[number],
): Promise<number> {
  const problem = await loadFit(data, { theory: 'modern', ...settings, free: [...free, ...inputs] });
  const objective = await Objective.create(problem);
  const values = objective.start.slice();
  const residuals = new Float64Array(objective.size);
  const cpuTime = (): number => process.cpuUsage().user / 1000;
  let call = 0;
  const batch = (): number => {
    const [first, start] = [call, cpuTime()];
    do {
      for (const end = call + 10; call < end; call++) {
        objective.parameters.forEach(({ start, scale }, i) => {
          values[i] = start + 0.3 * scale * wobble(call, i);
        });
        objective.residuals(values, residuals);
      }
    } while (cpuTime() - start < 200);
    return (cpuTime() - start) / (call - first);
  };
  const times = Array.from({ length: 10 }, batch);
  if (!residuals.every(Number.isFinite)) throw new Error('χ² is not finite');
  return Math.min(...times);
}

/** Each in a process of its own, as a fit would be. */
export async function benchNewPhysics(): Promise<void> {
  const chosen = process.env.ZPOLE_BENCH_ITEM?.split(' ').map(Number);
  if (chosen) return console.log(await chi2Time(MODELS[chosen[0]][1], CASES[chosen[1]]));
  console.log('One χ², and its ratio to that of couplings');
  console.log(`${''.padEnd(24)}${CASES.map(([label]) => label.padEnd(19)).join('')}`.trimEnd());
  const yardsticks: number[] = [];
  for (const [i, [label]] of MODELS.entries()) {
    const cells = CASES.map((_, k) => {
      const env = { ...process.env, ZPOLE_BENCH_ITEM: `${i} ${k}` };
      const time = Number(execFileSync(process.execPath, [process.argv[1], 'new-physics'], { env, encoding: 'utf8' }));
      yardsticks[k] ??= time;
      return `${time.toPrecision(2)} ms`.padEnd(11) + `${(time / yardsticks[k]).toFixed(2)}×`.padEnd(8);
    });
    console.log(`${label.padEnd(24)}${cells.join('')}`.trimEnd());
  }
}
