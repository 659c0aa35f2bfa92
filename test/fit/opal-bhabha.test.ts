import { describe, expect, test } from 'vitest';
import { fit, parseMeasurements } from '../../src/index.js';
import { loadDataset } from '../../src/node/load.js';
import { loadFit } from '../../src/node/load-fit.js';
import { values } from '../support/predictions.js';

test("Bhabha scattering describes OPAL's cross sections at OPAL's published parameters", async () => {
  const { measurements } = await loadDataset('opal-sigma-bhabha');
  // hep-ex/0012018. Nothing is fitted here.
  const set = { MZ: 91.1852, GammaZ: 2.4948, sigma0_had: 41.501, R_l: 20.823, AFB0_l: 0.0145 };
  const predictions = values(
    measurements.map(({ point }) => point),
    { model: 'lep5', set },
  );
  const chi2 = measurements.reduce((sum, { value, error }, i) => sum + ((value - predictions[i]) / error) ** 2, 0);
  // The 95% quantile for 25 points.
  expect(chi2).toBeLessThan(37.65);
});

describe('fits/opal-electrons.yaml', async () => {
  const { valid, parameters, chi2, warnings } = await fit(await loadFit(['fits/opal-electrons.yaml']));

  test("gives OPAL's parameters, each within OPAL's error", async () => {
    expect(valid).toBe(true);
    for (const { point, value, error } of (await loadDataset('opal-nine')).measurements)
      expect(Math.abs(parameters[point.observable].value - value), point.observable).toBeLessThan(error);
  });

  test('gives the figures of docs/bhabha.md', () => {
    expect(parameters.R_e.value).toBeCloseTo(20.828, 2);
    expect(parameters.R_e.error).toBeCloseTo(0.072, 3);
    expect(chi2).toBeCloseTo(131.2, 0);
  });

  test('warns that the electron pairs are more precise than the theory', () => {
    expect(warnings).toContainEqual(expect.stringMatching(/^opal-sigma-bhabha: .* reach 0.29%.* good to 0.3%/));
  });
});

describe('the warning about precise data', () => {
  const warningsOf = async (rows, flags = {}) => {
    const header = '# channel: bhabha\n# cos_min: -0.7\n# cos_max: 0.7\n# acol_max: 10\n# e_min: 1\n';
    const dataset = await parseMeasurements(`${header}observable,sqrts [GeV],value,error\n${rows}\n`);
    const { warnings } = await fit({ model: 'lep5', free: ['R_l'], data: [dataset], flags });
    return warnings.filter((warning) => warning.includes('corrections to Bhabha'));
  };

  test.each([
    ['sigma,91.2,1.013,0.004', undefined],
    ['sigma,91.2,1.013,0.004\nsigma,91.2,1.012,0.004', /reach 0.28%.* good to 0.3% there/],
    ['sigma,91.2,1.013,0.01\nafb,91.2,0.1,0.001', /afb rows reach 0.001.* good to 0.002 there/],
  ])('for %j', async (rows, pattern) => {
    expect(await warningsOf(rows)).toEqual(pattern ? [expect.stringMatching(pattern)] : []);
  });

  test('is not given for the Born', async () => {
    expect(await warningsOf('sigma,91.2,1.4,0.001', { BORN: 1 })).toEqual([]);
  });
});
