import { describe, expect, test } from 'vitest';
import { isResultFile } from '../../../src/report/file-names.js';
import { renderFigures, renderFiles } from '../../../src/report/files.js';
import { higgsScan, lineShapeFit, saved, widthContour } from '../samples.js';
import { coefficientBounds, contactLimits, indirect } from './samples.js';
import { parse, textsOf } from './svg.js';

const firstFigure = async (result) => (await renderFigures(saved(result)))[0].svg;

test.each([
  ['indirect', indirect, ['indirect.svg', 'true-pulls.svg']],
  ['coefficientBounds', coefficientBounds, ['bounds.svg']],
  ['contactLimits', contactLimits(9, 12), ['limits.svg']],
])('the figures of %s are as their golden files', async (name, result, pinned) => {
  const files = await renderFiles(saved(result));
  expect(Object.keys(files).filter((file) => !isResultFile(file))).toEqual([]);
  for (const file of pinned) await expect(files[file]).toMatchFileSnapshot(`../fixtures/golden/${name}-${file}`);
});

test('a scan shades its excluded range from the open end to the given one', async () => {
  const figure = parse(await firstFigure({ ...higgsScan, excluded: [null, 100] }));
  const [left, , right] = figure
    .querySelector('svg svg path')
    .getAttribute('d')
    .match(/-?[\d.]+/g)
    .map(Number);
  const tick = [...figure.querySelectorAll('text')].find((node) => node.textContent === '100');
  expect(left).toBeLessThan(0);
  expect(tick.getAttribute('transform')).toContain(`(${right},`);
});

describe('contours', () => {
  const [inner, outer] = widthContour.contours;
  const moved = (points, shift) => points.map(([x, y]) => [x + shift, y]);
  const withIsland = (shift) => {
    const parts = [
      { points: outer.points, holes: [inner.points] },
      { points: moved(outer.points, shift), holes: [] },
    ];
    return firstFigure({ ...widthContour, contours: [{ ...outer, parts }] });
  };
  const outlines = (svg) =>
    parse(svg).querySelector('svg svg path[fill-rule="evenodd"]').getAttribute('d').match(/Z/g).length;

  test('have any number of levels, each with its own shade', async () => {
    const contours = [inner, outer, { ...outer, confidence: 0.9973, deltaChi2: 11.83 }];
    const svg = await firstFigure({ ...widthContour, contours });
    expect(textsOf(svg)).toEqual(expect.arrayContaining(['68% CL', '95% CL', '99.73% CL']));
    expect(new Set(svg.match(/rgb\(.*?\)/g)).size).toBe(3);
  });

  test('have islands and holes', async () => {
    expect(outlines(await withIsland(0.03))).toBe(3);
  });

  test('count the islands that lie too far off to be drawn', async () => {
    const svg = await withIsland(5);
    expect(outlines(svg)).toBe(2);
    expect(textsOf(svg).join()).toContain('1 more region far outside');
  });

  test("widen their axes to hold the Standard Model's point", async () => {
    expect(textsOf(await firstFigure({ ...widthContour, standardModel: [2.55, 41.5] }))).toEqual(
      expect.arrayContaining(['Standard Model', '2.54']),
    );
  });

  test('of a derived quantity have its unit', async () => {
    expect(textsOf(await firstFigure({ ...widthContour, parameters: ['Gamma_e', 'sigma0_had'] }))).toContain(
      'Γe [GeV]',
    );
  });
});

test('a forecast says that its data are simulated, and has no pulls', async () => {
  const figures = await renderFigures(
    saved({ kind: 'forecast', valid: true, problems: [], warnings: [], fit: lineShapeFit }),
  );
  expect(figures.map(({ name }) => name)).toEqual(['sigma-hadrons', 'afb-mu']);
  expect(textsOf(figures[0].svg)).toContain('simulated data');
  expect(textsOf(figures[0].svg)).not.toContain('pull');
});
