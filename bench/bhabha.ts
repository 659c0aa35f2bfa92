// Bhabha scattering: the time until a dataset's first prediction, and that of a fit. docs/bhabha.md has the figures.
// ZPOLE_BENCH_AGAINST names the folder of another build of the package, which is then timed as well.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Zpole from '../src/index.js';
import type * as ZpoleNode from '../src/node.js';

const CASES = [
  { label: "OPAL's 25 points, lep5", file: 'opal-sigma-bhabha', model: 'lep5', free: ['MZ', 'GammaZ', 'R_l'] },
  { label: "LEP2's 105 bins, sm", file: 'lep2-bhabha', model: 'sm', free: ['dalphaHad'] },
];

async function cpuTime(task: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await task();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** In ms of CPU time: the first prediction in this process, the best of five more from scratch, and a fit. */
async function times(build: string, { file, model, free }: (typeof CASES)[number]): Promise<number[]> {
  const entry = (name: string): string => pathToFileURL(resolve(build, 'dist', name)).href;
  const { fit, predict }: typeof Zpole = await import(entry('index.js'));
  const { loadDataset }: typeof ZpoleNode = await import(entry('node.js'));
  const dataset = await loadDataset(resolve('datasets', `${file}.csv`));
  const points = dataset.measurements.map(({ point }) => point);
  const ready = (): Promise<number> => cpuTime(() => predict(points, { model }));
  const cold = await ready();
  let warm = cold;
  for (let k = 0; k < 5; k++) warm = Math.min(warm, await ready());
  return [cold, warm, await cpuTime(() => fit({ model, free, data: [dataset], flags: { ALEM: 2 } }))];
}

/** Each case and build in a process of its own. */
export async function benchBhabha(): Promise<void> {
  const { ZPOLE_BENCH_ITEM: item, ZPOLE_BENCH_AGAINST: other } = process.env;
  if (item) {
    const [build, k] = JSON.parse(item);
    return console.log(JSON.stringify(await times(build, CASES[k])));
  }
  const line = (label: string, cells: string[]): void =>
    console.log(`${label.padEnd(26)}${cells.map((cell) => cell.padEnd(22)).join('')}`.trimEnd());
  line('Bhabha scattering', ['Ready, new process', 'Ready, warm', 'A fit, warm']);
  for (const [k, { label }] of CASES.entries()) {
    const [ours, theirs] = (other ? ['.', other] : ['.']).map((build): number[] => {
      const env = { ...process.env, ZPOLE_BENCH_ITEM: JSON.stringify([build, k]) };
      return JSON.parse(execFileSync(process.execPath, [process.argv[1], 'bhabha'], { env, encoding: 'utf8' }));
    });
    const ratio = (i: number): string => (theirs ? ` (${(ours[i] / theirs[i]).toFixed(2)}×)` : '');
    line(
      label,
      ours.map((time, i) => `${Number(time.toPrecision(2))} ms${ratio(i)}`),
    );
  }
}
