import { isEnergyObservable, type Point } from '../../points/point.js';
import { quote } from '../../support/wording.js';
import type { Slot } from '../layout/series.js';
import type { Measurement, Shift } from '../types.js';
import { checkDimension, convert, PER_CENT } from '../vocabulary/units.js';
import { missing } from './read-point.js';
import type { Value } from './read-value.js';
import { type CellValue, inColumn, RowError, type RowView } from './row.js';

type Errors = Pick<Measurement, 'error' | 'systematics' | 'energyError' | 'energySystematics' | 'correlations'>;
/** From a cell's number to GeV or nb, or to a fraction. */
type Scale = (quantity: CellValue) => Shift;

/** In GeV. An error of √s beyond it has the wrong unit, and is past what a linear propagation can follow. */
const LARGEST_ENERGY_ERROR = 1;

function refuse({ entry }: CellValue, complaint: string): never {
  throw new RowError(`${quote(entry.text)} ${complaint}`, entry.origin.label);
}

/** The error after the `±` of a cell. */
function attachedError(quantity: CellValue): CellValue | undefined {
  const { error, entry } = quantity;
  return error && { ...error, entry, unitInCell: error.unit !== undefined };
}

/** An uncertainty without a unit has that of the value. One in per cent is relative, unless the value is in per cent too. */
function scaleLike({ unit, written, dimension, observable }: Value): Scale {
  return (quantity) => {
    const own = quantity.unit;
    if (own === PER_CENT && unit !== PER_CENT) return { size: convert(quantity.number, own), relative: true };
    if (own === PER_CENT && quantity.unitInCell !== written.unitInCell) {
      refuse(quantity, 'could be percentage points or a share of the value. Give it in points, without the % sign.');
    }
    inColumn(quantity.entry.origin.label, () =>
      checkDimension(own, dimension ?? unit?.dimension, `an error of ${observable}`),
    );
    if (own && !unit && own.power !== 0) refuse(quantity, `is in ${own.name}, but the value has no unit. Give it one.`);
    return { size: convert(quantity.number, own ?? unit), relative: false };
  };
}

function scaleEnergy(sqrts: CellValue | undefined): Scale {
  return (quantity) => {
    const { unit, number, entry } = quantity;
    inColumn(entry.origin.label, () => checkDimension(unit, 'energy', 'an error of sqrts'));
    const inherited = entry === sqrts?.entry ? sqrts.unit : undefined;
    if (!unit && !inherited && sqrts?.unit?.power)
      refuse(quantity, `could be GeV or ${sqrts.unit.name}. Give its unit.`);
    const size = convert(number, unit ?? inherited);
    if (Math.abs(size) > LARGEST_ENERGY_ERROR) {
      refuse(quantity, `is more than ${LARGEST_ENERGY_ERROR} GeV. If it is in MeV, write [MeV] in the header.`);
    }
    return { size, relative: false };
  };
}

function absolute({ size, relative }: Shift, value: number): number {
  return relative ? size * Math.abs(value) : size;
}

/** The mean size of the two sides, with the sign of the upward one. */
function symmetrise(view: RowView, sides: readonly Shift[], value: number): Shift {
  const relative = sides.every((side) => side.relative || side.size === 0);
  const [up, down] = sides.map((side) => (relative ? side.size : absolute(side, value)));
  if (Math.abs(up) !== Math.abs(down))
    view.notices.add('asymmetric errors are replaced by the mean of their two sides');
  return { size: (Math.sign(up || -down) * (Math.abs(up) + Math.abs(down))) / 2, relative };
}

/** A row's uncertainty in one slot: from one cell, from a pair of cells, or from the file-wide value. */
function readShift(view: RowView, slot: Slot, scale: Scale, value: number): Shift | undefined {
  const pair = [view.entry(slot.up), view.entry(slot.down)];
  if (pair[0] || pair[1]) {
    const empty = pair[0] ? (pair[1] ? undefined : slot.down) : slot.up;
    if (empty && slot.field === 'error') throw new RowError('one side of the error is empty. Fill it in.', empty.label);
    const sides = pair.map((entry) => (entry ? scale(view.single(entry)) : { size: 0, relative: false }));
    return symmetrise(view, sides, value);
  }
  const entry = view.entry(slot.plain) ?? view.entry(slot.fileWide);
  // Some write "± 0.1" in the error's own cell.
  return entry && scale(view.single({ ...entry, text: entry.text.replace(/^(±|\+\/?-)\s*/, '') }));
}

function labelOf({ plain, up, fileWide }: Slot): string | undefined {
  return (plain ?? up ?? fileWide)?.label;
}

