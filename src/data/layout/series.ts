import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import {
  COUNT_FIELDS,
  type Column,
  dimensionOfField,
  type Field,
  isAmong,
  isMeasured,
  isTextField,
  NORMALISATION_FIELDS,
} from '../vocabulary/fields.js';
import { columnName, isBinned } from '../vocabulary/headers.js';
import type { NamedObservable } from '../vocabulary/spellings.js';
import { checkDimension, parseUnit, type Unit } from '../vocabulary/units.js';
import type { Heading } from './headings.js';

/** Where a row's text for a column is found: in its cell at `index`, or else in `text` for all rows. */
export interface Origin {
  readonly label: string;
  readonly unit?: Unit;
  readonly index?: number;
  readonly text?: string;
  /** Of a cell `a ± b ± c`: 0 for the value with its first error, and from 1 on the further errors. */
  readonly part?: number;
  /** As in `Column`. */
  readonly beam?: boolean;
  readonly fromCentre?: boolean;
}

/** The origins of one thing, such as `sqrts` or `sys:lumi`. */
export interface Slot extends Pick<Column, 'field' | 'name' | 'total' | 'guessed'> {
  plain?: Origin;
  up?: Origin;
  down?: Origin;
  /** For the rows that have none of the others. */
  fileWide?: Origin;
  /** Of a total: some row has shown that it cannot include the other uncertainties. */
  excludesOthers?: boolean;
}

/** One value column with all that goes with it. A table of several quantities side by side has several. */
export interface Series {
  readonly slots: Map<string, Slot>;
  /** The header of the value column, or of the count that gives the value. */
  readonly label?: string;
  /** What the header of the value column says that it holds. */
  readonly named?: Partial<NamedObservable>;
}

type Meaningful = Heading & { readonly column: Column };

/** These belong to one value column; the others are shared by all. */
const OWNED: readonly Field[] = [
  'value',
  'error',
  'sys',
  'corr',
  'unit',
  ...COUNT_FIELDS.filter((field) => !field.startsWith('luminosity')),
];

export function unitOf(column: Column): Unit | undefined {
  const unit = column.unit === undefined || isTextField(column.field) ? undefined : parseUnit(column.unit);
  checkDimension(unit, dimensionOfField(column.field), column.field);
  return unit;
}

export function slotFor(slots: Map<string, Slot>, { field, name, total, guessed }: Column): Slot {
  const key = columnName({ field, name });
  const slot = slots.get(key) ?? { field, name, total, guessed };
  slots.set(key, slot);
  return slot;
}

function toSeries(headings: readonly Meaningful[]): Series {
  const slots = new Map<string, Slot>();
  const unnamed = { plain: 0, up: 0, down: 0 };
  for (const { column, label, index } of headings) {
    const side = column.side ?? 'plain';
    // HEPData repeats the header "sys" for sources that have no name.
    const repeat = column.field === 'sys' && column.name === undefined ? ++unnamed[side] : 1;
    const slot = slotFor(slots, repeat > 1 ? { ...column, name: `${repeat}` } : column);
    const rival =
      slot[side] ?? (isBinned(column.field) ? undefined : column.side ? slot.plain : (slot.up ?? slot.down));
    if (rival) {
      const twins = headings.filter((other) => other.index >= index && other.index <= index + Number(side !== 'plain'));
      const remedy = `Leave one out, as with --columns ${twins.map((twin) => `${twin.index + 1}=-`)}.`;
      throw new InputError(
        `the columns ${quote(rival.label)} and ${quote(label)} both mean ${column.field}. ${remedy}`,
      );
    }
    const { beam, fromCentre } = column;
    slot[side] = { label, index, beam, fromCentre, unit: atPlace({ column: label }, () => unitOf(column)) };
  }
  for (const { up, down } of slots.values()) {
    const lone = up && down ? undefined : (up ?? down);
    if (lone) throw new InputError(`the column ${quote(lone.label)} is one of a pair. Add the other, or rename it.`);
  }
  const value = headings.find(({ column }) => isMeasured(column.field));
  return { slots, label: value?.label, named: value?.column.of };
}

/** The value column that an error belongs to: the one that it names, or else the one before it. */
function ownerOf(heading: Meaningful, values: readonly Meaningful[]): Meaningful {
  const { of, field } = heading.column;
  if (isMeasured(field)) return heading;
  const counted = field === 'backward' ? 'forward' : isAmong(NORMALISATION_FIELDS, field) ? 'events' : undefined;
  const named = values.filter(
    ({ column }) =>
      column.field === (counted ?? column.field) &&
      (['observable', 'channel'] as const).every((key) => !of?.[key] || of[key] === column.of?.[key]),
  );
  const owner = (of || counted) && named.length === 1 ? named[0] : named.findLast(({ index }) => index < heading.index);
  if (owner) return owner;
  throw new InputError(`it is not clear which values ${quote(heading.label)} belongs to. Put it right after them.`);
}

function checkDistinct(values: readonly Meaningful[]): void {
  const kinds = new Set(values.map(({ column }) => column.of && `${column.of.observable} ${column.of.channel}`));
  if (kinds.has(undefined) || kinds.size < values.length) {
    const remedy = `Say which it is, as with --columns ${values[0].index + 1}=${values[0].column.field}.`;
    const labels = values.slice(0, 6).map(({ label }) => quote(label));
    throw new InputError(`the columns ${labels.join(' and ')} each look like the measured value. ${remedy}`);
  }
}

/** A column that only the last series has, such as one `sys:lumi` at the far right, may be meant for all. */
function checkTrailing(groups: readonly (readonly Meaningful[])[]): void {
  const earlier = new Set(groups.slice(0, -1).flatMap((group) => group.map(({ column }) => columnName(column))));
  // A single count of events beside forward and backward counts leaves no doubt about its efficiency.
  const isRepeated = groups.filter((group) => group.some(({ column }) => column.field === 'events')).length > 1;
  const last = groups.at(-1)?.find(({ column }) => {
    const isClear = column.field === 'error' || column.of || (isAmong(COUNT_FIELDS, column.field) && !isRepeated);
    return OWNED.includes(column.field) && !isClear && !earlier.has(columnName(column));
  });
  if (last) {
    const remedy = 'Repeat it after each, with empty cells where it does not apply.';
    throw new InputError(`${quote(last.label)} could belong to the last value column or to all. ${remedy}`);
  }
}

/** The series of a table: one, or one for each value column where several name their observable or channel. */
export function findSeries(headings: readonly Heading[]): Series[] {
  const meaningful = headings.filter((heading): heading is Meaningful => heading.column !== undefined);
  const values = meaningful.filter(({ column }) => isMeasured(column.field));
  if (values.length <= 1) return [toSeries(meaningful)];
  checkDistinct(values);
  const groups = values.map((value) =>
    meaningful.filter((heading) => !OWNED.includes(heading.column.field) || ownerOf(heading, values) === value),
  );
  checkTrailing(groups);
  return groups.map(toSeries);
}
