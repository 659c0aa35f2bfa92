import { expect, test } from 'vitest';
import { resolveSettings } from '../../src/models/registry.js';
import { mirrorImages, prefersSigns } from '../../src/models/symmetries.js';
import { createPredictor, expectWithin } from '../support/predictions.js';

const free = ['gV_e', 'gA_e', 'gV_mu', 'gA_mu'];
const LEP = [-0.04, -0.5, -0.03, -0.51];

test.each([
  [{}, free, LEP, 5],
  [{ mode: 'rho' }, ['ratio_e', 'ratio_mu', 'rho_e'], [0.08, 0.06, 1], 1],
])('the mirror images of couplings with %j keep the pole observables', (options, names, values, count) => {
  const points = ['Gamma_e', 'Gamma_mu', 'AFB0_e', 'AFB0_mu'].map((observable) => ({ observable }));
  const predictor = createPredictor({ model: 'couplings', options, free: names, points });
  const images = mirrorImages(predictor.model, values);
  expect(images).toHaveLength(count);
  for (const image of images) {
    for (const { observable } of points)
      expectWithin(predictor.quantity(observable, image), predictor.quantity(observable, values), 1e-14);
  }
});

test("LEP's signs are preferred to every image, and gA_e counts most", () => {
  const model = resolveSettings({ model: 'couplings' }, free);
  for (const image of mirrorImages(model, LEP)) {
    expect([prefersSigns(model, LEP, image, LEP), prefersSigns(model, image, LEP, LEP)]).toEqual([true, false]);
  }
  expect(prefersSigns(model, [0.04, -0.5, 0.03, 0.5], [-0.04, 0.5, -0.03, -0.5], LEP)).toBe(true);
});
