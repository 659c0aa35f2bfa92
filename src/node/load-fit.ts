import { dirname, isAbsolute, join } from 'node:path';
import { toCovariance } from '../data/covariance.js';
import { parseMatrixFile } from '../data/covariance-file.js';
import { crossCheck, withWarnings } from '../data/cross-checks.js';
import { isFitFile } from '../data/formats/fit-files.js';
import type { CovarianceBlock, Dataset } from '../data/types.js';
import { checkFitKeys, mergeFitFiles, parseFitFile, spelledOut, splitFitFile } from '../fit/fit-file.js';
import type { DataEntry, FitFile, FitProblem } from '../fit/problem.js';
import { InputError } from '../support/input-error.js';
import { isBundled } from './datasets.js';
import { type Input, nameOf, open, readInput, STANDARD_INPUT, sha256Of, toDataset } from './load.js';

/** A fit file whose paths are relative to `folder`, with paths that work from the current one. */
export function resolvePaths<File extends FitFile>(fitFile: File, folder: string): File {
  const resolve = (path: string): string => {
    const beside = isAbsolute(path) ? path : join(folder, path);
    return path === STANDARD_INPUT || isBundled(path, beside) ? path : beside;
  };
  const { data, covariance } = fitFile;
  return {
    ...fitFile,
    ...(data && {
      data: data.map((entry) => (typeof entry === 'string' ? resolve(entry) : { ...entry, file: resolve(entry.file) })),
    }),
    ...(covariance && { covariance: covariance.map(resolve) }),
  };
}

export async function readFitFile(path: string): Promise<FitFile> {
  return resolvePaths(await parseFitFile(await readInput(path), nameOf(path)), dirname(path));
}

async function loadEntry(entry: DataEntry, fitFile: FitFile, opened: Map<string, Input>): Promise<Dataset> {
  const own = spelledOut(entry);
  // Standard input and pipes can be read only once.
  const input = opened.get(own.file) ?? (await open(own.file));
  opened.set(own.file, input);
  const { channel, observable, columns, skipBadRows } = fitFile;
  return toDataset(input, {
    with: { ...fitFile.with, ...(channel && { channel }), ...(observable && { observable }), ...own.with },
    columns: own.columns ?? (input.bundled ? undefined : columns),
    skipBadRows,
  });
}

async function loadCovariance(path: string, data: readonly Dataset[]): Promise<CovarianceBlock> {
  const input = { name: nameOf(path), bytes: await readInput(path) };
  return { ...toCovariance(parseMatrixFile(input.bytes, input.name), data), sha256: sha256Of(input.bytes) };
}

async function assemble(fitFile: FitFile, opened: Map<string, Input>): Promise<FitProblem> {
  const { data: entries = [], covariance = [] } = fitFile;
  if (entries.length === 0) {
    throw new InputError('there are no data. Name a measurement file or a bundled dataset, or list them under "data".');
  }
  const data: Dataset[] = [];
  for (const entry of entries) data.push(await loadEntry(entry, fitFile, opened));
  const takesColumns = (entry: DataEntry): boolean =>
    !opened.get(spelledOut(entry).file)?.bundled && !spelledOut(entry).columns;
  if (fitFile.columns !== undefined && !entries.some(takesColumns)) {
    throw new InputError('"columns" applies to no file: each is bundled or has columns of its own. Remove it.');
  }
  const covariances: CovarianceBlock[] = [];
  for (const path of covariance) covariances.push(await loadCovariance(path, data));
  return { ...splitFitFile(fitFile).settings, data: crossCheck(data), ...(covariances.length > 0 && { covariances }) };
}

/** Reads the data and covariance files of a fit. Its paths count from the current folder. */
export function loadProblem(fitFile: FitFile): Promise<FitProblem> {
  return assemble(fitFile, new Map());
}

/** The fit that a command line describes: at most one fit file, and measurement files, which replace its `data`. */
export async function loadFit(files: readonly string[], overrides: FitFile = {}): Promise<FitProblem> {
  if (!Array.isArray(files)) throw new InputError('loadFit takes a list of files. Write loadFit([path]).');
  const opened = new Map<string, Input>();
  for (const file of new Set(files)) opened.set(file, await open(file));
  const [first, second] = [...opened].filter(([, { bytes, name }]) => isFitFile(bytes, name));
  if (second) throw new InputError(`${first[1].name} and ${second[1].name} are both fit files. Give one.`);
  const base = first ? resolvePaths(await parseFitFile(first[1].bytes, first[1].name), dirname(first[0])) : {};
  const data = files.filter((file) => file !== first?.[0]);
  const changes = mergeFitFiles(data.length > 0 ? { data } : {}, checkFitKeys(overrides, 'the overrides'));
  const problem = await assemble(mergeFitFiles(base, changes), opened);
  if (data.length === 0 || !base.data?.length) return problem;
  const warning = `${first[1].name}: its "data" are not used, since measurement files are named beside it.`;
  return { ...problem, data: problem.data.with(0, withWarnings(problem.data[0], [warning])) };
}
