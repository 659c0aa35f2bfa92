// One term of the convolution with all that does not depend on the Z folded into its weights:
// phase space, final-state radiation and the running photon. The plain form is physics/qed/convolution.ts.
import type { Parity } from '../../physics/born/angles.js';
import {
  BORN_UNIT,
  dressedPhoton,
  kinematicMass,
  nonFactorisable,
  setPhaseSpace,
} from '../../physics/born/improved-born.js';
import { type Loops, runningAlpha } from '../../physics/born/loops.js';
import { massOf } from '../../physics/born/process.js';
import { ALPHA_OVER_PI } from '../../physics/constants.js';
import type { Fermion } from '../../physics/fermions.js';
import type { AngularShape } from '../../physics/qed/cuts/angular.js';
import { finalStateFactors } from '../../physics/qed/radiators/final-state.js';
import type { Term, Weights } from '../../physics/qed/weights.js';
import { AT } from './basis.js';
import { type BoxExchange, PER_NODE, type PropagatorSums } from './propagators.js';

/**
 * Folded weights are one array, and linear in the weights, so that they can be interpolated. It starts with `head`
 * sums that are complete without the Z. Then come `stride` numbers for each node.
 */
export interface Layout {
  readonly head: number;
  readonly stride: number;
}

/** With V the dressed photon: |V|² in the direct term and in the interference; the boxes' unit times 1, V and |V|². */
const HEAD = { direct: 0, interfering: 1, box: 2, boxRe: 3, boxIm: 4, boxPhoton: 5 } as const;

// At a node there are eight weights. They go by number, since names would double the time of the loops.
//   The direct term: 0 and 1 on V*χ, 2 on |χ|², 3 on `zBare`.
//   The interference: 4 and 5 on V*χ, 6 on χχ*.
//   7 is on the mass term.

/** For the functions of `BASIS`. Those of added amplitudes follow them, in the head and at each node. */
export const STANDARD_LAYOUT: Layout = { head: Object.keys(HEAD).length, stride: 8 };

/** Weights with the running photon at their nodes, which is the same for every fermion. */
export class DressedWeights {
  /** Re V, Im V and the real α. */
  readonly photons: Float64Array;
  /** The direct term's weights with phase space and final-state radiation, as the last `fold` left them. */
  readonly radiating: Float64Array;

  constructor(
    readonly weights: Weights,
    private readonly loops: Loops,
  ) {
    const { s } = weights.kinematics;
    const runs = loops.sm.theory.flags.CONV > 0;
    const { R } = weights;
    this.photons = new Float64Array(3 * R.length);
    this.radiating = new Float64Array(R.length);
    for (let i = 0; i < R.length; i++) {
      const deltaAlpha = loops.deltaAlpha(runs ? R[i] * s : s);
      const photon = dressedPhoton(deltaAlpha);
      this.photons[3 * i] = photon.re;
      this.photons[3 * i + 1] = photon.im;
      this.photons[3 * i + 2] = runningAlpha(deltaAlpha);
    }
  }

  fold({ parity, direct, interference, withBoxes }: Term, fermion: Fermion, layout: Layout, out: Float64Array): void {
    const { photons, loops } = this;
    const { kinematics, R, windows } = this.weights;
    const { flags } = loops.sm.theory;
    const { s } = kinematics;
    const isTotal = parity === 'T';
    const mass = massOf(loops, fermion, s);
    const kinematic = kinematicMass(fermion, mass, flags);
    const mixed = nonFactorisable(fermion, flags);
    const massLog = Math.log(s / (mass * mass));
    // Scratch objects, overwritten at each node. Fractions make V8 store their fields as doubles from the start.
    const space = { T: 0.5, mass: 0.5, FB: 0.5 };
    const radiation = { T: 0.5, FB: 0.5 };
    let directPhoton = 0;
    let interferingPhoton = 0;
    let onFullRe = 0;
    let onFullIm = 0;
    for (let i = 0, at = layout.head; i < R.length; i++, at += layout.stride) {
      const re = photons[3 * i];
      const im = photons[3 * i + 1];
      setPhaseSpace(space, R[i] * s, mass, kinematic);
      finalStateFactors(radiation, windows[i], fermion, photons[3 * i + 2], massLog + windows[i].logR, flags);
      const bare = direct[i] * (isTotal ? space.T : space.FB);
      const radiating = bare === 0 ? 0 : bare * (isTotal ? radiation.T : radiation.FB);
      const charged = interference ? -fermion.charge * interference[i] : 0;
      const interfering = charged * (isTotal ? space.FB : space.T);
      this.radiating[i] = radiating;
      directPhoton += radiating * (re * re + im * im);
      interferingPhoton += interfering * (re * re + im * im);
      out[at] = radiating * re;
      out[at + 1] = -radiating * im;
      out[at + 2] = isTotal ? bare : radiating;
      out[at + 3] = isTotal ? radiating + bare * (mixed - 1) : 0;
      out[at + 4] = (interfering * re) / 2;
      out[at + 5] = (-interfering * im) / 2;
      onFullRe += out[at + 4];
      onFullIm += out[at + 5];
      out[at + 6] = interfering;
      out[at + 7] = (isTotal ? direct[i] : charged) * space.mass;
    }
    // The interference has ½[χ(s′) + χ(s)], and χ(s) is χ at the first node.
    out[layout.head + 4] += onFullRe;
    out[layout.head + 5] += onFullIm;
    const box = withBoxes ? (-fermion.charge * ALPHA_OVER_PI * BORN_UNIT) / s : 0;
    out[HEAD.direct] = directPhoton;
    out[HEAD.interfering] = interferingPhoton;
    out[HEAD.box] = box;
    out[HEAD.boxRe] = box * photons[0];
    out[HEAD.boxIm] = box * photons[1];
    out[HEAD.boxPhoton] = box * (photons[0] ** 2 + photons[1] ** 2);
  }
}

