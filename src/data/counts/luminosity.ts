// A row's integrated luminosity: from its own cells, or from a second file, by its energy.
import { InputError } from '../../support/input-error.js';
import { layOutFile } from '../layout/read-file.js';
import { missing } from '../rows/missing.js';
import { readOwnEnergy } from '../rows/read-point.js';
import { badRowsError, readRows } from '../rows/read-rows.js';
import { RowError, type RowView } from '../rows/row.js';
import type { SideFile } from '../types.js';
import { readAmount, readShare } from './amounts.js';

export interface Luminosity {
  /** In 1/nb. */
  readonly value: number;
  /** As fractions of it: the error that all energies share, and that of this energy alone. */
  readonly common?: number;
  readonly statistical?: number;
}

interface Listed extends Luminosity {
  readonly sqrts: number;
  readonly line: number;
}

/** A file of luminosities, in the order of their energies. */
export interface LuminosityTable {
  readonly name: string;
  readonly entries: readonly Listed[];
  readonly warnings: readonly string[];
}

/** In GeV: how far apart two energies may be and still be one, and from where on that is said. */
const FARTHEST_MATCH = 0.05;
const CLOSE_MATCH = 0.0051;

function withErrors(view: RowView, luminosity: Luminosity, written = readAmount(view, 'luminosity')): Luminosity {
  const of = written ?? { value: luminosity.value };
  return {
    value: luminosity.value,
    common: readShare(view, 'luminosity_error', of) ?? luminosity.common,
    statistical: readShare(view, 'luminosity_stat', { ...of, attached: undefined }) ?? luminosity.statistical,
  };
}

function readOwn(view: RowView): Luminosity | undefined {
  const written = readAmount(view, 'luminosity', (value) => value > 0, 'above zero');
  if (written && !written.cell.unit) {
    view.notices.push(
      'the luminosity has no unit, and is taken in 1/nb; for another, write [1/pb] or the like in its header',
    );
  }
  return written && withErrors(view, written, written);
}

export async function readLuminosityTable({ name, bytes }: SideFile): Promise<LuminosityTable> {
  const { layouts } = await layOutFile(bytes, { name }, 'luminosities');
  const { items, badRows, warnings } = readRows(layouts, (view): Listed => {
    const [sqrts, luminosity] = [readOwnEnergy(view), readOwn(view)];
    if (sqrts === undefined) throw missing(view, 'sqrts');
    if (!luminosity) throw missing(view, 'luminosity');
    return { ...luminosity, sqrts, line: view.line };
  });
  if (badRows.length > 0) throw badRowsError(badRows, name, false);
  const entries = items.sort((a, b) => a.sqrts - b.sqrts);
  const twin = entries.findIndex(({ sqrts }, i) => sqrts === entries[i - 1]?.sqrts);
  if (twin < 0) return { name, entries, warnings };
  throw new InputError(
    `${entries[twin].sqrts} GeV stands in line ${entries[twin - 1].line} too, so the energy does not tell which is meant. ` +
      'Put the luminosities in a column beside the events.',
    { file: name, line: entries[twin].line },
  );
}

/** The nearest entry, if it is near, and at least twice as near as any other. */
function lookUp(view: RowView, { name, entries }: LuminosityTable, sqrts: number): Listed {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle].sqrts < sqrts) low = middle + 1;
    else high = middle;
  }
  const distance = (entry: Listed): number => Math.abs(entry.sqrts - sqrts);
  const [nearest, next] = entries.slice(Math.max(0, low - 2), low + 2).sort((a, b) => distance(a) - distance(b));
  if (distance(nearest) > FARTHEST_MATCH) {
    throw new RowError(`${name} has no luminosity at ${sqrts} GeV; the nearest is at ${nearest.sqrts} GeV. Add one.`);
  }
  if (next && distance(next) < 2 * distance(nearest)) {
    throw new RowError(
      `${sqrts} GeV could be ${nearest.sqrts} or ${next.sqrts} GeV in ${name}. Write the energies alike.`,
    );
  }
  if (distance(nearest) > CLOSE_MATCH) {
    view.notices.push(`the energy differs by more than 5 MeV from that in ${name}, and is used as it stands here`);
  }
  view.steps.push(
    () => `luminosity = ${nearest.value}/nb, from line ${nearest.line} of ${name} (${nearest.sqrts} GeV)`,
  );
  return nearest;
}

export function readLuminosity(view: RowView, sqrts: number, table: LuminosityTable | undefined): Luminosity {
  const own = readOwn(view);
  if (own && table) view.notices.push(`the row's own luminosity is used, not that in ${table.name}`);
  if (own) return own;
  if (!table) throw missing(view, 'luminosity');
  return withErrors(view, lookUp(view, table, sqrts));
}
