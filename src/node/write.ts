import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { isResultFile } from '../report/file-names.js';
import { InputError } from '../support/input-error.js';

const NOT_A_FOLDER = 'a file stands where a folder is needed. Choose another place.';
const NOT_ALLOWED = 'permission is denied. Change the permissions, or choose another place.';
const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full. Free some space and run the command again.',
  EDQUOT: 'the disk quota is used up. Free some space and run the command again.',
  EFBIG: 'the file would exceed the size limit of this system. Raise the limit.',
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: 'the file system is read-only. Choose another place.',
  EEXIST: NOT_A_FOLDER,
  ENOTDIR: NOT_A_FOLDER,
  ENOENT: 'no folder can be made there. Choose another place.',
  EISDIR: 'a folder stands where a file is needed. Choose another place.',
  ENAMETOOLONG: 'the path is too long. Choose a shorter one.',
};

/** The system's refusal to write to `target`, in the user's terms. */
export function writeError(target: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot write to ${target}: ${CAUSES[code] ?? message}`);
}

const HOST = hostname().replace(/\W/g, '_').slice(0, 64);
const DRAFT = /^\..+\.[\da-f-]{36}(?:\.(\d+)@(\w*))?\.tmp$/;
/** A draft lives for a moment. After this long, in ms, its writer is gone, on whatever machine. */
const DRAFT_LIFE = 600_000;

/** Hidden, unique even among the machines of a cluster that share a folder, and signed by its writer. */
function draftOf(path: string): string {
  return join(dirname(path), `.${basename(path)}.${crypto.randomUUID()}.${process.pid}@${HOST}.tmp`);
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function isAbandoned(path: string): boolean {
  const [isDraft, pid, host] = DRAFT.exec(basename(path)) ?? [];
  const stats = isDraft ? statSync(path, { throwIfNoEntry: false }) : undefined;
  if (!stats?.isFile()) return false;
  return (host === HOST && !isRunning(Number(pid))) || Date.now() - stats.mtimeMs > DRAFT_LIFE;
}

/** Renames. Windows refuses that while a virus scanner or an indexer holds the file, so it is tried for 2.5 s. */
function replace(draft: string, path: string, pause = 10): void {
  try {
    renameSync(draft, path);
  } catch (error) {
    if (pause > 2000 || !/^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    replace(draft, path, 2 * pause);
  }
}

/** Not Node's recursive mkdir, which never returns on a file system such as /proc. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // Another shard may have been quicker.
    if (!existsSync(folder)) throw error;
  }
}

function writeDurably(path: string, text: string): void {
  const descriptor = openSync(path, 'wx');
  try {
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes drafts of all the files, hands them to `finish`, and leaves none behind. */
function withDrafts(
  folder: string,
  files: Record<string, string>,
  finish: (draft: string, path: string) => void,
): void {
  const drafts = new Map<string, string>();
  try {
    makeFolder(folder);
    for (const [name, text] of Object.entries(files)) {
      const path = join(folder, name);
      const draft = draftOf(path);
      drafts.set(draft, path);
      writeDurably(draft, text);
    }
    for (const [draft, path] of drafts) finish(draft, path);
  } catch (error) {
    throw writeError(folder, error);
  } finally {
    for (const draft of drafts.keys()) if (existsSync(draft)) rmSync(draft);
  }
}

/** Each file appears whole or not at all, and none is replaced until all are on the disk. */
export function writeFiles(folder: string, files: Record<string, string>): void {
  withDrafts(folder, files, replace);
}

/** Writes a file unless it exists, and says whether it did. Of several processes at once, exactly one does. */
export function createFile(folder: string, name: string, text: string): boolean {
  let isNew = true;
  withDrafts(folder, { [name]: text }, (draft, path) => {
    try {
      linkSync(draft, path);
    } catch {
      // Either it exists, or the file system has no links.
      isNew = !existsSync(path);
      if (isNew) writeDurably(path, text);
    }
  });
  return isNew;
}

/** Creates the folder and tries it out, so that a refusal comes before the work. Drafts that a kill left are removed. */
export function checkWritable(folder: string): void {
  withDrafts(folder, { probe: '\n' }, () => {});
  for (const name of readdirSync(folder))
    if (isAbandoned(join(folder, name))) rmSync(join(folder, name), { force: true });
}

/** The files in `folder` that writing a result there could replace. */
function resultFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter(isResultFile);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw writeError(folder, error);
  }
}

export function refuseExistingResult(folder: string): void {
  const files = resultFilesIn(folder);
  if (files.length === 0) return;
  const shown = files.find((name) => name.endsWith('.json')) ?? files[0];
  throw new InputError(`${join(folder, shown)} already exists. Use --force to overwrite, or another folder for --out.`);
}
