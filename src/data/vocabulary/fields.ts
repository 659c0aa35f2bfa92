import type { Dimension } from './units.js';

/** The columns that hold a number of the point: its key there, and its dimension. */
export const POINT_FIELDS = {
  sqrts: ['sqrts', 'energy'],
  spread: ['spread', 'energy'],
  sprime_min: ['sprimeMin', 'pure number'],
  cos_min: ['cosMin', 'pure number'],
  cos_max: ['cosMax', 'pure number'],
  acol_max: ['acolMax', 'angle'],
  e_min: ['eMin', 'energy'],
  cos_theta: ['cosTheta', 'pure number'],
  polarization: ['polarization', 'pure number'],
} as const satisfies Record<string, readonly [string, Dimension]>;

export type PointField = keyof typeof POINT_FIELDS;
type TextField = 'id' | 'observable' | 'channel' | 'unit';
/** These come with a name, as in `sys:lumi`. */
export type NamedField = 'sys' | 'esys' | 'corr';
/** What a column can mean. */
export type Field = PointField | TextField | NamedField | 'value' | 'error' | 'sqrts_error';

export function isPointField(field: Field): field is PointField {
  return field in POINT_FIELDS;
}

export function isTextField(field: Field): field is TextField {
  return field === 'id' || field === 'observable' || field === 'channel' || field === 'unit';
}

/** The dimension of a column, where it does not depend on the observable. */
export function dimensionOfField(field: Field): Dimension | undefined {
  if (isPointField(field)) return POINT_FIELDS[field][1];
  if (field === 'sqrts_error' || field === 'esys') return 'energy';
  return field === 'corr' ? 'pure number' : undefined;
}
