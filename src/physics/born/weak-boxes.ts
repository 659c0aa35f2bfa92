// The WW and ZZ boxes as a term added to the cross section (BOXD=1): their interference with the tree-level amplitude.
// hep-ph/9908433, section 3.3.2, with the corrections of docs/errata-qed.md.
import { type Complex, ZERO } from '../../math/complex.js';
import { ALPHA, GEV2_TO_NB } from '../constants.js';
import type { WeakBoxes } from '../electroweak/types.js';
import type { Spins } from './coupling-factors.js';
import { isospinSign } from './helicity-amplitudes.js';
import type { Process } from './process.js';

/** In nb, `photon` + Re(`z` χ*). */
export interface WeakBoxTerm {
  readonly photon: number;
  readonly z: Complex;
}

/** `finalState` is the product of the fermion's velocity, colours and QCD factor. */
export function weakBoxTerm(
  process: Pick<Process, 'sm' | 'fermion' | 's'>,
  boxes: WeakBoxes,
  spins: Spins,
  finalState: number,
): WeakBoxTerm {
  const { sm, fermion, s } = process;
  const vectorE = 1 - 4 * sm.sin2W;
  const vectorF = 1 - 4 * Math.abs(fermion.charge) * sm.sin2W;
  const zz = (sm.inputs.MZ * sm.inputs.MZ) ** 2 / 64;
  let photon = 0;
  let z = ZERO;
  for (let e = -1; e <= 1; e += 2) {
    for (let f = -1; f <= 1; f += 2) {
      const g = (vectorE + e) * (vectorF + f);
      const neutral = (e === f ? boxes.zzPlus : boxes.zzMinus).times(zz * g * g);
      const box = e === 1 && f === 1 ? neutral.addScaled((sm.MW * sm.MW) ** 2, boxes.ww) : neutral;
      const weight = (1 + e * spins.beam) * (spins.sum + f * spins.helicity);
      photon -= weight * fermion.charge * box.re;
      z = z.addScaled(weight * isospinSign(fermion) * g, box);
    }
  }
  const unit = (GEV2_TO_NB * ALPHA * sm.fermiConstant ** 2 * finalState) / (8 * Math.PI ** 2 * s);
  return { photon: unit * photon, z: z.times(unit) };
}
