// Follows docs/tutorial.md from top to bottom, as a student would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, sectionsOf } from '../../scripts/gallery-pages.js';
import { simulateLab } from '../../scripts/simulate-lab.js';
import { predict } from '../../src/index.js';
import { expectCurrentFigures, expectRounded, tableOf, workplace } from './page.js';

const { folder, saved } = workplace();
const sections = sectionsOf('tutorial');

/** The section's block in this language is part of `whole`, in its order. */
function expectQuoted({ text }, language, whole) {
  const [, block] = new RegExp(`\`\`\`${language}\\n([^\`]*)`).exec(text);
  let rest = whole;
  for (const piece of block.split('…').map((part) => part.trim())) {
    expect(rest).toContain(piece);
    rest = rest.slice(rest.indexOf(piece) + piece.length);
  }
}

test('the data are those of the seeded script, say so, and are quoted truly', () => {
  const file = readFileSync(join(folder, 'examples/lab.csv'), 'utf8');
  expect(file).toBe(simulateLab());
  expect(file).toMatch(/^# source: SIMULATED/);
  expectQuoted(sections[0], 'csv', file);
});

test.each(sections.filter(({ commands }) => commands.length > 0))('$title', (section) => {
  const runs = section.commands.map((command) => runCommand(command, folder));
  expectQuoted(section, 'text', runs[0].output);
  const expected = section.commands[0].includes('breit-wigner') ? [expect.stringMatching(/with radiation/)] : [];
  expect(runs.flatMap(({ warnings }) => warnings)).toEqual(expected);
  expectCurrentFigures(section, folder);
});

test('the table of results is true, and the fit with radiation lies within two errors of the truth', () => {
  const [MZ, GammaZ, Gamma_e] = predict(
    ['MZ', 'GammaZ', 'Gamma_e'].map((observable) => ({ observable })),
  ).predictions.map(({ value }) => value);
  const quantities = [
    ['MZ', 1, MZ],
    ['GammaZ', 1, GammaZ],
    ['Gamma_e', 1e3, Gamma_e],
    ['lifetime', 1e25, 6.58212e-25 / GammaZ],
    ['N_nu', 1, 3],
  ];
  const { rows } = tableOf(sections.find(({ title }) => title.includes('Against the truth')));
  expect(rows).toHaveLength(quantities.length);
  const fits = ['plain', 'radiation'].map((name) => saved(`${name}/result.json`));
  quantities.forEach(([name, factor, truth], i) => {
    const [plain, radiation] = fits.map(({ parameters, derived }) => parameters[name] ?? derived[name]);
    expectRounded(rows[i][1], [factor * plain.value, factor * plain.error]);
    expectRounded(rows[i][2], [factor * radiation.value, factor * radiation.error]);
    expectRounded(rows[i][3], [factor * truth]);
    expect(Math.abs(radiation.value - truth)).toBeLessThan(2 * radiation.error);
  });
});
