// Through the built package, since workers load dist/launch-worker.cjs.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listCampaign, mergeCampaign, runCampaign, runShard } from 'zpole/node';
import { COMMAND, ROOT } from '../support/command.js';
import { expectShifts, FILES, RUN, setUp } from './sum.js';

test.each([
  ['SIGKILL', [null, 'SIGKILL']],
  ['SIGINT', [130, null]],
])('after %s in the middle, a second run does only what is missing', async (signal, ending) => {
  const { folder, path, zpole, records } = setUp();
  const env = { ...process.env, TROUBLE: 'hang' };
  const child = spawn(process.execPath, [COMMAND, ...RUN.split(' ')], { cwd: folder, env, stdio: 'ignore' });
  onTestFinished(() => void child.kill('SIGKILL'));
  await vi.waitFor(() => expect(records()).toHaveLength(3), { timeout: 60_000 });
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual(ending);

  const finished = records();
  const inodes = () => finished.map((name) => statSync(path(`out/jobs/${name}`)).ino);
  const before = inodes();
  const { stdout, stderr, status } = zpole(`${RUN} --json`);
  expect(stderr).toContain('Ran 2 of 5 jobs');
  expect(status).toBe(0);
  expect(inodes()).toEqual(before);
  expectShifts(JSON.parse(stdout));
});

test.each(['throw', 'reject'])('a job that fails by a %s stops no other, is named, and is tried again', (trouble) => {
  const { shell, zpole, read } = setUp();
  const { status, stderr } = shell(`export TROUBLE=${trouble}; zpole ${RUN}`);
  expect(stderr).toMatch(/job "offset=0.3" failed: .*out of luck/);
  expect(status).toBe(1);
  expect(JSON.parse(read('out/campaign.json')).jobs.map((job) => job.status)).toEqual([
    'done',
    'done',
    'done',
    'failed',
    'done',
  ]);
  expect(zpole(RUN)).toMatchObject({ status: 0, stderr: expect.stringContaining('Ran 1 of 5 jobs') });
});

test('a job is redone when its data, its plugin or its file change, and only then', async () => {
  const { file, options, write, read, records } = setUp();
  const pending = async () =>
    (await listCampaign(file, options)).jobs.filter(({ status }) => status === 'pending').length;
  expectShifts((await runCampaign(file, options)).table);
  expect(await pending()).toBe(0);
  for (const [name, addition] of [
    ['d.csv', 'GammaZ,2.49,0.01\n'],
    ['p.mjs', '// changed\n'],
  ]) {
    write(name, FILES[name] + addition);
    expect(await pending()).toBe(5);
    write(name, FILES[name]);
  }
  const record = `out/jobs/${records()[0]}`;
  write(record, read(record).slice(0, 100));
  write('c.yaml', FILES['c.yaml'].replace('0.4]', '0.4, 0.5]'));
  expect((await runCampaign(file, options)).ran).toBe(2);

  write(record, '{"formatVersion": 2}');
  await expect(runCampaign(file, options)).rejects.toThrow('from a later zpole');
});

test('shards give the files of an unsharded run, and the merge names a missing one', async () => {
  const { file, options, path, read, records } = setUp();
  await runCampaign(file, { ...options, workers: 2 });
  const merged = { ...options, out: path('merged'), from: [path('elsewhere')] };
  await runShard(file, { index: 1, count: 2 }, merged);
  await expect(mergeCampaign(file, merged)).rejects.toThrow(
    /2 of 5 jobs are missing.*"offset=0.1".*still to run: 2\/2\./s,
  );
  await runShard(file, { index: 2, count: 2 }, { ...options, out: path('elsewhere') });
  await mergeCampaign(file, merged);
  expect(records('merged')).toEqual(records());
  for (const name of ['campaign.json', 'campaign.csv', ...records().map((record) => `jobs/${record}`)]) {
    expect(read(`merged/${name}`), name).toBe(read(`out/${name}`));
  }
});

test("the cluster example's task 0 is shard 1", () => {
  const { shell, records } = setUp();
  const script = join(ROOT, 'examples/cluster/run-shard.sh');
  const wrapper = `printf '#!/bin/sh\\nexec "$NODE" "$COMMAND" "$@" --plugin p.mjs\\n' > z; chmod +x z`;
  expect(shell(`${wrapper}; ZPOLE=./z sh "${script}" c.yaml 0 4 out`).status).toBe(0);
  expect(records().map((name) => name.replace(/\.\w+\.json/, ''))).toEqual(['base', 'offset=0.4']);
});

test('scans and toys are jobs too', async () => {
  const { path } = setUp();
  const base = { model: 'widths', data: [path('d.csv')], free: ['GammaZ'] };
  const jobs = [{ scan: { param: 'GammaZ', points: 3 } }, { toys: { count: 200, seed: 3 } }];
  const [, scan, toys] = (await runCampaign({ base, jobs }, { out: path('out'), workers: 1 })).table.jobs;
  expect(scan.details['GammaZ.upper68']).toBeCloseTo(2.498 + 0.004 / Math.SQRT2, 5);
  expect(Math.abs(toys.details['GammaZ.pullWidth'] - 1)).toBeLessThan(0.2);
});

test('every fault is reported with its line before anything runs', async () => {
  const { file, options, write, path } = setUp();
  write('c.yaml', `${FILES['c.yaml']}jobs:\n  - flags: { ISP: 0 }\n  - toys: { count: 0 }\n`);
  await expect(runCampaign(file, options)).rejects.toThrow(
    /line 5: .*"ISPP".*\n.*line 6: .*count = 0.*\nNo job was run/,
  );
  write('c.yaml', `${FILES['c.yaml']}jobs:\n  - set: { offset: 0.1 }\n  - data: none.csv\n`);
  await expect(runCampaign(file, options)).rejects.toThrow(/line 5: .*earlier job.*\n.*line 6: .*no such file/);
  write('c.yaml', FILES['c.yaml'].replace('matrix', 'matrx'));
  await expect(runCampaign(file, options)).rejects.toThrow(/line 2: .*Did you mean "matrix"/);
  expect(existsSync(path('out'))).toBe(false);
});

test("a folder with another campaign's results, or a fit's, is refused", async () => {
  const { file, options, write } = setUp();
  write('out/result.json', '{}');
  await expect(runCampaign(file, options)).rejects.toThrow('result.json already exists');
  write('out/state.json', '{"formatVersion": 1, "name": "other"}');
  await expect(runCampaign(file, options)).rejects.toThrow('holds the campaign "other"');
});

test('contours with rows left out in turn are overlaid', async () => {
  const { path, read, write } = setUp();
  write('m.csv', 'id,observable,value,error\na,MZ,91.18,0.01\nb,MZ,91.2,0.01\nc,GammaZ,2.5,0.01\n');
  const base = { model: 'widths', data: [path('m.csv')], free: ['MZ', 'GammaZ'] };
  const options = { out: path('out'), workers: 1 };
  const jobs = [{ contour: { params: ['MZ', 'GammaZ'], points: 8 }, matrix: { exclude: ['a', 'b'] } }];
  await expect(runCampaign({ base, overlay: true }, options)).rejects.toThrow('an overlay needs two jobs');
  const { table } = await runCampaign({ base, jobs, overlay: true }, options);
  expect(table.jobs.map(({ parameters }) => parameters.MZ.shift)).toEqual(
    [0, 0.01, -0.01].map((x) => expect.closeTo(x, 6)),
  );
  expect(read('out/overlay/report.html')).toContain('exclude=b');
});
