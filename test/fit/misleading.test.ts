import { describe, expect, test, vi } from 'vitest';
import { fit } from '../../src/fit/analyses/fit.js';
import * as mistakes from '../../src/fit/diagnostics/mistakes.js';
import { normalStream } from '../../src/math/random.js';
import { createRegistry } from '../../src/models/registry.js';
import { loadDataset } from '../../src/node/load.js';
import { predict } from '../../src/prediction/predict.js';
import { formatResult } from '../../src/report/formats/text.js';

const [hadrons, muons, muonAsymmetry] = await Promise.all(
  ['opal-sigma-hadrons', 'opal-sigma-mu', 'opal-afb-mu'].map((name) => loadDataset(name)),
);
const LINE_SHAPE = { model: 'lep5', free: ['MZ', 'GammaZ', 'sigma0_had'] };
const BREIT_WIGNER = { model: 'breit-wigner', free: ['MZ', 'GammaZ', 'Gamma_e'] };

function pseudoObservables(values) {
  const measurements = Object.entries<number[]>(values).map(([observable, [value, error]]) => ({
    point: { observable },
    value,
    error,
  }));
  return [{ name: 'd.csv', measurements }];
}

/** A scan of the peak without noise, made under `settings` and declared as hadrons. */
function simulated(settings, { channel = 'hadrons', precision = 0.01, energyFactor = 1 } = {}) {
  const points = [88, 89, 90, 90.5, 91, 91.5, 92, 93, 94].map((sqrts) => ({ observable: 'sigma', channel, sqrts }));
  const measurements = predict(points, settings).predictions.map(({ value }, i) => ({
    point: { observable: 'sigma', channel: 'hadrons' as const, sqrts: points[i].sqrts * energyFactor },
    line: i + 2,
    value,
    error: precision * value,
  }));
  return { name: 'd.csv', measurements };
}

describe('assumptions', () => {
  test('what rests on a fixed parameter is marked, keeps its fields, and is not printed as measured', async () => {
    const result = await fit({ ...LINE_SHAPE, data: [hadrons] });
    expect(result.derived.gV_l).toMatchObject({
      error: expect.closeTo(2.5e-5, 6),
      assumes: expect.arrayContaining(['AFB0_l']),
    });
    expect(result.derived.N_nu).toMatchObject({
      assumes: ['R_l'],
      note: expect.stringMatching(/given that, its error/),
    });
    expect(result.derived.lifetime.assumes).toBeUndefined();
    expect(result.fixed).toMatchObject({
      R_l: { value: expect.closeTo(20.74, 1), matters: true },
      MH: { value: 100, unit: 'GeV', matters: false },
    });
    expect(result.warnings).toEqual([
      expect.stringMatching(/gV_l.* rest on the fixed R_l = 20\.7\d+, AFB0_l = 0\.016/),
    ]);
    const text = formatResult(result);
    expect(text).toMatch(/^ {2}gV_l +-0\.03\d+ +assumes [^±\d]*0_l$/m);
    expect(text).toMatch(/^ {2}lifetime +2\.6\d+e-25 +± 0\.00\d\de-25 +s$/m);
    expect(text).not.toMatch(/MH/);
  });

  test('a quantity for which a free parameter makes up is a measurement', async () => {
    const { derived } = await fit({
      model: 'widths',
      free: ['MZ', 'GammaZ', 'Gamma_e'],
      data: [hadrons],
      derive: { share: 'Gamma_had / GammaZ' },
    });
    expect([derived.sigma0_had.assumes, derived.R_l.assumes, derived.share.assumes]).toEqual([
      undefined,
      ['Gamma_had'],
      ['Gamma_had'],
    ]);
  });

  test("the Standard Model's inputs count where they outweigh the error", async () => {
    const { derived, fixed } = await fit({
      model: 'sm',
      free: ['MZ'],
      data: pseudoObservables({ MZ: [91.1875, 0.0021] }),
    });
    expect(derived.MW.assumes).toContain('mt');
    expect(fixed?.alphaS.matters).toBe(true);
  });

  test('quantities without a value share one warning, which names the cause', async () => {
    const { derived, warnings } = await fit({
      model: 'lep9',
      free: ['R_mu'],
      set: { AFB0_e: -0.002 },
      data: pseudoObservables({ R_mu: [20.8, 0.05] }),
    });
    expect(warnings.filter((warning) => /no finite value/.test(warning))).toEqual([
      expect.stringMatching(/^sin2eff_e, .*gV_tau have no finite value at AFB0_e = -0.002/),
    ]);
    expect(derived.gA_mu).toMatchObject({
      value: expect.closeTo(-0.5, 2),
      assumes: expect.arrayContaining(['AFB0_e']),
    });
  });
});

