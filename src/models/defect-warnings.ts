// Warns where a reproduced defect of the Fortran moves a prediction by more than 0.1%, by predicting it again without.
import { DEFECTS, type DefectName } from '../physics/defects.js';
import type { Theory } from '../physics/theory.js';
import type { Place } from '../support/input-error.js';
import { describeRows } from './cut-warnings.js';
import { predictOnce } from './one-off.js';
import type { Point } from './point.js';
import type { Setup } from './setup.js';
import { workspacesFor } from './workspace.js';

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
  const isOnPeak = sqrts >= 88 && sqrts <= 95 && Math.abs((setup.set.MZ ?? 91.19) - 91.19) < 0.1;
  return !hasOwnFlags && isOnPeak && isTight && observable !== 'dsigma' && channel !== 'bhabha';
}

export function predictWithout(defects: readonly DefectName[], setup: Setup, points: readonly Point[]): Float64Array {
  const mended = Object.fromEntries(defects.map((name) => [name, false]));
  const adjust = (theory: Theory): Theory => ({ ...theory, defects: { ...theory.defects, ...mended } });
  return predictOnce(setup, points, { workspaces: workspacesFor(points, adjust) });
}

/** Halves the list, and keeps the half with the larger share of `total`: their effects are small, so they add up. */
function largest(
  defects: readonly DefectName[],
  total: number,
  effectOf: (defects: readonly DefectName[]) => number,
): DefectName {
  if (defects.length === 1) return defects[0];
  const first = defects.slice(0, defects.length >> 1);
  const share = effectOf(first);
  return Math.abs(share) > Math.abs(total - share)
    ? largest(first, share, effectOf)
    : largest(defects.slice(first.length), total - share, effectOf);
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
  if (suspects.length === 0) return [];
  const doubtful = suspects.map((i) => points[i]);
  const asIs = values ? suspects.map((i) => values[i]) : predictOnce(setup, doubtful);
  const mended = predictWithout(DEFECT_NAMES, setup, doubtful);
  const moved = suspects
    .map((row, k) => ({ row, value: asIs[k], mended: mended[k], shift: shiftOf(points[row], asIs[k], mended[k]) }))
    .filter(({ shift }) => shift > THRESHOLD);
  if (moved.length === 0) return [];

  const worst = moved.reduce((most, next) => (next.shift > most.shift ? next : most));
  const point = points[worst.row];
  const culprit = largest(
    DEFECT_NAMES,
    worst.mended - worst.value,
    (some) => predictWithout(some, setup, [point])[0] - worst.value,
  );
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
