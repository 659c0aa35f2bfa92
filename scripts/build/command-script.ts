// The command and the worker as one script, and V8's compiled code for it. See src/node/compiled-script.ts.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { COMPILER_FLAGS } from '../../src/node/compiled-script.js';

const PROGRAMS = `program === 'worker' ? require('./src/campaign/threads/worker.ts') : require('./src/cli/main.ts');`;

/** Its name and its text, which evaluates to a function of `require`, its own URL, and the program to start. */
export async function commandScript(): Promise<[name: string, text: string]> {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAMS, resolveDir: '.' },
    bundle: true,
    format: 'cjs',
    target: 'es2023',
    minify: true,
    lineLimit: 500,
    platform: 'node',
    mainFields: ['browser', 'module', 'main'],
    conditions: ['browser'],
    supported: { 'dynamic-import': false, 'template-literal': false },
    define: { 'import.meta.url': 'scriptUrl' },
    banner: { js: '(function (require, scriptUrl, program) {' },
    footer: { js: '})' },
    write: false,
  });
  // ASCII is read several times faster. Without template literals, only regular expressions and comments have more.
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped);
  return [`command-${createHash('sha256').update(text).digest('hex').slice(0, 8)}.js`, text];
}

/** V8 compiles a function when it is first called, so the code is taken at the end of a real run. */
const REHEARSAL = `
  const [path, cache, ...words] = process.argv.slice(1);
  const script = new vm.Script(fs.readFileSync(path, 'latin1'));
  process.argv = [process.execPath, path, ...words];
  process.execArgv = [];
  process.on('exit', () => fs.writeFileSync(cache, script.createCachedData()));
  script.runInThisContext()(require, url.pathToFileURL(path).href, 'command');`;

/** The compiled code of the script at `path`, after a fit with its report. */
export function compiledCode(path: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'zpole-'));
  try {
    const [cache, out] = [join(folder, 'cache'), join(folder, 'out')];
    const words = ['fit', 'fits/opal-lep5.yaml', '--out', out];
    execFileSync(process.execPath, [...COMPILER_FLAGS, '-e', REHEARSAL, path, cache, ...words], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    return readFileSync(cache);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
