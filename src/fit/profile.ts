import { addScaled, dot } from '../math/vectors.js';
import type { LeastSquares, Minimum, Status } from '../minimize/types.js';
import { errorOf } from './best-fit.js';
import type { Objective } from './objective.js';

/** A χ² to profile: an objective, or one with a row left out or some parameters held. */
export type Surface = Pick<Objective, 'parameters' | 'size' | 'residuals' | 'minimize'>;

/** The χ² with the parameters `held` kept at their start values in every fit. */
export function holding(surface: Surface, held: readonly number[]): Surface {
  return {
    parameters: surface.parameters,
    size: surface.size,
    residuals: (values, out) => surface.residuals(values, out),
    minimize: (start, options, more = [], squares) => surface.minimize(start, options, [...held, ...more], squares),
  };
}

/**
 * The χ² without one row. Leaving a row out, with its correlations, is the same as letting its value float, which
 * takes from the residuals their part along `direction`: what a change of that value alone does to them.
 */
export function withoutRow(objective: Objective, row: number): Surface & { direction: Float64Array } {
  const change = new Float64Array(objective.size).with(row, 1);
  objective.errors.whiten(change);
  const length = Math.sqrt(dot(change, change));
  const direction = change.map((part) => part / length);
  const surface: Surface = {
    parameters: objective.parameters,
    size: objective.size,
    residuals(values, out) {
      objective.residuals(values, out);
      addScaled(out, -dot(direction, out), direction);
    },
    minimize: (start, options, held, squares = surface) => objective.minimize(start, options, held, squares),
  };
  return { ...surface, direction };
}

/** A parameter or a derived quantity that is held while the rest is fitted. */
export interface Axis {
  /** Its place among the parameters. A derived quantity has none. */
  readonly index?: number;
  readonly limits: readonly [number, number];
  /** About how far it goes before χ² has risen by 1. */
  readonly sigma: number;
  valueAt(values: Float64Array): number;
}

/** What is kept of a fit on a profile. Without its Jacobian, a long scan of many rows needs little memory. */
export interface ProfilePoint extends Pick<Minimum, 'values' | 'chi2'> {
  /** `out of reach`: no values of the parameters give the derived quantity that value. */
  readonly status: Status | 'out of reach';
}

/** The surface with one more residual for each axis, which draws it to its aim as a measurement would. */
function withSprings(surface: Surface, axes: readonly Axis[], aims: number[], widths: number[]): LeastSquares {
  const own = new Float64Array(surface.size);
  return {
    size: surface.size + axes.length,
    residuals(values, out) {
      surface.residuals(values, own);
      out.set(own);
      for (let k = 0; k < axes.length; k++) out[own.length + k] = (axes[k].valueAt(values) - aims[k]) / widths[k];
    },
  };
}

/**
 * Holds derived quantities by the method of multipliers (Hestenes and Powell): a spring draws each to an aim, and the
 * aim moves on by what is still missed. A stiff spring alone would leave the minimizer a narrow, bent valley.
 */
function minimizeWithSprings(
  surface: Surface,
  axes: readonly Axis[],
  goals: readonly number[],
  start: Float64Array,
  held: readonly number[],
): ProfilePoint {
  const aims = [...goals];
  const widths = axes.map(({ sigma }) => 0.1 * sigma);
  const squares = withSprings(surface, axes, aims, widths);
  let [from, lastMiss, stiffenings] = [start, Infinity, 0];
  for (;;) {
    const { status, values, residuals } = surface.minimize(from, { rough: true, tolerance: 1e-6 }, held, squares);
    const [own, springs] = [residuals.subarray(0, surface.size), residuals.subarray(surface.size)];
    const chi2 = dot(own, own);
    if (status === 'undefined at the start') return { status, values, chi2: Number.NaN };
    const misses = springs.map((spring, k) => (goals[k] - aims[k]) / widths[k] - spring);
    const miss = Math.hypot(...misses);
    // The springs' force is the slope of the profile, which extrapolates χ² over what is still missed.
    if (miss < 0.02) return { status, values, chi2: chi2 - 2 * dot(springs, misses) };
    const stiffer = miss > 0.25 * lastMiss ? 10 : 1;
    if (stiffer > 1 && stiffenings++ === 3) return { status: 'out of reach', values, chi2 };
    for (const [k, goal] of goals.entries()) {
      aims[k] = goal + (aims[k] + misses[k] * widths[k] - goal) / stiffer ** 2;
      widths[k] /= stiffer;
    }
    [from, lastMiss] = [values, miss * stiffer];
  }
}

