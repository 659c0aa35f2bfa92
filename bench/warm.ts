// Work inside a warm process.

import { execFileSync } from 'node:child_process';
import { zftest } from '../src/compat/zftest.js';
import { Objective } from '../src/fit/objective.js';
import type { FitFile } from '../src/fit/problem.js';
import { resolveSettings } from '../src/models/registry.js';
import { loadFit } from '../src/node/load-fit.js';
import { PSEUDO_OBSERVABLES } from '../src/physics/electroweak/pseudo-observables.js';
import { predict } from '../src/prediction/predict.js';
import { Predictor } from '../src/prediction/predictor.js';
import { report, timePerCall, wobble } from './timing.js';

const SM_INPUTS = ['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad'];

/** Each call moves every parameter by up to `reach` times its typical error, and by `offset` times it. */
async function chi2Time(overrides: FitFile, reach: number, offset = 0): Promise<number> {
  const objective = await Objective.create(await loadFit(['fits/opal-lep5.yaml'], overrides));
  const values = objective.start.slice();
  const residuals = new Float64Array(objective.size);
  return timePerCall((call) => {
    objective.parameters.forEach(({ start, scale }, i) => {
      values[i] = start + scale * (offset + reach * wobble(call, i));
    });
    objective.residuals(values, residuals);
    if (!Number.isFinite(residuals.reduce((sum, residual) => sum + residual * residual, 0)))
      throw new Error('χ² is not finite');
  });
}

function pseudoObservableTime(): number {
  const points = [...PSEUDO_OBSERVABLES.keys()].map((observable) => ({ observable }));
  const predictor = new Predictor(resolveSettings({}, SM_INPUTS), points);
  const out = new Float64Array(points.length);
  return timePerCall((call) =>
    predictor.predict(
      predictor.free.map(({ start, scale }, i) => start + scale * wobble(call, i)),
      out,
    ),
  );
}

function newEnergyTime(centre: number): number {
  return timePerCall((call) => {
    const sqrts = centre + 3 * wobble(call);
    predict(['sigma', 'afb'].map((observable) => ({ observable, channel: 'mu', sqrts })));
  });
}

const WORK: readonly (readonly [string, () => number | Promise<number>, string])[] = [
  ['χ² of the 133 OPAL points in lep5, all five parameters changed', () => chi2Time({}, 3), 'target 0.33, then 0.03'],
  ['  the same, 100 MeV from where the fit stands', () => chi2Time({}, 3, 50), ''],
  ['χ² of the same in sm, all five inputs changed', () => chi2Time({ model: 'sm', free: SM_INPUTS }, 1), 'target 5'],
  ['All pseudo-observables at a new Standard Model point', pseudoObservableTime, 'target 0.08'],
  ['σ and A_FB for muons at a new energy near the Z, nothing cached', () => newEnergyTime(91.2), 'target 0.4'],
  ['  the same near 189 GeV, with the check for defects', () => newEnergyTime(189), ''],
  ['The ZFTEST table', () => timePerCall(() => zftest()), 'target 250'],
];

/** Each in a process of its own: what V8 learns from one kind of work can double the time of the next. */
export async function benchWarm(): Promise<void> {
  const chosen = process.env.ZPOLE_BENCH_ITEM;
  if (chosen !== undefined) {
    const [work, time, target] = WORK[Number(chosen)];
    report(work, await time(), 'ms', target);
    return;
  }
  for (const item of WORK.keys()) {
    const env = { ...process.env, ZPOLE_BENCH_ITEM: String(item) };
    execFileSync(process.execPath, [process.argv[1], 'warm'], { env, stdio: 'inherit' });
  }
}
