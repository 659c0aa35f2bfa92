import type { Minimum } from '../../minimize/types.js';
import { STANDARD_INPUTS } from '../../models/quantities.js';
import { resolveSettings } from '../../models/registry.js';
import { Predictor } from '../../prediction/predictor.js';
import { checkFields } from '../../support/check-fields.js';
import { checkpointFor } from '../../support/checkpoint.js';
import { InputError } from '../../support/input-error.js';
import { abridged, rounded } from '../../support/wording.js';
import type { BestFit } from '../best-fit.js';
import { lowerMinimumProblems, withoutRivals } from '../diagnostics/convergence.js';
import { type FitProblem, startingFrom } from '../problem.js';
import type { Axis, Crossing, ProfilePoint } from '../profile.js';
import type { ContourLevel, ContourResult } from '../results/types.js';
import { checkWholeNumber } from './counts.js';
import { type Prepared, prepare, type Supervision } from './fit.js';
import { describeLevel, type Level, resolveLevels } from './levels.js';
import { findMinima } from './minima.js';
import { Frame } from './regions/frame.js';
import { encloses, type Pair } from './regions/geometry.js';
import { castRay, type RayEnd } from './regions/rays.js';
import { type Region, traceRegion } from './regions/region.js';
import { axisOf, evaluate, summariseWith, type Target, targetNamed } from './targets.js';

/** Fewer rays than this cannot tell whether a region is bent: see `seeAll`. */
const LEAST_RAYS = 24;
/** Beyond this correlation, two quantities are taken to be functions of one another. */
const MOST_CORRELATION = 1 - 1e-7;

/** The options of `contour`. */
export interface ContourOptions extends Supervision {
  /** Two parameters, free or not, or derived quantities, `derive` entries or pseudo-observables. */
  readonly params: readonly [string, string];
  /** On each contour, from 4 to 2000. A strongly bent contour gets as many as its shape needs. Default: 48. */
  readonly points?: number;
  /** Confidence levels, in per cent. Default: [68, 95]. */
  readonly levels?: readonly number[];
  /** Also give the point at which the model's own parameters have their Standard Model values. */
  readonly standardModel?: boolean;
}

function resolveOptions(options: Partial<ContourOptions> = {}): { levels: Level[]; points: number } {
  checkFields(options, 'option of a contour', ['params', 'points', 'levels', 'standardModel', 'progress', 'signal']);
  const { params, points = 48 } = options;
  if (!Array.isArray(params)) throw new InputError('a contour needs "params", a list of two parameters.');
  if (params.length !== 2 || params[0] === params[1]) {
    throw new InputError(`a contour needs two different parameters, not "${params.join(', ')}".`);
  }
  checkWholeNumber('points', points, 4, 2000);
  return { levels: resolveLevels(2, options.levels), points };
}

async function prepareContour(problem: FitProblem, options: ContourOptions): Promise<[Prepared, Target[]]> {
  const prepared = await prepare(problem, options.params);
  const { own, declared } = prepared.objective.predictor.model;
  if (options.standardModel && own.length === 0) {
    throw new InputError(`every point of the model ${declared.name} is the Standard Model's. Drop "standardModel".`);
  }
  return [prepared, options.params.map((name) => targetNamed(prepared, name))];
}

/** Makes every refusal that `contour` can make without minimising. */
export async function checkContour(problem: FitProblem, options: ContourOptions): Promise<void> {
  resolveOptions(options);
  await prepareContour(problem, options);
}

/** The two quantities with the model's own parameters at their defaults, and the five inputs as fitted or set. */
function standardPoint({ objective, expressions }: Prepared, best: BestFit, targets: readonly Target[]): Pair {
  const fitted = startingFrom(objective.problem, best.values);
  const inputs = Object.entries(fitted.set ?? {}).filter(([name]) => STANDARD_INPUTS.some((p) => p.name === name));
  const predictor = new Predictor(resolveSettings({ ...fitted, set: Object.fromEntries(inputs) }, []), []);
  const [x, y] = targets.map(({ name }) => evaluate(name, predictor, expressions, new Float64Array()));
  if (Number.isFinite(x + y)) return [x, y];
  throw new InputError(
    `${targets[Number.isFinite(x) ? 1 : 0].name} has no value in the Standard Model. Drop "standardModel".`,
  );
}

/** The two axes through a minimum, as a frame. */
function frameAt(prepared: Prepared, minimum: Minimum, [x, y]: readonly Target[]): Frame {
  return new Frame(minimum, [axisOf(prepared, minimum, x), axisOf(prepared, minimum, y)]);
}

/** The axes through the best fit. Refuses two that span no area. */
function axesAt(prepared: Prepared, best: BestFit, targets: readonly Target[]): readonly Axis[] {
  const { axes, correlation } = frameAt(prepared, best, targets);
  if (Math.abs(correlation) < MOST_CORRELATION) return axes;
  const names = targets.map(({ name }) => name).join(' and ');
  throw new InputError(`${names} move only together, so their region is a line. Scan one, or free more parameters.`);
}

interface Traced extends Level, Region {}

/** A message for each level that ends in this way at some of its points. */
function shortfalls(regions: readonly Traced[], end: Crossing['end'], consequence: string): string[] {
  return regions.flatMap(({ confidence, ends }) => {
    const count = ends.filter((each) => each === end).length;
    const where = `At ${count} of its ${ends.length} points`;
    return count > 0 ? [`${where} the ${describeLevel(confidence)} contour ${consequence}.`] : [];
  });
}

