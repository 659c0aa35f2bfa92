import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fit } from '../../src/fit/analyses/fit.js';
import { predict } from '../../src/prediction/predict.js';
import { formatCampaign, renderCampaignFiles } from '../../src/report/campaign.js';
import { renderFiles } from '../../src/report/files.js';
import { formatResult } from '../../src/report/formats/text.js';
import { parseSaved, saveResult } from '../../src/report/saved/save.js';
import { InputError } from '../../src/support/input-error.js';
import { VERSION } from '../../src/support/version.js';

const fixture = (kind) => readFileSync(new URL(`fixtures/format-1/${kind}.json`, import.meta.url), 'utf8');

async function display(text) {
  const saved = await parseSaved(text, 'result.json');
  return saved.kind === 'campaign'
    ? { printed: formatCampaign(saved), files: await renderCampaignFiles(saved) }
    : { printed: formatResult(saved), files: await renderFiles(saved) };
}

/** A fit to what the model predicts at these points. */
function problemAt(points) {
  const { predictions } = predict(points, { model: 'lep5', set: { MZ: 91.3, GammaZ: 2.6 } });
  const measurements = predictions.map(({ point, value }) => ({ point, value, error: 0.01 * Math.abs(value) }));
  return { model: 'lep5', free: ['MZ', 'GammaZ'], data: [{ name: 'made up', measurements }] };
}

const hadrons = (sqrts, more = {}) => ({ observable: 'sigma', channel: 'hadrons', sqrts, ...more });

describe('saveResult', () => {
  test('records what repeats the fit, and reads back the same', async () => {
    const problem = {
      ...problemAt([89, 91, 93].map((e) => hadrons(e))),
      flags: { ISPP: 0 },
      limits: { GammaZ: [2, Infinity] },
    };
    const plugins = [{ name: 'z-prime.js', sha256: 'abc' }];
    const saved = saveResult(await fit(problem), problem, { options: { profile: false, progress: () => {} }, plugins });
    expect(saved).toMatchObject({
      formatVersion: 1,
      version: VERSION,
      settings: { theory: 'zfitter-6.21', flags: { ISPP: 0 }, limits: { GammaZ: [2, null] }, minimizer: 'lm' },
      inputs: [
        { role: 'data', name: 'made up', sha256: null },
        { role: 'plugin', ...plugins[0] },
      ],
    });
    expect(saved.options).toEqual({ profile: false });
    const read = await parseSaved(JSON.stringify(saved), 'result.json');
    expect(read).toEqual(saved);
    const again = await fit({ ...read.settings, limits: problem.limits, data: read.data });
    expect(again.parameters).toEqual(saved.parameters);
  });

  test("stores a curve for each set of cuts, which passes through the fit's own predictions", async () => {
    const angle = (cosTheta) => ({
      observable: 'dsigma',
      channel: 'mu',
      sqrts: 91,
      cosTheta,
      cosMin: -0.8,
      cosMax: 0.8,
    });
    const bhabha = (sqrts) => ({
      observable: 'sigma',
      channel: 'bhabha',
      sqrts,
      cosMin: -0.7,
      cosMax: 0.7,
      acolMax: 10,
      // Its QED corrections are slow, and are drawn no differently.
      flags: { BORN: 1 },
    });
    const problem = problemAt([
      ...[88, 91, 209].map((e) => hadrons(e, { spread: 0.05 })),
      ...[130, 350].map((e) => hadrons(e, { sprimeMin: 0.7225 })),
      ...[-0.8, 0.8].map(angle),
      ...[89, 93].map(bhabha),
      hadrons(92, { sprimeMin: 0.5 }),
    ]);
    const { curves, rows } = saveResult(await fit(problem), problem);
    expect(curves).toHaveLength(4);
    for (const [i, ends] of [
      [0, 2],
      [3, 4],
      [5, 6],
      [7, 8],
    ].entries()) {
      for (const { point, prediction } of ends.map((end) => rows[end])) {
        const [, value] = curves[i].samples.find(([x]) => x === (point.cosTheta ?? point.sqrts));
        expect(value / prediction).toBeCloseTo(1, 4);
      }
    }
    // A curve up to 209 GeV still resolves the peak.
    expect(curves[0].samples.filter(([x]) => Math.abs(x - 91.3) < 2.6).length).toBeGreaterThan(20);
  });
});

describe('format 1', () => {
  test.each([
    ['fit', 'sigma-hadrons.svg', 'Fit: valid'],
    ['scan', 'scan.svg', 'Scan of MH: valid'],
    ['contour', 'contour.svg', 'Contours of'],
    ['toys', 'toy-pulls.svg', 'Toys: valid'],
    ['campaign', 'shifts.svg', 'Shifts from the base fit'],
  ])('a %s saved by version 0.1.0 opens and is drawn', async (kind, figure, words) => {
    const { printed, files } = await display(fixture(kind));
    expect(printed).toContain(words);
    expect(files[figure]).toMatch(/^<svg xmlns=/);
    expect(JSON.parse(files[kind === 'campaign' ? 'campaign.json' : 'result.json'])).toEqual(JSON.parse(fixture(kind)));
  });

  test('may gain fields', async () => {
    const text = JSON.stringify({ ...JSON.parse(fixture('fit')), added: 1 });
    expect(await parseSaved(text, 'result.json')).toHaveProperty('added', 1);
  });
});

describe('parseSaved refuses', () => {
  const changed = (fields) => JSON.stringify({ ...JSON.parse(fixture('fit')), ...fields });

  test.each([
    ['a file cut short', () => fixture('fit').slice(0, 300), /^r\.json: it is not JSON, or is cut short/],
    ['other JSON', () => 'null', /no valid formatVersion/],
    ['a later format', () => changed({ formatVersion: 2 }), /formatVersion 2.*Update zpole/],
    ['an unknown kind', () => changed({ kind: 'other' }), /damaged at "kind"/],
    ['a wrong field', () => changed({ derived: { a: { value: '1' } } }), /"derived\.a\.value" \(.*wrong number\)/],
    ['a wrong field named __proto__', () => changed({ derived: JSON.parse('{"__proto__": 1}') }), /derived\.__proto__/],
  ])('%s', async (_, text, message) => {
    const parsing = parseSaved(text(), 'r.json');
    await expect(parsing).rejects.toThrow(InputError);
    await expect(parsing).rejects.toThrow(message);
  });

  /** Each field, as its parent and its key; of a list, only the first item. */
  function fieldsOf(node) {
    if (typeof node !== 'object' || node === null) return [];
    const keys = Array.isArray(node) ? Object.keys(node).slice(0, 1) : Object.keys(node);
    return keys.flatMap((key) => [[node, key], ...fieldsOf(node[key])]);
  }

  test('or else draws, whatever one field is changed to', async () => {
    const kinds = fc.constantFrom('fit', 'scan', 'contour', 'toys', 'campaign');
    const values = fc.constantFrom(undefined, null, 0, -1, 1e30, -1e30, 1e-320, '', 'x', [], {}, true);
    const property = fc.asyncProperty(kinds, fc.nat(9999), values, async (kind, index, value) => {
      const document = JSON.parse(fixture(kind));
      const fields = fieldsOf(document);
      const [parent, key] = fields[index % fields.length];
      parent[key] = value;
      const outcome = await display(JSON.stringify(document)).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      else expect(outcome.files['report.html']).not.toMatch(/NaN|undefined/);
    });
    await fc.assert(property, { seed: 4, numRuns: 150 });
  });
});
