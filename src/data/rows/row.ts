import { POINT_COLUMNS, type PointField } from '../../points/fields.js';
import type { Point } from '../../points/point.js';
import { addToGroup } from '../../support/groups.js';
import { InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { notationOfLine } from '../layout/file-wide.js';
import type { Layout } from '../layout/layout.js';
import type { Origin, Series, Slot } from '../layout/series.js';
import { isBlank, type Reading, readNumber, splitErrors } from '../vocabulary/numbers.js';
import type { Unit } from '../vocabulary/units.js';

/** What spoils one row but not the rest of the file. */
export class RowError extends Error {
  constructor(
    reason: string,
    readonly column?: string,
  ) {
    super(reason);
  }
}

/** Runs `task`, and turns any InputError into a fault of this row and column. */
export function inColumn<T>(column: string | undefined, task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw error instanceof InputError ? new RowError(error.message, column) : error;
  }
}

/** The text that a row has for a column. */
export interface Entry {
  readonly origin: Origin;
  readonly text: string;
}

/** A number of a row. `unit` is the cell's own or else the header's. */
export interface CellValue extends Reading {
  readonly entry: Entry;
  readonly unitInCell: boolean;
}

export function refuse({ entry }: CellValue, complaint: string): never {
  throw new RowError(`${quote(entry.text)} ${complaint}`, entry.origin.label);
}

interface StatedField {
  readonly field: PointField;
  readonly origin: Origin;
}

const NO_SLOTS: readonly Slot[] = [];

/** A series' slots, sorted once for all its rows. */
export class SeriesView {
  /** Those of a point's numbers that a row may have in a cell of its own, and those that the file states for all. */
  readonly ownFields: readonly StatedField[];
  readonly fileWideFields: readonly StatedField[];
  /** The observable and channel, once a row has shown that they are the same in all. */
  kind?: Pick<Point, 'observable' | 'channel'>;
  /** The latest number of each origin: one for the whole file is read once, and a row's energy is asked for twice. */
  readonly latest = new Map<Origin, CellValue>();
  private readonly byField = new Map<Slot['field'], Slot[]>();

  constructor(readonly series: Series) {
    for (const slot of series.slots.values()) addToGroup(this.byField, slot.field, slot);
    const stated = (where: 'plain' | 'fileWide'): StatedField[] =>
      POINT_COLUMNS.flatMap((field) => {
        const origin = series.slots.get(field)?.[where];
        return origin ? [{ field, origin }] : [];
      });
    this.ownFields = stated('plain');
    this.fileWideFields = stated('fileWide');
  }

  slotsOf(field: Slot['field']): readonly Slot[] {
    return this.byField.get(field) ?? NO_SLOTS;
  }
}

/** One row, as one series sees it. */
export class RowView {
  /** Remarks on how the row was read, each of which becomes one warning for the file. */
  readonly notices: string[] = [];
  /** The calculations that gave the row's numbers, as text on demand. */
  readonly steps: (() => string)[] = [];
  /** The sources whose names the user did not choose, as in `Dataset.sourceScopes`. */
  readonly scopes: [name: string, record: string][] = [];
  readonly series: Series;

  constructor(
    readonly layout: Layout,
    readonly ofSeries: SeriesView,
    readonly line: number,
    private readonly cells: readonly string[],
  ) {
    this.series = ofSeries.series;
  }

  slot(name: string): Slot | undefined {
    return this.series.slots.get(name);
  }

  /** Undefined where there is no such column, or its cell is blank. */
  entry(origin: Origin | undefined): Entry | undefined {
    if (origin === undefined) return undefined;
    const cell = origin.index === undefined ? origin.text : this.cells[origin.index];
    const text = cell && origin.part !== undefined ? splitErrors(cell)[origin.part] : cell;
    return text === undefined || isBlank(text) ? undefined : { origin, text };
  }

  /** The row's own cell, or else the file-wide value. */
  find(name: string): Entry | undefined {
    const slot = this.slot(name);
    return slot && (this.entry(slot.plain) ?? this.entry(slot.fileWide));
  }

  /** The entry's number, with its unit and its error. The energy of one beam, and its error, are doubled. */
  quantity(entry: Entry): CellValue {
    const { latest } = this.ofSeries;
    const known = latest.get(entry.origin);
    if (known?.entry.text === entry.text) return known;
    const value = this.read(entry);
    latest.set(entry.origin, value);
    return value;
  }

  private read(entry: Entry): CellValue {
    const { origin, text } = entry;
    const { notation } = this.layout;
    const reading = inColumn(origin.label, () =>
      readNumber(text, origin.index === undefined ? notationOfLine(text, notation) : notation),
    );
    const unit = agreedUnit(reading.unit, origin.unit, entry);
    const beams = origin.beam ? 2 : 1;
    const error = reading.error && { ...reading.error, number: beams * reading.error.number };
    return { number: beams * reading.number, error, unit, entry, unitInCell: reading.unit !== undefined };
  }

  /** As `quantity`, for a column in which `±` has no meaning. */
  single(entry: Entry): CellValue {
    const quantity = this.quantity(entry);
    if (quantity.error) throw new RowError(`${quote(entry.text)} must be one number, without ±.`, entry.origin.label);
    return quantity;
  }
}

function agreedUnit(inCell: Unit | undefined, inHeader: Unit | undefined, { origin, text }: Entry): Unit | undefined {
  if (!inCell || !inHeader || inCell === inHeader || inCell.name === '%') return inCell ?? inHeader;
  throw new RowError(
    `${quote(text)} is not in the header's unit, ${inHeader.name}. Keep one of the two.`,
    origin.label,
  );
}
