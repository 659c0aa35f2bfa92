import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIT_OPTIONS, fitOverrides } from '../../src/cli/options.js';
import { assignments, parseLimits, parseNumber, parseNumbers, parseWholeNumber } from '../../src/cli/parse.js';
import { readPoints } from '../../src/cli/points.js';
import { fitFileSchema } from '../../src/fit/fit-file.js';

test('any finite number reads back as it was printed', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, (x) => parseNumber(String(x)) === x),
    { seed: 1 },
  );
});

test.each(['', ' ', '91,2', '91.2GeV', '0x10', 'NaN', 'Infinity', '1e999', '1_000', '--1'])(
  '"%s" is no number',
  (text) => {
    expect(() => parseNumber(text)).toThrow('is not a number');
    expect(() => parseWholeNumber(text)).toThrow('is not a whole number');
  },
);

test('lists mix numbers and ranges', () => {
  expect(parseNumbers('60,88:88.3:4', [35])).toEqual([35, 60, 88, 88.1, 88.2, 88.3]);
  expect(parseNumbers('-0.9:0.9:3')).toEqual([-0.9, 0, 0.9]);
  expect(() => parseNumbers('88:94:0.5')).toThrow('FROM:TO:COUNT');
});

test('assignments add up, and limits may be open', () => {
  const parse = assignments(parseLimits);
  expect(parse('b=,3', parse('a=-1:2'))).toEqual({ a: [-1, 2], b: [-Infinity, 3] });
  expect(() => parse('a')).toThrow('NAME=VALUE');
  expect(() => parse('__proto__=1,2')).toThrow('cannot be a name');
});

test('every key of a fit file has its twin', () => {
  const twins = FIT_OPTIONS.map((option) => option.attributeName()).flatMap((name) => [name, `${name}s`]);
  expect(Object.keys(fitFileSchema.shape).filter((key) => !twins.includes(key))).toEqual(['formatVersion']);
});

test('the twins get the checks of a fit file', () => {
  expect(fitOverrides({ flag: { ISPP: 0 }, json: true })).toEqual({ flags: { ISPP: 0 } });
  expect(() => fitOverrides({ constraints: { MZ: [91, 0] } })).toThrow(/constraints.MZ.*above zero/);
});

test('the options of predict combine, the energy fastest', async () => {
  const { points } = await readPoints({
    observable: ['MW', 'A_FB'],
    channel: ['μμ', 'b'],
    sqrts: [89, 93],
    cosMax: [0.9],
  });
  expect(points.map((point) => Object.values(point).join())).toEqual([
    'MW',
    'afb,mu,0.9,89',
    'afb,mu,0.9,93',
    'afb,b,0.9,89',
    'afb,b,0.9,93',
  ]);
});

test.each([
  [{}, 'nothing to predict'],
  [{ observable: ['MW'], sqrts: [91] }, 'takes no channel, energy or cut'],
  [{ sqrts: [91], skipBadRows: true }, '--skip-bad-rows is for a file'],
  [{ points: 'opal-sigma-mu', spread: [0.1, 0.2] }, '--spread fills a missing column'],
])('predict ignores no option: %j', async (flags, message) => {
  await expect(readPoints(flags)).rejects.toThrow(message);
});
