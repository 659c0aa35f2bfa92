import * as Plot from '@observablehq/plot';
import type { Point } from '../../points/point.js';
import { extent, handyUnit, significant } from '../numbers.js';
import { abscissaOf, assignments } from '../points.js';
import { type Rich, symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import { type Axis, domainOf } from './axes.js';
import { COLOURS } from './canvas.js';

const number = (x: number): string => withMinus(significant(x, 6));

function acceptance({ cosMin = -1, cosMax = 1 }: Point): string {
  if (cosMin === -cosMax) return cosMax === 1 ? '' : `|cos θ| < ${number(cosMax)}`;
  return `${number(cosMin)} < cos θ < ${number(cosMax)}`;
}

/** What a point's curve is drawn for, one phrase (perhaps empty) for each kind of condition. */
function conditions(point: Point): string[] {
  const { sqrts, sprimeMin, acolMax, eMin, polarization, flags = {} } = point;
  return [
    sqrts === undefined || abscissaOf(point) === 'sqrts' ? '' : `√s = ${number(sqrts)} GeV`,
    sprimeMin === undefined ? '' : `s′/s > ${number(sprimeMin)}`,
    acceptance(point),
    acolMax === undefined ? '' : `acol. < ${number(acolMax)}°`,
    eMin === undefined ? '' : `E > ${number(eMin)} GeV`,
    polarization ? `P = ${number(polarization)}` : '',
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

export function abscissa(point: Point): number {
  return point[abscissaOf(point)] ?? 0;
}

/** The axis of √s or cosθ for this observable, over these values. */
export function kinematicAxis(point: Point, values: readonly number[], margin: number): Axis {
  const label: Rich = abscissaOf(point) === 'sqrts' ? ['√', { base: 's' }, ' [GeV]'] : ['cos ', { base: 'θ' }];
  return { domain: domainOf(values, margin), label };
}

/** Values are multiplied by `factor`, which takes them to the unit of the label. */
export type ScaledAxis = Axis & { readonly factor: number };

/** Marks zero on an axis that has both signs. */
export function zeroLine({ domain }: Axis): Plot.Markish {
  return domain[0] < 0 ? Plot.ruleY([0], { stroke: COLOURS.grey, strokeDasharray: '2 3' }) : null;
}

/**
 * The axis of an observable. It holds `values` and their `bars`.
 * A cross section starts at zero, or is logarithmic if it spans more than a factor of 50.
 */
export function observableAxis(
  { observable }: Point,
  unit: string,
  values: readonly number[],
  bars: readonly number[] = [],
): ScaledAxis {
  const [least, greatest] = extent(values);
  const handy = handyUnit(unit, greatest);
  const isCrossSection = observable === 'sigma' || observable === 'dsigma';
  const log = isCrossSection && least > 0 && greatest > 50 * least;
  const all = [...values, ...bars.filter((end) => !log || end > least / 10)].map((value) => value * handy.factor);
  const fromZero = isCrossSection && !log && extent(all)[0] >= 0;
  const [low, high] = domainOf(fromZero ? [0, ...all] : all, 0.07, log);
  const label = withBracketedUnit(symbolOf(observable), handy.unit);
  return { domain: [fromZero ? 0 : low, high], log, label, factor: handy.factor };
}
