import { chi2Probability } from '../math/distributions.js';
import { addScaled, dot } from '../math/vectors.js';
import { LEDGE } from '../minimize/minimize.js';
import type { Minimum } from '../minimize/types.js';
import { mirrorImages, prefersSigns } from '../models/symmetries.js';
import { type Degeneracy, findDegeneracy, flatDirections } from './diagnostics/degeneracy.js';
import type { Objective } from './objective.js';

const MOST_ROUNDS = 30;
/** A round need only come close enough to scale the errors there: 0.0003 standard deviations. */
const ROUGH_TOLERANCE = 1e-7;
const MOST_MIRRORINGS = 12;
/** How far a flat direction is followed, in errors of its pivot with all other parameters held. */
const FURTHER = 100;
/** A χ² less probable than this is called bad. */
export const BAD_PROBABILITY = 0.01;

/** A minimum with flat directions, with the covariance that holding the pivot of each gives. */
export interface Anchored extends Minimum {
  readonly pivots: readonly number[];
  /** For each direction, the values some way along it. It may be curved. */
  readonly further: readonly Float64Array[];
}

export interface BestFit extends Minimum {
  /** Whether the last round left the errors and the Standard Model parts as they were. */
  readonly settled: boolean;
  readonly degeneracy: Degeneracy;
  /** The other minima that the search met, the lowest first. */
  readonly rivals: readonly Minimum[];
  /** Only if χ² has flat directions. */
  readonly anchored?: Anchored;
}

export function isValid({ status, settled, degeneracy }: BestFit): boolean {
  return status === 'converged' && settled && degeneracy.all.size === 0;
}

/** Whether `other` shows that `best` is only a local minimum. */
export function isClearlyLower(other: Pick<Minimum, 'chi2'>, best: Minimum): boolean {
  return other.chi2 < best.chi2 * (1 - 1e-9) - LEDGE;
}

/** Without degrees of freedom χ² should vanish. If a limit keeps it large, it is judged as if it had one. */
export function probabilityOf({ ndf }: Objective, { chi2 }: Minimum): number {
  return chi2Probability(chi2, Math.max(1, ndf));
}

export function errorOf({ covariance }: Minimum, j: number): number {
  return Math.sqrt(covariance[j][j]);
}

/** The error of a quantity with this gradient in the parameters, to first order. */
export function errorAlong({ covariance }: Minimum, gradient: Float64Array): number {
  const terms = gradient.map((_, j) => dot(covariance[j], gradient));
  return Math.sqrt(dot(gradient, terms));
}

/** The values with parameter j moved by `distance` standard deviations, and the others following to first order. */
export function alongValley(minimum: Minimum, j: number, distance: number): Float64Array {
  return minimum.values.map((value, k) => value + (distance * minimum.covariance[j][k]) / errorOf(minimum, j));
}

/** The limit on which parameter j lies, if any. */
export function limitReached({ parameters }: Objective, minimum: Minimum, j: number): 'lower' | 'upper' | undefined {
  const [lower, upper] = parameters[j].limits;
  const reach = 1e-4 * Math.min(errorOf(minimum, j), upper - lower);
  if (minimum.values[j] - lower <= reach) return 'lower';
  return upper - minimum.values[j] <= reach ? 'upper' : undefined;
}

/**
 * The minimum after a refresh, to first order; but only if that cannot have moved it by a hundredth of any parameter's
 * error or scale. In standard deviations, a minimum moves no further than its residuals do.
 */
function barelyMoved(objective: Objective, minimum: Minimum): Float64Array | undefined {
  const { status, values, residuals, jacobian, covariance } = minimum;
  if (status !== 'converged') return undefined;
  const change = new Float64Array(objective.size);
  objective.residuals(values, change);
  addScaled(change, -1, residuals);
  const distance = Math.sqrt(dot(change, change));
  const isSmall = objective.parameters.every(
    ({ scale }, j) => distance * Math.max(1, errorOf(minimum, j) / scale) < 0.01,
  );
  if (!isSmall) return undefined;
  const overlaps = values.map((_, j) => dot(jacobian[j].column, change));
  return values.map((value, j) => (limitReached(objective, minimum, j) ? value : value - dot(covariance[j], overlaps)));
}

/** Minimises and calls `refresh` in turn, until that moves nothing; then minimises once more, for the errors. */
export function fitInRounds(
  objective: Objective,
  start: Float64Array,
  refresh: (values: Float64Array) => boolean,
  tolerance = 1e-9,
): BestFit {
  let values = start;
  let settled = false;
  for (let round = 0, failures = 0; round < MOST_ROUNDS && failures < 2 && !settled; round++) {
    const rough = objective.minimize(values, { rough: true, tolerance: Math.max(tolerance, ROUGH_TOLERANCE) });
    if (rough.status !== 'converged') failures++;
    const atRest = refresh(rough.values) ? barelyMoved(objective, rough) : rough.values;
    settled = atRest !== undefined;
    values = atRest ?? rough.values;
  }
  const minimum = objective.minimize(values, { tolerance });
  return { ...minimum, settled, degeneracy: findDegeneracy(objective, minimum), rivals: [] };
}

/** Parameters that enter as a product have no effect while all are zero. A nudge tells that from a true degeneracy. */
function nudged({ parameters }: Objective, { values, degeneracy }: BestFit): Float64Array {
  return values.map((value, j) => {
    const step = degeneracy.all.has(j) ? 10 * parameters[j].scale : 0;
    return value + step > parameters[j].limits[1] ? value - step : value + step;
  });
}

