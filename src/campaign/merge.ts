import { statSync } from 'node:fs';
import { InputError } from '../support/input-error.js';
import { abridged } from '../support/wording.js';
import { type Job, type Plan, planCampaign } from './plan.js';
import { type CampaignRun, writeTable } from './run.js';
import { shardOf } from './shards.js';
import { checkFolder, claimFolder, type JobRecord, readRecord, shardCounts, writeRecord } from './store.js';
import type { Campaign, CampaignOptions } from './types.js';

const LABELS_SHOWN = 10;

/** A result from any folder beats a failure. */
async function findRecord(job: Job, folders: readonly string[]): Promise<JobRecord | undefined> {
  let failed: JobRecord | undefined;
  for (const folder of folders) {
    const record = await readRecord(folder, job);
    if (record && 'result' in record.outcome) return record;
    failed ??= record;
  }
  return failed;
}

function incomplete({ jobs }: Plan, missing: readonly number[], folders: readonly string[]): InputError {
  const labels = missing.map((position) => `"${jobs[position].description.label}"`);
  const splits = shardCounts(folders).map((count) => {
    const shards = [...new Set(missing.map((position) => shardOf(position, count)))].sort((a, b) => a - b);
    return shards.map((index) => `${index}/${count}`).join(', ');
  });
  return new InputError(
    [
      `${missing.length} of ${jobs.length} jobs are missing from ${folders.join(', ')}, or were run with other inputs: ` +
        `${abridged(labels, LABELS_SHOWN)}.`,
      splits.length > 0
        ? `Shards still to run: ${splits.join('; or ')}.`
        : 'No shard has run there. Name the folders that the shards wrote to.',
    ].join('\n'),
  );
}

/**
 * Makes the table from the shards' results, in `options.out` and in `options.from`, whose results are copied over.
 * If a job is missing or out of date, an InputError names it and its shard, and nothing is written.
 */
export async function mergeCampaign(
  campaign: string | Campaign,
  options: CampaignOptions & { readonly from?: readonly string[] } = {},
): Promise<CampaignRun> {
  const { from = [] } = options;
  const plan = await planCampaign(campaign, options);
  if (!options.force) checkFolder(plan);
  const folders = [plan.folder, ...from];
  const records: (JobRecord | undefined)[] = [];
  for (const job of plan.jobs) records.push(await findRecord(job, folders));
  if (!records.every((record) => record !== undefined)) {
    const missing = [...records.keys()].filter((position) => !records[position]);
    throw incomplete(plan, missing, folders);
  }
  // Only now, since the folder of a shard that never ran is better reported as that shard.
  const stranger = from.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (stranger !== undefined)
    throw new InputError(`${stranger} is not a folder. Name the folders that the shards wrote to.`);
  claimFolder(plan);
  if (from.length > 0) for (const [i, job] of plan.jobs.entries()) writeRecord(plan.folder, job, records[i]);
  const outcomes = records.map((record) => record.outcome);
  return { table: await writeTable(plan, outcomes), folder: plan.folder, ran: 0 };
}
