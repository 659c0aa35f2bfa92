import { describeLevel } from '../../../fit/analyses/levels.js';
import type { ClosedCurve, ContourResult } from '../../../fit/results/types.js';
import { groupBy } from '../../../support/groups.js';
import { commonSymbol, familyOf } from '../../symbols.js';
import { bestOf, levelMark, levelsOf, nearParts, planeChart } from '../analyses/contour.js';
import { drawChart } from '../drawing/chart.js';
import { dots } from '../drawing/marks.js';
import { type Figure, figure, numbered } from '../figure.js';
import { type Entry, withLooks } from './entries.js';

/** With its two axes exchanged. */
function transposed(result: ContourResult): ContourResult {
  const swap = <Item>([a, b]: readonly [Item, Item]): [Item, Item] => [b, a];
  const curve = (points: ClosedCurve): ClosedCurve => points.map(swap);
  const contours = result.contours.map((level) => ({
    ...level,
    points: curve(level.points),
    parts: level.parts?.map(({ points, holes }) => ({ points: curve(points), holes: holes.map(curve) })),
  }));
  return {
    ...result,
    contours,
    parameters: swap(result.parameters),
    standardModel: result.standardModel && swap(result.standardModel),
  };
}

/** In the order of the axes of `first`. */
function aligned(result: ContourResult, first: ContourResult): ContourResult {
  const [x] = first.parameters;
  const [own, other] = result.parameters;
  return own !== x && (other === x || familyOf(own) !== familyOf(x)) ? transposed(result) : result;
}

function overlaid(entries: readonly Entry<ContourResult>[], name: string): Figure {
  const { shown, note } = withLooks(
    entries.map(({ label, index, result }) => {
      const { near, note: far } = nearParts(aligned(result, entries[0].result));
      return { label, index, result: near, far };
    }),
  );
  const results = shown.map(({ result }) => result);
  const levels = results.map(
    (result) =>
      `${levelsOf(result)
        .map(({ confidence }) => describeLevel(confidence))
        .join(', ')} CL`,
  );
  const isCommon = new Set(levels).size === 1;
  const legend = shown.map(({ label, look }, i) => ({ label: [isCommon ? label : `${label} (${levels[i]})`], look }));
  const outside = shown.some(({ far }) => far) ? ['more regions far outside'] : [];
  const remark = [[...(isCommon ? [levels[0]] : []), ...outside].join('; ')];
  // The fills add up, so that inner levels are darker and every region shows through the others.
  const areas = shown.flatMap(({ result, look }) =>
    levelsOf(result).map((level, i) =>
      levelMark(level, { ...look, fill: look.colour, opacity: 0.14, thickness: i === 0 ? 2 : 1.1 }),
    ),
  );
  const centres = shown.map(({ result, look }) => dots(bestOf(result), { ...look, size: 4 }));
  const names = [0, 1].map((axis) => [...new Set(results.map(({ parameters }) => parameters[axis]))]);
  const chart = planeChart(results, names.map(commonSymbol), { remark, legend }, [...areas, ...centres]);
  const caption = `Confidence regions of ${names.map((axis) => axis.join(', ')).join(' and ')}. Markers are the best fits.${note}`;
  return figure(name, caption, (width) => drawChart(chart, width));
}

/** A figure for each plane. The same plane of several fermions shares one. */
export function contourOverlays(entries: readonly Entry<ContourResult>[]): Figure[] {
  const drawable = entries.filter(({ result }) => result.contours.length > 0);
  return groupBy(drawable, ({ result }) => result.parameters.map(familyOf).sort().join()).map((group, i) =>
    overlaid(group, numbered('contour', i)),
  );
}
