import { withError } from '../../numbers.js';
import type { ComparedQuantity, Comparison } from '../../overlay/comparison.js';
import { symbolOf, withBracketedUnit, withMinus } from '../../symbols.js';
import { domainOf } from '../drawing/axes.js';
import { inGroups } from '../drawing/canvas.js';
import { chi2Remark } from '../drawing/heading.js';
import { COLOURS, DATA, filled, type Look, solid } from '../drawing/looks.js';
import { dots, EVERYWHERE, horizontal, rectangle, segments, vertical } from '../drawing/marks.js';
import { drawRows, type RowPanel } from '../drawing/rows.js';
import { type Figure, figure, numbered } from '../figure.js';

const PANELS = { perFigure: 9, abreast: 3 };
const AVERAGE = filled(COLOURS.paleBlue);
const VALUE: Look = { ...DATA, ...solid(DATA.colour, 1.5) };
const APART: Look = { ...solid(COLOURS.vermilion, 1.5), symbol: 'square' };

function estimatePanel(name: string, { unit, values, average }: ComparedQuantity, labels: readonly string[]): RowPanel {
  const rangeOf = ({ value, error }: { value: number; error: number | null }): [number, number] => [
    value - (error ?? 0),
    value + (error ?? 0),
  ];
  const draw = (some: ComparedQuantity['values'], look: Look): RowPanel['marks'] => [
    segments(
      some.map((each) => horizontal(labels.indexOf(each.label), rangeOf(each))),
      look,
    ),
    dots(
      some.map(({ value, label }) => [value, labels.indexOf(label)]),
      look,
    ),
  ];
  const marks = [
    ...(average
      ? [rectangle(rangeOf(average), EVERYWHERE, AVERAGE), segments([vertical(average.value)], solid(COLOURS.blue, 1))]
      : []),
    ...draw(
      values.filter(({ averaged }) => averaged || !average),
      VALUE,
    ),
    ...draw(
      values.filter(({ averaged }) => !averaged && average),
      APART,
    ),
  ];
  const notes = average ? [[withMinus(withError(average.value, average.error))], chi2Remark(average)] : [];
  return {
    x: { domain: domainOf(values.flatMap(rangeOf), 0.12), label: withBracketedUnit(symbolOf(name), unit) },
    marks,
    notes,
  };
}

/** Each result's estimates, a panel for each quantity, over the band of their average. `shown` are the labels to draw. */
export function estimateFigures({ results, quantities }: Comparison, shown: readonly string[]): Figure[] {
  const labels = results.map(({ label }) => label);
  return inGroups(Object.entries(quantities), PANELS.perFigure).map((group, page) => {
    const averaged = group.map(([, quantity]) => quantity).filter(({ average }) => average);
    const legend = [
      ...(averaged.length > 0 ? [{ label: ['average, assuming independent results'], look: AVERAGE }] : []),
      ...(averaged.some(({ values }) => values.some((each) => !each.averaged))
        ? [{ label: ['not averaged'], look: APART }]
        : []),
    ];
    const chart = {
      heading: { title: ['Results compared'], legend },
      labels: shown.map((label) => [label]),
      panels: group.map(([name, quantity]) => estimatePanel(name, quantity, labels)),
      mostAbreast: group.length === 4 ? 2 : PANELS.abreast,
    };
    const average =
      averaged.length > 0 ? ' Above each panel is the weighted mean, which ignores any errors in common.' : '';
    const caption = `The estimates of ${group.map(([name]) => name).join(', ')}, with their errors.${average}`;
    return figure(numbered('comparison', page), caption, (width) => drawRows(chart, width));
  });
}
