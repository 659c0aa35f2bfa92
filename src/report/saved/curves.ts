import type { FitResult } from '../../fit/results/types.js';
import { resolveSettings } from '../../models/registry.js';
import type { ModelSettings } from '../../models/resolve.js';
import { isSoundPoint } from '../../points/check.js';
import { isAtEnergy, type Point } from '../../points/point.js';
import { WITHOUT_ISR } from '../../points/removed.js';
import { heldMass } from '../../prediction/model-state.js';
import { Predictor } from '../../prediction/predictor.js';
import { unlessRefused } from '../../support/input-error.js';
import { type Abscissa, pointsAt, reachOf, type Track, tracksOf, withoutPlace } from '../figures/tracks.js';
import { evenlySpaced } from '../numbers.js';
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
/** Along √s there are fewer where this step in asinh((√s − MZ)/half-width) allows it: 29 for a scan of the Z. */
const STEP = 0.125;
/** An asymmetry along cosθ is gentle, and each of its samples has cuts of its own. */
const SAMPLES_IN_BINS = 15;
/** A curve can cost as much as a fit's set-up, so only those with most rows are computed. */
const MOST_CURVES = 24;

/** Energies reach a little beyond `from` and `to`, and are densest where the resonance bends the curve. */
function placesAlong(abscissa: Abscissa, from: number, to: number, count: number): number[] {
  if (abscissa === 'cosTheta') return evenlySpaced(from, to, count);
  const margin = 0.06 * (to - from);
  const [first, last] = [from - margin, to + margin].map((x) => Math.asinh((x - PEAK.energy) / PEAK.halfWidth));
  const needed = Math.max(SAMPLES_IN_BINS, Math.ceil((last - first) / STEP) + 1);
  return evenlySpaced(first, last, Math.min(count, needed)).map((u) => PEAK.energy + PEAK.halfWidth * Math.sinh(u));
}

/** Where a curve is computed. */
export interface Grid {
  readonly abscissa: Abscissa;
  /** The row with the median spread. */
  readonly typical: Point;
  readonly places: readonly number[];
  readonly points: readonly Point[];
}

function gridOf(track: Track<{ point: Point }>, all: readonly Track<{ point: Point }>[]): Grid[] {
  const { abscissa, rows } = track;
  const [from, to] = reachOf(track, all);
  if (from === to) return [];
  const typical = rows.map(({ point }) => point).sort((a, b) => (a.spread ?? 0) - (b.spread ?? 0))[rows.length >> 1];
  const count = abscissa === 'cosTheta' && typical.cosTheta === undefined ? SAMPLES_IN_BINS : SAMPLES;
  const places = [...new Set([from, to, ...track.span, ...placesAlong(abscissa, from, to, count)])].sort(
    (a, b) => a - b,
  );
  const points = pointsAt(typical, abscissa, places);
  // The margins may leave the range of √s or the acceptance; the data's own ends never do.
  const first = points.findIndex(isSoundPoint);
  const end = points.findLastIndex(isSoundPoint) + 1;
  return first < 0 ? [] : [{ abscissa, typical, places: places.slice(first, end), points: points.slice(first, end) }];
}

/** The grid of each curve through these rows, those with most rows first. */
export function curveGrids(rows: readonly { readonly point: Point }[]): Grid[] {
  const tracks = tracksOf(rows.filter(({ point }) => isAtEnergy(point)));
  return tracks
    .toSorted((a, b) => b.rows.length - a.rows.length)
    .slice(0, MOST_CURVES)
    .flatMap((track) => gridOf(track, tracks));
}

/** The same grid without radiation, if it runs along √s and its rows have any. */
function bornGrid({ abscissa, typical, places, points }: Grid, settings: ModelSettings): Grid | undefined {
  const radiates = typical.observable !== 'R' && (typical.flags?.BORN ?? settings.flags?.BORN) !== 1;
  if (abscissa !== 'sqrts' || !radiates) return undefined;
  const flags = { ...WITHOUT_ISR, ...typical.flags, BORN: 1 };
  return { abscissa, typical, places, points: points.map((point) => Object.assign({}, point, { flags })) };
}

/** Where the model has its own MZ, the Standard Model parts are held as in a fit, whose work then serves again. */
function predictAll(points: readonly Point[], settings: ModelSettings): Float64Array {
  const MZ = resolveSettings(settings).ownPole ? settings.set?.MZ : undefined;
  const [free, at] = MZ === undefined ? [[], []] : [['MZ'], [MZ]];
  const options = { isBrief: true, standardMZ: MZ && heldMass(MZ) };
  const values = new Float64Array(points.length);
  new Predictor(resolveSettings(settings, free), points, options).predict(at, values);
  return values;
}

/** Predicts the grids together. One that the model refuses, or for which it has no finite value, is left out. */
function sample(grids: readonly Grid[], settings: ModelSettings): (readonly [Grid, Samples])[] {
  const values = unlessRefused(() =>
    predictAll(
      grids.flatMap((grid) => grid.points),
      settings,
    ),
  );
  if (!values) return grids.length > 1 ? grids.flatMap((grid) => sample([grid], settings)) : [];
  let next = 0;
  return grids
    .map((grid) => [grid, grid.places.map((place) => [place, values[next++]] as const)] as const)
    .filter(([, samples]) => samples.every(([, value]) => Number.isFinite(value)));
}

/**
 * A curve at the fitted values for each group of rows that differ only in √s (or cosθ) and spread. An invalid fit may
 * end where the model predicts nothing: its figures then show each row's own prediction.
 */
export function fittedCurves(fit: FitResult, settings: ModelSettings): Curve[] {
  const fitted = Object.entries(fit.parameters).map(([name, { value }]) => [name, value]);
  const grids = curveGrids([...fit.rows, ...(fit.leftOut ?? [])]);
  if (grids.length === 0) return [];
  const borns = grids.map((grid) => bornGrid(grid, settings));
  const atMinimum = { ...settings, set: { ...settings.set, ...Object.fromEntries(fitted) } };
  const sampled = new Map<Grid | undefined, Samples>(
    sample([...grids, ...borns.filter((born) => born !== undefined)], atMinimum),
  );
  return grids.flatMap((grid, k) => {
    const [samples, born] = [sampled.get(grid), sampled.get(borns[k])];
    return samples ? [{ point: withoutPlace(grid.typical, grid.abscissa), samples, ...(born && { born }) }] : [];
  });
}
