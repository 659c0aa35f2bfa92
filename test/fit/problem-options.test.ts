// Choosing rows, models and parameters; free sources, errors of the spread, and theory errors.
import { describe, expect, test } from 'vitest';
import { createObjective } from '../../src/fit/analyses/chi2.js';
import { fit } from '../../src/fit/analyses/fit.js';
import { scan } from '../../src/fit/analyses/scan.js';
import { toys } from '../../src/fit/analyses/toys.js';
import { collectSources } from '../../src/fit/covariance/sources.js';
import { assembleFit } from '../../src/fit/problem/assemble.js';
import { settle } from '../../src/fit/problem/settle.js';
import { normalStream } from '../../src/math/random.js';
import { createRegistry } from '../../src/models/registry.js';
import { loadFit } from '../../src/node/load-fit.js';
import { predict } from '../../src/prediction/predict.js';
import { saveResult } from '../../src/report/saved/save.js';
import { refusal } from '../data/helpers.js';

/** A problem from files in memory. Those that end in .csv are its data, and the others its covariances. */
function problemOf(files, keys = {}) {
  const [data, covariance] = [true, false].map((is) =>
    Object.keys(files).filter((name) => name.endsWith('.csv') === is),
  );
  const open = async (name) => ({ name, bytes: new TextEncoder().encode(files[name]) });
  return assembleFit({ data, covariance, model: 'lep5', free: ['MZ'], ...keys }, open);
}
const run = async (files, keys) => fit(await problemOf(files, keys));
const masses = (...rows) => ['# observable: MZ', ...rows].join('\n');

describe('rows that are left out', () => {
  const files = {
    'lab/x.csv': masses('id,value,error,corr:a,corr:y:a', 'a,91.1,0.1,,', 'b,91.2,0.1,0.5,', 'c,91.6,0.1,0.3,0.2'),
    'y.csv': masses('id,value,error', 'a,91.3,0.1'),
  };

  test.each([
    [['x:a'], 'b c a'],
    [['lab/x.csv:a', 'y.csv:*'], 'b c'],
    [['a'], 'b c'],
    [['*:c'], 'a b a'],
    [['x:line 4'], 'a c a'],
    [['x:#3'], 'a b a'],
  ])('exclude %j', async (exclude, kept) => {
    const { rows, leftOut } = await run(files, { exclude });
    expect(rows.map(({ id }) => id).join(' ')).toBe(kept);
    expect(leftOut).toHaveLength(4 - rows.length);
  });

  test('take their correlations with them, and are predicted', async () => {
    const matrix = { 'm.cov': 'x:a,b,c\n0.02\n0.001,0.02\n0.002,0.003,0.02' };
    const { chi2, parameters, leftOut, warnings } = await run({ ...files, ...matrix }, { exclude: ['c', 'y:a'] });
    expect(chi2).toBeCloseTo(0.1 ** 2 / (2 * (0.03 - 0.005 - 0.001)), 9);
    expect(parameters.MZ.value).toBeCloseTo(91.15, 7);
    expect(leftOut[0]).toMatchObject({ id: 'c', reason: 'excluded', value: 91.6, prediction: parameters.MZ.value });
    expect(warnings.join()).not.toMatch(/corr:/);
  });

  test.each([
    [{ exclude: ['z*'] }, /^exclude: .*"z\*"/],
    [{ exclude: ['y'] }, /is a dataset.*"y:\*"/],
    [{ exclude: ['*'] }, /every row is left out/],
    [{ sqrtsRange: [94, 88] }, /low end first/],
    [{ rejectOutliers: 0 }, /above zero/],
    [{ free: ['none', 'MZ'] }, /cannot stand beside/],
    [{ freeSources: ['lumi'] }, /unknown systematic source "lumi"/],
  ])('%j is refused', async (keys, message) => {
    expect(await refusal(run(files, keys))).toMatch(message);
  });

  test('the range of energies acts before that of the theory, whose remedy works', async () => {
    const scanned = { 'd.csv': '# channel: mu\nsqrts,sigma,error\n10,0.9,0.1\n91,1.4,0.1\n93,0.7,0.1' };
    expect(await refusal(run(scanned, {}))).toMatch(/line 3: sqrts = 10 .* --sqrts-range 13,350/);
    const { leftOut } = await run(scanned, { sqrtsRange: [13, 91] });
    expect(leftOut.map(({ reason, prediction }) => [reason, prediction && +prediction.toFixed(1)])).toEqual([
      ['out of range', null],
      ['out of range', 0.7],
    ]);
  });
});

