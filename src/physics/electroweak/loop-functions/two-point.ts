/**
 * Finite parts of the two-point functions at p² = −s − i0. ZFITTER 6.21 (hep-ph/9908433), "Passarino–Veltman
 * Functions". Masses are squared. Where no scale is named, they and s are in units of μ².
 */
import { Complex } from '../../../math/complex.js';

/** arcosh z/√(z² − 1), continued to all real z; its real part below −1. */
function thresholdFunction(z: number): number {
  if (z === 1) return 1;
  if (Math.abs(z) < 1) return Math.acos(z) / Math.sqrt((1 - z) * (1 + z));
  return (Math.sign(z) * Math.acosh(Math.abs(z))) / Math.sqrt((z - 1) * (z + 1));
}

/** B₀(−s; a, b) for a > 0, b ≥ 0 and s > 0 (eq. 2.3.29, whose logarithm has the wrong sign of p²). */
export function b0(s: number, a: number, b: number): Complex {
  if (b === 0) {
    const rest = 1 - a / s;
    return new Complex(2 - (a / s) * Math.log(a) - rest * Math.log(Math.abs(s - a)), Math.PI * Math.max(rest, 0));
  }
  const product = Math.sqrt(a * b);
  const z = (a + b - s) / (2 * product);
  const kallen = (z - 1) * (z + 1); // λ(s, a, b)/(4ab)
  const threshold = kallen === 0 ? 0 : (2 * product * kallen * thresholdFunction(z)) / s;
  return new Complex(
    2 - Math.log(product) - ((a - b) / (2 * s)) * Math.log(a / b) + threshold,
    z < -1 ? (2 * Math.PI * product * Math.sqrt(kallen)) / s : 0,
  );
}

/** B₀(0; a, b) for a ≠ b. */
export function b0AtZero(a: number, b: number): number {
  return 1 - Math.log(a) + (b === 0 ? 0 : (b * Math.log(b / a)) / (a - b));
}

/** dB₀/ds below the threshold, for a, b > 0. This is −B₀ₚ of the paper, which gives it for equal masses only. */
export function b0Derivative(s: number, a: number, b: number): number {
  const product = Math.sqrt(a * b);
  const threshold = (thresholdFunction((a + b - s) / (2 * product)) * ((a - b) ** 2 - s * (a + b))) / (2 * product);
  return (((a - b) / 2) * Math.log(a / b) - s - threshold) / (s * s);
}

/** Λ = ln((β + 1)/(β − 1)) with β² = 1 − 4m²/s, for ratio = m²/s of either sign. */
export function thresholdLog(ratio: number): Complex {
  const beta2 = 1 - 4 * ratio;
  if (beta2 < 0) return new Complex(0, -2 * Math.atan(1 / Math.sqrt(-beta2)));
  return new Complex(Math.log((1 + Math.sqrt(beta2)) ** 2 / Math.abs(4 * ratio)), ratio > 0 ? -Math.PI : 0);
}

/** B₀(−s; m, m) = 2 − βΛ at μ = m, for ratio = m²/s (eq. A.2.8). */
export function bubble(ratio: number): Complex {
  const beta2 = 1 - 4 * ratio;
  const beta = Math.sqrt(Math.abs(beta2));
  const { re, im } = thresholdLog(ratio);
  return beta2 < 0 ? new Complex(2 + beta * im, 0) : new Complex(2 - beta * re, -beta * im);
}

/** B_f(−s; m, m) = 2∫ x(1−x) ln(1 − x(1−x) s/m²) dx, at μ = m, for ratio = m²/s (eq. A.2.18). */
export function fermionBubble(ratio: number, scalar: Complex = bubble(ratio)): Complex {
  if (Math.abs(ratio) > 1e3) return new Complex(-(1 / 15 + (1 / 140 + 1 / (945 * ratio)) / ratio) / ratio, 0);
  const weight = -(1 + 2 * ratio) / 3;
  return new Complex(1 / 9 + weight * scalar.re, weight * scalar.im);
}
