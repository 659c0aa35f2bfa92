// The two angular shapes that every observable is built from: a cone |cosθ| < c, and one direction.
import { li2, ZETA2 } from '../../../math/polylog.js';
import { BoundedCache } from '../../../support/bounded-cache.js';
import { type Angles, type ByParity, bornWeights } from '../../born/angles.js';
import { type BoxFunction, coneBoxes, directionBoxes } from '../radiators/photon-boxes.js';
import { addConeRadiators, halfAngles } from './cone-radiators.js';
import { type HardRadiators, Strip } from './strip-radiators.js';

/** The angular functions of the QED corrections; those of the interference in units of (α/π)Q_eQ_f. */
export interface AngularShape extends Angles {
  readonly born: ByParity<number>;
  /** The interference goes as `singular`/v at small v; its soft part is `soft` + `singular` · ln Δ. */
  readonly singular: ByParity<number>;
  readonly soft: ByParity<number>;
  readonly boxes: ByParity<BoxFunction>;
  /** Adds the hard radiators of the whole Dalitz plot. L is ln(s/mₑ²). */
  addUncut(out: HardRadiators, R: number, v: number, L: number): void;
  /** Adds sign × those of one strip; a cone integrates them with n nodes a panel. */
  addStrip(out: HardRadiators, sign: number, strip: Strip, n: number): void;
}

/** A cone's functions (hep-ph/9908433, eqs. 1.4.73 to 1.4.76). In the last, the factor ¾ must not act on ln Δ. */
function cone(c: number): AngularShape {
  const angles = halfAngles(c);
  const { plus, minus, logPlus, logMinus } = angles;
  const [sum, difference] = [logPlus + logMinus, logPlus - logMinus];
  const born = bornWeights({ kind: 'cone', cos: c });
  const sine2 = 1 - c * c;
  const odd = 2 * (li2(plus) - li2(minus)) - sum * difference;
  const even = 2 * (li2(plus) + li2(minus) - ZETA2) - logPlus ** 2 - logMinus ** 2;
  return {
    kind: 'cone',
    cos: c,
    born,
    singular: {
      T: 4 * (sine2 * difference - 2 * c),
      FB: (4 / 3) * (-8 * Math.LN2 - 4 * sum - 3 * born.T * difference - c * c),
    },
    soft: {
      T: -sine2 * odd - 4 * c * sum - 4 * difference + 8 * c,
      FB: born.T * odd + (4 / 3) * (even + 4 * Math.LN2 ** 2 + Math.LN2 + (sine2 * sum + c * c) / 2),
    },
    boxes: coneBoxes(c),
    addUncut: (out, R, v, L) => addConeRadiators(out, angles, R, v, L),
    addStrip: (out, sign, strip, n) => strip.addCone(out, sign, c, n),
  };
}

/** One direction's functions (eqs. 1.4.44 and 1.4.48). */
function direction(cos: number): AngularShape {
  const { plus, minus, logPlus, logMinus } = halfAngles(cos);
  const born = bornWeights({ kind: 'direction', cos });
  const singular = 4 * (logMinus - logPlus);
  const soft = 2 * (li2(plus) - li2(minus)) - logPlus ** 2 + logMinus ** 2;
  return {
    kind: 'direction',
    cos,
    born,
    singular: { T: born.FB * singular, FB: born.T * singular },
    soft: { T: born.FB * soft, FB: born.T * soft },
    boxes: directionBoxes(cos),
    addUncut: (out, R, v, L) => new Strip(R, v, 1, L).addDifferential(out, 1, cos),
    addStrip: (out, sign, strip) => strip.addDifferential(out, sign, cos),
  };
}

const shapes = new BoundedCache<string, AngularShape>(200);

/** Equal angles mostly get the same object, and then share their work. */
export function angularShape({ kind, cos }: Angles): AngularShape {
  return shapes.get(`${kind} ${cos}`, () => (kind === 'cone' ? cone(cos) : direction(cos)));
}
