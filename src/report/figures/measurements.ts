import * as Plot from '@observablehq/plot';
import type { FitResult, RowResult } from '../../fit/results/types.js';
import { type EnergyObservable, isAtEnergy } from '../../points/point.js';
import { groupBy } from '../../support/groups.js';
import { extent } from '../numbers.js';
import { shorten } from '../plain.js';
import { abscissaOf, curveKey, PEAK } from '../points.js';
import type { Curve } from '../saved/curves.js';
import { processOf } from '../symbols.js';
import type { Axis } from './axes.js';
import { AXIS_ROOM, COLOURS, leftRoom, PAGE, panel, svgDocument } from './canvas.js';
import type { Figure } from './figure.js';
import {
  chi2Remark,
  dotStyle,
  type Heading,
  heading,
  type LegendEntry,
  type Look,
  lineStyle,
  SERIES,
} from './heading.js';
import {
  abscissa,
  describeConditions,
  kinematicAxis,
  observableAxis,
  type ScaledAxis,
  zeroLine,
} from './kinematics.js';
import { pullAxis, pullBands } from './pulls.js';

/** More would only make the file heavy. */
const MOST_ROWS = 1500;
const HEIGHTS = { main: 320, gap: 10, pulls: 96 };
/** The prediction of a row that has no curve: a level arrow without a head. */
const DASH = { length: 16, rotate: 90, r: 0 };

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

interface Series extends LegendEntry {
  readonly rows: readonly RowResult[];
}

/** `opal-sigma-mu` for `../datasets/opal-sigma-mu.csv`. */
function datasetLabel({ dataset }: RowResult): string {
  return shorten(dataset.replace(/^.*[/\\](?=.)/, '').replace(/(?<=.)\.(csv|tsv|txt|dat|ya?ml)$/i, ''), 32);
}

/** By dataset and cuts; by dataset alone, or all as one, if that takes more looks than a reader can tell apart. */
function seriesOf(rows: readonly RowResult[]): Series[] {
  const byCuts = groupBy(rows, (row) => row.dataset + curveKey(row.point));
  const { own } = describeConditions(byCuts.map(([row]) => row.point));
  const choices = [
    byCuts.map((group, i) => ({ rows: group, name: [datasetLabel(group[0]), own[i]].filter(Boolean).join(', ') })),
    groupBy(rows, (row) => row.dataset).map((group) => ({ rows: group, name: datasetLabel(group[0]) })),
  ];
  const chosen = choices.find((choice) => choice.length <= SERIES.length) ?? [{ rows, name: 'data' }];
  return chosen.map((group, i) => ({
    rows: group.rows,
    label: [shorten(group.name, 76)],
    look: { colour: chosen.length === 1 ? COLOURS.black : SERIES[i].colour, symbol: SERIES[i].symbol },
  }));
}

function placeOf({ point }: RowResult): number {
  return abscissa(point);
}

function fitLook(series: readonly Series[]): Look {
  return { colour: series.length === 1 ? COLOURS.blue : COLOURS.grey, dashes: 'none' };
}

/** Where there are several series, a curve that belongs to one of them takes its colour. */
function curveLook(curve: Curve, series: readonly Series[]): Look {
  const key = curveKey(curve.point);
  const owners = series.filter(({ rows }) => rows.some((row) => curveKey(row.point) === key));
  return series.length > 1 && owners.length === 1 ? { colour: owners[0].look.colour, dashes: 'none' } : fitLook(series);
}

function mainMarks(series: readonly Series[], curves: readonly Curve[], y: ScaledAxis): Plot.Markish[] {
  const x = placeOf;
  // On a logarithmic axis, an error bar may reach below zero.
  const at = (value: number): number => (y.log ? Math.max(value * y.factor, y.domain[0] / 2) : value * y.factor);
  const onCurve = new Set(curves.map(({ point }) => curveKey(point)));
  const alone = series.flatMap(({ rows }) => rows).filter((row) => !onCurve.has(curveKey(row.point)));
  const line = (curve: Curve): Plot.Markish => {
    const samples = curve.samples.map(([place, value]) => [place, at(value)]);
    return Plot.line(samples, { curve: 'monotone-x', ...lineStyle(curveLook(curve, series)) });
  };
  return [
    zeroLine(y),
    curves.map(line),
    Plot.vector(alone, { x, y: (row) => at(row.prediction), ...DASH, ...lineStyle(fitLook(series)) }),
    series.map(({ rows, look }) => [
      Plot.ruleX(rows, { x, y1: (r) => at(r.value - r.error), y2: (r) => at(r.value + r.error), stroke: look.colour }),
      Plot.dot(rows, { x, y: (row) => at(row.value), ...dotStyle(look) }),
    ]),
  ];
}

