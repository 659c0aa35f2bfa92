import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { importsOf } from '../imports.js';

const ENTRIES = ['index.d.ts', 'node.d.ts', 'report.d.ts', 'compat/index.d.ts'];

function reachableFrom(entries: readonly string[], folder: string): Map<string, string> {
  const files = new Map<string, string>();
  const names = new Set(entries);
  for (const name of names) {
    const text = readFileSync(join(folder, name), 'utf8');
    files.set(join('types', name), text);
    for (const specifier of importsOf(text)) {
      if (specifier.startsWith('.')) names.add(join(dirname(name), specifier.replace(/\.js$/, '.d.ts')));
    }
  }
  return files;
}

/** The declarations that the public entries need, by file name. Checking the types is left to `npm run check`. */
export async function declarations(): Promise<Map<string, string>> {
  const folder = mkdtempSync(join(tmpdir(), 'zpole-types-'));
  const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', folder];
  try {
    await promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc', ...options]);
    return reachableFrom(ENTRIES, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
