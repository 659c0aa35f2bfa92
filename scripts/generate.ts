/** What the scripts that regenerate parametrisations share. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { Matrix, solve } from 'ml-matrix';

/** The directory of reference tables, from the command line. */
export function tablesDirectory(): string {
  if (process.argv.length === 3) return process.argv[2];
  console.error('Give the directory of the reference tables as the one argument.');
  return process.exit(2);
}

/** The combination of `columns` nearest to `target`. */
export function leastSquares(columns: number[][], target: number[]): number[] {
  return solve(new Matrix(columns).transpose(), Matrix.columnVector(target)).to1DArray();
}

/** Writes a formatted module, given its path from the project's root. */
export function writeModule(path: string, source: string): void {
  const root = new URL('..', import.meta.url);
  writeFileSync(new URL(path, root), source);
  execFileSync('npx', ['biome', 'format', '--write', path], { cwd: root });
  console.log(`Wrote ${path}`);
}
