import type { ToysResult } from '../../../fit/results/types.js';
import { chi2Probability } from '../../../math/distributions.js';
import { evenlySpaced, extent, fixed, formatPull } from '../../numbers.js';
import { CHI2, type Rich, symbolOf, withBracketedUnit, withMinus } from '../../symbols.js';
import { type Domain, domainOf } from '../drawing/axes.js';
import { abreast, inGroups, isNarrow, MARGIN, OVERHANG, stacked } from '../drawing/canvas.js';
import { type Chart, drawChart } from '../drawing/chart.js';
import { heading } from '../drawing/heading.js';
import { COLOURS, type Look, solid } from '../drawing/looks.js';
import { line, note, type Pair, region } from '../drawing/marks.js';
import { type Figure, figure } from '../figure.js';

const LEAST_WIDTH = 340;
const TOYS: Look = { ...solid(COLOURS.blue, 1), fill: COLOURS.paleBlue };
const EXPECTED = solid(COLOURS.vermilion);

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

function histogram({ label, remark, values, expected }: Distribution): Chart {
  const domain = domainOf([...values, ...(expected?.range ?? [])], 0);
  const bins = Math.min(40, Math.max(10, Math.round(1.2 * Math.sqrt(values.length))));
  const width = (domain[1] - domain[0]) / bins;
  const counts = new Array<number>(bins).fill(0);
  for (const value of values) counts[Math.min(bins - 1, Math.floor((value - domain[0]) / width))]++;
  const steps = [0, ...counts].flatMap((count, i): Pair[] => [
    [domain[0] + i * width, count],
    [domain[0] + i * width, counts[i] ?? 0],
  ]);
  const curve = expected
    ? evenlySpaced(...domain, 61).map((x): Pair => [x, values.length * width * expected.density(x)])
    : [];
  // A χ² density of one degree of freedom has a pole at zero, which must not set the scale.
  const highest = Math.max(4, extent([...counts, ...curve.slice(2).map(([, height]) => height)])[1]);
  const marks = [
    region([steps], TOYS),
    line(curve, EXPECTED),
    note([withMinus(remark)], [(domain[0] + domain[1]) / 2, 1.15 * highest]),
  ];
  return {
    x: { domain, label },
    layers: [{ y: { domain: [0, 1.35 * highest], label: ['toys per bin'] }, height: 180, marks }],
  };
}

function grid(name: string, caption: string, toys: ToysResult, distributions: readonly Distribution[]): Figure {
  const legend = [
    { label: ['toys'], look: TOYS },
    { label: ['expected'], look: EXPECTED },
  ];
  const remark = [`seed ${toys.seed}${toys.failed > 0 ? `, ${toys.failed} failed` : ''}`];
  const content = { title: [`${toys.count} pseudo-experiments`], remark, legend, valid: toys.valid };
  const charts = distributions.map(histogram);
  return figure(name, caption, (width) => {
    const columns = isNarrow(width) ? 1 : Math.min(charts.length, charts.length > 4 ? 3 : 2);
    const each = Math.max(width / columns, LEAST_WIDTH);
    const rows = inGroups(charts, columns).map((row) => abreast(row.map((chart) => drawChart(chart, each))));
    return stacked([heading(content, MARGIN, columns * each - OVERHANG), ...rows]);
  });
}

/** Histograms of the pulls and χ², and of the fitted values; none if no toy could be fitted. */
export function toyFigures(toys: ToysResult): Figure[] {
  if (toys.chi2.length === 0) return [];
  const { ndf, parameters } = toys.fit;
  const summaries = Object.entries(toys.parameters).map(([name, summary]) => ({
    ...summary,
    symbol: symbolOf(name),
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
