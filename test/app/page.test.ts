// The built page in Chromium, from file://, as a user would work it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import type { Browser } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { fit } from '../../src/index.js';
import { loadFit } from '../../src/node.js';
import { launchBrowser, requireBrowser } from '../support/browser.js';
import { ROOT, sandbox } from '../support/command.js';

const FILE = join(ROOT, 'dist/app.html');
const PAGE = pathToFileURL(FILE).href;
/** A host without HTTPS. The driver answers for it, so nothing is sent. */
const HOSTED = 'http://course.test/fitter.html';
const HADRONS = readFileSync(join(ROOT, 'examples/hadrons.csv'), 'utf8');
const OPAL = join(ROOT, 'fits/opal-lep5.yaml');

let browser: Browser | undefined;
afterAll(() => browser?.close());

/** A new tab, once its first fit is done. The test fails if the page asks for anything, or logs an error. */
async function openPage(context, url = PAGE) {
  requireBrowser(context);
  browser ??= await launchBrowser();
  const page = await browser.newPage();
  const [mishaps, dialogs] = [[], []];
  page.on(
    'request',
    (request) => request.url() !== url && !/^(blob|data):/.test(request.url()) && mishaps.push(request.url()),
  );
  page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
  page.on('pageerror', ({ message }) => mishaps.push(message));
  page.on('dialog', (dialog) => dialogs.push(dialog.type()) && dialog.accept());
  onTestFinished(async () => {
    await page.close();
    expect(mishaps).toEqual([]);
  });
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const shows = (text, where = '.status') => page.locator(where, { hasText: text }).first().waitFor();
  async function drop(name, text) {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await page.dispatchEvent('main', 'drop', { dataTransfer });
  }
  async function download(name) {
    await click('Download');
    const [file] = await Promise.all([page.waitForEvent('download'), click(name)]);
    return readFileSync(await file.path());
  }
  if (url !== PAGE) await page.route(url, (route) => route.fulfill({ path: FILE }));
  await page.goto(url);
  await shows('Fit: valid');
  return { page, dialogs, click, shows, drop, download };
}

/** Two versions of V8 may round a function's last bit apart, so a number may differ by 1e-4 of its error. */
function expectSameFit(actual, expected) {
  expect([actual.valid, actual.ndf, actual.warnings]).toEqual([expected.valid, expected.ndf, expected.warnings]);
  expect(actual.chi2).toBeCloseTo(expected.chi2, 6);
  expect(Object.keys(actual.parameters)).toEqual(Object.keys(expected.parameters));
  for (const [name, { value, error }] of Object.entries(expected.parameters)) {
    expect(Math.abs(actual.parameters[name].value - value)).toBeLessThan(1e-4 * error);
    expect(Math.abs(actual.parameters[name].error - error)).toBeLessThan(1e-4 * error);
  }
}

test('it opens on the OPAL fit, follows a slider and the switches, and fits again', async (context) => {
  const { page, click, shows, download } = await openPage(context);
  const problem = await loadFit([OPAL]);
  const best = await fit(problem);
  await shows(best.chi2.toFixed(2), '.chi2');
  const chart = await page.locator('.chart').innerHTML();

  await page.getByRole('slider', { name: /^GammaZ/ }).fill('2.519');
  await page.keyboard.press('ArrowRight');
  const set = Object.fromEntries(Object.entries(best.parameters).map(([name, { value }]) => [name, value]));
  const chi2At = async (keys) => (await fit({ ...problem, free: [], set: { ...set, GammaZ: 2.52 }, ...keys })).chi2;
  const live = async () => Number(await page.locator('.chi2 b').innerText());
  await shows('before your changes');
  expect(await live()).toBeCloseTo(await chi2At({}), 1);
  expect(await page.locator('.chart').innerHTML()).not.toBe(chart);
  await page.getByLabel('Photon exchange').click();
  await expect.poll(live, { timeout: 30_000 }).toBeCloseTo(await chi2At({ flags: { DIAG: -1 } }), 0);
  await click('Undo them');
  await shows(best.chi2.toFixed(2), '.chi2');
  expectSameFit(JSON.parse(await download('result.json')), best);

  await click('Explore');
  await page.getByLabel('Fit R_l').click();
  await shows('/129', '.chi2');
  await click('Fit');
  await shows(/\/129 .*Fixed.*20\.77/s);
});

