// The Z propagator at the nodes of a convolution, and the boxes that contain it, averaged over a narrow spread of √s.
import { Complex, ONE } from '../../math/complex.js';
import type { Parity } from '../../physics/born/angles.js';
import type { Exchange } from '../../physics/born/improved-born.js';
import { chi, type Pole } from '../../physics/born/propagator.js';
import { ALPHA_OVER_PI } from '../../physics/constants.js';
import { boxExchange } from '../../physics/qed/convolution.js';
import type { AngularShape } from '../../physics/qed/cuts/angular.js';
import { boxBasis, NEAR_POLE, zBox, zBoxNearPole } from '../../physics/qed/radiators/photon-boxes.js';
import type { Theory } from '../../physics/theory.js';
import { memoByIdentity } from '../../support/memo.js';
import type { EnergySample } from '../spread.js';

/** Numbers per node: Re χ(s′), Im χ(s′), |χ(s′)|² and Re χ(s′)χ(s)*. */
export const PER_NODE = 4;

/** One energy of the spread. */
interface Sample {
  readonly weight: number;
  /** m_Z²/s, and ln(1 − s/m_Z²). */
  readonly mu: Complex;
  readonly resonance: Complex;
  readonly chi: Complex;
}

const nearPole = memoByIdentity(({ boxes, cos }: AngularShape) => ({
  T: zBoxNearPole(boxes.T, cos),
  FB: zBoxNearPole(boxes.FB, cos),
}));

/** Scratch space that all responses use in turn. */
export class PropagatorSums {
  nodes: Float64Array = new Float64Array(0);
  /** What multiplies photon exchange: the average of 1/s, relative to its central value. */
  photon = 1;
  private samples: Sample[] = [];
  private boxes?: { shape: AngularShape; parity: Parity; sum: Exchange };

  constructor(private readonly theory: Theory) {}

  /** Across the spread R = s′/s and the weights are held at their `central` s, and the pole moves relative to s. */
  set(R: Float64Array, central: number, energies: readonly EnergySample[], pole: Pole): void {
    if (this.nodes.length < PER_NODE * R.length) this.nodes = new Float64Array(2 * PER_NODE * R.length);
    this.nodes.fill(0, 0, PER_NODE * R.length);
    this.photon = 0;
    this.samples = [];
    this.boxes = undefined;
    for (const { sqrts, weight } of energies) {
      const s = sqrts * sqrts;
      const mu = pole.position.times(1 / s);
      const resonance = ONE.sub(mu.inverse()).log();
      const scaled = (weight * central) / s;
      const tilted = R.length > 1 ? scaled * softPhotonTilt(s / central, mu) : scaled;
      this.photon += scaled;
      this.samples.push({ weight: tilted, mu, resonance, chi: chi(pole, s) });
      addPropagators(this.nodes, R, tilted, pole.residue, mu);
    }
  }

  /** The boxes without the photon's dressing, averaged like the nodes. */
  boxesOf(shape: AngularShape, parity: Parity): Exchange {
    if (this.boxes?.shape === shape && this.boxes.parity === parity) return this.boxes.sum;
    const box = shape.boxes[parity];
    let re = 0;
    let im = 0;
    let z = 0;
    for (const { weight, mu, resonance, chi } of this.samples) {
      const isNear = mu.plus(-1).abs() < NEAR_POLE;
      const withZ = isNear ? nearPole(shape)[parity](mu, resonance) : zBox(box, mu, boxBasis(mu, shape.cos));
      const boxes = boxExchange(shape, parity, this.theory, chi, withZ);
      re += weight * boxes.interference.re;
      im += weight * boxes.interference.im;
      z += weight * boxes.z;
    }
    this.boxes = { shape, parity, sum: { photon: box.photon.re * this.photon, interference: new Complex(re, im), z } };
    return this.boxes.sum;
  }
}

/** χ = residue · R/(R − μ). Node 0 is R = 1. */
function addPropagators(sums: Float64Array, R: Float64Array, weight: number, residue: Complex, mu: Complex): void {
  let fullRe = 0;
  let fullIm = 0;
  for (let i = 0, at = 0; i < R.length; i++, at += PER_NODE) {
    const gap = R[i] - mu.re;
    const size = R[i] / (gap * gap + mu.im * mu.im);
    const re = size * (residue.re * gap - residue.im * mu.im);
    const im = size * (residue.re * mu.im + residue.im * gap);
    if (i === 0) {
      fullRe = re;
      fullIm = im;
    }
    sums[at] += weight * re;
    sums[at + 1] += weight * im;
    sums[at + 2] += weight * (re * re + im * im);
    sums[at + 3] += weight * (re * fullRe + im * fullIm);
  }
}

/** What the held weights miss: near the Z they go as (e^¾ |1 − μ|)^β, and β grows with s. */
function softPhotonTilt(ratio: number, mu: Complex): number {
  return 1 + 2 * ALPHA_OVER_PI * (ratio - 1) * (0.75 + 0.5 * Math.log(mu.plus(-1).abs2()));
}
