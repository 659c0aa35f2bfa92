import { describeLevel } from '../../../fit/analyses/levels.js';
import type { ClosedCurve, ContourLevel, ContourResult } from '../../../fit/results/analysis-types.js';
import { counted } from '../../../support/wording.js';
import { fixed } from '../../numbers.js';
import { estimateOf } from '../../overlay/comparison.js';
import { correlationOf } from '../../sections/fit.js';
import { type Rich, symbolOf, withBracketedUnit, withMinus } from '../../symbols.js';
import { type Axis, domainOf } from '../drawing/axes.js';
import { type Chart, drawChart } from '../drawing/chart.js';
import type { Heading } from '../drawing/heading.js';
import { COLOURS, type Look, SERIES } from '../drawing/looks.js';
import { dots, type Mark, type Pair, region } from '../drawing/marks.js';
import { type Figure, figure } from '../figure.js';

const BEST: Look = { colour: COLOURS.black, symbol: 'cross', size: 4.5 };
const STANDARD_MODEL: Look = { colour: COLOURS.black, symbol: 'star', size: 5.5, hollow: true };

/** The best fit, if it has both quantities. */
export function bestOf({ parameters, fit }: ContourResult): Pair[] {
  const [x, y] = parameters.map((name) => estimateOf(fit, name)?.value);
  return x === undefined || y === undefined ? [] : [[x, y]];
}

/** The edges of all the parts and their holes. */
function outlinesOf({ points, parts }: ContourLevel): ClosedCurve[] {
  return parts?.flatMap((part) => [part.points, ...part.holes]) ?? [points];
}

/** The area inside one level. */
export function levelMark(level: ContourLevel, look: Look): Mark {
  return region(outlinesOf(level), look, { smooth: true });
}

/** How many of its own sizes from the main part another may lie, and still be framed with it. */
const REACH = 10;

/**
 * The result without the parts that lie far from that of the best fit, such as its mirror images, and the words
 * that say so. With them, every part would shrink to a dot.
 */
export function nearParts(result: ContourResult): { near: ContourResult; note: string } {
  const main = result.contours.flatMap(({ points }) => points);
  const bounds = [0, 1].map((axis) =>
    domainOf(
      main.map((point) => point[axis]),
      REACH,
    ),
  );
  const isInside = (point: Pair): boolean =>
    bounds.every(([low, high], axis) => point[axis] >= low && point[axis] <= high);
  const contours = result.contours.map((level) => ({
    ...level,
    parts: level.parts?.filter(({ points }) => points.some(isInside)),
  }));
  const far = Math.max(
    0,
    ...contours.map(({ parts = [] }, i) => (result.contours[i].parts?.length ?? 0) - parts.length),
  );
  return { near: { ...result, contours }, note: far > 0 ? `${counted(far, 'more region')} far outside` : '' };
}

/** From the innermost to the outermost. */
export function levelsOf({ contours }: ContourResult): ContourLevel[] {
  return contours.toSorted((a, b) => a.deltaChi2 - b.deltaChi2);
}

/** The plane of these contours, with the Standard Model's points. `symbols` are those of the two axes. */
export function planeChart(
  results: readonly ContourResult[],
  symbols: readonly Rich[],
  content: Omit<Heading, 'title'>,
  marks: readonly Mark[],
): Chart {
  const expected = results.flatMap(({ standardModel }) => (standardModel ? [standardModel] : []));
  const all = [
    ...results.flatMap((result) => [...result.contours.flatMap(outlinesOf).flat(), ...bestOf(result)]),
    ...expected,
  ];
  const [{ fit, parameters }] = results;
  const [x, y] = symbols.map(
    (symbol, i): Axis => ({
      domain: domainOf(
        all.map((point) => point[i]),
        0.1,
      ),
      label: withBracketedUnit(symbol, estimateOf(fit, parameters[i])?.unit ?? ''),
    }),
  );
  const legend = [
    ...(content.legend ?? []),
    ...(expected.length > 0 ? [{ label: ['Standard Model'], look: STANDARD_MODEL }] : []),
  ];
  const heading = { ...content, title: [...symbols[1], ' against ', ...symbols[0]], legend };
  return { heading, x, layers: [{ y, height: 420, marks: [...marks, dots(expected, STANDARD_MODEL)] }] };
}

/** The innermost level is darkest, and alone has a solid edge. */
function lookOf(index: number, count: number): Look {
  const lightness = 0.55 + (0.3 * index) / Math.max(count - 1, 1);
  const channels = [0x00, 0x72, 0xb2].map((value) => Math.round(value + (255 - value) * lightness));
  return { colour: COLOURS.blue, fill: `rgb(${channels})`, dashes: SERIES[index % SERIES.length].dashes };
}

export function contourFigure(whole: ContourResult): Figure {
  const { near: result, note } = nearParts(whole);
  const { parameters, fit, valid } = result;
  const levels = levelsOf(result).map((level, i, { length }) => ({ level, look: lookOf(i, length) }));
  const legend = [
    ...levels.map(({ level, look }) => ({ label: [`${describeLevel(level.confidence)} CL`], look })),
    { label: ['best fit'], look: BEST },
  ];
  const correlation = correlationOf(fit, ...parameters);
  const remark = [
    [correlation === null ? '' : `correlation ${withMinus(fixed(correlation, 2))}`, note].filter(Boolean).join('; '),
  ];
  const areas = levels.toReversed().map(({ level, look }) => levelMark(level, look));
  const chart = planeChart([result], parameters.map(symbolOf), { remark, legend, valid }, [
    ...areas,
    dots(bestOf(result), BEST),
  ]);
  const caption = `Confidence regions of ${parameters.join(' and ')}, with the other parameters fitted again.`;
  return figure('contour', caption, (width) => drawChart(chart, width));
}