describe('outliers', () => {
  const energies = [88.3, 88.9, 89.5, 90.2, 90.8, 91.2, 91.5, 92, 92.5, 93, 93.7, 94.2];
  const points = energies.map((sqrts) => ({ observable: 'sigma', channel: 'hadrons', sqrts }));
  const { predictions } = predict(points, { model: 'breit-wigner', set: { MZ: 91.5, GammaZ: 2.8 } });
  const keys = { model: 'breit-wigner', free: ['MZ', 'GammaZ', 'Gamma_e'] };

  test.each([0, 4, 5, 11])('a row %i that is far off goes alone, also among correlated rows', async (bad) => {
    const normal = normalStream(7, bad);
    const slip = (value) => [`${value + 100},0.1`, `${value * 1000},0.1`, `${value + 2},0.0001`][bad % 3];
    const rows = predictions.map(
      ({ value }, i) => `${energies[i]},${i === bad ? slip(value) : `${value + 0.1 * normal()},0.1`}`,
    );
    const files = { 'd.csv': ['# channel: hadrons', '# sys:lumi: 1%', 'sqrts,sigma,error', ...rows].join('\n') };
    const robust = await run(files, { ...keys, rejectOutliers: 4 });
    expect(robust.leftOut.map(({ line, reason }) => [line, reason])).toEqual([[bad + 4, 'outlier']]);
    expect(robust.chi2).toBeCloseTo((await run(files, { ...keys, exclude: [`line ${bad + 4}`] })).chi2, 6);
  });

  test('are not most of the data', async () => {
    const files = { 'd.csv': masses('value,error', ...[90, 90.5, 91, 91.5, 92].map((value) => `${value},0.001`)) };
    expect(await refusal(run(files, { rejectOutliers: 4 }))).toMatch(/too many for outliers/);
  });
});

describe('a correlation that is given twice', () => {
  const data = { 'd.csv': masses('id,value,error,corr:a', 'a,91.18,0.01,1', 'b,91.20,0.01,0.4') };
  const correlation = (rho) => `# kind: correlation\na,b\n1\n${rho},1`;

  test.each([
    [{ one: correlation(0.4) }],
    [{ one: correlation(0.4), two: '# kind: total\nb,a\n1e-4\n4e-5,1e-4' }],
    [{ one: '# kind: common\n*\n2e-5' }],
  ])('counts once: %j', async (matrices) => {
    expect((await run({ ...data, ...matrices })).chi2).toBeCloseTo(4 / (2 - 0.8), 7);
  });

  test.each([0.3, 0])('is refused if it differs: %f', async (rho) => {
    expect(await refusal(run({ ...data, one: correlation(rho) }))).toMatch(
      /^one: .* here, but 0.4 in the corr: column/,
    );
  });

  test('a common error correlates experiments without adding to their errors', async () => {
    const [x, y] = ['91.18', '91.20'].map((value) => `observable,value,error\nMZ,${value},0.01`);
    const { chi2 } = await run({ 'x.csv': x, 'y.csv': y, c: '# kind: common\n# entries: signed roots\nMZ\n0.006' });
    expect(chi2).toBeCloseTo(4 / (2 - 2 * 0.36), 7);
  });
});

describe('a free source', () => {
  const files = { 'd.csv': masses('value,error,sys:norm', '91,0.01,', '109.2,0.01,1%', '109.2,0.01,1%') };

  test('is the ratio of the rows, with its exact error, and costs a degree of freedom', async () => {
    const { sources, ndf, chi2, parameters } = await run(files, { freeSources: ['norm'] });
    expect([ndf, Object.keys(parameters), sources.norm.kind]).toEqual([1, ['MZ'], 'free']);
    expect(chi2).toBeCloseTo(0, 8);
    expect(sources.norm.shift).toBeCloseTo(0.2, 8);
    expect(sources.norm.shiftError).toBeCloseTo((0.01 * Math.sqrt(0.5 + 1.2 ** 2)) / 91, 8);
  });

  test('is profiled in scans, toys and the χ² function', async () => {
    const problem = await problemOf(files, { freeSources: ['norm'] });
    expect((await scan(problem, { param: 'MZ', at: [91.02] })).points[0].deltaChi2).toBeCloseTo(4, 4);
    const { MZ } = (await toys(problem, { count: 200 })).parameters;
    expect(Math.abs(MZ.pullMean) + Math.abs(MZ.pullWidth - 1)).toBeLessThan(0.3);
    expect((await createObjective(problem)).chi2([91.02])).toBeCloseTo(4, 4);
  });
});

test('an error of the spread is the change of the prediction that it makes', async () => {
  const point = { observable: 'sigma', channel: 'hadrons', sqrts: 91.2 };
  const [low, high] = predict(
    [0.19, 0.21].map((spread) => ({ ...point, spread })),
    { model: 'lep5' },
  ).predictions;
  const change = Math.abs(high.value - low.value) / 2;
  const errorWith = async (more) => {
    const measurements = [{ point: { ...point, spread: 0.2 }, value: low.value, error: 0.01, ...more }];
    const { rows, chi2 } = await fit({ data: [{ name: 'd', measurements }], model: 'lep5', free: [] });
    return Math.abs(rows[0].value - rows[0].prediction) / Math.sqrt(chi2);
  };
  for (const more of [{ spreadError: 0.01 }, { spreadSystematics: { bunch: 0.01 } }]) {
    expect((await errorWith(more)) / Math.hypot(0.01, change)).toBeCloseTo(1, 2);
  }
});

