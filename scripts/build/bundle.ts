import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const ENTRIES = {
  cli: 'src/cli/main.ts',
  index: 'src/index.ts',
  node: 'src/node.ts',
  report: 'src/report.ts',
  compat: 'src/compat/index.ts',
  worker: 'src/campaign/worker.ts',
};

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license: string;
  readonly dependencies: Record<string, string>;
}

function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

function licenceNotice(folder: string): string {
  const { name, version, license } = readManifest(folder);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (file === undefined) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

function licenceNotices(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map(licenceNotice);
  return ['The files in this folder contain code from the packages below.\n', ...notices].join(
    `\n${'-'.repeat(80)}\n\n`,
  );
}

/**
 * The JavaScript of dist/, by file name. `dependencies` stay outside; any other package that the source imports is
 * bundled, because one file loads several times faster than a package's hundred. The entries share their chunks, so
 * a plugin that imports `zpole` gets the same classes as the command. All lie in one folder, beside worker.js.
 */
export async function bundle(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    entryPoints: ENTRIES,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2023',
    // Quicker to load, while stack traces and profiles keep their names.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    // The packages' browser builds run in Node as well, and need no `require`.
    platform: 'neutral',
    mainFields: ['browser', 'module', 'main'],
    external: ['node:*', ...Object.keys(readManifest('.').dependencies)],
    metafile: true,
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  return files.set('THIRD-PARTY-NOTICES.txt', licenceNotices(Object.keys(metafile.inputs)));
}
