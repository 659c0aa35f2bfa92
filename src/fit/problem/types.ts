import type { CovarianceBlock, Dataset, Measurement, ReadingKeys } from '../../data/types.js';
import type { ModelSettings } from '../../models/resolve.js';
import type { FreeParameter } from '../../prediction/predictor.js';
import type { Place } from '../../support/input-error.js';

/** What a fit file and a problem have in common: how to fit, given the data. */
export interface FitSettings extends Omit<ModelSettings, 'registry'> {
  /** `[lower, upper]` of a free parameter. The model's own range holds too. */
  readonly limits?: Readonly<Record<string, readonly [number, number]>>;
  /** Gaussian constraints, as [value, error], on parameters, derived quantities or pseudo-observables. */
  readonly constraints?: Readonly<Record<string, readonly [number, number]>>;
  /** Further results, as arithmetic expressions. */
  readonly derive?: Readonly<Record<string, string>>;
  /** `lm` (the default), `simplex` or `mljs`. */
  readonly minimizer?: string;
  /** Rows to leave out, as `ID` or `DATASET:ID`; `*` matches any text. */
  readonly exclude?: readonly string[];
  /** Leaves out the rows whose √s lies outside these, in GeV. An open end is null or infinite. */
  readonly sqrtsRange?: readonly [number | null, number | null];
  /** Leaves out the rows that lie more than this many standard deviations from a robust fit. */
  readonly rejectOutliers?: number;
  /** Systematic sources that are fitted without a prior. Each costs a degree of freedom. */
  readonly freeSources?: readonly string[];
  /** Whether to profile the errors of a theory that has them, as `nnlo` does. Default: true. */
  readonly theoryErrors?: boolean;
}

/**
 * A whole fit, with its data read. Apart from `registry` it is plain data.
 *
 * @example
 * const data = [await parseMeasurements('observable,value,error\nMZ,91.18,0.01\nMZ,91.19,0.01')];
 * console.log((await fit({ data, model: 'lep5', free: ['MZ'] })).parameters.MZ);
 */
export interface FitProblem extends FitSettings, ModelSettings {
  readonly data: readonly Dataset[];
  /** The parameters to fit. With none, the result is χ² and the pulls at the set values. */
  readonly free: readonly string[];
  /** If `free` is empty, fit the parameters that the data determine. `loadFit` sets it where none are named. */
  readonly chooseFree?: boolean;
  readonly covariances?: readonly CovarianceBlock[];
  /** The WCxf file from which `loadFit` has filled `set`. */
  readonly wcxf?: { readonly name: string; readonly sha256?: string };
  /** What loading or settling the problem has to say. The result has these among its warnings. */
  readonly notes?: readonly string[];
}

/** A problem with nothing left to decide: its rows are marked, and its model and all its free parameters named. */
export interface SettledProblem extends FitProblem {
  /** What was not the user's choice. */
  readonly chosen?: { readonly model?: string; readonly free?: readonly string[] };
  /** The theory errors that were added to `free`. */
  readonly nuisances?: readonly string[];
  /** Where each of `freeSources` starts, in its standard deviations. Default: 0. */
  readonly sourceStarts?: readonly number[];
}

/** A path or the name of a bundled dataset, alone or with the way to read it and covariance files of its own. */
export type DataEntry = string | (ReadingKeys & { readonly file: string; readonly covariance?: readonly string[] });

/**
 * The content of a fit file. Every key is optional, since the command line can give any of them.
 *
 * @example
 * const keys = { model: 'lep5', exclude: ['1990*'], sqrtsRange: [89, 94] };
 * console.log((await loadFit(['opal-sigma-hadrons'], keys)).data.length);
 */
export interface FitFile extends FitSettings, ReadingKeys {
  readonly formatVersion?: 1;
  readonly data?: readonly DataEntry[];
  /** `none`, or no names, for no parameter. Default: those that the data determine. */
  readonly free?: readonly string[];
  /** Paths of covariance files. */
  readonly covariance?: readonly string[];
  /** As a line `# kind:`, for the covariance files that have none. */
  readonly covarianceKind?: string;
  /** The table or sheet that holds the matrix, in a covariance file that has several. */
  readonly covarianceTable?: string;
  /** The path of a WCxf file, whose coefficients are the values of `smeft`. */
  readonly wcxf?: string;
}

/** One term of χ². A Gaussian constraint is a measurement like any other, outside every dataset. */
export interface Row extends Measurement {
  readonly place: Place;
  /** Index into the problem's `data`, and into that dataset's measurements; absent for a constraint. */
  readonly dataset?: number;
  readonly index?: number;
  /** The constraint is the unit prior of a theory error. */
  readonly isPrior?: boolean;
}

/** A parameter of χ². A nuisance is fitted like any other, but reported among the sources. */
export interface FittedParameter extends FreeParameter {
  readonly nuisance?: 'theory' | 'source';
}
