// A χ² of each new-physics model, beside one of `couplings` on the same rows: OPAL's line shape and LEP2.
import { execFileSync } from 'node:child_process';
import { Objective } from '../src/fit/objective.js';
import type { FitFile } from '../src/fit/problem.js';
import { UNIVERSAL } from '../src/models/new-physics/warsaw.js';
import { loadFit } from '../src/node/load-fit.js';
import { wobble } from './timing.js';

const DATA = [
  'opal-sigma-hadrons',
  'opal-sigma-mu',
  'opal-sigma-tau',
  'opal-afb-mu',
  'opal-afb-tau',
  'lep2-preliminary',
];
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

/** What else is free. With mt, every χ² is at a new Standard Model point. */
const INPUTS: readonly (readonly string[])[] = [[], ['mt']];

/** Milliseconds of CPU time for a χ² at which every parameter has changed: the least of five batches. */
async function chi2Time({ free = [], ...settings }: FitFile, inputs: readonly string[]): Promise<number> {
  const problem = await loadFit(DATA, { theory: 'modern', ...settings, free: [...free, ...inputs] });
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
    } while (cpuTime() - start < 300);
    return (cpuTime() - start) / (call - first);
  };
  const times = Array.from({ length: 5 }, batch);
  if (!residuals.every(Number.isFinite)) throw new Error('χ² is not finite');
  return Math.min(...times);
}

/** Each in a process of its own, as a fit would be. */
export async function benchNewPhysics(): Promise<void> {
  const chosen = process.env.ZPOLE_BENCH_ITEM?.split(' ').map(Number);
  if (chosen) return console.log(await chi2Time(MODELS[chosen[0]][1], INPUTS[chosen[1]]));
  console.log(`${'One χ², and its ratio to couplings'.padEnd(38)}${'Standard Model fixed'.padEnd(24)}mt free`);
  const yardsticks: number[] = [];
  for (const [i, [label]] of MODELS.entries()) {
    const cells = INPUTS.map((_, k) => {
      const env = { ...process.env, ZPOLE_BENCH_ITEM: `${i} ${k}` };
      const time = Number(execFileSync(process.execPath, [process.argv[1], 'new-physics'], { env, encoding: 'utf8' }));
      yardsticks[k] ??= time;
      return `${time.toPrecision(2)} ms`.padEnd(11) + `${(time / yardsticks[k]).toFixed(1)}×`.padEnd(13);
    });
    console.log(`${label.padEnd(38)}${cells.join('')}`.trimEnd());
  }
}
