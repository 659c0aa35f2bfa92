import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, test, vi } from 'vitest';
import { LIMITS } from '../../src/data/limits.js';
import { bundledDatasets } from '../../src/node/datasets.js';
import { loadDataset } from '../../src/node/load.js';
import { loadFit, readFitFile } from '../../src/node/load-fit.js';
import { fixture, refusal } from '../data/helpers.js';

const folder = mkdtempSync(join(tmpdir(), 'zpole-load-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const MASS = 'observable,value,error\nMZ,91.19,0.01\n';

test('every bundled dataset reads cleanly and names its source', async () => {
  const datasets = await Promise.all(bundledDatasets().map((name) => loadDataset(name)));
  expect(datasets.length).toBeGreaterThan(12);
  for (const { source, warnings } of datasets) expect([Boolean(source), warnings]).toEqual([true, undefined]);
});

test('the hash is that of the bytes', async () => {
  expect((await loadDataset(write('mass.csv', MASS))).sha256).toBe(
    '5ae8ae6cae6245844bf6164470fda4cdf328a02484ecec7091f03e9252a888c1',
  );
});

test('a fit file with every key of format version 1 opens, with paths relative to it', async () => {
  const { data, covariances, ...settings } = await loadFit([fixture('fit.yaml')], { set: { MH: 125 }, free: ['MZ'] });
  expect(settings).toEqual({
    model: 'couplings',
    options: { universality: true },
    theory: 'zfitter-6.21',
    flags: { ISPP: 2 },
    free: ['MZ'],
    set: { mt: 173.2, MH: 125 },
    limits: { GammaZ: [2, 3] },
    constraints: { GammaZ: [2.4952, 0.0023] },
    derive: { invisible: 'GammaZ - Gamma_had - 3 * Gamma_e' },
    minimizer: 'simplex',
  });
  expect(data.map(({ name }) => name)).toEqual([fixture('native.csv'), 'opal-sigma-mu', fixture('bare.dat')]);
  expect(data[2].measurements[0]).toMatchObject({
    point: { observable: 'sigma', channel: 'hadrons', sqrts: 91.2, spread: 0.05 },
    value: 30.4,
    systematics: { lumi: { size: 0.0007, relative: true } },
    energySystematics: { scale: 0.0018 },
  });
  expect(covariances?.[0].matrix.flat()).toEqual([16e-6, 2e-6, 2e-6, 1e-6].map((entry) => expect.closeTo(entry, 15)));
});

test('a file beside the fit file wins over a bundled name', async () => {
  const own = write('world-2012', MASS);
  expect((await readFitFile(write('own.yaml', 'data: [world-2012, world-2025]'))).data).toEqual([own, 'world-2025']);
});

test("measurement files replace the fit file's data, with a warning; a HEPData table is one of them", async () => {
  const { data, free } = await loadFit([fixture('hepdata.yaml'), write('f.yml', 'data: [world-2012]\nfree: [MZ]')]);
  expect([data.map(({ name }) => name), free]).toEqual([[fixture('hepdata.yaml')], ['MZ']]);
  expect(data[0].warnings?.at(-1)).toMatch(/f\.yml: its "data" are not used/);
});

test.each([
  [MASS, 'standard input'],
  ['free: [MZ]\ndata: [world-2012]', 'world-2012'],
])('standard input may hold %j', async (text, name) => {
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(text)]) as never);
  expect((await loadFit(['-'])).data[0].name).toBe(name);
  stdin.mockRestore();
});

test('sources that differ only in case are pointed out', async () => {
  const { data } = await loadFit([
    write('a.csv', `# sys:lumi: 1%\n${MASS}`),
    write('b.csv', `# SYS:LUMI: 1%\n${MASS}`),
  ]);
  expect(data[1].warnings?.[0]).toMatch(/sys:LUMI and sys:lumi are two sources/);
});

test('what cannot be opened is said plainly', async () => {
  truncateSync(write('huge.csv', ''), LIMITS.bytes + 1);
  write('muons.csv', MASS);
  expect(await refusal(loadDataset(join(folder, 'huge.csv')))).toMatch(/50 MB/);
  expect(await refusal(loadDataset(join(folder, 'muon.csv')))).toMatch(/no such file. Did you mean ".*muons\.csv"/);
  expect(await refusal(loadDataset('opal-sigma-hadron'))).toMatch(/bundled dataset "opal-sigma-hadrons"/);
  expect(await refusal(loadFit(['world-2012'], { columns: '1=id' }))).toMatch(/applies to no file/);
  expect(await refusal(loadDataset(folder))).toMatch(/is a folder/);
  expect(await refusal(loadFit([write('x.yaml', 'free: [MZ]')]))).toMatch(/no data/);
  expect(await refusal(loadFit([join(folder, 'x.yaml'), fixture('fit.yaml')]))).toMatch(/both fit files/);
});
