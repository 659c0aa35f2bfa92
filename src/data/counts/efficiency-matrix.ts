// A file with the matrix M, in which M[i][j] is the share of the events of channel j that selection i takes.
import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { InputFile } from '../formats/input-file.js';
import { DELIMITERS, type Delimiter, filledWidth, splitRow } from '../formats/text/cells.js';
import type { SideFile } from '../types.js';
import { guessNotation, isNumeric, type Notation, readNumber } from '../vocabulary/numbers.js';
import { channelInName, type FinalState, findFinalState, squash } from '../vocabulary/spellings.js';
import { convert, PER_CENT } from '../vocabulary/units.js';

interface Efficiency {
  readonly value: number;
  readonly error: number;
}

export interface EfficiencyMatrix {
  readonly name: string;
  readonly channels: readonly FinalState[];
  readonly entries: readonly (readonly Efficiency[])[];
  readonly warnings: readonly string[];
}

const EXAMPLE = 'Give a line of channels, such as "selected,mu,tau", then a row for each, such as "mu,0.9,0.01"';
/** Exclusive selections take at most all events of a channel, up to rounding. */
const LARGEST_SUM = 1.005;

function channelOf(label: string): FinalState | undefined {
  return channelInName(squash(label)) ?? findFinalState(label);
}

function readEntry(text: string, notation: Notation): Efficiency {
  const { number, unit, error } = readNumber(text, notation);
  // In "95 ± 1%" both are in per cent.
  const shared = unit ?? (number > 1 ? error?.unit : undefined);
  const value = convert(number, shared);
  if (!(value >= 0 && value <= 1) || (shared && shared !== PER_CENT)) {
    throw new InputError(`${quote(text)} is no efficiency. Give a number from 0 to 1, or one with a % sign.`);
  }
  const size = Math.abs(convert(error?.number ?? 0, error?.unit ?? shared));
  return { value, error: error?.unit && !shared ? size * value : size };
}

export function readEfficiencyMatrix({ name: file, bytes }: SideFile): EfficiencyMatrix {
  const lines = new InputFile(file, bytes).lines.filter(({ comment }) => !comment);
  const delimiter = (Object.keys(DELIMITERS) as Delimiter[]).find((mark) => lines.at(-1)?.text.includes(mark)) ?? ',';
  const all = lines.map(({ line, text }) => ({ line, cells: splitRow(text, delimiter) }));
  // Titles may stand above the header.
  const [header, ...rows] = all.slice(Math.max(0, all.findIndex(({ cells }) => cells.slice(1).some(isNumeric)) - 1));
  const labels = header?.cells.slice(0, filledWidth(header.cells)) ?? [];
  const corner = labels.length > rows.length ? labels.shift() : undefined;
  const channels = labels.flatMap((label) => channelOf(label) ?? []);
  const ordered = channels.flatMap((channel) => rows.find(({ cells }) => channelOf(cells[0]) === channel) ?? []);
  if (rows.length === 0 || [labels, channels, [...new Set(ordered)]].some(({ length }) => length !== rows.length)) {
    throw new InputError(`the rows and the columns must name the same channels. ${EXAMPLE}.`, {
      file,
      line: header?.line,
    });
  }
  const notation = guessNotation(
    rows.flatMap(({ cells }) => cells.slice(1)),
    delimiter === ';',
  );
  const written = ordered.map(({ line, cells }) => {
    if (filledWidth(cells) > labels.length + 1)
      throw new InputError('the row has more entries than the header has channels.', { file, line });
    return labels.map((column, j) => atPlace({ file, line, column }, () => readEntry(cells[j + 1] ?? '', notation)));
  });
  const isTransposed = /^(true|truth|gen|mc|wahr)/i.test(corner ?? '');
  const entries = isTransposed ? written.map((row, i) => row.map((_, j) => written[j][i])) : written;
  const overfull = channels.filter((_, j) => entries.reduce((sum, row) => sum + row[j].value, 0) > LARGEST_SUM);
  const turn = isTransposed ? 'columns, call the first column "selected"' : 'rows, call the first column "true"';
  const warning = `${file}: more than all events of ${overfull.join(' and ')} are selected. If the true channels are in the ${turn}.`;
  return { name: file, channels, entries, warnings: overfull.length > 0 ? [warning] : [] };
}
