// A table must never hold results of different inputs, or of different campaigns.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listCampaign, mergeCampaign, runCampaign, runShard } from 'zpole/node';
import { ROOT, sandbox } from '../support/command.js';
import { expectShifts, FILES, RUN, setUp } from './sum.js';

const statuses = async (file, options) =>
  (await listCampaign(file, options)).jobs.map(({ status }) => status[0]).join('');

test('an interrupted --force leaves no old result that counts', async () => {
  const { file, options } = setUp();
  await runCampaign(file, options);
  const controller = new AbortController();
  const progress = (done) => done === 1 && controller.abort();
  await expect(runCampaign(file, { ...options, force: true, progress, signal: controller.signal })).rejects.toThrow();
  expect(await statuses(file, options)).toBe('dpppp');
});

test("a forced shard discards every shard's results, but not its forced sibling's", async () => {
  const { file, options } = setUp();
  await runCampaign(file, options);
  const force = (index) => runShard(file, { index, count: 2 }, { ...options, force: true });
  await force(1);
  await expect(mergeCampaign(file, options)).rejects.toThrow('still to run: 2/2');
  await force(2);
  expectShifts((await mergeCampaign(file, options)).table);
  await force(2);
  await expect(mergeCampaign(file, options)).rejects.toThrow('still to run: 1/2');
});

test('a merge notices a --force that reached only some folders', async () => {
  const { file, options, path } = setUp();
  const from = ['a', 'b'].map(path);
  await runShard(file, { index: 1, count: 2 }, { ...options, out: from[0], force: true });
  await runShard(file, { index: 2, count: 2 }, { ...options, out: from[1] });
  await expect(mergeCampaign(file, { ...options, from })).rejects.toThrow(/but not those in .*b\./);
});

test('a change in what a plugin imports, at any depth, makes its jobs pending', async () => {
  const { file, options, write } = setUp();
  write('p.mjs', `import './lib/a.mjs';\n${FILES['p.mjs']}`);
  write('lib/a.mjs', "export { K } from '../k.mjs';");
  write('k.mjs', 'export const K = 1;');
  await runCampaign(file, options);
  write('k.mjs', 'export const K = 2;');
  expect(await statuses(file, options)).toBe('ppppp');
});

test('a campaign with an unnamed source resumes from another folder', () => {
  const { shell, write } = setUp();
  write('d.csv', 'observable,value,error,sys\nGammaZ,2.496,0.004,0.001\nGammaZ,2.5,0.004,0.001\n');
  const elsewhere = 'mkdir sub; cd sub; zpole merge ../c.yaml --plugin ../p.mjs --out ../out';
  expect(shell(`zpole ${RUN} && ${elsewhere}`)).toMatchObject({ status: 0 });
});

test('another campaign of the same name is refused, also when both start at once', async () => {
  const { file, options, write, path } = setUp();
  write('other/c.yaml', 'base: { model: widths, data: ../d.csv, free: GammaZ }\n');
  const files = [file, path('other/c.yaml')];
  const runs = await Promise.allSettled(files.map((each) => runCampaign(each, options)));
  expect(runs.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  const [winner, loser] = runs[0].status === 'fulfilled' ? files : files.toReversed();
  await expect(runCampaign(loser, options)).rejects.toThrow('another campaign called "c"');
  await expect(runCampaign(winner, { ...options, overrides: { theory: 'modern' } })).rejects.toThrow(
    'another campaign',
  );
});

test('a job that hangs blocks no other shard, and is named at the time limit', () => {
  const { shell } = setUp();
  const run = (more) => shell(`export TROUBLE='hang at once'; zpole ${RUN} ${more}`, { timeout: 60_000 });
  expect(run('--shard 1/2').status).toBe(0);
  const { status, stdout, stderr } = run('--time-limit 2 --json');
  expect(stderr).toContain('job "offset=0.3" failed: it was stopped at the time limit of 2 s');
  expect([status, JSON.parse(stdout).jobs.filter((job) => job.status === 'done').length]).toEqual([1, 4]);
});

test('a campaign runs under node --input-type=module -e', () => {
  const script = `const { runCampaign } = await import('${join(ROOT, 'dist/node.js')}');
    console.log((await runCampaign('c.yaml', { plugins: ['p.mjs'], workers: 1 })).ran);`;
  const { shell, write } = setUp();
  write('script', script);
  expect(shell('"$NODE" --max-old-space-size=500 --input-type=module -e "$(cat script)"').stdout).toBe('5\n');
});

test('a folder of zpole 0.1 merges as it is, and is redone whole by a run', async () => {
  const { path } = sandbox();
  cpSync(join(ROOT, 'test/campaign/fixtures/format-1'), path('.'), { recursive: true });
  const options = { out: path('out') };
  const { table } = await mergeCampaign(path('c.yaml'), options);
  expect([table.version, table.jobs[1].parameters.GammaZ.value]).toEqual(['0.1.0', expect.closeTo(2.498, 6)]);
  await expect(
    mergeCampaign(path('c.yaml'), { ...options, overrides: { set: { MH: 125 } }, force: true }),
  ).rejects.toThrow('other inputs');
  expect((await runCampaign(path('c.yaml'), { ...options, workers: 1 })).ran).toBe(2);
});