function shapeWarnings(regions: readonly Traced[], frames: readonly Frame[], names: readonly string[]): string[] {
  const split = regions.filter(({ parts }) => parts.length > 1);
  const counts = split.map(({ confidence, parts }) => `${parts.length} at ${describeLevel(confidence)}`);
  const others = frames.slice(1).map(({ centre }) => `(${centre.map((value) => rounded(value, 4)).join(', ')})`);
  const lost = regions.filter(({ isComplete }) => !isComplete).map(({ confidence }) => describeLevel(confidence));
  return [
    split.length > 0 &&
      `The region has several parts: ${counts.join(', ')}. χ² has further minima at (${names.join(', ')}) = ` +
        `${abridged(others, 3)}. Limits on the parameters can keep to one part.`,
    lost.length > 0 &&
      `The ${lost.join(' and ')} region may be incomplete: its edge could not be followed all the way round. ` +
        'Scan each quantity to see how far it goes.',
  ].filter((warning) => warning !== false);
}

function isInFurtherPart(regions: readonly Traced[], [x, y]: readonly Target[], { values }: Minimum): boolean {
  const point: Pair = [x.valueAt(values), y.valueAt(values)];
  return regions.some(({ parts }) => parts.slice(1).some(({ points }) => encloses(points, point)));
}

function contourLevel({ confidence, deltaChi2, parts }: Traced): ContourLevel {
  const isSimple = parts.length === 1 && parts[0].holes.length === 0;
  return { confidence, deltaChi2, points: parts[0].points, ...(!isSimple && { parts }) };
}

/**
 * The confidence regions of two quantities, with χ² minimised over all else. A region may have several parts, and holes.
 *
 * @param problem As for `fit`.
 * @param options `params` names the two quantities. By default the levels are 68% and 95%, with 48 points on each.
 * @throws InputError for what `fit` refuses, for a bad option, and for two quantities that cannot vary apart.
 * @example
 * const problem = await loadFit(['lep-lineshape'], { model: 'lep5', free: ['MZ', 'GammaZ', 'sigma0_had', 'R_l'] });
 * const { contours } = await contour(problem, { params: ['MZ', 'GammaZ'], levels: [95], points: 12 });
 * console.log(contours[0].points);
 */
export async function contour(problem: FitProblem, options: ContourOptions): Promise<ContourResult> {
  const { levels, points } = resolveOptions(options);
  const { params, progress } = options;
  const checkpoint = checkpointFor(options.signal);
  const [prepared, targets] = await prepareContour(problem, options);
  const { objective } = prepared;
  const widest = levels[levels.length - 1].deltaChi2;
  const search = await findMinima(objective, (at) => axesAt(prepared, at, targets), widest, checkpoint);
  const { best } = search;
  const fit = summariseWith(prepared, best, targets);
  const standardModel = options.standardModel && standardPoint(prepared, best, targets);
  const frames = (fit.valid ? search.minima : [])
    .filter(({ values }) => targets.every(({ valueAt }) => Number.isFinite(valueAt(values))))
    .map((minimum) => frameAt(prepared, minimum, targets));
  let lowest: ProfilePoint = best;
  const watch = (point: ProfilePoint): void => {
    if (point.chi2 < lowest.chi2) lowest = point;
  };

  const rays = points * Math.ceil(LEAST_RAYS / points);
  const stars = levels.map((): { frame: Frame; ends: RayEnd[] }[] => []);
  for (const [f, frame] of frames.entries()) {
    const reached = [...levels.keys()].filter((k) => frame.minimum.chi2 < best.chi2 + levels[k].deltaChi2);
    const ceilings = reached.map((k) => best.chi2 + levels[k].deltaChi2);
    const ends = reached.map((): RayEnd[] => []);
    for (let ray = 0; ray < rays; ray++) {
      const cast = castRay(objective, frame, (2 * Math.PI * ray) / rays, ceilings);
      for (const [i, end] of cast.ends.entries()) ends[i].push(end);
      watch(cast.lowest);
      progress?.(f * rays + ray + 1, frames.length * rays);
      await checkpoint();
    }
    for (const [i, k] of reached.entries()) stars[k].push({ frame, ends: ends[i] });
  }
  const regions: Traced[] = [];
  for (const [k, level] of fit.valid ? levels.entries() : []) {
    const task = {
      surface: objective,
      floor: best.chi2,
      ceiling: best.chi2 + level.deltaChi2,
      points,
      checkpoint,
      watch,
    };
    const region = await traceRegion(task, stars[k]);
    regions.push({ ...level, ...region, isComplete: region.isComplete && search.isComplete });
  }

  const problems = [
    ...fit.problems,
    ...lowerMinimumProblems(objective, best, lowest),
    ...shortfalls(regions, 'failed', 'is too narrow: the fit failed before χ² had risen enough'),
  ];
  return {
    kind: 'contour',
    valid: problems.length === 0,
    parameters: [params[0], params[1]],
    contours: regions.map(contourLevel),
    ...(standardModel && { standardModel }),
    fit,
    problems,
    warnings: [
      ...withoutRivals(objective, best, fit.warnings, (rival) => isInFurtherPart(regions, targets, rival)),
      ...shapeWarnings(regions, frames, params),
      ...shortfalls(regions, 'limit', `is cut off by the limits of ${params.join(' or ')}`),
    ],
  };
}
