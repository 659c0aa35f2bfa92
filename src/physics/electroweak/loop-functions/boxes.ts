/**
 * The WW and ZZ boxes: Bardin et al., Z. Phys. C44 (1989) 493; ZFITTER 6.21 (hep-ph/9908433), eqs. 3.3.36 and
 * A.4.62, with the corrections of docs/errata-electroweak.md. Masses are in units of s, x₁ = −u/s and x₂ = −t/s.
 */
import type { Complex } from '../../../math/complex.js';
import { li2, ZETA2 } from '../../../math/polylog.js';
import { BoundedCache } from '../../../support/bounded-cache.js';
import type { Fermion } from '../../fermions.js';
import type { OnShell } from '../on-shell.js';
import type { FormFactors, WeakBoxes } from '../types.js';
import { massiveBox, masslessBox, triangle } from './many-point.js';
import { bubble } from './two-point.js';

/** Logarithms of t and u cancel at cosθ = ±1, so the angle keeps this distance. */
const EDGE = 2e-6;
/** In the form factors the boxes are divided by t² or u², which magnifies rounding. */
const FORM_FACTOR_EDGE = 2e-4;

function clamp(cosTheta: number, edge: number): number {
  return Math.max(edge - 1, Math.min(1 - edge, cosTheta));
}

/** The parts of a box that do not depend on the angle. */
interface BosonPair {
  readonly mass: number;
  readonly bubble: Complex;
  readonly triangle: Complex;
}

/** A box with the momentum transfer x₂ along the fermion line, for massless fermions. */
interface Ladder {
  /** s² D₀ and −t C₀(−t; 0, M, 0). */
  readonly scalar: Complex;
  readonly side: number;
  /** The paper's 𝓑(s, I₁, I₂, M²). */
  readonly direct: Complex;
  /** −2x₂³ 𝓕₄(s, I₂, M²), the core of the crossed box at the opposite angle. */
  readonly crossed: Complex;
}

function bosonPair(mass: number): BosonPair {
  return { mass, bubble: bubble(mass), triangle: triangle(mass, 0) };
}

function scalarWeight(mass: number, x1: number, x2: number): number {
  return 2 * mass * mass * x1 + x2 * (x1 * x1 + (x2 - 2 * mass) ** 2);
}

function ladder(pair: BosonPair, x1: number, x2: number): Ladder {
  const { mass } = pair;
  const scalar = masslessBox(mass, x2);
  const side = ZETA2 - li2(1 - x2 / mass);
  const weight = 2 * (x2 - x1 - 2 * mass);
  const direct = scalar
    .times(scalarWeight(mass, x1, x2))
    .addScaled(2 * x1, pair.bubble)
    .addScaled(-weight, pair.triangle)
    .plus(2 * x1 * (Math.log(x2 / mass) - 2) + weight * side);
  return { scalar, side, direct, crossed: scalar.times(-2 * x2 * x2 * x2) };
}

/** The W and Z ladders at one angle. The opposite angle needs the same ones, and so does every fermion. */
interface Ladders {
  readonly w: Ladder;
  readonly z: Ladder;
}

/** The weak boxes at one s. */
export class Boxes {
  private readonly wPair: BosonPair;
  private readonly zPair: BosonPair;
  private topTriangle: Complex | undefined;
  private readonly ladders = new BoundedCache<number, Ladders>(64);

  constructor(
    private readonly point: OnShell,
    s: number,
  ) {
    this.wPair = bosonPair(point.MW2 / s);
    this.zPair = bosonPair(point.MZ2 / s);
  }

  at(fermion: Fermion, cosTheta: number): WeakBoxes {
    const c = clamp(cosTheta, EDGE);
    const x1 = (1 + c) / 2;
    const here = this.laddersAt(c);
    const opposite = this.laddersAt(-c);
    const ww =
      fermion.isospin < 0
        ? here.w.direct.addScaled(-4 * x1 * x1, this.wPair.triangle)
        : opposite.w.crossed.addScaled(4 * x1 * x1, this.wPair.triangle);
    return {
      ww: fermion.class === 'bottom' ? ww.add(this.topAddition(here.w, x1, (1 - c) / 2)) : ww,
      zzPlus: here.z.direct.add(opposite.z.crossed),
      zzMinus: opposite.z.direct.add(here.z.crossed).neg(),
    };
  }

  /** What the boxes add to the one-loop form factors (BOXD=2). */
  inFormFactors(fermion: Fermion, cosTheta: number): FormFactors {
    const { cW2, sW2, g } = this.point;
    const c = clamp(cosTheta, FORM_FACTOR_EDGE);
    const { ww, zzPlus, zzMinus } = this.at(fermion, c);
    const scale = -8 * fermion.isospin * g * (1 - this.zPair.mass);
    const plus = zzPlus.times(scale / (32 * cW2 * (1 + c) ** 2));
    const minus = zzMinus.times(scale / (32 * cW2 * (1 - c) ** 2));
    const ve = 1 - 4 * sW2;
    const vf = 1 - 4 * Math.abs(fermion.charge) * sW2;
    const squares = (ve * ve + 1) * (vf * vf + 1);
    const rho = ww
      .times((scale * cW2) / (1 + c) ** 2)
      .addScaled(squares + 4 * ve * vf, plus)
      .addScaled(4 * ve * vf - squares, minus);
    const kappa = (own: number, other: number): Complex =>
      minus
        .times((own - 1) * (other + 1) ** 2)
        .addScaled((1 - own) * (other - 1) ** 2, plus)
        .sub(rho);
    return { rho, kappaE: kappa(ve, vf), kappaF: kappa(vf, ve), kappaEF: plus.times(2 * (ve - 1) * (vf - 1)).sub(rho) };
  }

  private laddersAt(c: number): Ladders {
    const x1 = (1 + c) / 2;
    const x2 = (1 - c) / 2;
    return this.ladders.get(c, () => ({ w: ladder(this.wPair, x1, x2), z: ladder(this.zPair, x1, x2) }));
  }

  /** What the top quark's mass adds to the direct WW box of the b quark. */
  private topAddition(massless: Ladder, x1: number, x2: number): Complex {
    const { rt } = this.point;
    const { mass, bubble: bubbleW, triangle: lightTriangle } = this.wPair;
    const top = rt * mass;
    this.topTriangle ??= triangle(mass, top);
    const side = li2(1 - rt) - li2(1 - rt - x2 / mass);
    const contact = (x1 * x1 * rt) / 2;
    const triangleWeight = 2 * mass - x1 * x1 - x2 * x2;
    const weight = scalarWeight(mass, x1, x2);
    const elementary =
      contact * (1 - rt + rt * Math.log(rt)) +
      2 * x1 * (Math.log1p(top / x2) + (top / x2) * Math.log1p(x2 / top)) +
      2 * ((x2 - x1 - 2 * mass) * (side - massless.side) + top * side);
    return massiveBox(mass, top, x2)
      .times(weight + top * (x1 * x1 + x2 * x2 + x2 + top - 2 * mass * (2 - x1)))
      .addScaled(-weight, massless.scalar)
      .addScaled(contact * (4 - mass - (1 - 2 * mass) * rt - top * rt) + triangleWeight - top, this.topTriangle)
      .addScaled(-triangleWeight - top, lightTriangle)
      .addScaled(contact * (rt - 1), bubbleW)
      .plus(elementary);
  }
}
