import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { toCsv } from '../../src/report/formats/csv.js';

test('numbers keep their sign and precision, and null is empty', () => {
  expect(toCsv(['a', 'b', 'c'], [[-0.1 - 0.2, null, 1e-20]])).toBe('a,b,c\n-0.30000000000000004,,1e-20\n');
});

test.each(['=1+1', '+1', '-2+3', '@SUM(A1)', '\t=1', ' =1'])('the text %j is not left as a formula', (text) => {
  const [header, row] = Papa.parse(toCsv([text], [[text]]), { delimiter: ',' }).data;
  expect([header[0][0], row[0][0]]).toEqual(["'", "'"]);
});

test('text that is only a number stays one', () => expect(toCsv(['FOT2'], [['-1']])).toBe('FOT2\n-1\n'));

test('a spreadsheet that splits at semicolons finds no formula either', () => {
  expect(toCsv(['id', 'label'], [[1, 'a;=1+1']])).toBe(`id,label\n1,"a;'=1+1"\n`);
});

test('any printable text reads back in its own cell', () => {
  const label = fc.string({ unit: fc.constantFrom(...'aμ ,"\'#%=<') }).filter((text) => !/^[\s"]*=/.test(text));
  const property = fc.property(label, label, (a, b) => {
    expect(Papa.parse(toCsv(['x', 'y'], [[a, b]]), { delimiter: ',' }).data[1]).toEqual([a, b]);
  });
  fc.assert(property, { seed: 2 });
});
