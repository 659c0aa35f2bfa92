// QED corrections to the t channel of Bhabha scattering and to its interference with the s channel: photons along the
// beams with exact kinematics, the O(α) virtual terms, and wide-angle photons as if they were soft. This is not the
// Fortran's method, and like it is good to a few per cent. docs/errata-qed.md has the formulae.
import { Complex, ZERO } from '../../../math/complex.js';
import { ZETA2 } from '../../../math/polylog.js';
import { clusteredRule } from '../../../math/quadrature.js';
import { scatteringAmplitudes } from '../../born/bhabha.js';
import { BORN_UNIT } from '../../born/improved-born.js';
import { chi, type Pole, spacelikeChi } from '../../born/propagator.js';
import { ALPHA, ALPHA_OVER_PI } from '../../constants.js';
import { FERMIONS } from '../../fermions.js';
import type { Theory } from '../../theory.js';
import { acollinearStrip, collinearEdges, energyStrip, type Limits, uncutAbove } from '../cuts/limits.js';
import { collinearLog, emission, softExponent } from '../radiators/emission.js';
import { finalStateFactors, photonWindow } from '../radiators/final-state.js';
import { multiplePhotons, singlePhoton } from '../radiators/initial-state.js';
import { type BoxFunction, boxBasis, helicityBox, zBox } from '../radiators/photon-boxes.js';
import { photonNodes } from '../weights.js';

/** `from` < cosθ < `to`; or, if they are equal, that one direction. */
export interface CosineRange {
  readonly from: number;
  readonly to: number;
}

/** Gauss nodes in ln(1 − cosθ), which flattens the forward peak: `fewest`, and more the nearer the beam. */
export function forwardRule({ from, to }: CosineRange, fewest: number): { cos: number; weight: number }[] {
  if (from === to) return [{ cos: from, weight: 1 }];
  const span = Math.log((1 - to) / (1 - from));
  const { nodes, weights } = clusteredRule(Math.ceil(fewest * (1 - span / 3)));
  return Array.from(nodes, (t, i) => {
    const gap = (1 - from) * Math.exp(span * t);
    return { cos: 1 - gap, weight: -span * gap * weights[i] };
  });
}

/** The angles in the pair's rest frame that pass the cuts, after one beam (±1) has radiated. */
function restFrameAngles(
  range: CosineRange,
  limits: Limits,
  R: number,
  beam: number,
): { cos: number; weight: number }[] {
  const velocity = (beam * (1 - R)) / (1 + R);
  const boost = (cos: number): number => (cos + velocity) / (1 + velocity * cos);
  const outer = R < limits.energy ? energyStrip(R, limits) : 1;
  const inner = R < limits.acollinearity ? acollinearStrip(R, limits) : 0;
  const [from, to] = [boost(range.from), boost(range.to)];
  if (range.from === range.to) {
    const jacobian = (1 - velocity * velocity) / (1 + velocity * range.from) ** 2;
    return Math.abs(from) >= inner && Math.abs(from) <= outer ? [{ cos: from, weight: jacobian }] : [];
  }
  const passing =
    inner > 0
      ? [
          [-outer, -inner],
          [inner, outer],
        ]
      : [[-outer, outer]];
  return passing
    .map(([low, high]) => ({ from: Math.max(low, from), to: Math.min(high, to) }))
    .flatMap((part) => (part.from < part.to ? forwardRule(part, 3) : []));
}

/** One configuration of the hard scattering, with the corrections that do not depend on the Z. */
export interface Scattering {
  readonly s: number;
  readonly cos: number;
  readonly weight: number;
  /** 1 + soft wide-angle photons + the virtual correction to the t-channel amplitude of each kind. */
  readonly soft: number;
  readonly shared: Complex;
  readonly mixed: number;
  readonly box: BoxFunction;
  /** The largest energy fraction of a wide-angle photon. */
  readonly photonCut: number;
}

