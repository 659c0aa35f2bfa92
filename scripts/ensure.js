// Installs and builds what is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
// Plain JavaScript without dependencies, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function lockedPackages(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

/** @returns {boolean} */
function isInstalled() {
  const installed = lockedPackages('node_modules/.package-lock.json');
  return Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} path
 * @returns {number} when `path`, or anything below it, last changed
 */
function lastChange(path) {
  const stats = statSync(path);
  const below = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...below);
}

/** @returns {boolean} */
function isBuilt() {
  const sources = ['src', 'datasets', 'fits', 'scripts/build', 'package.json', 'package-lock.json', 'tsconfig.json'];
  return existsSync('dist/cli.js') && Math.max(...sources.map(lastChange)) <= lastChange('dist/cli.js');
}

/**
 * Runs npm with its output on standard error, which leaves standard output to the script that follows.
 * @param {string} args
 * @returns {void}
 */
function npm(args) {
  // During `npm install -g`, npm hands its own --global down, and this install would go there too.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location)$/i.test(name));
  const env = Object.fromEntries(inherited);
  const { status } = spawnSync(`npm ${args}`, { shell: true, stdio: ['ignore', 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
}

if (!isInstalled()) npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
if (!process.argv.includes('--install-only') && !isBuilt()) npm('run --silent build');
