// Builds dist/: the bundles, the page, their licence notices and the type declarations.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundle } from './bundle.js';
import { commandScript, compiledCode } from './command-script.js';
import { declarations } from './declarations.js';
import { page } from './page.js';

const DIST = 'dist';
const COMMAND = 'cli.js';

/** By rename, so that a command running meanwhile never loads half a file. */
function replaceFile(name: string, text: string | Buffer): void {
  const path = join(DIST, name);
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text, { mode: name === COMMAND ? 0o755 : 0o644 });
  renameSync(draft, path);
}

function filesInDist(): string[] {
  const names = existsSync(DIST) ? readdirSync(DIST, { recursive: true, encoding: 'utf8' }) : [];
  return names.filter(
    (name) => !name.endsWith('.tmp') && statSync(join(DIST, name), { throwIfNoEntry: false })?.isFile(),
  );
}

const [[script, scriptText], { html, metafile }] = await Promise.all([commandScript(), page()]);
const [code, types] = await Promise.all([bundle(script, metafile), declarations()]);
const files = new Map([...types, ...code, [script, scriptText], ['app.html', html]]);
const obsolete = filesInDist().filter((name) => !files.has(name));
// The command comes last: scripts/ensure.js takes its time stamp for that of a complete build.
for (const [name, text] of files) if (name !== COMMAND) replaceFile(name, text);
for (const name of obsolete) rmSync(join(DIST, name), { force: true });
replaceFile(`${script}.${process.versions.v8}.cache`, compiledCode(join(DIST, script)));
replaceFile(COMMAND, files.get(COMMAND) as string);
