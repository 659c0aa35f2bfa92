import { expect, test } from 'vitest';
import { loadDataset } from '../../src/node/load.js';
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
