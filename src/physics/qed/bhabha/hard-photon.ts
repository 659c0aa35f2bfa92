// One real photon in Bhabha scattering, exactly, less what the structure functions hold (docs/bhabha.md, "One hard
// photon"). The matrix element is that of Berends et al. (CALKUL), Nucl. Phys. B206 (1982) 61, without masses.
// The beam energy is 1. The photon has the energy x = 1 − z; the legs 1 to 4 are e⁻ and e⁺ in, and e⁻ and e⁺ out.
import { clusteredRule } from '../../../math/quadrature.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import type { ScatteringCuts } from './radiation.js';

/** The x_j: the photon energies at which the s channel's resonance is read. */
export const PHOTON_ENERGIES: readonly number[] = Array.from({ length: 66 }, (_, j) => Math.max(j, 2 * j - 30) / 100);

/** Relative to the Born terms: K± for T±², K₀ for T₀², and the k_j for T± S±(ŝ(1 − x_j)). */
export interface HardPhoton {
  shared: number;
  mixed: number;
  readonly interference: Float64Array;
}

/** Each Born term radiates (α/2π)(dx/x)(dΩ/2π) f. The interference has S(ŝ) if `late`, and S(ŝz) if `early`. */
export interface Densities {
  shared: number;
  mixed: number;
  late: number;
  early: number;
}

/** 1 − cos of the photon's angles to the legs 1, 2 and 3, and to the opposite of leg 3. */
type Distances = readonly number[];

/** Writes the densities for an electron at this cosθ. */
export function exactDensities(f: Densities, cos: number, d: Distances, x: number): void {
  const plus = (1 + cos) / 2;
  const minus = (1 - cos) / 2;
  const z = 1 - x;
  const e3 = z / (1 - (x * d[2]) / 2);
  // The photon's products with the legs, and the invariants; a 1 in their names is a prime.
  const k1 = x * d[0];
  const k2 = x * d[1];
  const k3 = x * e3 * d[2];
  const k4 = (x * e3 * d[3]) / z;
  const s = 4;
  const s1 = 4 * z;
  const t = -4 * e3 * minus;
  const u1 = -4 * e3 * plus;
  const t1 = t - 2 * k1 + 2 * k3;
  const u = u1 - 2 * k2 + 2 * k3;

  const J = (x * x * e3 * e3) / z;
  const U = (u * u + u1 * u1) / 2;
  const W = s / (k1 * k2) + s1 / (k3 * k4) - t / (k1 * k3) - t1 / (k2 * k4) + u / (k1 * k4) + u1 / (k2 * k3);
  const scattering = (J * W * minus * minus) / (t * t1);
  const q = (-J * U * minus) / (2 * plus * plus * k1 * k2 * k3 * k4);
  f.shared = (scattering * U) / (plus * plus);
  f.mixed = (scattering * (s * s + s1 * s1)) / 2;
  f.late = (q / s) * ((k1 * (s * k3 + u1 * k1 - t * k2)) / t + (k2 * (s * k4 + u * k2 - t1 * k1)) / t1);
  f.early = (q / s1) * ((k3 * (s1 * k1 + u * k3 - t * k4)) / t + (k4 * (s1 * k2 + u1 * k4 - t1 * k3)) / t1);
}

/** Writes what a photon along `leg` (0 to 3) adds through the lepton's mass, less the rule's own `logarithm` Λ. */
function collinearDensities(f: Densities, cos: number, leg: number, logarithm: number, x: number): void {
  const z = 1 - x;
  const splitting = x * x + (1 + z * z) * ((leg === 2 ? 2 * Math.log(z) : 0) - logarithm);
  const x1 = leg === 0 ? z : 1;
  const x2 = leg === 1 ? z : 1;
  // The Born terms after the boost, over those before.
  const Q = (x2 * (1 + cos) + x1 * (1 - cos)) / 2;
  f.shared = splitting * (x2 / (x1 * Q)) ** 2;
  f.mixed = splitting / (x1 * x1);
  f.late = leg < 2 ? 0 : splitting;
  f.early = leg < 2 ? (splitting * x2 * x2) / (x1 * Q ** 3) : 0;
}

/** The largest x that passes the cuts, for a photon with h = sin² of half its angle to the outgoing electron. */
function largestEnergy({ acollinearity, energy: a, sprime }: ScatteringCuts, h: number): number {
  const collinear = 1 / (h + Math.sqrt(Math.max(h * (1 - h), 0)) / Math.tan(acollinearity / 2));
  const electron = (1 - a) / (1 - a * h);
  const discriminant = h * (h * (2 - a) ** 2 - 4 * (1 - a));
  const positron = discriminant > 0 ? (2 * (1 - a)) / (h * (2 - a) + Math.sqrt(discriminant)) : 1;
  return Math.min(collinear, electron, positron, 1 - sprime);
}

