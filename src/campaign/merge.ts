import { statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Dataset } from '../data/types.js';
import { inputsOf, settingsOf } from '../report/saved/save.js';
import { InputError } from '../support/input-error.js';
import { VERSION } from '../support/version.js';
import { abridged } from '../support/wording.js';
import { checkFolder, claimFolder, generationOf, shardCounts } from './folder.js';
import { type Job, type Plan, planCampaign } from './plan.js';
import { type JobRecord, readRecord, writeRecord } from './records.js';
import { type CampaignRun, writeTable } from './run.js';
import { shardOf } from './shards.js';
import type { Campaign, CampaignOptions } from './types.js';

const LABELS_SHOWN = 10;

type Found = JobRecord & { readonly folder: string };
/** The folders to look in, in order, each with the generation of the results that count there. */
type Generations = ReadonlyMap<string, number>;
type Hashed = { readonly sha256?: string | null };

/** A job's best record in these folders: a current result, or else a current failure, or else an outdated one. */
async function findRecord(job: Job, generations: Generations): Promise<Found | undefined> {
  const found: Found[] = [];
  for (const [folder, generation] of generations) {
    const record = await readRecord(folder, job, generation);
    if (record?.isCurrent && 'result' in record.outcome) return { ...record, folder };
    if (record) found.push({ ...record, folder });
  }
  return found.find(({ isCurrent }) => isCurrent) ?? found[0];
}

/** The numbers of each row. The names of its sources are left out, since zpole may have chosen them. */
function numbersOf(data: readonly Dataset[]): unknown {
  return data.map(({ measurements }) =>
    measurements.map(({ point, value, error, systematics = {} }) => [point, value, error, Object.values(systematics)]),
  );
}

/** The other version of zpole that made this record, if its files, rows, settings and options are still the job's. */
function earlierVersion({ plugins }: Plan, { task }: Job, record: Found | undefined): string | undefined {
  if (!record || !('result' in record.outcome) || record.outcome.result.version === VERSION) return undefined;
  const { version, inputs, settings, options, data } = record.outcome.result;
  const { problem, analysis } = task;
  const { covariances = [] } = problem;
  const isAmong = (all: readonly Hashed[]) => (file: Hashed) => all.some(({ sha256 }) => sha256 === file.sha256);
  const now = [settingsOf({ ...problem, registry: plugins.registry }), analysis.options ?? {}, numbersOf(problem.data)];
  const isSame =
    inputs.every(isAmong(inputsOf(problem, plugins.files))) &&
    covariances.every(isAmong(inputs)) &&
    isDeepStrictEqual([settings, options, numbersOf(data)], JSON.parse(JSON.stringify(now)));
  return isSame ? version : undefined;
}

/** Shards in folders of their own cannot discard each other's results, so a `force` that missed some shows here. */
function refuseMixture(records: readonly Found[], from: readonly string[], generations: Generations): void {
  const used = [...new Set(records.map(({ folder }) => folder))];
  const latest = Math.max(...[...from, ...used].map((folder) => generations.get(folder) ?? 0));
  const behind = used.filter((folder) => generations.get(folder) !== latest);
  if (behind.length === 0) return;
  throw new InputError(
    `some shards were redone with --force, but not those in ${behind.join(', ')}. ` +
      'Redo those too; or, if their results hold, give merge --force.',
  );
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
 * Makes the table from the shards' results. Those of an earlier version of zpole count if that version made them all.
 *
 * @param campaign As the shards had it, with the same plugins and overrides.
 * @param options `from` lists the folders of shards that did not write to `out`. Their results are copied there.
 * @throws InputError, naming the job and its shard, if one is missing or out of date. Nothing is written then.
 * @example
 * const campaign = { base: { data: ['opal-sigma-hadrons'] }, matrix: { flags: { ISPP: [0] } } };
 * await runShard(campaign, { index: 1, count: 1 }, { out: 'results/node-1' });
 * const { table } = await mergeCampaign(campaign, { from: ['results/node-1'], out: 'results/merged' });
 * console.log(formatCampaign(table));
 */
export async function mergeCampaign(
  campaign: string | Campaign,
  options: CampaignOptions & { readonly from?: readonly string[] } = {},
): Promise<CampaignRun> {
  const { from = [] } = options;
  const plan = await planCampaign(campaign, options);
  if (!options.force) checkFolder(plan);
  // The shards' folders first: the campaign's own may hold copies from an earlier merge.
  const folders = [...from, plan.folder];
  const generations = new Map(folders.map((folder) => [folder, generationOf(folder)]));
  const records: (Found | undefined)[] = [];
  for (const job of plan.jobs) records.push(await findRecord(job, generations));
  const versions = new Set(plan.jobs.map((job, i) => earlierVersion(plan, job, records[i])));
  const [version] = versions.size === 1 ? versions : [];
  const missing = [...records.keys()].filter((position) => !version && !records[position]?.isCurrent);
  if (missing.length > 0) throw incomplete(plan, missing, folders);
  // Only now, since the folder of a shard that never ran is better reported as that shard.
  const stranger = from.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (stranger !== undefined)
    throw new InputError(`${stranger} is not a folder. Name the folders that the shards wrote to.`);
  const found = records as Found[];
  if (!options.force) refuseMixture(found, from, generations);
  const generation = claimFolder(plan, options.force ? 'take over' : 'resume');
  for (const [i, { folder, outcome, isCurrent }] of found.entries()) {
    // An earlier version's result must not pass for a current one.
    const job = isCurrent ? plan.jobs[i] : { ...plan.jobs[i], fingerprint: `zpole ${version}` };
    if (folder !== plan.folder) writeRecord(plan.folder, job, outcome, generation);
  }
  const outcomes = found.map((record) => record.outcome);
  return { ...(await writeTable(plan, outcomes, version)), ran: 0 };
}
