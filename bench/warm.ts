// Work inside a warm process.

import { execFileSync } from 'node:child_process';
import { zftest } from '../src/compat/zftest.js';
import { fit } from '../src/fit/analyses/fit.js';
import { Objective } from '../src/fit/objective.js';
import type { FitFile } from '../src/fit/problem.js';
import { resolveSettings } from '../src/models/registry.js';
import { loadFit } from '../src/node/load-fit.js';
import { PSEUDO_OBSERVABLES } from '../src/physics/electroweak/pseudo-observables.js';
import { shiftedInEnergy } from '../src/points/point.js';
import { predict } from '../src/prediction/predict.js';
import { Predictor } from '../src/prediction/predictor.js';
import { median, report, timePerCall, wobble } from './timing.js';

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

/** A whole fit, each time at slightly different energies: the median of the second seven. */
async function fitTime(overrides: FitFile): Promise<number> {
  const problem = await loadFit(['fits/opal-lep5.yaml'], overrides);
  const times: number[] = [];
  for (let round = 0; round < 14; round++) {
    const data = problem.data.map((dataset) => ({
      ...dataset,
      measurements: dataset.measurements.map((row) => ({ ...row, point: shiftedInEnergy(row.point, round * 1e-4) })),
    }));
    const start = performance.now();
    await fit({ ...problem, data });
    times.push(performance.now() - start);
  }
  return median(times.slice(7));
}

function zftestTime(): number {
  // Some of the table's Bhabha energies are outside the tested range, which each call would say again.
  console.warn = () => {};
  return timePerCall(() => zftest());
}

const WORK: readonly (readonly [string, () => number | Promise<number>])[] = [
  ['The whole OPAL fit, at new energies', () => fitTime({})],
  ['The same in `sm`, with MZ, mt and αs free', () => fitTime({ model: 'sm', free: ['MZ', 'mt', 'alphaS'] })],
  ['One χ² of the OPAL fit, all five parameters changed', () => chi2Time({}, 3)],
  ['The same, 100 MeV in MZ from the last minimum', () => chi2Time({}, 3, 50)],
  ['The same in `sm`, all five inputs changed', () => chi2Time({ model: 'sm', free: SM_INPUTS }, 1)],
  ['All pseudo-observables at a new Standard Model point', pseudoObservableTime],
  ['σ and A_FB for muons at one energy near the Z, by `predict`', () => newEnergyTime(91.2)],
  ['The same near 189 GeV, where `predict` also looks for defects', () => newEnergyTime(189)],
  ['The ZFTEST table', zftestTime],
];

/** Each in a process of its own: what V8 learns from one kind of work can double the time of the next. */
export async function benchWarm(): Promise<void> {
  const chosen = process.env.ZPOLE_BENCH_ITEM;
  if (chosen !== undefined) {
    const [work, time] = WORK[Number(chosen)];
    report(work, await time(), 'ms');
    return;
  }
  for (const item of WORK.keys()) {
    const env = { ...process.env, ZPOLE_BENCH_ITEM: String(item) };
    execFileSync(process.execPath, [process.argv[1], 'warm'], { env, stdio: 'inherit' });
  }
}
