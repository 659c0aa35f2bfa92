import Papa from 'papaparse';
import { interpretHeader } from '../../vocabulary/headers.js';
import { isNumeric } from '../../vocabulary/numbers.js';
import { findUnit } from '../../vocabulary/units.js';

/** In order of preference, where two explain a file equally well. A space stands for any run of blanks. */
export const DELIMITERS = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars', ' ': 'spaces' } as const;
export type Delimiter = keyof typeof DELIMITERS;

const PLUS_MINUS = /^(±|\+\/?-)$/;

function splitDelimited(text: string, delimiter: Delimiter): string[] {
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  const tight = text.replaceAll(`${delimiter} "`, `${delimiter}"`).replace(/^ +| $/g, '');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
  // Unbalanced quotes stay in the cells, where they spoil the row rather than swallow its neighbours.
  const cells = errors.length === 0 && data.length === 1 ? data[0] : text.split(delimiter);
  return cells.map((cell) => cell.trim());
}

function unquote(word: string): string {
  return word.replace(/^"(.*)"$/s, '$1').trim();
}

/** Joins to the word before it a unit, a `±` and the number after a `±`. */
function joinAttached(words: readonly string[]): string[] {
  const cells: string[] = [];
  words.forEach((word, i) => {
    const attached = /^[[(%±]|^\+\/?-/.test(word) || PLUS_MINUS.test(words[i - 1] ?? '') || words[i - 1]?.endsWith('±');
    if (attached && i > 0) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
  });
  return cells;
}

/** Joins the words of `cross section`, `stat error` and `energy in GeV`. */
function joinPhrases(words: readonly string[]): string[] {
  const cells: string[] = [];
  for (const word of words) {
    const last = cells.at(-1) ?? '';
    const phrase = `${last} ${word}`;
    const isSuffix = /^(in|\/|\+|-)$/.test(word) || (findUnit(word) !== undefined && !isNumeric(word));
    const isQualified = /^(stat|sys|tot|cross|beam|cos|cm)[a-z]*\.?$/i.test(last) && !/^stat/i.test(word);
    if (last && (isSuffix || (isQualified && interpretHeader(phrase)))) cells[cells.length - 1] = phrase;
    else cells.push(word);
  }
  return cells;
}

/** The ways to cut a line at its blanks, the likeliest first. */
function* splitsAtBlanks(text: string): Generator<string[]> {
  const words = (text.replace(/\s#.*/s, '').match(/"[^"]*"|[^ \t]+/g) ?? []).map(unquote);
  yield joinAttached(words);
  yield words.filter((word) => !PLUS_MINUS.test(word));
  yield text
    .trim()
    .split(/\s{2,}|\t/)
    .map(unquote);
  yield joinPhrases(joinAttached(words));
}

/** Drops a `# remark` that follows the last cell. */
function dropRemark(cells: string[], width: number): string[] {
  const at = cells.findIndex((cell, i) => i >= width - 1 && cell.includes('#'));
  if (at < 0) return cells;
  const kept = cells[at].slice(0, cells[at].indexOf('#')).trim();
  const isRemark = kept === '' ? at >= width || cells[at].startsWith('# ') : isNumeric(kept);
  return isRemark ? [...cells.slice(0, at), kept] : cells;
}

/** A row's cells. Where blanks separate them, the split that gives `width` cells is preferred. */
export function splitRow(text: string, delimiter: Delimiter, width = Number.POSITIVE_INFINITY): string[] {
  if (delimiter !== ' ') return dropRemark(splitDelimited(text, delimiter), width);
  let first: string[] | undefined;
  for (const cells of splitsAtBlanks(text)) {
    if (cells.length === width || !Number.isFinite(width)) return cells;
    first ??= cells;
  }
  return first ?? [];
}

/** Every way to read a line as a header. */
export function splitHeader(text: string, delimiter: Delimiter): string[][] {
  return delimiter === ' ' ? [...splitsAtBlanks(text)] : [splitDelimited(text, delimiter)];
}

/** The number of cells up to the last that holds something. */
export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}
