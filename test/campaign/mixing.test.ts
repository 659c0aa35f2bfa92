// A table must never hold results of different inputs, or of different campaigns.
import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listCampaign, mergeCampaign, runCampaign, runShard } from 'zpole/node';
import { ROOT, sandbox } from '../support/command.js';
import { expectShifts, FILES, RUN, setUp } from './sum.js';

const statuses = async (file, options) =>
  (await listCampaign(file, options)).jobs.map(({ status }) => status[0]).join('');

/** Its scale is far from MZ, which brings a warning with the file's path. */
const wcxf = (phiD) => `eft: SMEFT\nbasis: Warsaw\nscale: 1000\nvalues:\n  phiD: ${phiD}\n`;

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
  // Also where the older half is in the folder of the merge itself.
  const inPlace = { ...options, out: from[1], from: [from[0]] };
  await expect(mergeCampaign(file, inPlace)).rejects.toThrow(/but not those in .*b\./);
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
  const { path, write } = sandbox();
  cpSync(join(ROOT, 'test/campaign/fixtures/format-1'), path('.'), { recursive: true });
  const options = { out: path('out') };
  const { table } = await mergeCampaign(path('c.yaml'), options);
  expect([table.version, table.jobs[1].parameters.GammaZ.value]).toEqual(['0.1.0', expect.closeTo(2.498, 6)]);
  write('m.txt', '# kind: additional\nline 2,line 3\n1e-6,0\n0,1e-6\n');
  for (const overrides of [{ set: { MH: 125 } }, { with: { 'sys:a': '1%' } }, { covariance: [path('m.txt')] }]) {
    await expect(mergeCampaign(path('c.yaml'), { ...options, overrides, force: true })).rejects.toThrow('other inputs');
  }
  expect((await runCampaign(path('c.yaml'), { ...options, workers: 1 })).ran).toBe(2);
});

test('--force discards every result also where state.json is lost', async () => {
  const { file, options, write } = setUp();
  await runCampaign(file, { ...options, force: true });
  write('out/state.json', '{"formatV');
  await runShard(file, { index: 1, count: 5 }, { ...options, force: true });
  expect(await statuses(file, options)).toBe('dpppp');
});

test('a run stops if the results that it has read are discarded during its checks', async () => {
  const { file, options, read, write } = setUp();
  await runShard(file, { index: 1, count: 2 }, options);
  const progress = () =>
    write('out/state.json', JSON.stringify({ ...JSON.parse(read('out/state.json')), generation: 1 }));
  await expect(runCampaign(file, { ...options, progress })).rejects.toThrow('another run has taken');
});

test('a campaign that differs only in its data is another, unless it is the same file', async () => {
  const { file, options, write, path } = setUp();
  await runShard(file, { index: 1, count: 5 }, options);
  for (const name of ['c.yaml', 'd.csv']) write(`copy/${name}`, FILES[name]);
  expect(await statuses(path('copy/c.yaml'), options)).toBe('dpppp');
  for (const name of ['d.csv', 'copy/d.csv']) write(name, `${FILES['d.csv']}GammaZ,2.49,0.01\n`);
  await expect(listCampaign(path('copy/c.yaml'), options)).rejects.toThrow('another campaign called "c"');
  expect(await statuses(file, options)).toBe('ppppp');
});

test("a script may change its data, but not take another's", async () => {
  const { path, write } = sandbox({ 'a/d.csv': FILES['d.csv'], 'b/d.csv': FILES['d.csv'].replace('2.5,', '2.6,') });
  const run = (data) =>
    runCampaign({ base: { model: 'widths', free: ['GammaZ'], data: [path(data)] } }, { out: path('out') });
  await run('a/d.csv');
  await expect(run('b/d.csv')).rejects.toThrow('another campaign');
  write('a/d.csv', FILES['d.csv'].replace('2.5,', '2.7,'));
  expect((await run('a/d.csv')).ran).toBe(1);
});

test('a campaign can move with its covariance and WCxf files, and other coefficients make it another', async () => {
  const { path } = sandbox({
    'a/c.yaml': 'base: { data: [{ file: d.csv, covariance: m.txt }], wcxf: w.yaml, free: none }',
    'a/d.csv': 'id,observable,value,error\na,GammaZ,2.496,0.004\nb,GammaZ,2.5,0.004\n',
    'a/m.txt': '# kind: additional\na,b\n1e-6,0\n0,1e-6\n',
    'a/w.yaml': wcxf(1e-8),
    'other.yaml': wcxf(2e-8),
  });
  await runCampaign(path('a/c.yaml'), { out: path('a/out') });
  renameSync(path('a'), path('b'));
  const [file, out] = [path('b/c.yaml'), path('b/out')];
  expect(await statuses(file, { out })).toBe('d');
  for (const overrides of [{ wcxf: path('other.yaml') }, { set: { mt: 170 } }])
    await expect(listCampaign(file, { out, overrides })).rejects.toThrow('another campaign');
});

test("Slurm's scripts pass on every option of the model, and give the files of a whole run", () => {
  const { shell, read } = sandbox({
    'c.yaml': 'base: { data: d.csv, free: none }',
    'd.csv': FILES['d.csv'],
    "w's.yaml": wcxf(1e-8),
    'p.mjs': 'export default () => {};',
  });
  const model = '--model smeft --option flavour=universal --theory modern --flag ISPP=0 --set mt=170 --set MH=125';
  const run = `zpole campaign c.yaml ${model} --wcxf "w's.yaml" --plugin p.mjs`;
  const nodes = 'SLURM_ARRAY_TASK_ID=1 sh out/slurm/array.sbatch && sh out/slurm/merge.sbatch';
  const both = `${run} --out whole && ${run} --out out --slurm 1 && ${nodes} && diff -r whole/jobs out/jobs`;
  expect(shell(both)).toMatchObject({ status: 0 });
  expect(read('out/campaign.json')).toBe(read('whole/campaign.json'));
});
