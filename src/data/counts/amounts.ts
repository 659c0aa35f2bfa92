// The numbers that go into a count, each with its uncertainty.
import { type CellValue, inColumn, RowError, type RowView, refuse } from '../rows/row.js';
import { attachedError } from '../rows/shifts.js';
import { dimensionOfField, type Field } from '../vocabulary/fields.js';
import { checkDimension, convert, PER_CENT } from '../vocabulary/units.js';

export interface Amount {
  /** In events, 1/nb or as a fraction. */
  readonly value: number;
  readonly cell: CellValue;
  /** The error after its `±`. */
  readonly attached?: CellValue;
}

/** A row's number in the column `field`. It must pass `isValid`, which `expected` puts in words. */
export function readAmount(
  view: RowView,
  field: Field,
  isValid: (value: number) => boolean = (value) => value >= 0,
  expected = 'zero or more',
): Amount | undefined {
  const slot = view.slot(field);
  const entry = view.find(field);
  if (!entry) {
    // An empty efficiency is a slip more often than it is 1.
    if (slot?.plain && field === 'efficiency') throw new RowError('the cell is empty. Fill it in.', slot.plain.label);
    return undefined;
  }
  const cell = view.quantity(entry);
  inColumn(entry.origin.label, () => checkDimension(cell.unit, dimensionOfField(field), field));
  if (cell.unit === PER_CENT && field !== 'efficiency')
    refuse(cell, `is in per cent, but ${field} is a number of events.`);
  const value = convert(cell.number, cell.unit);
  if (!(isValid(value) && Number.isFinite(value))) refuse(cell, `cannot be the ${field}, which must be ${expected}.`);
  return { value, cell, attached: attachedError(cell) };
}

/**
 * The uncertainty in the column `field`, or after the amount's `±`, as a fraction of the amount. Without a unit it has
 * the amount's. In per cent it is a share, unless the amount is in per cent too.
 */
export function readShare(
  view: RowView,
  field: Field,
  of: Pick<Amount, 'value'> & Partial<Amount>,
): number | undefined {
  const entry = view.find(field);
  if (entry && of.attached) refuse(of.attached, `has an error, and so has ${field}. Keep one.`);
  const error = entry ? view.single(entry) : of.attached;
  if (!error) return undefined;
  if (error.number < 0) refuse(error, 'is an error, so it cannot be negative.');
  const unit = error.unit ?? of.cell?.unit;
  if (unit === PER_CENT && of.cell?.unit !== PER_CENT) return convert(error.number, unit);
  const dimension = field.startsWith('luminosity') ? 'luminosity' : 'pure number';
  inColumn(error.entry.origin.label, () => checkDimension(unit, dimension, field));
  if (!unit && !of.cell) refuse(error, 'has no unit. Give it in per cent, or in 1/nb or the like.');
  return convert(error.number, unit) / (of.value || 1);
}
