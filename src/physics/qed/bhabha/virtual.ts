// Soft and virtual photons in Bhabha scattering at O(α), less their leading logarithms, with soft photons up to the
// beam energy. Böhm, Denner and Hollik, Nucl. Phys. B304 (1988) 687; Beenakker, Berends and van der Marck, Nucl. Phys.
// B349 (1991) 323. C± = (1 ± cosθ)/2 and Y = ln(C₊/C₋).
import { Complex, complex, ONE } from '../../../math/complex.js';
import { complexLi2, li2, ZETA2 } from '../../../math/polylog.js';
import { ALPHA_OVER_PI } from '../../constants.js';

const { PI } = Math;

/** Corrections to the t-channel amplitudes: the two that interfere with the s channel, and the one that does not. */
export interface AmplitudeCorrections {
  readonly shared: Complex;
  readonly mixed: Complex;
}

/** δ, relative to the cross section. */
export function softPhotons(cos: number): number {
  const [plus, minus] = [(1 + cos) / 2, (1 - cos) / 2];
  return ALPHA_OVER_PI * (4 * ZETA2 - 1 + 2 * (li2(plus) - li2(minus)) - Math.log(plus) ** 2 + Math.log(minus) ** 2);
}

/** d± and d₀: the t channel's vertices and γγ boxes. Only the real part of d₀ counts. */
export function photonExchange(cos: number): AmplitudeCorrections {
  const [plus, minus] = [(1 + cos) / 2, (1 - cos) / 2];
  const Y = Math.log(plus / minus);
  const X = complex(Math.log(minus), PI);
  const d = X.mul(complex(3 + 2 * Math.log(plus) - X.re, PI)).add(complex(0, -2 * PI * Y));
  const shared = d
    .addScaled(minus / plus, X)
    .addScaled((minus * (1 + plus)) / (2 * plus * plus), X.mul(X).plus(PI * PI));
  const mixed = d.plus(-minus * Y + (minus * (1 + plus) * (Y * Y + PI * PI)) / 2);
  return { shared: shared.times(ALPHA_OVER_PI / 2), mixed: mixed.times(ALPHA_OVER_PI / 2) };
}

/** (α/2π) z± and z₀: the γZ boxes less the γγ boxes, relative to the t channel's Z. `mass2` is MZ²/s. */
export function zExchange(cos: number, mass2: number): AmplitudeCorrections {
  const [t, u] = [-(1 - cos) / 2, -(1 + cos) / 2];
  // M² − i0 picks the side of every cut.
  const M2 = new Complex(mass2, -1e-30);
  const over = (y: number): Complex => M2.inverse().times(y);
  const propagator = M2.plus(-t);

  function photonBox(y: number): Complex {
    const log = complex(Math.log(Math.abs(y / t)), y > 0 ? -PI : 0);
    const square = log.mul(log).plus(PI * PI);
    return log.times(t / (2 * (t + y))).addScaled((-t * (t + 2 * y)) / (4 * (t + y) ** 2), square);
  }

  function zBox(y: number): Complex {
    const logs = propagator
      .inverse()
      .times(-y)
      .log()
      .plus((mass2 / t) * Math.log1p(-t / mass2));
    const product = over(-y)
      .log()
      .mul(propagator.div(M2.plus(y)).log());
    const dilogs = product.plus(li2(t / mass2)).sub(complexLi2(over(-y)));
    return logs.addScaled((t + 2 * y + mass2) / (t + y), dilogs).times((t - mass2) / (t + y));
  }

  const infrared = complexLi2(M2.add(ONE))
    .sub(complexLi2(M2.times(1 / u).add(ONE)))
    .addScaled(-Math.log((-t * mass2) / (mass2 - t) ** 2), complex(Math.log(-u), PI));
  return {
    shared: infrared.add(zBox(1).sub(photonBox(1))).times(ALPHA_OVER_PI),
    mixed: infrared.sub(zBox(u).sub(photonBox(u))).times(ALPHA_OVER_PI),
  };
}
