// Near the Z a response changes fast with s only through the pole μ = m_Z²/s. Its weights in R = s′/s change slowly,
// so they are computed at a few energies, the anchors, moved to shared nodes, and interpolated in ln s.
import { chebyshevPoints, lagrangeWeights } from '../../math/chebyshev.js';
import { Complex } from '../../math/complex.js';
import type { Loops } from '../../physics/born/loops.js';
import { convolutionWeights, type Kinematics, type Weights } from '../../physics/qed/weights.js';
import type { Theory } from '../../physics/theory.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { memoByIdentity } from '../../support/memo.js';
import { PEAK } from '../peak.js';
import { cutMass, fingerprintOf, kinematicsAt, type Site } from '../site.js';
import type { Layout } from './folded-weights.js';
import { SharedNodes } from './shared-nodes.js';

export interface Anchor extends Weights {
  readonly shared: SharedNodes;
  /** From its own nodes to the shared ones. */
  readonly projection: Float64Array;
}

// Like quadrature rules, these depend on nothing but their keys. So one fit leaves them to the next, at any energies.
const sharedNodes = new BoundedCache<string, SharedNodes>(20);
const anchors = new BoundedCache<string, Anchor>(150);
const theoryKey = memoByIdentity(({ flags, defects }: Theory) => JSON.stringify([flags, defects].map(Object.values)));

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
 * if a cut on the energy, which moves in R, takes more than the hardest photons. A narrow Z needs too many nodes.
 */
export function canAnchor(site: Site, loops: Loops, pole: Complex): boolean {
  const [low, high] = [PEAK.from, PEAK.to].map((s) => kinematicsAt(loops, { ...site, sqrts: Math.sqrt(s) }));
  const stepCount = ({ steps }: Kinematics): number => steps.filter(({ power }) => power === 1).length;
  const threshold = (4 * cutMass(loops, site.fermion) ** 2) / low.s;
  const isSmooth =
    'sprimeMin' in site.cuts
      ? stepCount(low) === stepCount(high)
      : site.angles.kind === 'cone' && low.limits.energy < 0.25;
  return isSmooth && low.limits.lowest > 2 * threshold && -pole.im / pole.re > 0.015;
}

export function anchorsOf(site: Site, loops: Loops, pole: Complex, count: number): Anchor[] {
  const { theory } = loops.sm;
  const shared = nodesFor(pole);
  return chebyshevPoints(Math.log(PEAK.from), Math.log(PEAK.to), count).map((log) => {
    const kinematics = kinematicsAt(loops, { ...site, sqrts: Math.exp(log / 2) });
    return anchors.get(`${pole.re} ${pole.im} ${fingerprintOf(kinematics)} ${theoryKey(theory)}`, () => {
      const weights = convolutionWeights(kinematics, theory, polesAcrossPeak(pole, 7));
      return { ...weights, shared, projection: shared.projectionFrom(weights.R) };
    });
  });
}

/** What each anchor counts at s. The Born's 1/s is taken out first. */
export function anchorWeights(anchored: readonly Anchor[]): (s: number) => number[] {
  const logs = anchored.map(({ kinematics }) => Math.log(kinematics.s));
  return (s) => lagrangeWeights(logs, Math.log(s)).map((weight, k) => (weight * anchored[k].kinematics.s) / s);
}

/** Moves folded weights from an anchor's own nodes to the shared ones. */
export function project(
  { R, shared, projection }: Anchor,
  { head, stride }: Layout,
  folded: Float64Array,
): Float64Array {
  const out = new Float64Array(head + stride * shared.R.length);
  out.set(folded.subarray(0, head));
  for (let j = 0; j < shared.R.length; j++) {
    const row = j * R.length;
    // Two columns at a time; a stride is even.
    for (let column = head; column < head + stride; column += 2) {
      let first = 0;
      let second = 0;
      for (let i = 0, at = column; i < R.length; i++, at += stride) {
        first += projection[row + i] * folded[at];
        second += projection[row + i] * folded[at + 1];
      }
      out[column + j * stride] = first;
      out[column + j * stride + 1] = second;
    }
  }
  return out;
}
