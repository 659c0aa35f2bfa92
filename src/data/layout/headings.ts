import { CORRECTION_NAMES } from '../../points/removed.js';
import { InputError } from '../../support/input-error.js';
import { nearestName, unknownName } from '../../support/names.js';
import { counted, quote } from '../../support/wording.js';
import type { Table } from '../formats/table.js';
import { filledWidth } from '../formats/text/cells.js';
import { COUNT_FIELDS, type Column, isAmong, isMeasured, NORMALISATION_FIELDS } from '../vocabulary/fields.js';
import { COLUMN_NAMES, columnName, interpretHeader, isBinned, splitUnit } from '../vocabulary/headers.js';
import { isLaterHeader } from '../vocabulary/later-names.js';
import { squash } from '../vocabulary/spellings.js';

/** A column of a table, with its meaning if it has one. */
export interface Heading {
  readonly index: number;
  /** The header as written, or else the user's name for the column, or else its number. */
  readonly label: string;
  readonly column?: Column;
  /** Its meaning, or its having none, is the user's word rather than our guess. */
  readonly chosen?: boolean;
}

/** What a file is read for. Points need no values, and a file of luminosities has none. */
export type Purpose = 'measurements' | 'points' | 'luminosities';

/** The `columns` option: each entry gives a meaning, or none, to the column with a number or a header. */
export interface ColumnChoices {
  /** Whether every column is named, in order. */
  readonly complete: boolean;
  readonly entries: readonly { readonly target: string; readonly name: string; readonly column?: Column }[];
}

const LEFT_OUT = /^(-|_|skip|ignore|)$/i;

/** The names in a list such as `sqrts,value [pb],error`. */
export function splitColumnList(option: string): string[] {
  return option.split(',').map((name) => name.trim());
}

function meaningOf(name: string): Column | undefined {
  const column = interpretHeader(name);
  if (column || LEFT_OUT.test(name)) return column;
  throw unknownName('column', name, [...COLUMN_NAMES, '-']);
}

/** For the edge of a bin: the header of its variable, as HEPData and YODA write them. */
function binnedBy(header: string): { variable: string; edge: Pick<Column, 'side' | 'fromCentre'> } | undefined {
  const [, variable, word, sign] = /^(.+) (LOW|HIGH)$|^xerr([+-])$/.exec(header) ?? [];
  const side = word === 'HIGH' || sign === '+' ? 'up' : 'down';
  if (sign) return { variable: 'xval', edge: { side, fromCentre: true } };
  return word ? { variable, edge: { side } } : undefined;
}

function isTarget(target: string, header: string, index: number): boolean {
  if (/^\d+$/.test(target)) return Number(target) === index + 1;
  const spellings = [header, splitUnit(header).name];
  return target !== '' && spellings.some((spelling) => spelling.toLowerCase() === target.toLowerCase());
}

function headersOf({ header, rows }: Table): readonly string[] {
  return header?.cells ?? rows[0]?.cells.map(() => '') ?? [];
}