function scattering(s: number, cos: number, weight: number, photonCut: number): Scattering {
  const [plus, minus] = [(1 + cos) / 2, (1 - cos) / 2];
  const Y = Math.log(plus / minus);
  const X = new Complex(Math.log(minus), Math.PI);
  const pi2 = Math.PI * Math.PI;
  const common = X.mul(new Complex(3 + 2 * Math.log(plus) - X.re, Math.PI)).add(new Complex(0, -2 * Math.PI * Y));
  const shared = common
    .addScaled(minus / plus, X)
    .addScaled((minus * (1 + plus)) / (2 * plus * plus), X.mul(X).plus(pi2));
  const mixed = common.re - minus * Y + (minus * (1 + plus) * (Y * Y + pi2)) / 2;
  return {
    s,
    cos,
    weight,
    soft: 1 + ALPHA_OVER_PI * (-4 * Y * Math.log(photonCut / 2) + ZETA2 - (Y * Y) / 2),
    shared: shared.times(ALPHA_OVER_PI / 2),
    mixed: (mixed * ALPHA_OVER_PI) / 2,
    box: helicityBox(cos),
    photonCut,
  };
}

/** The integral over radiation and angle, to 1e-4. `pole` is the m_Z²/s that the nodes are to resolve. */
export function scatterings(
  s: number,
  limits: Limits,
  range: CosineRange,
  theory: Theory,
  pole: Complex,
): Scattering[] {
  const edges = [range.from, range.to].flatMap((cos) => collinearEdges(limits, cos));
  const breaks = [...edges.map((R) => ({ R, power: 1 })), { R: uncutAbove(limits), power: 2 }];
  const photons = multiplePhotons(s, theory);
  const radiation = { T: 1, FB: 1 };
  return photonNodes(s, limits, breaks, pole, 1e-4).flatMap(({ R, v, dv }) => {
    // After a very soft photon the two beams give the same angles.
    const beams = v < 1e-3 ? [0] : [1, -1];
    const angles = beams.flatMap((beam) => restFrameAngles(range, limits, R, beam));
    if (angles.length === 0) return [];
    const photon = emission(v, R);
    finalStateFactors(radiation, photonWindow(R, limits), FERMIONS.e, ALPHA, collinearLog(R * s), theory.flags);
    const density = (dv * radiation.T * (photons.T(photon) + singlePhoton(photon, softExponent(s)))) / beams.length;
    return angles.map(({ cos, weight }) => scattering(R * s, cos, density * weight, 1 - uncutAbove(limits)));
  });
}

/** In nb: σ_t = `t`, and σ_st = Re(`photon` V(s) + `left` g₊ + `right` g₋) with the s channel's couplings. */
export interface ScatteringSums {
  t: number;
  photon: Complex;
  left: Complex;
  right: Complex;
}

/** `photons` holds α(t)/α for each scattering, and `beam` is minus the electrons' polarisation. */
export function sumScatterings(
  list: readonly Scattering[],
  photons: ArrayLike<number>,
  pole: Pole,
  sin2W: number,
  beam: number,
): ScatteringSums {
  const sums = { t: 0, photon: ZERO, left: ZERO, right: ZERO };
  list.forEach(({ s, cos, weight, soft, shared, mixed, box, photonCut }, i) => {
    const [plus, minus] = [(1 + cos) / 2, (1 - cos) / 2];
    const T = scatteringAmplitudes(photons[i], spacelikeChi(pole, s * minus), sin2W);
    const [left, right] = [plus * plus * (1 + beam) * T.left, plus * plus * (1 - beam) * T.right];
    const unit = (weight * BORN_UNIT) / (2 * s * minus);
    const squares = (left * T.left + right * T.right) * (soft + 2 * shared.re) + 2 * T.mixed ** 2 * (soft + 2 * mixed);
    sums.t += (unit * squares) / minus;

    const R = pole.position.times(1 / s);
    const base = shared.conj().plus(soft);
    const boxUnit = ALPHA_OVER_PI / (2 * plus * plus);
    // Wide-angle photons move the resonance.
    const moved = R.plus(-1)
      .inverse()
      .times(photonCut / 2)
      .plus(1)
      .log();
    const withZ = base
      .addScaled(boxUnit, zBox(box, R, boxBasis(R, cos)))
      .addScaled(2 * ALPHA_OVER_PI * Math.log(plus / minus), moved)
      .mul(chi(pole, s));
    sums.photon = sums.photon.addScaled(-2 * unit * (left + right), base.addScaled(boxUnit, box.photon));
    sums.left = sums.left.addScaled(-2 * unit * left, withZ);
    sums.right = sums.right.addScaled(-2 * unit * right, withZ);
  });
  return sums;
}
