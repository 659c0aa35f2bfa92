import { expect, test } from 'vitest';
import { toCovariances } from '../../src/data/covariance/block.js';
import { parseMatrixFile, readMatrixFile } from '../../src/data/covariance/read.js';
import { read, refusal } from './helpers.js';

const DATA = 'id,sqrts,value,error\na,91,30,2\nb,92,20,3';
const covariance = async (text, data = DATA) =>
  toCovariances([parseMatrixFile(text, 'c.csv')], [await read(data)]).blocks[0];

test.each([
  'a,b\n2,0.5\n0.5,1',
  ',a,b\na,2,0.5\nb,0.5,1',
  'id;a;b\na;2\nb;0,5;1',
  'id,a,b\na,2,0.5\nb,,1',
  '2.000e+00 5.000e-01\n5.000e-01 1.000e+00',
  '2\n0.5,1',
  '[[2.  0.5]\n [0.5 1. ]]',
  '[[2, 0.5], [0.5, 1]]',
  '# a b\n2 0.5\n0.5 1',
  ',0,1\n0,2,0.5\n1,0.5,1',
  '0,1\n2,0.5\n0.5,1',
  '0,2,0.5\n1,0.5,1',
  '     0    1\n0  2.0  0.5\n1  0.5  1.0',
  ',a,b\n0,2,0.5\n1,0.5,1',
  'a,2,0.5\nb,0.5,1',
  '"","V1","V2"\n"1",2,0.5\n"2",0.5,1',
  'sqrts,91.0,92.0\n91,2,0.5\n92,0.5,1',
  'sqrts  91.0  92.0\nsqrts            \n91.0    2.0   0.5\n92.0    0.5   1.0',
  'sqrts,sqrts,0\n91.0,91.0,2\n91.0,92.0,0.5\n92.0,91.0,0.5\n92.0,92.0,1',
  'sep=;\nid;a;b\na;2;0,5\nb;0,5;1',
  'My scan,,\nCovariance,,\nid,a,b\na,2,0.5\nb,0.5,1',
  'Covariance of the scan\n2 0.5\n0.5 1',
  'd:a,d.csv:b\n2\n0.5,1',
  'i,j,cov\na,a,2\na,b,0.5\nb,b,1',
  'E [MeV],E [MeV],Covariance [pb^2]\n91000,91000,2e6\n91000,92000,5e5\n92000,92000,1e6',
  '# a comment\n   a    b\na  2    5D-1\nb  0.5  1',
])('reads %j', async (text) => {
  const { ids, matrix } = await covariance(text);
  expect([...ids, ...matrix.flat().map((entry) => +entry.toFixed(12))]).toEqual(['a', 'b', 2, 0.5, 0.5, 1]);
});

test("entries are in the unit of the rows' values, unless the file names one", async () => {
  const inPicobarn = DATA.replace('value', 'value [pb]');
  expect((await covariance('a,b\n2e6\n5e5,1e6', inPicobarn)).matrix[1][0]).toBeCloseTo(0.5, 12);
  expect((await covariance('# unit: nb\na,b\n2\n0.5,1', inPicobarn)).matrix[1][0]).toBe(0.5);
  expect((await covariance('# unit: pb^2\na,b\n2e6\n5e5,1e6')).matrix[1][0]).toBeCloseTo(0.5, 12);
});

test.each([
  '# kind: total\na,b\n4\n3,9',
  '# kind: correlation\na,b\n1\n0.5,1',
  '# kind: correlation\na,b\n100\n50,100',
  'Correlations in %\n100 50\n50 100',
  'E,E,Correlation\n91,92,0.5',
])('%j counts the errors once', async (text) => {
  expect(await covariance(text)).toMatchObject({
    matrix: [
      [0, 3],
      [3, 0],
    ],
    includesErrors: true,
  });
});

