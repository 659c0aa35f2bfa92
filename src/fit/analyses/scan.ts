import type { FreeParameter } from '../../prediction/predictor.js';
import { checkFields } from '../../support/check-fields.js';
import { checkpointFor } from '../../support/checkpoint.js';
import { InputError } from '../../support/input-error.js';
import { abridged, rounded } from '../../support/wording.js';
import { errorOf, findBestFit, isValid } from '../best-fit.js';
import { lowerMinimumProblems } from '../diagnostics/convergence.js';
import { Objective } from '../objective.js';
import type { FitProblem } from '../problem.js';
import { startingFrom } from '../problem.js';
import { boundOf, type Crossing } from '../profile.js';
import { summarise } from '../results/summary.js';
import type { ScanResult } from '../results/types.js';
import { checkWholeNumber } from './counts.js';
import { type Prepared, prepare, type Supervision } from './fit.js';
import { bandedPoints, bandOptions, envelope, ONE_SIDED_95, type ScanCurve, traceCurve } from './scan-curve.js';

export interface ScanOptions extends GridOptions, Supervision {
  /** The parameter to scan. It need not be among the free ones. */
  readonly param: string;
  /** Repeat the scan under each of the theory's uncertainty options, and give the envelope. */
  readonly band?: boolean;
}

async function prepareScan(problem: FitProblem, options: ScanOptions): Promise<Prepared & { j: number }> {
  checkFields(options, 'option of a scan', [
    'param',
    'from',
    'to',
    'points',
    'log',
    'at',
    'band',
    'progress',
    'signal',
  ]);
  if (typeof options.param !== 'string') throw new InputError('a scan needs "param", the name of a parameter.');
  const prepared = await prepare(problem, [options.param]);
  const j = prepared.objective.problem.free.indexOf(options.param);
  checkGrid(prepared.objective.parameters[j], options);
  return { ...prepared, j };
}

/** Makes every refusal that `scan` would, without minimising. */
export async function checkScan(problem: FitProblem, options: ScanOptions): Promise<void> {
  await prepareScan(problem, options);
}

