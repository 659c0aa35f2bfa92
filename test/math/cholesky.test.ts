import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { Cholesky } from '../../src/math/cholesky.js';

test('it inverts like ml-matrix, and colouring undoes whitening', () => {
  const property = fc.property(
    fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { minLength: 16, maxLength: 16 }),
    (cells) => {
      const root = Matrix.from1DArray(4, 4, cells);
      const matrix = root.mmul(root.transpose()).add(Matrix.eye(4));
      const factor = new Cholesky(4, (i, j) => matrix.get(i, j));
      expect(new Matrix(factor.inverse()).sub(inverse(matrix)).norm()).toBeLessThan(1e-12);
      const x = Float64Array.of(1, -2, 3, 0.5);
      factor.whiten(x);
      factor.colour(x);
      expect([...x]).toEqual([1, -2, 3, 0.5].map((value) => expect.closeTo(value, 12)));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 30 });
});

test('it names the row at which a matrix stops being positive definite', () => {
  const lower = [[1], [0.9, 1], [0.9, -0.9, 1], [0, 0, 0, 1]];
  expect(new Cholesky(4, (i, j) => lower[i][j]).failedRow).toBe(2);
  expect(new Cholesky(2, (i, j) => lower[i][j]).failedRow).toBeUndefined();
});
