import { expect, test } from 'vitest';
import { normalStream } from '../../src/math/random.js';

const COUNT = 40_000;
const mean = (samples: number[]) => samples.reduce((sum, x) => sum + x) / samples.length;

test.each([
  ['one stream', Array.from({ length: COUNT }, normalStream(7, 0))],
  ['the first numbers of consecutive streams', Array.from({ length: COUNT }, (_, k) => normalStream(7, k)())],
  ['the first numbers of consecutive seeds', Array.from({ length: COUNT }, (_, k) => normalStream(k, 0)())],
])('%s: standard normal and uncorrelated', (_, samples) => {
  const allowed = 4 / Math.sqrt(COUNT);
  expect(Math.abs(mean(samples))).toBeLessThan(allowed);
  expect(Math.abs(mean(samples.map((x) => x ** 2)) - 1)).toBeLessThan(allowed * Math.sqrt(2));
  expect(Math.abs(mean(samples.map((x) => x ** 4)) - 3)).toBeLessThan(allowed * Math.sqrt(96));
  expect(Math.abs(mean(samples.slice(1).map((x, k) => x * samples[k])))).toBeLessThan(allowed);
});

test('a stream repeats, and depends on all the bits of its seed', () => {
  expect(normalStream(3, 5)()).toBe(normalStream(3, 5)());
  expect(normalStream(3 + 2 ** 32, 5)()).not.toBe(normalStream(3, 5)());
  expect(normalStream(5, 3)()).not.toBe(normalStream(3, 5)());
});
