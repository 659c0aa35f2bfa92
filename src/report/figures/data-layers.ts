// Measurements, predictions and pulls against √s or cosθ, from which the figures of one fit or several are made.
import type { FitResult } from '../../fit/results/types.js';
import { type EnergyObservable, isAtEnergy, type Point, unitAtEnergy } from '../../points/point.js';
import { groupBy } from '../../support/groups.js';
import { extent } from '../numbers.js';
import { PEAK } from '../points.js';
import type { Axis } from './drawing/axes.js';
import type { Layer } from './drawing/chart.js';
import type { LegendEntry } from './drawing/heading.js';
import { DATA, type Look, solid } from './drawing/looks.js';
import {
  arrows,
  type Dot,
  dashes,
  dots,
  horizontal,
  line,
  type Mark,
  type Pair,
  segments,
  targets,
  vertical,
} from './drawing/marks.js';
import { kinematicAxis, observableAxis, zeroLine } from './kinematics.js';
import { pullAxis, pullBands } from './pulls.js';
import { type Abscissa, edgesOf, placeOf, spanOf, spanWidely, tracksOf } from './tracks.js';

/** A measurement at an energy, as a figure needs it. A fit's rows will do. Cross sections are in nb. */
export interface DrawnRow {
  readonly point: Point;
  readonly value: number;
  readonly error: number;
  /** Names the row's series in the legend. */
  readonly dataset?: string;
  readonly prediction?: number | null;
  readonly pull?: number | null;
  /** It takes no part in the fit, and is drawn hollow. */
  readonly leftOut?: boolean;
}

/** A row with the curve on which it lies, and with its `data-row` if it is to have one. */
export type PlacedRow = DrawnRow & { readonly key: string; readonly index?: number };

/** The rows of one observable and channel that are drawn against one abscissa. */
export interface Subject<Row = PlacedRow> {
  /** Such as `sigma-hadrons`. */
  readonly name: string;
  /** Such as `Cross section (hadrons)`. */
  readonly description: string;
  readonly abscissa: Abscissa;
  readonly rows: readonly Row[];
}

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

/** More would only make the file heavy. */
const MOST_ROWS = 1500;
/** The thickness of a curve far from its rows. */
const CONTINUED = 0.7;

const OBSERVABLE_WORDS: Readonly<Record<EnergyObservable, string>> = {
  sigma: 'Cross section',
  afb: 'Forward-backward asymmetry',
  dsigma: 'Angular distribution',
  ptau: 'Polarisation',
  afb_ptau: 'Forward-backward asymmetry of the polarisation',
  alr: 'Left-right asymmetry',
  R: 'Ratio to point-like muon pairs',
  fraction: 'Share of the hadronic cross section',
};

/** A fit's rows, with those that it left out. */
export function drawnRows({ rows, leftOut = [] }: FitResult): DrawnRow[] {
  return [...rows, ...leftOut.map((row) => ({ ...row, leftOut: true }))];
}

/** The rows at energies, sorted into figures. */
export function subjectsOf<Row extends DrawnRow>(rows: readonly Row[]): Subject<Row & PlacedRow>[] {
  const tracks = tracksOf(rows.filter(({ point }) => isAtEnergy(point)));
  const stemOf = ({ rows: [{ point }] }: (typeof tracks)[number]): string => `${point.observable}-${point.channel}`;
  return groupBy(tracks, stemOf).flatMap((alike) =>
    groupBy(alike, ({ abscissa }) => abscissa).map((group, _, { length }) => {
      const { observable, channel } = group[0].rows[0].point;
      return {
        name: `${stemOf(group[0])}${length > 1 && group[0].abscissa === 'cosTheta' ? '-angle' : ''}`,
        description: `${OBSERVABLE_WORDS[observable as EnergyObservable]} (${channel})`,
        abscissa: group[0].abscissa,
        rows: group.flatMap((track) => track.rows.map((row) => ({ ...row, key: track.key }))),
      };
    }),
  );
}

/** The subject, and its rows near the Z if these are crowded together in it. */
export function withPeak<Row extends DrawnRow>(subject: Subject<Row>): Subject<Row>[] {
  const { name, description, abscissa, rows } = subject;
  const near = rows.filter(({ point }) => Math.abs(placeOf(point, 'sqrts') - PEAK.energy) < 4 * PEAK.halfWidth);
  if (abscissa !== 'sqrts' || near.length < 3 || !spanWidely(rows)) return [subject];
  return [subject, { name: `${name}-peak`, description: `${description}, near the Z`, abscissa, rows: near }];
}

function thin<Row>(rows: readonly Row[]): Row[] {
  const stride = Math.ceil(rows.length / MOST_ROWS);
  return rows.filter((_, i) => i % stride === 0);
}

/** As many rows as a figure can hold, and the sentence that says so. A few that were left out all stay. */
export function thinned<Row extends DrawnRow>(all: readonly Row[]): { rows: Row[]; note: string } {
  const [used, others] = [all.filter((row) => !row.leftOut), all.filter((row) => row.leftOut)];
  const note = (count: number, what: string): string =>
    count > MOST_ROWS ? ` One ${what} in ${Math.ceil(count / MOST_ROWS)} is drawn.` : '';
  return { rows: [...thin(used), ...thin(others)], note: note(used.length, 'row') + note(others.length, 'hollow row') };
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
  const draw = (rows: readonly PlacedRow[], look: Look): Mark[] => [
    dots(dotsOf(rows.filter((row) => heightOf(row) >= low && heightOf(row) <= high)), look),
    arrows(dotsOf(rows.filter((row) => heightOf(row) > high)), 0, look),
    arrows(dotsOf(rows.filter((row) => heightOf(row) < low)), 180, look),
  ];
  const numbered = series
    .flatMap(({ rows }) => rows)
    .filter((row) => row.index !== undefined && !Number.isNaN(heightOf(row)));
  return [
    targets(dotsOf(numbered)),
    ...series.flatMap(({ rows, look }) =>
      draw(
        rows.filter((row) => !row.leftOut),
        look,
      ),
    ),
    ...series.flatMap(({ rows, look }) =>
      draw(
        rows.filter((row) => row.leftOut),
        { ...look, hollow: true },
      ),
    ),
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
    ...continued.map((samples) => line(scaled(samples), { ...look, thickness: CONTINUED })),
    ...curves.map((samples) => line(scaled(samples), look)),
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
  const shown = steady ? all.filter((row) => !row.leftOut || all.every((other) => other.leftOut)) : rowsInView(all);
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
