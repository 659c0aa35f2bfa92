import * as Plot from '@observablehq/plot';
import type { FitResult, RowResult } from '../../fit/results.js';
import { isEnergyObservable } from '../../models/point.js';
import type { Curve } from '../curves.js';
import { extent } from '../numbers.js';
import { shorten } from '../plain.js';
import { abscissaOf, curveKey, groupBy, PEAK } from '../points.js';
import { processOf } from '../symbols.js';
import type { Axis } from './axes.js';
import { AXIS_ROOM, COLOURS, type Figure, leftRoom, PAGE, panel, svgDocument } from './canvas.js';
import { chi2Remark, dotStyle, heading, type LegendEntry, type Look, lineStyle, SERIES } from './heading.js';
import { abscissa, describeConditions, kinematicAxis, observableAxis } from './kinematics.js';
import { pullAxis, pullBands } from './pulls.js';

/** More would only make the file heavy. */
const MOST_ROWS = 1500;
const HEIGHTS = { main: 320, gap: 10, pulls: 96 };
const FIT_LOOK: Look = { colour: COLOURS.blue, dashes: 'none' };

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

/** A curve takes the colour of its rows, where there are several series. */
function curveLook(curve: Curve, series: readonly Series[]): Look {
  const key = curveKey(curve.point);
  const owners = series.filter(({ rows }) => rows.some((row) => curveKey(row.point) === key));
  if (series.length === 1) return FIT_LOOK;
  return { ...FIT_LOOK, colour: owners.length === 1 ? owners[0].look.colour : COLOURS.grey };
}

function mainMarks(series: readonly Series[], curves: readonly Curve[], y: Axis & { factor: number }): Plot.Markish[] {
  const x = (row: RowResult): number => abscissa(row.point);
  const at = (value: number): number => Math.max(value * y.factor, y.domain[0]);
  const onCurve = new Set(curves.map(({ point }) => curveKey(point)));
  const alone = series.flatMap(({ rows }) => rows).filter((row) => !onCurve.has(curveKey(row.point)));
  const dash = { x, y: (row: RowResult) => at(row.prediction), length: 16, rotate: 90, r: 0 };
  return [
    y.domain[0] < 0 ? Plot.ruleY([0], { stroke: COLOURS.grey, strokeDasharray: '2 3' }) : null,
    curves.map((curve) =>
      Plot.line(curve.samples, {
        x: '0',
        y: ([, v]) => at(v),
        curve: 'monotone-x',
        ...lineStyle(curveLook(curve, series)),
      }),
    ),
    Plot.vector(alone, { ...dash, ...lineStyle(series.length === 1 ? FIT_LOOK : { colour: COLOURS.grey }) }),
    series.map(({ rows, look }) => [
      Plot.ruleX(rows, { x, y1: (r) => at(r.value - r.error), y2: (r) => at(r.value + r.error), stroke: look.colour }),
      Plot.dot(rows, { x, y: (row) => at(row.value), ...dotStyle(look) }),
    ]),
  ];
}

function drawMeasurements(rows: readonly RowResult[], curves: readonly Curve[], fit: FitResult, title: string): string {
  const [{ point, unit }] = rows;
  const series = seriesOf(rows);
  const x = kinematicAxis(
    point,
    rows.map((row) => abscissa(row.point)),
    0.06,
  );
  const visible = curves.flatMap(({ samples }) => samples.filter(([at]) => at >= x.domain[0] && at <= x.domain[1]));
  const values = [...rows.flatMap((row) => [row.value, row.prediction]), ...visible.map(([, value]) => value)];
  const y = observableAxis(
    point,
    unit,
    values,
    rows.flatMap(({ value, error }) => [value - error, value + error]),
  );
  const left = leftRoom(y);
  const { common } = describeConditions(rows.map((row) => row.point));
  const fitLook = series.length === 1 ? FIT_LOOK : { ...FIT_LOOK, colour: COLOURS.grey };
  const legend = [...series, { label: [shorten(common ? `fit, ${common}` : 'fit', 76)], look: fitLook }];
  const top = heading(
    { title: processOf(point), remark: ['whole fit: ', ...chi2Remark(fit)], legend, valid: fit.valid },
    left,
    PAGE.inner,
  );
  const main = { left, top: top.bottom, width: PAGE.inner, height: HEIGHTS.main };
  const lower = { ...main, top: main.top + HEIGHTS.main + HEIGHTS.gap, height: HEIGHTS.pulls };
  const pulls = series.map((s) =>
    Plot.dot(s.rows, { x: (row) => abscissa(row.point), y: 'pull', ...dotStyle(s.look) }),
  );
  return svgDocument(title, PAGE.width + left - PAGE.left, lower.top + lower.height + AXIS_ROOM, [
    top.svg,
    panel(main, { domain: x.domain, ticks: 'bare' }, y, mainMarks(series, curves, y)),
    panel(
      lower,
      x,
      pullAxis(
        rows.map((row) => row.pull),
        ['pull'],
      ),
      [pullBands('y'), pulls],
    ),
  ]);
}

/** The rows near the Z, if others lie so far off that these would be crowded together. */
function crowdedPeak(rows: readonly RowResult[]): RowResult[] {
  if (abscissaOf(rows[0].point) !== 'sqrts') return [];
  const [from, to] = extent(rows.map((row) => abscissa(row.point)));
  const near = rows.filter((row) => Math.abs(abscissa(row.point) - PEAK.energy) < 4 * PEAK.halfWidth);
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
    const caption = `${observable} for ${channel}${where}. Bars are the uncorrelated errors; pulls allow for the fitted systematic shifts.${thinned}`;
    const svg = drawMeasurements(
      rows,
      curves.filter(({ point }) => keys.has(curveKey(point))),
      fit,
      caption,
    );
    return { name: `${observable}-${channel}${suffix}`, caption, svg };
  };
  const atEnergies = fit.rows.filter(({ point }) => isEnergyObservable(point.observable));
  return groupBy(atEnergies, ({ point }) => `${point.observable} ${point.channel}`).flatMap((rows) => {
    const peak = crowdedPeak(rows);
    return [figure(rows, '', ''), ...(peak.length > 0 ? [figure(peak, '-peak', ', near the Z')] : [])];
  });
}
