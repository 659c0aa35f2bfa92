import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandsFor } from '../../src/cli/commands/index.js';
import { ROOT, sandbox, TWO_WIDTHS } from '../support/command.js';

const FILES = { 'd.csv': TWO_WIDTHS, 'f.yaml': 'model: widths\ndata: [d.csv]\nfree: [GammaZ]\n' };

const PLUGIN = `export default (registry) => {
  console.log('loading');
  const x = { name: 'x', unit: 'GeV', description: 'half the width', default: 1.25, limits: [1, 2], scale: 0.001 };
  registry.register({ name: 'halves', description: 'a test', parameters: [x], physics: ({ x }) => ({ GammaZ: 2 * x }) });
};`;

test('options override the fit file, and warnings stay out of the JSON', () => {
  const { status, stdout, stderr } = sandbox(FILES).zpole('fit f.yaml --limits GammaZ=2,2.497 --json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).parameters.GammaZ).toMatchObject({ value: 2.497, atLimit: 'upper' });
  expect(stderr).toMatch(/^warning: .*GammaZ/);
});

test('data come from standard input, with named columns and bad rows skipped', () => {
  const args = 'fit - --columns value,error --observable GammaZ --model widths --free GammaZ --skip-bad-rows --json';
  const { stdout, stderr } = sandbox().zpole(args, { input: '2.496 0.004\n2.4 0\n2.5 0.004\n' });
  const { value, error } = JSON.parse(stdout).parameters.GammaZ;
  expect(value).toBeCloseTo(2.498, 6);
  expect(error).toBeCloseTo(0.004 / Math.SQRT2, 6);
  expect(stderr).toMatch(/skipped/i);
});

test('a fit that is not valid exits with 1, and says why', () => {
  const { status, stderr } = sandbox(FILES).zpole('fit f.yaml --free GammaZ,Gamma_mu');
  expect(status).toBe(1);
  expect(stderr).toMatch(/not valid: .*Gamma_mu/);
});

test.each([
  ['fti', 'Did you mean fit?'],
  ['fit f.yaml --jobs 2', "unknown option '--jobs'"],
  ['fit f.yaml --set MZ=91,2', '"91,2" is not a number'],
  ['fit f.yaml --force', 'there is no --out'],
  ['fit f.yaml --out d.csv/results', 'a file stands where a folder is needed'],
  ['fit f.yaml --plugin broken.mjs', 'broken.mjs: the plugin did not load: its default export is no function'],
  ['check bad.csv', 'bad.csv: line 4 would stop a fit'],
  ['chi2 piped.yaml < d.csv', 'standard input carries the points'],
])('"%s" exits with 2 and no stack trace', (args, message) => {
  const files = {
    ...FILES,
    'piped.yaml': FILES['f.yaml'].replace('d.csv', '"-"'),
    'bad.csv': `${TWO_WIDTHS}GammaZ,fail,1\n`,
    'broken.mjs': 'export const x = 1;',
  };
  const { status, stderr } = sandbox(files).zpole(args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
});

test('a long JSON document comes whole through a pipe, and a closed pipe is no error', () => {
  const { shell } = sandbox();
  const command = `zpole predict --observable ${Array(3000).fill('MW')} --json`;
  expect(JSON.parse(shell(`${command} | cat`).stdout).predictions).toHaveLength(3000);
  expect(shell(`{ ${command}; echo "exit $?" >&2; } | head -1`)).toMatchObject({ stdout: '{\n', stderr: 'exit 0\n' });
});

test('a result is not overwritten without --force, and is drawn again without its data', () => {
  const { zpole, read, path } = sandbox(FILES);
  expect(zpole('fit f.yaml --out r').stdout).toContain('Report: r/report.html');
  const [saved, report] = [read('r/result.json'), read('r/report.html')];
  expect(zpole('fit f.yaml --set mt=170 --out r')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('--force'),
  });
  rmSync(path('d.csv'));
  rmSync(path('r/report.html'));
  expect(zpole('report r').status).toBe(0);
  expect([read('r/result.json'), read('r/report.html')]).toEqual([saved, report]);
});

test('a write that fails leaves the earlier result whole', () => {
  const { shell, read, path } = sandbox({ ...FILES, 'r/result.json': 'earlier' });
  const { status, stderr } = shell('ulimit -f 2; zpole fit f.yaml --out r --force');
  expect(stderr).toMatch(/^error: cannot write to r: /m);
  expect(status).toBe(2);
  expect([readdirSync(path('r')), read('r/result.json')]).toEqual([['result.json'], 'earlier']);
});

test("a plugin's model reaches the workers, and toys do not depend on their number", () => {
  const { zpole } = sandbox({ ...FILES, 'p.mjs': PLUGIN });
  const [one, two] = [1, 2].map((jobs) =>
    zpole(`toys d.csv --plugin p.mjs --model halves --free x --count 300 --jobs ${jobs} --json`),
  );
  expect(JSON.parse(two.stdout).parameters.x.truth).toBeCloseTo(2.498 / 2, 6);
  expect(JSON.parse(two.stdout).parameters.x.values).toHaveLength(300);
  expect(two.stdout).toBe(one.stdout);
});

test('a fit file cannot load code', () => {
  const marker = "import { writeFileSync } from 'node:fs'; writeFileSync('loaded', '');";
  const { zpole, path } = sandbox({ ...FILES, 'p.mjs': marker, 'g.yaml': `${FILES['f.yaml']}plugin: p.mjs\n` });
  expect(zpole('fit g.yaml').stderr).toContain('unknown key "plugin"');
  expect(existsSync(path('loaded'))).toBe(false);
});

test('every command has examples in its help, and they work', async () => {
  const { zpole, shell, path, read } = sandbox();
  cpSync(join(ROOT, 'fits'), path('fits'), { recursive: true });
  const commands = await commandsFor();
  const listed = zpole('--help').stdout.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  expect(listed).toEqual(commands.map((command) => command.name()));
  expect(zpole('fit --help').stdout).toContain('Examples:\n  zpole fit ');
  for (const command of commands) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    const examples = help.replaceAll('\\\n', '').match(/(?<=^ {2})zpole .*/gm) ?? [];
    expect(examples, command.name()).not.toHaveLength(0);
    for (const example of examples) expect(shell(example), example).toMatchObject({ status: 0 });
  }

  // One of them was the campaign of QED options. Without pairs the peak sits higher, and the fit makes up for it.
  const [, ...options] = JSON.parse(read('results/qed-options/campaign.json')).jobs;
  expect(options.length).toBeGreaterThanOrEqual(12);
  const noPairs = options.find(({ settings }) => settings.ISPP === '0').parameters;
  expect(noPairs.MZ.value).toBeCloseTo(JSON.parse(read('results/no-pairs/result.json')).parameters.MZ.value, 9);
  expect(noPairs.sigma0_had.shift).toBeLessThan(-0.05);
}, 300_000);
