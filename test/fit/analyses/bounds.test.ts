import { expect, test, vi } from 'vitest';
import { bounds } from '../../../src/fit/analyses/bounds.js';
import { closed } from './closed-forms.js';

const near = (value: number) => expect.closeTo(value, 3);
const around = (centre: number, reach: number) => [near(centre - reach), near(centre + reach)];

test('together a parameter has its marginal error, and alone its error with the other at its set value', async () => {
  const progress = vi.fn();
  const problem = closed(
    ['a', 'b'],
    [
      ['sum', 1, 0.3],
      ['b', 0, 0.4],
    ],
    { set: { a: 0, b: 0.25 } },
  );
  const result = await bounds(problem, { mode: 'both', levels: [95], progress });
  expect(result.bounds).toMatchObject([
    { parameter: 'a', mode: 'together', intervals: [{ confidence: 0.95, interval: around(1, 1.959964 * 0.5) }] },
    { parameter: 'b', mode: 'together', intervals: [{ interval: around(0, 1.959964 * 0.4) }] },
    { parameter: 'a', mode: 'alone', intervals: [{ interval: around(0.75, 1.959964 * 0.3) }] },
    { parameter: 'b', mode: 'alone', intervals: [{ interval: around(0.64, 1.959964 * 0.24) }] },
  ]);
  expect(progress).toHaveBeenLastCalledWith(4, 4);
});

test('alone, there may be more parameters than rows, and one that is not seen is said', async () => {
  const result = await bounds(closed(['a', 'b', 'c'], [['sum', 1, 0.3]]), { mode: 'alone' });
  expect(result.valid).toBe(true);
  expect(result.bounds.map(({ value }) => value)).toEqual([near(0.5), near(0.5), null]);
  expect(result.warnings).toContain('Even alone, there is no bound on c.');
});

test('a second allowed range is said', async () => {
  const { warnings } = await bounds(closed(['a'], [['waves', 0, 0.3]]));
  expect(warnings).toContainEqual(expect.stringMatching(/a: a second minimum at [14] is allowed too/));
});

// The 95% quantiles of a unit Gaussian around `centre`, cut to each side of 0, from the inverse of its distribution function.
test.each([
  [0, 1.959964, 1.959964],
  [1, 1.411994, 2.727185],
  [-4, 5.644869, 0.659673],
])("LEP's limits on a Gaussian at %f", async (centre, minus, plus) => {
  const { limits } = await bounds(closed(['eps'], [['eps', centre / 100, 0.01]]));
  expect(limits.map(({ name }) => name)).toEqual(['X_minus', 'X_plus']);
  expect(limits.map(({ value }) => 100 / value ** 2)).toEqual([minus, plus].map((end) => expect.closeTo(end, 2)));
});

test('an integral that a limit cuts short gives no limit', async () => {
  const { limits, warnings } = await bounds(closed(['eps'], [['eps', 0, 1]], { limits: { eps: [-2, 9] } }));
  expect(limits.map(({ value }) => value)).toEqual([null, expect.closeTo(1.959964 ** -0.5, 2)]);
  expect(warnings).toContain('The data set no limit on X_minus.');
});

test.each([
  [{ mode: 'singly' }, /mode/],
  [{ params: ['a', 'a'] }, /each once/],
  [{ params: ['sum'] }, /parameter of the model/],
])('refused: %j', async (options, message) => {
  await expect(bounds(closed(['a'], [['a', 1, 1]]), options as never)).rejects.toThrow(message);
});

test('bounds choose the free parameters as a fit does, if there is no "free"', async () => {
  const result = await bounds({ ...closed([], [['a', 1, 1]]), free: undefined });
  expect(result.bounds.map(({ parameter }) => parameter)).toEqual(['a']);
});
