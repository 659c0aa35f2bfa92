import type { FitProblem } from '../data/types.js';
import type { FreeParameter } from '../models/predictor-types.js';
import { checkFields } from '../support/check-fields.js';
import { InputError } from '../support/input-error.js';
import { abridged, rounded } from '../support/wording.js';
import { errorOf, findBestFit, isValid } from './best-fit.js';
import { lowerMinimumProblems } from './diagnostics.js';
import { type Prepared, type Progress, prepare } from './fit.js';
import { Objective } from './objective.js';
import { startingFrom } from './parameters.js';
import { boundOf, type Crossing } from './profile.js';
import type { ScanResult } from './results.js';
import { bandedPoints, bandOptions, envelope } from './scan-band.js';
import { type Curve, ONE_SIDED_95, traceCurve } from './scan-curve.js';
import { checkGrid, type GridOptions, scanGrid } from './scan-grid.js';
import { summarise } from './summary.js';

export interface ScanOptions extends GridOptions {
  /** The parameter to scan. It need not be among the free ones. */
  readonly param: string;
  /** Repeat the scan under each of the theory's uncertainty options, and give the envelope. */
  readonly band?: boolean;
  readonly progress?: Progress;
}

async function prepareScan(problem: FitProblem, options: ScanOptions): Promise<Prepared & { j: number }> {
  checkFields(options, 'option of a scan', ['param', 'from', 'to', 'points', 'log', 'at', 'band', 'progress']);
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

function curveWarnings({ name }: FreeParameter, { points, lower68, upper68, upper95 }: Curve): string[] {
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
  const parameter = objective.parameters[j];
  const first = findBestFit(objective);
  const error = first.degeneracy.all.has(j) ? parameter.scale : errorOf(first, j);
  const grid = scanGrid(parameter, options, first.values[j], error);
  const changes = options.band ? bandOptions(problem) : [];
  let done = 0;
  const tick = (): void => options.progress?.(++done, grid.length * (1 + changes.length));

  const curve = traceCurve(objective, first, j, grid, tick);
  const fit = summarise(objective, curve.best, expressions);
  const warm = startingFrom(objective.problem, curve.best.values);
  const variants = changes.map((flags) => {
    const varied = new Objective({ ...warm, flags: { ...problem.flags, ...flags } });
    return traceCurve(varied, findBestFit(varied), j, grid, tick);
  });
  const isSound = ({ best, points }: Curve): boolean =>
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
