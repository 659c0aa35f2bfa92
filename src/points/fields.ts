// The numbers of a point, one row each. The reader, the range check, the options, the saved schema and the tables follow it.
import { type Conditions, ENERGY_RANGE } from './point.js';

export type Dimension = 'energy' | 'cross section' | 'angle' | 'pure number';

export type PointKey = keyof Conditions | 'sqrts';

interface FieldSpec {
  readonly key: PointKey;
  readonly dimension: Dimension;
  readonly range: readonly [number, number];
  /** Follows the range in a message, where the unit does not say enough. */
  readonly remark?: string;
  readonly help: string;
}

function field(key: PointKey, dimension: Dimension, range: [number, number], help: string, remark?: string): FieldSpec {
  return { key, dimension, range, help, remark };
}

const ENERGIES: [number, number] = [ENERGY_RANGE.min, ENERGY_RANGE.max];

/** By the name of the column. */
export const POINT_FIELDS = {
  sqrts: field('sqrts', 'energy', ENERGIES, 'energies in GeV: a list such as 89,91.2, or a range FROM:TO:COUNT'),
  spread: field('spread', 'energy', [0, 1], 'RMS spread of the energy, in GeV'),
  sprime_min: field('sprimeMin', 'pure number', [0, 0.999], "lowest s'/s (default: 0.01)", " (it is the ratio s'/s)"),
  cos_min: field('cosMin', 'pure number', [-1, 1], 'lower end of the acceptance'),
  cos_max: field('cosMax', 'pure number', [-1, 1], 'upper end of the acceptance'),
  acol_max: field('acolMax', 'angle', [0.1, 180], 'largest acollinearity, in degrees'),
  e_min: field('eMin', 'energy', [0, 175], 'lowest fermion energy, in GeV'),
  cos_theta: field(
    'cosTheta',
    'pure number',
    [-0.9999, 0.9999],
    'the angle of dsigma; without it, the average from cos-min to cos-max',
  ),
  polarization: field('polarization', 'pure number', [-1, 1], 'of the electron beam, from -1 to 1'),
  positron_polarization: field('positronPolarization', 'pure number', [-1, 1], 'of the positron beam, from -1 to 1'),
  sqrts_min: field('sqrtsMin', 'energy', ENERGIES, 'lower edge of a bin in energy, in GeV'),
  sqrts_max: field('sqrtsMax', 'energy', ENERGIES, 'upper edge of a bin in energy, in GeV'),
};

export type PointField = keyof typeof POINT_FIELDS;

export const POINT_COLUMNS = Object.keys(POINT_FIELDS) as readonly PointField[];
export const POINT_KEYS: readonly PointKey[] = POINT_COLUMNS.map((column) => POINT_FIELDS[column].key);
