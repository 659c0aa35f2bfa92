import { type EnergyObservable, type Point, unitAtEnergy } from '../../points/point.js';
import { extent } from '../numbers.js';
import type { Curve } from '../saved/curves.js';
import { type Axis, domainOf } from './drawing/axes.js';
import type { Layer } from './drawing/chart.js';
import type { LegendEntry } from './drawing/heading.js';
import { DATA, type Look, solid } from './drawing/looks.js';
import {
  arrows,
  type Dot,
  dashes,
  dots,
  horizontal,
  type Mark,
  type Pair,
  sampledCurve,
  segments,
  targets,
  vertical,
} from './drawing/marks.js';
import { kinematicAxis, observableAxis, zeroLine } from './kinematics.js';
import { pullAxis, pullBands } from './pulls.js';
import type { DrawnRow, PlacedRow } from './subjects.js';
import { type Abscissa, curveKey, edgesOf, placeOf, spanOf } from './tracks.js';

export interface Series {
  readonly rows: readonly PlacedRow[];
  readonly look: Look;
}

/** What one model predicts: curves, and single values at the rows that no curve passes. */
export interface Trace {
  readonly curves: readonly (readonly Pair[])[];
  /** Curves that go on far beyond their rows, whole. They are drawn thin. */
  readonly continued?: readonly (readonly Pair[])[];
  readonly rows?: readonly PlacedRow[];
  readonly look: Look;
}

/** The thickness of a curve far from its rows. */
const CONTINUED = 0.7;

/** The samples over these rows, and a little beyond them. */
function samplesNear(samples: readonly Pair[], rows: readonly PlacedRow[], { sqrts }: Point): readonly Pair[] {
  const [from, to] = domainOf(spanOf(rows, sqrts === undefined ? 'sqrts' : 'cosTheta'), 0.07);
  return samples.filter((_, i) => (samples[i + 1]?.[0] ?? Infinity) > from && (samples[i - 1]?.[0] ?? -Infinity) < to);
}

/** The curves through these rows, and the rows that none passes. */
export function traceOf(rows: readonly PlacedRow[], all: readonly Curve[], look: Look, lift = 1): Trace {
  const found = all.flatMap(({ point, samples }) => {
    const key = curveKey(point);
    const own = rows.filter((row) => row.key === key);
    const whole = samples.map(([x, y]): Pair => [x, y * lift]);
    return own.length > 0 ? [{ key, whole, near: samplesNear(whole, own, point) }] : [];
  });
  return {
    curves: found.map(({ near }) => near),
    continued: found.filter(({ whole, near }) => near.length < whole.length).map(({ whole }) => whole),
    rows: rows.filter((row) => found.every(({ key }) => key !== row.key)),
    look,
  };
}

/** The curves without radiation for these rows. */
export function bornTrace(rows: readonly PlacedRow[], all: readonly Curve[], look: Look): Trace {
  const born = all.flatMap(({ point, born: samples }) => (samples ? [{ point, samples }] : []));
  return { ...traceOf(rows, born, look), rows: [] };
}

/** The legend's entry for hollow rows, if there are any. */
export function leftOutLegend(rows: readonly { readonly leftOut?: boolean }[]): LegendEntry[] {
  return rows.some((row) => row.leftOut) ? [{ label: ['not in the fit'], look: { ...DATA, hollow: true } }] : [];
}

export function abscissaAxis(abscissa: Abscissa, rows: readonly DrawnRow[]): Axis {
  return kinematicAxis(abscissa, spanOf(rows, abscissa), 0.06);
}

/**
 * The rows that set the vertical axis. A row left out is among them only if it is near its prediction or the other
 * rows, so that an outlier cannot flatten the figure.
 */
function rowsInView(rows: readonly PlacedRow[]): readonly PlacedRow[] {
  const used = rows.filter((row) => !row.leftOut);
  const [low, high] = extent(used.flatMap(({ value, error }) => [value - error, value + error]));
  const isNear = ({ value, prediction }: PlacedRow): boolean =>
    Math.min(Math.abs(value - (low + high) / 2), Math.abs(value - (prediction ?? Infinity))) < high - low;
  return used.length > 0 ? rows.filter((row) => !row.leftOut || isNear(row)) : rows;
}

