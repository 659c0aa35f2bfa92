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

/** A file-wide value is read once, not for each row. */
const fileWideValues = new WeakMap<Origin, CellValue>();

/** One row, as one series sees it. */
export class RowView {
  /** Remarks on how the row was read, each of which becomes one warning for the file. */
  readonly notices = new Set<string>();
  /** The calculations that gave the row's numbers, as text on demand. */
  readonly steps: (() => string)[] = [];
  /** The sources whose names the user did not choose, as in `Dataset.sourceScopes`. */
  readonly scopes: [name: string, record: string][] = [];

  constructor(
    readonly layout: Layout,
    readonly series: Series,
    readonly line: number,
    private readonly cells: readonly string[],
  ) {}

  slot(name: string): Slot | undefined {
    return this.series.slots.get(name);
  }

  /** Undefined where there is no such column, or its cell is blank. */
  entry(origin: Origin | undefined): Entry | undefined {
    const cell = origin?.index === undefined ? origin?.text : this.cells[origin.index];
    const text = cell && origin?.part !== undefined ? splitErrors(cell)[origin.part] : cell;
    return origin === undefined || text === undefined || isBlank(text) ? undefined : { origin, text };
  }

  /** The row's own cell, or else the file-wide value. */
  find(name: string): Entry | undefined {
    const slot = this.slot(name);
    return this.entry(slot?.plain) ?? this.entry(slot?.fileWide);
  }

  /** The entry's number, with its unit and its error. The energy of one beam, and its error, are doubled. */
  quantity(entry: Entry): CellValue {
    if (entry.origin.index !== undefined) return this.read(entry);
    const known = fileWideValues.get(entry.origin);
    const value = known?.entry.text === entry.text ? known : this.read(entry);
    fileWideValues.set(entry.origin, value);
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
