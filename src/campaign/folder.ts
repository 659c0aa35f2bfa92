// Whose a results folder is, and which of its results count. state.json says both; shards/ marks each shard started.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../node/errors.js';
import { checkWritable, createFile, refuseExistingResult, writeFiles } from '../node/write.js';
import { jsonFile } from '../report/files.js';
import { InputError } from '../support/input-error.js';
import type { Identity, Plan } from './plan.js';
import type { Shard } from './types.js';

export const FORMAT_VERSION = 1;
export const JOBS = 'jobs';
const STATE = 'state.json';
const SHARDS = 'shards';

interface State {
  readonly name: string;
  /** Absent in the folders of zpole 0.1, which go by the name alone. */
  readonly identity?: Identity;
  /** Raised by `force`. Only results of this generation count, so one write invalidates them all. Default: 0. */
  readonly generation?: number;
  /** If a shard began this generation: how many shards there are. */
  readonly shards?: number;
}

/** Undefined for a file that is missing or damaged, which can be made again. One from a later zpole is refused. */
export function readStored<Content>(path: string): Content | undefined {
  let content: { formatVersion?: unknown };
  try {
    content = JSON.parse(readFileSync(path, 'utf8')) ?? {};
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (error instanceof SyntaxError || code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new InputError(`it cannot be read: ${messageOf(error)}`, { file: path });
  }
  const { formatVersion } = content;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    const message = `it has formatVersion ${formatVersion}, from a later zpole. Update zpole, or use another folder.`;
    throw new InputError(message, { file: path });
  }
  return formatVersion === FORMAT_VERSION ? (content as Content) : undefined;
}

function readState(folder: string): State | undefined {
  return readStored<State>(join(folder, STATE));
}

export function generationOf(folder: string): number {
  return readState(folder)?.generation ?? 0;
}

/** The same campaign has only gained jobs; or it is the same file, edited in its base or in its jobs but not made anew. */
function isOwnedBy({ name, identity }: Plan, state: State): boolean {
  if (state.name !== name || !Array.isArray(state.identity?.labels)) return state.name === name;
  const { origin, base, labels } = state.identity;
  const present = new Set(identity.labels);
  const kept = labels.filter((label) => present.has(label));
  if (base === identity.base && kept.length === labels.length) return true;
  const isSameFile = origin !== undefined && origin === identity.origin;
  return isSameFile && (base === identity.base || kept.length > 0 || labels.length === 0);
}

/** Refuses a folder that holds anything but this campaign's own results. */
export function checkFolder(plan: Plan): void {
  const { name, folder } = plan;
  if (!existsSync(join(folder, STATE))) {
    refuseExistingResult(folder);
    return;
  }
  const state = readState(folder);
  if (state && isOwnedBy(plan, state)) return;
  const other =
    state?.name === name
      ? `another campaign called "${name}", with a different base fit or different jobs`
      : `the campaign "${state?.name}"`;
  const owner = state ? other : `a ${STATE} that is not this campaign's`;
  throw new InputError(`${folder} holds ${owner}. Use --force to overwrite, or another folder for --out.`);
}

function markOf({ index, count }: Shard): string {
  return `${index}-of-${count}.json`;
}

/** A new generation, unless a sibling of this shard has begun one: forced shards must not undo each other's work. */
function forced(plan: Plan, state: State | undefined, shard?: Shard): Pick<State, 'generation' | 'shards'> {
  const generation = state?.generation ?? 0;
  const mark = shard && readStored<Pick<State, 'generation'>>(join(plan.folder, SHARDS, markOf(shard)));
  const joins = shard && state?.shards === shard.count && mark?.generation !== generation && isOwnedBy(plan, state);
  return { generation: joins ? generation : generation + 1, shards: shard?.count };
}

/**
 * Makes the folder this campaign's, which also shows that it can be written, and returns its generation. Of two
 * campaigns that claim one folder at once, one is refused.
 */
export function claimFolder(plan: Plan, mode: 'resume' | 'take over' | 'redo', shard?: Shard): number {
  const { name, identity, folder } = plan;
  const before = readState(folder);
  const { generation, shards } = mode === 'redo' ? forced(plan, before, shard) : (before ?? {});
  const text = jsonFile({ formatVersion: FORMAT_VERSION, name, identity, generation, shards });
  checkWritable(folder);
  if (!createFile(folder, STATE, text)) {
    if (mode === 'resume') checkFolder(plan);
    if (mode !== 'resume' || (before && JSON.stringify(before.identity) !== JSON.stringify(identity)))
      writeFiles(folder, { [STATE]: text });
  }
  checkWritable(join(folder, JOBS));
  if (shard) {
    checkWritable(join(folder, SHARDS));
    const mark = jsonFile({ formatVersion: FORMAT_VERSION, ...shard, generation });
    writeFiles(join(folder, SHARDS), { [markOf(shard)]: mark });
  }
  return generation ?? 0;
}

/** Refuses to go on in a folder that another run has taken meanwhile. */
export function checkClaim(plan: Plan, generation: number): void {
  const state = readState(plan.folder);
  if (!state || ((state.generation ?? 0) === generation && isOwnedBy(plan, state))) return;
  throw new InputError(`another run has taken ${plan.folder} meanwhile, so this one stops. Give each its own --out.`);
}

/** Into how many shards the runs in these folders split the campaign: one number, unless the split was changed. */
export function shardCounts(folders: readonly string[]): number[] {
  const marks = folders
    .map((folder) => join(folder, SHARDS))
    .flatMap((path) => (existsSync(path) ? readdirSync(path) : []));
  return [...new Set(marks.flatMap((name) => /^\d+-of-(\d+)\.json$/.exec(name)?.[1] ?? []).map(Number))];
}
