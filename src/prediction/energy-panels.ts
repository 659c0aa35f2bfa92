// Very many rows that differ only in their energies. Their sums are computed at a few energies in each stretch of √s,
// a panel, and interpolated. At every step a panel checks its polynomial, and gives way to its halves if that fails.
import { chebyshevPoints, Interpolant } from '../math/chebyshev.js';
import type { Observation } from '../points/point.js';
import { samplesOf } from './energy-bin.js';
import type { ModelState } from './model-state.js';
import { atEnergy, type Sums, type SumsAt, type SumsOf, zeroSums } from './sums.js';

const POINTS = 17;
/** The largest last Chebyshev coefficient, relative to the cross section. */
const TOLERANCE = 1e-7;
/** Stretches a panel, so that its outermost Chebyshev points are its ends and no step can hide beyond them. */
const STRETCH = 1 / Math.cos(Math.PI / (2 * POINTS));

/** The energies that make up the rows, with their spreads and bins. */
interface Samples {
  readonly sqrts: number[];
  readonly weight: number[];
  readonly row: number[];
}

/** Whether a panel is short enough to be worth a try: about its distance from the Z's pole. */
function isShort(from: number, to: number): boolean {
  return to - from < Math.min(1.3 * Math.hypot(Math.max(from - 91.2, 91.2 - to, 0), 1.25), from / 2);
}

function smallest(values: Float64Array): number {
  return values.reduce((least, value) => Math.min(least, Math.abs(value)), Infinity);
}

/** The numerator, and a denominator that is not 1, at any of a panel's samples. */
interface SumsAlong {
  at(sqrts: number): ArrayLike<number>;
}

function addSamples({ sqrts, weight, row }: Samples, members: Uint32Array, along: SumsAlong, out: Sums): void {
  const { numerators, denominators } = out;
  for (let k = 0; k < members.length; k++) {
    const i = members[k];
    const sums = along.at(sqrts[i]);
    numerators[row[i]] += weight[i] * sums[0];
    denominators[row[i]] += weight[i] * (sums.length > 1 ? sums[1] : 1);
  }
}

class Panel {
  private readonly from: number = Number.POSITIVE_INFINITY;
  private readonly to: number = 0;
  /** Its samples' own energies if they are few; else the Chebyshev points. */
  private readonly energies: readonly number[];
  private readonly isExact: boolean;
  private evaluate?: SumsAt;
  private halves?: Panel[];

  constructor(
    private readonly samples: Samples,
    private readonly members: Uint32Array,
    private readonly sumsAt: (energies: readonly number[]) => SumsAt,
  ) {
    const distinct = new Set<number>();
    for (let i = 0; i < members.length; i++) {
      const sqrts = samples.sqrts[members[i]];
      if (distinct.size <= POINTS) distinct.add(sqrts);
      if (sqrts < this.from) this.from = sqrts;
      if (sqrts > this.to) this.to = sqrts;
    }
    this.isExact = distinct.size <= POINTS;
    this.energies = this.isExact ? [...distinct] : chebyshevPoints(...this.stretched(), POINTS);
  }

  addTo(out: Sums, state: ModelState): void {
    const sumsAt = this.isExact || isShort(this.from, this.to) ? this.sumsAlong(state) : undefined;
    if (sumsAt) {
      addSamples(this.samples, this.members, sumsAt, out);
      return;
    }
    this.halves ??= this.split();
    for (const half of this.halves) half.addTo(out, state);
  }

  /** Nothing if the polynomial fails. */
  private sumsAlong(state: ModelState): SumsAlong | undefined {
    this.evaluate ??= this.sumsAt(this.energies);
    const { numerators, denominators } = this.evaluate(state);
    const isRatio = denominators.some((denominator) => denominator !== 1);
    const known = (sqrts: number): number[] => {
      const j = this.energies.indexOf(sqrts);
      return isRatio ? [numerators[j], denominators[j]] : [numerators[j]];
    };
    if (this.isExact) return { at: known };
    const interpolant = new Interpolant(...this.stretched(), POINTS, known);
    const size = Math.max(smallest(numerators), isRatio ? smallest(denominators) : 0);
    return interpolant.tail > TOLERANCE * size ? undefined : interpolant;
  }

  private stretched(): [number, number] {
    const [middle, half] = [(this.from + this.to) / 2, (STRETCH * (this.to - this.from)) / 2];
    return [middle - half, middle + half];
  }

  private split(): Panel[] {
    const { samples, members } = this;
    const middle = (this.from + this.to) / 2;
    const halves = [
      members.filter((i) => samples.sqrts[i] < middle),
      members.filter((i) => samples.sqrts[i] >= middle),
    ];
    return halves.map((half) => new Panel(samples, half, this.sumsAt));
  }
}

/** Every row's energies, apart from the spread that all have in common. */
function samplesIn(series: readonly Observation[], shared: number): Samples {
  const samples: Samples = { sqrts: [], weight: [], row: [] };
  const add = (sqrts: number, weight: number, row: number): void => {
    samples.sqrts.push(sqrts);
    samples.weight.push(weight);
    samples.row.push(row);
  };
  series.forEach((observation, row) => {
    const spread = (observation.spread ?? 0) - shared;
    if (spread === 0 && observation.sqrtsMin === undefined) add(observation.sqrts, 1, row);
    else for (const { sqrts, weight } of samplesOf(observation, spread)) add(sqrts, weight, row);
  });
  return samples;
}

/** The sums of observations that differ only in their energies, spreads and bins in √s. */
export function panelSums(series: readonly Observation[], sumsOf: SumsOf): SumsAt {
  // A spread that all rows share can be part of what is interpolated.
  const shared = series.every(({ spread }) => spread === series[0].spread) ? (series[0].spread ?? 0) : 0;
  const samples = samplesIn(series, shared);
  const all = new Uint32Array(samples.row.length).map((_, i) => i);
  const panel = new Panel(samples, all, (energies) =>
    sumsOf(energies.map((sqrts) => atEnergy(series[0], sqrts, shared))),
  );
  const sums = zeroSums(series.length);
  return (state) => {
    sums.numerators.fill(0);
    sums.denominators.fill(0);
    panel.addTo(sums, state);
    return sums;
  };
}
