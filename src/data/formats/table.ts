import type { Delimiter } from './cells.js';
import type { Line } from './lines.js';

export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A comment or a title, which may be a `key: value` line. */
export interface Remark {
  readonly line?: number;
  readonly text: string;
  /** It describes the table for certain, so the user must hear if it is not used. */
  readonly qualifier?: boolean;
}

/** Cells of text with their surroundings: what every format is brought to. */
export interface Table {
  readonly format: string;
  readonly delimiter?: Delimiter;
  readonly header?: TableRow;
  /** The headers in our own spelling, where the format has conventions of its own. */
  readonly spelledOut?: readonly string[];
  readonly rows: readonly TableRow[];
  readonly remarks: readonly Remark[];
}

/** A file's bytes, with their text. The lines are split once, and only for a format that asks. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array | string;
  readonly text: string;
  readonly lines: readonly Line[];
  /** The number of columns that the user named, for a file without a header. */
  readonly width?: number;
}

/** One kind of file. */
export interface Format {
  readonly name: string;
  detect(file: InputFile): boolean;
  read(file: InputFile): Table[] | Promise<Table[]>;
}
