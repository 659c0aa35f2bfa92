import { expect, test } from 'vitest';
import { LIMITS } from '../../src/data/limits.js';
import { parseYaml } from '../../src/data/yaml.js';
import { refusal } from './helpers.js';

test('gives plain data, with aliases and merges copied out, and the line of each entry', async () => {
  const document = await parseYaml('a: &x {b: 1, c: 2}\nd:\n  - 3\n  - <<: *x\n    c: 4\n', 'f');
  expect(document.value).toEqual({ a: { b: 1, c: 2 }, d: [3, { b: 1, c: 4 }] });
  expect([['a'], ['d', 1, 'c'], ['d', 7]].map(document.lineOf)).toEqual([1, 5, 2]);
});

const doubling = Array.from({ length: 20 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');

test.each([
  ['a: 1\nb: [1,\nc: 2', /^f, line 3: this is not valid YAML/],
  ['a:\n\tb: 1', /line 2: .*Indent with spaces/],
  ['a: 1\na: 2', /line 2: the key "a" is given twice/],
  ['a: 1\n---\nb: 2', /line 3: a second YAML document/],
  ['a: !!js/function x', /not valid YAML/],
  ['__proto__: {a: 1}', /cannot be a name/],
  ['a: *nowhere', /no anchor &nowhere/],
  ['a: &a [*a]', /deeper than the limit/],
  ['['.repeat(100_000), /deeper than the limit/],
  [`a0: &a0 1\n${doubling}`, /aliases expand/],
  [' '.repeat(LIMITS.yamlBytes + 1), /limit of 10 MB/],
])('refuses bad or unbounded YAML (%#)', async (text, message) => {
  expect(await refusal(parseYaml(text, 'f'))).toMatch(message);
});
