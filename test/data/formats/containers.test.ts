import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync as gzipNatively } from 'node:zlib';
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isFitFile } from '../../../src/data/formats/fit-files.js';
import { LIMITS } from '../../../src/data/limits.js';
import { explainMeasurements } from '../../../src/data/measurements.js';
import { loadDataset } from '../../../src/node/load.js';
import { first, fixture, hepdata, read, refusal, triples, warnings } from '../helpers.js';

const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

function tar(files) {
  const blocks = Object.entries(files).flatMap(([name, text]) => {
    const [header, body] = [Buffer.alloc(512), Buffer.alloc(512 * Math.ceil(text.length / 512))];
    for (const [at, field] of [
      [0, name],
      [124, text.length.toString(8)],
      [156, '0'],
      [257, 'ustar'],
    ])
      header.write(field, at);
    body.write(text);
    return [header, body];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

describe('a HEPData record', () => {
  const tables = [hepdata({}), hepdata({ qualifiers: { RE: 'E+ E- --> MU+ MU-' } })];
  const about = (n) => `---\nname: Table ${n}\ndescription: The ${n}. table\ntable_doi: 10.17182/hepdata.0.v1/t${n}\n`;
  const submission = `comment: made up\n${[1, 2].map((n) => `${about(n)}data_file: t${n}.yaml\n`).join('')}`;
  const files = { 'submission.yaml': submission, 't1.yaml': tables[0], 't2.yaml': tables[1] };
  const nested = Object.fromEntries(Object.entries(files).map(([name, text]) => [`record/${name}`, text]));
  const inline = (text) =>
    Object.entries(JSON.parse(text))
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
      .join('');

  test.each([
    ['a zip archive', zip(files)],
    ['a tar.gz archive with a folder', gzipSync(tar(nested))],
    ['one YAML file', `comment: made up\n${tables.map((text, i) => about(i + 1) + inline(text)).join('')}`],
  ])('as %s lists its tables, and gives the chosen one', async (_, input) => {
    expect(isFitFile(input, 'd.yaml')).toBe(false);
    await expect(read(input)).rejects.toMatchObject({
      option: 'table',
      choices: [1, 2].map((n) => ({ name: `Table ${n}`, about: `The ${n}. table` })),
    });
    for (const table of ['2', 'Table 2']) {
      const { measurements, source } = await read(input, { table });
      expect([measurements[0].point.channel, source]).toEqual(['mu', 'HEPData, doi:10.17182/hepdata.0.v1/t2']);
    }
    expect(await refusal(read(input, { table: '3' }))).toMatch(/no table is called "3"[\s\S]*2 {2}"Table 2"/);
  });

  test('as a folder is named by itself or by its submission.yaml', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'zpole-record-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const [a, b] = await Promise.all(
      [folder, join(folder, 'submission.yaml')].map((path) => loadDataset(path, { table: '2' })),
    );
    expect([a.measurements[0].point.channel, a.sha256]).toEqual(['mu', b.sha256]);
  });

  test('says which file it lacks', async () => {
    expect(await refusal(read(submission, { table: '1' }))).toMatch(/line 6: .*"t1.yaml", which did not come/);
  });
});

describe('an archive', () => {
  const TABLE = 'sqrts,value,error\n91,30,1';

  test('gives the chosen file, or the only one', async () => {
    const input = zip({ 'Table10.csv': 'x', 'Table2.csv': TABLE, '__MACOSX/._Table2.csv': '', 'plot.png': '' });
    expect(await triples(input, { table: '1' })).toEqual([[91, 30, 1]]);
    expect(await triples(gzipSync(strToU8(TABLE)))).toEqual([[91, 30, 1]]);
    expect(await warnings(TABLE, { table: '2' })).toMatch(/one table, so the given "2" is not used/);
  });

  test('is held to the size limit when unpacked', async () => {
    // A zip archive is refused by the size that its directory declares, which stands 24 bytes into an entry.
    const declared = Buffer.from(zipSync({ 'a.csv': strToU8(TABLE) }, { level: 0 }));
    declared.writeUInt32LE(LIMITS.bytes + 1, declared.indexOf('PK\x01\x02') + 24);
    for (const input of [declared, gzipNatively(new Uint8Array(LIMITS.bytes + 1), { level: 1 })]) {
      expect(await refusal(read(input))).toMatch(/unpacked, .* 50 MB/);
    }
  });

  test.each([
    [zip({ 'content.xml': '' }), /OpenDocument/],
    [zip({ 'word/document.xml': '' }), /Word document/],
    [zip({ 'a.csv': TABLE }).subarray(0, 40), /cannot be unpacked/],
    [zip({ 'plot.png': '' }), /no table in it/],
    [Buffer.from('root\0\0\xf2', 'latin1'), /ROOT file/],
    [Buffer.from('\xd0\xcf\x11\xe0', 'latin1'), /old or encrypted Excel/],
    ['*author: X\n*dataset:\n*data: x : y', /old text format/],
  ])('or another format that is not read is named as such (%#)', async (input, message) => {
    expect(await refusal(read(input))).toMatch(message);
  });
});

describe('a workbook, written by openpyxl,', () => {
  const workbook = readFileSync(fixture('workbook.xlsx'));

  test('keeps its row numbers, its comments and its per cent', async () => {
    const { measurements } = await read(workbook, { table: 'scan' });
    expect(
      measurements.map(({ line, point, value, systematics }) => [line, point.channel, value, systematics.lumi]),
    ).toEqual([
      [6, 'mu', 0.48, { size: 0.005, relative: true }],
      [7, 'mu', 1.480125, { size: 0.005, relative: true }],
      [8, 'mu', 0.6405, { size: 0.000007, relative: false }],
    ]);
  });

  test('lists the sheets that hold something', async () => {
    expect(await refusal(read(workbook))).toMatch(/2 tables.*\n {2}1 {2}"Scan"\n {2}2 {2}"Formulas"$/);
  });

  test('has bad rows where a formula has no number', async () => {
    const { badRows } = await explainMeasurements(workbook, { table: '2' });
    expect(badRows.map(({ reason }) => reason.split(' is ')[0])).toEqual(['"uncomputed formula"', '"#DIV/0!"']);
  });

  test('is refused if it spans too many cells', async () => {
    const parts = unzipSync(workbook);
    const path = 'xl/worksheets/sheet3.xml';
    parts[path] = strToU8(strFromU8(parts[path]).replace('r="D4"', 'r="XFD1000000"'));
    expect(await refusal(read(zipSync(parts)))).toMatch(/10,000,000 cells/);
  });
});

describe('YODA', () => {
  const block = (name, row, type = 'SCATTER2D_V2') =>
    `BEGIN YODA_${type} /REF/X/${name}\nTitle: doi:10.17182/hepdata.0.v1/t1\n---\n# xval xerr- xerr+ yval yerr- yerr+\n${row}\nEND YODA_${type}\n`;
  const text = block('d01', '9.12e+01\t0\t0\t3.04e+04\t100\t100') + block('d02', '0.3 0.1 0.2 -0.2 0.02 0.02');

  test('never has its tables joined', async () => {
    const options = { columns: 'sqrts,-,-,sigma [pb],error -,error +', skipBadRows: true };
    expect(await refusal(read(text, options))).toMatch(/2 tables[\s\S]*d01.*x = 91.2/);
    expect(await triples(text, { ...options, table: 'd01' })).toEqual([[91.2, 30.4, 0.1]]);
  });

  test('has bins, and no units', async () => {
    const options = {
      table: '2',
      columns: 'xval=cos_theta',
      with: { observable: 'ptau', channel: 'tau', sqrts: 91.2 },
    };
    expect((await first(text, options)).point).toEqual({ ...options.with, cosMin: 0.2, cosMax: 0.5 });
    expect(await warnings(text, { table: '1', columns: 'xval=sqrts' })).toMatch(/names no units/);
  });

  test('of another type, or cut short, is refused', async () => {
    expect(await refusal(read(block('h', '1 2', 'ESTIMATE1D_V3')))).toMatch(
      /YODA ESTIMATE1D, and zpole reads only SCATTER2D/,
    );
    expect(await refusal(read(block('d01', '91 0 0 3 1 1').replace(/END.*/, '')))).toMatch(/no END/);
  });
});

describe('a saved result', () => {
  const fit = {
    valid: true,
    parameters: { MZ: { value: 91.19, error: 0.002, unit: 'GeV' }, R: { value: 3e-7, error: 1e-7, unit: 'TeV⁻²' } },
    correlation: { MZ: { MZ: 1, R: -0.25 }, R: { MZ: -0.25, R: 1 } },
  };
  const saved = (content) => JSON.stringify({ formatVersion: 1, kind: 'fit', ...content });

  test.each([saved(fit), saved({ kind: 'scan', fit })])(
    'gives its free parameters with their covariance',
    async (text) => {
      expect(isFitFile(text, 'result.json')).toBe(false);
      expect((await read(text, { with: {} })).measurements).toMatchObject([
        { id: 'MZ', point: { observable: 'MZ' }, value: 91.19, error: 0.002 },
        { id: 'R', point: { observable: 'R' }, value: 3e-7, error: 1e-7, correlations: { MZ: -0.25 } },
      ]);
    },
  );

  test.each([
    [{ valid: false }, /not valid/],
    [{ parameters: { MZ: { value: 91, error: null } } }, /MZ has no error/],
    [{ parameters: { MZ: { value: 91, error: 1, atLimit: 'lower' } } }, /lower limit/],
    [{ formatVersion: 2 }, /Update zpole/],
  ])('with %j is refused', async (change, message) => {
    expect(await refusal(read(saved({ ...fit, ...change })))).toMatch(message);
  });
});
