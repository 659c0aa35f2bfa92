import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { first, fixture, read, refusal, warnings } from '../helpers.js';

const lumi = { size: 0.005, relative: true };
const absolute = (size) => ({ size, relative: false });
const bare = { with: {} };

test.each([
  ['hepdata.csv', 'd.csv sys1'],
  ['hepdata.yaml', 'd.csv sys'],
])('%s gives each quantity with its errors', async (name, unnamed) => {
  const dataset = await read(readFileSync(fixture(name)), bare);
  const bin = { sqrts: 89.5, sqrtsMin: 89.25, sqrtsMax: 89.75 };
  const hadrons = { observable: 'sigma', channel: 'hadrons' };
  expect(dataset.measurements.map(({ line, writtenIn, ...rest }) => rest)).toEqual([
    {
      point: { ...hadrons, ...bin },
      value: 10,
      error: 0.04,
      systematics: { lumi, [unnamed]: absolute(0.01), 'd.csv sys2': absolute(-0.02) },
    },
    { point: { ...hadrons, sqrts: 91.25 }, value: 30.5, error: 0.06, systematics: { lumi, [unnamed]: absolute(0.03) } },
    { point: { observable: 'afb', channel: 'mu', ...bin }, value: -0.15, error: 0.01 },
  ]);
  expect(dataset.warnings?.join()).toMatch(/asymmetric errors.*without a name.*no measurement.*ASYM/);
});

test('the DOI becomes the source', async () => {
  expect((await read(readFileSync(fixture('hepdata.csv')), bare)).source).toMatch(/^HEPData, doi:10\.0000/);
});

test('repeated headers stay apart, free labels are sources, and uncorrelated parts join the error', async () => {
  const header = 'SQRT(S) [GEV],SIG [NB],stat +,stat -,uncor +,uncor -,sys +,sys -,sys +,sys -,beam +,beam -';
  const { error, systematics } = await first(`#: name: T\n${header}\n91,30,3,-3,4,-4,1,-1,2,-2,5,-5`);
  expect(error).toBe(5);
  expect(systematics).toEqual({ 'd.csv sys': absolute(1), 'd.csv sys2': absolute(2), beam: absolute(5) });
});

test('qualifiers and keywords give the energy and the channel', async () => {
  const text =
    '#: keyword reactions: E+ E- --> TAU+ TAU-\n#: SQRT(S) [GeV],,,91.2\n' +
    'COS(THETA) LOW,COS(THETA) HIGH,D(SIG)/DCOS(THETA) [PB],error +,error -\n0,0.5,600,10,-10';
  expect((await first(text, bare)).point).toEqual({
    observable: 'dsigma',
    channel: 'tau',
    sqrts: 91.2,
    cosMin: 0,
    cosMax: 0.5,
  });
});

test('an unknown qualifier or quantity is named', async () => {
  const text = '#: PT,< 0.9\nSQRT(S),SIG,stat +,stat -\n91,30,1,-1\n\n#: RE,X\nSQRT(S),LUMI\n91,5';
  expect(await warnings(text)).toMatch(/line 1: "PT: < 0.9" is not used[\s\S]*"LUMI" is not used/);
});

test('a broken YAML table is refused with its line', async () => {
  const text = readFileSync(fixture('hepdata.yaml'), 'utf8');
  expect(await refusal(read(text.replace('  - {value: 91.25}\n', '')))).toMatch(
    /"SIG" has 2 values, but "SQRT\(S\)" has 1/,
  );
  expect(await refusal(read(text.replace("'30500'", 'fail'), bare))).toMatch(/line 15, column "SIG \[PB\]": "fail"/);
  expect(await refusal(read('dependent_variables:\n- values: []'))).toMatch(/line 2: .*header is missing/);
});

test('headers may stand in single quotes', async () => {
  const text = "#: RE,E+ E- --> HADRONS\nSQRT(S),SIG,'stat +','stat -','sys,lumi +','sys,lumi -'\n91,30,1,-1,2,-2";
  expect(await first(text, bare)).toMatchObject({ error: 1, systematics: { lumi: { size: 2 } } });
});
