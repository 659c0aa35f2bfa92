import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/data/limits.js';
import { first, read, refusal, triples, warnings } from '../helpers.js';

test.each([
  [
    'a header in a comment',
    '% Z scan\n% E [GeV]  cross section [pb]  stat error\n% by group 7, in 1994\n91.2 30400 100',
  ],
  ['a list of columns in a comment', '# columns: energy, sigma, error\n91.2,30.4,0.1'],
  ['a title made of column names', 'Cross section and error versus energy\nE sigma err\n91.2 30.4 0.1'],
  ['a comment that names columns', '# energy, sigma\nsqrts,value,error\n91.2,30.4,0.1'],
  ['numbers above the header', 'Run,1994,25\nsep=,\nE,sigma,err,a,b,c\n91.2,30.4,0.1,,,'],
  ['units below the header', 'E,sigma,err\nMeV,[pb],(pb)\n91200,30400,100'],
  ['units in a second comment', '# E sigma err\n# GeV pb pb\n91.2 30400 100'],
  ['line breaks in the header', '"Energy\n[GeV]","Cross section\n[pb]",Error\n91.2,30400,100'],
  ['empty rows and columns', ',,,,\n,sqrts,,value,error,\n,,,\n,91.2,,30.4,0.1,'],
  ['quoted decimal commas', 'sqrts, value, error\n"91,2", "30,4", "0,1"'],
  ['decimal commas between spaces', 'sqrts value error\n91,2 30,4 0,1'],
  ['tabs that align', 'sqrts\tvalue\terror\n91.2\t\t30.4\t\t\t0.1'],
  ['labels with spaces', 'id  sqrts  value  error\n1990 peak  91.2  30.4  0.1'],
  ['± between spaces', 'sqrts sigma\n91.2 30.4 ± 0.1'],
  ['± between two columns', 'sqrts sigma err\n91.2 30.4 +/- 0.1'],
  ['a remark after the row', 'sqrts,value,error\n91.2,30.4,0.1 # peak, repeated'],
  ['a ruled table', '| E | sigma | err |\n|---|---|---|\n| 91.2 | 30.4 | 0.1 |'],
  ['a fence and no-break spaces', '```\nE\u00a0sigma\u00a0err\n91.2\u00a030.4\u00a00.1\n```'],
  ['a title above HEPData', 'sep=,\nMy copy\n#: name: T\nSQRT(S),SIG,stat +,stat -\n91.2,30.4,0.1,-0.1'],
  ['thousands that prove their separator', 'E [MeV];sigma [pb];err\n91.200,0;30.400;100'],
  ['units that spaces would cut off', 'sqrts [GeV],value [pb]\n"91,2",30400 ± 100'],
  ['names of several words between tabs', '√s (GeV)\tσ (nb)\tσ stat (nb)\tσ syst (nb)\n91.2\t30.4\t0.1\t0.2'],
  ['a repeated header', 'sqrts,value,error\n91.2,30.4,0.1\nsqrts,value,error'],
  ['a row in a comment', 'sqrts,value,error\n#90,20,1\n91.2,30.4,0.1'],
])('reads %s', async (_, text) => {
  expect(await triples(text)).toEqual([[91.2, 30.4, 0.1]]);
});

test('comments survive a spreadsheet', async () => {
  const dataset = await read('"# source: OPAL, ""Z""",,\n# cos_max: 0.9,,\nsqrts,value,error\n91.2,30.4,0.1');
  expect(dataset.source).toBe('OPAL, "Z"');
  expect(dataset.measurements[0].point.cosMax).toBe(0.9);
});

test('lines are counted as an editor counts them', async () => {
  expect((await first('\n# a\r\nid,sqrts,value,error,"long\nname"\r\r"a\nb",91.2,30.4,0.1,\n')).line).toBe(6);
});

test.each([
  ['unquoted decimal commas', 'sqrts,value,error\n91,2,30,4,0,1', /line 2: the row has 6 cells for 3 columns/],
  ['a gap between spaces', 'sqrts value error spread\n91.2 30.4 0.1 0.05\n92 0.1 0.05', /line 3: the row has 3 cells/],
  ['a failed formula', 'sqrts,value,error\n91,1,1\n#REF!,1,1', /line 3, column "sqrts"/],
  ['an open quote', 'sqrts,value,error\n"91,1,1\n"92,1,1', /line 2, column "sqrts"[\s\S]*line 3/],
  ['data above the header', '90,20,1\nsqrts,value,error\n91,1,1', /line 1: .*above the header/],
  ['a second table', 'sqrts,value,error\n91,1,1\nvalue,sqrts,error\n30,91,1', /line 3: a second table/],
  ['no header', '91.2 30.4 0.1', /no header.*--columns/],
  ['no rows', 'sqrts,value,error\n', /no rows/],
  ['nothing', '', /^d\.csv: .*no rows/],
  ['a web page', '<!DOCTYPE html>\n<html>', /HTML/],
])('refuses %s', async (_, text, message) => {
  expect(await refusal(read(text))).toMatch(message);
});

test('a fit file is not taken for a table', async () => {
  expect(await refusal(read('model: sm\nfree: [MZ]', { name: 'f.yaml' }))).toMatch(/a fit file, not a table/);
});

test('a short row is read, but not in silence', async () => {
  expect(await warnings('sqrts,value,error,spread\n91,30,0.1,0.05\n92,20,0.1')).toMatch(/fewer cells.*line 3/);
});

test('refuses too many rows and too long a line', async () => {
  expect(await refusal(read(`sqrts,value,error\n${'91,30,1\n'.repeat(LIMITS.rows + 1)}`))).toMatch(/100,000 rows/);
  expect(await refusal(read(`sqrts,value,error\n${','.repeat(LIMITS.lineLength + 1)}`))).toMatch(/line 2: .*longer/);
});
