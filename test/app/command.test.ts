import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pageCatalogue } from '../../scripts/build/catalogue.js';
import { layerFaults } from '../../scripts/layers.js';
import { ROOT, sandbox } from '../support/command.js';

test("zpole app writes the page with its licences, and spares another's file", () => {
  const { zpole, path, read } = sandbox({ 'index.html': 'mine' });
  expect(zpole('app').stdout).toBe(`Page: ${path('zpole.html')}\n`);
  for (const text of [read('zpole.html'), readFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')])
    expect(text.match(/^(preact|yaml|mathjs) [\d.]+ \(/gm)).toHaveLength(3);
  expect(zpole('app --out index.html')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(read('index.html')).toBe('mine');
  expect(JSON.parse(zpole('app --out index.html --force --json').stdout)).toEqual({ path: path('index.html') });
});

test('the page offers every analysis of the gallery', async () => {
  const offered = (await pageCatalogue()).examples.filter(({ jobs }) => jobs.length > 0).map(({ path }) => path);
  const files = readdirSync(join(ROOT, 'fits/gallery')).filter((name) => name.endsWith('.yaml'));
  expect(offered).toEqual(expect.arrayContaining(files.map((name) => `fits/gallery/${name}`)));
});

test('the page may import only the public entries', () => {
  const sources = {
    'app/a.tsx': "import 'preact';\nimport '../index.js';\nimport './b.js';",
    'app/b.tsx': "import '../fit/c.js';",
    'fit/c.ts': '',
  };
  expect(layerFaults(new Map(Object.entries(sources)))).toEqual([
    expect.stringContaining('app/b.tsx imports fit/c.ts'),
  ]);
});
