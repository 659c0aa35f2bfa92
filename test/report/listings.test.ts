import { expect, test } from 'vitest';
import { FLAGS } from '../../src/physics/flags.js';
import { formatFlags, formatModels, formatObservables, formatPredictions } from '../../src/report/formats/listings.js';
import { predictions, settings } from './samples.js';

test('predictions print with the columns that they use', async () => {
  await expect(formatPredictions(predictions)).toMatchFileSnapshot('fixtures/golden/predictions.txt');
});

test('observables print with and without their band', async () => {
  const plain = { settings, observables: { MW: 80.3738123, R_b: 0.2158 }, units: { MW: 'GeV', R_b: '' }, warnings: [] };
  const band = { MW: [80.3701, 80.3754], R_b: [0.21577, 0.21583] };
  const text = formatObservables(plain) + formatObservables({ ...plain, band });
  await expect(text).toMatchFileSnapshot('fixtures/golden/observables.txt');
});

test('models print with their options, limits and derived quantities', async () => {
  const parameter = (name, limits) => ({ name, unit: 'GeV', description: `about ${name}`, default: 2.5, limits });
  const model = {
    name: 'toy',
    description: 'a model for this test',
    options: [{ name: 'universality', description: 'ties the leptons', default: false, values: [false, true] }],
    parameters: [parameter('a', [1, 4]), parameter('b', [0, Infinity]), parameter('c', [-Infinity, Infinity])],
    derived: [{ name: 'sum', unit: 'GeV', description: 'of all' }],
  };
  await expect(formatModels([model])).toMatchFileSnapshot('fixtures/golden/models.txt');
});

test('each flag has one line, with its default and the meaning of every value', () => {
  const lines = formatFlags().trimEnd().split('\n').slice(1);
  expect(lines).toHaveLength(Object.keys(FLAGS).length);
  for (const [name, { description, values, default: preset }] of Object.entries(FLAGS)) {
    const line = lines.find((text) => text.startsWith(`  ${name}=${preset} `));
    for (const part of [description, ...Object.values(values)]) expect(line).toContain(String(part));
  }
});