/** Stands for x = 0, where the densities are 0/0. */
const SOFT = 1e-7;

/** Adds `weight` ⟨f⟩, with ⟨f⟩ = ∫₀^top [f(x) − f(0)] dx/x + f(0) ln top. */
function addEnergies(sum: HardPhoton, weight: number, top: number, count: number, at: (x: number) => Densities): void {
  const { nodes, weights } = clusteredRule(count);
  const span = -Math.log1p(-top);
  let softShare = weight * Math.log(top);
  for (let i = 0; i <= count; i++) {
    const x = i < count ? -Math.expm1(-span * nodes[i]) : SOFT;
    const share = i < count ? (weight * span * weights[i] * (1 - x)) / x : softShare;
    softShare -= share;
    const f = at(x);
    sum.shared += share * f.shared;
    sum.mixed += share * f.mixed;
    sum.interference[0] += share * f.late;
    // Shared between the two nearest of PHOTON_ENERGIES.
    const position = Math.min(100 * x, 50 * x + 15);
    const j = Math.floor(position);
    sum.interference[j] += share * f.early * (j + 1 - position);
    sum.interference[j + 1] += share * f.early * (position - j);
  }
}

/**
 * A rule for dΩ/2π: a polar grid around each of the four `axes`, which are angles in the scattering plane. A node
 * counts with dᵢ⁻²/Σ dⱼ⁻², so that each grid sees its own peak alone. Grid i starts at the angle `nearest[i]`.
 */
function directions(axes: number[], nearest: number[], fineness: number): { d: Distances; weight: number }[] {
  const { nodes, weights } = clusteredRule(20 * fineness, 1, 2);
  const azimuths = 5 * fineness;
  const rule = [];
  for (const [i, axis] of axes.entries()) {
    const span = Math.log(Math.PI / nearest[i]);
    const turns = axes.map((other) => ({ cos: Math.cos(other - axis), sin: Math.sin(other - axis) }));
    for (const [k, node] of nodes.entries()) {
      const angle = nearest[i] * Math.exp(span * node);
      const [own, sine] = [2 * Math.sin(angle / 2) ** 2, Math.sin(angle)];
      for (let m = 0; m < azimuths; m++) {
        const inPlane = sine * Math.cos((Math.PI * (m + 0.5)) / azimuths);
        const d = turns.map(({ cos, sin }) => 1 - cos + own * cos - inPlane * sin);
        let overlap = 0;
        for (let j = 0; j < d.length; j++) overlap += (own * own) / (d[j] * d[j]);
        rule.push({ d, weight: (span * weights[k] * angle * sine) / (azimuths * overlap) });
      }
    }
  }
  return rule;
}

/**
 * At an acollinearity of θ the positron goes down the beam pipe, and the massless matrix element has the pole of
 * Compton scattering. Events beyond this fraction of θ keep their leading logarithms alone.
 */
const BEFORE_COMPTON = 0.8;

/** Good to about 1e-4. `fineness` multiplies the numbers of nodes. */
export function hardPhoton(cos: number, given: ScatteringCuts, fineness: number): HardPhoton {
  const theta = Math.acos(cos);
  const cuts = { ...given, acollinearity: Math.min(given.acollinearity, BEFORE_COMPTON * theta) };
  const axes = [0, Math.PI, theta, theta + Math.PI];
  const nearest = [1, 1, 1, Math.min(1, 5 * cuts.energy)].map((scale) => 1e-3 * scale);
  const sum = { shared: 0, mixed: 0, interference: new Float64Array(PHOTON_ENERGIES.length) };
  const f = { shared: 0, mixed: 0, late: 0, early: 0 };
  const unit = ALPHA_OVER_PI / 2;

  const rule = directions(axes, nearest, fineness);
  for (const { d, weight } of rule) {
    addEnergies(sum, unit * weight, largestEnergy(cuts, d[2] / 2), 10 * fineness, (x) => {
      exactDensities(f, cos, d, x);
      return f;
    });
  }
  // With the logarithm that this very rule gives, the rule's cut-off cancels.
  axes.forEach((axis, leg) => {
    const logarithm = rule.reduce((total, { d, weight }) => total + weight / d[leg], 0);
    addEnergies(sum, unit, largestEnergy(cuts, Math.sin((axis - theta) / 2) ** 2), 10 * fineness, (x) => {
      collinearDensities(f, cos, leg, logarithm, x);
      return f;
    });
  });
  return sum;
}
