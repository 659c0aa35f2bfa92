import type { FitResult, Interval } from './fit-result.js';

export type * from './fit-result.js';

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
