// The search for further minima of χ², each of which may carry a part of a confidence region.
import type { Minimum } from '../../minimize/types.js';
import type { Checkpoint } from '../../support/checkpoint.js';
import { alongValley, type BestFit, errorOf, findBestFit, isClearlyLower, isValid } from '../best-fit.js';
import type { Objective } from '../objective.js';
import type { Axis } from '../profile.js';

const MOST_MINIMA = 16;
/** Fits also set out from this many standard deviations away, to either side along each axis. */
const DISTANCES = [-200, -30, -6, 6, 30, 200];

/** The values with signs reversed: as the model's symmetries say, singly, and for the axes together. */
function mirrors({ parameters, predictor }: Objective, minimum: Minimum, held: readonly number[]): Float64Array[] {
  const { values } = minimum;
  const indicesOf = (names: readonly string[]): number[] =>
    [...parameters.keys()].filter((j) => names.includes(parameters[j].name));
  const significant = [...parameters.keys()].filter((j) => Math.abs(values[j]) > errorOf(minimum, j));
  const sets = [...predictor.model.symmetries.map(indicesOf), ...significant.map((j) => [j]), held, significant];
  const distinct = new Map(sets.filter((set) => set.length > 0).map((set) => [set.toSorted().join(), set]));
  return [...distinct.values()].map((set) => values.map((value, j) => (set.includes(j) ? -value : value)));
}

/** The values with two parameters of one unit exchanged, as g_V and g_A can be. */
function exchanged({ parameters }: Objective, { values }: Minimum, held: readonly number[]): Float64Array[] {
  const [i, j] = held;
  const areAlike = held.length === 2 && parameters[i].unit === parameters[j].unit;
  return areAlike ? [values.with(i, values[j]).with(j, values[i])] : [];
}

/** Starts far along the valley of each parameter in `along`, as far as the limits allow. */
function farStarts({ parameters }: Objective, best: Minimum, along: readonly number[]): Float64Array[] {
  return along.flatMap((j) =>
    DISTANCES.map((distance) =>
      alongValley(best, j, distance).map((value, k) => {
        const [lower, upper] = parameters[k].limits;
        return Math.max(lower, Math.min(upper, value));
      }),
    ),
  );
}

export interface Minima {
  readonly best: BestFit;
  /** The best fit first. No two coincide on the axes. */
  readonly minima: readonly Minimum[];
  /** False if there were too many to follow. */
  readonly isComplete: boolean;
}

/** The minima within `rise` of the best fit that fits from mirror images and from far starts reach. */
async function minimaAround(
  objective: Objective,
  best: BestFit,
  axes: readonly Axis[],
  rise: number,
  checkpoint: Checkpoint,
): Promise<Minima> {
  const { parameters } = objective;
  const held = axes.flatMap(({ index }) => index ?? []);
  const isAllowed = (values: Float64Array): boolean =>
    parameters.every(({ limits }, j) => values[j] >= limits[0] && values[j] <= limits[1]);
  const coincide = (a: Minimum, b: Minimum): boolean =>
    axes.every(({ valueAt, sigma }) => Math.abs(valueAt(a.values) - valueAt(b.values)) < 0.02 * sigma);
  const imagesOf = (minimum: Minimum): Float64Array[] => [
    ...mirrors(objective, minimum, held),
    ...exchanged(objective, minimum, held),
  ];
  const ordinary = [...parameters.keys()].filter((j) => !parameters[j].nuisance);
  const starts = [
    ...best.rivals.map(({ values }) => values),
    ...imagesOf(best),
    ...farStarts(objective, best, held.length === axes.length ? held : ordinary),
  ];
  const minima: Minimum[] = [best];
  const isWanted = (found: Minimum): boolean =>
    found.status === 'converged' &&
    found.chi2 < best.chi2 + rise &&
    !minima.some((known) => coincide(known, found) && known.chi2 < found.chi2 + 0.01);
  // The list grows while it is read.
  for (const start of starts) {
    if (!isAllowed(start)) continue;
    const found = objective.minimize(start, { rough: true, tolerance: 1e-5 });
    await checkpoint();
    if (!isWanted(found)) continue;
    // It may have stopped on a saddle, from which a careful fit slides to a known minimum.
    const polished = objective.minimize(found.values, { tolerance: 1e-7 });
    if (!isWanted(polished)) continue;
    if (minima.length === MOST_MINIMA) return { best, minima, isComplete: false };
    minima.push(polished);
    starts.push(...imagesOf(polished));
  }
  return { best, minima, isComplete: true };
}

/** The best fit, and the minima within `rise` of it. If one of them is lower, the fit starts again from there. */
export async function findMinima(
  objective: Objective,
  axesAt: (best: BestFit) => readonly Axis[],
  rise: number,
  checkpoint: Checkpoint,
): Promise<Minima> {
  let best = findBestFit(objective);
  for (let restarts = 0; isValid(best); restarts++) {
    const found = await minimaAround(objective, best, axesAt(best), rise, checkpoint);
    const [lowest] = found.minima.toSorted((a, b) => a.chi2 - b.chi2);
    if (!isClearlyLower(lowest, best) || restarts === 3) return found;
    best = findBestFit(objective, lowest.values);
  }
  return { best, minima: [best], isComplete: true };
}
