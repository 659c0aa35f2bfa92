import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readWcxf } from '../../../src/data/wcxf.js';
import { bounds } from '../../../src/fit/analyses/bounds.js';
import { asimovProblem, forecast } from '../../../src/fit/analyses/forecast/forecast.js';
import { indirect } from '../../../src/fit/analyses/indirect.js';
import { scan } from '../../../src/fit/analyses/scan.js';
import { toys } from '../../../src/fit/analyses/toys.js';
import { loadFit } from '../../../src/node/load-fit.js';
import { renderFiles } from '../../../src/report/files.js';
import { formatResult } from '../../../src/report/formats/text.js';
import { parseSaved, saveResult } from '../../../src/report/saved/save.js';
import { closed } from './closed-forms.js';

/** The numbers of the row of a reference table that starts with `key`. */
function reference(table: string, key: string): number[] {
  const lines = readFileSync(`reference/new-physics/${table}.csv`, 'utf8').split('\n');
  return lines
    .find((line) => line.startsWith(`${key},`))
    .slice(key.length + 1)
    .split(',')
    .map(Number);
}

const INPUTS = ['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad'];

test.each([
  ['VV', 'mu+tau', 0],
  ['LR', 'mu', 1],
])('the limits on Λ± of %s with %s', async (type, fermions, farSolutions) => {
  const settings = { model: 'contact-interaction', theory: 'modern', options: { type, fermions } };
  const { limits, warnings } = await bounds(await loadFit(['lep2-preliminary'], settings));
  const expected = reference('contact-limits', `${type},${fermions}`).slice(3, 5);
  for (const [k, { value }] of limits.entries()) expect(Math.abs(value / expected[k] - 1)).toBeLessThan(0.02);
  expect(limits.map(({ name }) => name)).toEqual(['Lambda_minus', 'Lambda_plus']);
  expect(warnings.filter((warning) => /Lambda_minus = 2.\d TeV fits too/.test(warning))).toHaveLength(farSolutions);
});

test('the limits on the mass and the mixing angle of a Z′', async () => {
  const [mass, ...angles] = reference('zprime-limits', 'chi');
  const atLep2 = await loadFit(['lep2-preliminary'], { model: 'z-prime', theory: 'modern' });
  expect((await bounds(atLep2, { params: ['inv_mass2'] })).limits[0].value).toBeCloseTo(mass / 1000, 2);
  const atTheZ = await loadFit(['gfitter-2018'], {
    model: 'z-prime',
    theory: 'nnlo',
    free: INPUTS,
    set: { inv_mass2: 1 },
  });
  const [{ intervals }] = (await bounds(atTheZ, { params: ['theta'], levels: [95] })).bounds;
  expect(intervals[0].interval).toEqual(angles.slice(0, 2).map((angle) => expect.closeTo(angle, 4)));
});

test('bounds on Wilson coefficients are written as a WCxf file that reads back', async () => {
  const options = { flavour: 'universal' };
  const problem = await loadFit(['ewpd4lhc-2024'], { model: 'smeft', options, theory: 'nnlo', free: INPUTS });
  const result = await bounds(problem, { params: ['phiD', 'phiWB'], mode: 'both' });
  const [value, error] = reference('smeft-fits', 'one at a time,phiD').slice(4);
  const [lower, upper] = result.bounds[2].intervals[1].interval;
  expect([lower, upper].map((end) => (end - value) / error)).toEqual([-1.96, 1.96].map((z) => expect.closeTo(z, 1)));
  const files = await renderFiles(saveResult(result, problem));
  const { set } = await readWcxf(files['wcxf.json'], options);
  expect([set.phiD, set.phiWB]).toEqual(result.bounds.slice(0, 2).map(({ value }) => expect.closeTo(value, 12)));
});

test('under nnlo the band of MW is its theory error, and toys scatter as the errors with it say', async () => {
  const rows = closed([], [['MW', 80.36, 0.002]]).data;
  const problem = { data: rows, theory: 'nnlo', free: ['mt'] };
  const { band, best, fit } = await scan(problem, { param: 'mt', at: [172], band: true });
  // 4 MeV of theory beside 2 MeV of measurement.
  const error = fit.parameters.mt.error;
  expect(band.best.map((end) => (end - best.value) / error)).toEqual(
    [-1, 1].map((side) => expect.closeTo((side * 4) / Math.sqrt(20), 2)),
  );
  const { parameters } = await toys(problem, { count: 40 });
  expect(Object.keys(parameters)).toEqual(['mt']);
  expect(Math.abs(parameters.mt.pullWidth - 1)).toBeLessThan(0.25);
});

test('each new kind of result opens again, and is worded as before', async () => {
  const problem = closed(
    ['eps'],
    [
      ['eps', 0, 0.01],
      ['eps', 0.01, 0.01],
    ],
  );
  const scenario = { sqrts: [89, 91, 93], luminosity: ['1/pb'] };
  for (const [result, of, file, words] of [
    [await indirect(problem), problem, 'indirect.csv', 'true pull'],
    [await bounds(problem), problem, 'limits.csv', 'X_plus'],
    [await forecast(scenario), await asimovProblem(scenario), 'asimov.csv', 'errors only'],
  ] as const) {
    const files = await renderFiles(saveResult(result, of));
    expect(files).toHaveProperty([file]);
    expect(formatResult(result)).toContain(words);
    expect(formatResult((await parseSaved(files['result.json'])) as never)).toBe(formatResult(result));
  }
});