function axesOf(rows: readonly RowResult[], curves: readonly Curve[]): { x: Axis; y: ScaledAxis } {
  const [{ point, unit }] = rows;
  const x = kinematicAxis(point, rows.map(placeOf), 0.06);
  const visible = curves.flatMap(({ samples }) => samples.filter(([at]) => at >= x.domain[0] && at <= x.domain[1]));
  const values = [...rows.flatMap((row) => [row.value, row.prediction]), ...visible.map(([, value]) => value)];
  const bars = rows.flatMap(({ value, error }) => [value - error, value + error]);
  return { x, y: observableAxis(point, unit, values, bars) };
}

function headingOf(series: readonly Series[], fit: FitResult): Heading {
  const points = series.flatMap(({ rows }) => rows.map(({ point }) => point));
  const { common } = describeConditions(points);
  const legend = [...series, { label: [shorten(common ? `fit, ${common}` : 'fit', 76)], look: fitLook(series) }];
  return { title: processOf(points[0]), remark: ['whole fit: ', ...chi2Remark(fit)], legend, valid: fit.valid };
}

function drawMeasurements(rows: readonly RowResult[], curves: readonly Curve[], fit: FitResult, title: string): string {
  const series = seriesOf(rows);
  const { x, y } = axesOf(rows, curves);
  const left = leftRoom(y);
  const top = heading(headingOf(series, fit), left, PAGE.inner);
  const main = { left, top: top.bottom, width: PAGE.inner, height: HEIGHTS.main };
  const lower = { ...main, top: main.top + HEIGHTS.main + HEIGHTS.gap, height: HEIGHTS.pulls };
  const pulls = series.map((each) => Plot.dot(each.rows, { x: placeOf, y: 'pull', ...dotStyle(each.look) }));
  return svgDocument(title, left + PAGE.inner + PAGE.right, lower.top + lower.height + AXIS_ROOM, [
    top.svg,
    panel(main, { domain: x.domain, ticks: 'bare' }, y, mainMarks(series, curves, y)),
    panel(lower, x, pullAxis(rows, 'pull'), [pullBands('y'), pulls]),
  ]);
}

/** The rows near the Z, if others lie so far off that these would be crowded together. */
function crowdedPeak(rows: readonly RowResult[]): RowResult[] {
  if (abscissaOf(rows[0].point) !== 'sqrts') return [];
  const [from, to] = extent(rows.map(placeOf));
  const near = rows.filter((row) => Math.abs(placeOf(row) - PEAK.energy) < 4 * PEAK.halfWidth);
  return to - from > 25 && near.length >= 3 ? near : [];
}

/** Data, fit and pulls: a figure for each observable and channel. */
export function measurementFigures(fit: FitResult, curves: readonly Curve[]): Figure[] {
  const figure = (all: readonly RowResult[], suffix: string, where: string): Figure => {
    const { observable, channel } = all[0].point;
    const stride = Math.ceil(all.length / MOST_ROWS);
    const rows = all.filter((_, i) => i % stride === 0);
    const keys = new Set(rows.map((row) => curveKey(row.point)));
    const thinned = stride > 1 ? ` One row in ${stride} is drawn.` : '';
    const subject = `${OBSERVABLE_WORDS[observable as EnergyObservable]} (${channel})${where}.`;
    const shifts = Object.keys(fit.sources).length > 0 ? '; pulls allow for the fitted systematic shifts' : '';
    const caption = `${subject} Bars are the uncorrelated errors${shifts}.${thinned}`;
    const own = curves.filter(({ point }) => keys.has(curveKey(point)));
    return { name: `${observable}-${channel}${suffix}`, caption, svg: drawMeasurements(rows, own, fit, caption) };
  };
  const atEnergies = fit.rows.filter(({ point }) => isAtEnergy(point));
  return groupBy(atEnergies, ({ point }) => `${point.observable} ${point.channel}`).flatMap((rows) => {
    const peak = crowdedPeak(rows);
    return [figure(rows, '', ''), ...(peak.length > 0 ? [figure(peak, '-peak', ', near the Z')] : [])];
  });
}
