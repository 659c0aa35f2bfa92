import { isAtEnergy, isEnergyObservable, type Point, unitAtEnergy } from '../../points/point.js';
import { quote } from '../../support/wording.js';
import type { Shift } from '../types.js';
import { checkDimension, convert, type Dimension, parseUnit, type Unit } from '../vocabulary/units.js';
import { missing } from './missing.js';
import { type CellValue, inColumn, RowError, type RowView } from './row.js';

/** A row's measured value, with what is needed to read its errors. */
export interface Value {
  readonly observable: string;
  /** In GeV or nb. */
  readonly value: number;
  readonly written: CellValue;
  /** The unit that it was written in, from its cell, its header or the `unit` column. */
  readonly unit?: Unit;
  readonly dimension?: Dimension;
  /** For a value from counts: its error unless the row gives one, and what its normalisation adds. */
  readonly counting?: { readonly error: number; readonly further: number; readonly sources: [string, Shift][] };
}

/** The dimensions of the built-in names. Those of a user's own model may have any unit. */
const DIMENSIONS: readonly (readonly [RegExp, Dimension])[] = [
  [/^sigma0_/, 'cross section'],
  [/^(M[ZWH]|mt|Gamma[ZW]|Gamma_.*)$/, 'energy'],
  [/^(R|A|AFB0|sin2|sin2eff|rho|ratio|g[VA]2?|[rj]_(tot|fb))_|^(alphaS|dalphaHad|delta_r|alpha_inv)$/, 'pure number'],
];

export function dimensionOf(observable: string): Dimension | undefined {
  if (isEnergyObservable(observable)) return unitAtEnergy(observable) ? 'cross section' : 'pure number';
  return DIMENSIONS.find(([names]) => names.test(observable))?.[1];
}

/** The unit in the `unit` column. One for the whole file passes over the pseudo-observables and ratios that it cannot fit. */
function statedUnit(view: RowView, observable: string, dimension: Dimension | undefined): Unit | undefined {
  const entry = view.find('unit');
  const unit = entry && inColumn(entry.origin.label, () => parseUnit(entry.text));
  const mayPassOver =
    entry?.origin.index === undefined && (dimension === 'pure number' || !isEnergyObservable(observable));
  return mayPassOver && dimension && unit?.dimension !== dimension ? undefined : unit;
}

export function readValue(view: RowView, point: Point): Value {
  const { observable } = point;
  const entry = view.find('value');
  if (!entry) throw missing(view, 'value');
  const { label } = entry.origin;
  const written = view.quantity(entry);
  // Without an energy, R and fraction are names in the user's own model.
  const dimension = isEnergyObservable(observable) && !isAtEnergy(point) ? undefined : dimensionOf(observable);
  const stated = statedUnit(view, observable, dimension);
  if (written.unit && stated && written.unit !== stated) {
    throw new RowError(
      `${quote(entry.text)} is in ${written.unit.name}, but its unit is given as ${stated.name}. Keep one.`,
      label,
    );
  }
  const unit = written.unit ?? stated;
  if (unit) inColumn(label, () => checkDimension(unit, dimension, observable));
  const value = convert(written.number, unit);
  if (!Number.isFinite(value)) throw new RowError(`${quote(entry.text)} is too large a number.`, label);
  if (isAtEnergy(point) && observable !== 'R' && dimension === 'pure number' && Math.abs(value) > 1) {
    const kind = observable === 'fraction' ? 'a fraction' : 'an asymmetry';
    view.notices.push(`${kind} lies beyond ±1; if it is in per cent, write [%] in its header`);
  }
  return { observable, value, written, unit, dimension };
}
