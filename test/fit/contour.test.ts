import { expect, test, vi } from 'vitest';
import { contour } from '../../src/fit/analyses/contour.js';
import { measured, problemOf } from './formulas.js';

vi.mock('../../src/models/registry.js', () => import('./formulas.js'));
vi.mock('../../src/prediction/predictor.js', () => import('./formulas.js'));

// c absorbs the last row, which leaves χ² in closed form.
const rows = [measured('growth', 2, 0.3), measured('sum', 1, 0.1), measured('total', 5, 0.1)];
const chi2 = ([a, b]: readonly number[]) => ((Math.exp(a) - 2) / 0.3) ** 2 + ((a + b - 1) / 0.1) ** 2;
const problem = problemOf(['c'], rows);

test('each point lies where the profile χ² has risen enough, in order around the minimum', async () => {
  const { valid, contours } = await contour(problem, { params: ['a', 'b'], points: 16 });
  expect(valid).toBe(true);
  expect(contours.map(({ deltaChi2 }) => deltaChi2)).toEqual([expect.closeTo(2.279, 3), expect.closeTo(5.991, 3)]);
  for (const { deltaChi2, points } of contours) {
    expect(points.map(chi2)).toEqual(new Array(16).fill(expect.closeTo(deltaChi2, 2)));
    const rays = points.map(([a, b]) => [a - Math.LN2, b - 1 + Math.LN2]);
    const turns = rays.map(([x, y], k) => Math.sign(x * rays[(k + 1) % 16][1] - y * rays[(k + 1) % 16][0]));
    expect(turns).toEqual(new Array(16).fill(1));
  }
});

test.each([0.6, 0.75])('a limit at %f cuts the contour off, and that is said', async (limit) => {
  const { valid, contours, warnings } = await contour(
    { ...problem, limits: { a: [limit, 9] } },
    { params: ['a', 'b'] },
  );
  expect(valid).toBe(true);
  expect(Math.min(...contours[1].points.map(([a]) => a))).toBeCloseTo(limit, 9);
  expect(warnings).toContainEqual(expect.stringMatching(/95% contour is cut off by the limits/));
});

test('an invalid fit has no contours', async () => {
  const blind = problemOf([], [measured('a', 1, 1), measured('a', 2, 1)]);
  expect(await contour(blind, { params: ['a', 'b'] })).toMatchObject({ valid: false, contours: [] });
});

test('one parameter twice, or too few points, is refused', async () => {
  await expect(contour(problem, { params: ['a', 'a'] })).rejects.toThrow(/two different parameters/);
  await expect(contour(problem, { params: ['a', 'b'], points: 2 })).rejects.toThrow(/points = 2/);
});
