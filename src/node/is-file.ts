import { existsSync, statSync } from 'node:fs';

/** False for a folder too. */
export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
