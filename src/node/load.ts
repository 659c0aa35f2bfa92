import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toCovariance } from '../data/covariance.js';
import { parseMatrixFile } from '../data/covariance-file.js';
import { crossCheck, withWarnings } from '../data/cross-checks.js';
import { explainMeasurements, type PointList, parseMeasurements, parsePoints } from '../data/measurements.js';
import { checkSize } from '../data/text.js';
import type {
  CovarianceBlock,
  DataEntry,
  Dataset,
  Explanation,
  FitFile,
  FitProblem,
  ReadOptions,
} from '../data/types.js';
import { checkFitKeys, isFitFile, mergeFitFiles, parseFitFile, spelledOut, splitFitFile } from '../fit/fit-file.js';
import { InputError } from '../support/input-error.js';
import { nearestName } from '../support/names.js';

interface Input {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly bundled?: boolean;
}

const STANDARD_INPUT = '-';
const FAILURES: Readonly<Record<string, string>> = {
  EISDIR: 'this is a folder. Name a file in it.',
  ENOTDIR: 'there is no such file. Check the path.',
  EACCES: 'there is no permission to read it. Change that, or use a copy.',
};

/** Found by walking up, since this module runs from src/data, and bundled from dist. */
function datasetFolder(): string | undefined {
  for (let folder = dirname(fileURLToPath(import.meta.url)); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json')) && existsSync(join(folder, 'datasets')))
      return join(folder, 'datasets');
  }
  return undefined;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The names of the datasets that come with zpole. */
export function bundledDatasets(): string[] {
  const folder = datasetFolder();
  const files = folder === undefined ? [] : readdirSync(folder);
  return files.flatMap((file) => (file.endsWith('.csv') ? [basename(file, '.csv')] : [])).sort();
}

/** A file of the same name wins; a folder, such as one made by `--out`, does not. */
function isBundled(name: string, path: string): boolean {
  return bundledDatasets().includes(name) && !(existsSync(path) && statSync(path).isFile());
}

function noSuchFile(path: string): string {
  const neighbour = nearestName(basename(path), namesIn(dirname(path)));
  const bundled = nearestName(basename(path, '.csv'), bundledDatasets());
  if (neighbour) return `there is no such file. Did you mean "${join(dirname(path), neighbour)}"?`;
  return `there is no such file. ${bundled ? `Did you mean the bundled dataset "${bundled}"?` : 'Check the path.'}`;
}

async function readStream(stream: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size, name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

/** The bytes of a file, or of standard input for `-`, up to the size limit. */
export async function readInput(path: string): Promise<Uint8Array> {
  if (path === '') throw new InputError('a file name is empty. Give a path, or - for standard input.');
  const file = nameOf(path);
  try {
    if (path === STANDARD_INPUT) return await readStream(process.stdin, file);
    const stats = statSync(path);
    checkSize(stats.size, file);
    return stats.isFile() ? readFileSync(path) : await readStream(createReadStream(path), file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(code === 'ENOENT' ? noSuchFile(path) : (FAILURES[code] ?? `cannot read it: ${message}`), {
      file,
    });
  }
}

async function open(source: string): Promise<Input> {
  if (!isBundled(source, source)) return { name: nameOf(source), bytes: await readInput(source) };
  return { name: source, bytes: await readInput(join(datasetFolder() as string, `${source}.csv`)), bundled: true };
}

export function sha256Of(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

async function toDataset(input: Input, options: ReadOptions): Promise<Dataset> {
  return { ...(await parseMeasurements(input.bytes, { name: input.name, ...options })), sha256: sha256Of(input.bytes) };
}

/** The measurements of a file, of a bundled dataset, or of standard input for `-`. */
export async function loadDataset(source: string, options: ReadOptions = {}): Promise<Dataset> {
  return toDataset(await open(source), options);
}

export async function loadPoints(source: string, options: ReadOptions = {}): Promise<PointList> {
  const { name, bytes } = await open(source);
  return parsePoints(bytes, { name, ...options });
}

export async function loadExplanation(source: string, options: ReadOptions = {}): Promise<Explanation> {
  const input = await open(source);
  return {
    ...(await explainMeasurements(input.bytes, { name: input.name, ...options })),
    sha256: sha256Of(input.bytes),
  };
}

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
