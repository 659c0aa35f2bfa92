// Data, starts and certified values: NIST StRD, nonlinear regression.
import { expect, test } from 'vitest';
import { differentiate } from '../../src/minimize/jacobian.js';
import { lm } from '../../src/minimize/levenberg-marquardt.js';
import { minimize } from '../../src/minimize/minimize.js';
import { Search } from '../../src/minimize/search.js';

const problemOf = (ys, curve) => ({
  size: ys.length,
  residuals: (values, out) => out.set(ys.map((y, i) => y - curve(values, i))),
});
const from = (...starts) => starts.map((start) => ({ start }));

// Meyer (1970).
const MGH10 = problemOf(
  [34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872],
  ([a, b, c], i) => a * Math.exp(b / (50 + 5 * i + c)),
);
// Osborne (1972).
const MGH17 = problemOf(
  [
    0.844, 0.908, 0.932, 0.936, 0.925, 0.908, 0.881, 0.85, 0.818, 0.784, 0.751, 0.718, 0.685, 0.658, 0.628, 0.603, 0.58,
    0.558, 0.538, 0.522, 0.506, 0.49, 0.478, 0.467, 0.457, 0.448, 0.438, 0.431, 0.424, 0.42, 0.414, 0.411, 0.406,
  ],
  ([a, b, c, d, e], i) => a + b * Math.exp(-10 * i * d) + c * Math.exp(-10 * i * e),
);

test.each([
  ['MGH10', MGH10, from(2, 400000, 25000), [5.609636471e-3, 6181.3463463, 345.22363462]],
  [
    'MGH17',
    MGH17,
    from(50, 150, -100, 1, 2),
    [0.37541005211, 1.9358469127, -1.4646871366, 0.01286753464, 0.022122699662],
  ],
])('lm solves %s from the far start', (_, problem, start, certified) => {
  const { status, values } = minimize(problem, start);
  expect(status).toBe('converged');
  expect(certified.map((value, j) => values[j] / value)).toEqual(certified.map(() => expect.closeTo(1, 4)));
});

test('the faint slope of a dying exponential is not taken across its plateau', () => {
  const { norm } = differentiate(new Search(MGH17, from(50, 150, -100, 1, 2)), true)[4];
  expect(norm / (1000 * Math.exp(-20))).toBeCloseTo(1, 1);
});

test('a search that converges does not pay for the fallback', () => {
  const fallback = { begin: () => expect.unreachable(), iterations: 1 };
  expect(minimize(MGH17, from(0.5, 1.5, -1, 0.01, 0.02), {}, { ...lm, fallback }).status).toBe('converged');
});

test('a fallback that converges to a higher χ² does not hide the failure', () => {
  // χ² has a local minimum near x = −1, and is zero at x = 1.
  const problem = problemOf([0, 0], ([x], i) => (i === 0 ? x * x - 1 : 0.3 * (x - 1)));
  const stuck = { begin: (search) => () => search.attempt([1.1 - search.values[0]]), iterations: 5, fallback: lm };
  expect(minimize(problem, from(-2))).toMatchObject({ status: 'converged', chi2: expect.closeTo(0.35, 2) });
  expect(minimize(problem, from(-2), {}, stuck).status).toBe('stalled');
});
