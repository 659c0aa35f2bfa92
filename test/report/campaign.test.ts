import { expect, test } from 'vitest';
import { formatCampaign, renderCampaignFiles } from '../../src/report/campaign.js';
import { campaignTable } from '../../src/report/saved/campaign-table.js';
import { campaign, lineShapeFit, outcomes } from './samples.js';

test('a job has a status, a reason and its shifts from the first', () => {
  const [base, pairs, , invalid, failed] = campaign.jobs;
  expect(base.parameters.MZ.shift).toBe(0);
  expect(pairs.parameters.GammaZ.shift).toBeCloseTo(0.0013, 12);
  expect(invalid).toMatchObject({ status: 'invalid', reason: expect.stringContaining('Gamma_b') });
  expect(failed).toMatchObject({ status: 'failed', reason: 'the worker stopped', chi2: null });
});

test('an invalid fit has values but no shifts', () => {
  const { jobs } = campaignTable('x', [outcomes[0], { ...outcomes[1], result: { ...lineShapeFit, valid: false } }]);
  expect(jobs[1].parameters.MZ).toMatchObject({ value: 91.185234, shift: null });
});

test('a parameter is compared with the derived quantity of the same name', () => {
  const widths = {
    ...lineShapeFit,
    parameters: { Gamma_e: { value: 0.084, error: 0.0001, unit: 'GeV' } },
    derived: {},
  };
  const { jobs } = campaignTable(
    'x',
    [lineShapeFit, widths].map((result) => ({ ...outcomes[0], result })),
  );
  expect(jobs[1].parameters.Gamma_e.shift).toBeCloseTo(0.084 - 0.083912, 12);
});

test('without a valid base, values take the place of shifts', async () => {
  const table = campaignTable('x', [outcomes[4], outcomes[1]]);
  expect(formatCampaign(table)).toMatch(/ISPP=0 +done +7.63\/5 +91.1858 ± 0.0030/);
  expect(Object.keys(await renderCampaignFiles(table))).toEqual(['campaign.json', 'campaign.csv', 'report.html']);
});

test('the table prints and is drawn as its golden files', async () => {
  const files = await renderCampaignFiles(campaign);
  await expect(formatCampaign(campaign)).toMatchFileSnapshot('fixtures/golden/campaign.txt');
  await expect(files['campaign.csv']).toMatchFileSnapshot('fixtures/golden/campaign.csv');
  await expect(files['shifts.svg']).toMatchFileSnapshot('fixtures/golden/shifts.svg');
  expect(JSON.parse(files['campaign.json'])).toEqual(campaign);
  expect(files['report.html']).toContain(files['shifts.svg']);
});
