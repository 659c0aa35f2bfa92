import { expect, test } from 'vitest';
import { bounds } from '../../../src/fit/analyses/bounds.js';
import { fit } from '../../../src/fit/analyses/fit.js';
import { loadFit } from '../../../src/node/load-fit.js';
import { closed } from './closed-forms.js';

test('a fit says them once, stays near its start, and gives what they leave alone its error', async () => {
  const rest = ['ll1', 'phil1', 'phil3', 'phie', 'phiq1', 'phiq3', 'phiu', 'phid'];
  const settings = { model: 'smeft', options: { flavour: 'universal' }, free: ['phiD', 'phiWB', ...rest] };
  const problem = await loadFit(['ewpd4lhc-2024'], { ...settings, theory: 'modern', exclude: ['MH'] });
  const result = await bounds(problem);
  const { problems, warnings, status, parameters, derived, chi2 } = result.fit;
  expect([status, problems, warnings]).toEqual(['converged', [expect.stringContaining('flat in 2 directions')], []]);
  expect(result.problems).toEqual(problems);
  expect(Math.abs(parameters.phiD.value)).toBeLessThan(10);

  // Without the two bosonic operators, the rest span the same predictions and have no flat direction.
  const reduced = await fit({ ...problem, free: rest });
  expect([reduced.valid, chi2]).toEqual([true, expect.closeTo(reduced.chi2, 2)]);
  const expected = { ll1: reduced.parameters.ll1, ...reduced.derived };
  for (const [name, { error }] of Object.entries(expected)) {
    expect((parameters[name] ?? derived[name]).error / error, name).toBeCloseTo(1, 2);
  }
  const [lower, upper] = result.bounds[2].intervals[1].interval;
  expect((upper - lower) / 2 / expected.ll1.error).toBeCloseTo(1.96, 1);
});

test('hadrons alone determine the peak cross section, but no partial width', async () => {
  const free = ['MZ', 'GammaZ', 'Gamma_e'];
  const problem = await loadFit(['opal-sigma-hadrons'], { model: 'widths', free });
  const { derived, parameters, warnings } = await fit({ ...problem, free: [...free, 'Gamma_had'] });
  expect(derived.sigma0_had.error / (await fit(problem)).derived.sigma0_had.error).toBeCloseTo(1, 3);
  expect([derived.R_l.error, derived.N_nu.error, warnings]).toEqual([null, null, []]);
  expect(parameters.Gamma_e.value).toBeCloseTo(0.084, 3);
});

test('a direction that is only nearly flat keeps its minimum, and a quantity that drifts along it has no error', async () => {
  const rows = [
    ['sum', 1, 0.01],
    ['b', 5, 0.8],
  ] as const;
  const { parameters, derived } = await fit(closed(['a', 'b'], rows, { derive: { tilted: 'a + 1.01 * b' } }));
  expect(parameters.b).toMatchObject({ value: expect.closeTo(5, 4), error: null });
  expect([derived.sum.error, derived.tilted.error]).toEqual([expect.closeTo(0.01, 5), null]);
});
