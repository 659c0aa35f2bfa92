/**
 * The unified vertex functions 𝓕 of ZFITTER 6.21 (hep-ph/9908433), eqs. A.4.23 to A.4.41, with the corrections of
 * docs/errata-electroweak.md. "Abelian" vertices have one boson in the loop, the non-abelian one has two W bosons.
 */
import { Complex } from '../../../math/complex.js';
import type { OnShell } from '../on-shell.js';
import { bosonExchange, triangle } from './many-point.js';
import { bubble } from './two-point.js';

/** The vertex functions at one s, for massless fermions in the loop. */
export interface Vertices {
  /** MW²/s. */
  readonly RW: number;
  /** B₀(−s; MW, MW). */
  readonly bubbleW: Complex;
  /** 𝓕_Z and 𝓕⁰_Wa. */
  readonly abelianZ: Complex;
  readonly abelianW: Complex;
  /** 𝓕̂⁰_Wn, without the terms that grow with s. */
  readonly nonAbelian: Complex;
}

/** 𝓕_Z or 𝓕⁰_Wa, for R = M²/s. */
export function abelianVertex(R: number): Complex {
  return bosonExchange(R)
    .times(2 * (R + 1) ** 2)
    .addScaled(-2 * R - 3, new Complex(Math.log(R), Math.PI))
    .plus(-2 * R - 3.5);
}

export function masslessVertices({ MZ2, MW2 }: OnShell, s: number): Vertices {
  const RW = MW2 / s;
  const bubbleW = bubble(RW);
  const nonAbelian = triangle(RW, 0)
    .times(-2 * (RW + 2) * RW)
    .addScaled(-2 * RW - 7 / 3, bubbleW)
    .plus(2 * RW + 4.5);
  return { RW, bubbleW, abelianZ: abelianVertex(MZ2 / s), abelianW: abelianVertex(RW), nonAbelian };
}

/** 𝓕⁰_Wn − 𝓕̂⁰_Wn below the WW threshold. */
export function nonUnitaryVertex({ RW, bubbleW }: Vertices): number {
  return (1.5 / RW + 1 / (12 * RW * RW)) * bubbleW.re - 11 / (18 * RW) + 1 / (18 * RW * RW);
}

/** The vertex correction u_f (eq. A.4.73) of a fermion with the charge ±Q, without the top quark. */
export function leftVertex({ cW2, sW2 }: OnShell, { abelianZ, abelianW, nonAbelian }: Vertices, Q: number): Complex {
  return abelianZ
    .times((1 - 6 * Q * sW2 + 12 * (Q * sW2) ** 2) / (4 * cW2))
    .addScaled(cW2, nonAbelian)
    .addScaled((1 - Q) * sW2 - 0.5, abelianW);
}

/** What the top quark's mass adds to the vertices of the b quark, in real parts. */
export interface TopVertices {
  /** To the Zbb̄ vertex: c_W² 𝓕̂ᵗ_Wn − ½ σ 𝓕ᵗ_Wa − ½ 𝓕̄ᵗ_Wa. */
  readonly z: number;
  /** To the γbb̄ vertex: 𝓕̂ᵗ_Wn − ⅔ 𝓕ᵗ_Wa. */
  readonly photon: number;
}

export function topVertices({ cW2, sW2, rt }: OnShell, { RW, bubbleW }: Vertices): TopVertices {
  const log = Math.log(rt);
  const pole = 1 / (rt - 1);
  const topPair = triangle(rt * RW, RW).re;
  const wPair = triangle(RW, rt * RW).re;
  const bubbleTop = bubble(rt * RW).re - log;
  const logWeight = 2 * RW + 0.5 - 2 * pole + 1.5 * pole * pole + rt * RW;

  const abelian =
    2 * (RW + 1) ** 2 * (topPair - bosonExchange(RW).re) +
    (2 * RW + 3) * (Math.log(RW) + 2 - bubbleTop) -
    rt * (3 * RW + 2 - rt - rt * rt * RW) * RW * topPair -
    rt * ((RW + 0.5 + rt * RW) * (1 - bubbleTop) - logWeight * log + 1.5 * pole + 0.75);
  const axial =
    -rt * ((RW + 2 - rt * (2 - rt) * RW) * RW * topPair - (0.5 - RW + rt * RW) * (1 - bubbleTop) + rt * RW * log);
  const nonAbelian =
    -2 * (RW + 2) * RW * (wPair - triangle(RW, 0).re) +
    rt * (3 * RW + 2.5 - 2 / RW - rt * (2 - 0.5 / RW) + rt * rt * (0.5 - RW)) * RW * wPair +
    rt * ((RW + 1 - rt * (0.5 - RW)) * (bubbleW.re - 1) + (logWeight - rt / 2) * log - 1.5 * pole + 0.25);
  return {
    z: cW2 * nonAbelian - (0.5 - (2 / 3) * sW2) * abelian - axial / 2,
    photon: nonAbelian - (2 / 3) * abelian,
  };
}
