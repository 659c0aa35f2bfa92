// Which jobs have a result, and how the others get one: all are checked, and then run, on worker threads.
import { isInputError, messageOf } from '../node/errors.js';
import { checkSignal } from '../support/checkpoint.js';
import { VERSION } from '../support/version.js';
import { counted } from '../support/wording.js';
import { checkClaim, checkFolder, claimFolder, generationOf } from './folder.js';
import { type Job, type Plan, planCampaign, refuseFaults } from './plan.js';
import { type Ending, type Outcome, readRecord, writeRecord } from './records.js';
import { checkShard, inShard, WHOLE } from './shards.js';
import { type Thread, withThreads, workerCount } from './threads/pool.js';
import { checkTimeLimit, inTurn, Overtime, watched } from './threads/watch.js';
import type { Campaign, RunOptions, Shard } from './types.js';

/** The jobs of one shard, or of the whole campaign, with the results that they have so far. */
export interface Ledger {
  readonly plan: Plan;
  readonly options: RunOptions;
  readonly jobs: readonly Job[];
  readonly outcomes: Map<Job, Outcome>;
  /** The folder's, when the outcomes were read from it. */
  readonly generation: number;
}

type Faults = readonly { readonly job: Job; readonly error: unknown }[];

/** Plans the campaign and reads its results. A failed job is left out, to be tried again: its cause may have passed. */
async function openLedger(campaign: string | Campaign, given: RunOptions, shard: Shard): Promise<Ledger> {
  const plan = await planCampaign(campaign, given);
  const options = { ...given, timeLimit: given.timeLimit ?? plan.timeLimit };
  checkTimeLimit(options.timeLimit);
  const generation = generationOf(plan.folder);
  const ledger: Ledger = { plan, options, jobs: inShard(plan.jobs, shard), outcomes: new Map(), generation };
  if (options.force) return ledger;
  checkFolder(plan);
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

/** Opens the ledger, has `work` do the jobs without a result, and returns it. The first thread starts meanwhile. */
function withPending(
  campaign: string | Campaign,
  options: RunOptions,
  shard: Shard,
  work: (ledger: Ledger, pending: readonly Job[], threads: readonly Thread[]) => Promise<void>,
): Promise<Ledger & { readonly ran: number }> {
  checkSignal(options.signal);
  checkShard(shard);
  return withThreads(workerCount(options.workers), options, async (threads) => {
    // A user's code runs only if a job needs it. A failure to start is that of the first job.
    if (!options.plugins?.length) threads[0].started().catch(() => {});
    const ledger = await openLedger(campaign, options, shard);
    options.signal?.throwIfAborted();
    const pending = ledger.jobs.filter((job) => !ledger.outcomes.has(job));
    await work(ledger, pending, threads);
    return { ...ledger, ran: pending.length };
  });
}

/** What each job's check throws, in the order of the jobs. */
async function faultsOf(jobs: readonly Job[], threads: readonly Thread[], options: RunOptions): Promise<Faults> {
  const faults = new Map<Job, unknown>();
  await inTurn(jobs, threads, async (job, thread) => {
    await watched(thread, 'checkJob', job, options).catch((error) => faults.set(job, error));
  });
  return jobs.filter((job) => faults.has(job)).map((job) => ({ job, error: faults.get(job) }));
}

function refuse(faults: Faults): void {
  refuseFaults(faults.map(({ job, error }) => ({ job, cause: messageOf(error) })));
}

/** Refuses bad input, and a job whose very set-up takes too long. */
export function checkPending(campaign: string | Campaign, options: RunOptions, shard = WHOLE): Promise<Ledger> {
  return withPending(campaign, options, shard, async (ledger, pending, threads) => {
    const faults = await faultsOf(pending, threads, ledger.options);
    refuse(faults.filter(({ error }) => isInputError(error) || error instanceof Overtime));
  });
}

/** A job's result as JSON, or why it has none. */
type Answer = { readonly json: string } | { readonly failure: string };

async function answerOf(job: Job, thread: Thread, options: RunOptions): Promise<Answer> {
  try {
    return { json: await watched(thread, 'runJob', job, options) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/** `ran` counts the jobs that it ran. With `force`, earlier results stop counting before the first new one is written. */
export function runPending(
  campaign: string | Campaign,
  given: RunOptions,
  shard?: Shard,
): Promise<Ledger & { readonly ran: number }> {
  return withPending(campaign, given, shard ?? WHOLE, async (ledger, pending, threads) => {
    const { plan, options, jobs, outcomes } = ledger;
    options.progress?.(outcomes.size, jobs.length);
    const faults = await faultsOf(pending, threads, options);
    // Any other fault fails its job alone.
    refuse(faults.filter(({ error }) => isInputError(error)));
    const generation = claimFolder(plan, options.force ? 'redo' : 'resume', shard);
    // Another run may have discarded the results that were read before the checks.
    if (outcomes.size > 0) checkClaim(plan, ledger.generation);
    const run = async (job: Job, thread: Thread): Promise<Answer> => {
      const fault = faults.find((each) => each.job === job)?.error;
      return fault instanceof Overtime ? { failure: fault.message } : answerOf(job, thread, options);
    };
    await inTurn(pending, threads, run, (job, answer) => {
      const ending: Ending = 'json' in answer ? { result: JSON.parse(answer.json) } : answer;
      checkClaim(plan, generation);
      writeRecord(plan.folder, job, ending, generation);
      outcomes.set(job, { ...job.description, ...ending });
      options.progress?.(outcomes.size, jobs.length);
    });
  });
}
