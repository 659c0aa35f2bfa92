import type { Minimum } from '../../minimize/types.js';
import { checkFields } from '../../support/check-fields.js';
import { checkpointFor } from '../../support/checkpoint.js';
import { InputError } from '../../support/input-error.js';
import { errorOf, findBestFit } from '../best-fit.js';
import { lowerMinimumProblems } from '../diagnostics/convergence.js';
import { correlationOf } from '../diagnostics/degeneracy.js';
import type { Objective } from '../objective.js';
import type { FitProblem } from '../problem.js';
import { type Crossing, Profile, type ProfileLine, type ProfilePoint } from '../profile.js';
import { summarise } from '../results/summary.js';
import type { ContourResult } from '../results/types.js';
import { checkWholeNumber } from './counts.js';
import { prepare, type Supervision } from './fit.js';

/** Each confidence, with the rise in χ² that encloses it for two parameters. */
const LEVELS = [0.68, 0.95].map((confidence) => ({ confidence, deltaChi2: -2 * Math.log(1 - confidence) }));

export interface ContourOptions extends Supervision {
  /** The two parameters. They need not be among the free ones. */
  readonly params: readonly [string, string];
  /** On each contour. Default: 48. */
  readonly points?: number;
}

interface Ray {
  readonly profile: Profile;
  /** One for each level. */
  readonly crossings: readonly Crossing[];
}

function checkOptions(options: ContourOptions): void {
  checkFields(options, 'option of a contour', ['params', 'points', 'progress', 'signal']);
  const { params, points } = options;
  if (!Array.isArray(params)) throw new InputError('a contour needs "params", a list of two parameters.');
  if (params.length !== 2 || params[0] === params[1]) {
    throw new InputError(`a contour needs two different parameters, not "${params.join(', ')}".`);
  }
  if (points !== undefined) checkWholeNumber('points', points, 4, 2000);
}

/** The ray at `angle` in the coordinates where the error ellipse is a circle, so that points spread evenly. */
function rayAt({ parameters }: Objective, best: Minimum, held: readonly number[], angle: number): ProfileLine {
  const slant = Math.acos(correlationOf(best, held[0], held[1]));
  const direction = [Math.cos(angle), Math.cos(angle - slant)].map((part, k) => part * errorOf(best, held[k]));
  const limits = held.map((j) => parameters[j].limits);
  const rooms = held.map((j, k) =>
    direction[k] === 0 ? Infinity : (limits[k][direction[k] < 0 ? 0 : 1] - best.values[j]) / direction[k],
  );
  const valuesAt = (t: number): number[] =>
    held.map((j, k) => Math.min(limits[k][1], Math.max(limits[k][0], best.values[j] + t * direction[k])));
  return { held, valuesAt, centre: 0, sigma: 1, range: [0, Math.min(...rooms)] };
}

/** A message for each level on which some rays ended in this way. */
function shortfalls(rays: readonly Ray[], end: Crossing['end'], consequence: string): string[] {
  return LEVELS.flatMap(({ confidence }, level) => {
    const count = rays.filter(({ crossings }) => crossings[level].end === end).length;
    return count > 0
      ? [`At ${count} of its ${rays.length} points the ${100 * confidence}% contour ${consequence}.`]
      : [];
  });
}

/** The 68% and 95% contours of the profile χ² in two parameters, traced along rays from the best fit. */
export async function contour(problem: FitProblem, options: ContourOptions): Promise<ContourResult> {
  checkOptions(options);
  const { params, points = 48, progress } = options;
  const checkpoint = checkpointFor(options.signal);
  const { objective, expressions } = await prepare(problem, params);
  const held = params.map((name) => objective.problem.free.indexOf(name));
  const best = findBestFit(objective);
  const fit = summarise(objective, best, expressions);
  const rays: Ray[] = [];
  for (let k = 0; fit.valid && k < points; k++) {
    const profile = new Profile(objective, best, rayAt(objective, best, held, (2 * Math.PI * k) / points));
    const crossings = LEVELS.map(({ deltaChi2 }) => profile.crossing(deltaChi2, 1));
    rays.push({ profile, crossings });
    progress?.(k + 1, points);
    await checkpoint();
  }
  const lowest = rays.reduce<ProfilePoint>(
    (low, { profile }) => (profile.lowest.chi2 < low.chi2 ? profile.lowest : low),
    best,
  );
  const problems = [
    ...fit.problems,
    ...lowerMinimumProblems(objective, best, lowest),
    ...shortfalls(rays, 'failed', 'is too narrow: the fit failed before χ² had risen enough'),
  ];
  const pointOn = ({ profile, crossings }: Ray, level: number): [number, number] => {
    const [x, y] = profile.line.valuesAt(crossings[level].t);
    return [x, y];
  };
  return {
    kind: 'contour',
    valid: problems.length === 0,
    parameters: [params[0], params[1]],
    contours: fit.valid ? LEVELS.map((level, k) => ({ ...level, points: rays.map((ray) => pointOn(ray, k)) })) : [],
    fit,
    problems,
    warnings: [...fit.warnings, ...shortfalls(rays, 'limit', `is cut off by the limits of ${params.join(' or ')}`)],
  };
}
