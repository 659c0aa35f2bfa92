import { expect, test } from 'vitest';
import { mergeFitFiles, parseFitFile } from '../../src/fit/fit-file.js';
import { refusal } from '../data/helpers.js';

const parse = (text) => parseFitFile(text, 'f.yaml');

test('short forms come to the long ones', async () => {
  expect(
    await parse(
      'data: d.csv\nfree: MZ, GammaZ\nset:\ncolumns: [sqrts, null]\nlimits: {MH: [20, null], mt: [-.inf, 200]}',
    ),
  ).toEqual({
    data: ['d.csv'],
    free: ['MZ', 'GammaZ'],
    set: {},
    columns: 'sqrts,-',
    limits: { MH: [20, Infinity], mt: [-Infinity, 200] },
  });
});

test('JSON is read too', async () => {
  expect(await parse('{\n\t"free": ["MZ"],\n\t"set": {"mt": 1.7e2, "MH": "125"}\n}')).toEqual({
    free: ['MZ'],
    set: { mt: 170, MH: 125 },
  });
});

test.each([
  ['model: sm\nconstraint: {}', /^f\.yaml, line 2: unknown key "constraint". Did you mean "constraints"/],
  ['data:\n  - a.csv\n  - file: b.csv\n    wiht: {}', /line 4: unknown key "wiht". Did you mean "with"/],
  ['plugins: [a.js]', /unknown key "plugins"/],
  ['set:\n  MZ: 91\n  mt: 173,2', /line 3: set\.mt is "173,2", but it must be a number/],
  ['set: {mt: .nan}', /set\.mt is NaN/],
  ['limits: {MZ: [92, 90]}', /limits\.MZ is \[92,90\].*lower below the upper/],
  ['constraints: {MZ: [91, 0]}', /constraints\.MZ\[1\] is 0, but it must be an error above zero/],
  ['constraints: {MZ: 91}', /must be \[value, error\]/],
  ['data: [3]', /must be a path/],
  ['skipBadRows: yes', /true or false/],
  [`derive: {x: ${'1+'.repeat(600)}1}`, /at most 1000 characters/],
  ['formatVersion: 2\nnewKey: 1', /line 1: formatVersion 2 is from a later zpole/],
  ['base: fit.yaml', /zpole campaign/],
  ['- a', /the file is \[a\], but it must be a map/],
  ['# nothing', /is empty/],
])('refuses a bad fit file (%#)', async (text, message) => {
  expect(await refusal(parse(text))).toMatch(message);
});

test('overrides merge maps and replace lists', () => {
  const base = { model: 'sm', free: ['MZ', 'mt'], set: { mt: 170, MH: 100 }, limits: { MH: [10, 20] } } as const;
  expect(mergeFitFiles(base, { model: undefined, free: ['MH'], set: { mt: 175 }, limits: { MH: [30, 40] } })).toEqual({
    model: 'sm',
    free: ['MH'],
    set: { mt: 175, MH: 100 },
    limits: { MH: [30, 40] },
  });
});