/** Markers for the rows; an arrow at the frame's edge for each that lies beyond it. */
function rowDots(series: readonly Series[], abscissa: Abscissa, y: Axis, heightOf: (row: PlacedRow) => number): Mark[] {
  const [low, high] = y.domain;
  const dotsOf = (rows: readonly PlacedRow[]): Dot[] =>
    rows.map((row) => [placeOf(row.point, abscissa), Math.min(Math.max(heightOf(row), low), high), row.index]);
  const draw = ({ rows, look }: Series, hollow: boolean): Mark[] => {
    const where = (test: (height: number) => boolean): Dot[] =>
      dotsOf(rows.filter((row) => Boolean(row.leftOut) === hollow && test(heightOf(row))));
    const [inside, above, below] = [where((h) => h >= low && h <= high), where((h) => h > high), where((h) => h < low)];
    const style = { ...look, hollow };
    return [dots(inside, style), arrows(above, 0, style), arrows(below, 180, style)];
  };
  const numbered = series
    .flatMap(({ rows }) => rows)
    .filter((row) => row.index !== undefined && !Number.isNaN(heightOf(row)));
  return [
    targets(dotsOf(numbered)),
    ...series.flatMap((each) => draw(each, false)),
    ...series.flatMap((each) => draw(each, true)),
  ];
}

function isBin({ point }: DrawnRow, abscissa: Abscissa): boolean {
  const [low, high] = edgesOf(point, abscissa);
  return low < high;
}

/** A prediction without a curve is a level line across its bin, or a short dash. */
function traceMarks({ curves, continued = [], rows = [], look }: Trace, abscissa: Abscissa, factor: number): Mark[] {
  const known = rows.flatMap((row) =>
    typeof row.prediction === 'number' ? [{ row, at: row.prediction * factor }] : [],
  );
  const scaled = (samples: readonly Pair[]): Pair[] => samples.map(([x, y]) => [x, y * factor]);
  const [bins, others] = [true, false].map((wanted) => known.filter(({ row }) => isBin(row, abscissa) === wanted));
  return [
    ...continued.map((samples) => sampledCurve(scaled(samples), { ...look, thickness: CONTINUED })),
    ...curves.map((samples) => sampledCurve(scaled(samples), look)),
    segments(
      bins.map(({ row, at }) => horizontal(at, edgesOf(row.point, abscissa))),
      look,
    ),
    dashes(
      others.map(({ row, at }) => [placeOf(row.point, abscissa), at]),
      solid(look.colour),
    ),
  ];
}

function errorBars({ rows, look }: Series, abscissa: Abscissa, factor: number): Mark {
  const bars = rows.flatMap((row) => {
    const [value, error] = [row.value * factor, row.error * factor];
    const bin = isBin(row, abscissa) ? [horizontal(value, edgesOf(row.point, abscissa))] : [];
    return [vertical(placeOf(row.point, abscissa), [value - error, value + error]), ...bin];
  });
  return segments(bars, solid(look.colour, 1));
}

/** Measurements over what is predicted. With `steady`, the axis follows the measurements alone. */
export function dataLayer(
  abscissa: Abscissa,
  x: Axis,
  series: readonly Series[],
  traces: readonly Trace[],
  steady = false,
): Layer {
  const all = series.flatMap(({ rows }) => rows);
  const shown = rowsInView(steady ? all.map((row) => ({ ...row, prediction: null })) : all);
  const predicted = (steady ? [] : traces).flatMap(({ curves, continued = [], rows = [] }) => [
    ...[...curves, ...continued]
      .flat()
      .flatMap(([at, value]) => (at >= x.domain[0] && at <= x.domain[1] ? [value] : [])),
    ...rows.flatMap(({ prediction }) => prediction ?? []),
  ]);
  const observable = all[0].point.observable as EnergyObservable;
  const bars = shown.flatMap(({ value, error }) => [value - error, value + error]);
  const y = observableAxis(
    observable,
    unitAtEnergy(observable),
    [...shown.map(({ value }) => value), ...predicted],
    bars,
  );
  const marks = [
    zeroLine(y),
    ...traces.flatMap((trace) => traceMarks(trace, abscissa, y.factor)),
    ...series.map((each) => errorBars(each, abscissa, y.factor)),
    ...rowDots(series, abscissa, y, ({ value }) => value * y.factor),
  ];
  return { y, height: 320, marks };
}

/** The pulls, if any row has one. Those of rows left out widen the axis only a little. */
export function pullLayers(abscissa: Abscissa, series: readonly Series[]): Layer[] {
  const pulls = series
    .flatMap(({ rows }) => rows)
    .flatMap(({ pull, leftOut }) => (typeof pull === 'number' && (!leftOut || Math.abs(pull) < 6) ? [pull] : []));
  if (pulls.length === 0) return [];
  const y = pullAxis(pulls, 'pull');
  return [
    { y, height: 96, marks: [...pullBands('y'), ...rowDots(series, abscissa, y, ({ pull }) => pull ?? Number.NaN)] },
  ];
}
