/** The degrees in x and y of a cubic's ten terms. `at` is written out for this order. */
const DEGREES = [0, 1, 2, 3].flatMap((a) => [0, 1, 2, 3].filter((b) => a + b <= 3).map((b) => [a, b]));

/**
 * The ten Padua points, with what a value there adds to each Chebyshev coefficient
 * (Caliari, De Marchi and Vianello, Appl. Math. Comput. 165 (2005) 261).
 */
const PADUA = [0, 1, 2, 3].flatMap((j) =>
  [0, 1, 2, 3, 4]
    .filter((k) => (j + k) % 2 === 0)
    .map((k) => {
      const [theta, phi] = [(j * Math.PI) / 3, (k * Math.PI) / 4];
      const area = ((j % 3 === 0 ? 0.5 : 1) * (k % 4 === 0 ? 0.5 : 1)) / 6;
      const weights = DEGREES.map(
        ([a, b]) => area * (a % 3 === 0 ? 1 : 2) * (b === 0 ? 1 : 2) * Math.cos(a * theta) * Math.cos(b * phi),
      );
      return { x: Math.cos(theta), y: Math.cos(phi), weights };
    }),
);

/** Many functions on the square |x|, |y| ≤ 1, each as the cubic through its values at the Padua points. */
export class CubicPatch {
  private readonly coefficients: Float64Array;

  constructor(count: number, functions: (x: number, y: number) => Float64Array) {
    this.coefficients = new Float64Array(count * DEGREES.length);
    for (const { x, y, weights } of PADUA) {
      const values = functions(x, y);
      for (let term = 0; term < weights.length; term++) this.add(term, weights[term], values);
    }
  }

  at(x: number, y: number, out: Float64Array): void {
    const c = this.coefficients;
    const [x2, y2] = [2 * x * x - 1, 2 * y * y - 1];
    const [x3, y3] = [x * (2 * x2 - 1), y * (2 * y2 - 1)];
    const [xy, xy2, x2y] = [x * y, x * y2, x2 * y];
    for (let k = 0, i = 0; k < out.length; k++, i += 10) {
      const inY = c[i] + c[i + 1] * y + c[i + 2] * y2 + c[i + 3] * y3;
      const inX = c[i + 4] * x + c[i + 7] * x2 + c[i + 9] * x3;
      out[k] = inY + inX + (c[i + 5] * xy + c[i + 6] * xy2 + c[i + 8] * x2y);
    }
  }

  private add(term: number, weight: number, values: Float64Array): void {
    const { coefficients } = this;
    for (let k = 0, i = term; k < values.length; k++, i += 10) coefficients[i] += weight * values[k];
  }
}
