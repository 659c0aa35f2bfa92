import * as Plot from '@observablehq/plot';
import type { ToysResult } from '../../fit/results/types.js';
import { chi2Probability } from '../../math/distributions.js';
import { evenlySpaced, extent, fixed, formatPull } from '../numbers.js';
import { shorten } from '../plain.js';
import { CHI2, type Rich, symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import { type Domain, domainOf } from './axes.js';
import { AXIS_ROOM, type Box, COLOURS, PAGE, panel, svgDocument } from './canvas.js';
import type { Figure } from './figure.js';
import { heading, type Look, lineStyle } from './heading.js';
import { text } from './lettering.js';

const PANEL = { width: 250, height: 180, gap: 62 };
const TOYS: Look = { colour: COLOURS.blue, fill: COLOURS.paleBlue };
const EXPECTED: Look = { colour: COLOURS.vermilion, dashes: 'none' };

interface Distribution {
  readonly label: Rich;
  readonly remark: string;
  readonly values: readonly number[];
  /** What the values should follow, and the range that holds nearly all of it. */
  readonly expected?: { readonly range: Domain; density(x: number): number };
}

function gaussian(mean: number, width: number): Distribution['expected'] {
  const density = (x: number): number => Math.exp(-0.5 * ((x - mean) / width) ** 2) / (width * Math.sqrt(2 * Math.PI));
  return { range: [mean - 4 * width, mean + 4 * width], density };
}

function chiSquared(ndf: number): Distribution['expected'] {
  const [width, step] = [Math.sqrt(2 * ndf), 0.01];
  const density = (x: number): number => (chi2Probability(x, ndf) - chi2Probability(x + step, ndf)) / step;
  return { range: [Math.max(0, ndf - 4 * width), ndf + 4 * width], density };
}

function histogram({ label, remark, values, expected }: Distribution, box: Box, first: boolean): string {
  const domain = domainOf([...values, ...(expected?.range ?? [])], 0);
  const bins = Math.min(40, Math.max(10, Math.round(1.2 * Math.sqrt(values.length))));
  const width = (domain[1] - domain[0]) / bins;
  const counts = new Array<number>(bins).fill(0);
  for (const value of values) counts[Math.min(bins - 1, Math.floor((value - domain[0]) / width))]++;
  const steps = [...counts, 0].map((count, i) => [domain[0] + i * width, count]);
  const curve = expected
    ? evenlySpaced(...domain, 61).map((x) => [x, values.length * width * expected.density(x)])
    : [];
  // A χ² density of one degree of freedom has a pole at zero, which must not set the scale.
  const highest = Math.max(4, extent([...counts, ...curve.slice(2).map(([, height]) => height)])[1]);
  const marks = [
    Plot.areaY(steps, { x: '0', y: '1', curve: 'step-after', fill: TOYS.fill, stroke: TOYS.colour }),
    Plot.line(curve, { curve: 'monotone-x', ...lineStyle(EXPECTED) }),
  ];
  return [
    panel(box, { domain, label }, { domain: [0, 1.3 * highest], label: first ? ['toys per bin'] : undefined }, marks),
    text([withMinus(remark)], box.left + box.width / 2, box.top + 26, { anchor: 'middle', size: 13 }),
  ].join('\n');
}

function grid(name: string, caption: string, toys: ToysResult, distributions: readonly Distribution[]): Figure {
  const columns = distributions.length > 4 ? 3 : 2;
  const width = columns * (PANEL.width + PANEL.gap) - PANEL.gap;
  const legend = [
    { label: ['toys'], look: TOYS },
    { label: ['expected'], look: EXPECTED },
  ];
  const remark = [`seed ${toys.seed}${toys.failed > 0 ? `, ${toys.failed} failed` : ''}`];
  const top = heading(
    { title: [`${toys.count} pseudo-experiments`], remark, legend, valid: toys.valid },
    PAGE.left,
    width,
  );
  const topOf = (row: number): number => top.bottom + row * (PANEL.height + AXIS_ROOM + 8);
  const panels = distributions.map((distribution, i) => {
    const place = { left: PAGE.left + (i % columns) * (PANEL.width + PANEL.gap), top: topOf(Math.floor(i / columns)) };
    return histogram(
      distribution,
      { ...place, width: distributions.length === 1 ? width : PANEL.width, height: PANEL.height },
      i % columns === 0,
    );
  });
  const height = topOf(Math.ceil(distributions.length / columns));
  return { name, caption, svg: svgDocument(caption, PAGE.left + width + 32, height, [top.svg, ...panels]) };
}

/** Histograms of the pulls and χ², and of the fitted values; none if no toy could be fitted. */
export function toyFigures(toys: ToysResult): Figure[] {
  if (toys.chi2.length === 0) return [];
  const { ndf, parameters } = toys.fit;
  const summaries = Object.entries(toys.parameters).map(([name, summary]) => ({
    ...summary,
    symbol: symbolOf(shorten(name, 20)),
    error: parameters[name]?.error,
  }));
  const pulls = summaries.map(({ symbol, pulls: values, pullMean, pullWidth }) => ({
    label: ['pull of ', ...symbol],
    remark: pullWidth === null ? '' : `mean ${formatPull(pullMean)}, width ${fixed(pullWidth, 2)}`,
    values,
    expected: gaussian(0, 1),
  }));
  const mean = toys.chi2.reduce((sum, value) => sum + value, 0) / toys.chi2.length;
  const chi2 = {
    label: [CHI2],
    remark: `mean ${fixed(mean, 1)}, ndf ${ndf}`,
    values: toys.chi2,
    expected: chiSquared(ndf),
  };
  const values = summaries.map(({ symbol, unit, values, truth, error, coverage }) => ({
    label: withBracketedUnit(symbol, unit),
    remark: coverage === null ? '' : `coverage ${fixed(100 * coverage, 1)}%`,
    values,
    expected: error ? gaussian(truth, error) : undefined,
  }));
  return [
    grid(
      'toy-pulls',
      'Pulls, (fitted − true) / error, against a unit Gaussian; and χ².',
      toys,
      ndf > 0 ? [...pulls, chi2] : pulls,
    ),
    grid('toy-values', 'Fitted values, against a Gaussian with the value and error of the real fit.', toys, values),
  ];
}
