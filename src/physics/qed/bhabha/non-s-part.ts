// The t channel of Bhabha scattering and its interference with the s channel, at one laboratory angle: the master
// formula of docs/bhabha.md. With T_h = α(t)/α + G_h χ(t) and S± = α(ŝ)/α + g± χ(ŝ), it is a polynomial in the Z's
// couplings G_h and g±, whose coefficients are the responses.
import { Complex } from '../../../math/complex.js';
import type { ByHelicity } from '../../born/bhabha.js';
import { type Pole, spacelikeChi } from '../../born/propagator.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import { boxBasis, zBox } from '../radiators/photon-boxes.js';
import type { FirstOrder } from './angles.js';
import { PHOTON_ENERGIES } from './hard-photon.js';
import type { Scatterings } from './radiation.js';
import type { RunningPhoton } from './running-photon.js';
import { zExchange } from './virtual.js';

/** Where the coefficients of 1, G and G² start: in T±², in T₀², and in the interference with 1, Re g± and Im g±. */
const AT = { shared: 0, mixed: 3, photon: 6, real: 8, imaginary: 10 } as const;
export const RESPONSES = 12;

/** σ_t and σ_st in nb, from the responses that start at `first`. `beam` is minus the electrons' polarisation. */
export function nonSPart(
  responses: Float64Array,
  first: number,
  G: ByHelicity<number>,
  g: ByHelicity<Complex>,
  beam: number,
): { t: number; interference: number } {
  const linear = (at: number, x: number): number => responses[first + at] + x * responses[first + at + 1];
  const square = (at: number, x: number): number => responses[first + at] + x * linear(at + 1, x);
  const product = (x: number, { re, im }: Complex): number =>
    linear(AT.photon, x) + re * linear(AT.real, x) + im * linear(AT.imaginary, x);
  return {
    t: (1 + beam) * square(AT.shared, G.left) + (1 - beam) * square(AT.shared, G.right) + square(AT.mixed, G.mixed),
    interference: (1 + beam) * product(G.left, g.left) + (1 - beam) * product(G.right, g.right),
  };
}

/** The beams' s, and a narrow spread around it as the factors by which s varies. */
export interface Energy {
  readonly s: number;
  readonly spread: readonly { readonly factor: number; readonly weight: number }[];
}

/** ln(1 − ŝ/m_Z²), the one part of the γZ box that varies across the resonance. */
function resonantLog(position: Complex, s: number): Complex {
  const scale = s / position.abs2();
  const re = 1 - scale * position.re;
  const im = scale * position.im;
  return new Complex(0.5 * Math.log(re * re + im * im), Math.atan2(im, re));
}

/** χ(ŝ)/ŝ averaged over the spread, times ŝ. */
function spreadResonance({ residue, position }: Pole, s: number, { spread }: Energy): Complex {
  let re = 0;
  let im = 0;
  for (let j = 0; j < spread.length; j++) {
    const distance = s * spread[j].factor - position.re;
    const size = (spread[j].weight * s) / (distance * distance + position.im * position.im);
    re += size * distance;
    im += size * position.im;
  }
  return residue.mul(new Complex(re, im));
}

/** A complex sum that grows in place. */
class Sum {
  re = 0;
  im = 0;

  add(weight: number, term: Complex): void {
    this.re += weight * term.re;
    this.im += weight * term.im;
  }

  times(factor: Complex): Complex {
    return new Complex(this.re, this.im).mul(factor);
  }
}

/** Σ k_j χ(ŝ(1 − x_j)): a hard photon from a beam moves the resonance. */
function movedResonance({ residue, position }: Pole, s: number, k: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let j = 0; j < k.length; j++) {
    if (k[j] === 0) continue;
    const left = s * (1 - PHOTON_ENERGIES[j]);
    const distance = left - position.re;
    const size = (k[j] * left) / (distance * distance + position.im * position.im);
    re += size * distance;
    im += size * position.im;
  }
  return residue.mul(new Complex(re, im));
}

/** One angle at one energy. The constructor, `dress` and `addResponses` each do what the next leaves unchanged. */
export class AngleTerms {
  /** What multiplies the s channel's photon, and at each ŝ its Z, apart from `resonantLog` and the hard photon. */
  private readonly withPhoton: Complex;
  private readonly withZ: readonly Complex[];
  private readonly logCoefficient: number;
  /** α/α(0) in the t channel for each scattering, and in the s channel for each ŝ. */
  private readonly spacelike: Float64Array;
  private timelike: readonly Complex[] = [];

