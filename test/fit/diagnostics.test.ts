import { describe, expect, test, vi } from 'vitest';
import { checkProblem, fit } from '../../src/fit/analyses/fit.js';
import { atEnergy, dataset, measured, problemOf } from './formulas.js';

vi.mock('../../src/models/registry.js', () => import('./formulas.js'));
vi.mock('../../src/prediction/predictor.js', () => import('./formulas.js'));

const saying = (pattern: RegExp) => expect.arrayContaining([expect.stringMatching(pattern)]);

describe.each(['lm', 'simplex', 'mljs'])('with %s', (minimizer) => {
  test('a minimum at a limit stays valid, is named, and has a one-sided interval in place of an error', async () => {
    const result = await fit(problemOf(['a'], [measured('a', -1, 1)], { limits: { a: [0, 5] }, minimizer }));
    expect(result).toMatchObject({ valid: true, warnings: saying(/a is at its lower limit, 0/) });
    expect(result.parameters.a).toMatchObject({
      value: 0,
      error: null,
      atLimit: 'lower',
      note: expect.stringMatching(/limit/),
    });
    expect(result.parameters.a.interval68).toEqual([null, expect.closeTo(Math.SQRT2 - 1, 3)]);
  });

  test('a parameter that the data do not see makes the fit invalid, and is named', async () => {
    const result = await fit(problemOf(['a', 'c'], [measured('a', 1, 1), measured('a', 2, 1)], { minimizer }));
    expect(result).toMatchObject({ valid: false, problems: [expect.stringMatching(/do not depend on c\b/)] });
    expect(result.parameters.c).toMatchObject({ value: 0, error: null, note: expect.stringMatching(/not determine/) });
    expect(result.correlation.a.c).toBeNull();
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  test.each(['sum', 'product'])('a pair seen only through its %s makes the fit invalid, and is named', async (name) => {
    const result = await fit(problemOf(['a', 'b'], [measured(name, 6, 0.1), measured(name, 6.1, 0.1)], { minimizer }));
    expect(result).toMatchObject({ valid: false, problems: saying(/a and b are correlated by -(1\.0000|0\.9999)/) });
    const ofSum = name === 'sum' ? expect.closeTo(0.1 / Math.SQRT2, 8) : null;
    expect([result.parameters.a.error, result.derived.sum.error]).toEqual([null, ofSum]);
  });

  test('data without noise get the same errors as noisy data', async () => {
    for (const second of [2.306, 3]) {
      const result = await fit(
        problemOf(['a'], [measured('a', 2.306, 0.03), measured('a', second, 0.03)], { minimizer }),
      );
      expect(result.valid).toBe(true);
      expect(result.parameters.a.error).toBeCloseTo(0.03 / Math.SQRT2, 9);
    }
  });

  test('a start at exactly zero converges, also where the slope vanishes there', async () => {
    const square = await fit(problemOf(['a'], [measured('square', 4, 0.1)], { minimizer }));
    expect(square).toMatchObject({
      valid: true,
      parameters: { a: { value: expect.closeTo(2, 6), error: expect.closeTo(0.025, 6) } },
    });
    const product = await fit(
      problemOf(['a', 'b'], [measured('product', 6, 0.1), measured('square', 4, 0.1)], { minimizer }),
    );
    expect(product).toMatchObject({ valid: true, parameters: { b: { value: expect.closeTo(3, 6) } } });
  });

  test('parameters eleven orders of magnitude apart converge', async () => {
    const rows = [measured('a', 90, 0.1), measured('product', 90 * 9e-10, 1e-9)];
    const { valid, parameters } = await fit(problemOf(['a', 'b'], rows, { minimizer }));
    expect(valid).toBe(true);
    expect(parameters.b.value / 9e-10).toBeCloseTo(1, 6);
    expect(Number(parameters.b.error) / Math.hypot(1e-9 / 90, 1e-12)).toBeCloseTo(1, 5);
  });
});

test('the threshold of a correlation is 0.9999', async () => {
  // The correlation is −1/√(1 + (0.01/error)²).
  const isValid = async (error: number) =>
    (await fit(problemOf(['a', 'b'], [measured('sum', 1, 0.01), measured('a', 0, error)]))).valid;
  expect([await isValid(0.69), await isValid(0.72)]).toEqual([true, false]);
});

test('three parameters seen only in their sum are all named', async () => {
  const rows = [1, 2, 3].map((value) => measured('total', value, 1));
  expect(await fit(problemOf(['a', 'b', 'c'], rows))).toMatchObject({
    valid: false,
    problems: saying(/combinations of a, b, c/),
  });
});

test('flat directions are named in one message, each with its steps', async () => {
  const { problems, flatDirections } = await fit(
    problemOf(
      ['a', 'b', 'c'],
      [1, 2, 3].map((value) => measured('total', value, 1)),
    ),
  );
  expect(problems).toEqual([expect.stringContaining('2 directions: (a, b) ∝ (-1, 1); (a, c) ∝ (-1, 1)')]);
  expect(flatDirections).toEqual([
    { a: expect.closeTo(-1, 6), b: 1 },
    { a: expect.closeTo(-1, 6), c: 1 },
  ]);
});

test('a minimum close to a limit keeps its error, and warns', async () => {
  const { parameters, warnings } = await fit(problemOf(['a'], [measured('a', 0.5, 1)], { limits: { a: [0, 5] } }));
  expect(parameters.a).toMatchObject({ error: expect.closeTo(1, 8), interval68: [null, expect.closeTo(1.5, 3)] });
  expect(warnings).toEqual([expect.stringMatching(/a is within its error of the limit 0/)]);
});

test('a limit does not shrink the errors of the other parameters', async () => {
  const rows = [measured('a', -1, 1), measured('sum', 0, 0.1)];
  const { parameters } = await fit(problemOf(['a', 'b'], rows, { limits: { a: [0, Infinity] } }));
  expect(parameters.b.error).toBeCloseTo(Math.hypot(1, 0.1), 7);
});

test('a minimum where the slope vanishes is not given an error', async () => {
  const result = await fit(problemOf(['a'], [measured('square', -1, 0.5)], { set: { a: 1 } }));
  expect(result).toMatchObject({ valid: false, problems: saying(/\ba\b.*square/), parameters: { a: { error: null } } });
});

test('an error is never zero: a derived quantity without one says why', async () => {
  const { valid, derived } = await fit(problemOf(['c'], [measured('c', 1, 1)]));
  expect(valid).toBe(true);
  expect(derived.sum).toMatchObject({ error: null, note: expect.stringMatching(/does not vary/) });
});

test('a tiny probability is not zero, and a bad χ² lists the largest pulls', async () => {
  const rows = [measured('a', 0, 1e-3), measured('a', 9.336, 1, { id: 'outlier' })];
  const { valid, pValue, warnings } = await fit(problemOf(['a'], rows));
  expect(valid).toBe(true);
  expect(Number(pValue) / 1e-20).toBeCloseTo(1, 2);
  expect(warnings).toEqual([expect.stringMatching(/probability of 1.0e-20.*pulls: \+9.34 \(d.csv, line 3: outlier\)/)]);
});

test('without degrees of freedom there is no probability', async () => {
  expect(await fit(problemOf(['a'], [measured('a', 1, 1)]))).toMatchObject({ ndf: 0, pValue: null, warnings: [] });
});

test.each([
  [1e3, /about 1000 times larger.*pb/],
  [1e6, /about 1000000 times larger.*fb/],
  [1e-3, /about 1000 times smaller/],
])('data that are %f times the prediction suggest the unit, even if the fit fails', async (factor, message) => {
  const rows = [90, 91].map((sqrts) => atEnergy(sqrts, 1.4 * factor, 0.1 * factor));
  expect(await fit(problemOf(['b', 'c'], rows, { set: { a: 1.5 } }))).toMatchObject({
    valid: false,
    warnings: saying(message),
  });
});

test("the reader's warnings are passed on, with others about the input", async () => {
  const file = { ...dataset('d.csv', [measured('a', 1, 1)]), sha256: 'f00d', warnings: ['d.csv: a column is unused'] };
  const { warnings } = await fit({
    free: ['a'],
    data: [file, file],
    limits: { b: [0, 1] },
    constraints: { c: [0, 1] },
  });
  expect(warnings).toEqual(
    [/column is unused/, /count twice/, /b is not a free/, /constraint on c moves no/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

const one = [measured('a', 1, 1)];
test.each([
  [/more free parameters \(2: a, b\) than measurements and constraints \(1\)/, problemOf(['a', 'b'], one)],
  [/no measurements/, problemOf(['a'], [])],
  [/a is named twice/, problemOf(['a', 'a'], one)],
  [/limits of a, 3 to 2, leave no room/, problemOf(['a'], one, { limits: { a: [3, 2] } })],
  [/outside the model's range, -100 to 100/, problemOf(['a'], one, { limits: { a: [150, 200] } })],
  [/do not hold its start value, 7/, problemOf(['a'], one, { limits: { a: [2, 3] }, set: { a: 7 } })],
  [/unknown parameter in limits "A".*"a"/, problemOf(['a'], one, { limits: { A: [2, 3] } })],
  [/unknown minimizer "migrad"/, problemOf(['a'], one, { minimizer: 'migrad' })],
  [/constraint on a: the error is 0/, problemOf(['a'], one, { constraints: { a: [1, 0] } })],
  [/line 2: the value NaN/, problemOf(['a'], [measured('a', Number.NaN, 1)])],
  [/line 2: a is not measured at an energy/, problemOf(['a'], [measured('a', 1, 1, { energyError: 0.1 })])],
  [
    /line 2: root has no prediction at the start values \(a = -1\)/,
    problemOf(['a'], [measured('root', 1, 1)], { set: { a: -1 } }),
  ],
])('refused: %s', async (message, problem) => {
  await expect(checkProblem(problem)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test("limits that reach beyond the model's range are narrowed, with a warning", async () => {
  const { parameters, warnings } = await fit(problemOf(['a'], [measured('a', 101, 1)], { limits: { a: [0, 200] } }));
  expect(parameters.a).toMatchObject({ value: 100, atLimit: 'upper' });
  expect(warnings).toContainEqual(expect.stringMatching(/limits of a .* narrowed to 0 to 100/));
  const open = await fit(problemOf(['a'], [measured('a', 5, 1)], { limits: { a: [0, Infinity] } }));
  expect(open.warnings).toEqual([]);
  const saved = await fit(problemOf(['a'], [measured('a', -5, 1)], { limits: JSON.parse('{"a": [null, 3]}') }));
  expect(saved.parameters.a.value).toBeCloseTo(-5, 6);
});
