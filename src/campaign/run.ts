import { messageOf } from '../node/errors.js';
import { writeFiles } from '../node/write.js';
import { renderCampaignFiles } from '../report/campaign.js';
import {
  type CampaignTable,
  campaignTable,
  type JobDescription,
  type JobOutcome,
} from '../report/saved/campaign-table.js';
import { checkSignal } from '../support/checkpoint.js';
import { type Job, type Plan, planCampaign, refuseFaults } from './plan.js';
import { type CallWorker, withWorkers, workerCount } from './pool.js';
import { checkShard, inShard, WHOLE } from './shards.js';
import { checkFolder, claimFolder, createRecord, readRecord, writeRecord } from './store.js';
import type { Campaign, RunOptions, Shard } from './types.js';

export interface JobStatus extends JobDescription {
  /** `pending`: not run yet, or its inputs have changed since. */
  readonly status: 'pending' | 'done' | 'invalid' | 'failed';
  /** Why it is invalid or failed. */
  readonly reason?: string;
}

export interface CampaignStatus {
  readonly name: string;
  readonly folder: string;
  readonly jobs: readonly JobStatus[];
}

export interface CampaignRun {
  readonly table: CampaignTable;
  readonly folder: string;
  /** How many jobs ran now. The others were in the folder already. */
  readonly ran: number;
}

/** A campaign with the results that it has so far. */
interface Ledger {
  readonly plan: Plan;
  readonly outcomes: Map<Job, JobOutcome>;
}

/** A failed job is left out, to be tried again: its cause may have passed. */
async function openLedger(campaign: string | Campaign, options: RunOptions): Promise<Ledger> {
  checkSignal(options.signal);
  const plan = await planCampaign(campaign, options);
  const outcomes = new Map<Job, JobOutcome>();
  if (options.force) return { plan, outcomes };
  checkFolder(plan);
  for (const job of plan.jobs) {
    const record = await readRecord(plan.folder, job);
    if (record && 'result' in record.outcome) outcomes.set(job, record.outcome);
  }
  return { plan, outcomes };
}

/** Has workers check every job without a result, in whatever shard, and then lends them to `use`. */
async function withCheckedJobs(
  { plan, outcomes }: Ledger,
  options: RunOptions,
  use?: (call: CallWorker) => Promise<unknown>,
): Promise<void> {
  const open = plan.jobs.filter((job) => !outcomes.has(job));
  const threads = Math.min(workerCount(options.workers), open.length);
  if (threads === 0) return;
  await withWorkers(threads, options, async (call) => {
    const causes = await Promise.all(open.map((job) => call('checkJob', job.task).catch(() => undefined)));
    refuseFaults(causes.flatMap((cause, i) => (cause === undefined ? [] : [{ job: open[i], cause }])));
    await use?.(call);
  });
}

async function runJob({ plan, outcomes }: Ledger, job: Job, call: CallWorker): Promise<void> {
  const ending = await call('runJob', job.task).then(
    (result) => ({ result }),
    (error) => ({ failure: messageOf(error) }),
  );
  const record = createRecord(job, ending);
  writeRecord(plan.folder, job, record);
  outcomes.set(job, record.outcome);
}

/** Returns how many jobs it ran. */
async function runPending(ledger: Ledger, options: RunOptions, shard?: Shard): Promise<number> {
  const jobs = inShard(ledger.plan.jobs, shard ?? WHOLE);
  const pending = jobs.filter((job) => !ledger.outcomes.has(job));
  let done = jobs.length - pending.length;
  options.progress?.(done, jobs.length);
  await withCheckedJobs(ledger, options, (call) => {
    claimFolder(ledger.plan, shard);
    return Promise.all(
      pending.map((job) => runJob(ledger, job, call).then(() => options.progress?.(++done, jobs.length))),
    );
  });
  return pending.length;
}

function statusOf({ plan: { name, folder, jobs }, outcomes }: Ledger, shard: Shard): CampaignStatus {
  const describe = (job: Job): JobStatus => {
    const outcome = outcomes.get(job);
    if (!outcome) return { ...job.description, status: 'pending' };
    const [{ status, reason }] = campaignTable(name, [outcome]).jobs;
    return { ...job.description, status, reason };
  };
  return { name, folder, jobs: inShard(jobs, shard).map(describe) };
}

/** Writes the table of all jobs, its figure and its report. */
export async function writeTable({ name, folder }: Plan, outcomes: readonly JobOutcome[]): Promise<CampaignTable> {
  const table = campaignTable(name, outcomes);
  writeFiles(folder, await renderCampaignFiles(table));
  return table;
}

/** Checks the whole campaign and lists its jobs, or those of one shard. It runs and writes nothing. */
export async function listCampaign(
  campaign: string | Campaign,
  options: Omit<RunOptions, 'progress'> & { readonly shard?: Shard } = {},
): Promise<CampaignStatus> {
  const { shard = WHOLE } = options;
  checkShard(shard);
  const ledger = await openLedger(campaign, options);
  await withCheckedJobs(ledger, options);
  return statusOf(ledger, shard);
}

/**
 * Runs what is missing of a campaign, given as a file's path or as its content, and writes the table of all jobs.
 * Bad input is an InputError before any job runs; a job that fails later is marked in the table.
 */
export async function runCampaign(campaign: string | Campaign, options: RunOptions = {}): Promise<CampaignRun> {
  const ledger = await openLedger(campaign, options);
  const ran = await runPending(ledger, options);
  const { plan, outcomes } = ledger;
  const table = await writeTable(
    plan,
    plan.jobs.map((job) => outcomes.get(job) as JobOutcome),
  );
  return { table, folder: plan.folder, ran };
}

/** Runs what is missing of one shard. `mergeCampaign` makes the table once all shards have run. */
export async function runShard(
  campaign: string | Campaign,
  shard: Shard,
  options: RunOptions = {},
): Promise<CampaignStatus> {
  checkShard(shard);
  const ledger = await openLedger(campaign, options);
  await runPending(ledger, options, shard);
  return statusOf(ledger, shard);
}
