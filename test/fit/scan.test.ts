import { expect, test, vi } from 'vitest';
import { fit } from '../../src/fit/analyses/fit.js';
import { checkScan, scan } from '../../src/fit/analyses/scan.js';
import { measured, problemOf, relative } from './formulas.js';

vi.mock('../../src/models/registry.js', () => import('./formulas.js'));
vi.mock('../../src/prediction/predictor.js', () => import('./formulas.js'));

// b follows a freely, so the profile of a is that of the first row: χ² = ((eᵃ − 2)/0.5)².
const skewed = problemOf(['b'], [measured('growth', 2, 0.5), measured('sum', 1, 0.1)]);

test('profile errors are asymmetric where χ² is', async () => {
  const { parameters } = await fit({ ...skewed, free: ['a', 'b'] }, { profile: true });
  expect(parameters.a.error).toBeCloseTo(0.25, 6);
  expect(parameters.a.interval68).toEqual([expect.closeTo(Math.log(1.5), 4), expect.closeTo(Math.log(2.5), 4)]);
});

test('best value, interval and limit do not depend on the grid, and may lie outside it', async () => {
  const progress = vi.fn();
  const result = await scan(skewed, { param: 'a', at: [-1, -3], progress });
  expect(result).toMatchObject({
    valid: true,
    best: { value: expect.closeTo(Math.LN2, 6) },
    interval68: [expect.closeTo(Math.log(1.5), 4), expect.closeTo(Math.log(2.5), 4)],
    upperLimit95: expect.closeTo(Math.log(2 + 0.5 * 1.644854), 4),
    points: [-1, -3].map((value) => ({ value, deltaChi2: expect.closeTo(((Math.exp(value) - 2) / 0.5) ** 2, 4) })),
  });
  expect(progress.mock.calls).toEqual([
    [1, 2],
    [2, 2],
  ]);
});

test('grids: linear, logarithmic, and three errors around the best value by default', async () => {
  const grid = async (options: object) =>
    (await scan(skewed, { param: 'a', points: 3, ...options })).points.map(({ value }) => value);
  expect(await grid({ from: 0, to: 2 })).toEqual([0, 1, 2]);
  expect(await grid({ from: 0.02, to: 2, log: true })).toEqual([0.02, expect.closeTo(0.2, 12), 2]);
  expect(await grid({})).toEqual([-0.75, 0, 0.75].map((offset) => expect.closeTo(Math.LN2 + offset, 5)));
  expect(await grid({ from: 2 })).toEqual([2, expect.closeTo(2.375, 5), expect.closeTo(2.75, 5)]);
});

test("with relative errors the scan's minimum is still the fit's", async () => {
  const rows = [2.306, 2.633].map((value) => measured('a', value, 0.03, { systematics: { norm: relative(0.14) } }));
  const { best, fit, interval68 } = await scan(problemOf([], rows), { param: 'a' });
  expect(best.value).toBeCloseTo(2.4695, 6);
  expect(interval68).toEqual([-1, 1].map((side) => expect.closeTo(2.4695 + side * Number(fit.parameters.a.error), 4)));
});

test('a point that fails is marked, not dropped', async () => {
  const result = await scan(problemOf(['a'], [measured('root', 2, 0.1)], { set: { a: 1 } }), {
    param: 'a',
    at: [-1, 1],
  });
  expect(result.points).toEqual([
    { value: -1, chi2: null, deltaChi2: null, failure: expect.stringMatching(/no prediction/) },
    { value: 1, chi2: expect.closeTo(100, 6), deltaChi2: expect.closeTo(100, 6) },
  ]);
  expect(result.warnings).toEqual(['The fit failed at a = -1.']);
});

test('a bound that a limit or a failure cuts off is null, with the reason', async () => {
  const problem = problemOf(['a'], [measured('root', 0.5, 1)], { set: { a: 1 }, limits: { a: [-5, 3] } });
  expect(await scan(problem, { param: 'a', at: [1] })).toMatchObject({
    interval68: [null, expect.closeTo(2.25, 3)],
    upperLimit95: null,
    warnings: [/no lower end.*fit fails/, /no 95% upper limit: χ² is still too low at 3/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  });
});

const twoMinima = (error: number) =>
  problemOf(['a'], [measured('square', 4, 0.1), measured('a', 2, error)], { set: { a: -3 } });

test('a scan that finds a lower minimum starts again from it', async () => {
  const result = await scan(twoMinima(1), { param: 'a', from: -3, to: 3, points: 7 });
  expect(result).toMatchObject({ valid: true, best: { value: expect.closeTo(2, 5), chi2: expect.closeTo(0, 6) } });
  expect(result.fit.parameters.a.value).toBe(result.best.value);
});

test('a second allowed region is said', async () => {
  const { warnings } = await scan(twoMinima(8), { param: 'a', at: [-2, 2] });
  expect(warnings).toContainEqual(expect.stringMatching(/second minimum: a = -2 is allowed too/));
});

test.each([
  [{ from: 2, to: 1 }, /runs from 2 to 1/],
  [{ from: 0, to: 500 }, /a = 500 is out of range.*-100 and 100/],
  [{ at: [Number.NaN] }, /out of range/],
  [{ at: 1 as never }, /must be a list/],
  [{ at: [] }, /from 1 to/],
  [{ at: [1], points: 5 }, /cannot go with/],
  [{ points: 2.5 }, /whole number/],
  [{ from: 0, to: 1, log: true }, /positive values/],
])('refused: %j', async (options, message) => {
  await expect(checkScan(skewed, { param: 'a', ...options })).rejects.toThrow(message);
});
