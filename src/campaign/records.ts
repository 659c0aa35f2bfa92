// What became of each job: one file below jobs/, in the form of a result.json, so that `zpole report` draws it.
import { join } from 'node:path';
import { isInputError } from '../node/errors.js';
import { writeFiles } from '../node/write.js';
import { jsonFile } from '../report/files.js';
import type { JobDescription } from '../report/saved/campaign-table.js';
import { parseSaved } from '../report/saved/save.js';
import type { SavedResult } from '../report/saved/types.js';
import { FORMAT_VERSION, JOBS, readStored } from './folder.js';
import type { Job } from './plan.js';

export type Ending = { readonly result: SavedResult } | { readonly failure: string };
export type Outcome = JobDescription & Ending;

/** A job's file. It is current if it was made from today's inputs, by this zpole. */
export interface JobRecord {
  readonly outcome: Outcome;
  readonly isCurrent: boolean;
}

interface Stamped {
  readonly failure?: unknown;
  readonly job?: { readonly fingerprint?: unknown; readonly generation?: number };
}

/** The job's record in `folder`, if it is whole and of this generation. */
export async function readRecord(folder: string, job: Job, generation: number): Promise<JobRecord | undefined> {
  const path = join(folder, JOBS, job.fileName);
  const { job: stamp, ...content } = readStored<Stamped>(path) ?? {};
  if (!stamp || (stamp.generation ?? 0) !== generation) return undefined;
  const isCurrent = stamp.fingerprint === job.fingerprint;
  const { failure } = content;
  if (typeof failure === 'string') return { outcome: { ...job.description, failure }, isCurrent };
  try {
    const result = await parseSaved(JSON.stringify(content), path);
    return result.kind === 'campaign' ? undefined : { outcome: { ...job.description, result }, isCurrent };
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

export function writeRecord(folder: string, job: Job, ending: Ending, generation: number): void {
  const content = 'result' in ending ? ending.result : { formatVersion: FORMAT_VERSION, failure: ending.failure };
  const stamp = { label: job.description.label, fingerprint: job.fingerprint, generation: generation || undefined };
  writeFiles(join(folder, JOBS), { [job.fileName]: jsonFile({ ...content, job: stamp }) });
}
