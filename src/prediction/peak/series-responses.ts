// The responses of the same parts at many energies near the peak, from folded weights at the anchors.
import type { Complex } from '../../math/complex.js';
import { addScaled } from '../../math/vectors.js';
import type { Physics } from '../../models/model.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Pole } from '../../physics/born/propagator.js';
import { type AngularShape, angularShape } from '../../physics/qed/cuts/angular.js';
import { termCount } from '../../physics/qed/weights.js';
import type { Theory } from '../../physics/theory.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { Distinct } from '../../support/distinct.js';
import { memoOfLatest } from '../../support/memo.js';
import { convolutionKey } from '../evaluators/annihilation.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { DressedWeights, type Layout } from '../responses/folded-weights.js';
import type { ResponseSource } from '../responses/pole-expansion.js';
import { TermResponses } from '../responses/terms.js';
import type { NarrowBeam } from '../spread.js';
import { type Anchor, anchorAt, project } from './anchors.js';
import { PeakGrid } from './energies.js';

/** One term of one part, whatever its spins. */
interface SeriesTerm {
  readonly part: AnnihilationPart;
  readonly t: number;
  readonly shape: AngularShape;
  readonly anchors: Anchor[];
  /** Its folded weights on the shared nodes: at each anchor, and in the slot that is being filled. */
  readonly tables: Float64Array[];
  folded: Float64Array;
}

/** Three anchors leave 1e-7. Added amplitudes may vary faster with s than the Standard Model does. */
const [ANCHORS, ANCHORS_FOR_ADDED] = [new PeakGrid(3), new PeakGrid(5)];

/** What one Standard Model point makes of an anchor. All series with the same cuts share it. */
interface Folding {
  readonly dressed: DressedWeights;
  readonly tables: (layout: Layout) => Distinct<Float64Array>;
}

function foldingOf(anchor: Anchor, loops: Loops): Folding {
  return { dressed: new DressedWeights(anchor, loops), tables: memoOfLatest(() => new Distinct()) };
}

const foldingAt = memoOfLatest((_: Loops) => new BoundedCache<Anchor, Folding>(150), 3);

export class SeriesResponses implements ResponseSource {
  readonly size: number;
  /** The responses of one slot. */
  readonly perSlot: number;
  /** For each part, where the responses of its terms start within a slot's. */
  readonly offsets: readonly (readonly number[])[];
  private readonly terms: SeriesTerm[] = [];
  readonly responses: TermResponses;
  private readonly grid: PeakGrid;
  /** What each anchor counts in each slot. The Born's 1/s is taken out first. */
  private readonly onAnchors: Float64Array;
  private readonly scratch: Float64Array[] = [];

  constructor(
    parts: readonly AnnihilationPart[],
    private readonly slots: readonly NarrowBeam[],
    theory: Theory,
    { added }: Physics,
    readonly isLasting: boolean,
  ) {
    this.responses = new TermResponses(theory, added?.basis);
    const convolutions = new Distinct<number[]>();
    this.offsets = parts.map((part) =>
      convolutions.item(convolutionKey(part), () =>
        Array.from({ length: termCount(part.parity, theory.flags) }, (_, t) => {
          this.terms.push({
            part,
            t,
            shape: angularShape(part.angles),
            anchors: [],
            tables: [],
            folded: new Float64Array(),
          });
          return this.responses.size * (this.terms.length - 1);
        }),
      ),
    );
    this.perSlot = this.responses.size * this.terms.length;
    this.size = this.perSlot * slots.length;
    const grid = added ? ANCHORS_FOR_ADDED : ANCHORS;
    this.grid = grid;
    const { length } = grid.energies;
    this.onAnchors = grid.weightsAtEach(slots);
    for (let at = 0; at < this.onAnchors.length; at++)
      this.onAnchors[at] *= (grid.energies[at % length] / slots[Math.floor(at / length)].sqrts) ** 2;
  }

  prepare(loops: Loops, resolved: Complex): void {
    const { responses } = this;
    for (const term of this.terms) {
      const { part, t, anchors, tables } = term;
      const { fermion, cuts, angles } = part;
      this.grid.energies.forEach((sqrts, k) => {
        anchors[k] = anchorAt({ fermion, sqrts, cuts, angles }, loops, resolved, anchors[k]);
        const folding = foldingAt(loops).get(anchors[k], () => foldingOf(anchors[k], loops));
        tables[k] = folding.tables(responses.layout).item(`${part.fermion.name} ${part.parity} ${t}`, () => {
          this.scratch[k] = responses.fold(folding.dressed, part, t, this.scratch[k]);
          return project(anchors[k], responses.layout, this.scratch[k]);
        });
      });
      if (term.folded.length !== tables[0].length) term.folded = new Float64Array(tables[0].length);
    }
  }

  fill(pole: Pole, out: Float64Array): void {
    this.fillEach([pole], [out]);
  }

  fillEach(poles: readonly Pole[], outs: readonly Float64Array[]): void {
    for (let i = 0; i < this.slots.length; i++) {
      for (const { tables, folded } of this.terms) blend(tables, this.onAnchors, i * tables.length, folded);
      for (let p = 0; p < poles.length; p++) this.fillSlot(i, poles[p], outs[p]);
    }
  }

  private fillSlot(i: number, pole: Pole, out: Float64Array): void {
    const { responses, terms } = this;
    responses.moveTo(terms[0].anchors[0].shared.R, this.slots[i], pole);
    for (let k = 0, at = i * this.perSlot; k < terms.length; k++, at += responses.size)
      responses.fill(terms[k].folded, terms[k].shape, terms[k].part.parity, out, at);
  }
}

/** out = Σ weight × table, for three tables or more, with the weights from `first` on. */
function blend(tables: readonly Float64Array[], weights: Float64Array, first: number, out: Float64Array): void {
  const A = tables[0];
  const B = tables[1];
  const C = tables[2];
  const a = weights[first];
  const b = weights[first + 1];
  const c = weights[first + 2];
  for (let i = 0; i < out.length; i++) out[i] = a * A[i] + b * B[i] + c * C[i];
  for (let k = 3; k < tables.length; k++) addScaled(out, weights[first + k], tables[k]);
}
