// Warns where a reproduced defect of the Fortran moves a prediction by more than 0.1%, by predicting it again without.
import { DEFECTS, type DefectName } from '../physics/defects.js';
import type { Theory } from '../physics/theory.js';
import type { Place } from '../support/input-error.js';
import { describeRows } from './cut-warnings.js';
import { predictOnce } from './one-off.js';
import type { Point } from './point.js';
import type { Setup } from './setup.js';

const THRESHOLD = 1e-3;
const DEFECT_NAMES = Object.keys(DEFECTS) as DefectName[];

/** An asymmetry passes through zero, so its shift is taken as it is. */
function shiftOf({ observable }: Point, value: number, mended: number): number {
  const isAsymmetry = /^(afb|afb_ptau|ptau|alr|A_\w+|AFB0_\w+)$/.test(observable);
  return Math.abs(value - mended) / (isAsymmetry || value === 0 ? 1 : Math.abs(value));
}

/** Integrated results at the Z scans' energies, at the default flags, never move that much. A test holds this. */
export function isSafeFromDefects(
  setup: Setup,
  { observable, channel, sqrts = 0, sprimeMin = 0.01, acolMax, flags }: Point,
): boolean {
  const hasOwnFlags = Object.keys({ ...setup.settings.flags, ...flags }).some((flag) => flag !== 'ALEM');
  const isTight = acolMax === undefined ? sprimeMin >= 0.01 : acolMax <= 90;
  return !hasOwnFlags && sqrts >= 88 && sqrts <= 95 && isTight && observable !== 'dsigma' && channel !== 'bhabha';
}

function without(names: readonly DefectName[]): (theory: Theory) => Theory {
  return (theory) => ({
    ...theory,
    defects: { ...theory.defects, ...Object.fromEntries(names.map((name) => [name, false])) },
  });
}

/** `values` are the points' predictions, if they are at hand. */
export function defectWarnings(
  setup: Setup,
  points: readonly Point[],
  places?: readonly Place[],
  values?: ArrayLike<number>,
): string[] {
  if (setup.settings.theory === 'modern') return [];
  const suspects = points.flatMap((point, i) => (isSafeFromDefects(setup, point) ? [] : [i]));
  const doubtful = suspects.map((i) => points[i]);
  const asIs = values ? suspects.map((i) => values[i]) : predictOnce(setup, doubtful);
  const mended = predictOnce(setup, doubtful, { adjust: without(DEFECT_NAMES) });
  const moved = suspects
    .map((row, k) => ({ row, value: asIs[k], shift: shiftOf(points[row], asIs[k], mended[k]) }))
    .filter(({ shift }) => shift > THRESHOLD);
  if (moved.length === 0) return [];

  const worst = moved.reduce((most, next) => (next.shift > most.shift ? next : most));
  const point = points[worst.row];
  const shifts = DEFECT_NAMES.map((name) =>
    shiftOf(point, worst.value, predictOnce(setup, [point], { adjust: without([name]) })[0]),
  );
  const culprit = DEFECT_NAMES[shifts.indexOf(Math.max(...shifts))];
  const where = places
    ? describeRows(
        moved.map(({ row }) => row),
        places,
      )
    : `${moved.length} of ${points.length} predictions`;
  const what = [point.observable, point.channel && `of ${point.channel}`, point.sqrts && `at ${point.sqrts} GeV`]
    .filter(Boolean)
    .join(' ');
  return [
    `${where}: known defects of ZFITTER 6.21, which this theory reproduces, move ${what} by ${(100 * worst.shift).toPrecision(2)}%. ` +
      `The largest: ${DEFECTS[culprit]}. The theory modern (--theory modern) is without them.`,
  ];
}
