// One hard photon within a strip of the Dalitz plot, differential in cosθ. The paper omits these radiators for
// A < 1. They are the Berends–Kleiss–Jadach matrix element, averaged over the photon's azimuth and integrated over
// the antifermion's energy fraction x = R + vy for |2y − 1| < A. At A = 1 they are those of its s′ cut (eq. 1.4.12).
import { clusteredRule } from '../../../math/quadrature.js';

/** O(α) radiators without subtractions, in units of α/π and of (α/π)Q_eQ_f. */
export interface HardRadiators {
  initialT: number;
  initialFB: number;
  interferenceT: number;
  interferenceFB: number;
}

/** Keeps the logarithm finite for a node that rounds onto the edge of the strip. */
const ROUNDING = 1e-17;

/** One strip at one R = 1 − v, with the logarithms that do not depend on the angle. */
export class Strip {
  private readonly halfWidth: number;
  private readonly low: number;
  private readonly high: number;
  private readonly logLow: number;
  private readonly logHigh: number;
  private readonly wideAngle: number;

  /** L is ln(s/mₑ²). The interference needs A < 1, although its ln(1 − A) cancel in the sum. */
  constructor(
    private readonly R: number,
    private readonly v: number,
    A: number,
    private readonly L: number,
  ) {
    this.halfWidth = Math.min(A, 1 - 1e-12);
    this.low = (1 - this.halfWidth) / 2;
    this.high = 1 - this.low;
    this.logLow = Math.log(this.low);
    this.logHigh = Math.log(this.high);
    const energies = Math.log((R + v * this.high) / (R + v * this.low));
    this.wideAngle = v * (1 + R) * (this.logHigh - this.logLow - this.halfWidth) + 2 * R * energies;
  }

  /** Adds weight × the radiators at cosθ. */
  addDifferential(out: HardRadiators, weight: number, cos: number): void {
    const width = this.halfWidth * this.v;
    this.addBeam(out, weight, cos, 1);
    this.addBeam(out, weight, -cos, -1);
    out.initialT -= weight * width;
    out.interferenceT += weight * width * (1 + this.R);
    out.interferenceFB += weight * cos * this.wideAngle;
  }

  /**
   * Adds weight × their integrals over the cone |cosθ| < c, with n nodes between the angles at which a photon along a
   * beam crosses an edge of the strip. There the integrand has a step and a logarithm.
   */
  addCone(out: HardRadiators, weight: number, c: number, n: number): void {
    const { R, v, halfWidth: A } = this;
    const inner = Math.min(c, Math.abs(v - A * (1 + R)) / (1 + R - A * v));
    const outer = Math.min(c, (v + A * (1 + R)) / (1 + R + A * v), 1 - 1e-15);
    this.addRapidities(out, 2 * weight, 0, Math.atanh(Math.min(inner, outer)), n);
    this.addRapidities(out, 2 * weight, Math.atanh(Math.min(inner, outer)), Math.atanh(outer), n);
    if (c - outer < 1e-12) return;
    const { nodes, weights } = clusteredRule(n, 3, c > 0.99 ? 3 : 1);
    for (let i = 0; i < n; i++)
      this.addDifferential(out, 2 * weight * (c - outer) * weights[i], outer + (c - outer) * nodes[i]);
  }

  /** In the rapidity artanh(cosθ), where a hard photon's boost is a mere shift. */
  private addRapidities(out: HardRadiators, weight: number, from: number, to: number, n: number): void {
    const span = to - from;
    if (span < 1e-9) return;
    const { nodes, weights } = clusteredRule(Math.ceil(n * Math.max(1, Math.sqrt(span / 1.5))), 3, 3);
    for (let i = 0; i < nodes.length; i++) {
      const grow = Math.exp(2 * (from + span * nodes[i]));
      const jacobian = (4 * grow) / ((grow + 1) * (grow + 1));
      this.addDifferential(out, weight * span * weights[i] * jacobian, (grow - 1) / (grow + 1));
    }
  }

  /** The terms that peak when the photon follows one beam; the other beam's are these at −cosθ, times `sign` if odd. */
  private addBeam(out: HardRadiators, weight: number, cos: number, sign: number): void {
    const { R, v, low, high } = this;
    const plus = (1 + cos) / 2;
    const minus = (1 - cos) / 2;
    const gamma = plus + R * minus;
    const peak = (R * minus) / gamma;
    const inside = peak > low && peak < high;
    const collinear = inside
      ? this.L +
        Math.log(((high - peak) * (peak - low) * gamma * gamma) / (peak * (1 - peak) * R)) -
        (2 * R) / (1 + R * R)
      : Math.abs(Math.log((Math.abs(high - peak) + ROUNDING) / (Math.abs(low - peak) + ROUNDING)));

    // x times the squared matrix element's numerator there: p₁x + p₂x² + p₃x³, for the even and the odd part.
    const even1 = (1 + R * R) / 2;
    const even2 = -(minus + R * plus);
    const even3 = (1 + cos * cos) / 2;
    const odd1 = (v * (1 + R)) / 2;
    const odd2 = R * plus - minus;
    const scale = weight / (v * gamma);
    out.initialT += scale * this.peaked(even1, even2, even3, peak, collinear);
    out.initialFB += sign * scale * this.peaked(odd1, odd2, 0, peak, collinear);

    const turn = inside ? peak : peak <= low ? low : high;
    const both = this.logLow + this.logHigh;
    const nearFermion = 2 * Math.log(turn) - both;
    const nearAntifermion = 2 * Math.log(1 - turn) - both;
    out.interferenceT += weight * this.signed(odd1, odd2, 0, turn, nearFermion, nearAntifermion);
    out.interferenceFB += sign * weight * this.signed(even1, even2, even3, turn, nearFermion, nearAntifermion);
  }

  /** ∫ dx p(x)/|x − x₀|, whose singular part is p(x₀) times the collinear logarithm. */
  private peaked(p1: number, p2: number, p3: number, peak: number, collinear: number): number {
    const x = this.R + this.v * peak;
    const slope = p1 + x * (2 * p2 + 3 * p3 * x);
    const bend = (p2 + 3 * p3 * x) / 2;
    const up = this.v * (this.high - peak);
    const down = this.v * (this.low - peak);
    return (
      x * (p1 + x * (p2 + x * p3)) * collinear +
      Math.abs(up) * (slope + up * (bend + (up * p3) / 3)) -
      Math.abs(down) * (slope + down * (bend + (down * p3) / 3))
    );
  }

  /** ∫ dx sgn(x₀ − x) p(x)/[(x − R)(1 − x)], where the sign turns at y = `turn`. */
  private signed(p1: number, p2: number, p3: number, turn: number, logY: number, logRest: number): number {
    const { R, v, low, high } = this;
    const poles = (R * (p1 + R * (p2 + R * p3)) * logY - (p1 + p2 + p3) * logRest) / v;
    const linear = (p2 + (1 + 2 * R) * p3) * v * (2 * turn - 1);
    return poles - linear - (p3 * v * v * (2 * turn * turn - low * low - high * high)) / 2;
  }
}
