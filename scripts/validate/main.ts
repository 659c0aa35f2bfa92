// Compares zpole with the Fortran's reference tables: npm run validate -- DIR [TABLE…]
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CROSS_SECTION_CHECKS } from './cross-sections.js';
import { ELECTROWEAK_CHECKS } from './electroweak.js';
import { runCheck } from './run.js';

const [given, ...wanted] = process.argv.slice(2);
const all = [...ELECTROWEAK_CHECKS, ...CROSS_SECTION_CHECKS];
const checks = all.filter(({ table }) => wanted.length === 0 || wanted.includes(table));
const unknown = wanted.filter((name) => !all.some(({ table }) => table === name));

const candidates = given === undefined ? [] : [given, join(given, 'tables'), join(given, 'reference', 'tables')];
const directory = candidates.find((folder) => checks.every(({ table }) => existsSync(join(folder, `${table}.csv`))));
if (directory === undefined || unknown.length > 0) {
  console.error('Usage: npm run validate -- DIR [TABLE…], where DIR holds these reference tables as CSV files:');
  console.error(all.map(({ table }) => table).join(' '));
  process.exit(2);
}

const failed = checks.filter((check) => !runCheck(directory, check)).map(({ table }) => table);
console.log(failed.length === 0 ? `All ${checks.length} tables hold.` : `Beyond their limits: ${failed.join(', ')}.`);
process.exitCode = failed.length === 0 ? 0 : 1;
