import type { Point } from '../../points/point.js';
import { extent, handyUnit, significant } from '../numbers.js';
import { assignments } from '../points.js';
import { symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import { type Axis, domainOf } from './drawing/axes.js';
import { GUIDE } from './drawing/looks.js';
import { horizontal, type Mark, segments } from './drawing/marks.js';
import { type Abscissa, isCrossSection } from './tracks.js';

const number = (x: number): string => withMinus(significant(x, 6));

function acceptance({ cosMin = -1, cosMax = 1 }: Point): string {
  if (cosMin === -cosMax) return cosMax === 1 ? '' : `|cos θ| < ${number(cosMax)}`;
  return `${number(cosMin)} < cos θ < ${number(cosMax)}`;
}

/** What a curve is drawn for, from its point without a place: one phrase (perhaps empty) for each kind of condition. */
function conditions(point: Point): string[] {
  const { sqrts, cosTheta, sprimeMin, acolMax, eMin, polarization, positronPolarization, flags = {} } = point;
  return [
    sqrts === undefined ? '' : `√s = ${number(sqrts)} GeV`,
    cosTheta === undefined ? '' : `cos θ = ${number(cosTheta)}`,
    sprimeMin === undefined ? '' : `s′/s > ${number(sprimeMin)}`,
    acceptance(point),
    acolMax === undefined ? '' : `acol. < ${number(acolMax)}°`,
    eMin === undefined ? '' : `E > ${number(eMin)} GeV`,
    polarization ? `P = ${number(polarization)}` : '',
    positronPolarization ? `positron P = ${number(positronPolarization)}` : '',
    assignments(flags),
  ];
}

/** The conditions that all the points share, and for each point those that set it apart. */
export function describeConditions(points: readonly Point[]): { common: string; own: string[] } {
  const all = points.map(conditions);
  const shared = all[0].map((phrase, i) => all.every((phrases) => phrases[i] === phrase));
  const select = (phrases: readonly string[], wanted: boolean): string =>
    phrases.filter((phrase, i) => phrase && shared[i] === wanted).join(', ');
  return { common: select(all[0], true), own: all.map((phrases) => select(phrases, false)) };
}

/** The axis of √s or cosθ over these values. */
export function kinematicAxis(abscissa: Abscissa, values: readonly number[], margin: number): Axis {
  const [low, high] = domainOf(values, margin);
  if (abscissa === 'sqrts') return { domain: [Math.max(low, 0), high], label: ['√', { base: 's' }, ' [GeV]'] };
  return { domain: [low, high], label: ['cos ', { base: 'θ' }] };
}

/** Values are multiplied by `factor`, which takes them to the unit of the label. */
export type ScaledAxis = Axis & { readonly factor: number };

/** Marks zero on an axis that has both signs. */
export function zeroLine({ domain }: Axis): Mark {
  return segments(domain[0] < 0 ? [horizontal(0)] : [], GUIDE);
}

/**
 * The axis of an observable. It holds `values` and their `bars`.
 * A cross section starts at zero, or is logarithmic if it spans more than a factor of 50.
 */
export function observableAxis(
  observable: string,
  unit: string,
  values: readonly number[],
  bars: readonly number[] = [],
): ScaledAxis {
  const [least, greatest] = extent(values);
  const handy = handyUnit(unit, greatest);
  const log = isCrossSection(observable) && least > 0 && greatest > 50 * least;
  const all = [...values, ...bars.filter((end) => !log || end > least / 10)].map((value) => value * handy.factor);
  const fromZero = isCrossSection(observable) && !log && extent(all)[0] >= 0;
  const [low, high] = domainOf(fromZero ? [0, ...all] : all, 0.07, log);
  const label = withBracketedUnit(symbolOf(observable), handy.unit);
  return { domain: [fromZero ? 0 : low, high], log, label, factor: handy.factor };
}
