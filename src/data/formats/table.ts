import type { Column } from '../vocabulary/fields.js';
import type { Delimiter } from './text/cells.js';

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
  /** Of the file that holds it, which may be a member of an archive. */
  readonly file: string;
  readonly delimiter?: Delimiter;
  readonly header?: TableRow;
  /** What the columns are, where the format has conventions of its own. */
  readonly meanings?: readonly (Column | undefined)[];
  readonly rows: readonly TableRow[];
  readonly remarks: readonly Remark[];
  /** What the format leaves open, as sentences for the user. */
  readonly doubts?: readonly string[];
  /** Of one of HEPData's dependent variables. */
  readonly hepdata?: {
    /** Its header and qualifiers, by which the user chooses it. */
    readonly quantity: string;
    /** What the tables of one record have in common, or '' if that is not known. */
    readonly record: string;
    readonly reaction?: Remark;
  };
}
