import { join } from 'node:path';
import { writeFiles } from '../node/write.js';
import { renderCampaignFiles } from '../report/campaign.js';
import { type CampaignTable, campaignTable, type JobDescription } from '../report/saved/campaign-table.js';
import { VERSION } from '../support/version.js';
import { claimFolder } from './folder.js';
import { checkPending, type Ledger, runPending } from './ledger.js';
import type { Job, Plan } from './plan.js';
import type { Outcome } from './records.js';
import type { Campaign, RunOptions, Shard } from './types.js';

/** A job, and how far it has come. */
export interface JobStatus extends JobDescription {
  /** `pending`: not run yet, or its inputs have changed since. */
  readonly status: 'pending' | 'done' | 'invalid' | 'failed';
  /** Why it is invalid or failed. */
  readonly reason?: string;
}

/** The jobs of a campaign, or of one shard, with the folder of their results. */
export interface CampaignStatus {
  readonly name: string;
  readonly folder: string;
  readonly jobs: readonly JobStatus[];
}

/** A finished campaign: its table, and where its files are. */
export interface CampaignRun {
  readonly table: CampaignTable;
  readonly folder: string;
  /** The folder of the overlay, if the campaign has one. */
  readonly overlay?: string;
  /** How many jobs ran now. The others were in the folder already. */
  readonly ran: number;
}

function statusOf({ plan: { name, folder }, jobs, outcomes }: Ledger): CampaignStatus {
  const describe = (job: Job): JobStatus => {
    const outcome = outcomes.get(job);
    if (!outcome) return { ...job.description, status: 'pending' };
    const [{ status, reason }] = campaignTable(name, [outcome]).jobs;
    return { ...job.description, status, reason };
  };
  return { name, folder, jobs: jobs.map(describe) };
}

/** Writes the table of all jobs, its figure and its report, and the overlay if the campaign asks for one. */
export async function writeTable(
  plan: Plan,
  outcomes: readonly Outcome[],
  version = VERSION,
): Promise<Omit<CampaignRun, 'ran'>> {
  const { name, folder } = plan;
  const table = { ...campaignTable(name, outcomes), version };
  writeFiles(folder, await renderCampaignFiles(table));
  if (!plan.overlay) return { table, folder };
  const { base, ...options } = plan.overlay;
  const entries = outcomes.flatMap((outcome, i) => {
    const label = i === 0 ? base : outcome.label;
    return label !== undefined && 'result' in outcome ? [{ label, result: outcome.result }] : [];
  });
  // The table names the jobs that failed.
  if (entries.length < 2) return { table, folder };
  const { renderOverlay } = await import('../report/overlay/files.js');
  const overlay = join(folder, 'overlay');
  writeFiles(overlay, await renderOverlay(entries, options));
  return { table, folder, overlay };
}

/**
 * Checks and lists the jobs of a campaign, or those of `options.shard`. It runs and writes nothing.
 *
 * @param campaign As for `runCampaign`.
 * @throws InputError as `runCampaign` does.
 * @example
 * const campaign = { base: { data: ['opal-sigma-hadrons'] }, matrix: { flags: { ISPP: [0] } } };
 * console.log((await listCampaign(campaign)).jobs);
 */
export async function listCampaign(
  campaign: string | Campaign,
  options: Omit<RunOptions, 'progress'> & { readonly shard?: Shard } = {},
): Promise<CampaignStatus> {
  return statusOf(await checkPending(campaign, options, options.shard));
}

/**
 * Runs what is missing of a campaign, and writes the table of all jobs. A job that fails is marked in that table.
 *
 * @param campaign A campaign file's path; or its content, whose paths count from the current folder.
 * @param options By default one thread for each core, no time limit, and the folder results/NAME.
 * @throws InputError for bad input, before any job runs; or if the folder is another's, or cannot be written.
 * @example
 * const campaign = { base: { data: ['opal-sigma-hadrons'] }, matrix: { flags: { ISPP: [0] } } };
 * const { table } = await runCampaign(campaign, { out: 'results/pairs' });
 * console.log(table.jobs[1].parameters.MZ.shift);
 */
export async function runCampaign(campaign: string | Campaign, options: RunOptions = {}): Promise<CampaignRun> {
  const { plan, outcomes, ran } = await runPending(campaign, options);
  const written = await writeTable(
    plan,
    plan.jobs.map((job) => outcomes.get(job) as Outcome),
  );
  return { ...written, ran };
}

/**
 * Runs what is missing of one shard. `mergeCampaign` makes the table once all shards have run.
 *
 * @param campaign As for `runCampaign`.
 * @param shard Part `index` of `count`, counted from 1.
 * @throws InputError as `runCampaign` does, for this shard's jobs.
 * @example
 * const campaign = { base: { data: ['opal-sigma-hadrons'] }, matrix: { flags: { ISPP: [0] } } };
 * console.log((await runShard(campaign, { index: 1, count: 2 }, { out: 'results/half' })).jobs);
 */
export async function runShard(
  campaign: string | Campaign,
  shard: Shard,
  options: RunOptions = {},
): Promise<CampaignStatus> {
  return statusOf(await runPending(campaign, options, shard));
}

/** Checks a campaign and claims its folder, for shards that run later. With `force`, its results stop counting now. */
export async function prepareCampaign(campaign: string | Campaign, options: RunOptions): Promise<CampaignStatus> {
  const ledger = await checkPending(campaign, options);
  claimFolder(ledger.plan, options.force ? 'redo' : 'resume');
  return statusOf(ledger);
}
