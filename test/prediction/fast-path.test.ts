import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRegistry } from '../../src/models/registry.js';
import { between, process } from '../models/arbitraries.js';
import { createPredictor, expectRelative, expectSame, expectWithin, value, values } from '../support/predictions.js';
import { adaptiveConvolution } from './adaptive-convolution.js';

const check = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 1999, numRuns, endOnFailure: true });

const FREE = ['MZ', 'GammaZ', 'gV_e', 'gA_e'];
const near = fc.tuple(between(91.17, 91.2), between(2.46, 2.53), between(-0.1, 0), between(-0.55, -0.45));
const far = fc.tuple(between(88, 94), between(1.5, 4), between(-0.1, 0), between(-0.55, -0.45));
const anywhere = fc.oneof(near, far);
const named = (list) => Object.fromEntries(FREE.map((name, i) => [name, list[i]]));

function predictions(predictor, at, count) {
  const out = new Float64Array(count);
  predictor.predict(at, out);
  return [...out];
}

test('the fast path equals a plain adaptive integration within 1e-6, whatever was asked before', () => {
  const history = fc.array(fc.tuple(fc.boolean(), anywhere), { maxLength: 3 });
  check(40, process, fc.oneof(fc.constant(1), between(0.3, 0.99)), history, anywhere, (point, cosMax, earlier, at) => {
    const settings = { model: 'couplings', flags: { BOXD: 0 } };
    const points = ['sigma', 'afb'].map((observable) => ({ ...point, observable, cosMin: -cosMax, cosMax }));
    const predictor = createPredictor({ ...settings, points, free: FREE });
    let recentred = 91.1867;
    for (const [recentres, before] of earlier) {
      predictions(predictor, before, 2);
      if (!recentres) continue;
      predictor.recentre(before);
      recentred = before[0];
    }
    const [sigma, afb] = predictions(predictor, at, 2);
    const exact = adaptiveConvolution(
      { ...point, cosMax },
      { ...settings, set: named(at) },
      Math.round(recentred * 1e4) / 1e4,
    );
    expectRelative(sigma, exact.T, 1e-6);
    expectWithin(afb, exact.FB / exact.T, 1e-6);
  });
});

const SCAN = Array.from({ length: 10 }, (_, k) => 87.5 + 0.83 * k).flatMap((sqrts) => [
  { observable: 'sigma', channel: 'hadrons', sqrts, spread: 0.05 },
  { observable: 'afb', channel: 'tau', sqrts, spread: 0.05, acolMax: 15, eMin: 6, cosMin: -0.9, cosMax: 0.9 },
]);

test('a result depends on the last recentring, and on no other call', () => {
  const request = { model: 'couplings', points: SCAN, free: FREE };
  const used = createPredictor(request);
  check(5, anywhere, near, anywhere, (before, recentred, at) => {
    used.recentre(before);
    predictions(used, before, SCAN.length);
    const fresh = createPredictor(request);
    for (const predictor of [used, fresh]) predictor.recentre(recentred);
    expect(predictions(used, at, SCAN.length)).toEqual(predictions(fresh, at, SCAN.length));
  });
});

test('after recentring, a fit predicts what a cold call does', () => {
  const predictor = createPredictor({ model: 'couplings', points: SCAN, free: FREE });
  check(5, anywhere, (at) => {
    predictor.recentre(at);
    expect(predictor.recentre(at)).toBe(false);
    for (const [i, warm] of predictions(predictor, at, SCAN.length).entries()) {
      expectSame(SCAN[i], warm, value(SCAN[i], { model: 'couplings', set: named(at) }), 3e-6);
    }
  });
});

test('loops interpolated in s stay within 1e-7 of the loop functions', () => {
  const inputs = fc.record({
    MZ: between(90, 92),
    mt: between(100, 250),
    MH: between(10, 1000),
    alphaS: between(0.1, 0.14),
  });
  check(6, inputs, fc.constantFrom('zfitter-6.21', 'modern'), (set, theory) => {
    const settings = { theory, set: { ...set } };
    for (const [i, together] of values(SCAN, settings).entries())
      expectSame(SCAN[i], together, value(SCAN[i], settings), 1e-7);
  });
});

