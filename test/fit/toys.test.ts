import { expect, test, vi } from 'vitest';
import { toyFitter } from '../../src/fit/analyses/toy-batch.js';
import { checkToys, type ToyRunner, toys } from '../../src/fit/analyses/toys.js';
import { absolute, atEnergy, measured, problemOf, relative } from './formulas.js';

vi.mock('../../src/models/registry.js', () => import('./formulas.js'));
vi.mock('../../src/prediction/predictor.js', () => import('./formulas.js'));

const rows = [88, 89, 90, 91, 92].map((sqrts, i) =>
  atEnergy(sqrts, 10 + 2 * (sqrts - 90), 0.2, {
    id: `r${i}`,
    correlations: i === 1 ? { r0: 0.8 } : {},
    energyError: 0.08,
    systematics: { lumi: relative(0.02), tilt: absolute(0.1 * i) },
    energySystematics: { scale: 0.1 },
  }),
);
const problem = problemOf(['a', 'b'], rows, { constraints: { b: [2, 0.15] } });

test('toys from the full error model have unit pulls, 68% coverage and the expected χ²', async () => {
  const count = 1500;
  const { valid, failed, parameters, chi2 } = await toys(problem, { count, seed: 5 });
  expect([valid, failed]).toEqual([true, 0]);
  // Each bound is three standard errors.
  const allowed = 3 / Math.sqrt(count);
  for (const { bias, biasError, pullMean, pullWidth, coverage } of Object.values(parameters)) {
    expect(Math.abs(Number(bias))).toBeLessThan(3 * Number(biasError));
    expect(Math.abs(Number(pullMean))).toBeLessThan(allowed);
    expect(Math.abs(Number(pullWidth) - 1)).toBeLessThan(allowed / Math.SQRT2);
    expect(Math.abs(Number(coverage) - 0.6827)).toBeLessThan(allowed * 0.465);
  }
  expect(Math.abs(chi2.reduce((sum, x) => sum + x) / count - 4)).toBeLessThan(allowed * Math.sqrt(8));
});

test('the result depends on the seed, and not on how the toys are shared out', async () => {
  const run: ToyRunner = async (batches) => {
    expect(batches.length).toBeGreaterThan(1);
    return (
      await Promise.all(
        structuredClone(batches)
          .reverse()
          .map(async (batch) => {
            const outcomes = [];
            for await (const outcome of toyFitter()(batch)) outcomes.push(outcome);
            return outcomes;
          }),
      )
    ).reverse();
  };
  const alone = await toys(problem, { count: 260, seed: 9 });
  expect(await toys(problem, { count: 260, seed: 9, run })).toEqual(alone);
  expect((await toys(problem, { count: 1, seed: 10 })).chi2[0]).not.toBe(alone.chi2[0]);
});

test('toys that end at a limit are counted', async () => {
  const { warnings } = await toys(problemOf(['a'], [measured('a', 1.2, 1)], { limits: { a: [0, 9] } }), { count: 100 });
  expect(warnings).toEqual([expect.stringMatching(/^\d+ of 100 toys ended at a limit/)]);
});

test('many failed toys make the result invalid', async () => {
  const result = await toys(problemOf(['a'], [measured('square', 0.5, 1)], { set: { a: 1 } }), { count: 30 });
  expect(result).toMatchObject({ valid: false, problems: [expect.stringMatching(/of 30 toys gave no valid fit/)] });
  expect(result.parameters.a.values).toHaveLength(30 - result.failed);
});

test('an invalid fit runs no toys', async () => {
  const result = await toys(problemOf(['a'], [measured('b', 1, 1)]));
  expect(result).toMatchObject({ valid: false, count: 0, parameters: { a: { bias: null, pullWidth: null } } });
});

test.each([{ count: 0 }, { count: 1.5 }, { seed: -1 }, { seed: Number.NaN }])('refused: %j', async (options) => {
  await expect(checkToys(problem, options)).rejects.toThrow(/out of range/);
});
