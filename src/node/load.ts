// Files, bundled datasets and standard input, as bytes and as measurements.

import { createHash } from 'node:crypto';
import { createReadStream, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { explainMeasurements, type PointList, parseMeasurements, parsePoints } from '../data/measurements.js';
import { checkSize } from '../data/text.js';
import type { Dataset, Explanation, ReadOptions } from '../data/types.js';
import { InputError } from '../support/input-error.js';
import { nearestName } from '../support/names.js';
import { bundledDatasets, bundledPath, isBundled } from './datasets.js';

export interface Input {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly bundled?: boolean;
}

export const STANDARD_INPUT = '-';
const FAILURES: Readonly<Record<string, string>> = {
  EISDIR: 'this is a folder. Name a file in it.',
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

export async function open(source: string): Promise<Input> {
  if (!isBundled(source, source)) return { name: nameOf(source), bytes: await readInput(source) };
  return { name: source, bytes: await readInput(bundledPath(source)), bundled: true };
}

export function sha256Of(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function toDataset(input: Input, options: ReadOptions): Promise<Dataset> {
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
