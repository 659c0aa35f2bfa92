import { expect, test } from 'vitest';
import { fit } from '../../src/fit/analyses/fit.js';
import { loadFit } from '../../src/node/load-fit.js';
import { csvFiles } from '../../src/report/formats/csv.js';
import { parametersLatex } from '../../src/report/formats/latex.js';
import { formatSections } from '../../src/report/formats/terminal.js';
import { formatResult } from '../../src/report/formats/text.js';
import { parseSaved, saveResult } from '../../src/report/saved/save.js';
import { settingsSections, sourceSections } from '../../src/report/sections/provenance.js';
import { lineShapeFit } from './samples.js';

const problem = await loadFit(['opal-sigma-hadrons'], {
  exclude: ['1990 peak'],
  sqrtsRange: [88.3, null],
  with: { 'sys:luminosity': '0.1%' },
});
const result = await fit(problem);

test('the text says what was chosen, fixed and left out', () => {
  const text = formatResult(result);
  expect(text).toContain('--model lep5 --free MZ,GammaZ,sigma0_had');
  expect(text).toContain(`/20 = ${(result.chi2 / 20).toFixed(2)}`);
  expect(text).toMatch(/^Fixed\n {2}R_l +20\.74/m);
  expect(text).toMatch(/^Rows left out: 1 out of range, 1 excluded\n.*\n.*1990 peak-3 .*out of range\n.*1990 peak /m);
  expect(text).toMatch(/luminosity +0\.00 +± 1\.00 +0\.0000 +± 0\.0010/);
});

test('so do the CSV files and the LaTeX', () => {
  const files = csvFiles(result);
  expect(files['rows.csv']).toMatch(/,pull,left_out\n[\s\S]*,1990 peak,.*,excluded\n$/);
  expect(files['chi2.csv']).toContain(`${result.chi2},20,${result.reducedChi2},`);
  expect(files['fixed.csv']).toContain('\nMH,100,GeV,\n');
  expect(files['sources.csv']).toMatch(/\nluminosity,systematic,/);
  expect(files['parameters.csv']).toMatch(/\ngV_l,derived,.*assumes/);
  expect(parametersLatex(result, true)).toMatch(/\$-0\.03\d+\$ \(assumes \$.*\$20\.74\d+\$ \(fixed\)/s);
});

test('the saved settings repeat the fit with its choices and options, and the report shows them', async () => {
  const saved = saveResult(result, problem);
  expect(await parseSaved(JSON.stringify(saved))).toEqual(saved);
  expect(formatSections(settingsSections(saved))).toMatch(/model +lep5.*exclude +\["1990 peak"\].*MH +100/s);
  const again = await fit({ ...saved.settings, limits: {}, wcxf: undefined, data: saved.data });
  expect([again.chi2, again.chosen]).toEqual([expect.closeTo(result.chi2, 6), undefined]);
});

test("the report's sources pass on the notes of every table, the covariances' too", async () => {
  const combination = await loadFit(['lep-nine-experiments'], { model: 'lep5', free: ['MZ'] });
  const text = formatSections(sourceSections(saveResult(await fit(combination), combination)));
  const notes = combination.data
    .flatMap((dataset) => [dataset, ...(dataset.covariances ?? [])])
    .flatMap((table) => table.notes ?? []);
  expect(text).toMatch(/memory/i);
  for (const note of notes) expect(text).toContain(note);
});

test('a source that the data pin down is not rounded to nothing', () => {
  const text = formatResult({ ...lineShapeFit, sources: { norm: { pull: 0.0031, error: 0.00052 } } });
  expect(text).toMatch(/norm +\+0\.00310 +± 0\.00052/);
});

test('with nothing free, the result is χ² at the fixed values', async () => {
  const held = await fit(await loadFit(['opal-sigma-hadrons'], { model: 'lep5', free: ['none'] }));
  expect(held).toMatchObject({ valid: true, ndf: 25, parameters: {}, warnings: [] });
  expect(formatResult(held)).toMatch(/^Fixed\n {2}MZ +91\.1867 +GeV\n {2}GammaZ/m);
});

test('theory errors stand apart from the parameters, and have their parts in derived errors', async () => {
  const global = await fit(await loadFit(['fits/global-2025.yaml'], { theory: 'nnlo' }));
  expect(Object.keys(global.parameters)).toEqual(['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad']);
  const { error, errorParts } = global.derived.MW;
  expect(Math.hypot(Number(errorParts?.statistical), ...Object.values(errorParts?.sources ?? {}))).toBeCloseTo(
    Number(error),
    9,
  );
  // Its prior of 4 MeV enters MW with the weight that the measurements leave to it.
  expect(errorParts?.sources.theory_MW).toBeCloseTo(
    0.004 * (1 - (Number(error) / Number(global.rows.find(({ point }) => point.observable === 'MW')?.error)) ** 2),
    4,
  );
  expect(formatResult(global)).toMatch(/Pulls of the theory errors.*theory_MW .*GeV.*\(theory errors\) +8/s);
});
