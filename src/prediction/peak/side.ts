// The numerator or the denominator of a series near the peak: responses times couplings, plus the weak boxes.
import { ZERO } from '../../math/complex.js';
import { addScaled, dot } from '../../math/vectors.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Pole } from '../../physics/born/propagator.js';
import type { WeakBoxTerm } from '../../physics/born/weak-boxes.js';
import { reweighted } from '../../physics/qed/weights.js';
import { memoOfLatest } from '../../support/memo.js';
import { weakBoxesOf } from '../evaluators/weak-boxes.js';
import type { ModelState } from '../model-state.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import type { Vertex } from '../responses/vertices.js';
import type { NarrowBeam } from '../spread.js';
import { PeakGrid } from './energies.js';

/** Couplings need five energies for 1e-7. The weak boxes are below 1e-3 of σ, and need three. */
export const COUPLINGS = new PeakGrid(5);
const BOXES = new PeakGrid(3);

/** One energy of a series, and what it counts in its row. */
export interface RowSlot extends NarrowBeam {
  readonly row: number;
  readonly weight: number;
}

/** The slots of a series, and what each energy of `COUPLINGS` and of `BOXES` counts in each. */
export interface PlacedSlots {
  readonly slots: readonly RowSlot[];
  readonly onCouplings: Float64Array;
  readonly onBoxes: Float64Array;
}

export function placeSlots(slots: readonly RowSlot[]): PlacedSlots {
  return { slots, onCouplings: COUPLINGS.weightsAtEach(slots), onBoxes: BOXES.weightsAtEach(slots) };
}

/** One part of the numerator or the denominator, at all energies. */
export interface Entry {
  readonly weight: number;
  readonly part: AnnihilationPart;
  readonly offsets: readonly number[];
  /** At the energies of `COUPLINGS`; or, if they are not to be interpolated, of the slots. */
  readonly vertices: readonly Vertex[];
}

/** In each slot, its responses times the five sets of `factors`, summed with the slot's weights `w`. */
function interpolate(
  factors: Float64Array,
  w: Float64Array,
  r: Float64Array,
  offset: number,
  perSlot: number,
  out: Float64Array,
): void {
  out.fill(0);
  const count = factors.length / 5;
  for (let k = 0; k < count; k++) {
    const a = factors[k];
    const b = factors[k + count];
    const c = factors[k + 2 * count];
    const d = factors[k + 3 * count];
    const e = factors[k + 4 * count];
    // Some vanish, as the photon's does in σ_FB without polarisation.
    if (a === 0 && b === 0 && c === 0 && d === 0 && e === 0) continue;
    for (let i = 0, j = 0, at = offset + k; i < out.length; i++, j += 5, at += perSlot)
      out[i] += r[at] * (w[j] * a + w[j + 1] * b + w[j + 2] * c + w[j + 3] * d + w[j + 4] * e);
  }
}

function sumRows(slots: readonly RowSlot[], values: Float64Array, out: Float64Array): void {
  out.fill(0);
  for (let i = 0; i < slots.length; i++) out[slots[i].row] += slots[i].weight * values[i];
}

/** Adds each slot's three numbers of the weak boxes, times 1, Re χ(s) and Im χ(s). */
function addBoxes(
  slots: readonly RowSlot[],
  boxes: Float64Array,
  { residue, position }: Pole,
  out: Float64Array,
): void {
  for (let i = 0; i < slots.length; i++) {
    const s = slots[i].sqrts * slots[i].sqrts;
    const away = s - position.re;
    const scale = s / (away * away + position.im * position.im);
    const re = residue.re * away - residue.im * position.im;
    const im = residue.im * away + residue.re * position.im;
    out[i] += boxes[3 * i] + scale * (boxes[3 * i + 1] * re + boxes[3 * i + 2] * im);
  }
}

