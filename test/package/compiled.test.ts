import { expect, test } from 'vitest';
import { sandbox } from '../support/command.js';

/** V8 rejects compiled code in silence, and the command is then only slower. */
const PROBE = `const { Script } = require('node:vm');
const run = Script.prototype.runInThisContext;
Script.prototype.runInThisContext = function () {
  require('node:fs').writeSync(2, \`rejected: \${this.cachedDataRejected}\\n\`);
  return run.call(this);
};`;
const CAMPAIGN = `base: { model: widths, data: opal-sigma-hadrons, free: [MZ, GammaZ, Gamma_e] }
matrix: { set: { mt: [165, 170] } }
jobs: [{ data: opal-sigma-mu }, { set: { mt: 171 } }]
`;

test('the command and its worker run from the compiled code, and give the results of the modules', () => {
  const { shell } = sandbox({ 'probe.cjs': PROBE, 'c.yaml': CAMPAIGN });
  const line = '"$NODE" -r ./probe.cjs "$COMMAND" campaign c.yaml --jobs 1 --force --json';
  const [compiled, modules] = [shell(line), shell(`ZPOLE_DEBUG=1 ${line}`)];
  expect(compiled.stderr.match(/rejected: .*/g)).toEqual(['rejected: false', 'rejected: false']);
  expect(modules.stderr).not.toContain('rejected');
  expect(compiled.stdout).toBe(modules.stdout);

  // A worker keeps data and cubics from job to job. Each job is still the fit that it would be alone.
  const { jobs } = JSON.parse(compiled.stdout);
  const alone = (words) =>
    JSON.parse(shell(`zpole fit ${words} --model widths --free MZ,GammaZ,Gamma_e --json`).stdout).chi2;
  const chi2Of = (word) => jobs.find(({ label }) => label.includes(word)).chi2;
  expect(chi2Of('opal-sigma-mu')).toBe(alone('opal-sigma-mu'));
  expect(chi2Of('mt=171')).toBe(alone('opal-sigma-hadrons --set mt=171'));
});
