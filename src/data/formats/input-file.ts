import { type DecodedText, decodeText } from '../text.js';
import { choose } from './choice.js';
import type { Table } from './table.js';
import { type Line, splitLines } from './text/lines.js';

/** The files of an archive, by their paths in it. */
export type Members = Map<string, Uint8Array>;

/** Reads a file that was found inside another. */
export type ReadTables = (file: InputFile) => Promise<Table[]>;

/** What the user asks of a file, and what reading it has shown. Members of an archive share that of the archive. */
export interface Request {
  /** The `table` option, until a format has acted on it. */
  table?: string;
  /** The number of columns that the user named, for a file without a header. */
  readonly width?: number;
  /** How the last text was decoded. */
  decoded?: Omit<DecodedText, 'text'>;
}

/** A file's name without its folder, so that it is the same from anywhere. */
export function baseName(path: string): string {
  return path.replace(/^.*[/\\]/s, '');
}

/** A file's bytes. They are decoded and split once, and only for a format that asks. */
export class InputFile {
  #text?: string;
  #lines?: Line[];

  constructor(
    readonly name: string,
    readonly bytes: Uint8Array | string,
    readonly request: Request = {},
  ) {}

  get text(): string {
    if (this.#text !== undefined) return this.#text;
    const { text, ...decoded } = decodeText(this.bytes, this.name);
    if (!this.request.decoded?.doubt) this.request.decoded = decoded;
    this.#text = text;
    return text;
  }

  get lines(): readonly Line[] {
    this.#lines ??= splitLines(this.text, this.name);
    return this.#lines;
  }

  /** Whether the file is binary, with this signature. */
  has(signature: string, offset = 0): boolean {
    const { bytes } = this;
    return typeof bytes !== 'string' && [...signature].every((byte, i) => bytes[offset + i] === byte.charCodeAt(0));
  }

  /** Whether it is packed by zip, as a workbook is too, or by gzip or tar. */
  get isArchive(): boolean {
    return this.has('PK\x03\x04') || this.has('\x1f\x8b') || this.has('ustar', 257);
  }

  /** The table that the user chose, or the only one. */
  pick<Item extends { readonly name: string; readonly about?: string }>(tables: readonly Item[]): Item {
    const { table } = this.request;
    this.request.table = undefined;
    return choose('table', tables, table, this.name);
  }
}
