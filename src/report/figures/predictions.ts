import * as Plot from '@observablehq/plot';
import { isAtEnergy, type Point } from '../../points/point.js';
import type { Prediction, Predictions } from '../../prediction/predict.js';
import { groupBy } from '../../support/groups.js';
import { InputError } from '../../support/input-error.js';
import { shorten } from '../plain.js';
import { curveKey } from '../points.js';
import { processOf, type Rich } from '../symbols.js';
import { AXIS_ROOM, leftRoom, PAGE, panel, svgDocument } from './canvas.js';
import { dotStyle, heading, lineStyle, SERIES } from './heading.js';
import { abscissa, describeConditions, kinematicAxis, observableAxis, zeroLine } from './kinematics.js';

const HEIGHT = 360;
/** With fewer points, a smooth line would claim more than was computed; they are marked and joined straight. */
const SMOOTH_FROM = 15;

interface Panel {
  readonly svg: string;
  readonly right: number;
  readonly bottom: number;
}

/** The process, unless the title has it, and the cuts. */
function labelsOf(points: readonly Point[], oneChannel: boolean): Rich[] {
  const { common, own } = describeConditions(points);
  return points.map((point, i) => {
    const cuts = shorten([own[i], common].filter(Boolean).join(', '), 62);
    return oneChannel ? [cuts || 'default cuts'] : [...processOf(point), cuts && `, ${cuts}`];
  });
}

/** One observable, with a curve for each channel and set of cuts, from the height `from` downwards. */
function curvePanel(curves: readonly (readonly Prediction[])[], remark: string, from: number): Panel {
  const [{ point, unit }] = curves[0];
  const isSmooth = curves.every((curve) => curve.length >= SMOOTH_FROM);
  const places = curves.flat().map((prediction) => abscissa(prediction.point));
  const values = curves.flat().map(({ value }) => value);
  const [x, y] = [kinematicAxis(point, places, isSmooth ? 0 : 0.04), observableAxis(point, unit, values)];
  const firsts = curves.map(([first]) => first.point);
  const oneChannel = firsts.every(({ channel }) => channel === point.channel);
  const series = labelsOf(firsts, oneChannel).map((label, i) => ({
    label,
    look: { ...SERIES[i], symbol: isSmooth ? undefined : SERIES[i].symbol },
    samples: curves[i].map((p) => [abscissa(p.point), p.value * y.factor]).sort(([a], [b]) => a - b),
  }));
  const left = leftRoom(y);
  const title = oneChannel ? processOf(point) : [];
  const top = heading({ title, remark: [remark], legend: series }, left, PAGE.inner, from);
  const marks = series.map(({ samples, look }) => [
    Plot.line(samples, { curve: isSmooth ? 'monotone-x' : 'linear', ...lineStyle(look) }),
    isSmooth ? null : Plot.dot(samples, dotStyle(look)),
  ]);
  const box = { left, top: top.bottom, width: PAGE.inner, height: HEIGHT };
  const svg = `${top.svg}\n${panel(box, x, y, [zeroLine(y), marks])}`;
  return { svg, right: left + PAGE.inner + PAGE.right, bottom: box.top + HEIGHT + AXIS_ROOM };
}

/** Predictions against √s or cosθ: a panel for each observable, one below the other. */
export function drawPredictions({ settings, predictions }: Predictions): string {
  const drawable = predictions.filter(({ point }) => isAtEnergy(point));
  if (drawable.length === 0) {
    throw new InputError('there is nothing to plot: no point has an energy. Ask for sigma or afb at several sqrts.');
  }
  const remark = shorten(`${settings.model}, ${settings.theory}`, 34);
  const panels: Panel[] = [];
  for (const group of groupBy(drawable, ({ point }) => point.observable)) {
    const curves = groupBy(group, ({ point }) => curveKey(point));
    for (let i = 0; i < curves.length; i += SERIES.length) {
      panels.push(curvePanel(curves.slice(i, i + SERIES.length), remark, panels.at(-1)?.bottom ?? 0));
    }
  }
  const width = Math.max(...panels.map(({ right }) => right));
  const parts = panels.map(({ svg }) => svg);
  return svgDocument(`Predictions of ${remark}`, width, panels[panels.length - 1].bottom, parts);
}