test('a dropped file is corrected and fitted, and the command repeats the download', async (context) => {
  const { page, dialogs, click, shows, drop, download } = await openPage(context);
  const name = '<img src=x> #1.csv';
  const { zpole, write, read } = sandbox({ [name]: HADRONS });
  await drop(name, HADRONS);
  await shows(zpole(`fit '${name}'`).stderr.trim());
  await page.getByLabel('Channel', { exact: true }).selectOption('hadrons');
  await shows('Fit: valid');
  await page.getByLabel('error [nb] is read as').selectOption('-');
  await shows('error:');
  await click('Undo');

  await click('Explore');
  await page.locator('[data-row="0"]').last().click({ force: true });
  await shows('not in the fit', '.chart');
  await click('Results');
  await page.getByLabel('Points').fill('5');
  await click('Run scan');
  await shows('Scan of MZ: valid');
  expect(await page.locator('img').count()).toBe(0);

  const files = unzipSync(await download('Everything, as zpole.zip'));
  expect(Object.keys(files)).toEqual(expect.arrayContaining([name, 'results/report.html', 'results/scan.svg']));
  write('fit.yaml', files['fit.yaml']);
  expect(zpole((await page.locator('.command').innerText()).replace('zpole ', '')).status).toBe(0);
  const [ofPage, ofCommand] = [strFromU8(files['results/result.json']), read('repeated/result.json')].map((text) =>
    JSON.parse(text),
  );
  expectSameFit(ofPage.fit, ofCommand.fit);
  expect(ofPage.fit.leftOut).toMatchObject([{ line: 3 }]);
  expect([ofPage.inputs, ofPage.settings, ofPage.options]).toEqual([
    ofCommand.inputs,
    ofCommand.settings,
    ofCommand.options,
  ]);

  await page.reload();
  await shows(`${ofPage.fit.chi2.toFixed(2)}/${ofPage.fit.ndf}`);
  expect(dialogs).toEqual(['beforeunload']);

  await drop('result.json', read('repeated/result.json'));
  await shows('Scan of MZ: valid');
  await click('Fit');
  await shows(new RegExp(`Fit: valid.*${ofPage.fit.chi2.toFixed(2)}`, 's'));
});

test('on a host, toys can be cancelled, the gallery runs, and a pasted table fits on a phone', async (context) => {
  const { page, click, shows } = await openPage(context, HOSTED);
  await click('Results');
  await page.getByRole('radio', { name: 'toys' }).check();
  await page.getByLabel('Pseudo-experiments').fill('1000000');
  await click('Run toys');
  await shows(/\d+ of 1000000/);
  await click('Cancel');
  await shows('Cancelled');

  await click('Lepton universality');
  await shows('Contours of R_e and AFB0_e: valid');
  await shows('all leptons', 'figure');

  await page.setViewportSize({ width: 360, height: 740 });
  await click('Data');
  await page.getByLabel('Or paste a table').fill('observable,value,error\nMZ,91.18,0.01\nMZ,fail,0.01');
  await click('Read the table');
  await shows('line 3, column "value": "fail" is not a number');
  const text = page.getByLabel('Text of pasted-1.txt');
  await text.fill((await text.inputValue()).replace('fail', '91.20'));
  await click('Read the changed text');
  await shows('χ²/ndf = 2.00/1');
  for (const view of ['Explore', 'Data', 'Results', 'Download']) {
    await click(view);
    const faults = await page.evaluate(() => ({
      overflow: document.documentElement.scrollWidth - innerWidth,
      unlabelled: [...document.querySelectorAll('input, select, textarea')].filter(
        (each) => !each.labels.length && !each.ariaLabel,
      ).length,
    }));
    expect(faults, view).toEqual({ overflow: 0, unlabelled: 0 });
  }
});
