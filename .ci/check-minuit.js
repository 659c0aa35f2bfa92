// Checks that MIGRAD, HESSE and MINOS, run on `zpole chi2`, agree with `zpole fit --profile`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';

/** Debian's, which has python3-iminuit. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/**
 * Tolerances are in standard deviations. HESSE takes the full second derivative, and zpole the square of the first,
 * so their errors differ where χ² is far from a parabola, as in MH.
 */
const CASES = [
  { args: ['fits/opal-lep5.yaml'], errors: 0.01 },
  { args: ['fits/opal-sm.yaml'], errors: 0.01 },
  { args: ['fits/higgs-2012.yaml', '--theory', 'modern'], errors: 0.03 },
];
const VALUES = 0.01;

const json = (file, args) => JSON.parse(execFileSync(file, args, { stdio: ['ignore', 'pipe', 'inherit'] }));

for (const { args, errors } of CASES) {
  const ours = json(process.execPath, ['dist/cli.js', 'fit', ...args, '--profile', '--json']);
  const minuit = json(PYTHON, ['examples/minuit.py', process.execPath, 'dist/cli.js', 'chi2', ...args]);
  assert(ours.valid && minuit.valid && Math.abs(ours.chi2 - minuit.chi2) < 1e-3, `${args}: χ² is ${minuit.chi2}`);
  for (const [name, { value, error, interval68 }] of Object.entries(ours.parameters)) {
    const theirs = minuit.parameters[name];
    const agrees = (a, b, tolerance) =>
      assert(Math.abs(a - b) < tolerance * error, `${args}: ${name} has ${a} and ${b}`);
    agrees(value, theirs.value, VALUES);
    agrees(error, theirs.error, errors);
    for (const side of [0, 1]) agrees(interval68[side], theirs.interval68[side], VALUES);
  }
  console.log(`iminuit agrees on ${args.join(' ')}`);
}
