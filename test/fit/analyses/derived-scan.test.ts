import { expect, test } from 'vitest';
import { scan } from '../../../src/fit/analyses/scan.js';
import { closed } from './closed-forms.js';

const near = (value: number) => expect.closeTo(value, 3);

test('the profile of a sum is a parabola with the errors in quadrature', async () => {
  const { best, interval68, points } = await scan(
    closed(
      ['a', 'b'],
      [
        ['a', 1, 0.3],
        ['b', 2, 0.4],
      ],
    ),
    { param: 'sum', at: [1, 3.25, 23] },
  );
  expect([best.value, ...interval68]).toEqual([3, 2.5, 3.5].map(near));
  expect(points.map(({ deltaChi2 }) => deltaChi2)).toEqual([16, 0.25, 1600].map(near));
});

test("a ratio's interval is Fieller's", async () => {
  const problem = closed(
    ['a', 'b'],
    [
      ['a', 2, 0.3],
      ['b', 1, 0.4],
    ],
    { derive: { ratio: 'a / b' } },
  );
  // The roots of (2 − r)² = 0.3² + 0.4² r².
  const roots = [-1, 1].map((side) => (2 + side * Math.sqrt(4 - 0.84 * 3.91)) / 0.84);
  expect((await scan(problem, { param: 'ratio', points: 3 })).interval68).toEqual(roots.map(near));
});

test('a value that no parameters give is marked, and ends the interval as a limit does', async () => {
  const { points, interval68, valid, warnings } = await scan(closed(['a'], [['a', 0.5, 1]]), {
    param: 'square',
    at: [-1, 4],
  });
  expect(points).toMatchObject([{ chi2: null, failure: expect.stringMatching(/no values/) }, { chi2: near(2.25) }]);
  expect([valid, interval68]).toEqual([true, [null, near(2.25)]]);
  expect(warnings).toContainEqual(expect.stringMatching(/no lower end.*as far as it can go/));
});

test('an excluded range is kept, with null for an open end', async () => {
  const problem = closed(['a'], [['a', 0.5, 1]]);
  expect((await scan(problem, { param: 'a', at: [1], excluded: [-Infinity, 0] })).excluded).toEqual([null, 0]);
  await expect(scan(problem, { param: 'a', excluded: [1, 0] })).rejects.toThrow(/"excluded" must be/);
});

test('a quantity that nothing moves is refused', async () => {
  await expect(scan(closed(['c'], [['c', 0.5, 1]]), { param: 'sum' })).rejects.toThrow(/sum does not vary/);
});
