import { describe, expect, test } from 'vitest';
import { isResultFile } from '../../../src/report/file-names.js';
import { compareResults } from '../../../src/report/overlay/comparison.js';
import { overlayFigures, renderOverlay } from '../../../src/report/overlay/files.js';
import { campaign, fitAtLimit, globalFit, higgsScan, invalidFit, lineShapeFit, saved } from '../samples.js';
import { contactLimits, experiment, renamedContour } from './samples.js';
import { parse, textsOf } from './svg.js';

const entries = (results) =>
  Object.entries(results).map(([label, result]) => ({ label, result: result.settings ? result : saved(result) }));
const [A, B, C] = [experiment(0.001, 0.003), experiment(0.006, 0.004), experiment(0.002)];

describe('the average', () => {
  const averaged = (results) => compareResults(entries(results)).quantities.MZ.values.map((value) => value.averaged);

  test('is the weighted mean: errors of 3 and 4, 5 apart, give 2.4 and a χ² of 1', () => {
    const { quantities, notes } = compareResults(entries({ A, B }));
    const { values, average } = quantities.MZ;
    expect(values.map(({ difference }) => difference)).toEqual([null, expect.closeTo(0.005, 12)]);
    expect(average).toEqual({
      value: expect.closeTo(A.parameters.MZ.value + (0.005 * 9) / 25, 12),
      error: expect.closeTo(0.0024, 12),
      chi2: expect.closeTo(1, 8),
      ndf: 1,
      pValue: expect.closeTo(0.3173, 4),
    });
    expect(notes[0]).toMatch(/assumes that the results are independent/);
  });

  test('is withheld from fits of the same data', () => {
    expect(averaged({ A, again: A })).toEqual([false, false]);
    expect(averaged({ A, again: A, B })).toEqual([false, false, false]);
    expect(compareResults(entries({ A, again: A })).notes).toEqual([expect.stringMatching(/share measurements/)]);
  });

  test('leaves out the combination of the others, and a fit that is not valid', () => {
    expect(averaged({ both: { ...A, rows: [...A.rows, ...B.rows] }, A, B })).toEqual([false, true, true]);
    expect(averaged({ A, B, C: { ...C, valid: false } })).toEqual([true, true, false]);
  });

  test('knows the same rows under other errors, but not one equal value', () => {
    const widened = (rows) => rows.map((row) => ({ ...row, error: 1.1 * row.error }));
    expect(averaged({ both: { ...A, rows: widened([...A.rows, ...B.rows]) }, A, B })).toEqual([false, true, true]);
    expect(averaged({ A, B: { ...B, rows: [...B.rows, ...widened(A.rows.slice(0, 1))] } })).toEqual([true, true]);
  });

  test('leaves out a constrained value, and one at its limit', () => {
    const constrained = { ...C, settings: { ...C.settings, constraints: { MZ: [91.19, 0.002] } } };
    const limited = { ...C, parameters: { MZ: { ...C.parameters.MZ, atLimit: 'lower' } } };
    for (const third of [constrained, limited]) expect(averaged({ A, B, third })).toEqual([true, true, false]);
  });

  test('names the sources that it takes for independent', () => {
    const { sources } = lineShapeFit;
    expect(compareResults(entries({ A: { ...A, sources }, B: { ...B, sources } })).notes.join()).toContain(
      'luminosity, energy',
    );
  });
});

test('the quantities are the free ones in common, or those asked for', () => {
  const names = (results, options?) => Object.keys(compareResults(entries(results), options).quantities);
  expect(names({ A, globalFit, fitAtLimit })).toEqual(['MH', 'alphaS']);
  expect(names({ A, B }, { params: ['Gamma_e'] })).toEqual(['Gamma_e']);
  expect(() => names({ A, B }, { params: ['MW'] })).toThrow(/no result has an estimate of "MW". Choose from MZ/);
});

test.each([
  [entries({ A }), /two or more/],
  [[...entries({ A }), ...entries({ A: B })], /two results have the label "A"/],
  [entries({ A, ' ': B }), /result 2 has no label/],
  [[...entries({ A }), { label: 'B', result: campaign }], /"B" is not a saved result/],
])('bad entries are refused: %#', (given, message) => {
  expect(() => compareResults(given)).toThrow(message);
});

test('the files are as their golden files', async () => {
  const files = await renderOverlay(entries({ A, B }));
  expect(Object.keys(files)).toEqual([
    'comparison.json',
    'comparison.csv',
    'report.html',
    'comparison.svg',
    'sigma-hadrons.svg',
    'afb-mu.svg',
  ]);
  expect(Object.keys(files).every(isResultFile)).toBe(true);
  for (const name of ['comparison.svg', 'sigma-hadrons.svg']) {
    await expect(files[name]).toMatchFileSnapshot(`../fixtures/golden/overlay-${name}`);
  }
  const page = files['report.html'].replace(/<style>.*?<\/style>|<svg xmlns.*?(?=<figcaption>)/gs, '');
  await expect(page).toMatchFileSnapshot('../fixtures/golden/overlay-report.html');
});

describe('figures', () => {
  const draw = async (results) =>
    Object.fromEntries((await overlayFigures(entries(results))).map((figure) => [figure.name, figure]));

  test('show shared data once, under a curve for each result', async () => {
    const frame = parse((await draw({ A, again: A }))['sigma-hadrons'].svg).querySelector('svg svg');
    expect(frame.querySelectorAll('circle')).toHaveLength(5);
    expect([...frame.querySelectorAll('path')].filter((path) => path.getAttribute('d').includes('C'))).toHaveLength(2);
  });

  test('put the leptons in one plane, and another plane in another figure', async () => {
    const { contour, 'contour-2': other } = await draw({
      e: renamedContour(['R_e', 'AFB0_e']),
      mu: renamedContour(['R_mu', 'AFB0_mu'], 0.005),
      b: renamedContour(['R_b', 'AFB0_b']),
    });
    expect(textsOf(contour.svg)).toEqual(expect.arrayContaining(['Rℓ', 'e', 'mu']));
    expect(textsOf(other.svg)).toContain('Rb');
  });

  test('exchange the axes of a contour that has them the other way round', async () => {
    const upright = renamedContour(['mt', 'MW']);
    const contours = upright.contours.map((level) => ({ ...level, points: level.points.map(([x, y]) => [y, x]) }));
    const [same, turned] = await Promise.all(
      [upright, { ...upright, parameters: ['MW', 'mt'], contours }].map((second) => draw({ upright, second })),
    );
    expect(turned.contour.svg).toBe(same.contour.svg);
  });

  test('give each scan its result, and each set of limits its row', async () => {
    const { scan, limits } = await draw({
      one: higgsScan,
      two: higgsScan,
      LL: contactLimits(9, 12),
      VV: contactLimits(16, 19),
    });
    expect(textsOf(scan.svg).filter((text) => /^(one|two): MH = 94/.test(text))).toHaveLength(2);
    expect(textsOf(limits.svg)).toEqual(expect.arrayContaining(['LL', 'VV', '> 9.00', '> 19.0']));
  });

  test('mark a result that is not valid, and say so when there are too many', async () => {
    const many = Object.fromEntries(Array.from({ length: 8 }, (_, i) => [`fit ${i}`, A]));
    const { svg, caption } = (await draw({ bad: invalidFit, ...many }))['sigma-hadrons'];
    expect(textsOf(svg).join()).toContain('bad (NOT VALID)');
    expect(caption).toContain('The first 7 of 9 results');
  });
});
