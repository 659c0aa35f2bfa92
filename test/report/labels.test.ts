import { parseHTML } from 'linkedom';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { formatCampaign, renderCampaignFiles } from '../../src/report/campaign.js';
import { renderCurve, renderFiles } from '../../src/report/files.js';
import { formatPredictions } from '../../src/report/formats/listings.js';
import { formatResult } from '../../src/report/formats/text.js';
import { renderOverlay } from '../../src/report/overlay/files.js';
import { campaignTable } from '../../src/report/saved/campaign-table.js';
import { coefficientBounds, contactLimits, indirect } from './figures/samples.js';
import { higgsScan, lineShapeFit, massToys, outcomes, predictions, saved, widthContour } from './samples.js';

/** Every piece of text in the samples that a user's file or plugin could have chosen. */
const USERS_TEXT =
  /"(data\/\w+\.csv|world\.csv|tau polarisation|point 1|luminosity|my_ratio|MH|MZ|GammaZ|GeV|TeV|phid|epsilon|Lambda_plus|lep5|options(?=",)|ISPP(=0)?|made up.*?|statistical errors only|no convergence|the w.*?|hadrons\.csv: .*?used\.)"/g;

const SAMPLES = [lineShapeFit, higgsScan, widthContour, massToys, indirect, coefficientBounds, contactLimits(9, 12)];

function relabel(sample, label) {
  return JSON.parse(JSON.stringify(sample).replace(USERS_TEXT, () => JSON.stringify(label)));
}

/** All that is printed and written when every such text is `label`. */
async function outputs(label) {
  const results = SAMPLES.map((result) => relabel(saved(result), label));
  const entries = results.map((result, i) => ({ label: i === 0 ? label : `${label}${i}`, result }));
  const table = campaignTable(label, relabel(outcomes, label));
  const curve = relabel(predictions, label);
  const written = await Promise.all([
    ...results.map((result) => renderFiles(result)),
    renderCampaignFiles(table),
    renderOverlay(entries),
  ]);
  const files = [...written.flatMap(Object.entries), ['curve.svg', await renderCurve(curve)]];
  return {
    printed: [...results.map(formatResult), formatCampaign(table), formatPredictions(curve)],
    names: files.map(([name]) => name),
    of: (...endings) => files.filter(([name]) => endings.some((end) => name.endsWith(end))).map(([, text]) => text),
  };
}

describe('a label from a user stays text', () => {
  test('in HTML and SVG, and names no file', async () => {
    const label = '"><u x="&lt;';
    const { of, names } = await outputs(label);
    for (const markup of of('.html', '.svg')) expect(markup).not.toMatch(/<u |x="&|&lt;/);
    for (const page of of('.html')) {
      const { document } = parseHTML(page);
      for (const part of ['td', 'svg text']) {
        expect([...document.querySelectorAll(part)].map((node) => node.textContent).join()).toContain(label);
      }
    }
    for (const name of names) expect(name).toMatch(/^[a-z2-]+\.[a-z]+$/);
  });

  test('in LaTeX', async () => {
    const [table] = (await outputs('\\input{x}%$&_Γ中')).of('.tex');
    const codes = (...numbers) => numbers.map((code) => `\\symbol{${code}}`).join('');
    expect(table).toContain(
      `\\texttt{${codes(92)}input${codes(123)}x${codes(125, 37, 36, 38, 95)}\\ensuremath{\\Gamma}<U+4E2D>}`,
    );
    expect(table).not.toContain('\\input');
  });

  test('in CSV', async () => {
    const { of } = await outputs('=1+1,"2"');
    for (const csv of of('.csv')) {
      const rows = Papa.parse(csv.trimEnd(), { delimiter: ',' }).data;
      expect(new Set(rows.map((row) => row.length)).size).toBe(1);
      expect(rows.flat().filter((cell) => cell.startsWith('='))).toEqual([]);
      if (rows.length > 1 && !of('chi2.csv').includes(csv)) expect(rows.flat()).toContain(`'=1+1,"2"`);
    }
  });

  test('on a terminal and in every file: no control code gets through', async () => {
    const { printed, of } = await outputs('a\u001b[2J\u009b\r\u202e\ud800\nz');
    for (const text of [...printed, ...of('.html', '.svg', '.tex', '.csv')]) {
      expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
    }
    for (const text of printed) expect(text).toContain('a�[2J���� z');
  });

  test.each(['__proto__', 'constructor'])('even if it is %s', async (label) => {
    const { printed, of } = await outputs(label);
    for (const text of [...printed, ...of('.html', '.svg', '.tex', '.csv')]) {
      expect(text).not.toMatch(/undefined|NaN|\[object|native code/);
    }
    for (const text of printed) expect(text).toContain(label);
  });
});
