import { isAtEnergy } from '../../points/point.js';
import type { Prediction, Predictions } from '../../prediction/predict.js';
import { groupBy } from '../../support/groups.js';
import { InputError } from '../../support/input-error.js';
import { processOf, type Rich } from '../symbols.js';
import { inGroups, stacked, svgDocument, WIDTHS } from './drawing/canvas.js';
import { type Chart, drawChart } from './drawing/chart.js';
import { SERIES, solid } from './drawing/looks.js';
import { dots, horizontal, line, segments } from './drawing/marks.js';
import { describeConditions, kinematicAxis, observableAxis, zeroLine } from './kinematics.js';
import { edgesOf, placeOf, type Track, tracksOf, withoutPlace } from './tracks.js';

/** With fewer points, a smooth line would claim more than was computed; they are marked and joined straight. */
const SMOOTH_FROM = 15;

/** The process, unless the title has it, and the cuts. */
function labelsOf(tracks: readonly Track<Prediction>[], oneChannel: boolean): Rich[] {
  const points = tracks.map(({ rows, abscissa }) => withoutPlace(rows[0].point, abscissa));
  const { common, own } = describeConditions(points);
  return points.map((point, i) => {
    const cuts = [own[i], common].filter(Boolean).join(', ');
    return oneChannel ? [cuts || 'default cuts'] : [...processOf(point), cuts && `, ${cuts}`];
  });
}

/** One observable, with a curve for each channel and set of cuts. A bin is a level line across its width. */
function curveChart(tracks: readonly Track<Prediction>[], remark: string): Chart {
  const [{ abscissa }] = tracks;
  const all = tracks.flatMap(({ rows }) => rows);
  const [{ point, unit }] = all;
  const edges = all.map((each) => edgesOf(each.point, abscissa));
  const hasBins = edges.some(([low, high]) => low < high);
  const isSmooth = !hasBins && tracks.every(({ rows }) => rows.length >= SMOOTH_FROM);
  const x = kinematicAxis(abscissa, edges.flat(), isSmooth ? 0 : 0.04);
  const y = observableAxis(
    point.observable,
    unit,
    all.map(({ value }) => value),
  );
  const oneChannel = all.every((each) => each.point.channel === point.channel);
  const legend = labelsOf(tracks, oneChannel).map((label, i) => ({
    label,
    look: { ...SERIES[i], ...(isSmooth && { symbol: undefined }), ...(hasBins && solid(SERIES[i].colour)) },
  }));
  const marks = tracks.flatMap(({ rows }, i) => {
    const { look } = legend[i];
    const samples = rows
      .map((p) => [placeOf(p.point, abscissa), p.value * y.factor] as const)
      .sort(([a], [b]) => a - b);
    const bins = rows.map((p) => horizontal(p.value * y.factor, edgesOf(p.point, abscissa)));
    return [hasBins ? segments(bins, look) : line(samples, look, isSmooth), dots(isSmooth ? [] : samples, look)];
  });
  const title = oneChannel ? processOf(point) : [];
  return {
    heading: { title, remark: [remark], legend },
    x,
    layers: [{ y, height: 360, marks: [zeroLine(y), ...marks] }],
  };
}

/** Predictions against √s or cosθ: a chart for each observable, one below the other. */
export function drawPredictions({ settings, predictions }: Predictions): string {
  const tracks = tracksOf(predictions.filter(({ point }) => isAtEnergy(point)));
  if (tracks.length === 0) {
    throw new InputError('there is nothing to plot: no point has an energy. Ask for sigma or afb at several sqrts.');
  }
  const remark = `${settings.model}, ${settings.theory}`;
  const charts = groupBy(tracks, ({ rows, abscissa }) => `${rows[0].point.observable} ${abscissa}`)
    .flatMap((alike) => inGroups(alike, SERIES.length))
    .map((group) => drawChart(curveChart(group, remark), WIDTHS.usual));
  return svgDocument(`Predictions of ${remark}`, stacked(charts));
}
