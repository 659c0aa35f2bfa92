import { InputError } from '../../../support/input-error.js';
import { counted } from '../../../support/wording.js';
import { LIMITS } from '../../limits.js';

/** A line that is not empty. A quoted cell with a line break in it makes one of these from several. */
export interface Line {
  /** Counted from 1. */
  readonly line: number;
  /** For a comment, without its `#` or `%`. */
  readonly text: string;
  readonly comment: boolean;
}

/** Room for headers and titles, so that a file of far too many rows is refused before it is split into cells. */
const SPARE_LINES = 1000;
const LONGEST_QUOTATION = 20;
/** Empty cells, a ruled line, or the fence around a table copied from Markdown. */
const EMPTY = /^[\s,;|"]*$|^(?=.*[-=_]{3})[-=_+:|\s]+$|^```\w*\s*$/;
/** A spreadsheet's mark for a failed formula starts a bad row, not a comment. */
const FAILED_FORMULA = /^\s*"?#(N\/A|NV|[A-Z/0]+[!?]|#+(?=[,;\t]))/;

function hasOpenQuote(text: string): boolean {
  return text.includes('"') && text.split('"').length % 2 === 0 && /(^|[,;\t]) ?"/.test(text);
}

/** The text of a comment, also after a spreadsheet has put it in quotes. */
function commentText(text: string): string | undefined {
  const [start, quoted] = /^\s*("?)[#%]+/.exec(text) ?? [];
  if (start === undefined || FAILED_FORMULA.test(text)) return undefined;
  const rest = text.slice(start.length);
  return quoted ? rest.replace(/""?/g, (marks) => marks.slice(1)) : rest;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Where the record that starts at `from` ends, and how many further lines it takes. */
function recordEnd(text: string, from: number): { end: number; extraLines: number } {
  const firstEnd = lineEnd(text, from);
  const first = text.slice(from, firstEnd);
  if (first.length <= LIMITS.lineLength && hasOpenQuote(first) && !/^\s*[#%]/.test(first)) {
    for (let extraLines = 1, end = firstEnd; extraLines <= LONGEST_QUOTATION && end < text.length; extraLines++) {
      end = lineEnd(text, end + 1);
      if (end - from > LIMITS.lineLength) break;
      if (hasOpenQuote(text.slice(from, end))) continue;
      // A quote that does not end a cell is a stray one of its own.
      if (/" ?([,;\t\n]|$)/.test(text.slice(firstEnd, end))) return { end, extraLines };
      break;
    }
  }
  return { end: firstEnd, extraLines: 0 };
}

export function tooManyRows(file: string): InputError {
  return new InputError(`the file has more than the limit of ${counted(LIMITS.rows, 'row')}. Split it.`, { file });
}

/** Text to its lines, with the comments told apart and the empty ones left out. */
export function splitLines(text: string, file: string): Line[] {
  const lines: Line[] = [];
  let rows = 0;
  for (let from = 0, line = 1; from < text.length; line++, from++) {
    if (text[from] === '\n') continue;
    const { end, extraLines } = recordEnd(text, from);
    if (end - from > LIMITS.lineLength) {
      const limit = counted(LIMITS.lineLength, 'character');
      throw new InputError(`the line is longer than the limit of ${limit}. Give one row a line.`, { file, line });
    }
    const record = text.slice(from, end);
    const comment = commentText(record);
    if (!EMPTY.test(comment ?? record)) {
      lines.push({ line, text: comment ?? record, comment: comment !== undefined });
      if (comment === undefined) rows++;
      if (rows > LIMITS.rows + SPARE_LINES || lines.length > 3 * LIMITS.rows) throw tooManyRows(file);
    }
    line += extraLines;
    from = end;
  }
  return lines;
}

/** Without the empty cells that a spreadsheet adds to the end of a short line. */
export function trimPadding(text: string): string {
  return text.replace(/(?<![\s,;])[\s,;]+$/, '').trim();
}

/** A comment or a title, without a spreadsheet's padding. */
export function remarkOf({ line, text }: Line): { line: number; text: string } {
  return { line, text: trimPadding(text) };
}
