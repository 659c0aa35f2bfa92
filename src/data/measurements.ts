import { unusedFields } from '../points/check.js';
import { ENERGY_RANGE, type Point } from '../points/point.js';
import { addToGroup } from '../support/groups.js';
import { InputError, type Place } from '../support/input-error.js';
import { counted, describeLines } from '../support/wording.js';
import { explainLayout } from './layout/explain.js';
import { type LaidOutFile, layOutFile } from './layout/read-file.js';
import { settleCorrelations } from './rows/correlations.js';
import { withoutUndefined } from './rows/read-measurements.js';
import { isBeyondRange, readPoint } from './rows/read-point.js';
import { badRowsError, listBadRows, type RowsRead, readRows } from './rows/read-rows.js';
import { readTable } from './rows/read-table.js';
import type { BadRow, Dataset, Explanation, Measurement, ReadOptions, Step } from './types.js';

/** What to predict, with the line that each point came from. */
export interface PointList {
  readonly points: Point[];
  readonly places: Place[];
  readonly warnings: string[];
}

/** Stops at bad rows, unless they may be skipped and leave something. Returns the warnings. */
function acceptRows(
  { items, badRows, warnings }: RowsRead<unknown>,
  file: string,
  skip: boolean | undefined,
): string[] {
  if (badRows.length === 0) return warnings;
  if (!skip || items.length === 0) throw badRowsError(badRows, file, items.length > 0);
  return [
    ...warnings,
    [`${file}: skipped ${counted(badRows.length, 'bad row')}:`, ...listBadRows(badRows)].join('\n  '),
  ];
}

function toDataset(
  { file, layouts }: LaidOutFile,
  read: RowsRead<Measurement>,
  warnings: string[],
  skip?: boolean,
): Dataset {
  const [sources, notes] = (['sources', 'notes'] as const).map((key) => [
    ...new Set(layouts.flatMap(({ description }) => description[key]).filter(Boolean)),
  ]);
  const skipped = (skip ? read.badRows : []).map(({ line, column, reason }) => ({
    line,
    reason: column === undefined ? reason : `column "${column}": ${reason}`,
  }));
  return withoutUndefined({
    name: file,
    measurements: settleCorrelations(read.items, file),
    source: sources.join('; ') || undefined,
    notes: notes.length > 0 ? notes : undefined,
    sourceScopes: read.sourceScopes.size > 0 ? Object.fromEntries(read.sourceScopes) : undefined,
    skipped: skipped.length > 0 ? skipped : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
  });
}

/**
 * The measurements in a file of any format that zpole reads, in GeV and nb.
 *
 * @param input The file's bytes, or its text.
 * @param options The file's `name` for messages, and how to read it. Default: none, so its headers and comments must
 * say what it holds.
 * @throws InputError for a bad file, with the line, the cause and the remedy; a ChoiceError if it has several tables.
 * @example
 * const text = 'sqrts,events,luminosity [1/pb]\n91.2,4600,3.1';
 * const { measurements } = await parseMeasurements(text, { with: { channel: 'mu' } });
 * console.log(measurements[0].value, measurements[0].error);
 */
export async function parseMeasurements(input: string | Uint8Array, options: ReadOptions = {}): Promise<Dataset> {
  const { laidOut, read } = await readTable(input, options);
  const warnings = acceptRows(read, laidOut.file, options.skipBadRows);
  if (read.items.length === 0) throw noMeasurements(laidOut);
  return toDataset(laidOut, read, warnings, options.skipBadRows);
}

function noMeasurements({ file }: LaidOutFile): InputError {
  return new InputError('no row has a measured value. Add some.', { file });
}

/** As `parseMeasurements`, for predictions: values and errors are not read, and the observable defaults to `sigma`. */
export async function parsePoints(input: string | Uint8Array, options: ReadOptions = {}): Promise<PointList> {
  const { file, layouts } = await layOutFile(input, options, 'points');
  const read = readRows(layouts, (view) => ({
    point: readPoint(view, view.slot('observable') ? undefined : 'sigma'),
    place: { file, line: view.line },
  }));
  const warnings = acceptRows(read, file, options.skipBadRows);
  return { points: read.items.map(({ point }) => point), places: read.items.map(({ place }) => place), warnings };
}

/** The rows that the reader passes on, but that a fit would refuse unless it leaves them out. */
function rowsBeyondRange(rows: readonly Measurement[]): BadRow[] {
  const beyond = rows.filter(({ point }) => isBeyondRange(point));
  const { min, max } = ENERGY_RANGE;
  const remedy = beyond.length < rows.length ? ` A fit leaves such rows out with --sqrts-range ${min},${max}.` : '';
  return beyond.map(({ line = 0, point }) => ({
    line,
    reason: `sqrts = ${point.sqrts} is out of range: zpole predicts from ${min} to ${max} GeV.${remedy}`,
  }));
}

/** What a fit would say of the energies and cuts that its predictions do not use. */
function unusedWarnings(rows: readonly Measurement[], file: string): string[] {
  const lines = new Map<string | undefined, number[]>();
  for (const { point, line = 0 } of rows) addToGroup(lines, unusedFields(point), line);
  lines.delete(undefined);
  return [...lines].map(([cause, list]) => `${file}, ${describeLines(list.sort((a, b) => a - b))}: ${cause}.`);
}

/**
 * How a measurement file is understood: the meaning of each column, the measurements, and the steps from counts to
 * values. Its bad rows are listed instead of thrown.
 *
 * @param input The file's bytes, or its text.
 * @param options As for `parseMeasurements`.
 * @throws InputError if the file as a whole cannot be read.
 * @example
 * const { tables, badRows } = await explainMeasurements('E,sigma_mu [pb],err\n91.2,1480,8\n92,fail,8');
 * console.log(tables[0].columns, badRows);
 */
export async function explainMeasurements(input: string | Uint8Array, options: ReadOptions = {}): Promise<Explanation> {
  const steps: Step[] = [];
  const { laidOut, read } = await readTable(input, options, steps);
  if (read.items.length + read.badRows.length === 0) throw noMeasurements(laidOut);
  const skip = options.skipBadRows && read.items.length > 0;
  const warnings = skip ? acceptRows(read, laidOut.file, skip) : read.warnings;
  // The quantities of one row share its energy.
  const distinct = new Map(steps.map((step) => [`${step.line} ${step.text}`, step]));
  return {
    ...toDataset(laidOut, read, [...warnings, ...unusedWarnings(read.items, laidOut.file)], skip),
    encoding: laidOut.encoding,
    tables: laidOut.layouts.map(explainLayout),
    steps: [...distinct.values()].sort((a, b) => a.line - b.line),
    badRows: skip ? [] : [...read.badRows, ...rowsBeyondRange(read.items)].sort((a, b) => a.line - b.line),
  };
}
