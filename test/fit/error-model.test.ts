import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test, vi } from 'vitest';
import { checkProblem, fit } from '../../src/fit/analyses/fit.js';
import type { FitProblem } from '../../src/fit/problem.js';
import { normalStream } from '../../src/math/random.js';
import { absolute, atEnergy, dataset, measured, problemOf, relative } from './formulas.js';

vi.mock('../../src/models/registry.js', () => import('./formulas.js'));
vi.mock('../../src/prediction/predictor.js', () => import('./formulas.js'));

test('a weighted mean', async () => {
  const result = await fit(problemOf(['a'], [measured('a', 2.306, 0.03), measured('a', 2.633, 0.06)]));
  expect(result.parameters.a).toMatchObject({
    value: expect.closeTo(2.3714, 7),
    error: expect.closeTo(0.0268328157, 8),
  });
  expect(result).toMatchObject({ valid: true, ndf: 1, chi2: expect.closeTo(0.327 ** 2 / 0.0045, 8) });
});

test("a common relative error does not pull the mean down, as in d'Agostini's example", async () => {
  const rows = [8, 8.5].map((value) => measured('a', value, 0.165, { systematics: { norm: relative(0.1) } }));
  const { parameters, sources } = await fit(problemOf(['a'], rows));
  expect(parameters.a.value).toBeCloseTo(8.25, 7);
  expect(parameters.a.errorParts).toEqual({
    statistical: expect.closeTo(0.165 / Math.SQRT2, 6),
    sources: { norm: expect.closeTo(0.825, 5) },
  });
  expect(sources.norm).toMatchObject({ pull: expect.closeTo(0, 5), error: expect.closeTo(1, 6) });
});

/** A straight line through six rows in two files, with every kind of error. */
function everyKindOfError(seed: number) {
  const normal = normalStream(seed, 0);
  const rows = [88, 89, 90, 91, 92, 93].map((sqrts, i) =>
    atEnergy(sqrts, 10 + 2 * (sqrts - 90) + 0.3 * normal(), 0.2 + 0.02 * i, {
      id: `r${i}`,
      energyError: 0.05 * Math.abs(normal()),
      systematics: { lumi: relative(0.02 * normal()), background: absolute(i < 3 ? 0.1 * normal() : 0) },
      energySystematics: { scale: 0.03 * normal() },
      correlations: i === 1 ? { r4: 0.4, r0: -0.3 } : {},
    }),
  );
  const matrix = [
    [0.02, 0.01],
    [0.01, 0.03],
  ];
  const problem: FitProblem = {
    free: ['a', 'b'],
    data: [dataset('one.csv', rows.slice(0, 3)), dataset('two.csv', rows.slice(3))],
    covariances: [{ name: 'extra.csv', ids: ['r5', 'r4'], matrix }],
    constraints: { b: [2.1, 0.2] },
  };
  return { rows, problem };
}

