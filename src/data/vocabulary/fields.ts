import { type Dimension, POINT_FIELDS, type PointField } from '../../points/fields.js';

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
  if (isPointField(field)) return POINT_FIELDS[field].dimension;
  if (field === 'sqrts_error' || field === 'esys') return 'energy';
  return field === 'corr' ? 'pure number' : undefined;
}
