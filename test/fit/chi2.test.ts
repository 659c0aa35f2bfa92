import { expect, test } from 'vitest';
import { createObjective } from '../../src/fit/analyses/chi2.js';
import { fit } from '../../src/fit/analyses/fit.js';
import { loadFit } from '../../src/node/load-fit.js';
import { sandbox, TWO_WIDTHS } from '../support/command.js';

const problem = await loadFit(['opal-sigma-hadrons'], {
  model: 'widths',
  free: ['GammaZ', 'MZ', 'Gamma_e'],
  set: { MZ: 91 },
  with: { 'sys:lumi': '1%', 'esys:scale': 0.005 },
});
const result = await fit(problem);
const best = problem.free.map((name) => result.parameters[name].value);
const objective = await createObjective(problem);

test("it is the fit's χ² at the minimum, whatever was asked before", () => {
  expect(objective.parameters.map(({ name }) => name)).toEqual(problem.free);
  expect(objective.start[1]).toBe(91);
  const atStart = objective.chi2(objective.start);
  expect(objective.chi2(best)).toBeCloseTo(result.chi2, 9);
  objective.chi2([3, 93, 0.1]);
  expect(objective.chi2(objective.start)).toBe(atStart);
  expect(Math.hypot(...objective.residuals(best)) ** 2).toBeCloseTo(result.chi2, 9);
  expect(objective.predict(best)).toEqual(result.rows.map(({ prediction }) => prediction));
});

test('it is infinite beyond the limits, and refuses what is no list of values', () => {
  expect(objective.chi2([-1, 91, 0.08])).toBe(Infinity);
  for (const values of [[2.5, 91], [2.5, 91, Number.NaN], [2.5, 91, '0.08'], undefined]) {
    expect(() => objective.chi2(values)).toThrow(/list of GammaZ, MZ, Gamma_e/);
  }
});

test('the command answers each line with one, and survives bad ones', () => {
  const input = ['"describe"', '[2.5]', 'nonsense', '', '[1, 2]', '{"MZ": 91}', '[-1]', '{"GammaZ": 2.498}'].join(
    '\r\n',
  );
  const { status, stdout } = sandbox({ 'd.csv': TWO_WIDTHS }).zpole(
    'chi2 d.csv --model widths --free GammaZ --predictions',
    { input },
  );
  const refused = (pattern) => ({ chi2: null, error: expect.stringMatching(pattern) });
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { parameters: [{ name: 'GammaZ', limits: [0.1, 20] }] },
    { chi2: expect.closeTo(1, 9), predictions: [2.5, 2.5] },
    ...[/line 3: it is not JSON/, /line 4/, /one finite number/, /unknown free parameter "MZ"/, /no prediction/].map(
      refused,
    ),
    { chi2: expect.closeTo(0.5, 9) },
  ]);
});
