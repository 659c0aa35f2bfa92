// The responses of the same parts at many energies near the peak, from folded weights at the anchors.
import type { Complex } from '../../math/complex.js';
import type { Physics } from '../../models/model.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Pole } from '../../physics/born/propagator.js';
import { type AngularShape, angularShape } from '../../physics/qed/cuts/angular.js';
import { termCount } from '../../physics/qed/weights.js';
import type { Theory } from '../../physics/theory.js';
import { Distinct } from '../../support/distinct.js';
import { memoByIdentity } from '../../support/memo.js';
import { convolutionKey } from '../evaluators/annihilation.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { DressedWeights } from '../responses/folded-weights.js';
import type { ResponseSource } from '../responses/pole-expansion.js';
import { TermResponses } from '../responses/terms.js';
import type { EnergySample } from '../spread.js';
import { type Anchor, anchorAt, project } from './anchors.js';
import { PeakGrid } from './energies.js';

/** One energy of a series, with the samples of its narrow spread. */
export interface Slot {
  readonly sqrts: number;
  readonly samples: readonly EnergySample[];
}

/** One term of one part, whatever its spins. */
interface SeriesTerm {
  readonly part: AnnihilationPart;
  readonly t: number;
  readonly shape: AngularShape;
  readonly anchors: Anchor[];
  /** Its folded weights in each slot. */
  folded: Float64Array[];
}

/** Three anchors leave 1e-7. Added amplitudes may vary faster with s than the Standard Model does. */
const [ANCHORS, ANCHORS_FOR_ADDED] = [new PeakGrid(3), new PeakGrid(6)];

/** Fermions and series with the same cuts share their anchors, and so the photon at their nodes. */
const dressedAt = memoByIdentity((loops: Loops) =>
  memoByIdentity((anchor: Anchor) => new DressedWeights(anchor, loops)),
);

export class SeriesResponses implements ResponseSource {
  readonly size: number;
  /** The responses of one slot. */
  readonly perSlot: number;
  /** For each part, where the responses of its terms start within a slot's. */
  readonly offsets: readonly (readonly number[])[];
  private readonly terms: SeriesTerm[] = [];
  private readonly responses: TermResponses;
  private readonly grid: PeakGrid;
  /** What each anchor counts in each slot. The Born's 1/s is taken out first. */
  private readonly onAnchors: readonly (readonly number[])[];
  private scratch?: Float64Array;

  constructor(
    parts: readonly AnnihilationPart[],
    private readonly slots: readonly Slot[],
    theory: Theory,
    { added }: Physics,
  ) {
    this.responses = new TermResponses(theory, added?.basis);
    const convolutions = new Distinct<number[]>();
    this.offsets = parts.map((part) =>
      convolutions.item(convolutionKey(part), () =>
        Array.from({ length: termCount(part.parity, theory.flags) }, (_, t) => {
          this.terms.push({ part, t, shape: angularShape(part.angles), anchors: [], folded: [] });
          return this.responses.size * (this.terms.length - 1);
        }),
      ),
    );
    this.perSlot = this.responses.size * this.terms.length;
    this.size = this.perSlot * slots.length;
    const grid = added ? ANCHORS_FOR_ADDED : ANCHORS;
    this.grid = grid;
    this.onAnchors = slots.map(({ sqrts }) =>
      grid.weightsAt(sqrts).map((weight, k) => weight * (grid.energies[k] / sqrts) ** 2),
    );
  }

  prepare(loops: Loops, resolved: Complex): void {
    const { responses, slots } = this;
    for (const term of this.terms) {
      const { part, t, anchors } = term;
      const tables = this.grid.energies.map((sqrts, k) => {
        anchors[k] = anchorAt({ ...part, sqrts }, loops, resolved, anchors[k]);
        this.scratch = responses.fold(dressedAt(loops)(anchors[k]), part, t, this.scratch);
        return project(anchors[k], responses.layout, this.scratch);
      });
      const { length } = tables[0];
      if (term.folded[0]?.length !== length) {
        const all = new Float64Array(length * slots.length);
        term.folded = slots.map((_, i) => all.subarray(i * length, (i + 1) * length));
      }
      for (let i = 0; i < slots.length; i++) blend(tables, this.onAnchors[i], term.folded[i]);
    }
  }

  fill(pole: Pole, out: Float64Array): void {
    const { responses, slots, terms } = this;
    const { R } = terms[0].anchors[0].shared;
    for (let i = 0, at = 0; i < slots.length; i++) {
      responses.moveTo(R, slots[i].sqrts * slots[i].sqrts, slots[i].samples, pole);
      for (let k = 0; k < terms.length; k++, at += responses.size)
        responses.fill(terms[k].folded[i], terms[k].shape, terms[k].part.parity, out, at);
    }
  }
}

/** out = Σ weight × table, three tables at a time. */
function blend(tables: readonly Float64Array[], weights: readonly number[], out: Float64Array): void {
  out.fill(0);
  for (let k = 0; k < tables.length; k += 3) {
    const [A, B, C] = [tables[k], tables[k + 1], tables[k + 2]];
    const [a, b, c] = [weights[k], weights[k + 1], weights[k + 2]];
    for (let i = 0; i < out.length; i++) out[i] += a * A[i] + b * B[i] + c * C[i];
  }
}
