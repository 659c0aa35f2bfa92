// Collinear photons from all four legs of Bhabha scattering, as fixed nodes (docs/bhabha.md, "Collinear photons").
// The beams keep the fractions x₁ and x₂. The variables are l = −ln x₁x₂, and the share w < ½ of l that the beam takes
// which loses less. The structure functions are then singular as l^(2b−1) w^(b−1).
import type { Complex } from '../../../math/complex.js';
import { clusteredRule } from '../../../math/quadrature.js';
import { BORN_UNIT } from '../../born/improved-born.js';
import { ELECTRON_MASS } from '../../constants.js';
import { collinearEdges, type Limits, limitsOf, type PairCuts } from '../cuts/limits.js';
import { softExponent } from '../radiators/emission.js';
import { StructureFunction } from './structure-function.js';

/** `from` < cosθ < `to`; or, if they are equal, that one direction. */
export interface CosineRange {
  readonly from: number;
  readonly to: number;
}

/** The largest acollinearity ξ in radians, the least a = 2E/√s of each lepton, and the least s′/s. */
export interface ScatteringCuts {
  readonly acollinearity: number;
  readonly energy: number;
  readonly sprime: number;
}

/** The massless formulae need a lepton to keep this share of the beam energy. */
export const LEAST_ENERGY = 1e-3;

/** What the nodes of all angles share at one s. */
export interface Beams {
  readonly s: number;
  readonly cuts: ScatteringCuts;
  readonly limits: Limits;
  readonly leg: StructureFunction;
  /** The chance that the outgoing leptons pass the cuts after radiating, from their energies 2E/√s and ŝ/s before. */
  survival(e3: number, e4: number, R: number): number;
}

/** Without `finalState`, the outgoing leptons keep their collinear photons. */
export function beamsAt(s: number, given: PairCuts, finalState: boolean): Beams {
  const leg = new StructureFunction(softExponent(s) / 2);
  const keeps = (legs: StructureFunction, x: number): number => (finalState ? legs.above(x) : Number(x < 1));
  if ('sprimeMin' in given) {
    const cuts = { acollinearity: Math.PI, energy: LEAST_ENERGY, sprime: given.sprimeMin };
    const pair = new StructureFunction(2 * leg.b);
    return {
      s,
      cuts,
      limits: limitsOf(given, s, ELECTRON_MASS),
      leg,
      survival: (_3, _4, R) => keeps(pair, cuts.sprime / R),
    };
  }
  const energy = Math.max((2 * given.eMin) / Math.sqrt(s), LEAST_ENERGY);
  const cuts = { acollinearity: (given.acolMax * Math.PI) / 180, energy, sprime: 0 };
  const limits = limitsOf({ ...given, eMin: (energy * Math.sqrt(s)) / 2 }, s, ELECTRON_MASS);
  return { s, cuts, limits, leg, survival: (e3, e4) => keeps(leg, energy / e3) * keeps(leg, energy / e4) };
}

/** λ₁ and λ₂: the acollinearity cut as limits on the boost |ln x₁/x₂|, if the e⁻ or the e⁺ beam has lost more. */
export function boostLimits(cos: number, acollinearity: number): [number, number] {
  const rapidity = (angle: number): number => -Math.log(Math.tan(angle / 2));
  const theta = Math.acos(cos);
  return [
    theta > acollinearity ? rapidity(theta - acollinearity) - rapidity(theta) : Number.POSITIVE_INFINITY,
    theta + acollinearity < Math.PI ? rapidity(theta) - rapidity(theta + acollinearity) : Number.POSITIVE_INFINITY,
  ];
}

interface Node {
  readonly at: number;
  readonly weight: number;
}

/** For ∫₀^end x^(power−1) f(x) dx: nodes that go as u², and one at 0 that takes the rest of the weight. */
function endpointRule(end: number, power: number, count: number): Node[] {
  const { nodes, weights } = clusteredRule(count, 2);
  const scale = end ** power;
  const rule = Array.from(nodes, (u, i) => ({ at: end * u, weight: scale * weights[i] * u ** (power - 1) }));
  return [{ at: 0, weight: rule.reduce((rest, { weight }) => rest - weight, scale / power) }, ...rule];
}

/** For ∫ x^(power−1) f(x) dx: Gauss nodes in ln x, crowded toward the ends as in `clusteredRule`. */
function logarithmicRule(from: number, to: number, power: number, count: number, lower = 1, upper = 1): Node[] {
  const { nodes, weights } = clusteredRule(count, lower, upper);
  const first = Math.log(from);
  const span = Math.log(to) - first;
  const rule = [];
  for (let i = 0; i < count; i++) {
    const log = first + span * nodes[i];
    rule.push({ at: Math.exp(log), weight: span * weights[i] * Math.exp(power * log) });
  }
  return rule;
}

