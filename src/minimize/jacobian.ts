import { dot } from '../math/vectors.js';
import type { Search } from './search.js';
import type { Derivative } from './types.js';

/** A difference step aims to move the residuals by this many standard deviations. */
const AIM = 0.01;
/** A move below this fraction of the aim may be rounding noise. */
const FAINT = 1e-6;
/** Slopes on the two sides that differ by more than this fraction betray a step or a kink in the model. */
const DISAGREEMENT = 0.01;

function derivative(column: Float64Array, from: number, to: number): Derivative {
  return { column, norm: Math.sqrt(dot(column, column)), from, to };
}

function distance(a: Derivative, b: Derivative): number {
  let sum = 0;
  for (let i = 0; i < a.column.length; i++) sum += (a.column[i] - b.column[i]) ** 2;
  return Math.sqrt(sum);
}

/** The slope of the residuals over `step` in parameter j; undefined beyond a limit or where they do not exist. */
function secant(search: Search, j: number, step: number): Derivative | undefined {
  const { values, residuals, problem } = search;
  const from = values[j];
  const to = from + step;
  if (to === from || to !== search.clamp(j, to)) return undefined;
  const column = new Float64Array(problem.size);
  values[j] = to;
  problem.residuals(values, column);
  values[j] = from;
  for (let i = 0; i < column.length; i++) column[i] = (column[i] - residuals[i]) / (to - from);
  const slope = derivative(column, from, to);
  return Number.isFinite(slope.norm) ? slope : undefined;
}

/** A one-sided slope. The step shrinks from `first` if it moves the residuals too far, and grows if too little. */
function oneSided(search: Search, j: number, first: number, aim: number): Derivative | undefined {
  const least = 1e-9 * Math.abs(search.values[j]);
  let step = Math.max(first, least);
  let found: Derivative | undefined;
  for (let tries = 0; tries < 8; tries++) {
    const slope = secant(search, j, step) ?? secant(search, j, -step);
    if (!slope && found) break;
    // A faint slope that a longer step confirms is no noise, and a still longer step might only reach a plateau.
    if (slope && found && step > first && distance(slope, found) < 0.5 * found.norm) return slope;
    found = slope;
    const moved = slope ? slope.norm * step : Infinity;
    if (moved < FAINT * aim && step >= first) step *= 100;
    else if (moved > 100 * aim && step > least) step = Math.max(least, step * Math.max(aim / moved, 1e-3));
    else break;
  }
  return found;
}

/** The central slope; or, where the model has a step or a kink, the slope on its smooth side. */
function twoSided(search: Search, j: number, near: Derivative): Derivative {
  const far = secant(search, j, near.from - near.to);
  if (!far) return near;
  const mean = new Float64Array(near.column.length);
  for (let i = 0; i < mean.length; i++) mean[i] = (near.column[i] + far.column[i]) / 2;
  const central = derivative(mean, far.to, near.to);
  const gap = distance(near, far);
  if (gap <= DISAGREEMENT * central.norm) return central;
  // Where the model is even in the parameter, only a one-sided slope leads off the saddle.
  if (central.norm <= DISAGREEMENT * gap) return near;
  const smooth = [near, far].find((side) => {
    const half = secant(search, j, (side.to - side.from) / 2);
    return half && distance(side, half) < 0.1 * gap;
  });
  return smooth ?? central;
}

/** The derivatives of the residuals where the search stands. Those of the last iteration suggest the steps. */
export function differentiate(search: Search, central: boolean, last?: readonly Derivative[]): Derivative[] {
  const { values, scales, lower, upper, problem } = search;
  const aim = AIM * Math.max(1, Math.sqrt(search.chi2 / problem.size));
  return scales.map((scale, j) => {
    const longest = Math.min(Math.max(1e-4 * Math.abs(values[j]), AIM * scale), (upper[j] - lower[j]) / 2);
    const first = Math.min(longest, last ? aim / last[j].norm : AIM * scale);
    const slope = first > 0 ? oneSided(search, j, first, aim) : undefined;
    if (!slope) return derivative(new Float64Array(problem.size), values[j], values[j]);
    return central ? twoSided(search, j, slope) : slope;
  });
}
