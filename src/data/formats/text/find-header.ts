import { interpretHeader } from '../../vocabulary/headers.js';
import { isNumeric } from '../../vocabulary/numbers.js';
import type { TableRow } from '../table.js';
import { DELIMITERS, type Delimiter, filledWidth, splitHeader, splitRow } from './cells.js';
import type { Line } from './lines.js';

export interface Shape {
  readonly delimiter: Delimiter;
  readonly header?: TableRow;
  /** The line that holds the header. */
  readonly source?: Line;
}

interface Candidate extends Shape {
  /** Compared from the left; more is better. */
  readonly merit: readonly number[];
}

/** Rows looked at, and comments above each that may be its header. */
const SAMPLE_ROWS = 60;
const SAMPLE_COMMENTS = 8;
const SAMPLE_CHARACTERS = 100_000;

function sampleOf(lines: readonly Line[]): Line[] {
  const sample: Line[] = [];
  let comments: Line[] = [];
  let rows = 0;
  for (const line of lines) {
    if (line.comment) {
      comments.push(line);
      continue;
    }
    sample.push(...comments.slice(-SAMPLE_COMMENTS), line);
    comments = [];
    const size = sample.reduce((sum, { text }) => sum + text.length, 0);
    if (++rows === SAMPLE_ROWS || (rows > 1 && size > SAMPLE_CHARACTERS)) break;
  }
  return sample;
}

/** Of the first rows: how many have numbers and fill `width` cells, and how many numbers those hold. */
function fitOf(rows: readonly Line[], delimiter: Delimiter, width: number): [rows: number, numbers: number] {
  const numbers = rows.slice(0, 10).map(({ text }) => {
    const cells = splitRow(text, delimiter, width);
    return cells.length === width || filledWidth(cells) === width ? cells.filter(isNumeric).length : 0;
  });
  return [numbers.filter(Boolean).length, numbers.reduce((sum, found) => sum + found, 0)];
}

/** `cells` as the header of the rows `below`, unless nothing speaks for that. */
function asHeader(line: Line, cells: string[], below: readonly Line[], delimiter: Delimiter): Candidate | undefined {
  if (cells.some(isNumeric)) return undefined;
  const known = cells.filter(interpretHeader).length;
  const names = cells.filter(Boolean).length;
  const [rows, numbers] = fitOf(below, delimiter, cells.length);
  const [leads] = fitOf(below.slice(0, 2), delimiter, cells.length);
  const speaksForItself = known === names || (known >= 2 && delimiter !== ' ');
  if (names === 0 || !(leads || (speaksForItself && (!line.comment || known >= 2)))) return undefined;
  // Three known names are proof enough; more may only mean that long names were cut at their spaces.
  const standing = Math.min(known, 3) + (line.comment ? 0 : 0.5) + (leads ? 1 : 0);
  const merit = [standing, rows, known - names, known, numbers, leads];
  return {
    delimiter,
    header: { line: line.line, cells: cells.map((cell) => cell.replace(/\s+/g, ' ')) },
    source: line,
    merit,
  };
}

function* candidates(sample: readonly Line[], delimiter: Delimiter): Generator<Candidate> {
  let numbersSeen = false;
  for (const [i, line] of sample.entries()) {
    const below = sample.slice(i + 1).filter(({ comment }) => !comment);
    const cells = line.comment ? [] : splitRow(line.text, delimiter);
    if (cells.filter(isNumeric).length >= 2 && !numbersSeen) {
      numbersSeen = true;
      // Having no header beats a comment or a title that has no known name and does not fit the rows.
      yield { delimiter, merit: [0.75, ...fitOf([line, ...below], delimiter, cells.length)] };
    }
    const text = line.comment ? line.text.replace(/^\s*columns?\s*:/i, '') : line.text;
    if (line.comment && /^:|^\s*(?!e?sys\b|corr\b)[\w:]+\s*:\s/.test(text)) continue;
    for (const names of splitHeader(text, delimiter)) {
      const candidate = asHeader(line, names, below, delimiter);
      if (candidate && (!numbersSeen || names.filter(interpretHeader).length >= 2)) yield candidate;
    }
  }
}

function isBetter(a: readonly number[], b: readonly number[]): boolean {
  const at = a.findIndex((value, i) => value !== (b[i] ?? 0));
  return at >= 0 && a[at] > (b[at] ?? 0);
}

/** The usual case, which needs no search: the first line holds nothing but known names. */
function plainShape(lines: readonly Line[]): Shape | undefined {
  const first = lines.find(({ comment }) => !comment);
  if (!first || /[";\t]/.test(first.text)) return undefined;
  const cells = splitRow(first.text, ',');
  return cells.length > 2 && cells.every(interpretHeader)
    ? { delimiter: ',', header: { line: first.line, cells }, source: first }
    : undefined;
}

/** The delimiter and the header that explain the top of a file best: most known names, then most rows that fit. */
export function findShape(lines: readonly Line[], given?: Delimiter): Shape {
  const plain = given ? undefined : plainShape(lines);
  if (plain) return plain;
  const sample = sampleOf(lines);
  let best: Candidate = { delimiter: given ?? ',', merit: [] };
  for (const delimiter of given ? [given] : (Object.keys(DELIMITERS) as Delimiter[])) {
    if (delimiter !== ' ' && !given && !sample.some(({ text, comment }) => !comment && text.includes(delimiter)))
      continue;
    for (const candidate of candidates(sample, delimiter)) if (isBetter(candidate.merit, best.merit)) best = candidate;
  }
  return best;
}
