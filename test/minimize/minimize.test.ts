import fc from 'fast-check';
import { inverse, Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { normalStream } from '../../src/math/random.js';
import { loadMethod, METHOD_NAMES } from '../../src/minimize/methods.js';
import { minimize } from '../../src/minimize/minimize.js';
import type { SearchParameter } from '../../src/minimize/types.js';

type Residuals = (values: number[]) => number[];

describe.each(METHOD_NAMES)('%s', async (name) => {
  const method = await loadMethod(name);

  function run(residuals: Residuals, parameters: (number | SearchParameter)[]) {
    const list = parameters.map((parameter) => (typeof parameter === 'number' ? { start: parameter } : parameter));
    const size = residuals(list.map(({ start }) => start)).length;
    const minimum = minimize({ size, residuals: (values, out) => out.set(residuals([...values])) }, list, {}, method);
    return { ...minimum, errors: minimum.covariance.map((row, j) => Math.sqrt(row[j])) };
  }

  test('a linear problem has the solution and covariance of the normal equations', () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 4 }), (seed, count) => {
      const rand = normalStream(seed, 0);
      const design = Matrix.rand(12, count, { random: rand });
      const data = Matrix.rand(12, 1, { random: rand });
      const residuals: Residuals = (x) => design.mmul(Matrix.columnVector(x)).sub(data).to1DArray();
      const found = run(residuals, new Array(count).fill(0));
      expect(found.status).toBe('converged');
      expect(
        Matrix.columnVector([...found.values])
          .sub(solve(design, data))
          .norm(),
      ).toBeLessThan(1e-5);
      expect(new Matrix([...found.covariance]).sub(inverse(design.transpose().mmul(design))).norm()).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 3, numRuns: 15 });
  });

  test("it follows Rosenbrock's valley", () => {
    const found = run(([x, y]) => [10 * (y - x * x), 1 - x], [-1.2, 1]);
    expect(found.status).toBe('converged');
    expect([...found.values]).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 6)]);
  });

  // Data and certified values: NIST StRD, nonlinear regression, BoxBOD (Box, Hunter and Hunter, 1978).
  test.each([[[1, 1]], [[100, 0.75]]])('BoxBOD from %j, where a long step ends on a plateau', (start) => {
    const [days, demand] = [
      [1, 2, 3, 5, 7, 10],
      [109, 149, 149, 191, 213, 224],
    ];
    const found = run(([a, b]) => days.map((x, i) => demand[i] - a * (1 - Math.exp(-b * x))), start);
    expect(found.values[0]).toBeCloseTo(213.80940889, 3);
    expect(found.values[1]).toBeCloseTo(0.54723748542, 5);
    expect(found.errors[1] * Math.sqrt(found.chi2 / 4)).toBeCloseTo(0.10455993237, 5);
  });

  test('parameters eleven orders of magnitude apart converge from exactly zero', () => {
    const xs = [0, 1, 2, 3, 4];
    const model = (a: number, b: number, x: number) => 1e-5 * a + Math.exp(1e6 * b * x);
    const found = run(([a, b]) => xs.map((x) => (model(a, b, x) - model(3e4, 3e-7, x)) / 0.01), [0, 0]);
    expect(found.status).toBe('converged');
    expect([found.values[0] / 3e4, found.values[1] / 3e-7]).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 6)]);
    // The residuals' derivatives are 1e-3 and 1e8 x exp(0.3x).
    const design = new Matrix(xs.map((x) => [1, x * Math.exp(0.3 * x)]));
    const exact = inverse(design.transpose().mmul(design)).diag();
    expect(found.errors[0] / (1e3 * Math.sqrt(exact[0]))).toBeCloseTo(1, 4);
    expect(found.errors[1] / (1e-8 * Math.sqrt(exact[1]))).toBeCloseTo(1, 4);
  });

  test('a start on a saddle, where the slope vanishes, is left', () => {
    const found = run(([x]) => [(x * x - 0.0014) / 1e-4], [{ start: 0, scale: 1e-3 }]);
    expect(Math.abs(found.values[0])).toBeCloseTo(Math.sqrt(0.0014), 7);
  });

  test('steps into NaN are refused', () => {
    const found = run(([x]) => [(Math.log(x) + 5) / 0.1], [3]);
    expect(found.values[0] / Math.exp(-5)).toBeCloseTo(1, 6);
  });

  test('a minimum next to where χ² is undefined is found', () => {
    const found = run(([x, y]) => [x < 0 ? Number.NaN : x - 1e-3, x + y - 1], [{ start: 2, scale: 1 }, 3]);
    expect([found.status, ...found.values]).toEqual(['converged', expect.closeTo(1e-3, 5), expect.closeTo(0.999, 5)]);
  });

  test('an error of the model is passed on', () => {
    const residuals: Residuals = ([x]) => {
      if (x > 1) throw new Error('broken');
      return [x - 2];
    };
    expect(() => run(residuals, [0])).toThrow('broken');
  });

  test('a start where χ² is undefined is reported', () => {
    expect(run(([x]) => [Math.sqrt(x)], [-1]).status).toBe('undefined at the start');
  });

  test('a limit is never crossed, and the other parameters adapt to it', () => {
    let greatest = -Infinity;
    const residuals: Residuals = ([x, y]) => {
      greatest = Math.max(greatest, x);
      return [10 * (x + y - 3), x - 2];
    };
    const found = run(residuals, [{ start: 0, limits: [-1, 0.5] }, 0]);
    expect(found.status).toBe('converged');
    expect([...found.values]).toEqual([expect.closeTo(0.5, 9), expect.closeTo(2.5, 5)]);
    expect(greatest).toBeLessThanOrEqual(0.5);
  });

  test('a start on a limit is left if the minimum is inside', () => {
    const found = run(([x, y]) => [10 * (x + y - 3), x - 2], [{ start: 5, limits: [0, 5] }, 9]);
    expect([...found.values]).toEqual([expect.closeTo(2, 5), expect.closeTo(1, 5)]);
  });

  test('equal limits hold a parameter, and take it out of the covariance', () => {
    const found = run(([x, y]) => [2 * (x + y - 3), x], [{ start: 1, limits: [1, 1] }, 0]);
    expect([...found.values, ...found.errors]).toEqual([1, expect.closeTo(2, 5), 0, expect.closeTo(0.5, 6)]);
  });

  test.each([-0.3, -0.1, -0.004, 0.004, 0.1, 0.3])('a small step in the model at %f spoils nothing', (edge) => {
    for (const [start, height] of [
      [-3, 0.005],
      [3, 0.005],
      [-3, -0.005],
      [3, -0.005],
    ]) {
      const residuals: Residuals = ([x]) => [x - 3 + (x > edge ? height : 0), x + 3];
      const found = run(residuals, [{ start, scale: 1 }]);
      expect(found.status).toBe('converged');
      expect(Math.abs(found.values[0])).toBeLessThan(0.005);
      expect(found.errors[0]).toBeCloseTo(Math.SQRT1_2, 6);
    }
  });

  test('a valley too long to follow is not called converged', () => {
    const found = run(([x, y]) => [1e6 * (y - Math.sin(50 * x)), 1000 - x], [0, 0]);
    expect(found.status).not.toBe('converged');
    expect(found.edm).toBeGreaterThan(1);
  });
});

test('an unknown minimizer is refused with the nearest name', async () => {
  await expect(loadMethod('simplx')).rejects.toThrow(/Did you mean "simplex"\? Known: lm, mljs, simplex/);
});
