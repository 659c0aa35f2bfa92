// An observable as a ratio of weighted sums of partial cross sections, or parts: σ_T or σ_FB of one fermion, inside cuts.

import { clusteredRule } from '../math/quadrature.js';
import { type Angles, bornWeights, PARITIES, type Parity } from '../physics/born/angles.js';
import type { Spins } from '../physics/born/coupling-factors.js';
import { FERMIONS, type Fermion, QUARK_NAMES } from '../physics/fermions.js';
import type { CosineRange } from '../physics/qed/bhabha/radiation.js';
import { cutsKey, type PairCuts } from '../physics/qed/cuts/limits.js';
import type { Theory } from '../physics/theory.js';
import { type Channel, type Observation, pairCuts } from '../points/point.js';
import { samplesOf } from './energy-bin.js';
import { isNarrow } from './spread.js';

interface Beams {
  readonly sqrts: number;
  /** A narrow spread that is still to be folded in. */
  readonly spread: number;
  readonly cuts: PairCuts;
  readonly spins: Spins;
}

/** σ_T or σ_FB of one fermion in the s channel. */
export interface AnnihilationPart extends Beams {
  readonly kind: 'annihilation';
  readonly channel: Channel;
  readonly fermion: Fermion;
  readonly angles: Angles;
  readonly parity: Parity;
  /** The angle of the weak boxes inside the form factors (BOXD=2). */
  readonly boxAngle?: number;
}

/** What Bhabha scattering has besides the annihilation parts, in one hemisphere or direction. */
export interface BhabhaPart extends Beams {
  readonly kind: 'bhabha';
  readonly range: CosineRange;
}

/** The denominator of R: muon pairs through the photon alone. */
export interface PointLikePart {
  readonly kind: 'point-like';
  readonly sqrts: number;
}

export type PartialCrossSection = AnnihilationPart | BhabhaPart | PointLikePart;
export type Sum = readonly (readonly [weight: number, part: PartialCrossSection])[];

export interface Ratio {
  readonly numerator: Sum;
  readonly denominator?: Sum;
}

export function isBhabhaBorn({ flags }: Theory): boolean {
  return flags.BORN === 1 || flags.FOT2 === -1;
}

function scaled(factor: number, sum: Sum): Sum {
  return sum.map(([weight, part]) => [factor * weight, part]);
}

type Selection = 'all' | 'forward minus backward';

/**
 * The cones that make up an interval. From 0 to c, the cross section is ½[sign(c) σ_T(|c|) + σ_FB(|c|)] (eq. I.8);
 * counting the backward part as negative multiplies that by sign(c).
 */
function cones({ from, to }: CosineRange, selection: Selection): [number, Angles, Parity][] {
  if (from === to) return PARITIES.map((parity) => [1, { kind: 'direction', cos: from }, parity]);
  const signed: Parity = selection === 'all' ? 'T' : 'FB';
  if (from === -to) return [[1, { kind: 'cone', cos: to }, signed]];
  return [to, from].flatMap((cos, end) =>
    PARITIES.filter(() => cos !== 0).map((parity): [number, Angles, Parity] => {
      const weight = (end === 0 ? 0.5 : -0.5) * (parity === signed ? Math.sign(cos) : 1);
      return [weight, { kind: 'cone', cos: Math.abs(cos) }, parity];
    }),
  );
}

/** BOXD=2 makes the couplings depend on the angle. A cone then averages them with the Born's distribution. */
function withBoxesInside(part: AnnihilationPart, { defects }: Theory): Sum {
  const { kind, cos } = part.angles;
  if (kind === 'direction') return [[1, { ...part, boxAngle: cos }]];
  if (defects.weakBoxesAtRightAngle) return [[1, { ...part, boxAngle: 0 }]];
  const { nodes, weights } = clusteredRule(8, 1, 2);
  const cone = bornWeights(part.angles);
  return Array.from(nodes).flatMap((t, i) =>
    [1, -1].flatMap((side) => {
      const boxAngle = side * cos * t;
      const direction = bornWeights({ kind: 'direction', cos: boxAngle });
      const weight = cos * weights[i] * (part.parity === 'FB' ? side : 1);
      return PARITIES.map(
        (parity) => [(weight * direction[parity]) / cone[parity], { ...part, parity, boxAngle }] as const,
      );
    }),
  );
}

