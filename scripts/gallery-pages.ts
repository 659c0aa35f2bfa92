// The pages whose commands are run as they stand: by the tests, and to draw their figures.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

export interface Section {
  readonly title: string;
  readonly text: string;
  /** Its lines `npx zpole …`. They have no quotes, and need no shell. */
  readonly commands: readonly string[];
  /** The file that the page shows, and that which its commands write: `PAGE/X` is a copy of `results/X`. */
  readonly figures: readonly { readonly shown: string; readonly written: string }[];
}

/** Those sections of `docs/PAGE.md` that have a heading of the second level. */
export function sectionsOf(page: string): Section[] {
  const [, ...texts] = readFileSync(join(ROOT, 'docs', `${page}.md`), 'utf8').split(/^## /m);
  return texts.map((text) => ({
    title: text.split('\n')[0],
    text,
    commands: text.match(/^npx zpole .*/gm) ?? [],
    figures: [...text.matchAll(/^!\[.*\]\(\w+\/(.*)\)/gm)].map(([, path]) => ({
      shown: join(ROOT, 'docs', page, path),
      written: join('results', path),
    })),
  }));
}

/** A new folder with the checkout's fits and examples. The caller removes it. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'zpole-page-'));
  for (const name of ['examples', 'fits']) symlinkSync(join(ROOT, name), join(folder, name));
  return folder;
}

/** Runs a page's command on the built package, and gives its output and its warnings. Throws unless it succeeds. */
export function runCommand(command: string, folder: string): { output: string; warnings: string[] } {
  const words = command.split(' ').slice(2);
  // More threads give the same result, but each compiles the physics again.
  const args = [join(ROOT, 'dist/cli.js'), ...words, ...(words[0] === 'campaign' ? ['--jobs', '1'] : [])];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ended with ${status}:\n${stderr}`);
  return { output: stdout, warnings: stderr.match(/^warning: .*/gm) ?? [] };
}
