import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { importsOf } from '../../scripts/imports.js';
import { VERSION } from '../../src/support/version.js';
import { dumpDom, requireBrowser } from '../support/browser.js';
import { ROOT, sandbox } from '../support/command.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const textsIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => read(join(folder, name)));

test('the version is that of package.json', () => {
  expect(VERSION).toBe(manifest.version);
});

// What is released stays: a name may be added here, but not taken away.
test.each([
  ['zpole', 'InputError contour createRegistry fit formatResult observables parseMeasurements predict scan toys'],
  ['zpole', 'createObjective'],
  ['zpole/report', 'parseSaved renderFigures renderFiles renderReport saveResult'],
  ['zpole/node', 'bundledDatasets formatCampaign listCampaign loadDataset loadFit mergeCampaign runCampaign runShard'],
])('%s keeps its exports', async (entry, names) => {
  expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(names.split(' ')));
});

test('an install needs no other package, not even for its types', () => {
  expect(manifest.dependencies).toBeUndefined();
  expect(
    textsIn('dist/types', '.d.ts')
      .flatMap(importsOf)
      .filter((name) => !name.startsWith('.')),
  ).toEqual([]);
});

test('bundled packages keep their licences', () => {
  expect(read('dist/THIRD-PARTY-NOTICES.txt')).toMatch(/^fmin 0\.0\.2 \(BSD-3-Clause\)\n\nCopyright/m);
  // It comes inside the prebuilt file of ml-matrix.
  expect(read('dist/THIRD-PARTY-NOTICES.txt')).toMatch(/^ml-array-rescale /m);
});

test('the library bundles for a browser, and fits and draws there', async (context) => {
  const contents = `
    import { fit, parseMeasurements } from 'zpole';
    import { parseSaved, renderFigures, renderFiles, saveResult } from 'zpole/report';
    parseMeasurements(${JSON.stringify(read('datasets/opal-sigma-hadrons.csv'))})
      .then(async (data) => {
        const problem = { model: 'widths', data: [data], free: ['MZ', 'GammaZ', 'Gamma_e'] };
        const files = await renderFiles(saveResult(await fit(problem), problem));
        const saved = await parseSaved(files['result.json']);
        return [saved.valid, saved.parameters.MZ.value, (await renderFigures(saved))[0].name].join(' ');
      })
      .catch(String)
      .then((text) => { document.querySelector('output').textContent = text; });`;
  const { write, path } = sandbox();
  await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'browser', outfile: path('page.js') });
  requireBrowser(context);
  write('page.html', '<!doctype html><meta charset="utf-8"><output></output><script src="page.js"></script>');
  const [valid, MZ, figure] = /<output>(.*)<\/output>/.exec(await dumpDom(path('page.html')))[1].split(' ');
  expect([valid, figure]).toEqual(['true', 'sigma-hadrons']);
  // The same fit with ZFITTER 6.21 gives 91.1872 ± 0.0024 GeV.
  expect(Number(MZ)).toBeCloseTo(91.1872, 3);
});
