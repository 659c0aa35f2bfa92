import type { Point } from '../points/point.js';

/** An uncertainty: in the unit of the value, or a fraction of the prediction. */
export interface Shift {
  /** One standard deviation, with its sign: in GeV or nb, or a fraction if `relative`. */
  readonly size: number;
  readonly relative: boolean;
}

/** One measured number, in GeV, nb or without a unit. */
export interface Measurement {
  readonly point: Point;
  readonly value: number;
  /** The uncorrelated error, absolute. It is positive, unless a covariance is to give it (`errorsElsewhere`). */
  readonly error: number;
  readonly id?: string;
  /** In its file, counted from 1. */
  readonly line?: number;
  /** The unit of the value in its file, where that was not GeV or nb. A covariance file is read in it. */
  readonly writtenIn?: string;
  /** `sys:NAME`: one name is fully correlated across rows and datasets. Sizes have a sign. */
  readonly systematics?: Readonly<Record<string, Shift>>;
  /** `sqrts_error`, in GeV. */
  readonly energyError?: number;
  /** `esys:NAME`, in GeV. */
  readonly energySystematics?: Readonly<Record<string, number>>;
  /** `spread_error`, in GeV. */
  readonly spreadError?: number;
  /** `spread_sys:NAME`, in GeV. */
  readonly spreadSystematics?: Readonly<Record<string, number>>;
  /** Why a fit leaves the row out. Set by the fit, never by a file. */
  readonly leftOut?: 'excluded' | 'out of range' | 'outlier';
  /** `corr:ID`: the correlation of `error` with that of the row ID, in this dataset or else in another. */
  readonly correlations?: Readonly<Record<string, number>>;
}

/** The measurements of one file. Plain data: it survives JSON and structured cloning. */
export interface Dataset {
  /** The file as the user named it, or a bundled dataset's name. */
  readonly name: string;
  readonly measurements: readonly Measurement[];
  readonly source?: string;
  readonly notes?: readonly string[];
  /** SHA-256 of the file's bytes, where it was loaded from one. */
  readonly sha256?: string;
  /**
   * The sources whose names the user did not choose, each with the HEPData record to which it belongs, or with ''
   * for this file alone. Another dataset shares such a source only if it is of the same record.
   */
  readonly sourceScopes?: Readonly<Record<string, string>>;
  /** The files of luminosities and efficiencies that went into the measurements, without their folders. */
  readonly sideFiles?: readonly { readonly name: string; readonly sha256?: string }[];
  /** The covariance files that come with a bundled dataset. They name its rows only. */
  readonly covariances?: readonly CovarianceBlock[];
  /** Rows left out at the user's request. */
  readonly skipped?: readonly { readonly line: number; readonly reason: string }[];
  /** What the reader wants the user to know: unused columns, symmetrised errors, skipped rows. Each names the file. */
  readonly warnings?: readonly string[];
}

/** A covariance among the rows with these ids, in GeV and nb. It adds to their other errors. */
export interface CovarianceBlock {
  readonly name: string;
  readonly ids: readonly string[];
  readonly matrix: readonly (readonly number[])[];
  /** Its file included the rows' errors, whose squares have been taken off the diagonal: only the sum is a covariance. */
  readonly includesErrors?: boolean;
  /** It is inside the rows' errors already, and correlates the pairs that have no stated correlation. */
  readonly isCommon?: boolean;
  readonly source?: string;
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
  readonly sha256?: string;
}

/** A further file that a measurement file needs. */
export interface SideFile {
  /** For messages. */
  readonly name: string;
  readonly bytes: Uint8Array | string;
}

/** How to read a measurement file. Every option may be left out. */
export interface ReadOptions {
  /** The file's name, for messages. Default: `input`. */
  readonly name?: string;
  /** Values for the columns that the file lacks, such as `{ channel: 'mu', 'sys:lumi': '0.07%' }`. */
  readonly with?: Readonly<Record<string, string | number | undefined>>;
  /** All the columns in order, as `sqrts,value [pb],error,-`, or some of them, as `W=sqrts,3=error`. */
  readonly columns?: string;
  /** One table of a record, a workbook or any other file that has several: its name, or its number from 1. */
  readonly table?: string;
  /** One quantity of a table that has several: its header, or its number from 1. */
  readonly quantity?: string;
  /** For counts of events: a table of luminosities, which is joined by energy. */
  readonly luminosities?: SideFile;
  /** For counts of events: the share of each channel's events (columns) that each selection takes (rows). */
  readonly efficiencies?: SideFile;
  /** A covariance gives the errors: the rows of a table without an error column get an error of 0. */
  readonly errorsElsewhere?: boolean;
  /** Leave out the rows that cannot be read, and say so, instead of refusing the file. */
  readonly skipBadRows?: boolean;
}

/** `ReadOptions` for a file on disk, whose side files are named by their paths. */
export interface ReadingKeys extends Pick<ReadOptions, 'with' | 'columns' | 'table' | 'quantity' | 'skipBadRows'> {
  /** Short for entries of `with`. */
  readonly channel?: string;
  readonly observable?: string;
  /** The path of a file of luminosities by energy. */
  readonly luminosities?: string;
  /** The path of an efficiency matrix between channels. */
  readonly efficiencies?: string;
}

/** `ReadingKeys` for one call. */
export type LoadOptions = ReadingKeys & Pick<ReadOptions, 'name' | 'errorsElsewhere'>;

/** A row that cannot be read. */
export interface BadRow {
  readonly line: number;
  readonly column?: string;
  readonly reason: string;
}

/** How one table of a file was understood. A HEPData file has one for each of its quantities. */
export interface TableExplanation {
  readonly format: string;
  /** The header and qualifiers of one of HEPData's quantities. */
  readonly quantity?: string;
  readonly decimalMark: '.' | ',';
  /** Null where the file has no header. */
  readonly headerLine: number | null;
  /** `meaning` is null for a column that is not used. */
  readonly columns: readonly { readonly header: string; readonly meaning: string | null; readonly unit?: string }[];
  /** Values for all rows: from a line of the file or, without `line`, from the options. */
  readonly fileWide: readonly { readonly name: string; readonly value: string; readonly line?: number }[];
}

/** One calculation for the row in `line`, with its numbers. */
export interface Step {
  readonly line: number;
  readonly text: string;
}

/** A dataset with how its file was understood: what `zpole check` shows. */
export interface Explanation extends Dataset {
  readonly encoding: string;
  readonly tables: readonly TableExplanation[];
  /** How each number that is not in the file was worked out from counts or beam energies, in order. */
  readonly steps: readonly Step[];
  /** The rows that would stop a fit. With `skipBadRows` they are under `skipped` instead. */
  readonly badRows: readonly BadRow[];
}
