// The names that meant nothing to zpole 0.1. A file that it read may have one of them for something else.
import { COUNT_FIELDS, type Column, type Field, isAmong } from './fields.js';
import { splitUnit } from './headers.js';
import { squash } from './spellings.js';

/** Not `removed` and `positron_polarization`: a fit that passed them over would be wrong, as that of 0.1 was. */
const FIELDS: readonly Field[] = [
  ...COUNT_FIELDS,
  'sqrts_min',
  'sqrts_max',
  'esys_point',
  'spread_error',
  'spread_sys',
];
/** In squashed names: observables, final states, and German. */
const WORDS =
  /^cross$|fraction|^tt|tt($|err|sys|stat)|[qcb]bar[qcb]$|wirkungs|asymmetrie|fehler|(hadr|my|tau|elektr)onen/;

/** For the name of an observable in a cell. */
export function isLaterObservable(name: string): boolean {
  return WORDS.test(squash(name));
}

export function isLaterHeader(header: string, { field, of, weak }: Column): boolean {
  if (header.includes(':')) return isAmong(FIELDS, field);
  const name = squash(splitUnit(header).name);
  if (isAmong(FIELDS, field) || weak || of?.observable === 'R' || WORDS.test(name)) return true;
  // Of the uncertainties that name their subject, it knew those of √s and of an observable, and `err_had` and its kin.
  if (field === 'error') return of ? !of.observable && !/had|mu|tau/.test(name) : name.startsWith('statsys');
  return field === 'esys' || (field === 'sys' && !of?.observable && !/^(sys|err|unc|delta)/.test(name));
}
