import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { isResultFile } from '../../src/report/file-names.js';
import { renderCurve, renderFiles } from '../../src/report/files.js';
import { InputError } from '../../src/support/input-error.js';
import { dumpDom, requireBrowser } from '../support/browser.js';
import {
  fitAtLimit,
  higgsScan,
  invalidFit,
  lineShapeFit,
  massToys,
  predictions,
  saved,
  widthContour,
} from './samples.js';

const RESULTS = { lineShapeFit, fitAtLimit, higgsScan, widthContour, massToys };
const TABLES = ['parameters', 'correlation', 'rows', 'chi2', 'fixed', 'sources'].map((name) => `${name}.csv`);
const COMMON = ['result.json', 'report.html', 'parameters.tex', ...TABLES];
const LINE_SHAPES = ['sigma-hadrons.svg', 'afb-mu.svg', 'sources.svg'];

describe.each([
  ['lineShapeFit', LINE_SHAPES, [...COMMON.slice(2, 6), ...LINE_SHAPES]],
  ['fitAtLimit', ['pulls.svg'], ['parameters.tex']],
  ['higgsScan', ['scan.csv', 'scan.svg', 'pulls.svg']],
  ['widthContour', ['contour.csv', 'contour.svg', ...LINE_SHAPES], ['contour.csv', 'contour.svg']],
  ['massToys', ['toys.csv', 'toy-pulls.svg', 'toy-values.svg', ...LINE_SHAPES], ['toys.csv', 'toy-pulls.svg']],
])('the files of %s', (name, own, pinned = own) => {
  test('are as their golden files, and the report holds every figure', async () => {
    const files = await renderFiles(saved(RESULTS[name]));
    expect(Object.keys(files)).toEqual([...COMMON, ...own]);
    expect(Object.keys(files).filter((file) => !isResultFile(file))).toEqual([]);
    for (const file of pinned) await expect(files[file]).toMatchFileSnapshot(`fixtures/golden/${name}-${file}`);
    for (const file of own.filter((f) => f.endsWith('.svg'))) expect(files['report.html']).toContain(files[file]);
  });
});

test('the report is as its golden file, style and figures aside', async () => {
  const page = (await renderFiles(saved(lineShapeFit)))['report.html'];
  const text = page.replace(/<style>.*?<\/style>|<svg xmlns.*?(?=<figcaption>)/gs, '');
  await expect(text).toMatchFileSnapshot('fixtures/golden/report.html');
});

test("a user's own files are not taken for results", () => {
  expect(['data.csv', 'my-scan.svg', 'report.html.bak', 'sigma-mine.svg'].filter(isResultFile)).toEqual([]);
  expect(['sigma-mu-peak.svg', 'afb_ptau-tau.svg', 'shifts-2.svg', 'campaign.csv'].every(isResultFile)).toBe(true);
});

test('an invalid fit says so in the report, the figures and the LaTeX', async () => {
  const files = await renderFiles(saved(invalidFit));
  for (const name of ['report.html', 'sigma-hadrons.svg', 'parameters.tex']) expect(files[name]).toMatch(/not valid/i);
});

describe('measurements', () => {
  const [first] = lineShapeFit.rows;
  const at = (sqrts, value) => ({
    ...first,
    point: { ...first.point, sqrts },
    value,
    prediction: value,
    error: value / 50,
  });
  const draw = (rows) => renderFiles({ ...saved({ ...lineShapeFit, rows }), curves: [] });

  test('far from the Z give a logarithmic axis, and a second figure of the peak', async () => {
    const files = await draw([at(89, 8), at(91, 30), at(93, 13), at(207, 0.017)]);
    expect(files['sigma-hadrons.svg']).toMatch(/>0.1<.*>1<.*>10</s);
    expect(files['sigma-hadrons-peak.svg'].match(/<circle/g)).toHaveLength(2 * 3 + 1);
  });

  test('of one row are drawn on axes that are not empty', async () => {
    expect((await draw([at(91, 30)]))['sigma-hadrons.svg']).toMatch(/>90.4<.*>91.6</s);
  });

  test('by the thousand are thinned in the figure, which says so, and whole in rows.csv', async () => {
    const files = await draw(Array.from({ length: 4000 }, (_, i) => at(88 + i / 1000, 10)));
    expect(files['sigma-hadrons.svg']).toContain('One row in 3 is drawn');
    expect(files['report.html']).toContain('The first 500 of 4000 rows');
    expect(files['rows.csv'].trimEnd().split('\n')).toHaveLength(4001);
  });
});

describe('a curve without data', () => {
  test('is as its golden file', async () => {
    await expect(await renderCurve(predictions)).toMatchFileSnapshot('fixtures/golden/predictions.svg');
  });

  test('is refused for pseudo-observables alone', async () => {
    const alone = { ...predictions, predictions: [{ point: { observable: 'MW' }, value: 80.4, unit: 'GeV' }] };
    await expect(renderCurve(alone)).rejects.toThrow(InputError);
  });
});

test('headless Chromium opens the report', async (context) => {
  requireBrowser(context);
  const folder = mkdtempSync(join(tmpdir(), 'zpole-report-'));
  context.onTestFinished(() => rmSync(folder, { recursive: true }));
  const label = '</text></svg><script>document.title = "ran"</script><img src=x.png>';
  const files = await renderFiles(saved({ ...lineShapeFit, sources: { [label]: { pull: 1, error: 1 } } }));
  writeFileSync(join(folder, 'report.html'), files['report.html']);

  const { document } = parseHTML(await dumpDom(join(folder, 'report.html')));
  const cells = [...document.querySelectorAll('td')].map((cell) => cell.textContent);
  expect(document.title).toBe('zpole · Fit: valid (converged)');
  expect(document.querySelectorAll('figure > svg')).toHaveLength(3);
  expect(document.querySelectorAll('figure > .narrow > svg')).toHaveLength(3);
  expect(cells).toEqual(expect.arrayContaining(['91.1852', '± 0.0030', 'made up for this test', label]));
  expect(document.querySelectorAll('script, link, img, iframe, [src], [href]')).toHaveLength(0);
});
