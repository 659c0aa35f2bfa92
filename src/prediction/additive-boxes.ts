// The weak boxes of BOXD=1. They are taken at s: no convolution, no cut on s′, and Standard Model couplings.
import { ZERO } from '../math/complex.js';
import type { Loops } from '../physics/born/loops.js';
import { massOf, strongFactors } from '../physics/born/process.js';
import { chi } from '../physics/born/propagator.js';
import { type WeakBoxTerm, weakBoxTerm } from '../physics/born/weak-boxes.js';
import { memoByIdentity } from '../support/memo.js';
import type { AnnihilationPiece } from './pieces.js';
import type { PieceEvaluator, Scene } from './scene.js';
import { limitsAt } from './weight-store.js';

function termOf(loops: Loops, piece: AnnihilationPiece): WeakBoxTerm {
  const { fermion, sqrts, angles, parity, spins } = piece;
  const { sm } = loops;
  const { flags, defects } = sm.theory;
  const s = sqrts * sqrts;
  let scale = s;
  if (defects.weakBoxesAtCut && flags.CONV === 2 && flags.BORN === 0) scale *= limitsAt(loops, piece).lowest;
  const velocity = Math.sqrt(1 - (4 * massOf(loops, fermion, scale) ** 2) / s);
  let colourAndQcd = fermion.colours * strongFactors(loops, fermion, scale).vector;
  if (defects.colourlessDifferentialBoxes && angles.kind === 'direction') colourAndQcd = 1;
  const boxes = loops.boxes(fermion, s, angles)[parity];
  return weakBoxTerm({ sm, fermion, s }, boxes, spins, velocity * colourAndQcd);
}

export function additiveBoxes(pieces: readonly AnnihilationPiece[]): PieceEvaluator {
  const values = new Float64Array(pieces.length);
  const s = Float64Array.from(pieces, ({ sqrts }) => sqrts * sqrts);
  const termsOf = memoByIdentity((loops: Loops) => pieces.map((piece) => termOf(loops, piece)));
  return {
    evaluate({ loops, pole }: Scene): Float64Array {
      const terms = termsOf(loops);
      let z = ZERO;
      for (let i = 0; i < terms.length; i++) {
        if (i === 0 || s[i] !== s[i - 1]) z = chi(pole, s[i]);
        values[i] = terms[i].photon + terms[i].z.dot(z);
      }
      return values;
    },
  };
}