describe('several minima', () => {
  const couplings = { model: 'couplings', options: { universality: true } };

  test('every one of 30 seeded starts ends at the lowest minimum, with the signs of LEP', async () => {
    const normal = normalStream(1, 0);
    const data = pseudoObservables({ A_e: [0.15, 0.13], AFB0_l: [0.0171, 0.001], Gamma_e: [0.0839, 0.0002] });
    for (let trial = 0; trial < 30; trial++) {
      const set = { gV_e: 0.4 * normal(), gA_e: 0.4 * normal() };
      const { valid, chi2, parameters } = await fit({ ...couplings, free: ['gV_e', 'gA_e'], set, data });
      expect([valid, chi2, parameters.gV_e.value, parameters.gA_e.value]).toEqual([
        true,
        expect.closeTo(0, 3),
        expect.closeTo(-0.038, 3),
        expect.closeTo(-0.501, 2),
      ]);
    }
  });

  test('so do cross sections, from a mirror image and from gV and gA swapped', async () => {
    for (const [gV_e, gA_e] of [
      [0.04, 0.5],
      [0.5, -0.04],
    ]) {
      const { chi2, parameters } = await fit({
        ...couplings,
        free: ['GammaZ', 'gV_e', 'gA_e'],
        set: { MZ: 91.1875, gV_e, gA_e },
        data: [hadrons, muons, muonAsymmetry],
      });
      expect([chi2, parameters.gV_e.value, Math.sign(parameters.gA_e.value)]).toEqual([
        expect.closeTo(57.71, 1),
        expect.closeTo(-0.0366, 3),
        -1,
      ]);
    }
  });

  test('a rival within Δχ² = 4 is mentioned, and a mere change of convention is not', async () => {
    const rivals = async (error: number) => {
      const data = pseudoObservables({ A_e: [0.151, error], AFB0_l: [0.0171, 0.0001], Gamma_e: [0.0839, 0.0002] });
      const { warnings } = await fit({ ...couplings, free: ['gV_e', 'gA_e'], data });
      return warnings.filter((warning) => /minim/.test(warning));
    };
    // The mirror image has A_e = −0.151, so Δχ² = (0.302/error)².
    expect(await rivals(0.2)).toEqual([expect.stringMatching(/Δχ² = 2\.28 at g/)]);
    expect(await rivals(0.14)).toEqual([]);
  });

  test('limits keep a fit in another minimum', async () => {
    const data = pseudoObservables({ AFB0_l: [0.0171, 0.001] });
    const { parameters } = await fit({ ...couplings, free: ['gV_e'], limits: { gV_e: [0.01, 0.2] }, data });
    expect(parameters.gV_e.value).toBeCloseTo(0.038, 3);
  });
});

