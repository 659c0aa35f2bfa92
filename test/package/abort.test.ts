import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { contour, scan, toys } from 'zpole';
import { listCampaign, loadFit, runCampaign } from 'zpole/node';
import { sandbox } from '../support/command.js';

const base = { model: 'widths', data: ['opal-sigma-hadrons'], free: ['MZ', 'GammaZ', 'Gamma_e'] };
const problem = await loadFit([], base);

test.each([
  ['scan', scan, { param: 'MZ', points: 10_000 }],
  ['contour', contour, { params: ['MZ', 'GammaZ'], points: 2000 }],
  ['toys', toys, { count: 1_000_000 }],
])('a timer can abort %s', async (_, analyse, options) => {
  const controller = new AbortController();
  let remaining = 0;
  const progress = (done, total) => {
    if (done === 1) setTimeout(() => controller.abort(new Error('enough')));
    remaining = total - done;
  };
  await expect(analyse(problem, { ...options, progress, signal: controller.signal })).rejects.toThrow('enough');
  expect(remaining).toBeGreaterThan(0);
  await expect(analyse(problem, { ...options, signal: AbortSignal.abort() })).rejects.toThrow(/aborted/);
  await expect(analyse(problem, { ...options, signal: controller })).rejects.toThrow(/must be an AbortSignal/);
});

test('an aborted campaign keeps its finished jobs, and writes no table', async () => {
  const { path } = sandbox();
  const campaign = { base, jobs: [{ toys: { count: 1_000_000 } }] };
  const controller = new AbortController();
  const progress = (done) => done === 1 && controller.abort();
  const options = { out: path('out'), workers: 1 };
  await expect(runCampaign(campaign, { ...options, progress, signal: controller.signal })).rejects.toThrow(/aborted/);
  expect((await listCampaign(campaign, options)).jobs.map(({ status }) => status)).toEqual(['done', 'pending']);
  expect(existsSync(path('out/campaign.json'))).toBe(false);
});
