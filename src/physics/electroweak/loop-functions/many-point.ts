/**
 * The three- and four-point functions for massless external fermions, at s > 0. ZFITTER 6.21 (hep-ph/9908433),
 * eqs. A.2.21 and A.2.25. Every argument is a squared mass or an invariant divided by s, and the results are
 * s C₀ and s² D₀.
 */
import { Complex } from '../../../math/complex.js';
import { complexLi2, li2, ZETA2 } from '../../../math/polylog.js';
import { thresholdLog } from './two-point.js';

/** Re ∫₀¹ dy ln[(y − root)/(pole − root)]/(y − pole). */
function linearTerm(pole: number, root: number): number {
  return li2(pole / (pole - root)) - li2((pole - 1) / (pole - root));
}

/** The same for both roots of y² − y + mass − i0, with the imaginary part. The pole does not lie between them. */
function quadraticTerm(pole: number, mass: number): Complex {
  const offset = pole - 0.5;
  const halfGap = Math.sqrt(Math.abs(0.25 - mass));
  if (mass > 0.25) {
    const inverse = new Complex(offset, halfGap).inverse();
    return new Complex(2 * (complexLi2(inverse.times(pole)).re - complexLi2(inverse.times(pole - 1)).re), 0);
  }
  return new Complex(
    linearTerm(pole, 0.5 - halfGap) + linearTerm(pole, 0.5 + halfGap),
    Math.PI * Math.log((offset + halfGap) / (offset - halfGap)),
  );
}

/** s C₀(−s; 0, M, 0): a boson exchanged between massless fermions. */
export function bosonExchange(boson: number): Complex {
  return new Complex(li2(1 + 1 / boson) - ZETA2, Math.PI * Math.log1p(1 / boson));
}

/** s C₀(−s; M, m, M): the particle `exchanged`, which may be massless, between a `pair` of another mass. */
export function triangle(pair: number, exchanged: number): Complex {
  if (exchanged === 0) {
    const log = thresholdLog(pair);
    return log.mul(log).neg();
  }
  const pole = pair - exchanged;
  return quadraticTerm(pole, pair)
    .neg()
    .plus(linearTerm(pole, -exchanged / pole));
}

/** s² D₀(−s, I; M, 0, M, 0), the paper's 𝓕₄, for a momentum transfer 0 < I/s < 1. */
export function masslessBox(boson: number, transfer: number): Complex {
  const root = Math.sqrt(1 + (4 * boson * (boson - transfer)) / transfer);
  return quadraticTerm((1 + root) / 2, boson).times(2 / (transfer * root));
}

/**
 * s² D₀(−s, I; M, 0, M, m) for a fermion heavier than the boson. The paper adds the two terms that it should
 * subtract.
 */
export function massiveBox(boson: number, fermion: number, transfer: number): Complex {
  const sum = transfer + fermion;
  const root = Math.sqrt(1 - (4 * boson * transfer * (sum - boson)) / (sum * sum));
  const x3 = fermion / (fermion - boson);
  const x4 = sum / (sum - boson);
  const term = (pole: number): Complex => quadraticTerm(pole, boson).plus(linearTerm(pole, x4) - linearTerm(pole, x3));
  return term((x4 * (1 + root)) / 2)
    .sub(term((x4 * (1 - root)) / 2))
    .times(1 / (sum * root));
}
