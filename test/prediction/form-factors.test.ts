import { expect, test } from 'vitest';
import { formFactors, runningAlpha } from '../../src/prediction/form-factors.js';
import { observables, predict } from '../../src/prediction/predict.js';
import { expectRelative, expectWithin } from '../support/predictions.js';

test("the form factors are DIZET 6.21's, with the boxes and without", () => {
  const { rho, kappaEF } = formFactors({ channel: 'u', sqrts: 189, cosTheta: 0.5 });
  const expected = [0.99249124, -0.01238653, 1.08761086, 0.03782621].map((part) => expect.closeTo(part, 7));
  expect([rho.re, rho.im, kappaEF.re, kappaEF.im]).toEqual(expected);
  expectWithin(formFactors({ channel: 'd', sqrts: 89.1867 }).kappaF.re, 1.03695438, 1e-7);
});

test("α(s) is DIZET 6.21's, and says where that lacks the hadrons", () => {
  expectWithin(1 / runningAlpha(-(250 ** 2)).alpha, 127.378727909, 1e-6);
  expect(runningAlpha(0).alpha).toBe(1 / 137.0359895);
  expect(runningAlpha(35 ** 2).warnings).toEqual([expect.stringContaining('below 40 GeV')]);
  expect(runningAlpha(35 ** 2, { theory: 'modern' }).warnings).toEqual([]);
});

test.each([
  [() => formFactors({ channel: 'hadrons', sqrts: 91 }), /hadrons/],
  [() => formFactors({ channel: 'mu', sqrts: 5 }), /sqrts = 5 is out of range/],
  [() => formFactors({ channel: 'mu', sqrts: 91, cosTheta: 2 }), /cosTheta = 2/],
  [() => runningAlpha(Number.NaN), /s = NaN/],
  [() => runningAlpha(100, { model: 'widths' }), /model/],
  [() => runningAlpha(100, { set: { mt: 5 } }), /mt = 5/],
])('refusal %#', (call, message) => expect(call).toThrow(message));

const SHIFTS = { theory_sigma0_had: 30, theory_R_l: -20, theory_R_b: 20, theory_R_c: -30, theory_GammaZ: 10 };

test.each([{}, { MH: 600 }, SHIFTS])('in nnlo at %o, Z exchange at the pole is what the widths say', (set) => {
  const settings = { theory: 'nnlo', set, flags: { BORN: 1, FINR: 0, INTF: 0, BOXD: 0, DIAG: -1 } };
  const z = observables(settings).observables;
  // Many energies, so that the form factors are interpolated and cached.
  const others = Array.from({ length: 9 }, (_, i) => ({ observable: 'sigma', channel: 'u', sqrts: 88 + i / 2 }));
  const channels = ['mu', 'nu', 'u', 'd', 'c', 'b'];
  const points = channels.map((channel) => ({ observable: 'sigma', channel, sqrts: z.MZ, sprimeMin: 0 }));
  const { predictions } = predict([...points, ...others], settings);
  for (const [i, channel] of channels.entries()) {
    const pole = (z.sigma0_had * z[`Gamma_${channel}`]) / z.Gamma_had;
    expectRelative(predictions[i].value * (1 + 3 / (4 * Math.PI * z.alpha_inv)), pole, 3e-5);
  }
});
