import { expect, test } from 'vitest';
import { ELECTROWEAK_CHECKS } from '../../scripts/validate/electroweak.js';
import { NNLO_CHECKS } from '../../scripts/validate/nnlo.js';
import { describeOutcome, runCheck } from '../../scripts/validate/run.js';

// The quick tables. `npm run validate` has them all.
const QUICK = ['po_flags', 'po_dizet645', 'alpha_running', 'qcd_factors', 'qed_weakbox'];
const checkOf = (name) => ELECTROWEAK_CHECKS.find(({ table }) => table === name);

test.each([...QUICK.map(checkOf), ...NNLO_CHECKS])('the table $table holds', async (check) => {
  const outcome = await runCheck(check);
  expect(outcome.holds, describeOutcome(outcome)).toBe(true);
});

test.each([
  ['a result beyond its limit', () => [['box functions', 1, 1.001]]],
  ['a result that is no number', () => [['box functions', Number.NaN, 1]]],
  ['no row compared', () => 'skipped'],
])('a table fails with %s', async (_, compare) => {
  expect((await runCheck({ ...checkOf('qed_weakbox'), compare })).holds).toBe(false);
});
