import type { Point } from '../../points/point.js';

// Results are plain JSON data: a number that does not exist is null, never NaN or infinite.

/** An end is null where the data set no bound inside the limits. */
export type Interval = readonly [number | null, number | null];

export interface Estimate {
  readonly value: number;
  /** One standard deviation, from the covariance. If null, `note` says why. */
  readonly error: number | null;
  readonly unit: string;
  readonly note?: string;
}

export interface ParameterEstimate extends Estimate {
  readonly atLimit?: 'lower' | 'upper';
  /** Where the profile χ² has risen by 1: given at a limit, and on request. */
  readonly interval68?: Interval;
  /** The parts of `error`, which add in quadrature. */
  readonly errorParts?: { readonly statistical: number; readonly sources: Readonly<Record<string, number>> };
}

export interface RowResult {
  readonly dataset: string;
  readonly line?: number;
  readonly id?: string;
  readonly point: Point;
  readonly unit: string;
  readonly value: number;
  readonly error: number;
  readonly prediction: number;
  /** (value − prediction − fitted systematic shifts) / error. */
  readonly pull: number;
}

export interface FitResult {
  readonly kind: 'fit';
  /** Whether to trust it. If not, `problems` says why. */
  readonly valid: boolean;
  /** How the minimizer ended. */
  readonly status: string;
  readonly chi2: number;
  readonly ndf: number;
  /** Null when ndf is 0. */
  readonly pValue: number | null;
  readonly parameters: Readonly<Record<string, ParameterEstimate>>;
  readonly derived: Readonly<Record<string, Estimate>>;
  /** correlation.A.B, for the free parameters; null where there is no covariance. */
  readonly correlation: Readonly<Record<string, Readonly<Record<string, number | null>>>>;
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  /** With the sources' and constraints' squared pulls, these χ² add up to the total. */
  readonly datasets: readonly { readonly name: string; readonly rows: number; readonly chi2: number }[];
  readonly rows: readonly RowResult[];
  /** Each correlated source's fitted shift and its remaining error, in its own standard deviations. */
  readonly sources: Readonly<Record<string, { readonly pull: number; readonly error: number }>>;
  readonly constraints: Readonly<Record<string, { readonly prediction: number; readonly pull: number }>>;
  readonly evaluations: number;
}
