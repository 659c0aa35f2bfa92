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
export async function openLedger(campaign: string | Campaign, given: RunOptions, shard = WHOLE): Promise<Ledger> {
  checkSignal(given.signal);
  checkShard(shard);
  const plan = await planCampaign(campaign, given);
  const options = { ...given, workers: workerCount(given.workers), timeLimit: given.timeLimit ?? plan.timeLimit };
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

/** Lends `use` the jobs without a result, and threads for them. */
function withPending(
  { jobs, outcomes, options }: Ledger,
  use: (pending: readonly Job[], threads: readonly Thread[]) => Promise<void>,
): Promise<void> {
  const pending = jobs.filter((job) => !outcomes.has(job));
  const count = Math.min(workerCount(options.workers), pending.length);
  return withThreads(count, options, (threads) => use(pending, threads));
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
export function checkPending(ledger: Ledger): Promise<void> {
  return withPending(ledger, async (pending, threads) => {
    const faults = await faultsOf(pending, threads, ledger.options);
    refuse(faults.filter(({ error }) => isInputError(error) || error instanceof Overtime));
  });
}

async function endingOf(job: Job, thread: Thread, options: RunOptions): Promise<Ending> {
  try {
    return { result: await watched(thread, 'runJob', job, options) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/** Returns how many jobs it ran. With `force`, the earlier results stop counting before the first new one is written. */
export async function runPending(ledger: Ledger, shard?: Shard): Promise<number> {
  const { plan, options, jobs, outcomes } = ledger;
  const done = outcomes.size;
  options.progress?.(done, jobs.length);
  await withPending(ledger, async (pending, threads) => {
    const faults = await faultsOf(pending, threads, options);
    // Any other fault fails its job alone.
    refuse(faults.filter(({ error }) => isInputError(error)));
    const generation = claimFolder(plan, options.force ? 'redo' : 'resume', shard);
    // Another run may have discarded the results that were read before the checks.
    if (done > 0) checkClaim(plan, ledger.generation);
    const run = async (job: Job, thread: Thread): Promise<Ending> => {
      const fault = faults.find((each) => each.job === job)?.error;
      return fault instanceof Overtime ? { failure: fault.message } : endingOf(job, thread, options);
    };
    await inTurn(pending, threads, run, (job, ending) => {
      checkClaim(plan, generation);
      writeRecord(plan.folder, job, ending, generation);
      outcomes.set(job, { ...job.description, ...ending });
      options.progress?.(outcomes.size, jobs.length);
    });
  });
  return jobs.length - done;
}
