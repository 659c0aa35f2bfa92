/** The MS-bar masses of c and b from their pole masses. ZFITTER 6.21 (hep-ph/9908433), section 3.6.3. */
import { fixedPoint } from '../../math/fixed-point.js';
import { ZETA2, ZETA3 } from '../../math/polylog.js';
import { FERMIONS } from '../fermions.js';
import { betaFunction, type Coupling, dropFlavour, strongCoupling } from './coupling.js';

const STRANGE_AT_1_GEV = 0.189;
const CHARM_POLE = FERMIONS.c.mass;
const BOTTOM_POLE = FERMIONS.b.mass;

/** The running masses in GeV, and αs/π, at one scale. */
export interface QuarkMasses {
  readonly charm: number;
  readonly bottom: number;
  readonly a: number;
}

/** m(to)/m(from), given αs/π at the two scales (eq. 3.6.38). */
function evolution(flavours: number, from: number, to: number): number {
  const { beta0, b1, b2 } = betaFunction(flavours);
  const gamma1 = (202 / 3 - (20 / 9) * flavours) / 16;
  const gamma2 = (1249 - (2216 / 27 + (160 / 3) * ZETA3) * flavours - (140 / 81) * flavours ** 2) / 64;
  const first = ((gamma1 - b1) / beta0) * (to - from);
  const second = ((gamma2 - b1 * gamma1 - b2 + b1 * b1) / beta0) * (to * to - from * from);
  return (to / from) ** (1 / beta0) * (1 + first + (first * first + second) / 2);
}

/** The effect of a lighter quark's loop, for the ratio of the masses. */
function lightLoop(ratio: number): number {
  return ratio * (Math.PI ** 2 / 8 + ratio * (-0.597 + 0.23 * ratio));
}

/** m(M²) for the pole mass M (eq. 3.6.35); `a` and the `lighter` masses are taken at M. */
function massAtPole(pole: number, flavours: number, a: number, lighter: readonly number[]): number {
  const K = 2905 / 288 + ((7 + 2 * Math.LN2) * ZETA2) / 3 - ZETA3 / 6 - ((71 / 48 + ZETA2) * flavours) / 3;
  return fixedPoint((mass) => {
    const L = 2 * Math.log(pole / mass);
    let second = K + (173 / 24 - (13 / 36) * flavours) * L + (15 / 8 - flavours / 12) * L * L;
    for (const light of lighter) second += (4 / 3) * lightLoop(light / mass);
    return pole / (1 + (4 / 3 + L) * a + second * a * a);
  }, 0.8 * pole);
}

/** The masses at the b quark's pole mass, for a five-flavour coupling. */
export function massesAtBottom(five: Coupling): QuarkMasses {
  const four = dropFlavour(five, BOTTOM_POLE);
  const atOne = strongCoupling(dropFlavour(four, CHARM_POLE), 1);
  const atCharm = strongCoupling(four, CHARM_POLE ** 2);
  const a = strongCoupling(five, BOTTOM_POLE ** 2);
  const strange = STRANGE_AT_1_GEV * evolution(3, atOne, atCharm);
  const upToBottom = evolution(4, atCharm, a);
  const charm = massAtPole(CHARM_POLE, 4, atCharm, [strange]) * upToBottom;
  return { charm, bottom: massAtPole(BOTTOM_POLE, 5, a, [strange * upToBottom, charm]), a };
}

/** The masses at the scale where the five-flavour αs/π is `a`. */
export function runMasses(from: QuarkMasses, a: number): QuarkMasses {
  const factor = evolution(5, from.a, a);
  return { charm: from.charm * factor, bottom: from.bottom * factor, a };
}
