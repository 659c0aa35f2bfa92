import type { CovarianceBlock, Dataset } from '../../data/types.js';
import type { FitSettings } from '../../fit/problem/types.js';
import type { AnalysisResult, Interval } from '../../fit/results/types.js';
import type { ResolvedModelSettings } from '../../models/resolve.js';
import type { Curve } from './curves.js';

/** The settings of a fit with the defaults filled in, under the keys of a fit file. */
export interface SavedSettings
  extends ResolvedModelSettings,
    Omit<FitSettings, keyof ResolvedModelSettings | 'limits'> {
  readonly free: readonly string[];
  /** An open end is null. */
  readonly limits: Readonly<Record<string, Interval>>;
  readonly constraints: Readonly<Record<string, readonly [number, number]>>;
  readonly derive: Readonly<Record<string, string>>;
  readonly minimizer: string;
  /** The WCxf file that filled `set`. */
  readonly wcxf?: string;
}

export interface SavedInput {
  readonly role: 'data' | 'covariance' | 'wcxf' | 'plugin';
  readonly name: string;
  /** Of the file's bytes. Null for what a script built in memory. */
  readonly sha256: string | null;
}

/** What result.json holds: a result, all that is needed to repeat it, and all that is needed to draw it. */
export type SavedResult = AnalysisResult & {
  readonly formatVersion: 1;
  /** Of the package. */
  readonly version: string;
  readonly settings: SavedSettings;
  /** Those of the analysis: `param`, `seed` and so on. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly inputs: readonly SavedInput[];
  readonly data: readonly Dataset[];
  readonly covariances: readonly CovarianceBlock[];
  readonly curves: readonly Curve[];
};
