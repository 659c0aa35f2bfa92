// The caches of one theory: Standard Model points with their loop corrections, and convolution weights.
import { exactLoops, type Loops } from '../physics/born/loops.js';
import { standardModel } from '../physics/electroweak/standard-model.js';
import type { StandardModelInputs, Theory } from '../physics/theory.js';
import { hasManyPeakEnergies, interpolatedLoops } from '../prediction/interpolated-loops.js';
import { WeightStore } from '../prediction/weight-store.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { memoByIdentity } from '../support/memo.js';
import type { Point } from './point.js';

export class Workspace {
  readonly weights: WeightStore;
  private readonly points = new BoundedCache<string, Loops>(3);

  /** `interpolates` says that enough energies will be asked for to make interpolation in s pay. */
  constructor(
    readonly theory: Theory,
    private readonly interpolates = false,
  ) {
    this.weights = new WeightStore(theory);
  }

  /** MISD=0 freezes the loops of a model with its `ownPole`, and never those of the Standard Model itself. */
  loops(inputs: StandardModelInputs, ownPole: boolean): Loops {
    const { MZ, mt, MH, alphaS, dalphaHad } = inputs;
    const isFrozen = ownPole && this.theory.flags.MISD === 0;
    return this.points.get(`${MZ} ${mt} ${MH} ${alphaS} ${dalphaHad} ${isFrozen}`, () => {
      const loops = exactLoops(standardModel(inputs, this.theory), isFrozen);
      return this.interpolates ? interpolatedLoops(loops) : loops;
    });
  }
}

/** Where the calculations in a theory keep their caches. */
export type Workspaces = (theory: Theory) => Workspace;

/** Workspaces that suit these points. `adjust` changes each theory first, to see what its defects do. */
export function workspacesFor(points: readonly Point[], adjust?: (theory: Theory) => Theory): Workspaces {
  const interpolates = hasManyPeakEnergies(points.map(({ sqrts = 0 }) => sqrts));
  return memoByIdentity((theory: Theory) => new Workspace(adjust?.(theory) ?? theory, interpolates));
}
