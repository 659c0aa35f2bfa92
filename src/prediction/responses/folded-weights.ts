// One term of the convolution with all that does not depend on the Z folded into its weights:
// phase space, final-state radiation and the running photon. The plain form is physics/qed/convolution.ts.

import { Complex } from '../../math/complex.js';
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
import { finalStateFactors } from '../../physics/qed/radiators/final-state.js';
import type { Term, Weights } from '../../physics/qed/weights.js';
import { AT } from './basis.js';
import { PER_NODE, type PropagatorSums } from './propagators.js';

/** Per node, Re V, Im V and the real α: the same for every fermion. */
export function photonsAtNodes({ kinematics, nodes }: Weights, loops: Loops, out: Float64Array): void {
  const runs = loops.sm.theory.flags.CONV > 0;
  for (let i = 0; i < nodes.length; i++) {
    const deltaAlpha = loops.deltaAlpha(runs ? nodes[i].R * kinematics.s : kinematics.s);
    const photon = dressedPhoton(deltaAlpha);
    out[3 * i] = photon.re;
    out[3 * i + 1] = photon.im;
    out[3 * i + 2] = runningAlpha(deltaAlpha);
  }
}

/**
 * Folded weights per node, with V the dressed photon. The direct term: 0 and 1 on V*χ, 2 on Z exchange, 3 on `zBare`.
 * The interference: 4 and 5 on V*χ, 6 on Z exchange. 7 is on the mass term.
 */
const STRIDE = 8;

export class FoldedTerm {
  private folded: Float64Array = new Float64Array(0);
  private parity: Parity = 'T';
  private directPhoton = 0;
  private interferingPhoton = 0;
  /** Q_eQ_f (α/π) πα²/s, or 0 without boxes; and V(s). */
  private boxUnit = 0;
  private photon = new Complex(1, 0);

  constructor(private readonly fermion: Fermion) {}

  fold({ kinematics, nodes, windows }: Weights, term: Term, loops: Loops, photons: Float64Array): void {
    const { fermion } = this;
    const { flags } = loops.sm.theory;
    const { parity, direct, interference } = term;
    const { s } = kinematics;
    const isTotal = parity === 'T';
    const mass = massOf(loops, fermion, s);
    const kinematic = kinematicMass(fermion, mass, flags);
    const mixed = nonFactorisable(fermion, flags);
    const massLog = Math.log(s / (mass * mass));
    // Scratch objects, overwritten at each node. Fractions make V8 store their fields as doubles from the start.
    const space = { T: 0.5, mass: 0.5, FB: 0.5 };
    const radiation = { T: 0.5, FB: 0.5 };
    if (this.folded.length !== STRIDE * nodes.length) this.folded = new Float64Array(STRIDE * nodes.length);
    const { folded } = this;
    let directPhoton = 0;
    let interferingPhoton = 0;
    for (let i = 0, at = 0; i < nodes.length; i++, at += STRIDE) {
      const re = photons[3 * i];
      const im = photons[3 * i + 1];
      setPhaseSpace(space, nodes[i].R * s, mass, kinematic);
      finalStateFactors(radiation, windows[i], fermion, photons[3 * i + 2], massLog + windows[i].logR, flags);
      const bare = direct[i] * (isTotal ? space.T : space.FB);
      const radiating = bare === 0 ? 0 : bare * (isTotal ? radiation.T : radiation.FB);
      const charged = interference ? -fermion.charge * interference[i] : 0;
      const interfering = charged * (isTotal ? space.FB : space.T);
      directPhoton += radiating * (re * re + im * im);
      interferingPhoton += interfering * (re * re + im * im);
      folded[at] = radiating * re;
      folded[at + 1] = -radiating * im;
      folded[at + 2] = isTotal ? bare : radiating;
      folded[at + 3] = isTotal ? radiating + bare * (mixed - 1) : 0;
      folded[at + 4] = (interfering * re) / 2;
      folded[at + 5] = (-interfering * im) / 2;
      folded[at + 6] = interfering;
      folded[at + 7] = (isTotal ? direct[i] : charged) * space.mass;
    }
    this.parity = parity;
    this.directPhoton = directPhoton;
    this.interferingPhoton = interferingPhoton;
    this.boxUnit = term.withBoxes ? (-fermion.charge * ALPHA_OVER_PI * BORN_UNIT) / s : 0;
    this.photon = new Complex(photons[0], photons[1]);
  }

  /** Writes the responses from `at` on. */
  fill(sums: PropagatorSums, out: Float64Array, at: number): void {
    const { folded, parity } = this;
    const chi = sums.nodes;
    // The mass term belongs to σ_T: the direct term of T, the interference of FB.
    const massOn = parity === 'T' ? 2 : 3;
    let directRe = 0;
    let directIm = 0;
    let directZ = 0;
    let bare = 0;
    let otherPhoton = this.interferingPhoton * sums.photon;
    let otherRe = 0;
    let otherIm = 0;
    let otherZ = 0;
    let mass = 0;
    for (let w = 0, n = 0; w < folded.length; w += STRIDE, n += PER_NODE) {
      directRe += folded[w] * chi[n] - folded[w + 1] * chi[n + 1];
      directIm += folded[w] * chi[n + 1] + folded[w + 1] * chi[n];
      directZ += folded[w + 2] * chi[n + 2];
      bare += folded[w + 3] * chi[n + 2];
      const bothRe = chi[n] + chi[0];
      const bothIm = chi[n + 1] + chi[1];
      otherRe += folded[w + 4] * bothRe - folded[w + 5] * bothIm;
      otherIm += folded[w + 4] * bothIm + folded[w + 5] * bothRe;
      otherZ += folded[w + 6] * chi[n + 3];
      mass += folded[w + 7] * chi[n + massOn];
    }
    const own = parity === 'T' ? AT.photonT : AT.photonFB;
    const other = parity === 'T' ? AT.photonFB : AT.photonT;
    setExchange(out, at + own, this.directPhoton * sums.photon, directRe, directIm, directZ);
    if (this.boxUnit !== 0) {
      const { boxUnit, photon } = this;
      const boxes = sums.boxesOf(parity);
      const interference = boxes.interference.mul(photon.conj());
      otherPhoton += boxUnit * photon.abs2() * boxes.photon;
      otherRe += boxUnit * interference.re;
      otherIm += boxUnit * interference.im;
      otherZ += boxUnit * boxes.z;
    }
    setExchange(out, at + other, otherPhoton, otherRe, otherIm, otherZ);
    out[at + AT.zBare] = bare;
    out[at + AT.zMass] = mass;
  }
}

/** The four responses of one parity, from those of |V|², V*χ and |χ|². */
function setExchange(out: Float64Array, at: number, photon: number, re: number, im: number, z: number): void {
  out[at] = photon;
  out[at + 1] = re;
  out[at + 2] = -im;
  out[at + 3] = z;
}
