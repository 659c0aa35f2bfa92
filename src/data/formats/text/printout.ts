// Tables as pandas and R print them. Each row starts with its index, for which the header has no name.
import { InputError } from '../../../support/input-error.js';
import { interpretHeader } from '../../vocabulary/headers.js';
import { isNumeric } from '../../vocabulary/numbers.js';
import { type Delimiter, filledWidth, splitHeader, splitRow } from './cells.js';
import type { Line } from './lines.js';

/** The size below pandas' table, and the types below the header of R's. */
const PRINTED_ASIDE = /^\[\d+ rows x \d+ columns\]\s*$|^(\s*<\w+>)+\s*$/;
const ROW_NUMBER = /^ *"?\d+[":]?(?:\t| +)|^"\d+"[,;]/;
/** The lines in which the header is sought, and the rows that must bear it out. */
const TOP_LINES = 200;
const SAMPLE_ROWS = 5;

function topOf(lines: readonly Line[]): Line[] {
  return lines.slice(0, TOP_LINES).filter(({ text }) => !PRINTED_ASIDE.test(text));
}

/** The names in a header, cut so that the fewest are unknown. */
function namesIn(text: string, delimiter: Delimiter): string[] {
  const unknown = (names: string[]): number => names.filter((name) => !interpretHeader(name)).length;
  const cuts = splitHeader(text, delimiter);
  if (cuts.length === 1) return cuts[0];
  const counts = cuts.map(unknown);
  return cuts[counts.indexOf(Math.min(...counts))];
}

/** The lines with a name in the header for an index that holds data: that in the line below, or `id` for labels. */
export function withIndexNamed(lines: readonly Line[]): readonly Line[] {
  const top = topOf(lines).filter(({ comment }) => !comment);
  const at = top.findIndex(({ text }, i) => /^\s/.test(text) && /^\S/.test(top[i + 1]?.text ?? ''));
  if (at < 0) return lines;
  const [header, below] = top.slice(at);
  const delimiter = header.text.includes('\t') ? '\t' : ' ';
  const isName = filledWidth(namesIn(below.text, delimiter)) === 1 && !splitRow(below.text, delimiter).some(isNumeric);
  const text = `${isName ? below.text.trim() : 'id'} ${header.text}`;
  const names = namesIn(text, delimiter);
  const rows = top
    .slice(at + (isName ? 2 : 1))
    .slice(0, SAMPLE_ROWS)
    .map((line) => splitRow(line.text, delimiter));
  const isLabel = (cell: string): boolean => delimiter === ' ' && !isNumeric(cell) && !ROW_NUMBER.test(`${cell} `);
  const fits = (cells: string[]): boolean =>
    cells.length === names.length && cells.some(isNumeric) && (isName || isLabel(cells[0]));
  if (rows.length === 0 || names.some(isNumeric) || !rows.every(fits)) return lines;
  return lines.flatMap((line) => (line === header ? { ...line, text } : isName && line === below ? [] : line));
}

/**
 * The lines without their row numbers. With them, each row has a cell too many. Either the header is indented past
 * them, or they rise from 0 or 1; a frame that was sorted or filtered has them in any order.
 */
export function withoutRowNumbers(lines: readonly Line[], file: string): readonly Line[] {
  const top = topOf(lines);
  const at = top.findIndex(({ comment, text }) => !comment && ROW_NUMBER.test(text));
  if (at < 1 || top[at - 1].comment) return lines;
  const [header, ...sample] = top
    .slice(at - 1)
    .filter(({ comment }) => !comment)
    .slice(0, 1 + SAMPLE_ROWS);
  const numberCell = ROW_NUMBER.exec(sample[0].text)?.[0] ?? '';
  const delimiter = numberCell.slice(-1) as Delimiter;
  const numbers = sample.map(({ text }) => Number(/\d+/.exec(text)));
  const isCounting = numbers[0] <= 1 && numbers.every((number, i) => number > (numbers[i - 1] ?? -1));
  const isIndented = header.text.startsWith(' '.repeat(numberCell.trimEnd().length + 1));
  if (!isIndented && !isCounting) return lines;
  const names = namesIn(header.text, delimiter);
  const areTooWide = (width?: number): boolean =>
    sample.every(({ text }) => ROW_NUMBER.test(text) && filledWidth(splitRow(text, delimiter, width)) > names.length);
  if (!areTooWide(isIndented ? undefined : names.length) || names.some(isNumeric)) return lines;
  const gap = lines.find(({ text }) => /^\s*\.{2,}\s/.test(text));
  if (gap) {
    const place = { file, line: gap.line };
    throw new InputError('the printout leaves out rows here. Save the whole table, as with to_csv.', place);
  }
  const kept = lines.filter(({ text }) => !PRINTED_ASIDE.test(text));
  return kept.map((line) =>
    line.comment || line.line <= header.line ? line : { ...line, text: line.text.replace(ROW_NUMBER, '') },
  );
}
