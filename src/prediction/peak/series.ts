// A series of rows near the peak, which differ only in their energies. Only the propagator is computed for each row;
// weights, couplings and weak boxes are interpolated. Where that would not hold, the rows are evaluated one by one.
import { chebyshevTransform } from '../../math/chebyshev.js';
import { ZERO } from '../../math/complex.js';
import { addScaled } from '../../math/vectors.js';
import { hasUsersCouplings } from '../../models/guard.js';
import type { Physics } from '../../models/model.js';
import type { Loops } from '../../physics/born/loops.js';
import { chi } from '../../physics/born/propagator.js';
import type { WeakBoxTerm } from '../../physics/born/weak-boxes.js';
import { reweighted } from '../../physics/qed/weights.js';
import type { Theory } from '../../physics/theory.js';
import type { Observation } from '../../points/point.js';
import { groupBy } from '../../support/groups.js';
import { memoOfLatest } from '../../support/memo.js';
import { binSamples } from '../energy-bin.js';
import { annihilation } from '../evaluators/annihilation.js';
import { evaluatorsFor } from '../evaluators/index.js';
import { weakBoxesOf } from '../evaluators/weak-boxes.js';
import type { ModelState } from '../model-state.js';
import { type AnnihilationPart, ratioOf } from '../partial-cross-sections.js';
import { BASIS } from '../responses/basis.js';
import { Responses } from '../responses/pole-expansion.js';
import { type Vertex, Vertices } from '../responses/vertices.js';
import { energySamples, isNarrow } from '../spread.js';
import { atEnergy, type SumsAt, type SumsOf, zeroSums } from '../sums.js';
import { canAnchor } from './anchors.js';
import { isNearPeak, PeakGrid } from './energies.js';
import { SeriesResponses, type Slot } from './series-responses.js';

/** Couplings need five energies for 1e-7. The weak boxes are below 1e-3 of σ, and need three. */
const [COUPLINGS, BOXES] = [new PeakGrid(5), new PeakGrid(3)];

/** What the couplings at those five energies count in the last Chebyshev coefficient, and how large that may be. */
const TAIL = chebyshevTransform(5).subarray(-5);
const LARGEST_TAIL = 5e-7;

/** The shared nodes serve a pole near the peak. With a smaller ΓZ/MZ than this, it would need too many. */
const NARROWEST = 0.016;

interface RowSlot extends Slot {
  readonly row: number;
  readonly weight: number;
  readonly onCouplings: readonly number[];
  readonly onBoxes: readonly number[];
}

/** One part of the numerator or the denominator, at all energies. */
interface Entry {
  readonly weight: number;
  readonly part: AnnihilationPart;
  readonly offsets: readonly number[];
  /** At the energies of `COUPLINGS`; or, if they are not to be interpolated, of the slots. */
  readonly vertices: readonly Vertex[];
}

function slotsOf(observation: Observation, row: number): RowSlot[] {
  const { spread = 0 } = observation;
  const narrow = isNarrow(observation) ? spread : 0;
  const slots: RowSlot[] = [];
  for (const bin of binSamples(observation)) {
    for (const { sqrts, weight } of energySamples(bin.sqrts, spread - narrow)) {
      slots.push({
        sqrts,
        samples: energySamples(sqrts, narrow),
        row,
        weight: weight * bin.weight,
        onCouplings: COUPLINGS.weightsAt(sqrts),
        onBoxes: BOXES.weightsAt(sqrts),
      });
    }
  }
  return slots;
}

/** Whether all of a row's energies lie near the peak. A wide spread is followed to 5.5 standard deviations. */
export function liesNearPeak(observation: Observation): boolean {
  const { sqrts, sqrtsMin = sqrts, sqrtsMax = sqrts, spread = 0 } = observation;
  const reach = isNarrow(observation) ? 0 : 5.5 * spread;
  return isNearPeak(sqrtsMin - reach) && isNearPeak(sqrtsMax + reach);
}

/** Whether the factors follow their polynomial: a form factor may have a threshold among these energies. */
function isSmooth({ vertices }: Entry): boolean {
  let tail = 0;
  let size = 0;
  for (let b = 0; b < BASIS.length; b++) {
    let sum = 0;
    for (let k = 0; k < TAIL.length; k++) sum += TAIL[k] * vertices[k].factors[b];
    tail = Math.max(tail, Math.abs(sum));
    size = Math.max(size, Math.abs(vertices[0].factors[b]));
  }
  return !(tail > LARGEST_TAIL * size);
}

/** The numerator or the denominator of a series. */
class Side {
  private readonly boxesAt = memoOfLatest((loops: Loops) =>
    BOXES.energies.map((sqrts) => this.weakBoxes(loops, sqrts)),
  );
  /** The value of each term of one entry, and the sum of the entries, in each slot. */
  private readonly terms: Float64Array[];
  private readonly total: Float64Array;

  constructor(
    private readonly entries: readonly Entry[],
    private readonly slots: readonly RowSlot[],
    private readonly perSlot: number,
    private readonly interpolates: boolean,
  ) {
    const most = Math.max(...entries.map(({ offsets }) => offsets.length));
    this.terms = Array.from({ length: most }, () => new Float64Array(slots.length));
    this.total = new Float64Array(slots.length);
  }

