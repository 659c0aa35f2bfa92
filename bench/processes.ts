// Whole processes of the built command: time and peak memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { predict } from '../src/prediction/predict.js';
import { median, report } from './timing.js';

const ZPOLE = 'dist/cli.js';
const OPAL = 'fits/opal-lep5.yaml';

function run(args: readonly string[]): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

function seconds(args: readonly string[], runs: number): number {
  return median(Array.from({ length: runs }, () => run(args).seconds));
}

/** The time and the peak memory of one run. */
function once(args: readonly string[]): { time: number; megabytes: number } {
  const probe = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const { seconds: time, stderr } = run(['--import', probe, ...args]);
  return { time, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

/** Writes hadronic cross sections at so many energies, with a spread and energy errors. Returns the fit's arguments. */
function manyEnergies(folder: string, count: number): string[] {
  const points = Array.from(
    { length: count },
    (_, i) => ({ observable: 'sigma', channel: 'hadrons', sqrts: 88 + (6 * i) / count, spread: 0.05 }) as const,
  );
  const rows = predict(points).predictions.map(({ point, value }) => `${point.sqrts},${value},${value / 100}\n`);
  const head = '# channel: hadrons\n# spread: 0.05\n# sys:lumi: 0.1%\n# esys:beam: 0.002\nsqrts,sigma,error\n';
  const file = join(folder, `${count}.csv`);
  writeFileSync(file, head + rows.join(''));
  return [ZPOLE, 'fit', file, '--model', 'lep5', '--free', 'MZ,GammaZ,sigma0_had', '--json'];
}

function campaign(folder: string): string[] {
  const file = join(folder, 'campaign.json');
  const mt = Array.from({ length: 40 }, (_, i) => 165 + i / 4);
  writeFileSync(file, JSON.stringify({ base: resolve(OPAL), matrix: { set: { mt } } }));
  return [ZPOLE, 'campaign', file, '--jobs', '1', '--out', join(folder, 'campaign'), '--force', '--json'];
}

function benchIn(folder: string): void {
  report('`node -e 0`, for comparison', seconds(['-e', '0'], 11), 's');
  const fit = [ZPOLE, 'fit', OPAL, '--json'];
  report('The OPAL fit', seconds(fit, 11), 's');
  report('The same with its report', seconds([...fit, '--out', join(folder, 'report'), '--force'], 11), 's');
  const scan = 'scan fits/higgs-2012.yaml --param MH --from 20 --to 1000 --points 100 --log --json'.split(' ');
  report('A profiled Higgs scan of 100 points', seconds([ZPOLE, ...scan], 11), 's');
  report('A campaign of 41 OPAL fits that differ in mt, on one worker', seconds(campaign(folder), 1), 's');
  const toys = [ZPOLE, 'toys', OPAL, '--count', '20000', '--json', '--jobs'];
  report('20,000 toys of the OPAL fit, on one worker', seconds([...toys, '1'], 1), 's');
  report('The same on two', seconds([...toys, '2'], 1), 's');
  report('Peak memory of the OPAL fit', once(fit).megabytes, 'MB');
  for (const count of [2000, 10_000, 100_000]) {
    const { time, megabytes } = once(manyEnergies(folder, count));
    report(`A fit of ${count.toLocaleString('en')} rows at different energies`, time, 's');
    report('Its peak memory', megabytes, 'MB');
  }
}

export function benchProcesses(): void {
  const folder = mkdtempSync(join(tmpdir(), 'zpole-'));
  try {
    benchIn(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
