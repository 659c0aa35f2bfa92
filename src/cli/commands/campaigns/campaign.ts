import { type Command, Option } from 'commander';
import { listCampaign, prepareCampaign, runCampaign, runShard } from '../../../campaign/run.js';
import type { RunOptions, Shard } from '../../../campaign/types.js';
import { checkWholeNumber } from '../../../fit/analyses/counts.js';
import { InputError } from '../../../support/input-error.js';
import { defineCommand, MODEL_OPTIONS, option, WORKERS_OPTION } from '../../options.js';
import { parseNumber, parseShard, parseText, parseWholeNumber } from '../../parse.js';
import { withProgress } from '../../progress.js';
import { announce, EXIT, tell, warn } from '../../terminal.js';
import { campaignOptions, printJobs, reportShard, reportTable } from './common.js';
import { type SlurmFlags, writeSlurmScripts } from './slurm.js';

type Flags = SlurmFlags & { readonly dryRun?: boolean; readonly shard?: Shard; readonly slurm?: number };

/** Ends the run on Ctrl-C. Files are written synchronously, so this cuts none short. */
function interrupt(): void {
  tell('\nInterrupted. The finished jobs are saved: run the command again, without --force, for the rest.');
  process.exit(EXIT.interrupted);
}

async function writeForSlurm(file: string, shards: number, options: RunOptions, flags: Flags): Promise<void> {
  if (file === '-') throw new InputError('the nodes cannot read a campaign from standard input. Name its file.');
  checkWholeNumber('--slurm', shards, 1, 10_000);
  const status = await prepareCampaign(file, options);
  printJobs(status, flags);
  announce('To submit', `sh ${writeSlurmScripts(file, shards, status, flags)}`, flags);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { shard } = flags;
  const options = {
    ...campaignOptions(flags),
    workers: flags.jobs,
    timeLimit: flags.timeLimit,
    notify: (message: string) => warn([message]),
  };
  if (flags.slurm !== undefined) return writeForSlurm(file, flags.slurm, options, flags);
  if (flags.dryRun) return printJobs(await listCampaign(file, { ...options, shard }), flags);
  process.once('SIGINT', interrupt);
  if (shard)
    return reportShard(
      await withProgress('jobs', (progress) => runShard(file, shard, { ...options, progress })),
      flags,
    );
  const result = await withProgress('jobs', (progress) => runCampaign(file, { ...options, progress }));
  const total = result.table.jobs.length;
  if (result.ran < total) tell(`Ran ${result.ran} of ${total} jobs; the others were done already.`);
  reportTable(result, flags);
}

export function campaignCommand(): Command {
  return defineCommand({
    name: 'campaign',
    description: 'run the fits, scans and toys of a campaign file, and tabulate their shifts',
    options: [
      new Option('--dry-run', 'check everything and list the jobs, without running them'),
      WORKERS_OPTION,
      option('--shard <i/N>', 'run only part i of N; "zpole merge" then makes the table', parseShard),
      option(
        '--slurm <N>',
        'write a Slurm array of N shards and its merge, without running them',
        parseWholeNumber,
      ).conflicts(['shard', 'dryRun']),
      option('--time-limit <seconds>', 'stop a job that takes longer, and count it as failed', parseNumber),
      option('--out <folder>', 'where the results go (default: results/NAME)', parseText),
      new Option('--force', 'discard all earlier results, and overwrite another result'),
      ...MODEL_OPTIONS,
    ],
    examples: ['fits/qed-options.yaml --jobs 2', 'fits/qed-options.yaml --dry-run'],
  })
    .argument('<file>', 'a campaign file; the options of the model change its base fit')
    .action(run);
}
