// What one fit leaves to the next must not change any result.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { between } from '../models/arbitraries.js';
import { createPredictor, expectRelative, expectSame, expectWithin, values } from '../support/predictions.js';
import { adaptiveConvolution } from './adaptive-convolution.js';

const check = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 1999, numRuns, endOnFailure: true });

const ENERGIES = [87.05, 88.3, 89.4, 90.3, 91.2, 92, 93, 94.1, 95.45];
const CUTS = { acolMax: 15, eMin: 6, cosMin: -0.9, cosMax: 0.9 };
const series = (point) => ENERGIES.map((sqrts) => ({ ...point, sqrts }));
const SCAN = [
  ...series({ observable: 'sigma', channel: 'hadrons', spread: 0.05 }),
  ...series({ observable: 'afb', channel: 'mu', ...CUTS }),
  ...series({ observable: 'afb', channel: 'mu', ...CUTS, flags: { BORN: 1 } }),
];

/** As a fit of MZ and ΓZ sees the points, once it has come to rest at `at`. */
function fitted(settings, points, at, create = createPredictor) {
  const predictor = create({ model: 'couplings', ...settings, points, free: ['MZ', 'GammaZ'] });
  const out = new Float64Array(points.length);
  predictor.recentre(at);
  predictor.predict(at, out);
  return [...out];
}

const pole = fc.tuple(
  fc.integer({ min: 911_700, max: 912_000 }).map((tenths) => tenths / 1e4),
  between(2.47, 2.52),
);

test('at any mt, a series near the peak equals a plain adaptive integration within 1e-6', () => {
  const points = ['sigma', 'afb'].flatMap((observable) => series({ observable, channel: 'mu', ...CUTS }));
  check(6, between(100, 250), pole, fc.nat(ENERGIES.length - 1), (mt, [MZ, GammaZ], k) => {
    const flags = { BOXD: 0 };
    const all = fitted({ flags, set: { mt } }, points, [MZ, GammaZ]);
    const { observable, cosMin, ...point } = points[k];
    const exact = adaptiveConvolution(point, { model: 'couplings', flags, set: { mt, MZ, GammaZ } }, MZ);
    expectRelative(all[k], exact.T, 1e-6);
    expectWithin(all[ENERGIES.length + k], exact.FB / exact.T, 1e-6);
  });
});

test.each([{ mt: 100 }, { mt: 102.5 }, { MH: 1000 }, { mt: 165, MH: 20 }, { mt: 243 }])(
  'the cubics that fits share cost less than 1e-7 at %o',
  (set) => {
    // The cubic's own error is the same at the defaults, and is taken out.
    const [MZ, GammaZ] = [91.1867, 2.4957];
    const exact = values(SCAN, { model: 'couplings', set: { ...set, MZ, GammaZ } });
    const standard = values(SCAN, { model: 'couplings', set: { MZ, GammaZ } });
    const ofCubic = fitted({}, SCAN, [MZ, GammaZ]).map((value, i) => value - standard[i]);
    for (const [i, value] of fitted({ set }, SCAN, [MZ, GammaZ]).entries())
      expectSame(SCAN[i], value - ofCubic[i], exact[i], 1e-7);
  },
);

test('a fit after others at the same energies gives the very numbers of a fresh process', async () => {
  const at = [91.1874, 2.4961];
  for (const set of [{ mt: 165 }, { mt: 171 }, {}, { mt: 171, MH: 300, alphaS: 0.125 }]) {
    fitted({ set, flags: { BORN: 1 } }, SCAN, at);
    fitted({ set }, SCAN, [91.2, 2.47]);
    fitted({ set }, SCAN, at);
  }
  const later = fitted({ set: { mt: 171 } }, SCAN, at);
  vi.resetModules();
  const fresh = await import('../support/predictions.js');
  expect(fresh.createPredictor).not.toBe(createPredictor);
  expect(later).toEqual(fitted({ set: { mt: 171 } }, SCAN, at, fresh.createPredictor));
});

test('points that a caller changes in place are predicted as they are now, and their old values as before', () => {
  const original = series({ observable: 'sigma', channel: 'tau', sprimeMin: 0.04 });
  const points = structuredClone(original);
  const before = values(points);
  for (const point of points) point.sqrts -= 0.01;
  expect(values(points)[2]).toBeLessThan(0.999 * before[2]);
  // A narrow Z is evaluated row by row, from the points that the series has kept.
  const narrow = { model: 'couplings', set: { GammaZ: 1 } };
  expectRelative(values(original, narrow)[4], values([original[4]], narrow)[0], 1e-6);
});
