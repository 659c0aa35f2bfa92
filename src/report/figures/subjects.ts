// Which measurements at energies go into which figure.
import type { FitResult } from '../../fit/results/types.js';
import { ENERGY_RANGE, type EnergyObservable, isAtEnergy, type Point } from '../../points/point.js';
import { groupBy } from '../../support/groups.js';
import { PEAK } from '../points.js';
import { type Abscissa, placeOf, spanWidely, tracksOf } from './tracks.js';

/** A measurement at an energy, as a figure needs it. A fit's rows will do. Cross sections are in nb. */
export interface DrawnRow {
  readonly point: Point;
  readonly value: number;
  readonly error: number;
  /** Names the row's series in the legend. */
  readonly dataset?: string;
  readonly prediction?: number | null;
  readonly pull?: number | null;
  /** It takes no part in the fit, and is drawn hollow. */
  readonly leftOut?: boolean;
}

/** A row with the curve on which it lies, and with its `data-row` if it is to have one. */
export type PlacedRow = DrawnRow & { readonly key: string; readonly index?: number };

/** The rows of one observable and channel that are drawn against one abscissa. */
export interface Subject<Row = PlacedRow> {
  /** Such as `sigma-hadrons`. */
  readonly name: string;
  /** Such as `Cross section (hadrons)`. */
  readonly description: string;
  readonly abscissa: Abscissa;
  readonly rows: readonly Row[];
}

/** More would only make the file heavy. */
const MOST_ROWS = 1500;

const OBSERVABLE_WORDS: Readonly<Record<EnergyObservable, string>> = {
  sigma: 'Cross section',
  afb: 'Forward-backward asymmetry',
  dsigma: 'Angular distribution',
  ptau: 'Polarisation',
  afb_ptau: 'Forward-backward asymmetry of the polarisation',
  alr: 'Left-right asymmetry',
  R: 'Ratio to point-like muon pairs',
  fraction: 'Share of the hadronic cross section',
};

/** A fit's rows, with those that it left out. These were never checked, so some may have no place on an axis. */
export function drawnRows({ rows, leftOut = [] }: FitResult): DrawnRow[] {
  const placed = leftOut.filter(
    ({ point: { channel, sqrts = 0 } }) => channel && sqrts > 0 && sqrts <= ENERGY_RANGE.max,
  );
  return [...rows, ...placed.map((row) => ({ ...row, leftOut: true }))];
}

/** The rows at energies, sorted into figures. */
export function subjectsOf<Row extends DrawnRow>(rows: readonly Row[]): Subject<Row & PlacedRow>[] {
  const tracks = tracksOf(rows.filter(({ point }) => isAtEnergy(point)));
  const stemOf = ({ rows: [{ point }] }: (typeof tracks)[number]): string => `${point.observable}-${point.channel}`;
  return groupBy(tracks, stemOf).flatMap((alike) =>
    groupBy(alike, ({ abscissa }) => abscissa).map((group, _, { length }) => {
      const { observable, channel } = group[0].rows[0].point;
      return {
        name: `${stemOf(group[0])}${length > 1 && group[0].abscissa === 'cosTheta' ? '-angle' : ''}`,
        description: `${OBSERVABLE_WORDS[observable as EnergyObservable]} (${channel})`,
        abscissa: group[0].abscissa,
        rows: group.flatMap((track) => track.rows.map((row) => ({ ...row, key: track.key }))),
      };
    }),
  );
}

/** The subject, and its rows near the Z if these are crowded together in it. */
export function withPeak<Row extends DrawnRow>(subject: Subject<Row>): Subject<Row>[] {
  const { name, description, abscissa, rows } = subject;
  const near = rows.filter(({ point }) => Math.abs(placeOf(point, 'sqrts') - PEAK.energy) < 4 * PEAK.halfWidth);
  if (abscissa !== 'sqrts' || near.length < 3 || !spanWidely(rows)) return [subject];
  return [subject, { name: `${name}-peak`, description: `${description}, near the Z`, abscissa, rows: near }];
}

function thin<Row>(rows: readonly Row[]): Row[] {
  const stride = Math.ceil(rows.length / MOST_ROWS);
  return rows.filter((_, i) => i % stride === 0);
}

/** As many rows as a figure can hold, and the sentence that says so. Rows left out are counted apart. */
export function thinned<Row extends DrawnRow>(all: readonly Row[]): { rows: Row[]; note: string } {
  const [used, others] = [all.filter((row) => !row.leftOut), all.filter((row) => row.leftOut)];
  const note = (count: number, what: string): string =>
    count > MOST_ROWS ? ` One ${what} in ${Math.ceil(count / MOST_ROWS)} is drawn.` : '';
  return { rows: [...thin(used), ...thin(others)], note: note(used.length, 'row') + note(others.length, 'hollow row') };
}
