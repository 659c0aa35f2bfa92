// Whole processes of the built command: time and peak memory.
import { spawnSync } from 'node:child_process';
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

function peakMegabytes(args: readonly string[]): number {
  const probe = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  return (
    Number(
      run(['--import', probe, ...args])
        .stderr.trim()
        .split('\n')
        .at(-1),
    ) / 1024
  );
}

/** A script that predicts at so many energies, a hundred a call, and keeps nothing. */
function manyEnergies(count: number): string[] {
  const script = `import { predict } from './dist/index.js';
    for (let i = 0; i < ${count}; i += 100)
      predict(Array.from({ length: 100 }, (_, k) => ({ observable: 'sigma', channel: 'mu', sqrts: 88 + (7 * (i + k)) / ${count} })));`;
  return ['--input-type=module', '-e', script];
}

export function benchProcesses(): void {
  const bare = seconds(['-e', '0'], 21);
  report('node -e 0', 1000 * bare, 'ms', '');
  const fit = [ZPOLE, 'fit', OPAL, '--json'];
  report('The OPAL five-parameter fit, whole process', seconds(fit, 11) / bare, '× node -e 0', 'target 8');
  const scan = [
    ZPOLE,
    'scan',
    'fits/higgs-2012.yaml',
    ...'--param MH --from 20 --to 1000 --points 100 --log --json'.split(' '),
  ];
  report('A 100-point profiled Higgs scan, whole process', seconds(scan, 11) / bare, '× node -e 0', 'target 8');

  for (const count of ['1000', '20000']) {
    const toys = [ZPOLE, 'toys', OPAL, '--count', count, '--json', '--jobs'];
    const [one, two] = ['1', '2'].map((jobs) => seconds([...toys, jobs], 3));
    report(`${count} toys of the OPAL fit, one worker`, one, 's', count === '1000' ? 'target 5' : '');
    report('  two workers', one / two, 'times faster', 'target 1.7');
  }

  report('Peak memory of the OPAL fit', peakMegabytes(fit), 'MB', 'target 150');
  report('Peak memory over 10,000 predictions at different energies', peakMegabytes(manyEnergies(10_000)), 'MB', '');
  report('  over 100,000', peakMegabytes(manyEnergies(100_000)), 'MB', 'target: no more');
}
