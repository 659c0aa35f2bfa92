/** The factor L of a symmetric matrix L Lᵀ. Its methods work in place, since they run in every χ². */
export class Cholesky {
  /** The first row at which the matrix proves not to be positive definite. The factor is then useless. */
  readonly failedRow: number | undefined;
  /** The lower triangle, row after row. */
  private readonly factor: Float64Array;

  /** `entry` is asked for j ≤ i only. A pivot below `leastPivot` times its diagonal entry counts as zero. */
  constructor(
    readonly size: number,
    entry: (i: number, j: number) => number,
    leastPivot = 0,
  ) {
    const factor = new Float64Array((size * (size + 1)) / 2);
    this.factor = factor;
    for (let i = 0, row = 0; i < size; row += ++i) {
      for (let j = 0, above = 0; j <= i; above += ++j) {
        const given = entry(i, j);
        let rest = given;
        for (let k = 0; k < j; k++) rest -= factor[row + k] * factor[above + k];
        if (j === i && !(rest > leastPivot * given)) {
          this.failedRow = i;
          return;
        }
        factor[row + j] = j === i ? Math.sqrt(rest) : rest / factor[above + j];
      }
    }
  }

  /** x ← L⁻¹x: correlated deviations become independent ones of unit variance. */
  whiten(x: Float64Array): void {
    const { factor, size } = this;
    for (let i = 0, row = 0; i < size; row += ++i) {
      let rest = x[i];
      for (let k = 0; k < i; k++) rest -= factor[row + k] * x[k];
      x[i] = rest / factor[row + i];
    }
  }

  /** x ← L⁻ᵀx. */
  whitenTransposed(x: Float64Array): void {
    const { factor, size } = this;
    for (let i = size - 1; i >= 0; i--) {
      const row = (i * (i + 1)) / 2;
      x[i] /= factor[row + i];
      for (let k = 0; k < i; k++) x[k] -= factor[row + k] * x[i];
    }
  }

  /** x ← Lx, the inverse of `whiten`. */
  colour(x: Float64Array): void {
    const { factor, size } = this;
    for (let i = size - 1; i >= 0; i--) {
      const row = (i * (i + 1)) / 2;
      let sum = 0;
      for (let k = 0; k <= i; k++) sum += factor[row + k] * x[k];
      x[i] = sum;
    }
  }

  /** x ← (L Lᵀ)⁻¹x. */
  solve(x: Float64Array): void {
    this.whiten(x);
    this.whitenTransposed(x);
  }

  inverse(): Float64Array[] {
    return Array.from({ length: this.size }, (_, i) => {
      const column = new Float64Array(this.size);
      column[i] = 1;
      this.solve(column);
      return column;
    });
  }
}
