import { existsSync, readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { sandbox, TWO_WIDTHS } from '../support/command.js';

/** ΓZ = x + offset. At offset 0.3 it does what $TROUBLE says, once the checks are over. */
const PLUGIN = `import { existsSync } from 'node:fs';
const parameter = (name, value) => ({ name, unit: 'GeV', description: name, default: value, limits: [0, 3], scale: 0.001 });
function physics({ x, offset }) {
  const trouble = offset === 0.3 && existsSync('out/jobs') && process.env.TROUBLE;
  if (trouble === 'hang') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100_000);
  if (offset === 0.3 && process.env.TROUBLE === 'hang at once') for (;;);
  if (trouble === 'reject') Promise.reject(new Error('out of luck'));
  if (trouble === 'throw') throw new Error('out of luck');
  return { GammaZ: x + offset };
}
export default (registry) =>
  registry.register({ name: 'sum', description: 'a test', parameters: [parameter('x', 2.4), parameter('offset', 0)], physics });
`;
export const FILES = {
  'd.csv': TWO_WIDTHS,
  'p.mjs': PLUGIN,
  'c.yaml': 'base: { model: sum, data: d.csv, free: x }\nmatrix:\n  set: { offset: [0.1, 0.2, 0.3, 0.4] }\n',
};
export const RUN = 'campaign c.yaml --plugin p.mjs --out out --jobs 1';

export function setUp() {
  const box = sandbox(FILES);
  const options = { out: box.path('out'), plugins: [box.path('p.mjs')], workers: 1 };
  const records = (folder = 'out') =>
    existsSync(box.path(`${folder}/jobs`))
      ? readdirSync(box.path(`${folder}/jobs`)).filter((name) => name.endsWith('.json'))
      : [];
  return { ...box, file: box.path('c.yaml'), options, records };
}

export function expectShifts({ jobs }) {
  expect(jobs.map(({ parameters }) => parameters.x.shift)).toEqual(
    [0, -0.1, -0.2, -0.3, -0.4].map((x) => expect.closeTo(x, 5)),
  );
}