/** The least χ² with the axes at `coordinates`. The fit sets out from `start`. */
export function minimizeAt(
  surface: Surface,
  axes: readonly Axis[],
  coordinates: readonly number[],
  start: Float64Array,
): ProfilePoint {
  const from = start.slice();
  for (const [k, { index }] of axes.entries()) if (index !== undefined) from[index] = coordinates[k];
  const held = axes.flatMap(({ index }) => index ?? []);
  if (held.length < axes.length) {
    const isDerived = (_: unknown, k: number): boolean => axes[k].index === undefined;
    return minimizeWithSprings(surface, axes.filter(isDerived), coordinates.filter(isDerived), from, held);
  }
  const { status, values, chi2 } = surface.minimize(from, { rough: true, tolerance: 1e-5 }, held);
  return { status, values, chi2 };
}

/** The parameter j as an axis. */
export function parameterAxis({ parameters }: Surface, best: Minimum, j: number): Axis {
  const { limits, scale } = parameters[j];
  return { index: j, limits, sigma: errorOf(best, j) || scale, valueAt: (values) => values[j] };
}

/** A straight line through a minimum, in the space of its axes. */
export interface ProfileLine {
  readonly axes: readonly Axis[];
  coordinatesAt(t: number): readonly number[];
  /** The minimum's t. */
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

const ENDS: Partial<Record<ProfilePoint['status'], Crossing['end']>> = { converged: 'found', 'out of reach': 'limit' };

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
    private readonly surface: Surface,
    readonly best: ProfilePoint,
    readonly line: ProfileLine,
  ) {
    this.solved = [{ t: line.centre, minimum: best }];
    this.lowest = best;
  }

  /** The profile of one axis, or of the parameter with this index, whose value is t. */
  static of(surface: Surface, best: Minimum, along: Axis | number): Profile {
    const axis = typeof along === 'number' ? parameterAxis(surface, best, along) : along;
    const line = { axes: [axis], centre: axis.valueAt(best.values), sigma: axis.sigma, range: axis.limits };
    return new Profile(surface, best, { ...line, coordinatesAt: (t) => [t] });
  }

  at(t: number): ProfilePoint {
    const [near, next] = this.nearestTwo(t);
    if (near.t === t) return near.minimum;
    const solve = (start: Float64Array): ProfilePoint =>
      minimizeAt(this.surface, this.line.axes, this.line.coordinatesAt(t), start);
    let minimum = solve(next ? extrapolate(near, next, t) : near.minimum.values);
    if (minimum.status !== 'converged' && next) minimum = solve(near.minimum.values);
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
    let [inside, outside] = [0, Infinity];
    let beyond: Crossing['end'] = 'found';
    let last = { distance: 0, miss: -target };
    let distance = Math.min(room, sigma * target);
    for (let tries = 0; tries < 100; tries++) {
      const { status, chi2 } = this.at(tAt(distance));
      const miss = status === 'converged' ? Math.sqrt(Math.max(0, chi2 - this.best.chi2)) - target : Number.NaN;
      if (Math.abs(miss) < 1e-4) return { t: tAt(distance), end: 'found' };
      if (miss < 0) inside = distance;
      else [outside, beyond] = [distance, ENDS[status] ?? 'failed'];
      if (inside >= Math.min(room, 1e9 * sigma)) return { t: tAt(inside), end: 'limit' };
      // Where fits begin to fail is only quoted in a warning, and a fit that fails is slow.
      const precision = beyond === 'found' ? 1e-5 : 1e-3;
      if (outside - inside <= precision * inside + 1e-12 * sigma) return { t: tAt(inside), end: beyond };

      const secant = distance - (miss * (distance - last.distance)) / (miss - last.miss);
      const isTrusted = secant > inside && secant < outside && (tries < 8 || tries % 2 === 0);
      last = { distance, miss };
      if (outside < Infinity) distance = isTrusted ? secant : (inside + outside) / 2;
      else distance = Math.min(room, 4 * inside, isTrusted ? secant : Infinity);
    }
    return { t: tAt(inside), end: 'failed' };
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
