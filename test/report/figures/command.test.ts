import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../support/command.js';
import { campaign } from '../samples.js';
import { experiment } from './samples.js';

const FILES = {
  'results/one/result.json': JSON.stringify(experiment(0.001)),
  'results/two/result.json': JSON.stringify(experiment(0.006)),
  'campaign.json': JSON.stringify(campaign),
};

test('report draws several results together beside them, named after their folders, and overwrites nothing', () => {
  const { zpole, path, read } = sandbox(FILES);
  const { stdout } = zpole('report results/one results/two/result.json --json');
  expect(JSON.parse(stdout).results.map(({ label }) => label)).toEqual(['one', 'two']);
  expect(read('results/comparison/comparison.json')).toBe(stdout);
  expect(existsSync(path('results/comparison/sigma-hadrons.svg'))).toBe(true);
  expect(zpole('report results/one results/two').stderr).toMatch(/already exists/);
});

test.each([
  ['results/one results/two --label A', /1 label cannot name 2 results/],
  ['results/one --params MZ', /--params is for results that are drawn together/],
  ['results/one campaign.json', /campaign.json: a campaign's table cannot be drawn with other results/],
])('report %s is refused', (args, message) => {
  const { status, stderr } = sandbox(FILES).zpole(`report ${args}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
