import { dirname, isAbsolute, join } from 'node:path';
import { withWarnings } from '../data/cross-checks.js';
import { isFitFile } from '../data/formats/fit-files.js';
import { resolveReadingPaths } from '../data/reading-keys.js';
import { checkFitKeys, mergeFitFiles, parseFitFile } from '../fit/fit-file.js';
import { assembleFit } from '../fit/problem/assemble.js';
import type { DataEntry, FitFile, FitProblem } from '../fit/problem.js';
import { InputError } from '../support/input-error.js';
import { isBundled } from './datasets.js';
import { type Input, nameOf, open, readInput, STANDARD_INPUT } from './load.js';

/** A fit file whose paths are relative to `folder`, with paths that work from the current one. */
export function resolvePaths<File extends FitFile>(fitFile: File, folder: string): File {
  const resolve = (path: string): string => {
    const beside = isAbsolute(path) ? path : join(folder, path);
    return path === STANDARD_INPUT || isBundled(path, beside) ? path : beside;
  };
  const resolveShared = <Keys extends Pick<FitFile, 'covariance' | 'luminosities' | 'efficiencies'>>(
    keys: Keys,
  ): Keys => ({
    ...resolveReadingPaths(keys, resolve),
    ...(keys.covariance && { covariance: keys.covariance.map(resolve) }),
  });
  const resolveEntry = (entry: DataEntry): DataEntry =>
    typeof entry === 'string' ? resolve(entry) : { ...resolveShared(entry), file: resolve(entry.file) };
  const { data, wcxf } = fitFile;
  return {
    ...resolveShared(fitFile),
    ...(data && { data: data.map(resolveEntry) }),
    ...(wcxf && { wcxf: resolve(wcxf) }),
  };
}

export async function readFitFile(path: string): Promise<FitFile> {
  return resolvePaths(await parseFitFile(await readInput(path), nameOf(path)), dirname(path));
}

/** Reads the data and covariance files of a fit. Its paths count from the current folder. */
export function loadProblem(fitFile: FitFile): Promise<FitProblem> {
  return assembleFit(fitFile, open);
}

/**
 * Reads the files of a fit, as the command does, and gives the problem that `fit`, `scan` and the other analyses take.
 *
 * @param files At most one fit file, and measurement files or bundled datasets, which replace its `data`.
 * @param overrides Keys of a fit file. Maps merge with the file's, and lists replace its own. Default: none.
 * @throws InputError if a file cannot be opened or read, or a key is unknown.
 * @example
 * const problem = await loadFit(['lep-nine-experiments'], { model: 'lep9', exclude: ['L3 *'] });
 * console.log((await fit(problem)).parameters.MZ);
 */
export async function loadFit(files: readonly string[], overrides: FitFile = {}): Promise<FitProblem> {
  if (!Array.isArray(files)) throw new InputError('loadFit takes a list of files. Write loadFit([path]).');
  const opened = new Map<string, Input>();
  for (const file of new Set(files)) opened.set(file, await open(file));
  const [first, second] = [...opened].filter(([, { bytes, name }]) => isFitFile(bytes, name));
  if (second) throw new InputError(`${first[1].name} and ${second[1].name} are both fit files. Give one.`);
  const base = first ? resolvePaths(await parseFitFile(first[1].bytes, first[1].name), dirname(first[0])) : {};
  const data = files.filter((file) => file !== first?.[0]);
  const changes = mergeFitFiles(data.length > 0 ? { data } : {}, checkFitKeys(overrides, 'the overrides'));
  const problem = await assembleFit(mergeFitFiles(base, changes), async (path) => opened.get(path) ?? open(path));
  if (data.length === 0 || !base.data?.length) return problem;
  const warning = `${first[1].name}: its "data" are not used, since measurement files are named beside it.`;
  return { ...problem, data: problem.data.with(0, withWarnings(problem.data[0], [warning])) };
}
