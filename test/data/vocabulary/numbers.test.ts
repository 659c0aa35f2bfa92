import { expect, test } from 'vitest';
import { guessNotation, readNumber } from '../../../src/data/vocabulary/numbers.js';
import { refusal } from '../helpers.js';

const POINT = { decimal: '.', groups: false } as const;
const COMMA = { decimal: ',', groups: false } as const;

test.each([
  ['+1.5', 1.5],
  ['−1.5', -1.5],
  ['.5', 0.5],
  ['5.', 5],
  ['1.5D-3', 0.0015],
  ['1,5d+2', 150],
  ['1.5E−3', 0.0015],
  ['1.5×10^-3', 0.0015],
  ['0,110', 0.11],
  ['30,445.5', 30445.5],
  ['30.445,5', 30445.5],
  ['30\u202f445,5', 30445.5],
  ["30'445", 30445],
  ['1,234,567', 1234567],
])('%s is %d in either notation', (text, value) => {
  for (const notation of [POINT, COMMA]) expect(readNumber(text, notation).number).toBe(value);
});

test.each([
  '',
  'nan',
  'inf',
  'Infinity',
  '1e999',
  '0x10',
  '1_000',
  '1.2.3',
  '1 2',
  '1-2',
  '<0.1',
  '10²',
  '3 apples',
  '1e',
  '--1',
  '(1.5)',
  '12.03.2024',
])('%j is no number', async (text) => {
  expect(await refusal(() => readNumber(text, POINT))).toMatch(/not a number/);
});

test.each([
  ['30.4 ± 0.1', 30.4, 0.1, undefined, undefined],
  ['30.4+/-0.1', 30.4, 0.1, undefined, undefined],
  ['91.1875(21)', 91.1875, 0.0021, undefined, undefined],
  ['(30.4 +- 0.1) pb', 30.4, 0.1, 'pb', 'pb'],
  ['30.4 ± 2 %', 30.4, 2, undefined, '%'],
  ['91.2 GeV ± 2 MeV', 91.2, 2, 'GeV', 'MeV'],
])('%s holds its error', (text, ...expected) => {
  const { number, unit, error } = readNumber(text, POINT);
  expect([number, error?.number, unit?.name, error?.unit?.name]).toEqual(expected);
});

test('a mark before three digits is read only where the file settles it', async () => {
  expect(readNumber('30,445', COMMA).number).toBe(30.445);
  expect(readNumber('30,445', { ...POINT, groups: true }).number).toBe(30445);
  expect(await refusal(() => readNumber('30,445', POINT))).toMatch(/30\.445 or 30445.*# decimal/);
  expect(await refusal(() => readNumber('30.445', COMMA))).toMatch(/30\.445 or 30445/);
});

test.each([
  [['4,669', '0,110'], false, ','],
  [['4,669', '88.25'], true, '.'],
  [['4,669'], true, ','],
  [['4,669'], false, '.'],
  [['4.669'], true, '.'],
])('the decimal mark of %j (semicolons: %s) is %s', (cells, semicolons, mark) => {
  expect(guessNotation(cells, semicolons).decimal).toBe(mark);
});