/** `HEADER=NAME`, or the other way round where only that makes sense. */
function parsePair(pair: string, tables: readonly Table[]): ColumnChoices['entries'][number] {
  const at = pair.lastIndexOf('=');
  const [left, right] = [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
  const exists = (target: string): boolean =>
    tables.some((table) =>
      headersOf(table).some(
        (header, i) => isTarget(target, header, i) || isTarget(target, binnedBy(header)?.variable ?? '', -2),
      ),
    );
  const reversed = exists(right) && interpretHeader(left) !== undefined;
  const forward = exists(left) && (!reversed || interpretHeader(right) !== undefined);
  if (forward && reversed && squash(left) !== squash(right)) {
    throw new InputError(`${quote(pair)} can be read either way. Give the column's number, as in 3=error.`);
  }
  if (!forward && !reversed) {
    const headers = tables.flatMap(headersOf).map((header, i) => header || String(i + 1));
    throw unknownName('header', interpretHeader(left) ? right : left, new Set(headers));
  }
  const [target, name] = forward ? [left, right] : [right, left];
  return { target, name, column: meaningOf(name) };
}

export function parseColumnChoices(option: string | undefined, tables: readonly Table[]): ColumnChoices {
  if (option === undefined) return { complete: false, entries: [] };
  const names = splitColumnList(option);
  if (!option.includes('=')) {
    return { complete: true, entries: names.map((name, i) => ({ target: `${i + 1}`, name, column: meaningOf(name) })) };
  }
  const stray = names.find((name) => !name.includes('='));
  if (stray === undefined) return { complete: false, entries: names.map((pair) => parsePair(pair, tables)) };
  throw new InputError(`${quote(stray)} lacks its "=". Name all the columns in order, or give each as HEADER=NAME.`);
}

function checkWidth(headers: readonly string[], table: Table, choices: ColumnChoices): void {
  const width = filledWidth(table.header?.cells ?? table.rows[0]?.cells ?? []);
  const named = choices.entries.length;
  if (!choices.complete || (named >= width && named <= headers.length)) return;
  throw new InputError(
    `--columns names ${counted(named, 'column')}, but the table has ${width}. Name them all, with - for one to leave out.`,
  );
}

/** Beside a cross section and without an angle, `dsigma` is its error. */
function rereadDsigma(headings: Heading[]): Heading[] {
  const holds = (field: string, observable?: string): boolean =>
    headings.some(({ column }) => column?.field === field && column.of?.observable === observable);
  if (!holds('value', 'sigma') || holds('cos_theta')) return headings;
  return headings.map((heading) => {
    const { column, chosen, label } = heading;
    if (chosen || column?.of?.observable !== 'dsigma' || /cos/i.test(label)) return heading;
    return { ...heading, column: { ...column, field: 'error', of: { ...column.of, observable: 'sigma' } } };
  });
}

/** A guess gives way to a column that the user chose, or that bears a plainer name for the same thing. */
function withoutRivals(headings: readonly Heading[]): Heading[] {
  const rank = ({ column, chosen, label }: Heading): number => {
    if (!column || chosen) return column ? 4 : 0;
    if (column.weak) return column.beam ? 0 : 1;
    const isOwnName = squash(splitUnit(label).name) === squash(column.field);
    return isOwnName && column.field !== 'value' && column.field !== 'error' ? 3 : 2;
  };
  const key = ({ column }: Heading): string => {
    const channel = isAmong(COUNT_FIELDS, column?.field) || column?.weak ? column?.of?.channel : undefined;
    return column ? `${columnName(column)} ${column.side} ${channel}` : '';
  };
  const best = new Map<string, number>();
  for (const heading of headings) best.set(key(heading), Math.max(rank(heading), best.get(key(heading)) ?? 0));
  return headings.map((heading) =>
    rank(heading) < (best.get(key(heading)) ?? 0) ? { ...heading, column: undefined } : heading,
  );
}

/** Counts are used only where the table has no values, and each only with what it needs. */
export function withoutIdleCounts(headings: readonly Heading[], purpose: Purpose, hasLuminosity: boolean): Heading[] {
  const has = (field: string): boolean => headings.some(({ column }) => column?.field === field);
  const isCounted =
    !has('value') ||
    headings.some(({ column, chosen }) => chosen && column?.field !== 'value' && isMeasured(column?.field));
  const hasHemispheres = isCounted && has('forward');
  // Without a luminosity, the events beside forward and backward counts are just their sum.
  const hasEvents = isCounted && has('events') && (!hasHemispheres || hasLuminosity || has('luminosity'));
  const energy = headings.find(({ column }) => column?.field === 'sqrts')?.column;
  const isUsed = ({ field, beam }: Column, chosen?: boolean): boolean => {
    if (field === 'other_beam') return energy?.beam === true;
    // Beside √s, a beam's energy is not used, and so nor are its errors.
    if (beam && !chosen && energy && !energy.beam) return false;
    if (purpose === 'luminosities') return field === 'sqrts' || field.startsWith('luminosity');
    if (field === 'value') return !hasEvents && !hasHemispheres;
    if (field === 'forward' || field === 'backward') return hasHemispheres;
    return hasEvents || !(field === 'events' || isAmong(NORMALISATION_FIELDS, field));
  };
  return headings.map((heading) =>
    !heading.column || isUsed(heading.column, heading.chosen)
      ? heading
      : { ...heading, column: undefined, chosen: false },
  );
}

/** Whether a cell starts with the name of a correction, or with a slip for one. */
function namesCorrection(cell: string): boolean {
  return nearestName(cell.split(/[\s,+]/)[0], CORRECTION_NAMES) !== undefined;
}

/** The meaning of each column of a table: from the user's choices, and otherwise from its header. */
export function nameColumns(table: Table, choices: ColumnChoices, asFormat1 = false): Heading[] {
  const headers = headersOf(table);
  checkWidth(headers, table, choices);
  const choiceFor = (header: string, index: number): ColumnChoices['entries'][number] | undefined =>
    choices.complete ? choices.entries[index] : choices.entries.find(({ target }) => isTarget(target, header, index));
  const headings = headers.map((header, index): Heading => {
    const guessed = table.meanings ? table.meanings[index] : interpretHeader(header);
    const own = choiceFor(header, index);
    // The edges of a bin go with their variable.
    const bin = own ? undefined : binnedBy(header);
    const choice = bin ? choiceFor(bin.variable, headers.indexOf(bin.variable)) : own;
    const label = header || (choice?.column ? choice.name : `${index + 1}`);
    // A column "removed" may also count or flag something.
    const isFlag = guessed?.field === 'removed' && !table.rows.some(({ cells }) => namesCorrection(cells[index] ?? ''));
    const isUnknown = asFormat1 && guessed && !table.meanings && isLaterHeader(header, guessed);
    if (!choice) return { index, label, column: isFlag || isUnknown ? undefined : guessed };
    if (!choice.column || (bin && !isBinned(choice.column.field))) return { index, label, chosen: true };
    const column = {
      ...choice.column,
      ...bin?.edge,
      unit: choice.column.unit ?? guessed?.unit ?? splitUnit(header).unit,
      of: choice.column.of ?? (guessed?.field === choice.column.field ? guessed.of : undefined),
    };
    return { index, label, column, chosen: true };
  });
  return withoutRivals(rereadDsigma(headings));
}
