// The caches of one theory: Standard Model points with their loop corrections, and convolution weights.
import type { Complex } from '../math/complex.js';
import { isSame } from '../math/vectors.js';
import { exactLoops, type Loops } from '../physics/born/loops.js';
import { inTheory, standardModel } from '../physics/electroweak/standard-model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import { LOOP_FLAGS } from '../physics/flags.js';
import type { RadiationSettings } from '../physics/qed/radiators/initial-state.js';
import { convolutionWeights, type Weights } from '../physics/qed/weights.js';
import { pointKey, type StandardModelParameters, type Theory } from '../physics/theory.js';
import type { Point } from '../points/point.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { Distinct } from '../support/distinct.js';
import { InputError } from '../support/input-error.js';
import { memoByIdentity } from '../support/memo.js';
import { availableMemory } from '../support/memory.js';
import { interpolatedLoops } from './interpolated-loops.js';
import { hasManyPeakEnergies } from './peak/energies.js';
import { fingerprintOf, kinematicsAt, type Site } from './site.js';

/** Weights, with all the numbers that they were made from. */
export interface PlacedWeights extends Weights {
  readonly fingerprint: readonly number[];
}

/** One Standard Model point, by `theoryKey`, in theories that have the same loop corrections. */
type PointInTheories = Distinct<Loops>;

// The latest Standard Model points and weights. They depend on nothing but their keys, so a fit leaves them to the next.
const latestWeights = new BoundedCache<string, PlacedWeights>(300);
const latestPoints = new BoundedCache<string, PointInTheories>(16);

/** What a part with weights of its own holds during a fit, in bytes. Up to `FEW_PARTS`, nobody counts. */
const BYTES_PER_PART = 40e3;
const FEW_PARTS = 2000;

/** What is kept for one theory. Rows with the same kinematics share their weights. */
export class TheoryCache {
  /** Its own, which other fits cannot push out: results are cached by their identity. */
  private readonly points = new BoundedCache<string, PointInTheories>(12);
  private parts = 0;
  private memory?: number;

  /** `interpolates` says that enough energies will be asked for to make interpolation in s pay. */
  constructor(
    readonly theory: Theory,
    private readonly interpolates = false,
  ) {}

  /** Counts the `more` parts that one row adds to a list of `sofar`, and refuses once the long lists would not fit. */
  reserve(sofar: number, more: number): void {
    if (sofar + more < FEW_PARTS) return;
    this.parts += more;
    this.memory ??= availableMemory();
    if ((FEW_PARTS + this.parts) * BYTES_PER_PART < this.memory) return;
    throw new InputError(
      `these rows need more than the ${(this.memory / 1e9).toFixed(1)} GB of memory that there is, since so many have ` +
        'cuts or angles of their own. Rows that differ only in their energy and spread need almost none. ' +
        'Round the cuts to a few values, merge rows, or fit fewer at a time.',
    );
  }

  /**
   * MISD=0 freezes the loops of a model with its `ownPole`, and never those of the Standard Model itself. A point that
   * `isPassing`, as the steps of a minimizer are, is not left to other fits.
   */
  loops(inputs: StandardModelParameters, ownPole: boolean, isPassing = false): Loops {
    const isFrozen = ownPole && this.theory.flags.MISD === 0;
    const { theory } = this;
    const key = `${pointKey(inputs, theory)} ${isFrozen} ${this.interpolates} ${correctionsKey(theory)}`;
    const create = (): PointInTheories => new Distinct();
    const point = this.points.get(key, isPassing ? create : () => latestPoints.get(key, create));
    if (!isPassing) latestPoints.renew(key, () => point);
    return point.item(theoryKey(theory), () => {
      const [known] = point.items;
      if (known) return loopsOf(inTheory(known.sm, theory), known);
      const loops = exactLoops(standardModel(inputs, theory), isFrozen);
      return this.interpolates ? interpolatedLoops(loops) : loops;
    });
  }

  /**
   * The convolution's weights. `previous` is returned if it still holds: only a quark's running mass or a far move of
   * the pole changes weights.
   */
  weights(site: Site, loops: Loops, pole: Complex, previous?: PlacedWeights): PlacedWeights {
    const kinematics = kinematicsAt(loops, site);
    const fingerprint = fingerprintOf(kinematics, pole);
    if (previous && isSame(previous.fingerprint, fingerprint)) return previous;
    return latestWeights.get(`${fingerprint} ${radiationKey(this.theory)}`, () => ({
      fingerprint,
      ...convolutionWeights(kinematics, this.theory, [pole.times(1 / kinematics.s)]),
    }));
  }
}

/** The same loop functions, with all that they have computed, under the point `sm` of another theory. */
function loopsOf(sm: StandardModel, { exact, frozen, deltaAlpha, formFactors, qcd, boxes }: Loops): Loops {
  return { exact: exact && loopsOf(sm, exact), sm, frozen, deltaAlpha, formFactors, qcd, boxes };
}

/** Equal for theories that have the same loop corrections, as those with and without radiation do. */
const correctionsKey: (theory: Theory) => string = memoByIdentity(
  ({ name, flags, defects }: Theory) => `${name} ${LOOP_FLAGS.map((flag) => flags[flag])} ${Object.values(defects)}`,
);

/** Equal for equal theories, which each resolved model makes anew. */
export const theoryKey: (theory: Theory) => string = memoByIdentity(
  ({ name, flags, defects }: Theory) => `${name} ${Object.values(flags)} ${Object.values(defects)}`,
);

/** Equal for theories that have the same weights. */
export const radiationKey: (theory: RadiationSettings) => string = memoByIdentity(
  ({ flags, defects }: RadiationSettings) => `${Object.values(flags)} ${defects.yellowReportRadiatorSlip}`,
);

/** Gives each theory its cache. */
export type TheoryCaches = (theory: Theory) => TheoryCache;

/** Fresh caches that suit these points. */
export function cachesFor(asked: readonly Point[]): TheoryCaches {
  const interpolates = hasManyPeakEnergies(asked.map(({ sqrts = 0 }) => sqrts));
  const caches = new Distinct<TheoryCache>();
  return (theory) => caches.item(theoryKey(theory), () => new TheoryCache(theory, interpolates));
}