/** The l at which panels always end, and their distances from the resonance in units of ΓZ/MZ. */
const PANEL_ENDS = [0.012, 0.05, 1, 2.5, 4.5];
const AROUND_RESONANCE = [-4.75, -1.3, 0, 1.3, 4.75];

/** Nodes in l. Panels end where one collinear photon meets a cut, and around the m_Z² given. */
function lossRule({ s, cuts, limits, leg }: Beams, cos: number, pole: Complex, fineness: number): Node[] {
  const last = -Math.log(cuts.sprime || Math.min(cuts.energy ** 2, limits.lowest));
  const widestBoost = Math.max(...boostLimits(cos, cuts.acollinearity));
  const cutEdges = collinearEdges(limits, cos)
    .map((R) => -Math.log(R))
    .filter((l) => l < 1.001 * widestBoost);
  const [peak, width] = [Math.log(s / pole.re), -pole.im / pole.re];
  const resonance = AROUND_RESONANCE.map((k) => peak + k * width).filter((l) => l > 0.15 * width);
  const firstCut = Math.min(...cutEdges, last);
  const inner = [Math.min(firstCut / 2, PANEL_ENDS[0]), ...PANEL_ENDS, -Math.log(cuts.energy), ...resonance];
  const ends = [...new Set([...inner, ...cutEdges].filter((l) => l < last)), last].sort((a, b) => a - b);
  return ends.flatMap((to, k) => {
    if (k === 0) return endpointRule(to, 2 * leg.b, 5 * fineness);
    const [lower, upper] = [cutEdges.includes(ends[k - 1]) ? 3 : 1, to === last ? 2 : 1];
    return logarithmicRule(ends[k - 1], to, 2 * leg.b, (lower > 1 ? 7 : 5) * fineness, lower, upper);
  });
}

/** The hard scatterings behind one laboratory angle: each is an entry of these lists, in order of ŝ. */
export interface Scatterings {
  /** Each distinct ŝ as l = ln(s/ŝ), with the position at which its entries end. */
  readonly losses: readonly { readonly l: number; readonly end: number }[];
  /** |t| = ŝC₋*, in GeV². */
  readonly transfer: Float64Array;
  /** What multiplies T±², T₀² and Re S± T± in dσ/dcosθ, in nb. */
  readonly shared: Float64Array;
  readonly mixed: Float64Array;
  readonly interference: Float64Array;
}

/** `pole` is the m_Z² that the nodes are to resolve, and `fineness` multiplies their numbers. */
export function scatterings(beams: Beams, cos: number, pole: Complex, fineness: number): Scatterings {
  const { s, leg } = beams;
  const [plus, minus] = [(1 + cos) / 2, (1 - cos) / 2];
  const limits = boostLimits(cos, beams.cuts.acollinearity);
  const rule = lossRule(beams, cos, pole, fineness);
  const shareCount = 4 * fineness;
  const allShares = endpointRule(0.5, leg.b, shareCount - 1);
  const size = 2 * shareCount * rule.length;
  const [transfer, shared, mixed, interference] = [1, 2, 3, 4].map(() => new Float64Array(size));

  let i = 0;
  const losses = rule.map(({ at: l, weight: ofLoss }) => {
    const R = Math.exp(-l);
    for (let beam = 0; beam < 2; beam++) {
      // Beyond the limit only two photons that balance each other pass: l(1 − 2w) < λ.
      const least = (1 - limits[beam] / l) / 2;
      const shares = least > 0 ? logarithmicRule(least, 0.5, leg.b, shareCount, 1, 2) : allShares;
      for (let k = 0; k < shareCount; k++, i++) {
        const { at: w, weight: ofShare } = shares[k];
        const more = Math.exp(-l * w);
        const less = R / more;
        const x1 = beam === 0 ? less : more;
        const x2 = beam === 0 ? more : less;
        const Q = x2 * plus + x1 * minus;
        const density = ofLoss * ofShare * leg.ofTwoLegs(l, w, more, less) * beams.survival(R / Q, x1 + x2 - R / Q, R);
        const weight = (density * BORN_UNIT) / (2 * s * Q * Q);
        const restPlus = (x2 * plus) / Q;
        const restMinus = (x1 * minus) / Q;
        transfer[i] = R * s * restMinus;
        shared[i] = weight * (restPlus / restMinus) ** 2;
        mixed[i] = (2 * weight) / restMinus ** 2;
        interference[i] = (-2 * weight * restPlus ** 2) / restMinus;
      }
    }
    return { l, end: i };
  });
  return { losses, transfer, shared, mixed, interference };
}
