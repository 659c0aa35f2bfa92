// A campaign's results folder. state.json says which campaign owns it and which results count; shards/ has a mark for
// each shard that has started.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../node/errors.js';
import { checkWritable, createFile, refuseExistingResult, writeFiles } from '../node/write.js';
import { jsonFile } from '../report/files.js';
import { InputError } from '../support/input-error.js';
import { type Identity, isSameCampaign } from './identity.js';
import type { Plan } from './plan.js';
import type { Shard } from './types.js';

export const FORMAT_VERSION = 1;
export const JOBS = 'jobs';
const STATE = 'state.json';
const SHARDS = 'shards';

interface State {
  readonly name: string;
  /** Absent in the folders of zpole 0.1, which go by the name alone. */
  readonly identity?: Identity;
  /** How often `force` has started afresh. Only results stamped with it count, so one write discards all. Default: 0. */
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

function filesIn(folder: string): string[] {
  return existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
}

/** For a folder whose state is lost: the highest generation among its jobs. */
function generationOfJobs(folder: string): number {
  const stamps = filesIn(join(folder, JOBS))
    .filter((name) => name.endsWith('.json'))
    .map((name) => readStored<{ job?: Pick<State, 'generation'> }>(join(folder, JOBS, name))?.job);
  return Math.max(0, ...stamps.map((stamp) => stamp?.generation ?? 0));
}

function isOwnedBy({ name, identity }: Plan, state: State): boolean {
  return state.name === name && (!Array.isArray(state.identity?.inputs) || isSameCampaign(state.identity, identity));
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
      ? `another campaign called "${name}", with other data, settings or jobs`
      : `the campaign "${state?.name}"`;
  const owner = state ? other : `a ${STATE} that is not this campaign's`;
  throw new InputError(`${folder} holds ${owner}. Use --force to overwrite, or another folder for --out.`);
}

function markOf({ index, count }: Shard): string {
  return `${index}-of-${count}.json`;
}

/** A new generation, unless a sibling of this shard has begun one: forced shards must not undo each other's work. */
function forced(plan: Plan, state: State | undefined, shard?: Shard): Pick<State, 'generation' | 'shards'> {
  if (!state) return { generation: generationOfJobs(plan.folder) + 1, shards: shard?.count };
  const { generation = 0 } = state;
  const mark = shard && readStored<Pick<State, 'generation'>>(join(plan.folder, SHARDS, markOf(shard)));
  const joins = shard && state.shards === shard.count && mark?.generation !== generation && isOwnedBy(plan, state);
  return { generation: joins ? generation : generation + 1, shards: shard?.count };
}

/**
 * Makes the folder this campaign's, which also shows that it can be written, and returns its generation. Of two
 * campaigns that claim one folder at once, one is refused. `take over` ignores another owner; `redo` also discards all
 * results.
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
  const marks = folders.flatMap((folder) => filesIn(join(folder, SHARDS)));
  return [...new Set(marks.flatMap((name) => /^\d+-of-(\d+)\.json$/.exec(name)?.[1] ?? []).map(Number))];
}
