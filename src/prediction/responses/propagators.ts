// The Z propagator at the nodes of one set of weights, averaged over a narrow spread of √s.

import { Complex } from '../../math/complex.js';
import type { Parity } from '../../physics/born/angles.js';
import type { Exchange } from '../../physics/born/improved-born.js';
import type { Pole } from '../../physics/born/propagator.js';
import { ALPHA_OVER_PI } from '../../physics/constants.js';
import { boxExchanges } from '../../physics/qed/convolution.js';
import type { Weights } from '../../physics/qed/weights.js';
import type { Theory } from '../../physics/theory.js';
import type { EnergySample } from '../spread.js';

/** Numbers per node: Re χ(s′), Im χ(s′), |χ(s′)|² and Re χ(s′)χ(s)*. */
export const PER_NODE = 4;

/** Scratch space that all responses use in turn. */
export class PropagatorSums {
  nodes: Float64Array = new Float64Array(0);
  /** What multiplies photon exchange: the average of 1/s, relative to its central value. */
  photon = 1;
  private boxes: { weight: number; of: (parity: Parity) => Exchange }[] = [];

  constructor(private readonly theory: Theory) {}

  /** Across the spread R = s′/s and the weights are held, and the pole moves relative to s. */
  set({ kinematics, nodes, terms }: Weights, energies: readonly EnergySample[], pole: Pole): void {
    if (this.nodes.length < PER_NODE * nodes.length) this.nodes = new Float64Array(2 * PER_NODE * nodes.length);
    this.nodes.fill(0, 0, PER_NODE * nodes.length);
    this.photon = 0;
    this.boxes.length = 0;
    for (const { sqrts, weight } of energies) {
      const s = sqrts * sqrts;
      const scaled = (weight * kinematics.s) / s;
      const tilted = nodes.length > 1 ? scaled * softPhotonTilt(kinematics.s, s, pole) : scaled;
      this.photon += scaled;
      this.add(nodes, tilted, pole.residue, pole.position.re / s, pole.position.im / s);
      if (terms.T[0].withBoxes)
        this.boxes.push({ weight: tilted, of: boxExchanges(kinematics.shape, this.theory, pole, s) });
    }
  }

  /** The boxes without the photon's dressing, averaged like the nodes. */
  boxesOf(parity: Parity): Exchange {
    let [photon, re, im, z] = [0, 0, 0, 0];
    for (const { weight, of } of this.boxes) {
      const boxes = of(parity);
      photon = boxes.photon * this.photon;
      re += weight * boxes.interference.re;
      im += weight * boxes.interference.im;
      z += weight * boxes.z;
    }
    return { photon, interference: new Complex(re, im), z };
  }

  /** χ = residue · R/(R − μ), with μ = m_Z²/s. Node 0 is R = 1. */
  private add(nodes: Weights['nodes'], weight: number, residue: Complex, muRe: number, muIm: number): void {
    const sums = this.nodes;
    let fullRe = 0;
    let fullIm = 0;
    for (let i = 0; i < nodes.length; i++) {
      const R = nodes[i].R;
      const gap = R - muRe;
      const size = R / (gap * gap + muIm * muIm);
      const re = size * (residue.re * gap - residue.im * muIm);
      const im = size * (residue.re * muIm + residue.im * gap);
      if (i === 0) {
        fullRe = re;
        fullIm = im;
      }
      sums[PER_NODE * i] += weight * re;
      sums[PER_NODE * i + 1] += weight * im;
      sums[PER_NODE * i + 2] += weight * (re * re + im * im);
      sums[PER_NODE * i + 3] += weight * (re * fullRe + im * fullIm);
    }
  }
}

/** What the held weights miss: near the Z they go as (e^¾ |1 − m_Z²/s|)^β, and β grows with s. */
function softPhotonTilt(central: number, s: number, { position }: Pole): number {
  const distance = ((s - position.re) ** 2 + position.im ** 2) / (s * s);
  return 1 + 2 * ALPHA_OVER_PI * (s / central - 1) * (0.75 + 0.5 * Math.log(distance));
}
