// Near the Z a response changes fast with s only through the pole μ = m_Z²/s. Its weights in R = s′/s change slowly,
// so they are computed at a few energies, the anchors, moved to shared nodes, and interpolated in ln s.
import { Complex } from '../../math/complex.js';
import { isSame } from '../../math/vectors.js';
import type { Loops } from '../../physics/born/loops.js';
import { convolutionWeights, type Kinematics } from '../../physics/qed/weights.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import type { Layout } from '../responses/folded-weights.js';
import { cutMass, fingerprintOf, kinematicsAt, type Site } from '../site.js';
import { type PlacedWeights, radiationKey } from '../theory-cache.js';
import { PEAK } from './energies.js';
import { SharedNodes } from './shared-nodes.js';

export interface Anchor extends PlacedWeights {
  readonly shared: SharedNodes;
  /** From its own nodes to the shared ones. */
  readonly projection: Float64Array;
}

// Like quadrature rules, these depend on nothing but their keys. So one fit leaves them to the next, at any energies.
const sharedNodes = new BoundedCache<string, SharedNodes>(20);
const anchors = new BoundedCache<string, Anchor>(150);
/** Without radiation there is only R = 1. */
const NO_PHOTON = new SharedNodes([]);

/** μ at n energies across the peak and a little beyond, for the beam spread and for poles beside this one. */
function polesAcrossPeak(pole: Complex, n: number): Complex[] {
  const [highest, lowest] = [PEAK.to * 1.006, PEAK.from * 0.994];
  return Array.from({ length: n }, (_, k) => pole.times(1 / (highest + ((lowest - highest) * k) / (n - 1))));
}

function nodesFor(pole: Complex): SharedNodes {
  return sharedNodes.get(`${pole.re} ${pole.im}`, () => {
    const widths = [0.9, 1.1].map((factor) => new Complex(pole.re, factor * pole.im));
    return new SharedNodes(widths.flatMap((edge) => polesAcrossPeak(edge, 41)));
  });
}

/**
 * Whether the weights are smooth enough in s. They are not if a threshold or a step of Δα can cross the cut on s′, or
 * if a cut on the energy, which moves in R, takes more than the hardest photons.
 */
export function canAnchor(site: Site, loops: Loops): boolean {
  const [low, high] = [PEAK.from, PEAK.to].map((s) => kinematicsAt(loops, { ...site, sqrts: Math.sqrt(s) }));
  const stepCount = ({ steps }: Kinematics): number => steps.filter(({ power }) => power === 1).length;
  const threshold = (4 * cutMass(loops, site.fermion) ** 2) / low.s;
  const isSmooth =
    'sprimeMin' in site.cuts
      ? stepCount(low) === stepCount(high)
      : site.angles.kind === 'cone' && low.limits.energy < 0.25;
  return isSmooth && low.limits.lowest > 2 * threshold;
}

/** The weights at one energy, for all poles across the peak. `previous` is returned if it still holds. */
export function anchorAt(site: Site, loops: Loops, pole: Complex, previous?: Anchor): Anchor {
  const { theory } = loops.sm;
  const kinematics = kinematicsAt(loops, site);
  const fingerprint = fingerprintOf(kinematics, pole);
  if (previous && isSame(previous.fingerprint, fingerprint)) return previous;
  return anchors.get(`${fingerprint} ${radiationKey(theory)}`, () => {
    const weights = convolutionWeights(kinematics, theory, polesAcrossPeak(pole, 7));
    const shared = weights.R.length > 1 ? nodesFor(pole) : NO_PHOTON;
    return { fingerprint, shared, projection: shared.projectionFrom(weights.R), ...weights };
  });
}

/** Moves folded weights from an anchor's own nodes to the shared ones. */
export function project(
  { R, shared, projection }: Anchor,
  { head, stride }: Layout,
  folded: Float64Array,
): Float64Array {
  const out = new Float64Array(head + stride * shared.R.length);
  for (let k = 0; k < head; k++) out[k] = folded[k];
  for (let j = 0; j < shared.R.length; j += 2) {
    const apart = j + 1 < shared.R.length ? R.length : 0;
    // A stride is a multiple of four.
    for (let column = head; column < head + stride; column += 4)
      multiplyBlock(projection, j * R.length, apart, folded, column, stride, out, column + j * stride);
  }
  return out;
}

/** Two rows of `matrix`, `apart` from each other, or else one, times four columns of `folded`. Such blocks save loads. */
function multiplyBlock(
  matrix: Float64Array,
  first: number,
  apart: number,
  folded: Float64Array,
  column: number,
  stride: number,
  out: Float64Array,
  to: number,
): void {
  let j0 = 0;
  let j1 = 0;
  let j2 = 0;
  let j3 = 0;
  let k0 = 0;
  let k1 = 0;
  let k2 = 0;
  let k3 = 0;
  for (let i = first, at = column; at < folded.length; i++, at += stride) {
    const onJ = matrix[i];
    const onK = matrix[i + apart];
    const a = folded[at];
    const b = folded[at + 1];
    const c = folded[at + 2];
    const d = folded[at + 3];
    j0 += onJ * a;
    k0 += onK * a;
    j1 += onJ * b;
    k1 += onK * b;
    j2 += onJ * c;
    k2 += onK * c;
    j3 += onJ * d;
    k3 += onK * d;
  }
  setFour(out, to, j0, j1, j2, j3);
  if (apart > 0) setFour(out, to + stride, k0, k1, k2, k3);
}

function setFour(out: Float64Array, at: number, a: number, b: number, c: number, d: number): void {
  out[at] = a;
  out[at + 1] = b;
  out[at + 2] = c;
  out[at + 3] = d;
}
