// Compares zpole with the tables in reference/: npm run validate [-- TABLE…]
import { BHABHA_CHECKS } from './bhabha.js';
import { CROSS_SECTION_CHECKS } from './cross-sections.js';
import { ELECTROWEAK_CHECKS } from './electroweak.js';
import { NEW_PHYSICS_CHECKS } from './new-physics.js';
import { NNLO_CHECKS } from './nnlo.js';
import { describeOutcome, runCheck } from './run.js';

const CHECKS = [
  ...ELECTROWEAK_CHECKS,
  ...NNLO_CHECKS,
  ...CROSS_SECTION_CHECKS,
  ...BHABHA_CHECKS,
  ...NEW_PHYSICS_CHECKS,
];

const wanted = process.argv.slice(2);
const names = [...new Set(CHECKS.map(({ table }) => table))];
const unknown = wanted.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`There is no table "${unknown}". Give none to check all, or some of these:\n${names.join(' ')}`);
  process.exit(2);
}

const checks = CHECKS.filter(({ table }) => wanted.length === 0 || wanted.includes(table));
const failed: string[] = [];
for (const check of checks) {
  const outcome = await runCheck(check);
  console.log(describeOutcome(outcome));
  if (!outcome.holds) failed.push(check.table);
}
console.log(failed.length === 0 ? 'Every table holds.' : `Beyond their limits: ${failed.join(', ')}.`);
process.exitCode = failed.length === 0 ? 0 : 1;
