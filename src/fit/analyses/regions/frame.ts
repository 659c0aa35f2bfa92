import type { Minimum } from '../../../minimize/types.js';
import type { Axis } from '../../profile.js';
import { covarianceOf } from '../targets.js';
import type { Pair } from './geometry.js';

/** A region that has not closed within this many standard deviations is cut off, as by a limit. */
const HORIZON = 1e6;

/** Coordinates around one minimum in which its error ellipse is the unit circle. */
export class Frame {
  readonly centre: Pair;
  readonly correlation: number;
  /** Of each axis, all finite. */
  readonly limits: readonly Pair[];

  constructor(
    readonly minimum: Minimum,
    readonly axes: readonly [Axis, Axis],
  ) {
    const [x, y] = axes.map(({ valueAt }) => valueAt);
    this.centre = [x(minimum.values), y(minimum.values)];
    const correlation = covarianceOf(minimum, x, y) / axes[0].sigma / axes[1].sigma || 0;
    this.correlation = Math.max(-1 + 1e-12, Math.min(1 - 1e-12, correlation));
    this.limits = axes.map(({ limits, sigma }, k) => [
      Math.max(limits[0], this.centre[k] - HORIZON * sigma),
      Math.min(limits[1], this.centre[k] + HORIZON * sigma),
    ]);
  }

  /** How far the two quantities lie from the minimum at a point of the frame. */
  offset([u, v]: Pair): Pair {
    const { axes, correlation } = this;
    return [axes[0].sigma * u, axes[1].sigma * (correlation * u + Math.sqrt(1 - correlation ** 2) * v)];
  }

  /** The two quantities at a point of the frame, moved inside their limits. */
  outward(point: Pair): Pair {
    const offset = this.offset(point);
    const [x, y] = this.limits.map(([lower, upper], k) => Math.max(lower, Math.min(upper, this.centre[k] + offset[k])));
    return [x, y];
  }

  inward(quantities: Pair): Pair {
    const [u, w] = this.axes.map(({ sigma }, k) => (quantities[k] - this.centre[k]) / sigma);
    return [u, (w - this.correlation * u) / Math.sqrt(1 - this.correlation ** 2)];
  }

  /** The distance from a point to the nearest limit; negative inside the limits. */
  beyondLimits(point: Pair): number {
    const excesses = this.offset(point).map((offset, k) => {
      const [value, [lower, upper]] = [this.centre[k] + offset, this.limits[k]];
      return Math.max(lower - value, value - upper) / this.axes[k].sigma;
    });
    return Math.max(...excesses);
  }
}
