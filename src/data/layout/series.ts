import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { dimensionOfField, type Field, isTextField } from '../vocabulary/fields.js';
import { type Column, columnName } from '../vocabulary/headers.js';
import type { NamedObservable } from '../vocabulary/spellings.js';
import { checkDimension, parseUnit, type Unit } from '../vocabulary/units.js';
import type { Heading } from './headings.js';

/** Where a row's text for a column is found: in its cell at `index`, or else in `text` for all rows. */
export interface Origin {
  readonly label: string;
  readonly unit?: Unit;
  readonly index?: number;
  readonly text?: string;
}

/** The origins of one thing, such as `sqrts` or `sys:lumi`. */
export interface Slot {
  readonly field: Field;
  readonly name?: string;
  plain?: Origin;
  up?: Origin;
  down?: Origin;
  /** For the rows that have none of the others. */
  fileWide?: Origin;
}

/** One value column with all that goes with it. A table of several quantities side by side has several. */
export interface Series {
  readonly slots: Map<string, Slot>;
  /** What the header of the value column says that it holds. */
  readonly named?: Partial<NamedObservable>;
}

type Meaningful = Heading & { readonly column: Column };

/** These belong to one value column; the others are shared by all. */
const OWNED: readonly Field[] = ['value', 'error', 'sys', 'corr', 'unit'];
const CHOOSE = 'Say which to use with --columns, as in "3=error" or "4=-".';

export function unitOf(column: Column): Unit | undefined {
  const unit = column.unit === undefined || isTextField(column.field) ? undefined : parseUnit(column.unit);
  checkDimension(unit, dimensionOfField(column.field), column.field);
  return unit;
}

export function slotFor(slots: Map<string, Slot>, { field, name }: Column): Slot {
  const key = columnName({ field, name });
  const slot = slots.get(key) ?? { field, name };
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
    const isBinned = column.field === 'sqrts' || column.field === 'cos_theta';
    const rival = slot[side] ?? (isBinned ? undefined : column.side ? slot.plain : (slot.up ?? slot.down));
    if (rival) {
      throw new InputError(
        `the columns ${quote(rival.label)} and ${quote(label)} both mean ${column.field}. ${CHOOSE}`,
      );
    }
    slot[side] = { label, index, unit: atPlace({ column: label }, () => unitOf(column)) };
  }
  for (const { up, down } of slots.values()) {
    const lone = up && down ? undefined : (up ?? down);
    if (lone) throw new InputError(`the column ${quote(lone.label)} is one of a pair. Add the other, or rename it.`);
  }
  return { slots, named: headings.find(({ column }) => column.field === 'value')?.column.of };
}

/** The value column that an error belongs to: the one that it names, or else the one before it. */
function ownerOf(heading: Meaningful, values: readonly Meaningful[]): Meaningful {
  const { of, field } = heading.column;
  if (field === 'value') return heading;
  const named = values.filter(({ column }) =>
    (['observable', 'channel'] as const).every((key) => !of?.[key] || of[key] === column.of?.[key]),
  );
  const owner = of && named.length === 1 ? named[0] : named.findLast(({ index }) => index < heading.index);
  if (owner) return owner;
  throw new InputError(`it is not clear which values ${quote(heading.label)} belongs to. Put it right after them.`);
}

function checkDistinct(values: readonly Meaningful[]): void {
  const kinds = new Set(values.map(({ column }) => column.of && `${column.of.observable} ${column.of.channel}`));
  if (kinds.has(undefined) || kinds.size < values.length) {
    const labels = values.slice(0, 6).map(({ label }) => quote(label));
    throw new InputError(`the columns ${labels.join(' and ')} each look like the measured value. ${CHOOSE}`);
  }
}

/** A column that only the last series has, such as one `sys:lumi` at the far right, may be meant for all. */
function checkTrailing(groups: readonly (readonly Meaningful[])[]): void {
  const earlier = new Set(groups.slice(0, -1).flatMap((group) => group.map(({ column }) => columnName(column))));
  const last = groups.at(-1)?.find(({ column }) => {
    return OWNED.includes(column.field) && column.field !== 'error' && !column.of && !earlier.has(columnName(column));
  });
  if (last) {
    const remedy = 'Repeat it after each, with empty cells where it does not apply.';
    throw new InputError(`${quote(last.label)} could belong to the last value column or to all. ${remedy}`);
  }
}

/** The series of a table: one, or one for each value column where several name their observable or channel. */
export function findSeries(headings: readonly Heading[]): Series[] {
  const meaningful = headings.filter((heading): heading is Meaningful => heading.column !== undefined);
  const values = meaningful.filter(({ column }) => column.field === 'value');
  if (values.length <= 1) return [toSeries(meaningful)];
  checkDistinct(values);
  const groups = values.map((value) =>
    meaningful.filter((heading) => !OWNED.includes(heading.column.field) || ownerOf(heading, values) === value),
  );
  checkTrailing(groups);
  return groups.map(toSeries);
}
