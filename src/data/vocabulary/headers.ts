import { nearestName } from '../../support/names.js';
import type { Field, NamedField } from './fields.js';
import { bySpelling, findChannel, findObservable, type NamedObservable, squash } from './spellings.js';
import { findUnit } from './units.js';

/** What a header says of its column. */
export interface Column {
  readonly field: Field;
  /** Of a `sys`, `esys` or `corr` column, or of one of several parts of the error. */
  readonly name?: string;
  /** As written, so it may be no unit that we know. */
  readonly unit?: string;
  /** One side of an asymmetric error, or one edge of a bin. */
  readonly side?: 'up' | 'down';
  /** What a value column holds, or what an error column is the error of, where the header says so. */
  readonly of?: Partial<NamedObservable>;
}

const FIELD_SPELLINGS = bySpelling<Exclude<Field, NamedField>>({
  id: 'label name',
  observable: 'obs quantity parameter',
  channel: 'chan finalstate process reaction re',
  unit: 'units',
  sqrts: 'e energy energies ecm ecms ecom roots rts cmenergy cmsenergy energycm centreofmassenergy centerofmassenergy',
  value: 'val values measured measurement',
  error: 'stat statistical std stdev stddev stderr standarddeviation standarderror',
  spread: 'energyspread beamspread beamenergyspread espread ecmspread sqrtsspread',
  sprime_min: 'sprimesmin spmin sprimecut',
  cos_min: 'costhetamin mincos mincostheta',
  cos_max: 'costhetamax maxcos maxcostheta',
  acol_max: 'acollmax maxacol acolcut acollinearitymax maxacollinearity',
  e_min: 'energymin minenergy',
  cos_theta: 'cos costh',
  polarization: 'polarisation beampolarization beampolarisation',
  positron_polarization: 'positronpolarisation',
  sqrts_min: '',
  sqrts_max: '',
  sqrts_error: '',
});

/** The columns' own names, for suggestions. */
export const COLUMN_NAMES = [...new Set(FIELD_SPELLINGS.values()), 'sys:NAME', 'esys:NAME', 'corr:ID'];

const LONGEST_HEADER = 200;
const ERROR_WORDS =
  /(?:stat(?:istical)?|tot(?:al)?|abs(?:olute)?)?(?:err(?:ors(?!tat)|or)?|unc(?:ert(?:ainty|ainties)?)?)|stat/;
const ERROR_FIRST = new RegExp(`^(?:${ERROR_WORDS.source}|delta|d)(?:stat|tot(?:al)?)?(?:on|of)?(.*)$`);
const ERROR_LAST = new RegExp(`^(.+?)(?:${ERROR_WORDS.source})$`);
const SYSTEMATIC = /^sys(?:t(?:ematics?)?)?(?:err(?:or)?|unc(?:ertainty)?)?$|^(?:err(?:or)?|unc|delta)syst?$/;

const IN_PARENTHESES = /^(.+)\((?:in )?([^()]*)\)([^,;]*)$/;
const AS_SUFFIX = /^([^:]+?)(?:\s+in\s+|[\s_/,]+|(?=%))([^\s_/,]+)$/i;
/** The FB of A_FB is no femtobarn. */
const ASYMMETRY = /(^d?|[^a-z]|delta|err)a[\s_]*$|asym/i;

/** Takes the unit off `sigma [pb]`, `sigma (pb)`, `sigma / pb`, `sigma in pb` or `sigma_pb`. */
export function splitUnit(header: string): { name: string; unit?: string } {
  const bracketed = /^([^[]+)\[(?:in )?([^\]]*)\]([^,;]*)$/.exec(header);
  if (bracketed) return { name: (bracketed[1] + bracketed[3]).trim(), unit: bracketed[2].trim() || undefined };
  for (const pattern of [IN_PARENTHESES, AS_SUFFIX]) {
    const [, before, unit, after = ''] = pattern.exec(header) ?? [];
    const found = unit && !/^[1-]$/.test(unit) ? findUnit(unit) : undefined;
    if (found && !(found.name === 'fb' && ASYMMETRY.test(before))) return { name: (before + after).trim(), unit };
  }
  return { name: header };
}

