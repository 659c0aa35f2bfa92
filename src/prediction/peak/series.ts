// A series of rows near the peak, which differ only in their energies. Only the propagator is computed for each row;
// weights, couplings and weak boxes are interpolated. Where that would not hold, the rows are evaluated one by one.
import type { Physics } from '../../models/model.js';
import type { Loops } from '../../physics/born/loops.js';
import { chi } from '../../physics/born/propagator.js';
import { reweighted } from '../../physics/qed/weights.js';
import type { Theory } from '../../physics/theory.js';
import type { Observation } from '../../points/point.js';
import { memoByIdentity } from '../../support/memo.js';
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
import { atSharpEnergy, type SumsAt, type SumsOf, zeroSums } from '../sums.js';
import { canAnchor } from './anchors.js';
import { isNearPeak, PeakGrid } from './energies.js';
import { SeriesResponses, type Slot } from './series-responses.js';

/** Couplings need five energies for 1e-7. The weak boxes are below 1e-3 of σ, and need three. */
const [COUPLINGS, BOXES] = [new PeakGrid(5), new PeakGrid(3)];

/** What the couplings at those five energies count in the last Chebyshev coefficient, and how large that may be. */
const TAIL = COUPLINGS.energies.map((_, k) => 0.4 * Math.cos((4 * Math.PI * (k + 0.5)) / 5));
const LARGEST_TAIL = 5e-7;

/** A Z with a smaller ΓZ/MZ would need too many shared nodes. */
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
  /** At the energies of `COUPLINGS`. */
  readonly vertices: readonly Vertex[];
}

function slotsOf(observation: Observation, row: number): RowSlot[] {
  const { spread = 0 } = observation;
  const narrow = isNarrow(observation) ? spread : 0;
  const slots: RowSlot[] = [];
  for (const bin of binSamples(observation)) {
    for (const { sqrts, weight } of energySamples(bin.sqrts, spread - narrow)) {
      const [onCouplings, onBoxes] = [COUPLINGS.weightsAt(sqrts), BOXES.weightsAt(sqrts)];
      slots.push({
        sqrts,
        samples: energySamples(sqrts, narrow),
        row,
        weight: weight * bin.weight,
        onCouplings,
        onBoxes,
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

/** Whether the model's factors, which its hooks may make any function of s, follow their polynomial. */
function isSmooth({ vertices }: Entry): boolean {
  let tail = 0;
  let size = 0;
  for (const name of BASIS) {
    let sum = 0;
    for (let k = 0; k < TAIL.length; k++) sum += TAIL[k] * vertices[k].factors[name];
    tail = Math.max(tail, Math.abs(sum));
    size = Math.max(size, Math.abs(vertices[0].factors[name]));
  }
  return !(tail > LARGEST_TAIL * size);
}

function termOf({ vertices }: Entry, onCouplings: readonly number[], r: Float64Array, at: number): number {
  const addedWithoutZ = vertices[0].addedWithoutZ(r, at);
  let sum = 0;
  for (let k = 0; k < vertices.length; k++) sum += onCouplings[k] * vertices[k].respond(r, at, addedWithoutZ);
  return sum;
}

/** The numerator or the denominator of a series. */
class Side {
  /** For each slot, the weak boxes' term with the photon, and the Re and Im of what multiplies χ*. */
  private readonly boxesAt = memoByIdentity((loops: Loops) => this.weakBoxes(loops));

  constructor(
    readonly entries: readonly Entry[],
    private readonly slots: readonly RowSlot[],
    private readonly perSlot: number,
  ) {}

  addTo(out: Float64Array, r: Float64Array, { loops, pole, expansionPoint }: ModelState): void {
    const { entries, slots } = this;
    const boxes = loops.sm.theory.flags.BOXD === 1 ? this.boxesAt(expansionPoint?.loops ?? loops) : undefined;
    for (let i = 0, first = 0; i < slots.length; i++, first += this.perSlot) {
      const { sqrts, onCouplings, row, weight } = slots[i];
      let sum = 0;
      for (let e = 0; e < entries.length; e++) sum += entries[e].weight * partOf(entries[e], onCouplings, r, first);
      if (boxes) {
        const z = chi(pole, sqrts * sqrts);
        sum += boxes[3 * i] + boxes[3 * i + 1] * z.re + boxes[3 * i + 2] * z.im;
      }
      out[row] += weight * sum;
    }
  }

  private weakBoxes(loops: Loops): Float64Array {
    const sums = new Float64Array(3 * this.slots.length);
    BOXES.energies.forEach((sqrts, k) => {
      let [photon, re, im] = [0, 0, 0];
      for (const { weight, part } of this.entries) {
        const term = weakBoxesOf(loops.exact ?? loops, { ...part, sqrts });
        photon += weight * term.photon;
        re += weight * term.z.re;
        im += weight * term.z.im;
      }
      for (let i = 0; i < this.slots.length; i++) {
        const weight = this.slots[i].onBoxes[k];
        sums[3 * i] += weight * photon;
        sums[3 * i + 1] += weight * re;
        sums[3 * i + 2] += weight * im;
      }
    });
    return sums;
  }
}

function partOf(entry: Entry, onCouplings: readonly number[], r: Float64Array, first: number): number {
  if (entry.offsets.length === 1) return termOf(entry, onCouplings, r, first + entry.offsets[0]);
  return reweightedPartOf(entry, onCouplings, r, first);
}

function reweightedPartOf(entry: Entry, onCouplings: readonly number[], r: Float64Array, first: number): number {
  return reweighted(entry.offsets.map((at) => termOf(entry, onCouplings, r, first + at)));
}

/** The sums of rows that all pass `liesNearPeak`. `oneByOne` prepares them in the ordinary way. */
export function peakSums(series: readonly Observation[], theory: Theory, physics: Physics, oneByOne: SumsOf): SumsAt {
  const { numerator, denominator = [] } = ratioOf(atSharpEnergy(series[0], COUPLINGS.energies[0]), theory, true);
  const terms = [...numerator, ...denominator];
  const parts = terms.map(([, part]) => part).filter((part) => part.kind === 'annihilation');
  const isFast = evaluatorsFor(theory, physics).includes(annihilation) && theory.flags.BOXD !== 2;
  if (!isFast || parts.length < terms.length) return oneByOne(series);

  const slots = series.flatMap(slotsOf);
  const source = new SeriesResponses(parts, slots, theory, physics);
  const responses = new Responses(source);
  const vertices = new Vertices(physics);
  const entries = parts.map((part, i) => ({
    weight: terms[i][0],
    part,
    offsets: source.offsets[i],
    vertices: COUPLINGS.energies.map((sqrts) => vertices.of({ ...part, sqrts })),
  }));
  const [above, below] = [entries.slice(0, numerator.length), entries.slice(numerator.length)].map(
    (some) => new Side(some, slots, source.perSlot),
  );
  const anchorsHold = memoByIdentity((loops: Loops) => parts.every((part) => canAnchor(part, loops)));
  const sums = zeroSums(series.length);
  let otherwise: SumsAt | undefined;

  return (state) => {
    const { loops } = state;
    vertices.set(loops.exact ?? loops, state.physics);
    const isWide = state.GammaZ > NARROWEST * state.MZ;
    if (!isWide || !anchorsHold(state.expansionPoint?.loops ?? loops) || !entries.every(isSmooth)) {
      otherwise ??= oneByOne(series);
      return otherwise(state);
    }
    const r = responses.at(state);
    above.addTo(sums.numerators.fill(0), r, state);
    if (denominator.length > 0) below.addTo(sums.denominators.fill(0), r, state);
    return sums;
  };
}