  /** The smooth part of the γZ box is held at the m_Z² that the nodes resolve, which costs below 1e-5. */
  constructor(
    private readonly energy: Energy,
    private readonly list: Scatterings,
    private readonly order: FirstOrder,
    resolved: Complex,
  ) {
    const { cos, interference, box, hard } = order;
    const boxUnit = (2 * ALPHA_OVER_PI) / (1 + cos) ** 2;
    this.logCoefficient = 2 * ALPHA_OVER_PI * Math.log((1 + cos) / (1 - cos));
    this.withPhoton = interference.addScaled(boxUnit, box.photon).plus(hard.reduce((sum, k) => sum + k));
    this.withZ = list.losses.map(({ l }) => {
      const s = energy.s * Math.exp(-l);
      const R = resolved.times(1 / s);
      const whole = interference.addScaled(boxUnit, zBox(box, R, boxBasis(R, cos)));
      return whole.addScaled(-this.logCoefficient, resonantLog(resolved, s));
    });
    this.spacelike = new Float64Array(list.transfer.length);
  }

  dress(photon: RunningPhoton): void {
    const { transfer, losses } = this.list;
    for (let i = 0; i < transfer.length; i++) this.spacelike[i] = photon.spacelike(transfer[i]);
    this.timelike = losses.map(({ l }) => photon.timelike(this.energy.s, l));
  }

  /** Adds `weight` times the responses of dσ/dcosθ to `out`. */
  addResponses(pole: Pole, weight: number, out: Float64Array): void {
    const { shared, mixed } = zExchange(this.order.cos, pole.MZ ** 2 / this.energy.s);
    const terms = [
      ...this.squares(pole, this.list.shared, this.order.shared, shared.re),
      ...this.squares(pole, this.list.mixed, this.order.mixed, mixed.re),
      ...this.products(pole, shared.conj()),
    ];
    for (let k = 0; k < RESPONSES; k++) out[k] += weight * terms[k];
  }

  /** Σ weights · T (T `factor` + 2 Re δT), where δT is `zBoxes` times the Z's part of T. */
  private squares(pole: Pole, weights: Float64Array, factor: number, zBoxes: number): number[] {
    const { spacelike, list } = this;
    let photons = 0;
    let both = 0;
    let zs = 0;
    for (let i = 0; i < weights.length; i++) {
      const z = spacelikeChi(pole, list.transfer[i]);
      photons += weights[i] * spacelike[i] * spacelike[i];
      both += weights[i] * spacelike[i] * z;
      zs += weights[i] * z * z;
    }
    return [photons * factor, 2 * both * (factor + zBoxes), zs * (factor + 2 * zBoxes)];
  }

  /** Σ weights · Re(T S̃ + S δT̄), where S̃ is S with its corrections. */
  private products(pole: Pole, zBoxes: Complex): number[] {
    const { spacelike, list } = this;
    // Named for what the s channel and the t channel exchange.
    const [photonPhoton, photonZ, zPhoton, zZ] = [new Sum(), new Sum(), new Sum(), new Sum()];
    for (let n = 0, i = 0; n < list.losses.length; n++) {
      const { l, end } = list.losses[n];
      let tPhoton = 0;
      let tZ = 0;
      for (; i < end; i++) {
        tPhoton += list.interference[i] * spacelike[i];
        tZ += list.interference[i] * spacelikeChi(pole, list.transfer[i]);
      }
      const s = this.energy.s * Math.exp(-l);
      const z = spreadResonance(pole, s, this.energy);
      const correction = this.withZ[n].addScaled(this.logCoefficient, resonantLog(pole.position, s));
      const corrected = z.mul(correction).add(movedResonance(pole, s, this.order.hard));
      photonPhoton.add(tPhoton, this.timelike[n]);
      photonZ.add(tZ, this.timelike[n]);
      zPhoton.add(tPhoton, corrected);
      zZ.add(tZ, corrected.add(z.mul(zBoxes)));
    }
    const photons = [photonPhoton.times(this.withPhoton).re, photonZ.times(this.withPhoton.add(zBoxes)).re];
    return [...photons, zPhoton.re, zZ.re, -zPhoton.im, -zZ.im];
  }
}
