// Files that release 0.1 read rightly, and that come close to what later readers know. They must give the same rows.
import { expect, test } from 'vitest';
import { toCovariances } from '../../src/data/covariance/block.js';
import { parseMatrixFile } from '../../src/data/covariance/read.js';
import { read, warnings } from './helpers.js';

const point = { observable: 'sigma', channel: 'hadrons', sqrts: 91 };
const errorsOf = async (text) =>
  (await read(text)).measurements.map(({ error, systematics = {} }) => [
    error,
    ...Object.values(systematics).map(({ size }) => size),
  ]);

test.each([
  '# sqrts_min: 88\n# sqrts_max: 94\nsqrts,sigma,err\n91,30,1',
  '# process: raw -> calibrated\nsqrts,sigma,err\n91,30,1',
  '# positron polarization: none\nsqrts,sigma,err\n91,30,1',
  '# spread error: 2 MeV\nsqrts,sigma,err\n91,30,1',
  'sqrts,sigma,err,removed\n91,30,1,outliers',
  'sqrts,Ebeam,Ebeam_err,sigma,err\n91,45500,2,30,1',
  'sqrts,sigma,err,events,lumi [pb],eff,R,background\n91,30,1,n/a,n/a,n/a,n/a,n/a',
  '    run sqrts sigma err\n1 91 30 1',
  'My own scan\n# run sqrts sigma err\n1 91 30 1',
  'run  who  sqrts  sigma  err\n1  shift B  91  30  1',
])('%j is one plain row', async (text) => {
  expect((await read(text)).measurements).toEqual([{ point, value: 30, error: 1, line: expect.any(Number) }]);
});

test.each([
  'sqrts,sys,sigma,err\n91,0.3,30,1',
  'sqrts,spread,sys,sigma,err\n91,0.05,0.3,30,1',
  'E,run,sys,sigma,err\n91,7,0.3,30,1',
])("the only sys in %j is the value's, with a warning", async (text) => {
  expect(await errorsOf(text)).toEqual([[1, 0.3]]);
  expect(await warnings(text)).toMatch(/"sys" is taken as the error of the value/);
});

test('a total that is below the sources in one row counts beside them in all', async () => {
  const rows = '\n91,30,5,4\n92,20,3,4';
  expect(await errorsOf(`E,sigma,total error,sys:lumi${rows}`)).toEqual([
    [5, 4],
    [3, 4],
  ]);
  expect(await errorsOf(`# error: 1\nE,sigma,sys total,sys:lumi${rows}`)).toEqual([
    [1, 5, 4],
    [1, 3, 4],
  ]);
  expect(await warnings(`E,sigma,total error,sys:lumi${rows}`)).toMatch(/^[^\n]*counts beside .*lines 2.+3\)\.$/);
});

test('a total systematic error with only some of its parts is not refused, and counts once', async () => {
  expect(await errorsOf('E,sigma,stat,sys total,sys:lumi\n91,30,1,5,3')).toEqual([[1, 4, 3]]);
});

test.each([
  ['a,b,rho\n2,2,0\n2,5,0\n0,0,2', 2],
  ['a,b\n100,100\n100,100', 100],
  ['# unit: nb\na,b\n100,20\n20,100', 20],
])('%j is a covariance', async (text, entry) => {
  const data = await read('id,sqrts,sigma,err\na,90,30,3\nb,91,30,3\nrho,92,30,3');
  expect(toCovariances([parseMatrixFile(text, 'c.csv')], [data]).blocks[0].matrix[0][1]).toBe(entry);
});
