import type { Point } from '../models/point.js';
import type { ModelSettings } from '../models/predictor-types.js';

/** An uncertainty: in the unit of the value, or a fraction of the prediction. */
export interface Shift {
  readonly size: number;
  readonly relative: boolean;
}

/** One measured number, in GeV, nb or without a unit. */
export interface Measurement {
  readonly point: Point;
  readonly value: number;
  /** The uncorrelated error, absolute and positive. */
  readonly error: number;
  readonly id?: string;
  /** In its file, counted from 1. */
  readonly line?: number;
  /** `sys:NAME`: one name is fully correlated across rows and datasets. Sizes have a sign. */
  readonly systematics?: Readonly<Record<string, Shift>>;
  /** `sqrts_error`, in GeV. */
  readonly energyError?: number;
  /** `esys:NAME`, in GeV. */
  readonly energySystematics?: Readonly<Record<string, number>>;
  /** `corr:ID`: the correlation of `error` with that of the row ID, in this dataset or else in another. */
  readonly correlations?: Readonly<Record<string, number>>;
}

/** The measurements of one file. Plain data: it survives JSON and structured cloning. */
export interface Dataset {
  /** The file as the user named it, or a bundled dataset's name. */
  readonly name: string;
  readonly measurements: readonly Measurement[];
  readonly source?: string;
  readonly notes?: readonly string[];
  /** SHA-256 of the file's bytes, where it was loaded from one. */
  readonly sha256?: string;
  /** Rows left out at the user's request. */
  readonly skipped?: readonly { readonly line: number; readonly reason: string }[];
  /** What the reader wants the user to know: unused columns, symmetrised errors. */
  readonly warnings?: readonly string[];
}

/** A covariance among the rows with these ids, in the units of their values. It adds to their other errors. */
export interface CovarianceBlock {
  readonly name: string;
  readonly ids: readonly string[];
  readonly matrix: readonly (readonly number[])[];
  readonly sha256?: string;
}

/** A whole fit, with its data read. Apart from `registry` it is plain data. */
export interface FitProblem extends ModelSettings {
  readonly data: readonly Dataset[];
  readonly free: readonly string[];
  readonly limits?: Readonly<Record<string, readonly [number, number]>>;
  /** Gaussian constraints, as [value, error], on parameters, derived quantities or pseudo-observables. */
  readonly constraints?: Readonly<Record<string, readonly [number, number]>>;
  /** Further results, as arithmetic expressions. */
  readonly derive?: Readonly<Record<string, string>>;
  readonly covariances?: readonly CovarianceBlock[];
  /** `lm` (the default) or `simplex`. */
  readonly minimizer?: string;
}
