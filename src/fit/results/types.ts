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

export interface ScanPoint {
  readonly value: number;
  /** Null where the point failed; `failure` then says why. */
  readonly chi2: number | null;
  readonly deltaChi2: number | null;
  readonly failure?: string;
  /** The least and greatest Δχ² over the theory's uncertainty options, on request. */
  readonly band?: readonly [number, number];
}

export interface ScanResult {
  readonly kind: 'scan';
  readonly valid: boolean;
  readonly parameter: string;
  readonly unit: string;
  readonly logarithmic: boolean;
  readonly points: readonly ScanPoint[];
  readonly best: { readonly value: number; readonly chi2: number };
  readonly interval68: Interval;
  /** One-sided, at Δχ² = 2.706. */
  readonly upperLimit95: number | null;
  /** The envelope of the three results over the theory's uncertainty options, on request. */
  readonly band?: { readonly best: Interval; readonly interval68: Interval; readonly upperLimit95: number | null };
  readonly fit: FitResult;
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

export interface ContourResult {
  readonly kind: 'contour';
  readonly valid: boolean;
  readonly parameters: readonly [string, string];
  readonly contours: readonly {
    /** 0.68 or 0.95. */
    readonly confidence: number;
    readonly deltaChi2: number;
    /** In order around the closed curve. */
    readonly points: readonly (readonly [number, number])[];
  }[];
  readonly fit: FitResult;
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

export interface ToySummary {
  readonly unit: string;
  readonly truth: number;
  /** Mean of (fitted − truth), and the error of that mean. */
  readonly bias: number | null;
  readonly biasError: number | null;
  readonly pullMean: number | null;
  readonly pullWidth: number | null;
  /** The fraction of toys whose ±1σ interval holds the truth. */
  readonly coverage: number | null;
  /** One for each valid toy, in toy order. */
  readonly values: readonly number[];
  readonly pulls: readonly number[];
}

export interface ToysResult {
  readonly kind: 'toys';
  readonly valid: boolean;
  readonly seed: number;
  readonly count: number;
  /** Toys whose fit was not valid. They are left out of the summaries. */
  readonly failed: number;
  readonly parameters: Readonly<Record<string, ToySummary>>;
  readonly chi2: readonly number[];
  /** The fit to the real data, whose values are the truth. */
  readonly fit: FitResult;
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

export type AnalysisResult = FitResult | ScanResult | ContourResult | ToysResult;
