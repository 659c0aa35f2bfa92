// The Z propagator at the nodes of a convolution, and the boxes that contain it, averaged over a narrow spread of √s.
import { Complex } from '../../math/complex.js';
import type { Parity } from '../../physics/born/angles.js';
import type { Pole } from '../../physics/born/propagator.js';
import { ALPHA_OVER_PI } from '../../physics/constants.js';
import { photonBoxFactor } from '../../physics/qed/convolution.js';
import type { AngularShape } from '../../physics/qed/cuts/angular.js';
import { boxBasis, NEAR_POLE, zBox, zBoxNearPole } from '../../physics/qed/radiators/photon-boxes.js';
import type { Theory } from '../../physics/theory.js';
import { memoByIdentity } from '../../support/memo.js';
import { type NarrowBeam, spreadRule } from '../spread.js';

/** Numbers per node: Re χ(s′), Im χ(s′), |χ(s′)|² and Re χ(s′)χ(s)*. */
export const PER_NODE = 4;

/** One energy of the spread. Its fields are overwritten; fractions make V8 store them as doubles from the start. */
class Sample {
  weight = 0.5;
  /** μ = m_Z²/s, ln|1 − μ|, ln(1 − 1/μ) and χ(s). */
  muRe = 0.5;
  muIm = 0.5;
  logDistance = 0.5;
  logRe = 0.5;
  logIm = 0.5;
  chiRe = 0.5;
  chiIm = 0.5;
  /** The box function of Z exchange, for the latest shape and parity. */
  boxRe = 0.5;
  boxIm = 0.5;

  moveTo(s: number, { position, residue }: Pole): void {
    const re = position.re / s;
    const im = position.im / s;
    const distance2 = (1 - re) * (1 - re) + im * im;
    this.muRe = re;
    this.muIm = im;
    this.logDistance = 0.5 * Math.log(distance2);
    this.logRe = this.logDistance - 0.5 * Math.log(re * re + im * im);
    this.logIm = Math.atan2(im, re * (re - 1) + im * im);
    this.chiRe = (residue.re * (1 - re) - residue.im * im) / distance2;
    this.chiIm = (residue.re * im + residue.im * (1 - re)) / distance2;
  }
}

const nearPole = memoByIdentity(({ boxes, cos }: AngularShape) => ({
  T: zBoxNearPole(boxes.T, cos),
  FB: zBoxNearPole(boxes.FB, cos),
}));

/** Sets the sample's box function from the series of `zBoxNearPole`. */
function sumNearPole(sample: Sample, series: Float64Array): void {
  const { muRe, muIm, logRe, logIm } = sample;
  let re = 0;
  let im = 0;
  for (let k = series.length - 2; k >= 0; k -= 2) {
    const next = re * (muRe - 1) - im * muIm + series[k] + series[k + 1] * logRe;
    im = re * muIm + im * (muRe - 1) + series[k + 1] * logIm;
    re = next;
  }
  sample.boxRe = re;
  sample.boxIm = im;
}

function setBox(sample: Sample, shape: AngularShape, isTotal: boolean): void {
  const { muRe, muIm } = sample;
  if ((muRe - 1) * (muRe - 1) + muIm * muIm < NEAR_POLE * NEAR_POLE) {
    const series = nearPole(shape);
    sumNearPole(sample, isTotal ? series.T : series.FB);
    return;
  }
  const mu = new Complex(muRe, muIm);
  const { re, im } = zBox(isTotal ? shape.boxes.T : shape.boxes.FB, mu, boxBasis(mu, shape.cos));
  sample.boxRe = re;
  sample.boxIm = im;
}

/** The boxes' `Exchange`, without the photon's dressing. */
export interface BoxExchange {
  photon: number;
  re: number;
  im: number;
  z: number;
}

function addBox(boxes: BoxExchange, { weight, chiRe, chiIm, boxRe, boxIm }: Sample, withPhoton: Complex): void {
  boxes.re += (weight / 2) * (chiRe * (boxRe + withPhoton.re) - chiIm * (boxIm + withPhoton.im));
  boxes.im += (weight / 2) * (chiRe * (boxIm + withPhoton.im) + chiIm * (boxRe + withPhoton.re));
  boxes.z += weight * (chiRe * chiRe + chiIm * chiIm) * boxRe;
}

