import { withRemoved } from '../../points/removed.js';
import { atPlace, describePlace, InputError } from '../../support/input-error.js';
import { nearestName, unknownName } from '../../support/names.js';
import { quote } from '../../support/wording.js';
import {
  COUNT_FIELDS,
  type Column,
  dimensionOfField,
  isAmong,
  isPointField,
  isTextField,
} from '../vocabulary/fields.js';
import { COLUMN_NAMES, columnName, interpretHeader, nearestColumn } from '../vocabulary/headers.js';
import { type Notation, readNumber } from '../vocabulary/numbers.js';
import {
  findFinalState,
  findObservable,
  foreignBeams,
  parseChannel,
  productsOf,
  squash,
} from '../vocabulary/spellings.js';
import { checkDimension, parseUnit } from '../vocabulary/units.js';
import { DESCRIPTION_KEYS, type Statement } from './remarks.js';

/** One value for a column in every row: from a line of the file or, without `line`, from the options. */
export interface FileWideValue {
  readonly column: Column;
  readonly text: string;
  readonly line?: number;
}

export interface FileWideContext {
  readonly file: string;
  readonly notation: Notation;
  /** The names of the columns that the table has. */
  readonly present: ReadonlySet<string>;
  readonly warnings: string[];
}

/** The columns that no line or option can fill, since they differ from row to row. */
const PER_ROW = ['id', 'value', 'corr', 'events', 'forward', 'backward'];
/** Keys whose numbers are surely no cuts. */
const BOOKKEEPING = /^(year|date|time|run|group|version|table|page|rows|points|events|lumi)/i;
const STARTS_AS_NUMBER = /^[<>~+−-]? ?[.,]?\d/;

/** The notation of a line or an option. It may have a decimal point even if the table has commas. */
export function notationOfLine(text: string, notation: Notation): Notation {
  return text.includes('.') ? { decimal: '.', groups: false } : notation;
}

function checkValue({ field, unit }: Column, text: string, notation: Notation): void {
  if (field === 'channel') parseChannel(text);
  else if (field === 'removed') withRemoved({ observable: 'sigma' }, text);
  else if (field === 'unit') parseUnit(text);
  else if (field === 'observable' && !/^\w+$/.test(text) && !findObservable(squash(text))) {
    throw new InputError(`${quote(text)} is not an observable. Give a name such as sigma, afb or MZ.`);
  } else if (!isTextField(field)) {
    const written = readNumber(text, notationOfLine(text, notation)).unit;
    const declared = unit === undefined ? undefined : parseUnit(unit);
    checkDimension(written ?? declared, dimensionOfField(field), field);
  }
}

