import { checkFlag } from '../../physics/theory.js';
import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import type { Remark } from '../formats/table.js';

/** A `key: value` line. */
export interface Statement extends Remark {
  readonly key: string;
  readonly value: string;
}

/** What the comments of a file say about the file itself. */
export interface Description {
  readonly sources: string[];
  readonly notes: string[];
  readonly flags: Record<string, number>;
  decimal?: '.' | ',';
  /** The HEPData record, where the user names it: the files of one record share their labelled errors. */
  record?: string;
  /** The other `key: value` lines: values of columns, or prose. */
  readonly statements: Statement[];
}

export const DESCRIPTION_KEYS = ['source', 'note', 'flags', 'decimal'];

const WITHOUT_COLON = /^(\w+_m\w+|spread)\s+([-+]?[\d.,]+(?: ?[a-z°]+)?)$/i;

/** Splits `key: value`, `key = value` or `cos_max 0.9`. The key of `sys:lumi: 0.1%` has a colon of its own. */
function asStatement(remark: Remark): Statement | undefined {
  const [, key, value] =
    /^((?:(?:e?syst?|spread_sys):|esys_point:(?=[\w-]+:)|\w{2,5}:(?=[\w-]+:))?[^:=]{1,80})[:=](.*)$/is.exec(
      remark.text,
    ) ??
    WITHOUT_COLON.exec(remark.text) ??
    [];
  return key === undefined ? undefined : { ...remark, key: key.trim(), value: value.trim() };
}

/** Adds the flags of `FINR=0 INTF=0` to `flags`. */
export function addFlags(flags: Record<string, number>, text: string): void {
  const words = text.split('=').map((part) => part.trim());
  for (const setting of words.join('=').match(/[^\s,;]+/g) ?? []) {
    const [, name, value] = /^(\w{1,20})=([+−-]?\d+)$/.exec(setting) ?? [];
    if (name === undefined) throw new InputError(`${quote(setting)} is not a flag. Write them as in "FINR=0 INTF=0".`);
    const [flag, number] = [name.toUpperCase(), Number(value.replace('−', '-'))];
    checkFlag(flag, number);
    if ((flags[flag] ?? number) !== number) throw new InputError(`flag ${flag} is given two values. Keep one.`);
    flags[flag] = number;
  }
}

export function parseDecimalMark(text: string): '.' | ',' {
  if (/^(point|dot|period|\.)$/i.test(text)) return '.';
  // A lone comma has gone with the padding at the end of the line.
  if (/^(comma|,|)$/i.test(text)) return ',';
  throw new InputError(`the decimal mark cannot be ${quote(text)}. Write "point" or "comma".`);
}

function addStatement(description: Description, statement: Statement): void {
  const { key, value } = statement;
  if (/^sources?$/i.test(key)) description.sources.push(value);
  else if (/^notes?$/i.test(key)) description.notes.push(value);
  else if (/^flags?$/i.test(key) && (value.includes('=') || !value.includes(' '))) addFlags(description.flags, value);
  else if (/^decimal$/i.test(key)) description.decimal = parseDecimalMark(value);
  else description.statements.push(statement);
}

export function describeFile(remarks: readonly Remark[], file: string): Description {
  const description: Description = { sources: [], notes: [], flags: {}, statements: [] };
  for (const remark of remarks) {
    const statement = asStatement(remark);
    if (statement) atPlace({ file, line: remark.line }, () => addStatement(description, statement));
  }
  return description;
}
