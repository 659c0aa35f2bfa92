// A file's measurements, under today's names or, where those spoil it, under the names of format 1.
import { InputError } from '../../support/input-error.js';
import { type LaidOutFile, layOutFile } from '../layout/read-file.js';
import type { Measurement, ReadOptions, Step } from '../types.js';
import { readMeasurements } from './read-measurements.js';
import { describeBadRow, type RowsRead } from './read-rows.js';

interface FileRead {
  readonly laidOut: LaidOutFile;
  readonly read: RowsRead<Measurement>;
}

/** Why the file cannot be read as a whole. A fault in only some of its rows is a slip, and is to be mended. */
function wholesaleFault(outcome: FileRead | InputError): string | undefined {
  if (outcome instanceof InputError) return outcome.message;
  const { laidOut, read } = outcome;
  if (read.badRows.length === 0) return undefined;
  const spoilt = new Set(read.badRows.map(({ line }) => line));
  const spoilsAll = laidOut.layouts.every(({ table }) => table.rows.every(({ line }) => spoilt.has(line)));
  return spoilsAll ? describeBadRow(read.badRows[0], laidOut.file) : undefined;
}

/** `steps` collects the calculations, for a caller that wants to show them. */
export async function readTable(input: string | Uint8Array, options: ReadOptions, steps?: Step[]): Promise<FileRead> {
  const attempt = async (asFormat1: boolean): Promise<FileRead | InputError> => {
    try {
      const laidOut = await layOutFile(input, options, 'measurements', asFormat1);
      return { laidOut, read: await readMeasurements(laidOut, options, asFormat1 ? undefined : steps) };
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const today = await attempt(false);
  const fault = wholesaleFault(today);
  const earlier = fault === undefined ? undefined : await attempt(true);
  if (
    earlier &&
    !(earlier instanceof InputError) &&
    earlier.read.items.length > 0 &&
    earlier.read.badRows.length === 0
  ) {
    steps?.splice(0);
    earlier.read.warnings.push(`${fault}\n  Meanwhile it is read as zpole 0.1 read it, which knew fewer names.`);
    return earlier;
  }
  if (today instanceof InputError) throw today;
  return today;
}
