import { join } from 'node:path';
import { isInputError, messageOf } from '../node/errors.js';
import { writeFiles } from '../node/write.js';
import { renderCampaignFiles } from '../report/campaign.js';
import { type CampaignTable, campaignTable, type JobDescription } from '../report/saved/campaign-table.js';
import { checkSignal } from '../support/checkpoint.js';
import { VERSION } from '../support/version.js';
import { counted } from '../support/wording.js';
import { checkClaim, checkFolder, claimFolder, generationOf } from './folder.js';
import { type Job, type Plan, planCampaign, refuseFaults } from './plan.js';
import { withThreads, workerCount } from './pool.js';
import { type Ending, type Outcome, readRecord, writeRecord } from './records.js';
import { checkShard, inShard, WHOLE } from './shards.js';
import type { Campaign, RunOptions, Shard } from './types.js';
import { checkTimeLimit, inTurn, Overtime, watched } from './watch.js';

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

/** The jobs of one shard, or of the whole campaign, with the results that they have so far. */
interface Ledger {
  readonly plan: Plan;
  readonly options: RunOptions;
  readonly jobs: readonly Job[];
  readonly outcomes: Map<Job, Outcome>;
}

/** A failed job is left out, to be tried again: its cause may have passed. */
async function openLedger(campaign: string | Campaign, given: RunOptions, shard = WHOLE): Promise<Ledger> {
  checkSignal(given.signal);
  checkShard(shard);
  const plan = await planCampaign(campaign, given);
  const options = { ...given, workers: workerCount(given.workers), timeLimit: given.timeLimit ?? plan.timeLimit };
  checkTimeLimit(options.timeLimit);
  const ledger: Ledger = { plan, options, jobs: inShard(plan.jobs, shard), outcomes: new Map() };
  if (options.force) return ledger;
  checkFolder(plan);
  const generation = generationOf(plan.folder);
  let older = 0;
  for (const job of ledger.jobs) {
    const record = await readRecord(plan.folder, job, generation);
    if (!record || !('result' in record.outcome)) continue;
    if (record.isCurrent) ledger.outcomes.set(job, record.outcome);
    else if (record.outcome.result.version !== VERSION) older++;
  }
  if (older > 0) options.notify?.(`another version of zpole made ${counted(older, 'result')} here: to be done again.`);
  return ledger;
}

/** Has workers check the jobs without a result, and then run them if there is a `start`, which gives where they end. */
async function work(ledger: Ledger, start?: () => (job: Job, ending: Ending) => void): Promise<void> {
  const { options, outcomes } = ledger;
  const jobs = ledger.jobs.filter((job) => !outcomes.has(job));
  const count = Math.min(workerCount(options.workers), jobs.length);
  if (count === 0) return void start?.();
  await withThreads(count, options, async (threads) => {
    const faults = new Map<Job, unknown>();
    await inTurn(jobs, threads, async (job, thread) => {
      await watched(thread, 'checkJob', job, options).catch((error) => faults.set(job, error));
    });
    // Any other fault fails its job alone, when that runs.
    const refused = jobs.filter(
      (job) => isInputError(faults.get(job)) || (!start && faults.get(job) instanceof Overtime),
    );
    refuseFaults(refused.map((job) => ({ job, cause: messageOf(faults.get(job)) })));
    const finish = start?.();
    if (!finish) return;
    await inTurn(jobs, threads, async (job, thread) => {
      const fault = faults.get(job);
      const run = fault instanceof Overtime ? Promise.reject(fault) : watched(thread, 'runJob', job, options);
      finish(
        job,
        await run.then(
          (result) => ({ result }),
          (error) => ({ failure: messageOf(error) }),
        ),
      );
    });
  });
}

/** Returns how many jobs it ran. With `force`, the earlier results stop counting before the first new one is written. */
async function runPending(ledger: Ledger, shard?: Shard): Promise<number> {
  const { plan, options, jobs, outcomes } = ledger;
  const pending = jobs.length - outcomes.size;
  options.progress?.(outcomes.size, jobs.length);
  await work(ledger, () => {
    const generation = claimFolder(plan, options.force ? 'redo' : 'resume', shard);
    return (job, ending) => {
      checkClaim(plan, generation);
      writeRecord(plan.folder, job, ending, generation);
      outcomes.set(job, { ...job.description, ...ending });
      options.progress?.(outcomes.size, jobs.length);
    };
  });
  return pending;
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
  const ledger = await openLedger(campaign, options, options.shard);
  await work(ledger);
  return statusOf(ledger);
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
  const ledger = await openLedger(campaign, options);
  const ran = await runPending(ledger);
  const { plan, outcomes } = ledger;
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
  const ledger = await openLedger(campaign, options, shard);
  await runPending(ledger, shard);
  return statusOf(ledger);
}

/** Checks a campaign and claims its folder, for shards that run later. With `force`, its results stop counting now. */
export async function prepareCampaign(campaign: string | Campaign, options: RunOptions): Promise<CampaignStatus> {
  const ledger = await openLedger(campaign, options);
  await work(ledger);
  claimFolder(ledger.plan, options.force ? 'redo' : 'resume');
  return statusOf(ledger);
}