/** Each weight's sum over the nodes. One object serves all; fractions make V8 store its fields as doubles. */
const SUMS = {
  directPhoton: 0.5,
  directRe: 0.5,
  directIm: 0.5,
  directZ: 0.5,
  bare: 0.5,
  otherPhoton: 0.5,
  otherRe: 0.5,
  otherIm: 0.5,
  otherZ: 0.5,
  mass: 0.5,
};

function sumOverNodes(
  folded: Float64Array,
  { head, stride }: Layout,
  { nodes: chi, photon }: PropagatorSums,
  isTotal: boolean,
): typeof SUMS {
  // The mass term belongs to σ_T: the direct term of T, the interference of FB.
  const onMass = isTotal ? 2 : 3;
  let directRe = 0;
  let directIm = 0;
  let directZ = 0;
  let bare = 0;
  let otherRe = 0;
  let otherIm = 0;
  let otherZ = 0;
  let mass = 0;
  for (let w = head, n = 0; w < folded.length; w += stride, n += PER_NODE) {
    const re = chi[n];
    const im = chi[n + 1];
    const squared = chi[n + 2];
    const onRe = folded[w];
    const onIm = folded[w + 1];
    directRe += onRe * re - onIm * im;
    directIm += onRe * im + onIm * re;
    directZ += folded[w + 2] * squared;
    bare += folded[w + 3] * squared;
    const onBothRe = folded[w + 4];
    const onBothIm = folded[w + 5];
    otherRe += onBothRe * re - onBothIm * im;
    otherIm += onBothRe * im + onBothIm * re;
    otherZ += folded[w + 6] * chi[n + 3];
    mass += folded[w + 7] * chi[n + onMass];
  }
  SUMS.directPhoton = folded[HEAD.direct] * photon;
  SUMS.directRe = directRe;
  SUMS.directIm = directIm;
  SUMS.directZ = directZ;
  SUMS.bare = bare;
  SUMS.otherPhoton = folded[HEAD.interfering] * photon;
  SUMS.otherRe = otherRe;
  SUMS.otherIm = otherIm;
  SUMS.otherZ = otherZ;
  SUMS.mass = mass;
  return SUMS;
}

/** Adds the boxes, times their weights in the head, to the sums of the interference. */
function addBoxes(sums: typeof SUMS, folded: Float64Array, { photon, re, im, z }: BoxExchange): void {
  sums.otherPhoton += folded[HEAD.boxPhoton] * photon;
  sums.otherRe += re * folded[HEAD.boxRe] + im * folded[HEAD.boxIm];
  sums.otherIm += im * folded[HEAD.boxRe] - re * folded[HEAD.boxIm];
  sums.otherZ += folded[HEAD.box] * z;
}

function writeResponses(sums: typeof SUMS, isTotal: boolean, out: Float64Array, at: number): void {
  const own = at + (isTotal ? AT.photonT : AT.photonFB);
  const other = at + (isTotal ? AT.photonFB : AT.photonT);
  setExchange(out, own, sums.directPhoton, sums.directRe, sums.directIm, sums.directZ);
  setExchange(out, other, sums.otherPhoton, sums.otherRe, sums.otherIm, sums.otherZ);
  out[at + AT.zBare] = sums.bare;
  out[at + AT.zMass] = sums.mass;
}

/** Writes the responses of `BASIS` from `at` on. */
export function fillResponses(
  folded: Float64Array,
  layout: Layout,
  shape: AngularShape,
  parity: Parity,
  propagators: PropagatorSums,
  out: Float64Array,
  at: number,
): void {
  const sums = sumOverNodes(folded, layout, propagators, parity === 'T');
  if (folded[HEAD.box] !== 0) addBoxes(sums, folded, propagators.boxesFor(shape, parity));
  writeResponses(sums, parity === 'T', out, at);
}

/** The four responses of one parity, from those of |V|², V*χ and |χ|². */
function setExchange(out: Float64Array, at: number, photon: number, re: number, im: number, z: number): void {
  out[at] = photon;
  out[at + 1] = re;
  out[at + 2] = -im;
  out[at + 3] = z;
}
