// What the user works on: a fit file and the files that it names. The command would read the same.
import { assembleFit, type FitFile, type FitProblem, InputError, type Open } from '../../index.js';
import { CATALOGUE } from '../catalogue.js';

export type Values = Readonly<Record<string, number>>;
export type Entry = Exclude<NonNullable<FitFile['data']>[number], string>;

/** Plain data, which the browser's history can keep. */
export interface Work {
  readonly fitFile: FitFile;
  /** The user's files, by their names without a folder. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The measurements of a saved result whose files are not at hand. They stand for the fit file's `data`. */
  readonly embedded?: Pick<FitProblem, 'data' | 'covariances'>;
}

export function baseName(path: string): string {
  return path.replace(/^.*[/\\]/s, '');
}

export function entriesOf({ data = [] }: FitFile): Entry[] {
  return data.map((entry) => (typeof entry === 'string' ? { file: entry } : entry));
}

/** Without the keys that say nothing. An empty `free` does say something. */
export function tidied<Keys extends object>(keys: Keys): Keys {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);
  return Object.fromEntries(Object.entries(keys).filter(([key, value]) => key === 'free' || !isEmpty(value))) as Keys;
}

export function withKeys(work: Work, keys: FitFile): Work {
  return { ...work, fitFile: tidied({ ...work.fitFile, ...keys }) };
}

export function dataOf(entries: readonly Entry[]): FitFile['data'] {
  return entries.map(tidied).map((entry) => (Object.keys(entry).length === 1 ? entry.file : entry));
}

export function picked(values: Values, keep: (name: string) => boolean): Values {
  return Object.fromEntries(Object.entries(values).filter(([name]) => keep(name)));
}

/** A page from a host without HTTPS has no digests. Its results then have no checksums. */
async function sha256Of(bytes: Uint8Array): Promise<string | undefined> {
  const digest = await crypto.subtle?.digest('SHA-256', bytes.slice());
  return digest && Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Opens the user's files and the bundled ones. It notes in `paths` under which path each of the user's was asked for. */
export function openerOf({ files }: Work, paths = new Map<string, string>()): Open {
  return async (name) => {
    const own = files.get(baseName(name));
    if (!own && !Object.hasOwn(CATALOGUE.fileNames, name))
      throw new InputError('the page does not have this file. Drop it here too.', { file: name });
    const twin = paths.get(baseName(name)) ?? name;
    if (own && twin !== name)
      throw new InputError(`the page sees no folders, and cannot tell it from ${twin}. Rename one.`, { file: name });
    if (own) paths.set(baseName(name), name);
    const bytes = own ?? new TextEncoder().encode(CATALOGUE.texts[CATALOGUE.fileNames[name]]);
    return { name, bytes, bundled: !own, sha256: await sha256Of(bytes) };
  };
}

export async function problemOf(work: Work, paths?: Map<string, string>): Promise<FitProblem> {
  if (!work.embedded) return assembleFit(work.fitFile, openerOf(work, paths));
  const { free, ...settings } = work.fitFile;
  if (settings.data) throw new InputError('the data are those of the saved result. Remove "data" from the fit file.');
  return { ...settings, free: free ?? [], chooseFree: !free, ...work.embedded } as FitProblem;
}

/** As the command would word it. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `a fault in zpole: ${error instanceof Error ? error.message : error}`;
}
