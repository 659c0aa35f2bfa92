import fc from 'fast-check';
import { expect, test } from 'vitest';
import { domainOf, ticksOf } from '../../../src/report/figures/drawing/axes.js';

function labels(axis, most) {
  const { major, format } = ticksOf(axis, most);
  return major.map(format);
}

test('ticks are round numbers with equal decimals and a true minus', () => {
  expect(labels({ domain: [-0.23, 0.11] }, 5)).toEqual(['−0.2', '−0.1', '0.0', '0.1']);
  expect(labels({ domain: [91.178, 91.193] }, 4)).toEqual(['91.180', '91.185', '91.190']);
});

test('a logarithmic axis has 1, 2, 5 where there is room, and else decades', () => {
  expect(labels({ domain: [20, 1000], log: true }, 8)).toEqual(['20', '50', '100', '200', '500', '1000']);
  expect(labels({ domain: [0.015, 40], log: true }, 8)).toEqual(['0.1', '1', '10']);
});

test('any values get an axis that holds them, with distinct labels that read back as their ticks', () => {
  const values = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(values, fc.integer({ min: -20, max: 20 }), (integers, power) => {
    const scaled = integers.map((x) => x * 10 ** power);
    const domain = domainOf(scaled);
    const { major } = ticksOf({ domain }, 8);
    const read = labels({ domain }, 8).map((label) => Number(label.replaceAll('−', '-')));
    expect(scaled.every((x) => x > domain[0] && x < domain[1])).toBe(true);
    expect(major.length).toBeGreaterThanOrEqual(3);
    for (const [i, x] of major.entries()) expect(Math.abs(read[i] - x)).toBeLessThan(1e-4 * (domain[1] - domain[0]));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
