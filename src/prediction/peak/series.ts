// A series of rows near the peak, which differ only in their energies. Only the propagator is computed for each row;
// weights, couplings and weak boxes are interpolated. Where that would not hold, the rows are evaluated one by one.
import { chebyshevTransform } from '../../math/chebyshev.js';
import { hasUsersCouplings } from '../../models/guard.js';
import type { Physics } from '../../models/model.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Theory } from '../../physics/theory.js';
import type { Observation } from '../../points/point.js';
import { seriesKey } from '../../points/series.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { groupBy } from '../../support/groups.js';
import { memoOfLatest } from '../../support/memo.js';
import { samplesOf } from '../energy-bin.js';
import { annihilation } from '../evaluators/annihilation.js';
import { evaluatorsFor } from '../evaluators/index.js';
import { ratioOf } from '../partial-cross-sections.js';
import { BASIS } from '../responses/basis.js';
import { Responses } from '../responses/pole-expansion.js';
import { Vertices } from '../responses/vertices.js';
import { isNarrow } from '../spread.js';
import { atEnergy, type SumsAt, type SumsOf, zeroSums } from '../sums.js';
import { theoryKey } from '../theory-cache.js';
import { canAnchor } from './anchors.js';
import { isNearPeak } from './energies.js';
import { SeriesResponses } from './series-responses.js';
import { COUPLINGS, type Entry, placeSlots, type RowSlot, Side } from './side.js';

/** What the couplings at their five energies count in the last Chebyshev coefficient, and how large that may be. */
const TAIL = chebyshevTransform(5).subarray(-5);
const LARGEST_TAIL = 5e-7;

/** The shared nodes serve a pole near the peak. With a smaller ΓZ/MZ than this, it would need too many. */
const NARROWEST = 0.016;

function slotsOf(observations: readonly Observation[]): RowSlot[] {
  const slots: RowSlot[] = [];
  observations.forEach((observation, row) => {
    const { spread = 0 } = observation;
    const narrow = isNarrow(observation) ? spread : 0;
    for (const { sqrts, weight } of samplesOf(observation, spread - narrow))
      slots.push({ sqrts, spread: narrow, row, weight });
  });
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

interface Rows {
  readonly series: readonly Observation[];
  readonly slots: readonly RowSlot[];
  readonly isLasting: boolean;
}

function prepare({ series, slots, isLasting }: Rows, theory: Theory, physics: Physics, oneByOne: SumsOf): SumsAt {
  const { numerator, denominator } = ratioOf(atEnergy(series[0], COUPLINGS.energies[0]), theory, true);
  const terms = [...numerator, ...(denominator ?? [])];
  const parts = terms.map(([, part]) => part).filter((part) => part.kind === 'annihilation');
  const source = new SeriesResponses(parts, slots, theory, physics, isLasting);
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
  const placed = placeSlots(slots);
  const above = new Side(entries.slice(0, numerator.length), placed, source.perSlot, interpolates);
  const below = denominator && new Side(entries.slice(numerator.length), placed, source.perSlot, interpolates);
  const sites = groupBy(parts, ({ fermion }) => fermion.name).map(([first]) => first);
  const anchorsHold = memoOfLatest((loops: Loops) => sites.every((site) => canAnchor(site, loops)));
  const sums = zeroSums(series.length);
  let otherwise: SumsAt | undefined;

  return (state) => {
    const { loops } = state;
    vertices.set((interpolates && loops.exact) || loops, state.physics);
    const isLikeZ = isNearPeak(state.MZ) && state.GammaZ > NARROWEST * state.MZ;
    const ofAnchors = state.expansionPoint?.bracket().lighter ?? loops;
    if (!isLikeZ || !anchorsHold(ofAnchors) || (interpolates && !entries.every(isSmooth))) {
      otherwise ??= oneByOne(series);
      return otherwise(state);
    }
    const r = source.responses.forVertices(responses.at(state), state.physics.added);
    above.evaluate(r, state, sums.numerators);
    below?.evaluate(r, state, sums.denominators);
    return sums;
  };
}

/** The latest series depend on nothing but their keys, so a fit leaves them to its curves, and to the next fit. */
const latestSeries = new BoundedCache<string, SumsAt | null>(32);
/** A slot takes up to 5 kB for each cubic. */
const MOST_SLOTS_KEPT = 200;

function energiesKey({ sqrts, spread = 0, sqrtsMin, sqrtsMax }: Observation): string {
  return sqrtsMin === undefined ? `${sqrts} ${spread}` : `${sqrts} ${spread} ${sqrtsMin} ${sqrtsMax}`;
}

/** The sums of rows that all pass `liesNearPeak`. `oneByOne` prepares them in the ordinary way. */
export function peakSums(series: readonly Observation[], theory: Theory, physics: Physics, oneByOne: SumsOf): SumsAt {
  const [first] = series;
  const isFast = evaluatorsFor(theory, physics).includes(annihilation) && theory.flags.BOXD !== 2;
  if (!isFast || first.channel === 'bhabha' || first.observable === 'R') return oneByOne(series);
  const keep = (): SumsAt | null => {
    const slots = slotsOf(series);
    // A caller may change its points later.
    const copies = series.map((row) => ({ ...row }));
    return slots.length <= MOST_SLOTS_KEPT
      ? prepare({ series: copies, slots, isLasting: true }, theory, physics, oneByOne)
      : null;
  };
  const isStandard = !physics.added && !hasUsersCouplings(physics);
  const kept =
    isStandard && latestSeries.renew(`${series.map(energiesKey)} ${seriesKey(first)} ${theoryKey(theory)}`, keep);
  return kept || prepare({ series, slots: slotsOf(series), isLasting: false }, theory, physics, oneByOne);
}
