// Files that release 0.1 read rightly, and that come close to what later readers know. They must give the same rows.
import { expect, test } from 'vitest';
import { toCovariances } from '../../src/data/covariance/block.js';
import { parseMatrixFile } from '../../src/data/covariance/read.js';
import { read, refusal, warnings } from './helpers.js';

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
  'sqrts,sigma,err,note\n91,30,1,A & B \\\\',
])('%j is one plain row', async (text) => {
  expect((await read(text)).measurements).toEqual([{ point, value: 30, error: 1, line: expect.any(Number) }]);
});

test.each([
  ['err_ee', '0.2', /both mean error/],
  ['xs_tt', '1.4', /"xs_tt"/],
  ['fraction_b', '0.2', /"fraction_b"/],
  ['sqrts_min', '90.9', /both of its edges/],
  ['spread_error', '5', /more than 1 GeV/],
  ['mc_stat', 'low', /not a number/],
  ['stat_sys', 'both', /not a number/],
  ['Einheit', 'Lauf', /unknown unit/],
])('a later name that spoils the file, %s, is passed over with the reason', async (header, cell, reason) => {
  const text = `sqrts,sigma,err,${header}\n91,30,1,${cell}`;
  expect((await read(text)).measurements).toEqual([{ point, value: 30, error: 1, line: expect.any(Number) }]);
  expect(await warnings(text)).toMatch(reason);
  expect(await warnings(text)).toMatch(new RegExp(`columns not used: "${header}".*zpole 0.1`, 's'));
});

test('a quantity of a model may bear a later name of an observable', async () => {
  const { measurements } = await read('observable,value,error\ncross,3,1');
  expect(measurements.map((row) => row.point)).toEqual([{ observable: 'cross' }]);
});

test.each([
  [
    'in only some rows',
    'sqrts,spread,sigma,err,spread_error\n91,0.05,30,1,0.001\n92,0.05,20,1,O.001',
    /"O.001" is not a number/,
  ],
  ['in a column that changes the physics', 'sqrts,sigma,err,positron_polarization\n91,30,1,30', /out of range/],
  ['that 0.1 would have refused too', 'sqrts,sigma,err,err_mu\n91,30,1,2', /both mean error/],
])('a fault %s is still refused', async (_, text, message) => {
  expect(await refusal(read(text))).toMatch(message);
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
