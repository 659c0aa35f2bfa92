// Real data through the real physics. Reference values: fits of the same files with the Fortran ZFITTER 6.21.
import { describe, expect, test } from 'vitest';
import { fit } from '../../src/fit/analyses/fit.js';
import { scan } from '../../src/fit/analyses/scan.js';
import { toyFitter } from '../../src/fit/analyses/toy-batch.js';
import { type ToyRunner, toys } from '../../src/fit/analyses/toys.js';
import type { FitProblem } from '../../src/fit/problem.js';
import { loadFit } from '../../src/node/load-fit.js';

const saying = (pattern: RegExp) => expect.arrayContaining([expect.stringMatching(pattern)]);

describe("OPAL's hadronic line shape", async () => {
  const problem = await loadFit(['opal-sigma-hadrons'], { model: 'widths', free: ['MZ', 'GammaZ', 'Gamma_e'] });

  test("gives the Fortran's result, from any start and with either minimizer", async () => {
    const { parameters, chi2 } = await fit(problem);
    const reference = { MZ: [91.1872, 0.00244], GammaZ: [2.49332, 0.00389], Gamma_e: [0.083898, 0.000231] };
    expect(chi2).toBeCloseTo(20.46, 1);
    for (const [name, [value, error]] of Object.entries(reference)) {
      expect(Math.abs(parameters[name].value - value)).toBeLessThan(0.02 * error);
      expect(Number(parameters[name].error) / error).toBeCloseTo(1, 1);
    }
    const far = { MZ: 90, GammaZ: 3.2 };
    for (const change of [{ set: far }, { set: far, minimizer: 'simplex' }, { set: { Gamma_e: 0 } }]) {
      const other = await fit({ ...problem, ...change });
      expect(other).toMatchObject({ valid: true, warnings: [expect.stringMatching(/rests? on the fixed/)] });
      for (const [name, [, error]] of Object.entries(reference)) {
        expect(Math.abs(other.parameters[name].value - parameters[name].value)).toBeLessThan(1e-3 * error);
      }
    }
  });

  test.each([
    ['Gamma_had', /Gamma_e and Gamma_had are correlated/],
    ['Gamma_mu', /do not depend on Gamma_mu/],
    ['MH', /do not depend on MH/],
  ])('cannot also determine %s', async (name, message) => {
    expect(await fit({ ...problem, free: [...problem.free, name] })).toMatchObject({
      valid: false,
      problems: saying(message),
    });
  });

  test('is not valid if picobarns are read as nanobarns', async () => {
    const measurements = problem.data[0].measurements.map((row) => ({
      ...row,
      value: 1e3 * row.value,
      error: 1e3 * row.error,
    }));
    const result = await fit({ ...problem, data: [{ name: 'd.csv', measurements }] });
    expect(result).toMatchObject({ valid: false, warnings: saying(/1000 times larger.*\[pb\]/) });
  });
});

test('couplings that start at zero end where they would have from their defaults', async () => {
  const settings = { model: 'couplings', options: { universality: true }, free: ['gV_e', 'gA_e'] };
  const problem = await loadFit(['opal-sigma-mu', 'opal-afb-mu'], settings);
  const { gV_e, gA_e } = (await fit(problem)).parameters;
  for (const set of [{ gV_e: 0 }, { gV_e: 0, gA_e: 0 }, { gV_e: -0.5, gA_e: 0.01 }]) {
    expect((await fit({ ...problem, set })).parameters).toMatchObject({
      gV_e: { value: expect.closeTo(gV_e.value, 5) },
      gA_e: { value: expect.closeTo(gA_e.value, 5) },
    });
  }
});

