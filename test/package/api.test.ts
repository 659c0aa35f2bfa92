import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiReference, publicExports, withImports } from '../../scripts/api.js';
import { ROOT, sandbox } from '../support/command.js';

const all = publicExports();
const examplesOf = ({ tags }) => tags.filter(([tag]) => tag === 'example').map(([, code]) => code);

test('every export says what it is, and every call has an example', () => {
  expect(all.length).toBeGreaterThan(50);
  expect(all.filter(({ summary }) => !summary).map(({ name }) => name)).toEqual([]);
  expect(all.filter((each) => !each.isType && examplesOf(each).length === 0).map(({ name }) => name)).toEqual([]);
});

test('docs/api.md is what npm run docs writes', () => {
  expect(readFileSync(join(ROOT, 'docs/api.md'), 'utf8')).toBe(apiReference(all));
});

test('every example runs', () => {
  const modules = all.flatMap((each) =>
    examplesOf(each).map((code, k) => [`${each.name}-${k}.mjs`, withImports(code, all)]),
  );
  const { folder, path } = sandbox({ ...Object.fromEntries(modules), 'node_modules/.keep': '' });
  symlinkSync(ROOT, path('node_modules/zpole'));
  for (const name of ['examples', 'fits', 'forecasts']) symlinkSync(join(ROOT, name), path(name));
  const script = `for (const name of ${JSON.stringify(modules.map(([name]) => name))}) {
    await import('./' + name).catch((error) => { process.exitCode = 1; console.error(name, error.message); });
  }`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
});