test('the whole error model equals generalised least squares with a dense covariance', async () => {
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const { rows, problem } = everyKindOfError(seed);
    const result = await fit(problem);
    const [a, b] = [result.parameters.a.value, result.parameters.b.value];
    const design = new Matrix([...rows.map(({ point }) => [1, Number(point.sqrts) - 90]), [0, 1]]);
    const data = Matrix.columnVector([...rows.map(({ value }) => value), 2.1]);
    const predictions = design.mmul(Matrix.columnVector([a, b]));
    const shifts = {
      lumi: rows.map((row, i) => Number(row.systematics?.lumi.size) * predictions.get(i, 0)),
      background: rows.map((row) => Number(row.systematics?.background.size)),
      scale: rows.map((row) => Number(row.energySystematics?.scale) * b),
    };
    const outer = (shift: number[]) => Matrix.columnVector([...shift, 0]).mmul(Matrix.rowVector([...shift, 0]));
    const statistical = Matrix.diag([...rows.map(({ error }) => error ** 2), 0]);
    for (const [j, correlation] of [
      [4, 0.4],
      [0, -0.3],
    ]) {
      const covariance = correlation * rows[1].error * rows[j].error;
      statistical.set(1, j, covariance).set(j, 1, covariance);
    }
    const parts = {
      ...Object.fromEntries(Object.entries(shifts).map(([name, shift]) => [name, outer(shift)])),
      sqrts_error: Matrix.diag([...rows.map((row) => (Number(row.energyError) * b) ** 2), 0]),
      'extra.csv': Matrix.zeros(7, 7).set(5, 5, 0.02).set(4, 4, 0.03).set(4, 5, 0.01).set(5, 4, 0.01),
      'constraint on b': Matrix.zeros(7, 7).set(6, 6, 0.04),
    };
    const weight = inverse(Object.values(parts).reduce((sum, part) => Matrix.add(sum, part), statistical));
    const covariance = inverse(design.transpose().mmul(weight).mmul(design));
    const estimator = covariance.mmul(design.transpose()).mmul(weight);
    const deviation = Matrix.sub(data, predictions);
    const errorOfA = (part: Matrix) =>
      expect.closeTo(Math.sqrt(estimator.mmul(part).mmul(estimator.transpose()).get(0, 0)), 5);

    expect([a, b]).toEqual(
      estimator
        .mmul(data)
        .to1DArray()
        .map((value) => expect.closeTo(value, 5)),
    );
    expect(result.parameters.b.error).toBeCloseTo(Math.sqrt(covariance.get(1, 1)), 5);
    expect(result.chi2).toBeCloseTo(deviation.dot(weight.mmul(deviation)), 3);
    expect(result.parameters.a.errorParts).toEqual({
      statistical: errorOfA(statistical),
      sources: Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, errorOfA(part)])),
    });
    const lumi = Matrix.columnVector([...shifts.lumi, 0]);
    const unexplained = Matrix.sub(weight, weight.mmul(design).mmul(estimator));
    expect(result.sources.lumi).toMatchObject({
      pull: expect.closeTo(lumi.dot(weight.mmul(deviation)), 4),
      error: expect.closeTo(Math.sqrt(1 - lumi.dot(unexplained.mmul(lumi))), 4),
    });
  });
  await fc.assert(property, { seed: 4, numRuns: 20 });
});

test('the χ² of datasets, sources and constraints add up to the total', async () => {
  const { datasets, sources, constraints, chi2, ndf } = await fit(everyKindOfError(1).problem);
  const pulls = [...Object.values(sources), ...Object.values(constraints)].map(({ pull }) => pull ** 2);
  expect([...datasets.map((part) => part.chi2), ...pulls].reduce((sum, part) => sum + part)).toBeCloseTo(chi2, 10);
  expect(ndf).toBe(5);
});

test("a row's pull is what is left after the fitted shifts", async () => {
  const rows = [measured('a', 0, 0.001), measured('a', 1, 0.1, { systematics: { offset: absolute(0.3) } })];
  const result = await fit(problemOf(['a'], rows));
  expect(result.sources.offset.pull).toBeCloseTo(3, 3);
  expect(result.rows[1]).toMatchObject({ dataset: 'd.csv', line: 3, pull: expect.closeTo(1, 3) });
});

test('one source ties 20,000 rows without a dense matrix', async () => {
  const systematics = { norm: relative(0.01) };
  const rows = Array.from({ length: 20_000 }, (_, i) => measured('a', i % 2 ? 11 : 9, 1, { systematics }));
  expect((await fit(problemOf(['a'], rows))).parameters.a.error).toBeCloseTo(Math.sqrt(1 / 20_000 + 0.01), 6);
});

test('names such as __proto__ are names like any other', async () => {
  const systematics = Object.fromEntries([['__proto__', absolute(0.4)]]);
  const result = await fit(problemOf(['a'], [measured('a', 1, 0.3, { systematics, id: 'constructor' })]));
  expect(Object.keys(result.sources)).toEqual(['__proto__']);
  expect(result.parameters.a.error).toBeCloseTo(0.5, 8);
});

