import { describe, expect, test } from 'vitest';
import { drawLineShape } from '../../../src/report/figures/line-shape.js';
import { reachOf, tracksOf } from '../../../src/report/figures/tracks.js';
import { missingBorn, renderFigures } from '../../../src/report/files.js';
import { InputError } from '../../../src/support/input-error.js';
import { globalFit, lineShapeFit, saved } from '../samples.js';
import { parse, textsOf } from './svg.js';

const [first] = lineShapeFit.rows;
const row = (point, value = 1) => ({ ...first, point, value, error: value / 20, prediction: value });
const bin = (cosMin, cosMax, sqrts = 91.2) => row({ observable: 'ptau', channel: 'tau', sqrts, cosMin, cosMax }, 0.1);
const at = (observable, channel, sqrts, more = {}) => row({ observable, channel, sqrts, ...more });
const figuresOf = (fit, options?) => renderFigures(saved({ ...lineShapeFit, sources: {}, ...fit }), options);

describe('rows lie along', () => {
  const abscissae = (rows) => tracksOf(rows).map(({ abscissa, rows }) => [abscissa, rows.length]);

  test('cosθ if they differ in their bin alone, with a curve for each energy', () => {
    expect(abscissae([bin(-0.9, 0), bin(0, 0.9), bin(-0.9, 0, 93), bin(0, 0.9, 93)])).toEqual([
      ['cosTheta', 2],
      ['cosTheta', 2],
    ]);
  });

  test('√s if their acceptances only nest, or one bin is followed through energies', () => {
    expect(abscissae([bin(-0.9, 0.9), bin(-0.7, 0.7)])).toEqual([
      ['sqrts', 1],
      ['sqrts', 1],
    ]);
    expect(abscissae([bin(0, 0.9, 89), bin(0, 0.9, 93)])).toEqual([['sqrts', 2]]);
  });
});

test('bins in cosθ are one figure against cosθ, apart from rows against the energy', async () => {
  const [alone] = await figuresOf({ rows: [bin(-0.9, 0), bin(0, 0.9)] });
  expect([alone.name, textsOf(alone.svg).at(-2)]).toEqual(['ptau-tau', 'cos θ']);
  const both = await figuresOf({ rows: [bin(-0.9, 0), bin(0, 0.9), at('ptau', 'tau', 89)] });
  expect(both.map(({ name }) => name)).toEqual(['ptau-tau-angle', 'ptau-tau']);
});

test("a bin's bar runs from edge to edge", () => {
  const rows = [89, 91].map((low) => at('sigma', 'mu', low + 1, { sqrtsMin: low, sqrtsMax: low + 2 }));
  const figure = parse(drawLineShape({ rows }));
  const centres = [...figure.querySelectorAll('svg svg circle[r="3.4"]')].map((dot) => Number(dot.getAttribute('cx')));
  const bars = [
    ...figure
      .querySelector('path[stroke="#000000"]')
      .getAttribute('d')
      .matchAll(/M([\d.]+),([\d.]+)L([\d.]+),\2(?=M|$)/g),
  ];
  const step = centres[1] - centres[0];
  expect(bars).toHaveLength(2);
  for (const [i, [, from, , to]] of bars.entries()) {
    expect(Number(from)).toBeCloseTo(centres[i] - step / 2, 1);
    expect(Number(to)).toBeCloseTo(centres[i] + step / 2, 1);
  }
});

describe('data from far below the Z to far above it', () => {
  const rows = [
    ...[20, 60].map((sqrts) => at('afb', 'mu', sqrts, { flags: { BORN: 1 } })),
    ...[89, 93].map((sqrts) => at('afb', 'mu', sqrts, { acolMax: 15 })),
    ...[130, 207].flatMap((sqrts) => [at('afb', 'mu', sqrts, { sprimeMin: 0.72 }), at('sigma', 'hadrons', sqrts)]),
    ...[20, 60].map((sqrts) => at('R', 'hadrons', sqrts)),
  ];

  test('share one figure, whatever their cuts and flags', async () => {
    const [{ name, svg }] = await figuresOf({ rows });
    expect(name).toBe('overview');
    expect(textsOf(svg)).toEqual(expect.arrayContaining(['σ [nb]', 'R', 'AFB', 'hadrons']));
  });

  test('get one curve of each observable but R across the whole range', () => {
    const tracks = tracksOf(rows);
    expect(tracks.map((track) => reachOf(track, tracks))).toEqual([
      [20, 60],
      [89, 93],
      [20, 207],
      [20, 207],
      [20, 60],
    ]);
  });
});

