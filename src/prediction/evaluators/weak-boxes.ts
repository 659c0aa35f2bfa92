// The weak boxes of BOXD=1. They are taken at s: no convolution, no cut on s′, and Standard Model couplings.

import { ZERO } from '../../math/complex.js';
import type { Loops } from '../../physics/born/loops.js';
import { massOf, strongFactors } from '../../physics/born/process.js';
import { chi } from '../../physics/born/propagator.js';
import { type WeakBoxTerm, weakBoxTerm } from '../../physics/born/weak-boxes.js';
import { memoOfLatest } from '../../support/memo.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { limitsAt } from '../site.js';
import type { Evaluation, Evaluator } from './evaluator.js';

export function weakBoxesOf(loops: Loops, part: AnnihilationPart): WeakBoxTerm {
  const { fermion, sqrts, angles, parity, spins } = part;
  const { sm } = loops;
  const { flags, defects } = sm.theory;
  const s = sqrts * sqrts;
  let scale = s;
  if (defects.weakBoxesAtCut && flags.CONV === 2 && flags.BORN === 0) scale *= limitsAt(loops, part).lowest;
  const velocity = Math.sqrt(1 - (4 * massOf(loops, fermion, scale) ** 2) / s);
  let colourAndQcd = fermion.colours * strongFactors(loops, fermion, scale).vector;
  if (defects.colourlessDifferentialBoxes && angles.kind === 'direction') colourAndQcd = 1;
  const boxes = loops.boxes(fermion, s, angles)[parity];
  return weakBoxTerm({ sm, fermion, s }, boxes, spins, velocity * colourAndQcd);
}

function prepare(parts: readonly AnnihilationPart[]): Evaluation {
  const s = Float64Array.from(parts, ({ sqrts }) => sqrts * sqrts);
  const termsOf = memoOfLatest((loops: Loops) => parts.map((part) => weakBoxesOf(loops, part)));
  return ({ loops, pole }, sums) => {
    const terms = termsOf(loops);
    let z = ZERO;
    for (let i = 0; i < terms.length; i++) {
      if (i === 0 || s[i] !== s[i - 1]) z = chi(pole, s[i]);
      sums[i] += terms[i].photon + terms[i].z.dot(z);
    }
  };
}

export const weakBoxes: Evaluator<AnnihilationPart> = {
  kind: 'annihilation',
  appliesTo: ({ flags }) => flags.BOXD === 1,
  prepare,
};
