// A measurement file with the side files that its keys name, wherever the bytes come from: a disk or a page.
import { baseName } from './formats/input-file.js';
import { explainMeasurements, parseMeasurements } from './measurements.js';
import { readingFor, SIDE_FILES } from './reading-keys.js';
import type { Dataset, Explanation, LoadOptions, ReadOptions } from './types.js';

/** A file's bytes, with what a result records of it. */
export interface Input {
  /** For messages and reports. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** It is a file of zpole's own datasets/, so it brings its covariances, and options for all files pass it over. */
  readonly bundled?: boolean;
  /** SHA-256 of the bytes, in hexadecimal. */
  readonly sha256?: string;
}

/** Gives the file behind a name in a fit file. It rejects with an InputError if there is none. */
export type Open = (path: string) => Promise<Input>;

/** The options for the reader, with the side files opened, and the hashes of all the files as a dataset has them. */
export async function prepare(
  input: Input,
  given: LoadOptions,
  open: Open,
): Promise<{ options: ReadOptions; hashes: Pick<Dataset, 'sha256' | 'sideFiles'> }> {
  const { channel, observable, luminosities, efficiencies, ...rest } = given;
  const sides: Record<string, Input> = {};
  for (const key of SIDE_FILES) if (given[key] !== undefined) sides[key] = await open(given[key]);
  const sideFiles = Object.values(sides).map(({ name, sha256 }) => ({ name: baseName(name), sha256 }));
  return {
    options: { name: input.name, ...rest, with: readingFor(given).with, ...sides },
    hashes: { ...(input.sha256 && { sha256: input.sha256 }), ...(sideFiles.length > 0 && { sideFiles }) },
  };
}

export async function readDataset(input: Input, given: LoadOptions, open: Open): Promise<Dataset> {
  const { options, hashes } = await prepare(input, given, open);
  return { ...(await parseMeasurements(input.bytes, options)), ...hashes };
}

export async function explainDataset(input: Input, given: LoadOptions, open: Open): Promise<Explanation> {
  const { options, hashes } = await prepare(input, given, open);
  return { ...(await explainMeasurements(input.bytes, options)), ...hashes };
}
