import { LEDGE } from '../../minimize/minimize.js';
import { checkFields } from '../../support/check-fields.js';
import { checkpointFor } from '../../support/checkpoint.js';
import { InputError } from '../../support/input-error.js';
import { abridged, rounded } from '../../support/wording.js';
import { findBestFit } from '../best-fit.js';
import { lowerMinimumProblems, withoutRivals } from '../diagnostics/convergence.js';
import type { FitProblem } from '../problem.js';
import { boundOf, type Crossing } from '../profile.js';
import type { Interval, ScanPoint, ScanResult } from '../results/types.js';
import { type Prepared, prepare, type Supervision } from './fit.js';
import { ONE_SIDED_95 } from './levels.js';
import { type BandPlan, planBand, traceBand } from './scans/band.js';
import { type ScanCurve, traceCurve } from './scans/curve.js';
import { checkGrid, type GridOptions, scanGrid } from './scans/grid.js';
import { axisOf, summariseWith, type Target, targetNamed } from './targets.js';

/** The options of `scan`. */
export interface ScanOptions extends GridOptions, Supervision {
  /** A parameter, free or not, or a derived quantity, a `derive` entry or a pseudo-observable. */
  readonly param: string;
  /** Also give the band over which the theory's uncertainties move the curve. */
  readonly band?: boolean;
  /** A range that other searches exclude, for the figure to shade. An open end is null or infinite. */
  readonly excluded?: Interval;
}

const KEYS = ['param', 'from', 'to', 'points', 'log', 'at', 'band', 'excluded', 'progress', 'signal'];

function resolveExcluded(range: Interval): Interval {
  const [from, to] = Array.isArray(range) && range.length === 2 ? [range[0] ?? -Infinity, range[1] ?? Infinity] : [];
  if (typeof from === 'number' && typeof to === 'number' && from < to && [from, to].some(Number.isFinite)) {
    return [Number.isFinite(from) ? from : null, Number.isFinite(to) ? to : null];
  }
  throw new InputError('"excluded" must be a lower and a higher value, of which one may be left open.');
}

interface PreparedScan {
  readonly prepared: Prepared;
  readonly target: Target;
  readonly plan?: BandPlan;
  readonly excluded?: Interval;
}

async function prepareScan(problem: FitProblem, options: ScanOptions): Promise<PreparedScan> {
  checkFields(options ?? {}, 'option of a scan', KEYS);
  if (typeof options?.param !== 'string') throw new InputError('a scan needs "param", the name of a parameter.');
  const prepared = await prepare(problem, [options.param]);
  const target = targetNamed(prepared, options.param);
  checkGrid(target, options);
  const plan = options.band ? planBand(prepared.objective) : undefined;
  return { prepared, target, plan, excluded: options.excluded && resolveExcluded(options.excluded) };
}

/** Makes every refusal that `scan` would, without minimising. */
export async function checkScan(problem: FitProblem, options: ScanOptions): Promise<void> {
  await prepareScan(problem, options);
}

/** The points that are clearly allowed, and yet lie outside the interval or above the limit. */
function islandsOf({ points, lower68, upper68, upper95 }: ScanCurve): ScanPoint[] {
  return points.filter(({ value, deltaChi2 }) => {
    const rise = (deltaChi2 ?? Infinity) + LEDGE;
    return (rise < 1 && (value < lower68.t || value > upper68.t)) || (rise < ONE_SIDED_95 && value > upper95.t);
  });
}

/** Whether the point of the scan that is nearest to `value` is such an island, and nearer than the best value. */
function isOnIsland(curve: ScanCurve, value: number): boolean {
  const [nearest] = [curve, ...curve.points].sort((a, b) => Math.abs(a.value - value) - Math.abs(b.value - value));
  return islandsOf(curve).some((island) => island === nearest);
}

function curveWarnings(name: string, curve: ScanCurve): string[] {
  const { points, lower68, upper68, upper95 } = curve;
  const failed = points.filter(({ failure }) => failure).map(({ value }) => rounded(value));
  const missing = (bound: string, { t, end }: Crossing): string[] => {
    const cause =
      end === 'limit'
        ? `χ² is still too low at ${rounded(t)}, as far as it can go`
        : `the fit fails beyond ${rounded(t)}`;
    return end === 'found' ? [] : [`${name} has no ${bound}: ${cause}.`];
  };
  const islands = islandsOf(curve);
  const allowed = abridged(islands.map(({ value }) => rounded(value)));
  return [
    ...(failed.length > 0 ? [`The fit failed at ${name} = ${abridged(failed)}.`] : []),
    ...missing('lower end of its 68% interval', lower68),
    ...missing('upper end of its 68% interval', upper68),
    ...missing('95% upper limit', upper95),
    ...(islands.length > 0
      ? [`χ² has a second minimum: ${name} = ${allowed} is allowed too, outside the stated bounds.`]
      : []),
  ];
}

/**
 * The profile χ² of one quantity, with its best value, 68% interval and one-sided 95% upper limit.
 *
 * @param problem As for `fit`.
 * @param options `param` names the quantity, and its values are in its own unit. By default there are 25, over three
 *   errors either side of the best value.
 * @throws InputError for what `fit` refuses, for a bad option, and for a quantity that no free parameter moves.
 * @example
 * const problem = await loadFit(['lep-lineshape'], { model: 'lep5' });
 * const { best, interval68 } = await scan(problem, { param: 'N_nu', from: 2.95, to: 3.02, points: 8 });
 * console.log(best.value, interval68);
 */
export async function scan(problem: FitProblem, options: ScanOptions): Promise<ScanResult> {
  const { prepared, target, plan, excluded } = await prepareScan(problem, options);
  const { objective } = prepared;
  const { name, index } = target;
  const checkpoint = checkpointFor(options.signal);
  const first = findBestFit(objective);
  const isOpen = index !== undefined && first.degeneracy.all.has(index);
  const error = isOpen ? objective.parameters[index].scale : axisOf(prepared, first, target).sigma;
  const grid = scanGrid(target, options, target.valueAt(first.values), error);
  let done = 0;
  const total = grid.length * (1 + (plan?.curves ?? 0));
  const tick = (isNew: boolean): Promise<void> => {
    if (isNew) options.progress?.(++done, total);
    return checkpoint();
  };

  const curve = await traceCurve(prepared, first, name, grid, tick);
  const fit = summariseWith(prepared, curve.best, [target]);
  const banded = plan && (await traceBand(prepared, plan, curve, name, tick));
  const problems = new Set([
    ...fit.problems,
    ...lowerMinimumProblems(objective, curve.best, curve.lowest),
    ...(curve.points.every(({ failure }) => failure) ? ['The fit failed at every point of the scan.'] : []),
    ...(banded?.problems ?? []),
  ]);
  return {
    kind: 'scan',
    valid: problems.size === 0,
    parameter: name,
    unit: target.unit,
    logarithmic: options.log ?? false,
    points: banded?.points ?? curve.points,
    best: { value: curve.value, chi2: curve.best.chi2 },
    interval68: [boundOf(curve.lower68), boundOf(curve.upper68)],
    upperLimit95: boundOf(curve.upper95),
    ...(banded && { band: banded.band }),
    ...(excluded && { excluded }),
    fit,
    problems: [...problems],
    warnings: [
      ...withoutRivals(objective, curve.best, fit.warnings, ({ values }) => isOnIsland(curve, target.valueAt(values))),
      ...curveWarnings(name, curve),
    ],
  };
}
