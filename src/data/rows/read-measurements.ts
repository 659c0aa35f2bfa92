// The rows of a file that has been laid out, as measurements.
import { isAtEnergy } from '../../points/point.js';
import { type LuminosityTable, readLuminosityTable } from '../counts/luminosity.js';
import { readCounts } from '../counts/read-counts.js';
import type { LaidOutFile } from '../layout/read-file.js';
import type { Measurement, ReadOptions, Step } from '../types.js';
import { missing } from './missing.js';
import { readEnergyErrors } from './read-energy-errors.js';
import { readErrors } from './read-errors.js';
import { readPoint } from './read-point.js';
import { type RowsRead, readRows } from './read-rows.js';
import { readValue } from './read-value.js';
import type { RowView } from './row.js';

export function withoutUndefined<T extends object>(object: T): T {
  const kept = {} as T;
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept;
}

/** Where quantities stand side by side, and in HEPData, a blank value without errors means "not measured here". */
function isUnmeasured(view: RowView): boolean {
  const { isSideBySide, table } = view.layout;
  if (!isSideBySide && !table.hepdata) return false;
  if (['value', 'events', 'forward', 'backward'].some((name) => view.find(name))) return false;
  const error = view.slot('error');
  if (!table.hepdata && view.entry(error?.plain ?? error?.up)) return false;
  view.notices.push(`no measurement is given for "${view.series.label}"`);
  return true;
}

/** Among quantities side by side, a row's label is followed by the quantity's header, to keep it unique. */
function readId(view: RowView): string | undefined {
  const id = view.find('id')?.text;
  return id !== undefined && view.layout.isSideBySide ? `${id} ${view.series.label}` : id;
}

function readMeasurement(view: RowView, luminosities: LuminosityTable | undefined): Measurement | undefined {
  if (view.series.label === undefined) throw missing(view, 'value');
  if (isUnmeasured(view)) return undefined;
  const point = readPoint(view);
  const measured = view.slot('value') ? readValue(view, point) : readCounts(view, point, luminosities);
  const { error, systematics, correlations } = readErrors(view, measured);
  const atEnergy = isAtEnergy(point);
  const ofEnergy = atEnergy ? readEnergyErrors(view, point) : undefined;
  // `corr:MZ` and a covariance file need no id column to find the row of MZ.
  const id = readId(view) ?? (atEnergy ? undefined : measured.observable);
  if (atEnergy && id && /^(totals?|sum|mean|average):?$/i.test(id)) {
    view.notices.push(`the row "${id}" counts as a measurement; if it sums up the others, remove it`);
  }
  const writtenIn = measured.unit?.power ? measured.unit.name : undefined;
  const { value } = measured;
  return withoutUndefined({
    point,
    value,
    error,
    systematics,
    energyError: ofEnergy?.energyError,
    energySystematics: ofEnergy?.energySystematics,
    spreadError: ofEnergy?.spreadError,
    spreadSystematics: ofEnergy?.spreadSystematics,
    correlations,
    id,
    line: view.line,
    writtenIn,
  });
}

/** `steps` collects the calculations, for a caller that wants to show them. */
export async function readMeasurements(
  { file, layouts }: LaidOutFile,
  options: ReadOptions,
  steps?: Step[],
): Promise<RowsRead<Measurement>> {
  const slots = layouts.flatMap(({ series }) => series.flatMap((each) => [...each.slots.values()]));
  const hasEvents = slots.some(({ field }) => field === 'events');
  const luminosities = hasEvents && options.luminosities ? await readLuminosityTable(options.luminosities) : undefined;
  const counted: Measurement[] = [];
  const readAll = (): RowsRead<Measurement> => {
    counted.length = 0;
    steps?.splice(0);
    return readRows(layouts, (view) => {
      const measurement = readMeasurement(view, luminosities);
      if (measurement && view.slot('events')) counted.push(measurement);
      steps?.push(...view.steps.map((step) => ({ line: view.line, text: step() })));
      return measurement;
    });
  };
  const first = readAll();
  // What one row has shown of a total holds for those above it too.
  const read = slots.some(({ excludesOthers }) => excludesOthers) ? readAll() : first;
  read.warnings.push(...(luminosities?.warnings ?? []));
  for (const side of hasEvents ? [] : [options.luminosities, options.efficiencies]) {
    if (side) read.warnings.push(`${file}: ${side.name} is not used for it, since it has no column "events".`);
  }
  if (!hasEvents || !options.efficiencies) return read;
  const { unfold } = await import('../counts/unfold.js');
  const { replaced, badRows, warnings, steps: more } = unfold(counted, options.efficiencies, file);
  steps?.push(...more);
  const known = new Set(read.badRows.map(({ line }) => line));
  return {
    ...read,
    items: read.items.flatMap((row) => (replaced.has(row) ? (replaced.get(row) ?? []) : row)),
    badRows: [...read.badRows, ...badRows.filter(({ line }) => !known.has(line))].sort((a, b) => a.line - b.line),
    warnings: [...read.warnings, ...warnings],
  };
}
