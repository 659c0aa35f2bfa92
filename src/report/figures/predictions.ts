import * as Plot from '@observablehq/plot';
import { isEnergyObservable } from '../../models/point.js';
import type { Predictions } from '../../models/predict.js';
import { InputError } from '../../support/input-error.js';
import { shorten } from '../plain.js';
import { curveKey, groupBy } from '../points.js';
import { processOf } from '../symbols.js';
import { AXIS_ROOM, COLOURS, leftRoom, PAGE, panel, svgDocument } from './canvas.js';
import { dotStyle, heading, lineStyle, SERIES } from './heading.js';
import { abscissa, describeConditions, kinematicAxis, observableAxis } from './kinematics.js';

type Prediction = Predictions['predictions'][number];

const HEIGHT = 360;
/** With fewer points, a smooth line would claim more than was computed; they are marked and joined straight. */
const SMOOTH_FROM = 15;

/** One observable, with a curve for each channel and set of cuts. */
function curvePanel(
  curves: readonly Prediction[][],
  remark: string,
  at: number,
): { svg: string; bottom: number; left: number } {
  const all = curves.flat();
  const [{ point, unit }] = all;
  const isSmooth = curves.every((curve) => curve.length >= SMOOTH_FROM);
  const x = kinematicAxis(
    point,
    all.map((p) => abscissa(p.point)),
    isSmooth ? 0 : 0.04,
  );
  const y = observableAxis(
    point,
    unit,
    all.map(({ value }) => value),
  );
  const { common, own } = describeConditions(curves.map(([first]) => first.point));
  const oneChannel = all.every((p) => p.point.channel === point.channel);
  const series = curves.map((curve, i) => ({
    samples: curve.map((p) => [abscissa(p.point), p.value * y.factor]).sort(([a], [b]) => a - b),
    label: [
      ...(oneChannel ? [] : processOf(curve[0].point)),
      shorten([own[i], common].filter(Boolean).join(', '), 62).replace(/^./, oneChannel ? '$&' : ', $&'),
    ],
    look: { ...SERIES[i], symbol: isSmooth ? undefined : SERIES[i].symbol },
  }));
  const left = leftRoom(y);
  const legend = series.filter(({ label }) => label.some(Boolean));
  const top = heading({ title: oneChannel ? processOf(point) : [], remark: [remark], legend }, left, PAGE.inner, at);
  const marks = [
    y.domain[0] < 0 ? Plot.ruleY([0], { stroke: COLOURS.grey, strokeDasharray: '2 3' }) : null,
    series.map(({ samples, look }) => [
      Plot.line(samples, { curve: isSmooth ? 'monotone-x' : 'linear', ...lineStyle(look) }),
      isSmooth ? null : Plot.dot(samples, dotStyle(look)),
    ]),
  ];
  const box = { left, top: top.bottom, width: PAGE.inner, height: HEIGHT };
  return { svg: `${top.svg}\n${panel(box, x, y, marks)}`, bottom: box.top + HEIGHT + AXIS_ROOM, left };
}

/** Predictions against √s or cosθ: a panel for each observable, one below the other. */
export function drawPredictions({ settings, predictions }: Predictions): string {
  const drawable = predictions.filter(({ point }) => isEnergyObservable(point.observable));
  if (drawable.length === 0) {
    throw new InputError('there is nothing to plot: no point has an energy. Ask for sigma or afb at several sqrts.');
  }
  const remark = shorten(`${settings.model}, ${settings.theory}`, 34);
  const panels: ReturnType<typeof curvePanel>[] = [];
  for (const group of groupBy(drawable, ({ point }) => point.observable)) {
    const curves = groupBy(group, ({ point }) => curveKey(point));
    for (let i = 0; i < curves.length; i += SERIES.length) {
      panels.push(curvePanel(curves.slice(i, i + SERIES.length), remark, panels.at(-1)?.bottom ?? 0));
    }
  }
  const width = PAGE.width - PAGE.left + Math.max(...panels.map(({ left }) => left));
  return svgDocument(
    `Predictions of ${remark}`,
    width,
    panels.at(-1)?.bottom ?? 0,
    panels.map(({ svg }) => svg),
  );
}
