import type { BoundsOptions } from '../fit/analyses/bounds.js';
import type { ContourOptions } from '../fit/analyses/contour.js';
import type { Supervision } from '../fit/analyses/fit.js';
import type { ScanOptions } from '../fit/analyses/scan.js';
import type { ToysOptions } from '../fit/analyses/toys.js';
import type { FitFile } from '../fit/problem.js';
import type { OptionValue } from '../models/model.js';
import type { OverlayOptions } from '../report/overlay/files.js';

/** Changes to the base fit: maps merge key by key, lists and single values are replaced. */
export interface Variant extends FitFile {
  /** The label in the table. Default: the changes themselves. */
  readonly name?: string;
}

/** The keys of a fit file that a matrix can vary as a whole. */
export const LIST_AXES = [
  'data',
  'model',
  'theory',
  'minimizer',
  'free',
  'exclude',
  'sqrtsRange',
  'rejectOutliers',
  'freeSources',
  'theoryErrors',
  'covariance',
  'wcxf',
] as const;

type ListAxes = { readonly [Key in (typeof LIST_AXES)[number]]?: readonly NonNullable<FitFile[Key]>[] };

/** Lists of values, under the keys of a fit file. Every combination is a job. */
export interface Matrix extends ListAxes {
  readonly options?: Readonly<Record<string, readonly OptionValue[]>>;
  readonly flags?: Readonly<Record<string, readonly number[]>>;
  readonly set?: Readonly<Record<string, readonly number[]>>;
  /** For keys that change together, such as a model and its free parameters. */
  readonly variants?: readonly Variant[];
}

export type ScanJob = Omit<ScanOptions, keyof Supervision>;
export type ContourJob = Omit<ContourOptions, keyof Supervision>;
export type BoundsJob = Omit<BoundsOptions, keyof Supervision>;
export type ToysJob = Pick<ToysOptions, 'count' | 'seed'>;

/** A fit, unless it has `scan`, `contour`, `bounds` or `toys`. With `matrix` it stands for one job per combination. */
export interface JobEntry extends Variant {
  readonly matrix?: Matrix;
  readonly scan?: ScanJob;
  readonly contour?: ContourJob;
  readonly bounds?: BoundsJob;
  readonly toys?: ToysJob;
}

export interface Overlay extends OverlayOptions {
  /** A label under which the base fit is drawn too. */
  readonly base?: string;
}

/** The content of a campaign file. */
export interface Campaign {
  readonly formatVersion?: 1;
  /** Default: the file's name without its extension. */
  readonly name?: string;
  /** A fit file's path, or its content. The first job, and the origin of all shifts. */
  readonly base: string | FitFile;
  /** In seconds. A job that takes longer is stopped, and counts as failed. Default: none. */
  readonly timeLimit?: number;
  readonly matrix?: Matrix;
  readonly jobs?: readonly JobEntry[];
  /** Also draw the jobs together, in the subfolder `overlay`. The base fit is among them if `base` gives it a label. */
  readonly overlay?: boolean | Overlay;
}

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** The options that a run and its merge must share. */
export interface CampaignOptions {
  /** The folder for the results. Default: results/NAME. */
  readonly out?: string;
  /** Paths of modules that register models. */
  readonly plugins?: readonly string[];
  /** Changes to the base fit, as the command line makes them. */
  readonly overrides?: FitFile;
  /** Discard all earlier results, at once and for every shard, and overwrite another result in `out`. */
  readonly force?: boolean;
}

/** The options of a run. `progress` counts jobs. */
export interface RunOptions extends CampaignOptions, Supervision {
  /** How many worker threads. Default: one per core. */
  readonly workers?: number;
  /** For each job, in seconds, in place of the campaign's own. */
  readonly timeLimit?: number;
  /** Told of a job that is taking long, and of results that an earlier zpole made. */
  readonly notify?: (message: string) => void;
}
