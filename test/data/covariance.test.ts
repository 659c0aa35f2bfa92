import { expect, test } from 'vitest';
import { toCovariances } from '../../src/data/covariance/block.js';
import { parseMatrixFile } from '../../src/data/covariance/read.js';
import { read, refusal } from './helpers.js';

const DATA = 'id,sqrts,value,error\na,91,30,2\nb,92,20,3';
const covariance = async (text, data = DATA) =>
  toCovariances([parseMatrixFile(text, 'c.csv')], [await read(data)]).blocks[0];

test.each([
  'a,b\n2,0.5\n0.5,1',
  ',a,b\na,2,0.5\nb,0.5,1',
  'id;a;b\na;2\nb;0,5;1',
  'id,a,b\na,2,0.5\nb,,1',
  '# a comment\n   a    b\na  2    5D-1\nb  0.5  1',
])('reads %j', async (text) => {
  expect(await covariance(text)).toEqual({
    name: 'c.csv',
    ids: ['a', 'b'],
    matrix: [
      [2, 0.5],
      [0.5, 1],
    ],
  });
});

test("entries are in the unit of the rows' values, unless the file names one", async () => {
  const inPicobarn = DATA.replace('value', 'value [pb]');
  expect((await covariance('a,b\n2e6\n5e5,1e6', inPicobarn)).matrix[1][0]).toBeCloseTo(0.5, 12);
  expect((await covariance('# unit: nb\na,b\n2\n0.5,1', inPicobarn)).matrix[1][0]).toBe(0.5);
  expect((await covariance('# unit: pb^2\na,b\n2e6\n5e5,1e6')).matrix[1][0]).toBeCloseTo(0.5, 12);
});

test.each(['# kind: total\na,b\n4\n3,9', '# kind: correlation\na,b\n1\n0.5,1'])(
  '%j counts the errors once',
  async (text) => {
    expect(await covariance(text)).toMatchObject({
      matrix: [
        [0, 3],
        [3, 0],
      ],
      includesErrors: true,
    });
  },
);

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