export class Side {
  /** For each slot: the boxes' term with the photon, and what multiplies Re χ and Im χ. */
  private readonly boxesAt = memoOfLatest((loops: Loops) => this.boxesInSlots(loops));
  /** The value of each term of one entry, and the sum of the entries, in each slot. */
  private readonly terms: Float64Array[];
  private readonly total: Float64Array;
  /** Those of one entry's five vertices, one after the other. */
  private readonly factors: Float64Array;

  constructor(
    private readonly entries: readonly Entry[],
    private readonly placed: PlacedSlots,
    private readonly perSlot: number,
    private readonly interpolates: boolean,
  ) {
    const { length } = placed.slots;
    const most = Math.max(...entries.map(({ offsets }) => offsets.length));
    this.terms = Array.from({ length: most }, () => new Float64Array(length));
    this.total = new Float64Array(length);
    this.factors = new Float64Array(COUPLINGS.energies.length * entries[0].vertices[0].factors.length);
  }

  /** Writes the sum of each row. */
  evaluate(r: Float64Array, state: ModelState, out: Float64Array): void {
    const { terms, total } = this;
    const { slots } = this.placed;
    total.fill(0);
    for (const { weight, offsets, vertices } of this.entries) {
      for (let t = 0; t < offsets.length; t++) {
        this.respond(vertices, r, offsets[t], terms[t]);
        if (this.interpolates && state.physics.added) this.addWithoutZ(vertices, r, offsets[t], terms[t]);
      }
      addScaled(total, weight, offsets.length > 1 ? this.reweightedTerms() : terms[0]);
    }
    if (state.loops.sm.theory.flags.BOXD === 1) this.addWeakBoxes(state);
    sumRows(slots, total, out);
  }

  /** One term in each slot: its responses times the factors, from its own vertex or from the five. */
  private respond(vertices: readonly Vertex[], r: Float64Array, offset: number, out: Float64Array): void {
    const { factors, perSlot } = this;
    if (!this.interpolates) {
      for (let i = 0; i < out.length; i++) out[i] = vertices[i].respond(r, offset + i * perSlot);
      return;
    }
    for (let k = 0; k < vertices.length; k++) factors.set(vertices[k].factors, k * vertices[k].factors.length);
    interpolate(factors, this.placed.onCouplings, r, offset, perSlot, out);
  }

  /** The part of the added amplitudes that the vertices' `factors` leave out. */
  private addWithoutZ(vertices: readonly Vertex[], r: Float64Array, offset: number, out: Float64Array): void {
    const scales = new Float64Array(vertices.map(({ addedScale }) => addedScale));
    const { onCouplings } = this.placed;
    for (let i = 0; i < out.length; i++)
      out[i] += vertices[0].addedWithoutZ(r, offset + i * this.perSlot) * dot(scales, onCouplings, scales.length * i);
  }

  private reweightedTerms(): Float64Array {
    return this.terms[0].map((_, i) => reweighted(this.terms.map((term) => term[i])));
  }

  /** Their dependence on MZ is far below 1e-6 of σ, so they stay at the expansion point. */
  private addWeakBoxes({ loops, pole, expansionPoint }: ModelState): void {
    addBoxes(this.placed.slots, this.boxesAt(expansionPoint?.loops ?? loops), pole, this.total);
  }

  private boxesInSlots(loops: Loops): Float64Array {
    const { slots, onBoxes } = this.placed;
    const out = new Float64Array(3 * slots.length);
    BOXES.energies.forEach((sqrts, k, { length }) => {
      const { photon, z } = this.weakBoxes(loops, sqrts);
      for (let i = 0; i < slots.length; i++) {
        const weight = onBoxes[length * i + k];
        out[3 * i] += weight * photon;
        out[3 * i + 1] += weight * z.re;
        out[3 * i + 2] += weight * z.im;
      }
    });
    return out;
  }

  private weakBoxes(loops: Loops, sqrts: number): WeakBoxTerm {
    let [photon, z] = [0, ZERO];
    for (const { weight, part } of this.entries) {
      const term = weakBoxesOf(loops.exact ?? loops, { ...part, sqrts });
      photon += weight * term.photon;
      z = z.addScaled(weight, term.z);
    }
    return { photon, z };
  }
}