/** `err`, `sigma_err`, `err_had`, `Δσ` and `dE` are errors of what the rest of the name says. */
function errorColumn(name: string): Column | undefined {
  for (const pattern of [ERROR_FIRST, ERROR_LAST]) {
    const subject = pattern.exec(name)?.[1];
    if (subject === undefined || name === 'd') continue;
    const field = FIELD_SPELLINGS.get(subject);
    if (field === 'sqrts') return { field: 'sqrts_error' };
    // Shorter names of channels, such as `s` or `up`, mean other things too.
    const channel = /^(had|mu|tau)/.test(subject) ? findChannel(subject) : undefined;
    const of = findObservable(subject) ?? (channel && { channel });
    if (of || field === 'value' || subject === '') return { field: 'error', of };
  }
  return undefined;
}

function plainColumn(text: string): Column | undefined {
  const [, prefix, label] = /^(e?sys|corr)t?\s*:\s*(.+)$/is.exec(text) ?? [];
  if (prefix) return { field: prefix.toLowerCase() as NamedField, name: label };
  const name = squash(text);
  const field = FIELD_SPELLINGS.get(name);
  if (field) return { field };
  const of = findObservable(name);
  if (of) return { field: 'value', of };
  if (SYSTEMATIC.test(name)) return { field: 'sys' };
  const source = /^syst?(?:[\s_,.(-]+|(?=\d))([^()]+)\)?$/i.exec(text)?.[1];
  if (source) return /uncor/i.test(source) ? { field: 'error', name: source } : { field: 'sys', name: source };
  const subject = findObservable(/^(.+?)syst?(?:err(?:or)?)?$/.exec(name)?.[1] ?? '');
  if (subject) return { field: 'sys', of: subject };
  if (/^percent(age)?(err(or)?|uncertainty)$/.test(name)) return { field: 'error', unit: '%' };
  return errorColumn(name);
}

/** `stat +`, `err_down`, `SQRT(S) LOW`. */
function sidedColumn(text: string): Column | undefined {
  const [, name, sign, word] = /^(.+?)(?:\s*([+−-])|[\s_](plus|minus|up|down|high|low|hi|lo))$/i.exec(text) ?? [];
  const column = name === undefined ? undefined : plainColumn(name);
  if (!column) return undefined;
  const side = /^(\+|plus|up|hi)/i.test(sign ?? word) ? 'up' : 'down';
  if (column.field === 'sqrts' || column.field === 'cos_theta') {
    return /^(high|low|hi|lo)$/i.test(word ?? '') ? { ...column, side } : undefined;
  }
  // After a colon, "low" and "up" may well be part of a source's name.
  if (word && name.includes(':')) return undefined;
  return ['error', 'sys', 'esys', 'sqrts_error'].includes(column.field) ? { ...column, side } : undefined;
}

/** What a header means, if it is one that we know. */
export function interpretHeader(header: string): Column | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const { name, unit } = splitUnit(header.replace(/\s+/g, ' ').trim());
  // In "sigma ± error" the cells hold both, and one unit must do for both.
  const [first, ...others] = name.split(/ ?(?:±|\+\/-) ?/);
  if (others.length > 0 && first && (unit === '%' || /[%[]/.test(name))) return undefined;
  const afterSign = /^e?sys/i.test(others[0] ?? '') ? others[0] : 'error';
  const bare = others.length > 0 ? splitUnit(first || afterSign) : { name, unit };
  // A relative error without its % might be a fraction or in per cent, so it stays unknown.
  const known = unit === '%' ? bare.name.replace(/^rel(ative|\.)?/i, '') : bare.name;
  const column = sidedColumn(known) ?? plainColumn(known);
  return column && { ...column, unit: bare.unit ?? unit ?? column.unit };
}

/** A column's name in our own spelling, such as `sys:lumi`. */
export function columnName({ field, name }: Pick<Column, 'field' | 'name'>): string {
  return name === undefined ? field : `${field}:${name}`;
}

/** The column that an unknown header may be a slip for. */
export function nearestColumn(header: string): string | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const [name, label] = splitUnit(header).name.split(':');
  if (label === undefined) return name.length > 3 ? nearestName(name, COLUMN_NAMES) : undefined;
  const prefix = nearestName(name, ['sys', 'esys', 'corr']);
  return prefix && `${prefix}:${label}`;
}
