// Photons along one electron leg, to all orders in the leading logarithm: the factorised radiator of Skrzypek,
// Acta Phys. Polon. B23 (1992) 135, to second order. The leg keeps the energy fraction x with the density
//   D(x) = N (1 − x)^(b−1) { (1 + x²)/2 − (b/8) [(1 + 3x²) ln x + 2(1 − x)²] },   N = b e^(b(3/4 − γ_E))/Γ(1 + b).
import { li2, ZETA2 } from '../../../math/polylog.js';
import { photonSumFactor } from '../radiators/factorised.js';
import { Tabulated } from './tabulated.js';

/** Up to this x, F is read from a table, which is good to 1e-5. */
const SMOOTH = 0.75;

/** The braces of D at x = e^(−y). */
function hardPhotons(b: number, x: number, y: number): number {
  return (1 + x * x) / 2 - (b / 8) * (2 * (1 - x) * (1 - x) - (1 + 3 * x * x) * y);
}

export class StructureFunction {
  private readonly norm: number;
  private readonly table = new Tabulated(0.01, (x) => (x > 0 ? 1 - this.below(x) : 1));

  /** One leg has b = (α/π)(ln(s/mₑ²) − 1). */
  constructor(readonly b: number) {
    this.norm = b * Math.exp(0.75 * b) * photonSumFactor(b);
  }

  /** D(x₁) D(x₂) dx₁ dx₂ over l^(2b−1) w^(b−1) dl dw, where x₁ = e^(−lw) and x₁x₂ = e^(−l). It is regular at 0. */
  ofTwoLegs(l: number, w: number, x1: number, x2: number): number {
    const { b, norm } = this;
    const y = l * w;
    const soft = l === 0 ? 1 - w : ((w === 0 ? 1 : (1 - x1) / y) * (1 - x2)) / l;
    const hard = hardPhotons(b, x1, y) * hardPhotons(b, x2, l - y);
    return norm * norm * x1 * x2 * Math.exp((b - 1) * Math.log(soft)) * hard;
  }

  /** F(x): the chance to keep more than x. */
  above(x: number): number {
    if (x < SMOOTH) return this.table.at(x);
    return x < 1 ? 1 - this.below(x) : 0;
  }

  /** ∫₀ˣ D. The second-order term omits its (1 − x)^b, which costs below 1e-4. */
  private below(x: number): number {
    const { b, norm } = this;
    const v = 1 - x;
    const soft = v ** b;
    const first = (1 - soft) / b - (1 - soft * v) / (b + 1) + (1 - soft * v * v) / (2 * b + 4);
    const second = 4 * (li2(v) - ZETA2) - 3 * x * (1 + x / 2) * Math.log(x) + x * (5 - x / 4);
    return norm * (first - (b / 8) * second);
  }
}
