import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BUNDLED_FILES, CATALOGUE } from '../data/covariance/catalogue.js';
import { isFile } from './is-file.js';

/** The folder that holds datasets/. Found by walking up, since this module runs from src/node, and bundled from dist. */
export function packageFolder(): string | undefined {
  for (let folder = dirname(fileURLToPath(import.meta.url)); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json')) && existsSync(join(folder, 'datasets'))) return folder;
  }
  return undefined;
}

/**
 * The names of the datasets that come with zpole, in alphabetical order.
 *
 * @example
 * console.log(bundledDatasets().filter((name) => name.startsWith('opal')));
 */
export function bundledDatasets(): string[] {
  return packageFolder() === undefined ? [] : Object.keys(CATALOGUE).sort();
}

/** Whether `name` means a bundled file. The user's own at `path` wins; a folder, such as one made by `--out`, does not. */
export function isBundled(name: string, path: string): boolean {
  return BUNDLED_FILES.has(name) && packageFolder() !== undefined && !isFile(path);
}

export function bundledPath(name: string): string {
  return join(packageFolder() as string, 'datasets', BUNDLED_FILES.get(name) as string);
}
