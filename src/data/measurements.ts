import { isEnergyObservable, type Point } from '../points/point.js';
import { InputError, type Place } from '../support/input-error.js';
import { counted } from '../support/wording.js';
import { explainLayout } from './layout/explain.js';
import { type LaidOutFile, layOutFile } from './layout/read-file.js';
import { settleCorrelations } from './rows/correlations.js';
import { readErrors } from './rows/read-errors.js';
import { readPoint } from './rows/read-point.js';
import { badRowsError, listBadRows, type RowsRead, readRows } from './rows/read-rows.js';
import { readValue } from './rows/read-value.js';
import type { RowView } from './rows/row.js';
import type { Dataset, Explanation, Measurement, ReadOptions } from './types.js';

/** What to predict, with the line that each point came from. */
export interface PointList {
  readonly points: Point[];
  readonly places: Place[];
  readonly warnings: string[];
}

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

/** Where quantities stand side by side, and in HEPData, a blank value without errors means "not measured here". */
function isUnmeasured(view: RowView): boolean {
  const { series, table } = view.layout;
  if ((series.length === 1 && !table.spelledOut) || !view.slot('value') || view.find('value')) return false;
  const error = view.slot('error');
  if (!table.spelledOut && view.entry(error?.plain ?? error?.up)) return false;
  view.notices.add(`no measurement is given for "${view.slot('value')?.plain?.label}"`);
  return true;
}

/** Among quantities side by side, a row's label is followed by the quantity's header, to keep it unique. */
function readId(view: RowView): string | undefined {
  const id = view.find('id')?.text;
  return id !== undefined && view.layout.series.length > 1 ? `${id} ${view.slot('value')?.plain?.label}` : id;
}

function readMeasurement(view: RowView, line: number): Measurement | undefined {
  if (isUnmeasured(view)) return undefined;
  const point = readPoint(view);
  const measured = readValue(view, point.observable);
  const errors = readErrors(view, point, measured);
  // `corr:MZ` and a covariance file need no id column to find the row of MZ.
  const id = readId(view) ?? (isEnergyObservable(point.observable) ? undefined : point.observable);
  if (isEnergyObservable(point.observable) && /^(totals?|sum|mean|average):?$/i.test(id ?? '')) {
    view.notices.add(`the row "${id}" counts as a measurement; if it sums up the others, remove it`);
  }
  const writtenIn = measured.unit?.power ? measured.unit.name : undefined;
  return withoutUndefined({ point, value: measured.value, ...errors, id, line, writtenIn });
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
    skipped: skipped.length > 0 ? skipped : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
  });
}

/** The bytes or text of a measurement file to its measurements, in GeV and nb. Throws an InputError for a bad file. */
export async function parseMeasurements(input: string | Uint8Array, options: ReadOptions = {}): Promise<Dataset> {
  const laidOut = await layOutFile(input, options, false);
  const read = readRows(laidOut.layouts, readMeasurement);
  const warnings = acceptRows(read, laidOut.file, options.skipBadRows);
  if (read.items.length === 0) throw new InputError('no row has a measured value. Add some.', { file: laidOut.file });
  return toDataset(laidOut, read, warnings, options.skipBadRows);
}

/** As `parseMeasurements`, for predictions: values and errors are not read, and the observable defaults to `sigma`. */
export async function parsePoints(input: string | Uint8Array, options: ReadOptions = {}): Promise<PointList> {
  const { file, layouts } = await layOutFile(input, options, true);
  const read = readRows(layouts, (view, line) => ({
    point: readPoint(view, view.slot('observable') ? undefined : 'sigma'),
    place: { file, line },
  }));
  const warnings = acceptRows(read, file, options.skipBadRows);
  return { points: read.items.map(({ point }) => point), places: read.items.map(({ place }) => place), warnings };
}

/** How a measurement file is understood. Its bad rows are listed instead of thrown. */
export async function explainMeasurements(input: string | Uint8Array, options: ReadOptions = {}): Promise<Explanation> {
  const laidOut = await layOutFile(input, options, false);
  const read = readRows(laidOut.layouts, readMeasurement);
  const skip = options.skipBadRows && read.items.length > 0;
  const warnings = skip ? acceptRows(read, laidOut.file, skip) : read.warnings;
  return {
    ...toDataset(laidOut, read, warnings, skip),
    encoding: laidOut.encoding,
    tables: laidOut.layouts.map(explainLayout),
    badRows: skip ? [] : read.badRows,
  };
}
