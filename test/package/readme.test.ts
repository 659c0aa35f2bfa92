// Runs what the README and the examples show, on the built package.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, sandbox } from '../support/command.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const blocks = (file, language) =>
  [...read(file).matchAll(new RegExp(`\`\`\`${language}\\n([^\`]*)\`\`\``, 'g'))].map((match) => match[1]);

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** In a scratch folder that has the checkout's examples and fits. */
function run(line, files = {}) {
  const { path, shell } = sandbox(files);
  for (const folder of ['examples', 'fits']) symlinkSync(join(ROOT, folder), path(folder));
  const { status, stdout, stderr } = shell(line.replace(/^npx /, ''));
  expect(status, stderr).toBe(0);
  return stdout;
}

describe('the README', () => {
  const commands = blocks('README.md', 'sh')
    .flatMap((block) => block.split('\n'))
    .filter((line) => line.startsWith('npx zpole'));

  test('shows the real output of the main fit', () => {
    expect(run('zpole fit fits/opal-lep5.yaml')).toContain(blocks('README.md', 'text')[0].split('  …')[0]);
  });

  test.each(commands)('%s', (line) => {
    expect(run(line)).toMatch(/hadrons|: valid/);
  });

  test('its script runs', () => {
    expect(node('--input-type=module', '-e', blocks('README.md', 'js')[0])).toMatch(/^2 91\.18\d+ 0\.002\d+\n3 .*\n4 /);
  });
});

test('the recipes run as shown', () => {
  const recipes = blocks('docs/how-to.md', 'sh').join('').replaceAll('npx ', '');
  expect(run(`set -e; ${recipes}`)).toMatch(/invisible_share +0\.20/);
});

test('the plugin in the page on models runs as shown', () => {
  const [plugin] = blocks('docs/models.md', 'js');
  const command = blocks('docs/models.md', 'sh').find((block) => block.includes('--plugin'));
  expect(run(command, { 'right-b.js': plugin })).toMatch(/: valid[\s\S]*dgR +0\.0\d+ +± 0\.00/);
});

test('every link among the pages leads to a file, and to a heading in it', () => {
  const pages = [
    ...['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md'],
    ...readdirSync(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const anchors = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  for (const page of pages) {
    for (const [link, path, anchor] of read(page).matchAll(/\]\(([\w./-]*)(?:#([^)]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(join(ROOT, target)), `${page}: ${link}`).toBe(true);
      if (anchor) expect(anchors(target), `${page}: ${link}`).toContain(anchor);
    }
  }
});

describe('the examples', () => {
  const EXPECTED = {
    '1-predict.js': /91\.2 GeV +σ = 1\.47\d+ nb/,
    '2-cuts.js': /0\.89\d+ nb +inside/,
    '3-fit.js': /Fit: valid[\s\S]*MZ +91\.18/,
    '4-higgs-scan.js': /zfitter-6\.21: MH = 100 GeV.*\nmodern: MH = 94 GeV/,
    '5-many-fits.js': /ISPP=4: MZ moves by 0\.\d+ MeV/,
    '6-from-fortran.js': /ZUTHSM (1\.\d+) nb.*ZUXSEC \1 nb/,
    '7-own-model.js': /Λ > \d+\.\d TeV/,
  };

  test.each(readdirSync(join(ROOT, 'examples')).filter((name) => /^\d/.test(name)))('%s', (name) => {
    expect(node(join('examples', name))).toMatch(EXPECTED[name]);
  });
});
