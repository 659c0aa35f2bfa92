import { type Command, Option } from 'commander';
import { listCampaign, runCampaign, runShard } from '../../campaign/run.js';
import type { Shard } from '../../campaign/types.js';
import { type CampaignFlags, campaignOptions, printJobs, reportShard, reportTable } from '../campaign-output.js';
import { defineCommand, MODEL_OPTIONS, option, WORKERS_OPTION } from '../options.js';
import { parseShard, parseText } from '../parse.js';
import { withProgress } from '../progress.js';
import { EXIT, tell } from '../terminal.js';

type Flags = CampaignFlags & { readonly dryRun?: boolean; readonly jobs?: number; readonly shard?: Shard };

/** Results are written between events, so none is cut short by this. */
function interrupt(): void {
  tell('\nInterrupted. The finished jobs are saved: run the command again, without --force, for the rest.');
  process.exit(EXIT.interrupted);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { shard } = flags;
  const options = { ...campaignOptions(flags), workers: flags.jobs };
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
      option('--out <folder>', 'where the results go (default: results/NAME)', parseText),
      new Option('--force', 'redo the jobs that are done, and overwrite another result'),
      ...MODEL_OPTIONS,
    ],
    examples: ['fits/qed-options.yaml --dry-run', 'fits/qed-options.yaml --jobs 2'],
  })
    .argument('<file>', 'a campaign file; the options of the model change its base fit')
    .action(run);
}
