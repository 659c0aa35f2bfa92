// Files, bundled datasets and standard input, as bytes and as measurements.

import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withOwnCovariances } from '../data/covariance/load.js';
import { explainDataset, type Input, prepare, readDataset } from '../data/inputs.js';
import { type PointList, parsePoints } from '../data/measurements.js';
import { checkSize } from '../data/text.js';
import type { Dataset, Explanation, LoadOptions } from '../data/types.js';
import { InputError } from '../support/input-error.js';
import { nearestName } from '../support/names.js';
import { bundledDatasets, bundledPath, isBundled } from './datasets.js';

export type { Input };

export const STANDARD_INPUT = '-';
const RECORD_INDEX = 'submission.yaml';
const FAILURES: Readonly<Record<string, string>> = {
  EISDIR: "this is a folder, and has no submission.yaml as HEPData's have. Name a file in it.",
  ENOTDIR: 'there is no such file. Check the path.',
  EACCES: 'there is no permission to read it. Change that, or use a copy.',
};

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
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

export function nameOf(path: string): string {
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

/** The folder of a HEPData record, if `path` is that, or is the submission.yaml that names the other files in it. */
function recordFolder(path: string): string | undefined {
  if (basename(path) === RECORD_INDEX && existsSync(path)) return dirname(path);
  return existsSync(join(path, RECORD_INDEX)) && path !== '' ? path : undefined;
}

/** A record's YAML files as one zip archive, which is how a page gets them too. Its bytes depend on theirs alone. */
async function packRecord(folder: string): Promise<Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  let size = 0;
  for (const name of namesIn(folder)
    .filter((name) => /\.(ya?ml|json)$/i.test(name))
    .sort()) {
    files[name] = await readInput(join(folder, name));
    size += files[name].length;
    checkSize(size, folder);
  }
  const { zipSync } = await import('fflate');
  return zipSync(files, { level: 0, mtime: new Date(2000, 0) });
}

export async function open(source: string): Promise<Input> {
  const bundled = isBundled(source, source);
  const folder = bundled ? undefined : recordFolder(source);
  const bytes = await (folder ? packRecord(folder) : readInput(bundled ? bundledPath(source) : source));
  return { name: nameOf(source), bytes, bundled, sha256: sha256Of(bytes) };
}

export function sha256Of(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/**
 * The measurements of a file, in GeV and nb.
 *
 * @param source A path, the folder of a HEPData record, the name of a bundled dataset, or `-` for standard input.
 * @param options As for `parseMeasurements`, but `luminosities` and `efficiencies` are paths. Default: none.
 * @throws InputError if the file cannot be opened or read; a ChoiceError if it has several tables.
 * @example
 * const { measurements } = await loadDataset('opal-sigma-mu', { with: { 'sys:lumi': '0.07%' } });
 * console.log(measurements.length);
 */
export async function loadDataset(source: string, options: LoadOptions = {}): Promise<Dataset> {
  const input = await open(source);
  return withOwnCovariances(await readDataset(input, options, open), input, open);
}

export async function loadPoints(source: string, given: LoadOptions = {}): Promise<PointList> {
  const input = await open(source);
  return parsePoints(input.bytes, (await prepare(input, given, open)).options);
}

export async function loadExplanation(source: string, options: LoadOptions = {}): Promise<Explanation> {
  return explainDataset(await open(source), options, open);
}
