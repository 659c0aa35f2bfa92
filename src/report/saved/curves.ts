import type { FitResult } from '../../fit/results/types.js';
import { resolveSettings } from '../../models/registry.js';
import type { ModelSettings } from '../../models/resolve.js';
import { checkPoint } from '../../points/check.js';
import { isAtEnergy, type Point } from '../../points/point.js';
import { WITHOUT_ISR } from '../../points/removed.js';
import { predictOnce } from '../../prediction/predictor.js';
import { unlessRefused } from '../../support/input-error.js';
import { type Abscissa, edgesOf, pointAt, type Track, tracksOf, withoutPlace } from '../figures/tracks.js';
import { evenlySpaced, extent } from '../numbers.js';
import { PEAK } from '../points.js';

type Samples = readonly (readonly [number, number])[];

/** The fitted model between the measurements of one observable, channel and set of cuts. */
export interface Curve {
  /** The observable, channel, cuts and spread. */
  readonly point: Point;
  /** As [√s, value], or as [cosθ, value]. */
  readonly samples: Samples;
  /** Along √s: the same without radiation, unless the measurements are so already. */
  readonly born?: Samples;
}

const SAMPLES = 61;
/** An asymmetry along cosθ is gentle, and each of its samples has cuts of its own. */
const SAMPLES_IN_BINS = 15;
/** A curve can cost as much as a fit's set-up, so only those with most rows are computed. */
const MOST_CURVES = 24;

/** From a little before `from` to a little beyond `to`; energies are densest where the resonance bends the curve. */
function placesAlong(abscissa: Abscissa, from: number, to: number, count: number): number[] {
  const margin = 0.06 * (to - from);
  if (abscissa === 'cosTheta') return evenlySpaced(Math.max(from - margin, -1), Math.min(to + margin, 1), count);
  const [first, last] = [from - margin, to + margin].map((x) => Math.asinh((x - PEAK.energy) / PEAK.halfWidth));
  return evenlySpaced(first, last, count).map((u) => PEAK.energy + PEAK.halfWidth * Math.sinh(u));
}

function isAllowed(point: Point | undefined): point is Point {
  return point !== undefined && unlessRefused(() => checkPoint(point) ?? true) === true;
}

function curveThrough({ abscissa, rows }: Track<{ point: Point }>, settings: ModelSettings): Curve[] {
  const points = rows.map(({ point }) => point);
  const [from, to] = extent(points.flatMap((point) => edgesOf(point, abscissa)));
  if (from === to) return [];
  const typical = points.toSorted((a, b) => (a.spread ?? 0) - (b.spread ?? 0))[points.length >> 1];
  const count = abscissa === 'cosTheta' && typical.cosTheta === undefined ? SAMPLES_IN_BINS : SAMPLES;
  // The margins may leave the range of √s or the acceptance; the data's own ends never do.
  const grid = [...new Set([from, to, ...placesAlong(abscissa, from, to, count)])]
    .sort((a, b) => a - b)
    .flatMap((place) => {
      const point = pointAt(typical, abscissa, place);
      return isAllowed(point) ? [{ place, point }] : [];
    });
  // An invalid fit may end where the model predicts nothing. Its figures then show each row's own prediction.
  const samplesOf = (along: Point[]): Samples | undefined => {
    const values = unlessRefused(() => predictOnce(resolveSettings(settings), along)) ?? new Float64Array();
    if (values.length === 0 || !values.every(Number.isFinite)) return undefined;
    return grid.map(({ place }, i) => [place, values[i]]);
  };
  const samples = samplesOf(grid.map(({ point }) => point));
  if (!samples) return [];
  const radiates = typical.observable !== 'R' && (typical.flags?.BORN ?? settings.flags?.BORN) !== 1;
  const flags = { ...WITHOUT_ISR, ...typical.flags, BORN: 1 };
  const born = abscissa === 'sqrts' && radiates && samplesOf(grid.map(({ point }) => ({ ...point, flags })));
  return [{ point: withoutPlace(typical, abscissa), samples, ...(born && { born }) }];
}

/** A curve at the fitted values for each group of rows that differ only in √s (or cosθ) and spread. */
export function fittedCurves(fit: FitResult, settings: ModelSettings): Curve[] {
  const fitted = Object.entries(fit.parameters).map(([name, { value }]) => [name, value]);
  const atMinimum = { ...settings, set: { ...settings.set, ...Object.fromEntries(fitted) } };
  return tracksOf([...fit.rows, ...(fit.leftOut ?? [])].filter(({ point }) => isAtEnergy(point)))
    .sort((a, b) => b.rows.length - a.rows.length)
    .slice(0, MOST_CURVES)
    .flatMap((track) => curveThrough(track, atMinimum));
}