describe('the usual mistakes', () => {
  const diagnosis = async (dataset, settings = {}) => {
    const { warnings } = await fit({ ...LINE_SHAPE, ...settings, data: [dataset] });
    return warnings.filter((warning) => !/rests? on the fixed|known defects/.test(warning));
  };

  test('only a bad fit looks for them', async ({ onTestFinished }) => {
    const search = vi.spyOn(mistakes, 'findMistakes').mockReturnValue([]);
    onTestFinished(() => search.mockRestore());
    expect(await diagnosis(hadrons)).toEqual([]);
    expect(search).not.toHaveBeenCalled();
    await diagnosis(muons, { free: [], set: { R_l: 22 } });
    expect(search).toHaveBeenCalledOnce();
  });

  test.each([
    [/the channel mu, tau or e, not hadrons\. .*factor of two/, {}, { channel: 'mu' }],
    [/the channel b, not hadrons\./, {}, { channel: 'b' }],
    [
      /with the radiation already removed \(use the flag BORN=1\)\. .*MZ is 90\.\d+/,
      { flags: { BORN: 1 } },
      { precision: 0.001 },
    ],
    [/with a plain Breit–Wigner[^;]*\)\. /, { model: 'breit-wigner' }, { precision: 0.001 }],
    [/radiation already removed.*; or with a plain Breit–Wigner/, { flags: { BORN: 1 } }, { precision: 0.05 }],
    [
      /the channel mu.*, and the radiation already removed/,
      { flags: { BORN: 1 } },
      { channel: 'mu', precision: 0.001 },
    ],
  ])('one warning names %s', async (message, settings, options) => {
    expect(await diagnosis(simulated(settings, options))).toEqual([expect.stringMatching(message)]);
  });

  test('beam energies are not taken for a wrong unit', async () => {
    const warnings = (await diagnosis(simulated({}, { energyFactor: 0.5 }))).join();
    expect(warnings).toMatch(/beam energies in the place of √s/);
    expect(warnings).not.toMatch(/unit/);
  });

  test('a Breit–Wigner is told that its data have radiation', async () => {
    expect(await diagnosis(simulated({}), BREIT_WIGNER)).toEqual([
      expect.stringMatching(/radiation, which this fit leaves out/),
    ]);
  });

  test.each([
    [1.2, LINE_SHAPE],
    [0.02, LINE_SHAPE],
    [40, BREIT_WIGNER],
  ])('one row that is %f times too large is named, however it bends the fit', async (factor, settings) => {
    const { name, measurements } = simulated({ model: settings.model });
    const { value, error } = measurements[4];
    const wild = measurements.with(4, {
      ...measurements[4],
      value: factor * value,
      error: Math.min(factor, 1) * error,
    });
    expect(await diagnosis({ name, measurements: wild }, settings)).toContainEqual(
      expect.stringMatching(/^One outlier .*line 6: sigma/),
    );
  });

  test('a bad fit that none of them explains is given no cause', async () => {
    const { name, measurements } = simulated({});
    const scattered = measurements.map((row, i) => ({ ...row, value: row.value * (i % 2 ? 1.2 : 0.8) }));
    expect(await diagnosis({ name, measurements: scattered })).toEqual([
      expect.not.stringMatching(/data fit the known Z|outlier/),
    ]);
  });
});

test('an unphysical derived value is named', async () => {
  const { warnings } = await fit({
    model: 'lep5',
    free: ['sigma0_had'],
    data: pseudoObservables({ sigma0_had: [75, 1] }),
  });
  expect(warnings).toContainEqual(expect.stringMatching(/Gamma_inv = -0\.\d+, N_nu = -\d.* are unphysical/));
});

test('data that are more precise than the numerics are warned of', async () => {
  const precise = async (precision: number) => {
    const { warnings } = await fit({ ...LINE_SHAPE, data: [simulated({}, { precision })] });
    return warnings.some((warning) => /more precise than zpole's numerics/.test(warning));
  };
  expect([await precise(1e-3), await precise(1e-5)]).toEqual([false, true]);
});

test('a model that changes the couplings but not the widths says what it cannot move', async () => {
  const registry = createRegistry();
  registry.register({
    name: 'scaled',
    description: 'a stronger Z',
    parameters: [{ name: 'k', unit: '', description: 'factor', default: 1, limits: [0, 2], scale: 0.01 }],
    physics: ({ k }) => ({ couplings: ({ couplings }) => ({ ...couplings, rho: couplings.rho.times(k) }) }),
  });
  const rows = pseudoObservables({ MW: [80.37, 0.05], Gamma_e: [0.084, 0.001], A_e: [0.147, 0.01] });
  const { warnings } = await fit({ model: 'scaled', registry, free: ['k'], data: [muons, ...rows] });
  expect(warnings).toContainEqual(
    expect.stringMatching(/cannot move Gamma_e, A_e with them: .* no `width` or `ratio`/),
  );
});