/** Scratch space that all responses use in turn. */
export class PropagatorSums {
  nodes: Float64Array = new Float64Array(0);
  /** What multiplies photon exchange: the average of 1/s, relative to its central value. */
  photon = 0.5;
  private readonly boxes: BoxExchange = { photon: 0.5, re: 0.5, im: 0.5, z: 0.5 };
  /** A sharp energy leaves two of them without weight. */
  private readonly samples = [new Sample(), new Sample(), new Sample()];
  private count = 0;
  private boxesAreOf?: object;

  /** Where it `isMoment`, each energy is weighted by its distance s/s₀ − 1 from the middle of the spread. */
  constructor(
    private readonly theory: Theory,
    private readonly isMoment = false,
  ) {}

  /** Across the spread R = s′/s and the weights are held at the central s, and the pole moves relative to s. */
  set(R: Float64Array, { sqrts, spread }: NarrowBeam, pole: Pole): void {
    const { offsets, weights } = spreadRule(spread);
    if (this.nodes.length < PER_NODE * R.length) this.nodes = new Float64Array(2 * PER_NODE * R.length);
    this.photon = 0;
    this.count = offsets.length;
    this.boxesAreOf = undefined;
    for (let j = 0; j < this.samples.length; j++) {
      const sample = this.samples[j];
      if (j >= offsets.length) {
        sample.weight = 0;
        continue;
      }
      const stretch = 1 + (offsets[j] * spread) / sqrts;
      const ratio = stretch * stretch;
      const weight = (weights[j] * (this.isMoment ? ratio - 1 : 1)) / ratio;
      this.photon += weight;
      sample.moveTo(ratio * sqrts * sqrts, pole);
      // What the held weights miss: near the Z they go as (e^¾ |1 − μ|)^β, and β grows with s.
      const tilt = R.length > 1 ? 2 * ALPHA_OVER_PI * (ratio - 1) * (0.75 + sample.logDistance) : 0;
      sample.weight = weight * (1 + tilt);
    }
    this.setNodes(R, pole.residue);
  }

  /** χ(s′) = residue · R (R − μ*)/|R − μ|², summed over the three samples. */
  private setNodes(R: Float64Array, residue: Complex): void {
    const { nodes } = this;
    const { weight: wA, muRe: xA, muIm: yA } = this.samples[0];
    const { weight: wB, muRe: xB, muIm: yB } = this.samples[1];
    const { weight: wC, muRe: xC, muIm: yC } = this.samples[2];
    const { re: residueRe, im: residueIm } = residue;
    const norm = residue.abs2();
    // 1/|1 − μ|², for χ(s).
    const fullA = 1 / ((1 - xA) * (1 - xA) + yA * yA);
    const fullB = 1 / ((1 - xB) * (1 - xB) + yB * yB);
    const fullC = 1 / ((1 - xC) * (1 - xC) + yC * yC);
    for (let i = 0, at = 0; i < R.length; i++, at += PER_NODE) {
      const r = R[i];
      const a = (wA * r) / ((r - xA) * (r - xA) + yA * yA);
      const b = (wB * r) / ((r - xB) * (r - xB) + yB * yB);
      const c = (wC * r) / ((r - xC) * (r - xC) + yC * yC);
      const re = a * (r - xA) + b * (r - xB) + c * (r - xC);
      const im = a * yA + b * yB + c * yC;
      nodes[at] = residueRe * re - residueIm * im;
      nodes[at + 1] = residueRe * im + residueIm * re;
      nodes[at + 2] = norm * r * (a + b + c);
      nodes[at + 3] =
        norm *
        (a * fullA * ((r - xA) * (1 - xA) + yA * yA) +
          b * fullB * ((r - xB) * (1 - xB) + yB * yB) +
          c * fullC * ((r - xC) * (1 - xC) + yC * yC));
    }
  }

  /** Averaged like the nodes. The next call overwrites the result. */
  boxesFor(shape: AngularShape, parity: Parity): Readonly<BoxExchange> {
    const { boxes } = this;
    const isTotal = parity === 'T';
    const box = isTotal ? shape.boxes.T : shape.boxes.FB;
    if (this.boxesAreOf === box) return boxes;
    this.boxesAreOf = box;
    const withPhoton = photonBoxFactor(box, shape.kind, this.theory);
    boxes.photon = box.photon.re * this.photon;
    boxes.re = boxes.im = boxes.z = 0;
    for (let j = 0; j < this.count; j++) {
      setBox(this.samples[j], shape, isTotal);
      addBox(boxes, this.samples[j], withPhoton);
    }
    return boxes;
  }
}