test('the plain convolution and the fast one agree under every kind of term', () => {
  // A model with amplitudes takes the plain path.
  const registry = createRegistry();
  registry.register({ name: 'plain', description: '', parameters: [], physics: () => ({ amplitudes: () => ({}) }) });
  const flags = fc.record({
    ISPP: fc.constantFrom(-1, 1, 2),
    FINR: fc.constantFrom(-1, 0, 1),
    CONV: fc.constantFrom(0, 1),
  });
  check(20, process, flags, between(-1, 1), (point, chosen, polarization) => {
    const points = [
      { observable: 'sigma' },
      { observable: 'afb', cosMax: 0.8 },
      { observable: 'dsigma', cosTheta: 0.3 },
    ].map((what) => ({ ...point, ...what, polarization }));
    const plain = values(points, { flags: chosen, model: 'plain', registry });
    for (const [i, fast] of values(points, { flags: chosen }).entries()) expectSame(points[i], fast, plain[i], 1e-10);
  });
});

const ACROSS_PEAK = [87.05, 88.3, 89.4, 90.3, 91.2, 92, 93, 94.1, 95.45];

test('weights interpolated across the peak equal those of each energy, for any cuts, theory and pole', () => {
  const theory = fc.constantFrom('zfitter-6.21', 'modern');
  const cuts = fc.oneof(
    fc.record({ sprimeMin: fc.oneof(fc.constantFrom(0.0016, 0.01, 0.2), between(0, 0.99)) }),
    fc.record({ acolMax: between(5, 60), eMin: between(2, 20) }),
  );
  check(12, fc.constantFrom('mu', 'tau'), cuts, theory, anywhere, (channel, cut, theory, at) => {
    const settings = { model: 'couplings', theory, set: named(at) };
    const points = ACROSS_PEAK.flatMap((sqrts) =>
      ['sigma', 'afb'].map((observable) => ({ observable, channel, sqrts, ...cut, cosMin: -0.9, cosMax: 0.9 })),
    );
    for (const [i, together] of values(points, settings).entries())
      expectSame(points[i], together, value(points[i], { ...settings, flags: { PREC: 30 } }), 5e-7);
  });
});

test.each([
  ['at the peak, with unequal spreads', { observable: 'sigma', channel: 'hadrons', spread: 0.05 }, 88, 94, {}],
  ['across steps and the return to the Z', { observable: 'afb', channel: 'mu', sprimeMin: 0.7 }, 35, 120, {}],
  ['with a wide spread', { observable: 'afb', channel: 'mu', spread: 0.2 }, 90, 92, {}],
  ['through a narrow Z', { observable: 'sigma', channel: 'mu' }, 90, 92, { GammaZ: 0.3 }],
])('a long series is interpolated in energy to 1e-6: %s', (_, point, from, to, set) => {
  const points = Array.from({ length: 500 }, (_, k) => ({ ...point, sqrts: from + ((to - from) * k) / 499 }));
  if (point.channel === 'hadrons') points[27].spread = 0.1;
  const settings = { model: 'couplings', set };
  const together = predictions(createPredictor({ ...settings, points, free: [] }), [], points.length);
  for (let i = 0; i < points.length; i += 27) expectSame(points[i], together[i], value(points[i], settings), 1e-6);
});

test("a user's couplings are taken at each row's own energy, however narrow their structure", () => {
  const registry = createRegistry();
  const couplings = ({ s, couplings: g }) => ({ ...g, rho: g.rho.times(Math.abs(s - 92 ** 2) < 1 ? 1.1 : 1) });
  registry.register({ name: 'bump', description: '', parameters: [], physics: () => ({ couplings }) });
  const points = ACROSS_PEAK.map((sqrts) => ({ observable: 'sigma', channel: 'mu', sqrts }));
  const settings = { model: 'bump', registry };
  for (const [i, together] of values(points, settings).entries())
    expectSame(points[i], together, value(points[i], settings), 5e-7);
});
