import { expect, test } from 'vitest';
import { smoothOutline } from '../../../src/report/figures/drawing/outline.js';

/** Points along the path, between those that it was given. */
function along(path) {
  const [start, ...pieces] = path
    .slice(1, -1)
    .split('C')
    .map((piece) => piece.split(',').map(Number));
  return pieces.flatMap((piece, i) => {
    const all = [...(pieces[i - 1] ?? start).slice(-2), ...piece];
    return [0.25, 0.5, 0.75].map((t) => {
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      return [0, 1].map((axis) => weights.reduce((sum, weight, k) => sum + weight * all[2 * k + axis], 0));
    });
  });
}

const circle = (count) =>
  Array.from({ length: count }, (_, i) => [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i) / count)));

test('sixteen points give a narrow ellipse to 0.1% of its size, where a polygon is 2% off', () => {
  const drawn = along(smoothOutline(circle(16).map(([u, v]) => [300 * u, 280 * u + 20 * v])));
  for (const [x, y] of drawn) expect(Math.abs(Math.hypot(x / 300, (y - (280 * x) / 300) / 20) - 1)).toBeLessThan(1e-3);
});

test.each([0, 150, 195])('an edge does not bulge over a limit at %i', (limit) => {
  const drawn = along(smoothOutline(circle(48).map(([u, v]) => [Math.min(200 * u, limit), 200 * v])));
  expect(Math.max(...drawn.map(([x]) => x))).toBeCloseTo(limit, 2);
});

test.each([
  [[[1, 1]]],
  [
    [
      [0, 0],
      [1, 1],
      [2, 2],
    ],
  ],
  [[...circle(20), [1, 0]]],
])('points that coincide or line up still give a path', (points) => {
  expect(smoothOutline(points)).toMatch(/^M[-\d.,C]+Z$/);
});
