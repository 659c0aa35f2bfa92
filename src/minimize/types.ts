export interface SearchParameter {
  /** Moved inside the limits if it lies outside. */
  readonly start: number;
  /** Ends included. Equal ends hold the parameter. */
  readonly limits?: readonly [number, number];
  /** A guess at its error, for the first steps. */
  readonly scale?: number;
}

/** χ² is the sum of the squares of `size` residuals, which are independent and of unit variance. */
export interface LeastSquares {
  readonly size: number;
  /** May write NaN where the values make no sense. */
  residuals(values: Float64Array, out: Float64Array): void;
}

export interface MinimizeOptions {
  /** Stop when χ² is estimated to be within this of its minimum. Default: 1e-10. */
  readonly tolerance?: number;
  /** Only the values and χ² matter: take one-sided differences, and skip the last Jacobian where possible. */
  readonly rough?: boolean;
}

export type Status = 'converged' | 'stalled' | 'out of iterations' | 'undefined at the start';

/** The derivative of the residuals by one parameter, and the two values of it between which it was taken. */
export interface Derivative {
  readonly column: Float64Array;
  /** The length of `column`: one over the parameter's error with the others held. */
  readonly norm: number;
  readonly from: number;
  readonly to: number;
}

export interface Minimum {
  readonly status: Status;
  readonly values: Float64Array;
  readonly residuals: Float64Array;
  readonly chi2: number;
  /** The estimated distance to the minimum: how much further χ² would fall if the residuals were linear. */
  readonly edm: number;
  readonly jacobian: readonly Derivative[];
  /**
   * (JᵀJ)⁻¹, never rescaled by χ² and blind to limits. It is zero for a parameter that is held or has no effect, and
   * huge but finite along a degenerate direction.
   */
  readonly covariance: readonly Float64Array[];
}
