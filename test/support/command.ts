import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The built command. `npm test` builds it first. */
export const COMMAND = join(ROOT, 'dist/cli.js');

/** Two measurements of ΓZ, whose weighted mean is 2.498 ± 0.004/√2: a fit that takes no time. */
export const TWO_WIDTHS = 'observable,value,error\nGammaZ,2.496,0.004\nGammaZ,2.5,0.004\n';

/** A folder with these files for the running test, and the command run in it. */
export function sandbox(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'zpole-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  function write(name, text) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  /** Runs a shell line in which `zpole` is the command. */
  function shell(line, options = {}) {
    const script = `zpole() { "$NODE" "$COMMAND" "$@"; }; ${line}`;
    const env = { ...process.env, NODE: process.execPath, COMMAND };
    return spawnSync('sh', ['-c', script], { cwd: folder, encoding: 'utf8', env, maxBuffer: 2 ** 26, ...options });
  }
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { folder, path, read, write, shell, zpole: (args, options = {}) => shell(`zpole ${args}`, options) };
}