describe('fits/opal-systematics.yaml', async () => {
  const problem = await loadFit(['fits/opal-systematics.yaml']);

  test('has the systematic errors that OPAL quotes (hep-ex/0012018)', async () => {
    const { MZ, sigma0_had } = (await fit(problem)).parameters;
    expect(MZ.errorParts?.sources.energy).toBeCloseTo(0.0018, 5);
    expect(sigma0_had.errorParts?.sources).toMatchObject({
      luminosity: expect.closeTo(0.029, 3),
      selection: expect.closeTo(0.033, 3),
    });
  });

  test('has unit pulls in toys, however these are shared out', async () => {
    const count = 200;
    const result = await toys(problem, { count });
    expect(result.failed).toBe(0);
    for (const { pullMean, pullWidth } of Object.values(result.parameters)) {
      expect(Math.abs(Number(pullMean))).toBeLessThan(3 / Math.sqrt(count));
      expect(Math.abs(Number(pullWidth) - 1)).toBeLessThan(3 / Math.sqrt(2 * count));
    }
    const run: ToyRunner = async (batches) => {
      const fitter = toyFitter();
      const outcomes = batches.map(() => []);
      for (const [k, batch] of [...structuredClone(batches).entries()].reverse()) {
        for await (const outcome of fitter(batch)) outcomes[k].push(outcome);
      }
      return outcomes;
    };
    // Two batches, the later one first.
    const shared = await toys(problem, { count: 55, run });
    expect(shared.chi2).toEqual(result.chi2.slice(0, 55));
    for (const [name, { values, pulls }] of Object.entries(result.parameters)) {
      expect(shared.parameters[name]).toMatchObject({ values: values.slice(0, 55), pulls: pulls.slice(0, 55) });
    }
  });
});

describe('the Higgs mass from the data of 2012', async () => {
  const files = ['lep-lineshape', 'lep-sld-heavy-flavour', 'lep-tau-and-charge-asymmetry', 'world-2012'];
  const problem = await loadFit(files, { model: 'sm', free: ['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad'] });

  test("gives the Fortran's scan, and survives the steps of the two-loop terms and MH = 2mt", async () => {
    const steps = [0.3, 0.5, 0.57, 2].flatMap((ratio) =>
      [172.6, 173, 173.2, 173.4, 173.8, 174.2].map((mt) => ratio * mt),
    );
    const result = await scan(problem, { param: 'MH', at: [50, 125, 200, 10, 1000, ...steps] });
    expect(result).toMatchObject({
      valid: true,
      warnings: [],
      best: { value: expect.closeTo(100.03, 1), chi2: expect.closeTo(15.974, 2) },
      interval68: [expect.closeTo(76.18, 1), expect.closeTo(128.94, 1)],
      upperLimit95: expect.closeTo(150.68, 1),
    });
    expect(result.points.slice(0, 3).map(({ deltaChi2 }) => deltaChi2)).toEqual(
      [5.733, 0.764, 8.267].map((rise) => expect.closeTo(rise, 2)),
    );
  });

  test.each([0.3, 0.5, 0.57, 2])(
    'has a smooth error where the minimum lies on the step at MH = %f mt',
    async (ratio) => {
      const errorAt = async (MH: number) => {
        // Data without noise put the minimum at MH.
        const { rows } = await fit({ ...problem, free: ['alphaS'], set: { MH } });
        const measurements = rows.map(({ point, prediction, error }) => ({ point, value: prediction, error }));
        const exact: FitProblem = { free: ['MH', 'alphaS'], data: [{ name: 'exact', measurements }] };
        const { valid, parameters } = await fit(exact);
        expect([valid, Math.abs(parameters.MH.value / MH - 1) < 0.005]).toEqual([true, true]);
        return Number(parameters.MH.error) / MH;
      };
      const step = ratio * 173.8;
      expect((await errorAt(step + 0.001)) / (await errorAt(step * 1.02))).toBeCloseTo(1, 1);
      expect((await errorAt(step - 0.001)) / (await errorAt(step * 0.98))).toBeCloseTo(1, 1);
    },
  );

  test('has a theory band that holds the central curve and each single option', async () => {
    const alone = { ...problem, free: ['MH'] };
    const { points, band, best } = await scan(alone, { param: 'MH', at: [200], band: true });
    const option = await scan({ ...alone, flags: { SCRE: 1 } }, { param: 'MH', at: [200] });
    const [least, most] = points[0].band ?? [];
    for (const rise of [points[0].deltaChi2, option.points[0].deltaChi2]) {
      expect(rise).toBeGreaterThan(Number(least));
      expect(rise).toBeLessThan(Number(most));
    }
    expect(band?.best[0]).toBeLessThan(best.value);
    expect(band?.upperLimit95).toBeGreaterThanOrEqual(Number(option.upperLimit95) - 0.01);
  });
});
