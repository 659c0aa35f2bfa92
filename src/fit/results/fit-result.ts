import type { Point } from '../../points/point.js';

// `fixed`, `leftOut`, `reducedChi2` and `shift` are optional only because a result saved by 0.1.0 lacks them.

/** `[lower, upper]`, in the unit of its quantity. An end is null where the data set no bound inside the limits. */
export type Interval = readonly [number | null, number | null];

/** A fitted or derived quantity, with its error. `unit` is empty for a pure number. */
export interface Estimate {
  readonly value: number;
  /** One standard deviation, from the covariance. If null, `note` says why. */
  readonly error: number | null;
  readonly unit: string;
  readonly note?: string;
  /** The parts of `error`, which add in quadrature. A theory error is a source. */
  readonly errorParts?: { readonly statistical: number; readonly sources: Readonly<Record<string, number>> };
}

export interface DerivedEstimate extends Estimate {
  /** The fixed parameters on which it rests, among those that the model is meant to fit. It is then no measurement. */
  readonly assumes?: readonly string[];
}

/** A parameter that was not fitted. */
export interface FixedValue {
  readonly value: number;
  readonly unit: string;
  /** Whether it was set, or is an assumption that moves the result. The text shows only these. */
  readonly matters: boolean;
  /** The parameter with which it moves in proportion. */
  readonly tiedTo?: string;
}

/** The estimate of a free parameter. */
export interface ParameterEstimate extends Estimate {
  /** The limit on which the minimum lies. `error` is then null. */
  readonly atLimit?: 'lower' | 'upper';
  /** Where the profile χ² has risen by 1: given at a limit, and on request. */
  readonly interval68?: Interval;
}

/** A measurement beside the fit's prediction of it. `value`, `error` and `prediction` are in `unit`. */
export interface RowResult {
  readonly dataset: string;
  /** In the dataset's file. */
  readonly line?: number;
  readonly id?: string;
  readonly point: Point;
  readonly unit: string;
  readonly value: number;
  /** Without the correlated sources, and with the row's own errors of √s and its spread. */
  readonly error: number;
  readonly prediction: number;
  /** (value − prediction − fitted systematic shifts) / error. */
  readonly pull: number;
}

/** A row that took no part in the fit. Where the model cannot predict it, `prediction` and `pull` are null. */
export interface LeftOutRow extends Omit<RowResult, 'prediction' | 'pull'> {
  readonly reason: 'excluded' | 'out of range' | 'outlier';
  readonly prediction: number | null;
  /** (value − prediction) / error. */
  readonly pull: number | null;
}

/** What a fit finds for a correlated source or a theory error. */
export interface SourceResult {
  /** The fitted shift and its remaining error, in the source's own standard deviations. */
  readonly pull: number;
  readonly error: number;
  /** The same in `unit`, or as a fraction for a relative source. Null if its size differs between rows. */
  readonly shift?: number | null;
  readonly shiftError?: number | null;
  readonly unit?: string;
  /** `free`: it has no prior, and adds nothing to χ². `theory`: an error of the calculation. */
  readonly kind?: 'free' | 'theory';
}

/** What `fit` gives. It is plain JSON data: a number that does not exist is null, never NaN or infinite. */
export interface FitResult {
  readonly kind: 'fit';
  /** Whether to trust it. If not, `problems` says why. */
  readonly valid: boolean;
  /** How the minimizer ended. */
  readonly status: string;
  readonly chi2: number;
  /** Rows and constraints, less the free parameters and free sources. */
  readonly ndf: number;
  /** The probability of a χ² this large or larger. Null when ndf is 0. */
  readonly pValue: number | null;
  /** χ²/ndf; null when ndf is 0. */
  readonly reducedChi2?: number | null;
  /** What zpole chose because the user did not say. */
  readonly chosen?: { readonly model?: string; readonly free?: readonly string[] };
  readonly parameters: Readonly<Record<string, ParameterEstimate>>;
  readonly derived: Readonly<Record<string, DerivedEstimate>>;
  readonly fixed?: Readonly<Record<string, FixedValue>>;
  /** correlation.A.B, for the free parameters; null where there is no covariance. */
  readonly correlation: Readonly<Record<string, Readonly<Record<string, number | null>>>>;
  /** Directions in which the data do not change χ², each as the steps of the parameters that move together. */
  readonly flatDirections?: readonly Readonly<Record<string, number>>[];
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  /** With the sources' and constraints' squared pulls, these χ² add up to the total. */
  readonly datasets: readonly { readonly name: string; readonly rows: number; readonly chi2: number }[];
  readonly rows: readonly RowResult[];
  readonly leftOut?: readonly LeftOutRow[];
  /** The correlated sources and theory errors, with their fitted pulls. */
  readonly sources: Readonly<Record<string, SourceResult>>;
  readonly constraints: Readonly<Record<string, { readonly prediction: number; readonly pull: number }>>;
  /** How often χ² was computed. */
  readonly evaluations: number;
}
