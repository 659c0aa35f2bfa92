import * as Plot from '@observablehq/plot';
import type { ContourResult } from '../../fit/results/types.js';
import { fixed } from '../numbers.js';
import { percent } from '../sections/analyses.js';
import { correlationOf } from '../sections/fit.js';
import { symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import { type Axis, domainOf } from './axes.js';
import { AXIS_ROOM, COLOURS, leftRoom, panel, svgDocument } from './canvas.js';
import type { Figure } from './figure.js';
import { dotStyle, heading, type Look, lineStyle } from './heading.js';

const SIZE = { width: 480, height: 420 };
const BEST: Look = { colour: COLOURS.black, symbol: 'cross' };

/** The innermost contour is darker and has a solid edge. */
function lookOf(index: number): Look {
  const inner = index === 0;
  return { colour: COLOURS.blue, fill: inner ? COLOURS.midBlue : COLOURS.paleBlue, dashes: inner ? 'none' : '7 3' };
}

export function contourFigure({ parameters, contours, fit, valid }: ContourResult): Figure {
  const estimates = parameters.map((name) => fit.parameters[name]);
  const best = estimates.every((estimate) => estimate?.value !== undefined) ? [estimates.map((e) => e.value)] : [];
  const all = [...contours.flatMap(({ points }) => points), ...best];
  const [x, y] = parameters.map(
    (name, i): Axis => ({
      domain: domainOf(
        all.map((point) => point[i]),
        0.12,
      ),
      label: withBracketedUnit(symbolOf(name), estimates[i]?.unit ?? ''),
    }),
  );
  const levels = contours.toSorted((a, b) => a.deltaChi2 - b.deltaChi2).map((c, i) => ({ ...c, look: lookOf(i) }));
  const correlation = correlationOf(fit, ...parameters);
  const legend = [
    ...levels.map(({ confidence, look }) => ({
      label: [`${percent(confidence)} CL`],
      look: { ...look, dashes: undefined },
    })),
    { label: ['best fit'], look: BEST },
  ];
  const left = leftRoom(y);
  const title = [...symbolOf(parameters[1]), ' against ', ...symbolOf(parameters[0])];
  const remark = correlation === null ? [] : [`correlation ${withMinus(fixed(correlation, 2))}`];
  const top = heading({ title, remark, legend, valid }, left, SIZE.width);
  // Straight edges: a spline would bulge where a contour runs along a limit.
  const areas = levels
    .toReversed()
    .map(({ points, look }) => Plot.line(points, { curve: 'linear-closed', fill: look.fill, ...lineStyle(look) }));
  const marks = [areas, Plot.dot(best, { ...dotStyle(BEST), r: 4.5 })];
  const caption = `Confidence regions of ${parameters.join(' and ')}, with the other parameters fitted again.`;
  const parts = [top.svg, panel({ left, top: top.bottom, ...SIZE }, x, y, marks)];
  const svg = svgDocument(caption, left + SIZE.width + 32, top.bottom + SIZE.height + AXIS_ROOM, parts);
  return { name: 'contour', caption, svg };
}
