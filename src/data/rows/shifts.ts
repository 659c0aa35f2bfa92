// One uncertainty of a row, from its cell or its pair of cells.
import { quote } from '../../support/wording.js';
import { baseName } from '../formats/input-file.js';
import type { Slot } from '../layout/series.js';
import type { Shift } from '../types.js';
import { saysCorrelated } from '../vocabulary/error-labels.js';
import { type CellValue, RowError, type RowView } from './row.js';

/** From a cell's number to GeV or nb, or to a fraction. */
export type Scale = (quantity: CellValue) => Shift;

const PLUS_MINUS = /^(±|\+\/?-)\s*/;

const UNCORRELATED: Readonly<Record<string, string>> = {
  sys: 'sys uncorrelated',
  esys: 'sqrts_error',
  spread_sys: 'spread_error',
};

/** The error after the `±` of a cell. */
export function attachedError(quantity: CellValue): CellValue | undefined {
  const { error, entry } = quantity;
  return error && { ...error, entry, unitInCell: error.unit !== undefined };
}

export function absolute({ size, relative }: Shift, value: number): number {
  return relative ? size * Math.abs(value) : size;
}

/** The mean size of the two sides, with the sign of the upward one. */
function symmetrise(view: RowView, sides: readonly Shift[], value: number): Shift {
  const relative = sides.some((side) => side.relative) && sides.every((side) => side.relative || side.size === 0);
  const [up, down] = sides.map((side) => (relative ? side.size : absolute(side, value)));
  if (Math.abs(up) !== Math.abs(down))
    view.notices.push('asymmetric errors are replaced by the mean of their two sides');
  return { size: (Math.sign(up || -down || 1) * (Math.abs(up) + Math.abs(down))) / 2, relative };
}

/** A row's uncertainty in one slot: from one cell, from a pair of cells, or from the file-wide value. */
export function readShift(view: RowView, slot: Slot, scale: Scale, value: number): Shift | undefined {
  const pair = slot.up || slot.down ? [view.entry(slot.up), view.entry(slot.down)] : undefined;
  if (pair && (pair[0] || pair[1])) {
    const empty = pair[0] ? (pair[1] ? undefined : slot.down) : slot.up;
    if (empty && slot.field === 'error') throw new RowError('one side of the error is empty. Fill it in.', empty.label);
    const sides = pair.map((entry) => (entry ? scale(view.single(entry)) : { size: 0, relative: false }));
    return symmetrise(view, sides, value);
  }
  const entry = view.entry(slot.plain) ?? view.entry(slot.fileWide);
  // Some write "± 0.1" in the error's own cell.
  const isSigned = entry && PLUS_MINUS.test(entry.text);
  return entry && scale(view.single(isSigned ? { ...entry, text: entry.text.replace(PLUS_MINUS, '') } : entry));
}

export function labelOf({ plain, up, fileWide }: Slot): string | undefined {
  return (plain ?? up ?? fileWide)?.label;
}

/** By name, without the slots that are empty in this row. Undefined if all are. */
export function collect<T>(
  slots: readonly Slot[],
  read: (slot: Slot) => [string, T] | undefined,
): Record<string, T> | undefined {
  if (slots.length === 0) return undefined;
  const entries = slots.map(read).filter((entry) => entry !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function slotsOf(view: RowView, field: Slot['field']): readonly Slot[] {
  return view.ofSeries.slotsOf(field);
}

/**
 * The name of a source. One without a name is correlated within its file and no further, and one that HEPData has
 * labelled, within its record.
 */
export function sourceName(view: RowView, slot: Slot): string {
  const { field, name, total, guessed } = slot;
  const { file, table, description, isSideBySide, otherRecord = '' } = view.layout;
  const { hepdata } = table;
  const header = (slot.plain ?? slot.up)?.label;
  if (name === undefined || total || /^\d+$/.test(name)) {
    view.notices.push(
      'a systematic error without a name is taken as fully correlated within this file; ' +
        `the header "${field}:NAME" shares it with other files, and "${UNCORRELATED[field]}" makes the rows independent`,
    );
    const owner = isSideBySide && field === 'sys' ? ` ${view.series.label}` : '';
    const own = total ? `${name}${otherRecord}` : `${baseName(file)}${owner}${otherRecord} ${field}${name ?? ''}`;
    view.scopes.push([own, '']);
    return own;
  }
  if (!hepdata || !guessed || header === undefined) return name;
  if (!saysCorrelated(name)) {
    const [up, down] = [slot.up, slot.down].map((origin) => (origin?.index ?? 0) + 1);
    view.notices.push(
      `the error ${quote(name)} is taken as fully correlated between the rows; if they are independent, give ` +
        `--columns '${up}=sys uncor ${up} +,${down}=sys uncor ${up} -'`,
    );
  }
  if (otherRecord)
    view.notices.push(
      `the error ${quote(name)} is taken as independent between HEPData records; if it is one source, give --with record=same`,
    );
  view.scopes.push([name + otherRecord, description.record ?? hepdata.record]);
  return name + otherRecord;
}
