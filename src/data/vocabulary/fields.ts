import { POINT_FIELDS, type PointField } from '../../points/fields.js';
import type { NamedObservable } from './spellings.js';
import type { Dimension } from './units.js';

const TEXT_FIELDS = ['id', 'observable', 'channel', 'unit', 'removed'] as const;
/** What turns a count of `events` into a cross section. */
export const NORMALISATION_FIELDS = [
  'background',
  'background_error',
  'efficiency',
  'efficiency_error',
  'luminosity',
  'luminosity_error',
  'luminosity_stat',
] as const;
export const COUNT_FIELDS = ['events', 'forward', 'backward', ...NORMALISATION_FIELDS] as const;
/** In GeV. */
const ENERGY_FIELDS = ['other_beam', 'sqrts_error', 'esys', 'esys_point', 'spread_error', 'spread_sys'] as const;

type TextField = (typeof TEXT_FIELDS)[number];
/** What a column can mean. `sys`, `esys`, `spread_sys` and `corr` come with a name, as in `sys:lumi`. */
export type Field =
  | PointField
  | TextField
  | (typeof COUNT_FIELDS)[number]
  | (typeof ENERGY_FIELDS)[number]
  | 'value'
  | 'error'
  | 'sys'
  | 'corr';

/** What a header says of its column. */
export interface Column {
  readonly field: Field;
  /** Of a source or a correlation, or of one of several parts of the error. */
  readonly name?: string;
  /** As written, so it may be no unit that we know. */
  readonly unit?: string;
  /** One side of an asymmetric error, or one edge of a bin. */
  readonly side?: 'up' | 'down';
  /** An edge that is given by its distance from the bin's centre. */
  readonly fromCentre?: boolean;
  /** What a value column holds, or what an error column is the error of, where the header says so. */
  readonly of?: Partial<NamedObservable>;
  /** An energy of one beam, or its error: √s has twice that. */
  readonly beam?: boolean;
  /** An uncertainty of the count of events. */
  readonly ofCount?: boolean;
  /** An uncertainty that includes others. */
  readonly total?: boolean;
  /** A source that was not written as `sys:NAME`, so that its correlation is our assumption. */
  readonly guessed?: boolean;
  /** A loose spelling, which gives way to a plainer one for the same thing. */
  readonly weak?: boolean;
}

export function isAmong(fields: readonly Field[], field: Field | undefined): boolean {
  return field !== undefined && fields.includes(field);
}

export function isPointField(field: Field): field is PointField {
  return field in POINT_FIELDS;
}

export function isTextField(field: Field): field is TextField {
  return isAmong(TEXT_FIELDS, field);
}

/** The column that makes a row a measurement: its value, or the count that gives it. */
export function isMeasured(field: Field | undefined): boolean {
  return field === 'value' || field === 'events' || field === 'forward';
}

/** The dimension of a column, where it depends neither on the observable nor on a choice of per cent. */
export function dimensionOfField(field: Field): Dimension | undefined {
  if (isPointField(field)) return POINT_FIELDS[field].dimension;
  if (field === 'luminosity') return 'luminosity';
  if (field.startsWith('luminosity') || field.startsWith('spread')) return undefined;
  if (isAmong(ENERGY_FIELDS, field)) return 'energy';
  return field === 'corr' || isAmong(COUNT_FIELDS, field) ? 'pure number' : undefined;
}
