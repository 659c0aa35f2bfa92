import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Found by walking up, since this module runs from src/node, and bundled from dist. */
function datasetFolder(): string | undefined {
  for (let folder = dirname(fileURLToPath(import.meta.url)); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json')) && existsSync(join(folder, 'datasets')))
      return join(folder, 'datasets');
  }
  return undefined;
}

/** The names of the datasets that come with zpole. */
export function bundledDatasets(): string[] {
  const folder = datasetFolder();
  const files = folder === undefined ? [] : readdirSync(folder);
  return files.flatMap((file) => (file.endsWith('.csv') ? [basename(file, '.csv')] : [])).sort();
}

/** A file of the same name wins; a folder, such as one made by `--out`, does not. */
export function isBundled(name: string, path: string): boolean {
  return bundledDatasets().includes(name) && !(existsSync(path) && statSync(path).isFile());
}

export function bundledPath(name: string): string {
  return join(datasetFolder() as string, `${name}.csv`);
}