test.each([
  ['a,b\n4\n3,9', /diagonal repeats the rows' errors.*kind: total/],
  ['a,b\n1\n0.5,1', /kind: correlation/],
  ['# kind: total\na,b\n2\n1,9', /total variance of "a" is less/],
  ['# kind: correlation\na,b\n1\n1.5,1', /from -1 to 1/],
  ['# kind: totl\na,b\n2\n1,9', /line 1: .*Did you mean "total"/],
  ['# unit: MeV\na,b\n2\n1,9', /cannot be MeV/],
  ['a,b\n2,0.5\n0.6,1', /line 3, column "a": the entry is 0.6 here and 0.5 in line 2/],
  ['a,b\n2\n,1', /entry is missing/],
  ['a,b\n-2\n0,1', /cannot be negative/],
  ['a,b\n2,x\n0,1', /line 2, column "b": "x" is not a number/],
  ['id,a,b\nb,2,0\na,0,1', /same order/],
  ['a,b\n2,0', /2 ids and 1 row/],
  ['a,a\n2\n0,1', /stands twice/],
  ['a,b\n100\n20,100', /all 100.*kind: correlation/],
  ['2 0 0\n0 2 0\n0 0 2', /its 3 must be those of the data in order, but d.csv has 2 rows/],
  ['peak,off\n2,0,0\n0,2,0\n0,0,2', /2 ids and 3 rows/],
  ['2 0 0\n0 2 0\n0 0 2\n0 0 2\n0 0 2', /5 rows and 3 columns/],
  ['E,E,covariance\n91,92,1\n92,91,2', /line 3: the pair "92", "91" has 2 here and 1 above/],
  ['E,E,covariance\n91,91,1\n92.5,92.5,2', /no row has the id or the energy 92.5/],
  ['# kind: common\na,b\n5\n1,5', /common error of "a" exceeds/],
  ['# kind: total\n*\n9', /must name one by one/],
  ['a,bb\n2\n0,1', /^c\.csv: unknown row id "bb". Did you mean "b"/],
  [`a\n${'1\n'.repeat(2001)}`, /limit of 2000/],
])('refuses a bad matrix (%#)', async (text, message) => {
  expect(await refusal(covariance(text))).toMatch(message);
});

test('refuses an id that two rows have', async () => {
  expect(await refusal(covariance('a\n2', `${DATA}\na,93,1,1`))).toMatch(/line 2; d\.csv, line 4/);
});

test('a pseudo-observable without an id goes by its name', async () => {
  const data = await read('observable,value,error\nMZ,91,2\nGammaZ,2.5,3', { with: {} });
  expect(toCovariances([parseMatrixFile('MZ,GammaZ\n2\n0.5,1', 'c.csv')], [data]).blocks[0].ids).toEqual([
    'MZ',
    'GammaZ',
  ]);
});

test('a matrix of no stated kind that could include the errors gets a warning', async () => {
  expect((await covariance('5 1\n1 12')).warnings[0]).toMatch(/--covariance-kind total/);
  expect((await covariance('5 1\n1 2')).warnings).toBeUndefined();
});

test.each(['peak\n2', 'id,peak,rho\npeak,2\nrho,0,1', 'peak,correlated,rho\n2\n0,1\n0,0,1'])(
  'ids are not taken for a title, or for the header of pairs: %j',
  (text) => expect(parseMatrixFile(text, 'c.csv').labels[0]).toBe('peak'),
);

test("numpy's header names the rows, in its own order", async () => {
  expect((await covariance('# b a\n2 0.5\n0.5 1')).ids).toEqual(['b', 'a']);
});

test('reads what numpy.save writes, and refuses a part of it', async () => {
  const header = `${"{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2), }".padEnd(117)}\n`;
  const start = Buffer.from(`\x93NUMPY\x01\0\x76\0${header}`, 'latin1');
  const bytes = Buffer.concat([start, Buffer.from(new Float64Array([2, 0.5, 0.5, 1]).buffer)]);
  expect((await readMatrixFile(bytes, 'c.npy')).entries.flat()).toEqual([2, 0.5, 0.5, 1]);
  expect(await refusal(readMatrixFile(bytes.subarray(0, -8), 'c.npy'))).toMatch(/not a whole square matrix/);
});

test('rows without an error take it from the matrix that is not singular', () => {
  const measurements = [91, 92].map((sqrts) => ({ point: { observable: 'sigma', sqrts }, value: 30, error: 0 }));
  const files = ['2 2\n2 2', '4 1\n1 9'].map((text) => parseMatrixFile(text, 'c.csv'));
  const { data, blocks } = toCovariances(files, [{ name: 'd.csv', measurements }]);
  expect(data[0].measurements.map(({ error }) => error)).toEqual([2, 3]);
  expect(blocks.map(({ matrix }) => matrix.flat())).toEqual([
    [2, 2, 2, 2],
    [0, 1, 1, 0],
  ]);
});