function annihilation(channel: Channel, beams: Beams, range: CosineRange, selection: Selection, theory: Theory): Sum {
  const names = channel === 'hadrons' ? QUARK_NAMES : [channel === 'bhabha' ? 'e' : channel];
  return cones(range, selection).flatMap(([weight, angles, parity]) =>
    names.flatMap((name) => {
      const part: AnnihilationPart = {
        kind: 'annihilation',
        ...beams,
        channel,
        fermion: FERMIONS[name],
        angles,
        parity,
      };
      return theory.flags.BOXD === 2 ? scaled(weight, withBoxesInside(part, theory)) : [[weight, part] as const];
    }),
  );
}

function bhabha(beams: Beams, { from, to }: CosineRange, selection: Selection, theory: Theory): Sum {
  const sum: [number, PartialCrossSection][] = [];
  if (from === to || to > 0)
    sum.push([1, { kind: 'bhabha', ...beams, range: { from: from === to ? from : Math.max(from, 0), to } }]);
  if (from < Math.min(to, 0))
    sum.push([selection === 'all' ? 1 : -1, { kind: 'bhabha', ...beams, range: { from, to: Math.min(to, 0) } }]);
  if (isBhabhaBorn(theory) || theory.flags.PART > 1) return sum;
  return [...sum, ...annihilation('bhabha', beams, { from, to }, selection, theory)];
}

/** `foldsSpread` says that the evaluators can fold a narrow spread in by itself. */
export function ratioOf(observation: Observation, theory: Theory, foldsSpread: boolean): Ratio {
  const { observable, channel, spread = 0, cosTheta, cosMin = -1, cosMax = 1, polarization = 0 } = observation;
  // A_LR is corrected to full polarisation, of either beam.
  const positrons = observable === 'alr' ? 0 : (observation.positronPolarization ?? 0);
  const range = cosTheta === undefined ? { from: cosMin, to: cosMax } : { from: cosTheta, to: cosTheta };
  const cuts = pairCuts(observation);
  const narrowSpread = foldsSpread && isNarrow(observation) ? spread : 0;
  const energies = samplesOf(observation, spread - narrowSpread);

  const crossSection = (selection: Selection, electrons = polarization, helicity = 0, of = channel): Sum => {
    // Linear in λ₁ = 1 − λ₊λ₋ and λ₂ = λ₊ − λ₋, so λ₁ times the cross section at λ₂/λ₁.
    const rate = 1 - positrons * electrons;
    const spins = {
      beam: rate && (positrons - electrons) / rate,
      sum: helicity === 0 ? 1 : 0.5,
      helicity: -helicity / 2,
    };
    return energies.flatMap(({ sqrts, weight }) => {
      const beams = { sqrts, spread: narrowSpread, cuts, spins };
      const sum =
        of === 'bhabha' ? bhabha(beams, range, selection, theory) : annihilation(of, beams, range, selection, theory);
      return scaled(rate * weight, sum);
    });
  };

  if (observable === 'sigma') return { numerator: crossSection('all') };
  if (observable === 'dsigma') return { numerator: scaled(1 / (range.to - range.from || 1), crossSection('all')) };
  if (observable === 'fraction')
    return { numerator: crossSection('all'), denominator: crossSection('all', polarization, 0, 'hadrons') };
  if (observable === 'R') {
    const denominator = energies.map(({ sqrts, weight }) => [weight, { kind: 'point-like', sqrts }] as const);
    return { numerator: crossSection('all'), denominator };
  }
  if (observable === 'afb')
    return { numerator: crossSection('forward minus backward'), denominator: crossSection('all') };
  if (observable === 'alr') {
    const degree = Math.abs(polarization) || 1;
    const [leftHanded, rightHanded] = [crossSection('all', -degree), crossSection('all', degree)];
    return {
      numerator: scaled(1 / degree, [...leftHanded, ...scaled(-1, rightHanded)]),
      denominator: [...leftHanded, ...rightHanded],
    };
  }
  const selection = observable === 'ptau' ? 'all' : 'forward minus backward';
  return {
    numerator: [1, -1].flatMap((helicity) => scaled(helicity, crossSection(selection, polarization, helicity))),
    denominator: [1, -1].flatMap((helicity) => crossSection('all', polarization, helicity)),
  };
}

/** Equal for parts that have the same value. */
export function keyOf(part: PartialCrossSection): string {
  if (part.kind === 'point-like') return `${part.sqrts}`;
  const beams = `${part.sqrts} ${part.spread} ${cutsKey(part.cuts)} ${part.spins.beam} ${part.spins.helicity}`;
  if (part.kind === 'bhabha') return `${beams} ${part.range.from} ${part.range.to}`;
  const { channel, fermion, angles, parity, boxAngle } = part;
  return `${beams} ${channel} ${fermion.name} ${angles.kind} ${angles.cos} ${parity} ${boxAngle}`;
}