describe('rows left out', () => {
  const leftOut = (sqrts, value, pull) => ({
    ...first,
    point: { ...first.point, sqrts },
    value,
    pull,
    reason: 'outlier',
  });
  const hollow = (svg, tag) => parse(svg).querySelectorAll(`svg svg g[fill="#fff"] ${tag}`).length;

  test('are hollow, in the data and in the pulls', async () => {
    const [{ svg }] = await figuresOf({ leftOut: [leftOut(92.8, 15, 3)] });
    expect(hollow(svg, 'circle')).toBe(2);
    expect(textsOf(svg)).toContain('not in the fit');
  });

  test('become arrows if they are far off, and leave the axes alone', async () => {
    const [[plain], [{ svg }]] = await Promise.all([figuresOf({}), figuresOf({ leftOut: [leftOut(90.8, 500, 1000)] })]);
    expect([hollow(svg, 'circle'), hollow(svg, 'path')]).toEqual([0, 2]);
    expect(textsOf(svg).filter((text) => text !== 'not in the fit')).toEqual(textsOf(plain.svg));
  });

  test('of a global fit get a hollow bar', async () => {
    const [excluded, ...rows] = globalFit.rows;
    const [{ svg }] = await figuresOf({ ...globalFit, rows, leftOut: [{ ...excluded, reason: 'excluded' }] });
    expect(parse(svg).querySelectorAll('svg svg path[fill="#ffffff"]')).toHaveLength(1);
  });
});

test('the curve without radiation is drawn on request, and its absence is told', async () => {
  const plain = saved(lineShapeFit);
  const result = {
    ...plain,
    curves: plain.curves.map((curve) => ({ ...curve, born: curve.samples.map(([x, y]) => [x, 1.4 * y]) })),
  };
  const texts = async (options) => textsOf((await renderFigures(result, options))[0].svg);
  expect(await texts({ showBorn: true })).toEqual(expect.arrayContaining(['without radiation', '40']));
  expect(await texts({})).not.toContain('without radiation');
  expect([result, plain].map((each) => missingBorn([each], { showBorn: true }).length)).toEqual([0, 1]);
});

describe('drawLineShape', () => {
  const { curves } = saved(lineShapeFit);

  test("marks each point with its row's index, whatever chart it is in", () => {
    const rows = [globalFit.rows[0], ...lineShapeFit.rows.toReversed()];
    const figure = parse(drawLineShape({ rows, curves, width: 360 }));
    const marked = [...figure.querySelectorAll('[data-row]')].map((node) => Number(node.getAttribute('data-row')));
    expect(new Set(marked)).toEqual(new Set([1, 2, 3, 4, 5, 6, 7, 8]));
    const xOf = (index) => Number(figure.querySelector(`[data-row="${index}"]`).getAttribute('cx'));
    expect(xOf(8)).toBeLessThan(xOf(4));
    expect(figure.getAttribute('width')).toBe('360');
  });

  test('can hold its axes still while the curve moves', () => {
    const rows = lineShapeFit.rows.slice(0, 5);
    const higher = curves.map((curve) => ({ ...curve, samples: curve.samples.map(([x, y]) => [x, 3 * y]) }));
    const ticks = (some, steady) => textsOf(drawLineShape({ rows, curves: some, steady }));
    expect(ticks(higher, true)).toEqual(ticks(curves, true));
    expect(ticks(higher, false)).not.toEqual(ticks(curves, false));
  });

  test('refuses what it cannot draw', () => {
    expect(() => drawLineShape({ rows: globalFit.rows })).toThrow(InputError);
    expect(() => drawLineShape({ rows: lineShapeFit.rows, width: 0 })).toThrow(/at least 300/);
  });
});
