import { Complex } from '../../../math/complex.js';
import { dressedPhoton } from '../../born/improved-born.js';
import type { Loops } from '../../born/loops.js';
import { Tabulated } from './tabulated.js';

/** The running α is nearly linear in the logarithm of its scale, and is interpolated over steps of this size. */
const LOG_STEP = 0.25;
/** Above every |t|, in GeV². */
const LARGEST_TRANSFER = 1e6;

/** α/α(0) in both channels. All energies share the spacelike table, and all angles at one s the timelike ones. */
export class RunningPhoton {
  private readonly transfers: Tabulated;
  private readonly energies = new Map<number, readonly Tabulated[]>();

  constructor(private readonly loops: Loops) {
    this.transfers = this.tableBelow(-LARGEST_TRANSFER, 're');
  }

  /** At the momentum transfer −|t|. */
  spacelike(transfer: number): number {
    return this.transfers.at(Math.log(LARGEST_TRANSFER / transfer));
  }

  /** At ŝ = s e^(−l). */
  timelike(s: number, l: number): Complex {
    const tables = this.energies.get(s) ?? [this.tableBelow(s, 're'), this.tableBelow(s, 'im')];
    this.energies.set(s, tables);
    return new Complex(tables[0].at(l), tables[1].at(l));
  }

  private tableBelow(top: number, part: 're' | 'im'): Tabulated {
    return new Tabulated(LOG_STEP, (l) => dressedPhoton(this.loops.deltaAlpha(top * Math.exp(-l)))[part]);
  }
}
