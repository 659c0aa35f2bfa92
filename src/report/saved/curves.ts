import type { FitResult } from '../../fit/results/types.js';
import { resolveSettings } from '../../models/registry.js';
import type { ModelSettings } from '../../models/resolve.js';
import { checkPoint } from '../../points/check.js';
import { isAtEnergy, type Point } from '../../points/point.js';
import { predictOnce } from '../../prediction/predictor.js';
import { groupBy } from '../../support/groups.js';
import { unlessRefused } from '../../support/input-error.js';
import { evenlySpaced, extent } from '../numbers.js';
import { abscissaOf, curveKey, PEAK } from '../points.js';

/** The fitted model between the measurements of one observable, channel and set of cuts. */
export interface Curve {
  /** The observable, channel, cuts and spread. */
  readonly point: Point;
  /** As [√s, value]; for `dsigma`, as [cosθ, value]. */
  readonly samples: readonly (readonly [number, number])[];
}

const SAMPLES = 61;
/** Each curve costs as much as a fit's set-up, so only those with most rows are computed. */
const MOST_CURVES = 24;

/** From a little before `from` to a little beyond `to`; energies are densest where the resonance bends the curve. */
function abscissae(variable: 'sqrts' | 'cosTheta', from: number, to: number): number[] {
  const margin = 0.06 * (to - from);
  if (variable === 'cosTheta') return evenlySpaced(Math.max(from - margin, -1), Math.min(to + margin, 1), SAMPLES);
  const [first, last] = [from - margin, to + margin].map((x) => Math.asinh((x - PEAK.energy) / PEAK.halfWidth));
  return evenlySpaced(first, last, SAMPLES).map((u) => PEAK.energy + PEAK.halfWidth * Math.sinh(u));
}

function isAllowed(point: Point): boolean {
  return unlessRefused(() => checkPoint(point) ?? true) === true;
}

function curveThrough(points: readonly Point[], settings: ModelSettings): Curve[] {
  const variable = abscissaOf(points[0]);
  const [from, to] = extent(points.map((point) => point[variable] as number));
  if (from === to) return [];
  const typical = points.toSorted((a, b) => (a.spread ?? 0) - (b.spread ?? 0))[Math.floor(points.length / 2)];
  const { [variable]: _, sqrtsMin, sqrtsMax, ...point } = typical;
  // The margins may leave the range of √s or the acceptance; the data's own ends never do.
  const grid = [...new Set([from, to, ...abscissae(variable, from, to)])]
    .sort((a, b) => a - b)
    .map((x) => ({ ...point, [variable]: x }) as Point)
    .filter(isAllowed);
  // An invalid fit may end where the model predicts nothing. Its figures then show each row's own prediction.
  const values = unlessRefused(() => predictOnce(resolveSettings(settings), grid)) ?? [];
  const samples = Array.from(values, (value, i) => [grid[i][variable] as number, value] as const);
  return samples.length > 0 && samples.every(([, y]) => Number.isFinite(y)) ? [{ point: point as Point, samples }] : [];
}

/** A curve at the fitted values for each group of rows that differ only in √s (or cosθ) and spread. */
export function fittedCurves(fit: FitResult, settings: ModelSettings): Curve[] {
  const fitted = Object.entries(fit.parameters).map(([name, { value }]) => [name, value]);
  const atMinimum = { ...settings, set: { ...settings.set, ...Object.fromEntries(fitted) } };
  const points = fit.rows.map(({ point }) => point).filter(isAtEnergy);
  return groupBy(points, curveKey)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_CURVES)
    .flatMap((group) => curveThrough(group, atMinimum));
}