describe('correlations', () => {
  const row = (id: string, correlations = {}) => measured('a', 1, 1, { id, correlations });
  const errorOf = async (problem: FitProblem) => (await fit(problem)).parameters.a.error;
  const withMatrix = (ids: string[], ...matrix: number[][]) =>
    problemOf(['a'], [row('x'), row('y'), row('z'), row('z')], { covariances: [{ name: 'v.csv', ids, matrix }] });

  test('an id is looked up in its own file first', async () => {
    const data = [dataset('one.csv', [row('x', { y: 0.5 }), row('y')]), dataset('two.csv', [row('x'), row('y')])];
    expect(await errorOf({ free: ['a'], data })).toBeCloseTo((2 / 1.5 + 2) ** -0.5, 8);
  });

  test("a matrix that includes the rows' errors is judged, and counted, with them", async () => {
    const covariances = (offDiagonal: number) => [
      {
        name: 'v.csv',
        ids: ['x', 'y'],
        matrix: [
          [0, offDiagonal],
          [offDiagonal, 0],
        ],
        includesErrors: true,
      },
    ];
    const { parameters } = await fit(problemOf(['a'], [row('x'), row('y')], { covariances: covariances(0.5) }));
    expect(parameters.a.errorParts).toEqual({ statistical: expect.closeTo(Math.sqrt(0.75), 8), sources: {} });
    const impossible = problemOf(['a'], [row('x'), row('y')], { covariances: covariances(1.5) });
    await expect(checkProblem(impossible)).rejects.toThrow(/v.csv: the covariance is not positive definite/);
  });

  test('a skipped row takes its correlations with it', async () => {
    const data = [{ ...dataset('d.csv', [row('x', { y: 0.5 })]), skipped: [{ line: 3, reason: 'no value' }] }];
    expect(await errorOf({ free: ['a'], data })).toBeCloseTo(1, 8);
    expect((await fit({ free: ['a'], data })).warnings).toEqual([
      expect.stringMatching(/id of corr:y, so it is not used/),
    ]);
  });

  test('a singular matrix of systematic errors is accepted', async () => {
    expect(await errorOf(withMatrix(['x', 'y'], [1, 1], [1, 1]))).toBeCloseTo((2 / 3 + 2) ** -0.5, 8);
  });

  const chain = Array.from({ length: 2001 }, (_, i) => row(`r${i}`, i ? { [`r${i - 1}`]: 0.1 } : {}));
  test.each([
    [/line 2, column "corr:why": unknown row id "why"/, problemOf(['a'], [row('x', { why: 0.1 }), row('y')])],
    [/line 3.*is 0.2, but d.csv, line 2 gives 0.1/, problemOf(['a'], [row('x', { y: 0.1 }), row('y', { x: 0.2 })])],
    [/"y" names two rows.*line 3.*line 4/, problemOf(['a'], [row('x', { y: 0.1 }), row('y'), row('y')])],
    [/with itself is 1, not 0.5/, problemOf(['a'], [row('x', { x: 0.5 })])],
    [/1.5 is out of range/, problemOf(['a'], [row('x', { y: 1.5 }), row('y')])],
    [/line 3: .*not positive definite/, problemOf(['a'], [row('x', { y: 1 }), row('y')])],
    [
      /line 4: .*not positive definite.*"z"/,
      problemOf(['a'], [row('x', { y: 0.9, z: 0.9 }), row('y', { z: -0.9 }), row('z')]),
    ],
    [/tie 2001 rows/, problemOf(['a'], chain)],
    [/v.csv: .*not positive definite.*"y"/, withMatrix(['x', 'y'], [0.1, 0.2], [0.2, 0.1])],
    [/v.csv: .*not positive definite.*variance -1/, withMatrix(['x'], [-1])],
    [/v.csv: .*not symmetric/, withMatrix(['x', 'y'], [1, 0.2], [0.3, 1])],
    [/v.csv: .*needs 2 × 2/, withMatrix(['x', 'y'], [1, 0])],
    [/v.csv: the id "x" stands twice/, withMatrix(['x', 'x'], [1, 0], [0, 1])],
    [/v.csv: the id "z" names two rows/, withMatrix(['z'], [1])],
  ])('refused: %s', async (message, problem) => {
    await expect(checkProblem(problem)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });
});

test('a positive pull of an energy source means that the true energy is higher', async () => {
  // σ = 10 + 2 (√s − 90) is known, so the row measures its own energy: 90.1 GeV, to 0.05 GeV.
  const rows = [atEnergy(90, 10.2, 0.1, { energySystematics: { scale: 0.05 } }), measured('c', 0, 1)];
  const { sources } = await fit(problemOf(['c'], rows, { set: { a: 10, b: 2 } }));
  expect(sources.scale).toMatchObject({ pull: expect.closeTo(1, 6), error: expect.closeTo(Math.SQRT1_2, 6) });
});

test('one name in sys: and esys: moves a row by the signed sum', async () => {
  const row = atEnergy(90, 10, 0.1, { systematics: { both: absolute(-0.1) }, energySystematics: { both: 0.05 } });
  const { parameters } = await fit(problemOf(['a'], [row], { set: { b: 2 } }));
  expect(parameters.a.error).toBeCloseTo(0.1, 6);
});
