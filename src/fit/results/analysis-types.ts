// The results of the analyses that go beyond one fit. Like a fit's, they are plain JSON data.
import type { Dataset } from '../../data/types.js';
import type { FitResult, Interval, RowResult } from './fit-result.js';

interface Analysis {
  /** Whether to trust it. If not, `problems` says why. */
  readonly valid: boolean;
  /** The fit that the analysis starts from. */
  readonly fit: FitResult;
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

/** One value of the scanned quantity, with χ² minimised over the rest. */
export interface ScanPoint {
  readonly value: number;
  /** Null where the point failed; `failure` then says why. */
  readonly chi2: number | null;
  readonly deltaChi2: number | null;
  readonly failure?: string;
  /** The least and greatest Δχ² under the theory's uncertainties, on request. */
  readonly band?: readonly [number, number];
}

/** What `scan` gives: the profile χ² of one quantity, and its interval and limit, in `unit`. */
export interface ScanResult extends Analysis {
  readonly kind: 'scan';
  /** A parameter or a derived quantity. */
  readonly parameter: string;
  readonly unit: string;
  readonly logarithmic: boolean;
  readonly points: readonly ScanPoint[];
  readonly best: { readonly value: number; readonly chi2: number };
  readonly interval68: Interval;
  /** One-sided, at Δχ² = 2.706. */
  readonly upperLimit95: number | null;
  /** The envelope of the three results under the theory's uncertainties, on request. */
  readonly band?: { readonly best: Interval; readonly interval68: Interval; readonly upperLimit95: number | null };
  /** A range that other searches exclude, on request. It is only drawn; an open end is null. */
  readonly excluded?: Interval;
}

/** Points in order around a closed curve. The last joins the first. */
export type ClosedCurve = readonly (readonly [number, number])[];

/** One connected piece of a confidence region. */
export interface RegionPart {
  readonly points: ClosedCurve;
  readonly holes: readonly ClosedCurve[];
}

/** The region in which χ² lies within `deltaChi2` of its minimum. */
export interface ContourLevel {
  /** A fraction, such as 0.68. */
  readonly confidence: number;
  readonly deltaChi2: number;
  /** The outline of the part that holds the best fit. */
  readonly points: ClosedCurve;
  /** Every part, that one first. Absent where `points` says it all: one part, without holes. */
  readonly parts?: readonly RegionPart[];
}

/** What `contour` gives: the confidence regions of two quantities, as curves of [x, y] in their own units. */
export interface ContourResult extends Analysis {
  readonly kind: 'contour';
  /** Parameters or derived quantities. Each is in the `parameters` or the `derived` of `fit`. */
  readonly parameters: readonly [string, string];
  /** From the lowest confidence to the highest. */
  readonly contours: readonly ContourLevel[];
  /** The two quantities in the Standard Model, on request. */
  readonly standardModel?: readonly [number, number];
}

/** How the toys' values of one parameter scatter around the truth. */
export interface ToySummary {
  readonly unit: string;
  readonly truth: number;
  /** Mean of (fitted − truth), and the error of that mean. */
  readonly bias: number | null;
  readonly biasError: number | null;
  /** Mean and standard deviation of (fitted − truth)/error. Null for too few valid toys. */
  readonly pullMean: number | null;
  readonly pullWidth: number | null;
  /** The fraction of toys whose ±1σ interval holds the truth. */
  readonly coverage: number | null;
  /** One for each valid toy, in toy order. */
  readonly values: readonly number[];
  readonly pulls: readonly number[];
}

/** What `toys` gives. Its `fit` is to the real data, and gives the truth. */
export interface ToysResult extends Analysis {
  readonly kind: 'toys';
  readonly seed: number;
  readonly count: number;
  /** Toys whose fit was not valid. They are left out of the summaries. */
  readonly failed: number;
  readonly parameters: Readonly<Record<string, ToySummary>>;
  readonly chi2: readonly number[];
}

/** A row or a constraint, beside what all the others say of it. `prediction` and `pull` are the whole fit's. */
export interface IndirectInput extends RowResult {
  /** The prediction of the fit without this input. Null where the others do not determine it; `note` then says so. */
  readonly indirect: {
    readonly value: number;
    readonly error: number;
    /** Of a free parameter: where the profile χ² has risen by 1. */
    readonly interval68?: Interval;
  } | null;
  /** By how much χ² falls without this input. */
  readonly deltaChi2: number | null;
  /** √deltaChi2, positive where the measurement lies above what the others expect. */
  readonly truePull: number | null;
  readonly note?: string;
}

/** What `indirect` gives: each input beside the fit without it. */
export interface IndirectResult extends Analysis {
  readonly kind: 'indirect';
  /** The rows, then the constraints, whose `dataset` is "constraints". */
  readonly determinations: readonly IndirectInput[];
}

/** What the data allow for one parameter. */
export interface Bound {
  readonly parameter: string;
  readonly unit: string;
  /** Whether the other bounded parameters were fitted too, or held at their set values. */
  readonly mode: 'together' | 'alone';
  /** Null where the data do not determine it; `note` then says so. */
  readonly value: number | null;
  /** Of the fit that gave `value`. */
  readonly chi2: number;
  /** Two-sided, from the profile of χ², from the lowest confidence to the highest. */
  readonly intervals: readonly { readonly confidence: number; readonly interval: Interval }[];
  readonly note?: string;
}

/** A lower limit at 95% on a mass or an energy scale, in the convention that the model declares. */
export interface LimitResult {
  readonly name: string;
  readonly unit: string;
  /** The convention. */
  readonly description: string;
  readonly mode: Bound['mode'];
  /** Null where the data set none. */
  readonly value: number | null;
}

/** What `bounds` gives. Its `fit` has all the bounded parameters free or, if each was only fitted alone, none. */
export interface BoundsResult extends Analysis {
  readonly kind: 'bounds';
  readonly bounds: readonly Bound[];
  readonly limits: readonly LimitResult[];
}

/** What `forecast` gives. The errors of its `fit` are the forecast; the values are only the assumed truth. */
export interface ForecastResult extends Analysis {
  readonly kind: 'forecast';
  /** What a forecast does not claim, in words. */
  readonly caveat: string;
  /** The data without fluctuations that were fitted. */
  readonly asimov: Dataset;
  /** The expected number of selected events behind each row of `asimov`. */
  readonly events: readonly number[];
}

/** The result of any analysis; `kind` tells them apart. */
export type AnalysisResult =
  FitResult | ScanResult | ContourResult | ToysResult | IndirectResult | BoundsResult | ForecastResult;