/** The error after the value's `±`, or else that of the error column. */
function readMainError(view: RowView, measured: Value): number | undefined {
  const scale = scaleLike(measured);
  const attached = attachedError(measured.written);
  const slot = view.slot('error');
  if (attached && view.entry(slot?.plain ?? slot?.up)) refuse(attached, 'has an error, and so has its row. Keep one.');
  const shift = attached ? scale(attached) : slot && readShift(view, slot, scale, measured.value);
  return shift && absolute(shift, measured.value);
}

function noError(view: RowView, { entry }: CellValue): Error {
  const { label, index = 0 } = entry.origin;
  const othersHaveOne = !view.slot('error') && view.layout.errorsInCells.has(index);
  return othersHaveOne
    ? new RowError(`${quote(entry.text)} has no error. Give it one.`, label)
    : missing(view, 'error');
}

/** The uncorrelated error, with the parts that are labelled as uncorrelated added in quadrature. */
function readError(view: RowView, slots: readonly Slot[], measured: Value): number {
  const main = readMainError(view, measured);
  const further = slots.filter(({ name }) => name !== undefined);
  if (main === undefined && (further.length === 0 || view.slot('error'))) throw noError(view, measured.written);
  const error = further.reduce((sum, slot) => {
    const shift = sum < 0 ? undefined : readShift(view, slot, scaleLike(measured), measured.value);
    return shift ? Math.hypot(sum, absolute(shift, measured.value)) : sum;
  }, main ?? 0);
  // Its square and the inverse of that must exist.
  if (error > 1e-150 && error < 1e150) return error;
  const label = slots[0] ? labelOf(slots[0]) : measured.written.entry.origin.label;
  const range = error > 0 ? 'between 1e-150 and 1e150' : 'above zero';
  throw new RowError(`the error is ${error}, but it must be ${range}. Mend it.`, label);
}

/** A source without a name of its own is correlated within its file and no further. */
function sourceName(view: RowView, { name }: Slot): string {
  if (name !== undefined && !/^\d+$/.test(name)) return name;
  const { file, series } = view.layout;
  view.notices.add(
    'a systematic error without a name is taken as fully correlated within this file; ' +
      'the header "sys:NAME" shares it with other files, and "sys uncorrelated" adds it to the error',
  );
  const owner = series.length > 1 ? ` ${view.slot('value')?.plain?.label}` : '';
  return `${file}${owner} sys${name ?? ''}`;
}

function readCorrelation(view: RowView, slot: Slot): number | undefined {
  const entry = view.entry(slot.plain);
  if (!entry) return undefined;
  const quantity = view.single(entry);
  const correlation = convert(quantity.number, quantity.unit);
  if (Math.abs(correlation) > 1 || (quantity.unit && quantity.unit.dimension !== 'pure number')) {
    refuse(quantity, 'is not a correlation. Give a number from -1 to 1.');
  }
  return correlation;
}

/** By name, without the slots that are empty in this row. Undefined if all are. */
function collect<T>(
  slots: readonly Slot[],
  read: (slot: Slot) => [string, T] | undefined,
): Record<string, T> | undefined {
  const entries = slots.map(read).filter((entry) => entry !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function readEnergyErrors(view: RowView, slots: readonly Slot[]): Pick<Errors, 'energyError' | 'energySystematics'> {
  const entry = view.find('sqrts');
  const sqrts = entry && view.quantity(entry);
  const scale = scaleEnergy(sqrts);
  const attached = sqrts && attachedError(sqrts);
  const slot = view.slot('sqrts_error');
  if (attached && view.entry(slot?.plain)) refuse(attached, 'has an error, and so has sqrts_error. Keep one.');
  const energyError = (attached ? scale(attached) : slot && readShift(view, slot, scale, 0))?.size;
  if (energyError !== undefined && energyError < 0) {
    throw new RowError(`the error of sqrts is ${energyError}, but it cannot be negative.`, slot && labelOf(slot));
  }
  const energySystematics = collect(slots, (source) => {
    const shift = readShift(view, source, scale, 0);
    return shift && [source.name as string, shift.size];
  });
  return { energyError, energySystematics };
}

/** All the uncertainties of a row. */
export function readErrors(view: RowView, point: Point, measured: Value): Errors {
  const slots = [...view.series.slots.values()];
  const of = (field: string): Slot[] => slots.filter((slot) => slot.field === field);
  return {
    error: readError(view, of('error'), measured),
    systematics: collect(of('sys'), (slot) => {
      const shift = readShift(view, slot, scaleLike(measured), measured.value);
      return shift && [sourceName(view, slot), shift];
    }),
    ...(isEnergyObservable(point.observable) ? readEnergyErrors(view, of('esys')) : {}),
    correlations: collect(of('corr'), (slot) => {
      const correlation = readCorrelation(view, slot);
      return correlation === undefined ? undefined : [slot.name as string, correlation];
    }),
  };
}