/** A coupling that starts at exactly zero could end with either sign. It sets out towards that of its default. */
function offZero(objective: Objective, start: Float64Array, defaults: Float64Array): Float64Array {
  const moved = start.map(
    (value, j) => value || Math.sign(defaults[j]) * Math.min(objective.parameters[j].scale, Math.abs(defaults[j])),
  );
  return start.includes(0) && objective.predict(moved).every(Number.isFinite) ? moved : start;
}

/** Whether two minima are more than a third of an error apart in some parameter. */
export function isElsewhere(other: Minimum, best: Minimum): boolean {
  return other.values.some((value, j) => Math.abs(value - best.values[j]) > errorOf(best, j) / 3);
}

/** The values with each of the model's sets of signs reversed. Those beyond the model's parameters stay. */
function mirrored({ predictor }: Objective, { values }: Minimum): Float64Array[] {
  return mirrorImages(predictor.model, values).map((image) => values.map((value, j) => image[j] ?? value));
}

/** By the signs; and where those agree, by the distance from the defaults, which tells gV from gA. */
function isMoreConventional({ predictor }: Objective, a: Minimum, b: Minimum, defaults: Float64Array): boolean {
  const { model, free } = predictor;
  if (model.symmetries.length === 0 || prefersSigns(model, b.values, a.values, defaults)) return false;
  const distance = ({ values }: Minimum): number =>
    Math.hypot(...free.map(({ scale }, j) => (values[j] - defaults[j]) / scale));
  return prefersSigns(model, a.values, b.values, defaults) || distance(a) < distance(b);
}

/** Lower; or as good, and either better determined or more conventional. */
function isPreferred(objective: Objective, other: Minimum, best: BestFit, defaults: Float64Array): boolean {
  if (isClearlyLower(other, best)) return true;
  if (best.degeneracy.all.size > 0 && other.chi2 < best.chi2 + 1e-3) {
    if (findDegeneracy(objective, other).all.size < best.degeneracy.all.size) return true;
  }
  const isEqual = other.status === 'converged' && !isClearlyLower(best, other) && isElsewhere(other, best);
  return isEqual && isMoreConventional(objective, other, best, defaults);
}

/** The minima other than `best`, each once, the lowest first. */
function rivalsAmong(minima: readonly Minimum[], best: Minimum): Minimum[] {
  const distinct = [best];
  for (const other of minima.filter(({ status }) => status === 'converged').sort((a, b) => a.chi2 - b.chi2)) {
    if (distinct.every((known) => isElsewhere(other, known))) distinct.push(other);
  }
  return distinct.slice(1);
}

function pivotsOf(best: BestFit): number[] {
  return flatDirections(best, best.degeneracy).map(({ pivot }) => pivot);
}

/**
 * A fit with flat directions, moved back along them to where their pivots started. Left alone, a minimizer slides far
 * along them for a tiny gain in χ², and stalls. If moving back would cost more than that, the fit stays where it is.
 */
function anchor(objective: Objective, best: BestFit, start: Float64Array): BestFit {
  const pivots = pivotsOf(best);
  if (pivots.length === 0) return best;
  const withoutMoving = (values: Float64Array, held: readonly number[] = []): Minimum =>
    objective.minimize(values, { tolerance: Number.MAX_VALUE }, held);
  const back = objective.minimize(start, { tolerance: 1e-9 }, pivots);
  const there = withoutMoving(back.values);
  const moved = { ...best, ...there, degeneracy: findDegeneracy(objective, there), rivals: [] };
  const isAsFlat =
    pivotsOf(moved).length >= pivots.length && moved.degeneracy.unseen.length <= best.degeneracy.unseen.length;
  const kept = back.status === 'converged' && isAsFlat && !isClearlyLower(best, moved) ? moved : best;
  const held = pivotsOf(kept);
  const further = held.map((j) => {
    const [value, [lower, upper]] = [kept.values[j], objective.parameters[j].limits];
    const step = (upper - value >= value - lower ? FURTHER : -FURTHER) / kept.jacobian[j].norm;
    return objective.minimize(
      kept.values.with(j, Math.max(lower, Math.min(upper, value + step))),
      { rough: true, tolerance: 1e-5 },
      held,
    ).values;
  });
  return { ...kept, anchored: { ...withoutMoving(kept.values, held), pivots: held, further } };
}

/**
 * The fit to the objective's data. So that the start does not decide the result, it also sets out from the defaults
 * and from the mirror images of its minimum. It leaves the objective refreshed at the result, ready for profiles.
 */
export function findBestFit(objective: Objective, start = objective.start): BestFit {
  const defaults = objective.defaults();
  const fitFrom = (values: Float64Array): BestFit =>
    fitInRounds(objective, values, (moved) => objective.refresh(moved));
  const descend = (values: Float64Array): Minimum => objective.minimize(values, { rough: true, tolerance: 1e-5 });
  let best = fitFrom(offZero(objective, start, defaults));
  let met: Minimum[] = [];
  const improvesFrom = (values: Float64Array): boolean => {
    const other = descend(values);
    if (!isPreferred(objective, other, best, defaults)) {
      met.push(other);
      return false;
    }
    const passed = [best, ...met];
    best = fitFrom(other.values);
    // The errors have moved with the fit, and χ² with them.
    met = rivalsAmong(passed, best).map((rival) => descend(rival.values));
    return true;
  };
  if (defaults.some((value, j) => value !== start[j])) improvesFrom(defaults);
  if (best.degeneracy.all.size > 0) improvesFrom(nudged(objective, best));
  for (let moves = 0; moves < MOST_MIRRORINGS; moves++) if (!mirrored(objective, best).some(improvesFrom)) break;
  return anchor(objective, { ...best, rivals: rivalsAmong(met, best) }, start);
}
