// The caches of one theory: Standard Model points with their loop corrections, and convolution weights.

import type { Complex } from '../math/complex.js';
import type { Angles } from '../physics/born/angles.js';
import { exactLoops, type Loops } from '../physics/born/loops.js';
import { massOf } from '../physics/born/process.js';
import { LOWEST_WEAK_S } from '../physics/electroweak/form-factors.js';
import { standardModel } from '../physics/electroweak/standard-model.js';
import type { Fermion } from '../physics/fermions.js';
import { LOWEST_QCD_S } from '../physics/qcd/strong-sector.js';
import { type AngularShape, angularShape } from '../physics/qed/cuts/angular.js';
import { type Limits, limitsOf, type PairCuts } from '../physics/qed/cuts/limits.js';
import type { Break } from '../physics/qed/nodes.js';
import { convolutionWeights, type Kinematics, type Weights } from '../physics/qed/weights.js';
import { pointKey, type StandardModelParameters, type Theory } from '../physics/theory.js';
import type { Point } from '../points/point.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { memoByIdentity } from '../support/memo.js';
import { hasManyPeakEnergies, interpolatedLoops } from './interpolated-loops.js';

/** One fermion at one energy, inside cuts. */
export interface Site {
  readonly fermion: Fermion;
  readonly sqrts: number;
  readonly cuts: PairCuts;
  readonly angles: Angles;
}

/** The cuts take a running mass at MZ, whatever the energy. */
function cutMass(loops: Loops, fermion: Fermion): number {
  return massOf(loops, fermion, loops.sm.inputs.MZ ** 2);
}

export function limitsAt(loops: Loops, { fermion, sqrts, cuts }: Omit<Site, 'angles'>): Limits {
  return limitsOf(cuts, sqrts * sqrts, cutMass(loops, fermion));
}

/** Where the Born is not smooth in s′, as far as that is inside the range. */
function stepsOf(loops: Loops, { fermion, sqrts }: Site, lowest: number): Break[] {
  const { sm } = loops;
  const { CONV } = sm.theory.flags;
  const steps: Break[] = [];
  const add = (energy: number, power: number): void => {
    const R = (energy / sqrts) ** 2;
    if (R > lowest * (1 + 1e-9) && R < 1) steps.push({ R, power });
  };
  // Power 1 for a step, 2 for a threshold's square root. Between 13 and 190 GeV, Δα has no threshold.
  add(2 * massOf(loops, fermion, CONV === 2 ? 0 : sqrts * sqrts), 2);
  if (CONV > 0) for (const energy of sm.deltaAlphaBreaks) add(energy, energy < 13 || energy > 190 ? 2 : 1);
  if (CONV === 2) {
    const { MZ, MH, mt } = sm.inputs;
    for (const energy of [Math.sqrt(LOWEST_WEAK_S), Math.sqrt(LOWEST_QCD_S), mt]) add(energy, 1);
    for (const energy of [2 * sm.MW, MZ + MH]) add(energy, 2);
  }
  return steps;
}

function isSame(known: Kinematics, limits: Limits, steps: readonly Break[], stripThreshold: number): boolean {
  return (
    known.limits.lowest === limits.lowest &&
    known.limits.energy === limits.energy &&
    known.stripThreshold === stripThreshold &&
    known.steps.length === steps.length &&
    known.steps.every(({ R }, i) => R === steps[i].R)
  );
}

/** Weights, with the pole that their nodes resolve. */
export interface PlacedWeights extends Weights {
  readonly pole: Complex;
}

/** What is kept for one theory. Rows with the same kinematics share their weights. */
export class TheoryCache {
  private readonly points = new BoundedCache<string, Loops>(3);
  private readonly shapes = new BoundedCache<string, AngularShape>(100);
  private readonly placed = new BoundedCache<string, PlacedWeights>(300);

  /** `interpolates` says that enough energies will be asked for to make interpolation in s pay. */
  constructor(
    readonly theory: Theory,
    private readonly interpolates = false,
  ) {}

  /** MISD=0 freezes the loops of a model with its `ownPole`, and never those of the Standard Model itself. */
  loops(inputs: StandardModelParameters, ownPole: boolean): Loops {
    const isFrozen = ownPole && this.theory.flags.MISD === 0;
    return this.points.get(`${pointKey(inputs, this.theory)} ${isFrozen}`, () => {
      const loops = exactLoops(standardModel(inputs, this.theory), isFrozen);
      return this.interpolates ? interpolatedLoops(loops) : loops;
    });
  }

  /**
   * The convolution's weights. `previous` is returned if it still holds: only a quark's running mass or a far move of
   * the pole changes weights.
   */
  weights(site: Site, loops: Loops, pole: Complex, previous?: PlacedWeights): PlacedWeights {
    const { fermion, sqrts, cuts, angles } = site;
    const s = sqrts * sqrts;
    const limits = limitsAt(loops, site);
    const steps = stepsOf(loops, site, limits.lowest);
    const hasMassiveStrip =
      this.theory.defects.massiveDifferentialStrip && angles.kind === 'direction' && 'acolMax' in cuts;
    const stripThreshold = hasMassiveStrip ? (4 * cutMass(loops, fermion) ** 2) / s : 0;
    if (previous?.pole.equals(pole) && isSame(previous.kinematics, limits, steps, stripThreshold)) return previous;

    const shapeKey = `${angles.kind} ${angles.cos}`;
    const numbers = [sqrts, limits.lowest, limits.energy, limits.acollinearity, stripThreshold, pole.re, pole.im];
    return this.placed.get(`${shapeKey} ${numbers} ${steps.map(({ R }) => R)}`, () => {
      const shape = this.shapes.get(shapeKey, () => angularShape(angles));
      const kinematics = { s, limits, shape, steps, stripThreshold };
      return { ...convolutionWeights(kinematics, this.theory, pole.times(1 / s)), pole };
    });
  }
}

/** Gives each theory its cache. */
export type TheoryCaches = (theory: Theory) => TheoryCache;

/** Fresh caches that suit these points. */
export function cachesFor(points: readonly Point[]): TheoryCaches {
  const interpolates = hasManyPeakEnergies(points.map(({ sqrts = 0 }) => sqrts));
  return memoByIdentity((theory: Theory) => new TheoryCache(theory, interpolates));
}
