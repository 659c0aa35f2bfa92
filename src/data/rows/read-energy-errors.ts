// The uncertainties of a row's √s and of its spread.
import type { Point } from '../../points/point.js';
import type { Slot } from '../layout/series.js';
import type { Measurement } from '../types.js';
import { checkDimension, convert, PER_CENT } from '../vocabulary/units.js';
import { type CellValue, inColumn, RowError, type RowView, refuse } from './row.js';
import { absolute, attachedError, collect, labelOf, readShift, type Scale, slotsOf, sourceName } from './shifts.js';

type EnergyErrors = Pick<Measurement, 'energyError' | 'energySystematics' | 'spreadError' | 'spreadSystematics'>;

/** In GeV. An error of √s beyond it has the wrong unit, and is past what a linear propagation can follow. */
const LARGEST_ENERGY_ERROR = 1;

/** How an uncertainty of √s or of its spread is scaled to GeV. That of a spread may be a share of it. */
function scaleEnergy(field: 'sqrts' | 'spread', energy: CellValue | undefined): Scale {
  return (quantity) => {
    const { unit, number, entry } = quantity;
    if (field === 'spread' && unit === PER_CENT) return { size: convert(number, unit), relative: true };
    if (unit) inColumn(entry.origin.label, () => checkDimension(unit, 'energy', `an error of ${field}`));
    const inherited = entry === energy?.entry ? energy.unit : undefined;
    if (!unit && !inherited && energy?.unit?.power) {
      refuse(quantity, `could be GeV or ${energy.unit.name}. Give its unit.`);
    }
    const size = convert(number, unit ?? inherited);
    if (Math.abs(size) > LARGEST_ENERGY_ERROR) {
      refuse(quantity, `is more than ${LARGEST_ENERGY_ERROR} GeV. If it is in MeV, write [MeV] in the header.`);
    }
    return { size, relative: false };
  };
}

/** In GeV: the uncorrelated error of √s or of the spread, and its sources by name. */
interface ErrorsOfField {
  readonly own?: number;
  readonly systematics?: Record<string, number>;
}

function readErrorsOf(
  view: RowView,
  field: 'sqrts' | 'spread',
  value: number,
  sources: readonly Slot[],
): ErrorsOfField {
  const entry = view.find(field);
  const energy = entry && view.quantity(entry);
  const slot = view.slot(field === 'sqrts' ? 'sqrts_error' : 'spread_error');
  if (!energy?.error && !slot && sources.length === 0) return {};
  const scale = scaleEnergy(field, energy);
  const attached = energy && attachedError(energy);
  if (attached && view.entry(slot?.plain)) refuse(attached, `has an error, and so has ${field}_error. Keep one.`);
  const own = attached ? scale(attached) : slot && readShift(view, slot, scale, value);
  if (own && own.size < 0) {
    throw new RowError(`the error of ${field} is ${own.size}, but it cannot be negative.`, slot && labelOf(slot));
  }
  const systematics = collect(sources, (source) => {
    const shift = readShift(view, source, scale, value);
    if (!shift) return undefined;
    // Each energy has a source of its own, which all rows at that energy share.
    const isPerPoint = source.field === 'esys_point';
    return [
      isPerPoint ? `${source.name ?? 'point'} at ${value} GeV` : sourceName(view, source),
      absolute(shift, value),
    ];
  });
  return { own: own && absolute(own, value), systematics };
}

export function readEnergyErrors(view: RowView, { sqrts = 0, spread }: Point): EnergyErrors {
  const sources = slotsOf(view, 'esys').concat(slotsOf(view, 'esys_point'));
  const { own: energyError, systematics: energySystematics } = readErrorsOf(view, 'sqrts', sqrts, sources);
  const { own: spreadError, systematics: spreadSystematics } = readErrorsOf(
    view,
    'spread',
    spread ?? 0,
    slotsOf(view, 'spread_sys'),
  );
  if (!spread && (spreadError || Object.values(spreadSystematics ?? {}).some(Boolean))) {
    view.notices.push('the error of the spread is not used, since the column "spread" has no value above zero');
    return { energyError, energySystematics };
  }
  return { energyError, energySystematics, spreadError, spreadSystematics };
}
