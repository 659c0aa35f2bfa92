// Warns where a reproduced defect of the Fortran moves a prediction by more than 0.1%, by predicting it again without.

import type { Values } from '../../models/model.js';
import { defaultOf } from '../../models/quantities.js';
import type { ResolvedModel } from '../../models/resolve.js';
import { DEFECTS, type DefectName } from '../../physics/defects.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import type { Theory } from '../../physics/theory.js';
import { DEFAULT_SPRIME_MIN, isAtEnergy, type Point, pairCuts } from '../../points/point.js';
import { describeRows } from '../../support/describe-rows.js';
import type { Place } from '../../support/input-error.js';
import { memoByIdentity } from '../../support/memo.js';
import { predictOnce } from '../predictor.js';

const THRESHOLD = 1e-3;
const DEFECT_NAMES = Object.keys(DEFECTS) as DefectName[];

/** An asymmetry passes through zero, so its shift is taken as it is. */
function isAsymmetry({ observable }: Point): boolean {
  return /^(afb|afb_ptau|ptau|alr|A_\w+|AFB0_\w+)$/.test(observable);
}

function shiftOf(point: Point, value: number, mended: number): number {
  return Math.abs(value - mended) / (isAsymmetry(point) || value === 0 ? 1 : Math.abs(value));
}

/** Whether every value that is set lies within 25 typical errors of its default. */
function isNearDefaults({ parameters, settings: { set } }: ResolvedModel, sm: StandardModel): boolean {
  const inputs: Partial<Values> = { ...sm.theory.defaults };
  return parameters
    .filter(({ name }) => Object.hasOwn(set, name))
    .every((parameter) => {
      const usual = inputs[parameter.name] ?? defaultOf(parameter, sm);
      return Math.abs(set[parameter.name] - usual) < 25 * parameter.scale;
    });
}

/** An integrated result at the energies of the Z scans, inside a symmetric acceptance and usual cuts. */
function isOrdinary(point: Point): boolean {
  const { observable, channel, sqrts = 0, sqrtsMin = sqrts, sqrtsMax = sqrts, cosMin = -1, cosMax = 1 } = point;
  const isIntegrated = isAtEnergy(point) && observable !== 'dsigma';
  const cuts = pairCuts(point);
  const isTight = 'sprimeMin' in cuts ? cuts.sprimeMin >= DEFAULT_SPRIME_MIN : cuts.acolMax <= 90;
  return isIntegrated && channel !== 'bhabha' && sqrtsMin >= 88 && sqrtsMax <= 95 && cosMin === -cosMax && isTight;
}

/** The rows to predict again. Ordinary ones, near the defaults, never move that much; a test holds this. */
export function suspectRows(model: ResolvedModel, sm: StandardModel, points: readonly Point[]): number[] {
  const changesFlags = (flags: Point['flags']): boolean =>
    flags !== undefined && Object.keys(flags).some((flag) => flag !== 'ALEM');
  const isStandard = !changesFlags(model.settings.flags) && isNearDefaults(model, sm);
  return points.map((_, i) => i).filter((i) => !isStandard || changesFlags(points[i].flags) || !isOrdinary(points[i]));
}

export function predictWithout(
  defects: readonly DefectName[],
  model: ResolvedModel,
  points: readonly Point[],
): Float64Array {
  const mended = Object.fromEntries(defects.map((name) => [name, false]));
  const mend = memoByIdentity((theory: Theory) => ({ ...theory, defects: { ...theory.defects, ...mended } }));
  return predictOnce({ ...model, theory: (flags) => mend(model.theory(flags)) }, points);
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

function describeShift(point: Point, shift: number): string {
  const { observable, channel, sqrts } = point;
  const what = isAtEnergy(point) ? `${observable} of ${channel} at ${sqrts} GeV` : observable;
  return `${what} by ${isAsymmetry(point) ? shift.toPrecision(2) : `${(100 * shift).toPrecision(2)}%`}`;
}

/** `values` are the points' predictions, if they are at hand. */
export function defectWarnings(
  model: ResolvedModel,
  sm: StandardModel,
  points: readonly Point[],
  places?: readonly (Place | undefined)[],
  values?: ArrayLike<number>,
): string[] {
  if (!DEFECT_NAMES.some((name) => sm.theory.defects[name])) return [];
  const suspects = suspectRows(model, sm, points);
  if (suspects.length === 0) return [];
  const doubtful = suspects.map((i) => points[i]);
  const asIs = values ? suspects.map((i) => values[i]) : predictOnce(model, doubtful);
  const mended = predictWithout(DEFECT_NAMES, model, doubtful);
  const moved = suspects
    .map((row, k) => ({ row, value: asIs[k], mended: mended[k], shift: shiftOf(points[row], asIs[k], mended[k]) }))
    .filter(({ shift }) => shift > THRESHOLD);
  if (moved.length === 0) return [];

  const worst = moved.reduce((most, next) => (next.shift > most.shift ? next : most));
  const point = points[worst.row];
  const culprit = largest(
    DEFECT_NAMES,
    worst.mended - worst.value,
    (some) => predictWithout(some, model, [point])[0] - worst.value,
  );
  const rows = moved.map(({ row }) => row);
  const where = places ? describeRows(rows, places) : `${rows.length} of ${points.length} predictions`;
  return [
    `${where}: known defects of ZFITTER 6.21, which this theory reproduces, move ${describeShift(point, worst.shift)}. ` +
      `The largest: ${DEFECTS[culprit]}. The theory modern (--theory modern) is without them.`,
  ];
}