function curveWarnings({ name }: FreeParameter, { points, lower68, upper68, upper95 }: ScanCurve): string[] {
  const failed = points.filter(({ failure }) => failure).map(({ value }) => rounded(value));
  const missing = (bound: string, { t, end }: Crossing): string[] => {
    const cause =
      end === 'limit'
        ? `χ² is still too low at ${rounded(t)}, as far as it can go`
        : `the fit fails beyond ${rounded(t)}`;
    return end === 'found' ? [] : [`${name} has no ${bound}: ${cause}.`];
  };
  const islands = points.filter(({ value, deltaChi2 }) => {
    const rise = (deltaChi2 ?? Infinity) + 0.1;
    return (rise < 1 && (value < lower68.t || value > upper68.t)) || (rise < ONE_SIDED_95 && value > upper95.t);
  });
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

/** The profile χ² of one parameter, with its best value, 68% interval and one-sided 95% upper limit. */
export async function scan(problem: FitProblem, options: ScanOptions): Promise<ScanResult> {
  const { objective, expressions, j } = await prepareScan(problem, options);
  const checkpoint = checkpointFor(options.signal);
  const parameter = objective.parameters[j];
  const first = findBestFit(objective);
  const error = first.degeneracy.all.has(j) ? parameter.scale : errorOf(first, j);
  const grid = scanGrid(parameter, options, first.values[j], error);
  const changes = options.band ? bandOptions(problem) : [];
  let done = 0;
  const total = grid.length * (1 + changes.length);
  const tick = (isNew: boolean): Promise<void> => {
    if (isNew) options.progress?.(++done, total);
    return checkpoint();
  };

  const curve = await traceCurve(objective, first, j, grid, tick);
  const fit = summarise(objective, curve.best, expressions);
  const warm = startingFrom(objective.problem, curve.best.values);
  const variants: ScanCurve[] = [];
  for (const flags of changes) {
    const varied = await Objective.create({ ...warm, flags: { ...problem.flags, ...flags } });
    variants.push(await traceCurve(varied, findBestFit(varied), j, grid, tick));
  }
  const isSound = ({ best, points }: ScanCurve): boolean =>
    isValid(best) && points.every(({ failure }, k) => !failure || curve.points[k].failure);
  const unsound = variants.filter((variant) => !isSound(variant)).length;
  const problems = new Set([
    ...fit.problems,
    ...lowerMinimumProblems(objective, curve.best, curve.lowest),
    ...(curve.points.every(({ failure }) => failure) ? ['The fit failed at every point of the scan.'] : []),
    ...(unsound > 0
      ? [`The band is not reliable: fits failed under ${unsound} of ${variants.length} theory options.`]
      : []),
  ]);
  return {
    kind: 'scan',
    valid: problems.size === 0,
    parameter: parameter.name,
    unit: parameter.unit,
    logarithmic: options.log ?? false,
    points: options.band ? bandedPoints([curve, ...variants]) : curve.points,
    best: { value: curve.best.values[j], chi2: curve.best.chi2 },
    interval68: [boundOf(curve.lower68), boundOf(curve.upper68)],
    upperLimit95: boundOf(curve.upper95),
    ...(options.band && { band: envelope([curve, ...variants], j) }),
    fit,
    problems: [...problems],
    warnings: [...fit.warnings, ...curveWarnings(parameter, curve)],
  };
}

const MOST_POINTS = 10_000;
/** An end that is not given lies this many errors from the best value. */
const REACH = 3;

export interface GridOptions {
  /** Default: three errors either side of the best value, within the limits. */
  readonly from?: number;
  readonly to?: number;
  /** Default: 25. */
  readonly points?: number;
  /** Space the points evenly in the logarithm. */
  readonly log?: boolean;
  /** The values themselves, in place of `from`, `to` and `points`. */
  readonly at?: readonly number[];
}

export function checkGrid({ name, limits }: FreeParameter, { from, to, points, log, at }: GridOptions): void {
  if (at && (from ?? to ?? points) !== undefined) {
    throw new InputError('"at" lists the values of the scan, so it cannot go with from, to or points. Drop one.');
  }
  if (at) checkWholeNumber('the number of values in "at"', at.length, 1, MOST_POINTS);
  if (points !== undefined) checkWholeNumber('points', points, 2, MOST_POINTS);
  for (const value of at ?? [from, to].filter((end) => end !== undefined)) {
    if (!(Number.isFinite(value) && value >= limits[0] && value <= limits[1])) {
      throw new InputError(
        `${name} = ${value} is out of range. Scan between its limits, ${limits[0]} and ${limits[1]}.`,
      );
    }
    if (log && value <= 0) throw new InputError(`a logarithmic scan needs positive values, not ${name} = ${value}.`);
  }
  const [first, last] = [from ?? limits[0], to ?? limits[1]];
  if (first >= last) throw new InputError(`the scan runs from ${first} to ${last}. Give a "from" below "to".`);
}

/** The values to visit, for a parameter whose fit gave `best` ± `error`. */
export function scanGrid({ name, limits }: FreeParameter, options: GridOptions, best: number, error: number): number[] {
  const { points = 25, log = false, at } = options;
  if (at) return [...at];
  const away = (value: number, side: number): number =>
    log ? value * Math.exp(side * REACH * Math.min(1, error / value)) : value + side * REACH * error;
  const [top, bottom] = [Math.max(best, options.from ?? best), Math.min(best, options.to ?? best)];
  if (log && options.from === undefined && bottom <= 0) {
    throw new InputError(`the best value of ${name} is not positive, so a logarithmic scan needs from and to.`);
  }
  const { from = Math.max(limits[0], away(bottom, -1)), to = Math.min(limits[1], away(top, 1)) } = options;
  const between = (fraction: number): number => (log ? from * (to / from) ** fraction : from + (to - from) * fraction);
  return Array.from({ length: points }, (_, k) => (k === points - 1 ? to : between(k / (points - 1))));
}
