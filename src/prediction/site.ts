// From a fermion, an energy and cuts to the kinematics of a convolution, whose limits and steps depend on the masses.
import type { Complex } from '../math/complex.js';
import type { Angles } from '../physics/born/angles.js';
import type { Loops } from '../physics/born/loops.js';
import { massOf } from '../physics/born/process.js';
import { LOWEST_WEAK_S } from '../physics/electroweak/form-factors.js';
import type { Fermion } from '../physics/fermions.js';
import { LOWEST_QCD_S } from '../physics/qcd/strong-sector.js';
import { angularShape } from '../physics/qed/cuts/angular.js';
import { type Limits, limitsOf, type PairCuts } from '../physics/qed/cuts/limits.js';
import type { Break } from '../physics/qed/nodes.js';
import type { Kinematics } from '../physics/qed/weights.js';
import { memoByIdentity } from '../support/memo.js';

/** One fermion at one energy, inside cuts. */
export interface Site {
  readonly fermion: Fermion;
  readonly sqrts: number;
  readonly cuts: PairCuts;
  readonly angles: Angles;
}

/** The cuts take a running mass at MZ, whatever the energy. */
export function cutMass(loops: Loops, fermion: Fermion): number {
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

const shapeOf = memoByIdentity(angularShape);

export function kinematicsAt(loops: Loops, site: Site): Kinematics {
  const { fermion, sqrts, cuts, angles } = site;
  const s = sqrts * sqrts;
  const limits = limitsAt(loops, site);
  const hasMassiveStrip =
    loops.sm.theory.defects.massiveDifferentialStrip && angles.kind === 'direction' && 'acolMax' in cuts;
  const stripThreshold = hasMassiveStrip ? (4 * cutMass(loops, fermion) ** 2) / s : 0;
  return { s, limits, shape: shapeOf(angles), steps: stepsOf(loops, site, limits.lowest), stripThreshold };
}

/** Everything that tells two sets of weights of one theory apart, as numbers. */
export function fingerprintOf({ s, limits, shape, steps, stripThreshold }: Kinematics, pole: Complex): number[] {
  const { lowest, energy, acollinearity } = limits;
  const numbers = [s, lowest, energy, acollinearity, shape.kind === 'cone' ? 0 : 1, shape.cos, stripThreshold];
  numbers.push(pole.re, pole.im);
  for (const { R } of steps) numbers.push(R);
  return numbers;
}
