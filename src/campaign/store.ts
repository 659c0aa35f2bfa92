// A campaign's folder: state.json says whose it is, jobs/ has a record per job, and shards/ a mark per shard started.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isInputError, messageOf } from '../node/errors.js';
import { checkWritable, refuseExistingResult, writeFiles } from '../node/write.js';
import { jsonFile } from '../report/files.js';
import type { JobOutcome } from '../report/saved/campaign-table.js';
import { parseSaved } from '../report/saved/save.js';
import type { SavedResult } from '../report/saved/types.js';
import { InputError } from '../support/input-error.js';
import type { Job, Plan } from './plan.js';
import type { Shard } from './types.js';

const FORMAT_VERSION = 1;
const STATE = 'state.json';
const JOBS = 'jobs';
const SHARDS = 'shards';

interface StoredFile {
  readonly path: string;
  readonly text: string;
  readonly content: { formatVersion?: unknown; name?: unknown; failure?: unknown; job?: { fingerprint?: unknown } };
}

/** What became of a job, and the text of the file that says so. */
export interface JobRecord {
  readonly outcome: JobOutcome;
  readonly text: string;
}

/** Undefined for a file that is missing or damaged, which can be made again. One from a later zpole is refused. */
function readStored(path: string): StoredFile | undefined {
  let stored: StoredFile;
  try {
    const text = readFileSync(path, 'utf8');
    stored = { path, text, content: JSON.parse(text) ?? {} };
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (error instanceof SyntaxError || code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new InputError(`it cannot be read: ${messageOf(error)}`, { file: path });
  }
  const { formatVersion } = stored.content;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    const message = `it has formatVersion ${formatVersion}, from a later zpole. Update zpole, or use another folder.`;
    throw new InputError(message, { file: path });
  }
  return formatVersion === FORMAT_VERSION ? stored : undefined;
}

/** Refuses a folder that holds anything but this campaign's own results. */
export function checkFolder({ name, folder }: Plan): void {
  const state = readStored(join(folder, STATE));
  if (state?.content.name === name) return;
  if (state || existsSync(join(folder, STATE))) {
    const owner = state ? `the campaign "${state.content.name}"` : `a ${STATE} that is not this campaign's`;
    throw new InputError(`${folder} holds ${owner}. Use --force to overwrite, or another folder for --out.`);
  }
  refuseExistingResult(folder);
}

/** Makes the folder this campaign's, which also shows that it can be written. */
export function claimFolder({ name, folder }: Plan, shard?: Shard): void {
  writeFiles(folder, { [STATE]: jsonFile({ formatVersion: FORMAT_VERSION, name }) });
  checkWritable(join(folder, JOBS));
  if (!shard) return;
  const mark = jsonFile({ formatVersion: FORMAT_VERSION, ...shard });
  writeFiles(join(folder, SHARDS), { [`${shard.index}-of-${shard.count}.json`]: mark });
}

/** Into how many shards the runs in these folders split the campaign: one number, unless the split was changed. */
export function shardCounts(folders: readonly string[]): number[] {
  const marks = folders
    .map((folder) => join(folder, SHARDS))
    .flatMap((path) => (existsSync(path) ? readdirSync(path) : []));
  return [...new Set(marks.flatMap((name) => /^\d+-of-(\d+)\.json$/.exec(name)?.[1] ?? []).map(Number))];
}

/** The job's record in `folder`, if it is whole and was made from today's inputs. */
export async function readRecord(folder: string, job: Job): Promise<JobRecord | undefined> {
  const stored = readStored(join(folder, JOBS, job.fileName));
  if (stored?.content.job?.fingerprint !== job.fingerprint) return undefined;
  const { path, text, content } = stored;
  if (typeof content.failure === 'string') return { outcome: { ...job.description, failure: content.failure }, text };
  try {
    const result = await parseSaved(text, path);
    return result.kind === 'campaign' ? undefined : { outcome: { ...job.description, result }, text };
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** A result is stored as in a result.json, so that `zpole report` draws it. */
export function createRecord(job: Job, ending: { result: SavedResult } | { failure: string }): JobRecord {
  const content = 'result' in ending ? ending.result : { formatVersion: FORMAT_VERSION, ...ending };
  const text = jsonFile({ ...content, job: { label: job.description.label, fingerprint: job.fingerprint } });
  return { outcome: { ...job.description, ...ending }, text };
}

export function writeRecord(folder: string, job: Job, { text }: JobRecord): void {
  writeFiles(join(folder, JOBS), { [job.fileName]: text });
}