  /** Writes the sum of each row. */
  evaluate(r: Float64Array, state: ModelState, out: Float64Array): void {
    const { slots, terms, total } = this;
    total.fill(0);
    for (const { weight, offsets, vertices } of this.entries) {
      for (let t = 0; t < offsets.length; t++) this.respond(vertices, r, offsets[t], terms[t]);
      addScaled(total, weight, offsets.length > 1 ? this.reweightedTerms() : terms[0]);
    }
    if (state.loops.sm.theory.flags.BOXD === 1) this.addWeakBoxes(state);
    out.fill(0);
    for (let i = 0; i < slots.length; i++) out[slots[i].row] += slots[i].weight * total[i];
  }

  /** One term in each slot: its responses times the factors, from its own vertex or from the five. */
  private respond(vertices: readonly Vertex[], r: Float64Array, offset: number, out: Float64Array): void {
    const { slots, perSlot } = this;
    if (!this.interpolates) {
      for (let i = 0; i < slots.length; i++) out[i] = vertices[i].respond(r, offset + i * perSlot);
      return;
    }
    const [A, B, C, D, E] = vertices.map(({ factors }) => factors);
    const scales = vertices.map(({ addedScale }) => addedScale);
    for (let i = 0, at = offset; i < slots.length; i++, at += perSlot) {
      const w = slots[i].onCouplings;
      const withoutZ = vertices[0].addedWithoutZ(r, at);
      let a = withoutZ * scales[0];
      let b = withoutZ * scales[1];
      let c = withoutZ * scales[2];
      let d = withoutZ * scales[3];
      let e = withoutZ * scales[4];
      for (let k = 0; k < A.length; k++) {
        const response = r[at + k];
        a += A[k] * response;
        b += B[k] * response;
        c += C[k] * response;
        d += D[k] * response;
        e += E[k] * response;
      }
      out[i] = w[0] * a + w[1] * b + w[2] * c + w[3] * d + w[4] * e;
    }
  }

  private reweightedTerms(): Float64Array {
    return this.terms[0].map((_, i) => reweighted(this.terms.map((term) => term[i])));
  }

  /** Their dependence on MZ is far below 1e-6 of σ, so they stay at the expansion point. */
  private addWeakBoxes({ loops, pole, expansionPoint }: ModelState): void {
    const boxes = this.boxesAt(expansionPoint?.loops ?? loops);
    for (let i = 0; i < this.slots.length; i++) {
      const { sqrts, onBoxes } = this.slots[i];
      const z = chi(pole, sqrts * sqrts);
      for (let k = 0; k < boxes.length; k++) this.total[i] += onBoxes[k] * (boxes[k].photon + boxes[k].z.dot(z));
    }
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

/** The sums of rows that all pass `liesNearPeak`. `oneByOne` prepares them in the ordinary way. */
export function peakSums(series: readonly Observation[], theory: Theory, physics: Physics, oneByOne: SumsOf): SumsAt {
  const { numerator, denominator } = ratioOf(atEnergy(series[0], COUPLINGS.energies[0]), theory, true);
  const terms = [...numerator, ...(denominator ?? [])];
  const parts = terms.map(([, part]) => part).filter((part) => part.kind === 'annihilation');
  const isFast = evaluatorsFor(theory, physics).includes(annihilation) && theory.flags.BOXD !== 2;
  if (!isFast || parts.length < terms.length) return oneByOne(series);

  const slots = series.flatMap(slotsOf);
  const source = new SeriesResponses(parts, slots, theory, physics);
  const responses = new Responses(source);
  const vertices = new Vertices(physics);
  const interpolates = !hasUsersCouplings(physics);
  const energies = interpolates ? COUPLINGS.energies : slots.map(({ sqrts }) => sqrts);
  const entries = parts.map((part, i) => ({
    weight: terms[i][0],
    part,
    offsets: source.offsets[i],
    vertices: energies.map((sqrts) => vertices.of({ ...part, sqrts })),
  }));
  const above = new Side(entries.slice(0, numerator.length), slots, source.perSlot, interpolates);
  const below = denominator && new Side(entries.slice(numerator.length), slots, source.perSlot, interpolates);
  const sites = groupBy(parts, ({ fermion }) => fermion.name).map(([first]) => first);
  const anchorsHold = memoOfLatest((loops: Loops) => sites.every((site) => canAnchor(site, loops)));
  const sums = zeroSums(series.length);
  let otherwise: SumsAt | undefined;

  return (state) => {
    const { loops } = state;
    vertices.set((interpolates && loops.exact) || loops, state.physics);
    const isLikeZ = isNearPeak(state.MZ) && state.GammaZ > NARROWEST * state.MZ;
    if (!isLikeZ || !anchorsHold(state.expansionPoint?.loops ?? loops) || (interpolates && !entries.every(isSmooth))) {
      otherwise ??= oneByOne(series);
      return otherwise(state);
    }
    const r = source.responses.forVertices(responses.at(state), state.physics.added);
    above.evaluate(r, state, sums.numerators);
    below?.evaluate(r, state, sums.denominators);
    return sums;
  };
}
