/** What the scripts that regenerate parametrisations share. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { Matrix, solve } from 'ml-matrix';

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