test('sources that memory could not hold are refused beforehand', () => {
  const rows = Array.from({ length: 40_000 }, (_, i) => ({ energySystematics: { [i % 2000]: 0.001 } }));
  expect(() => collectSources(rows)).toThrow(
    /2000 systematic sources across 40000 rows would need 608 MB.*Sort the rows/,
  );
  expect(collectSources(rows.map((_, i) => rows[Math.floor(i / 20)]))).toHaveLength(2000);
});

describe('theory errors', () => {
  const files = { 'd.csv': 'observable,value,error\nMW,80.37,0.003' };
  const keys = { model: 'sm', theory: 'nnlo', free: ['mt'], set: { MH: 125 } };

  test('add 4 MeV to the error of MW, unless they are switched off or set', async () => {
    const errorOf = async (more) => (await run(files, { ...keys, ...more })).parameters.mt.error;
    const plain = await errorOf({ theoryErrors: false });
    expect((await errorOf({})) / plain).toBeCloseTo(5 / 3, 3);
    expect((await errorOf({ set: { MH: 125, theory_MW: 0 } })) / plain).toBeCloseTo(1, 3);
  });

  test('leave ndf and the order of the values alone', async () => {
    const problem = await problemOf(files, keys);
    const { ndf, parameters } = await fit(problem);
    const { chi2, start } = await createObjective(problem);
    expect([ndf, start.length]).toEqual([0, 1]);
    expect(chi2([parameters.mt.value + parameters.mt.error])).toBeCloseTo(1, 1);
  });
});

describe('what a fit chooses', () => {
  const POLE = 'MZ GammaZ';
  test.each([
    ['opal-sigma-hadrons', {}, `lep5 ${POLE} sigma0_had`],
    ['opal-sigma-mu', {}, `lep5 ${POLE} R_l`],
    ['opal-afb-mu', {}, 'lep5 AFB0_l'],
    ['opal-sigma-hadrons opal-sigma-mu', {}, `lep5 ${POLE} sigma0_had R_l`],
    ['opal-sigma-hadrons', { set: { GammaZ: 2.5 } }, 'lep5 MZ sigma0_had'],
    ['opal-sigma-hadrons', { with: { 'sys:lumi': '1%' }, freeSources: ['lumi'] }, `lep5 ${POLE}`],
    ['opal-sigma-hadrons', { free: ['MZ', 'GammaZ'] }, `lep5 ${POLE}`],
    ['opal-sigma-hadrons', { free: ['MZ', 'Gamma_e'] }, 'widths MZ Gamma_e'],
    ['opal-sigma-hadrons', { model: 'breit-wigner' }, `breit-wigner ${POLE} Gamma_e`],
    ['lep-lineshape', { model: 'oblique' }, 'oblique S T MZ alphaS'],
    ['gfitter-2018', { model: 'z-prime' }, 'z-prime theta MZ mt MH alphaS dalphaHad'],
    ['opal-ptau', {}, 'couplings gV_e gV_tau'],
    ['gfitter-2018', {}, 'sm MZ mt MH alphaS dalphaHad'],
  ])('%s with %j', async (data, keys, expected) => {
    const { model, free } = (await settle(await loadFit(data.split(' '), keys))).problem;
    expect([model, ...free].join(' ')).toBe(expected);
  });

  test('is recorded, so that the saved settings repeat the fit', async () => {
    const problem = await loadFit(['lep-nine'], { exclude: ['AFB0*'] });
    const { settings, chosen, chi2 } = saveResult(await fit(problem), problem);
    expect(chosen).toEqual({ model: 'lep5', free: ['MZ', 'GammaZ', 'sigma0_had', 'R_l'] });
    expect(settings).toMatchObject({ ...chosen, exclude: ['AFB0*'] });
    expect((await fit(await loadFit(['lep-nine'], settings))).chi2).toBeCloseTo(chi2, 8);
  });

  test('a scan of a parameter with none named frees that one alone', async () => {
    const { fit } = await scan(await loadFit(['lep-lineshape']), { param: 'mt', points: 2 });
    expect(Object.keys(fit.parameters)).toEqual(['mt']);
  });

  test("a plugin's parameters are chosen too, and one called none is no keyword", async () => {
    const registry = createRegistry();
    const parameter = (name) => ({ name, unit: '', description: name, default: 0, limits: [-9, 9], scale: 0.01 });
    const parameters = ['idle', 'none'].map(parameter);
    registry.register({ name: 'mine', description: '', parameters, physics: ({ none }) => ({ GammaZ: 2.5 + none }) });
    const data = [{ name: 'd', measurements: [{ point: { observable: 'GammaZ' }, value: 2.6, error: 0.01 }] }];
    for (const free of [undefined, ['none']]) {
      const result = await fit({ data, registry, model: 'mine', free });
      expect(Object.entries(result.parameters).map(([name, { value }]) => [name, value.toFixed(4)])).toEqual([
        ['none', '0.1000'],
      ]);
    }
  });
});
