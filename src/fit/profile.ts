import type { Minimum } from '../minimize/types.js';
import { errorOf } from './best-fit.js';
import type { Objective } from './objective.js';

/** A straight line through the best fit. Along it the parameters `held` are given, and the others are fitted. */
export interface ProfileLine {
  readonly held: readonly number[];
  valuesAt(t: number): readonly number[];
  /** The best fit's t. */
  readonly centre: number;
  /** About how far t goes before χ² has risen by 1. */
  readonly sigma: number;
  /** Where the line meets the limits. */
  readonly range: readonly [number, number];
}

/** Where the search for a rise in χ² ended: on it, on a limit before it, or where fits began to fail. */
export interface Crossing {
  readonly t: number;
  readonly end: 'found' | 'limit' | 'failed';
}

/** What is kept of a fit on the line. Without its Jacobian, a long scan of many rows needs little memory. */
export type ProfilePoint = Pick<Minimum, 'status' | 'values' | 'chi2'>;

interface Solved {
  readonly t: number;
  readonly minimum: ProfilePoint;
}

/** χ² along a line, minimised over the other parameters. Each point starts from those solved before it. */
export class Profile {
  /** The lowest point met so far. */
  lowest: ProfilePoint;
  private readonly solved: Solved[];

  constructor(
    private readonly objective: Objective,
    readonly best: Minimum,
    readonly line: ProfileLine,
  ) {
    this.solved = [{ t: line.centre, minimum: best }];
    this.lowest = best;
  }

  /** The profile of the parameter j, whose value is t. */
  static of(objective: Objective, best: Minimum, j: number): Profile {
    const { limits, scale } = objective.parameters[j];
    const line = { held: [j], centre: best.values[j], sigma: errorOf(best, j) || scale, range: limits };
    return new Profile(objective, best, { ...line, valuesAt: (t) => [t] });
  }

  at(t: number): ProfilePoint {
    const [near, next] = this.nearestTwo(t);
    if (near.t === t) return near.minimum;
    let minimum = this.solve(t, next ? extrapolate(near, next, t) : near.minimum.values.slice());
    if (minimum.status !== 'converged' && next) minimum = this.solve(t, near.minimum.values.slice());
    if (minimum.status === 'converged') this.solved.push({ t, minimum });
    if (minimum.chi2 < this.lowest.chi2) this.lowest = minimum;
    return minimum;
  }

  /**
   * The first place on one side where χ² has risen by `rise`, to 1e-4 standard deviations. √Δχ² is nearly linear
   * in the distance, so the secant method needs few fits; bisection guards it.
   */
  crossing(rise: number, side: -1 | 1): Crossing {
    const { centre, sigma, range } = this.line;
    const edge = range[side < 0 ? 0 : 1];
    const room = Math.abs(edge - centre);
    const target = Math.sqrt(rise);
    const tAt = (distance: number): number => (distance >= room ? edge : centre + side * distance);
    let [inside, outside, hasFailed] = [0, Infinity, false];
    let last = { distance: 0, miss: -target };
    let distance = Math.min(room, sigma * target);
    for (let tries = 0; tries < 100; tries++) {
      const { status, chi2 } = this.at(tAt(distance));
      const miss = status === 'converged' ? Math.sqrt(Math.max(0, chi2 - this.best.chi2)) - target : Number.NaN;
      if (Math.abs(miss) < 1e-4) return { t: tAt(distance), end: 'found' };
      if (miss < 0) inside = distance;
      else [outside, hasFailed] = [distance, Number.isNaN(miss)];
      if (inside >= Math.min(room, 1e9 * sigma)) return { t: tAt(inside), end: 'limit' };
      if (outside - inside <= 1e-5 * inside) return { t: tAt(inside), end: hasFailed ? 'failed' : 'found' };

      const secant = distance - (miss * (distance - last.distance)) / (miss - last.miss);
      const isTrusted = secant > inside && secant < outside && (tries < 8 || tries % 2 === 0);
      last = { distance, miss };
      if (outside < Infinity) distance = isTrusted ? secant : (inside + outside) / 2;
      else distance = Math.min(room, 4 * inside, isTrusted ? secant : Infinity);
    }
    return { t: tAt(inside), end: 'failed' };
  }

  private solve(t: number, start: Float64Array): ProfilePoint {
    const { held, valuesAt } = this.line;
    for (const [k, value] of valuesAt(t).entries()) start[held[k]] = value;
    const { status, values, chi2 } = this.objective.minimize(start, { rough: true, tolerance: 1e-5 }, held);
    return { status, values, chi2 };
  }

  private nearestTwo(t: number): [Solved, Solved | undefined] {
    const gap = (point: Solved | undefined): number => (point ? Math.abs(point.t - t) : Infinity);
    let [near] = this.solved;
    let next: Solved | undefined;
    for (let k = 1; k < this.solved.length; k++) {
      const point = this.solved[k];
      if (gap(point) < gap(near)) [near, next] = [point, near];
      else if (gap(point) < gap(next)) next = point;
    }
    return [near, next];
  }
}

/** The values at t on the line through two solutions, unless t is too far from them to trust that line. */
function extrapolate(near: Solved, next: Solved, t: number): Float64Array {
  const fraction = (t - near.t) / (next.t - near.t);
  const trusted = Math.abs(fraction) < 10 ? fraction : 0;
  return near.minimum.values.map((value, j) => value + trusted * (next.minimum.values[j] - value));
}

/** A crossing as the end of an interval: null unless it was found. */
export function boundOf({ t, end }: Crossing): number | null {
  return end === 'found' ? t : null;
}