function failureOf(task: () => void): InputError | undefined {
  try {
    task();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function warnUnused({ key, value, line }: Statement, advice: string, { file, warnings }: FileWideContext): void {
  warnings.push(`${describePlace({ file, line })}: ${quote(`${key}: ${value}`)} is not used. ${advice}`);
}

/** A key that is no column: prose, unless it is close to a column's name or has a number that might be a cut. */
function noteStranger(statement: Statement, context: FileWideContext): void {
  const { key, value, qualifier } = statement;
  const nearest = nearestColumn(key) ?? (value.includes('=') ? nearestName(key, DESCRIPTION_KEYS) : undefined);
  const isTerse = /^\S+( \S+)?$/.test(value);
  const isNumber =
    isTerse && STARTS_AS_NUMBER.test(value) && !BOOKKEEPING.test(key) && !/^\d+[-/:.]\d+[-/:.]\d+/.test(value);
  if (nearest && !PER_ROW.includes(nearest) && (isTerse || value.includes('=') || STARTS_AS_NUMBER.test(value))) {
    warnUnused(statement, `Did you mean "${nearest}"?`, context);
  } else if (qualifier || isNumber) {
    warnUnused(statement, 'If it is a cut, give it as sprime_min, cos_min, cos_max, acol_max or e_min.', context);
  }
}

/** A column's key with a value that it cannot have: a mistake if it looks like an attempt, otherwise prose. */
function noteMisfit(statement: Statement, column: Column, failure: InputError, context: FileWideContext): void {
  const { key, value, line, qualifier } = statement;
  const { field } = column;
  if (context.present.has(columnName(column))) return;
  // A line such as "# removed: outliers" is prose as often as a slip.
  const isOwnName = field !== 'removed' && squash(key).startsWith(squash(field));
  const isAttempt = isTextField(field) ? !value.includes(' ') : STARTS_AS_NUMBER.test(value);
  const isCut = isPointField(field) && !/^sqrts|^spread|polarization$/.test(field);
  if (!qualifier && isOwnName && (isAttempt || (isCut && !value.includes(' ')))) {
    throw new InputError(`${key}: ${failure.message}`, { file: context.file, line });
  }
  if (isAttempt || isPointField(field) || isTextField(field))
    warnUnused(statement, capitalised(failure.message), context);
}

function capitalised(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

/** The column that a line or an option fills. One number for all rows is never a total of their own errors. */
function columnOfKey(key: string): Column | undefined {
  const column = interpretHeader(key);
  return column?.total ? { ...column, total: false, name: column.field === 'sys' ? column.name : undefined } : column;
}

/** A luminosity or the like, where there are no events to which it could apply. */
function isIdle({ field }: Column, { present }: FileWideContext): boolean {
  return isAmong(COUNT_FIELDS, field) && !present.has('events') && !present.has('luminosity');
}

function valueOfLine(statement: Statement, context: FileWideContext): FileWideValue | undefined {
  const { key, value: text, line } = statement;
  const column = columnOfKey(key);
  if (column && !column.side && (PER_ROW.includes(column.field) || isIdle(column, context))) return undefined;
  const beams = column?.field === 'channel' && !/ to /i.test(text) ? foreignBeams(text) : undefined;
  // An arrow that leads to no fermion pair may be prose.
  if (beams && findFinalState(productsOf(text)))
    throw new InputError(`${beams}. Remove the line if it is wrong.`, { file: context.file, line });
  // As a header "E" is clear enough, but "# E: 3" and "# d: 5" may be anything.
  if (!column || column.side || /^(e|l|d.*)$/i.test(key)) {
    noteStranger(statement, context);
    return undefined;
  }
  const failure = failureOf(() => checkValue(column, text, context.notation));
  if (!failure) return { column, text, line };
  noteMisfit(statement, column, failure, context);
  return undefined;
}

/** The values that `# key: value` lines give to columns, by the columns' names. */
export function valuesOfLines(statements: readonly Statement[], context: FileWideContext): Map<string, FileWideValue> {
  const values = new Map<string, FileWideValue>();
  for (const statement of statements) {
    const value = valueOfLine(statement, context);
    if (!value) continue;
    const name = columnName(value.column);
    // Beside a column of energies, "# Energy: 89.4 GeV" heads a section, and must not stand in for an empty cell.
    if (name === 'sqrts' && context.present.has(name) && !/^sqrts/i.test(statement.key)) continue;
    if (/^sqrts_m/.test(name) && context.present.has('sqrts')) {
      warnUnused(statement, 'Beside a column of energies it is the range of the scan. For bins, use columns.', context);
      continue;
    }
    const earlier = values.get(name);
    if (earlier && value.column.weak && !earlier.column.weak) continue;
    if (earlier?.column.weak && !value.column.weak) values.delete(name);
    else if (earlier && (earlier.text !== value.text || earlier.column.unit !== value.column.unit)) {
      throw new InputError(
        `${name} is ${quote(value.text)} here and ${quote(earlier.text)} in line ${earlier.line}, but such a line ` +
          `holds for the whole file. Use a column "${name}", or two files.`,
        { file: context.file, line: value.line },
      );
    }
    values.set(name, value);
  }
  return values;
}

/** A value that the options give to a column. */
export function valueOfOption(key: string, text: string, context: FileWideContext): FileWideValue {
  const { file, notation } = context;
  return atPlace({ file }, () => {
    const column = columnOfKey(key);
    const fillable = COLUMN_NAMES.filter((name) => !PER_ROW.includes(name.split(':')[0]));
    if (!column || column.side || PER_ROW.includes(column.field)) {
      throw unknownName('column to fill', key, [...fillable, 'flags', 'decimal', 'record']);
    }
    const failure = failureOf(() => checkValue(column, text, notation));
    if (isIdle(column, context))
      context.warnings.push(`${file}: the given ${key} is not used, since no events are counted.`);
    if (failure) throw new InputError(`the ${key} given for this file: ${failure.message}`);
    return { column, text };
  });
}
