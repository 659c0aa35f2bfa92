import { Complex } from './complex.js';

export const ZETA2: number = Math.PI ** 2 / 6;
export const ZETA3 = 1.2020569031595942;
export const ZETA4: number = Math.PI ** 4 / 90;
export const ZETA5 = 1.03692775514337;

/** B₂ₙ/(2n+1)!, n = 1…9: Li₂(x) = u − u²/4 + Σ these × u^(2n+1), with u = −ln(1−x). */
const DILOG_SERIES = Float64Array.of(
  1 / 36,
  -1 / 3600,
  1 / 211680,
  -1 / 10886400,
  1 / 526901760,
  -4.064761645144226e-11,
  8.921691020456453e-13,
  -1.9939295860721074e-14,
  4.518980029619918e-16,
);

function dilogSeries(u: number): number {
  const square = u * u;
  let sum = 0;
  for (let n = DILOG_SERIES.length - 1; n >= 0; n--) sum = sum * square + DILOG_SERIES[n];
  return u - square / 4 + u * square * sum;
}

/** Re Li₂(x) for any real x, to 1e-15. */
export function li2(x: number): number {
  if (x < -1) return -ZETA2 - Math.log(-x) ** 2 / 2 - dilogSeries(-Math.log1p(-1 / x));
  if (x <= 0.5) return dilogSeries(-Math.log1p(-x));
  if (x === 1) return ZETA2;
  const log = Math.log(x);
  if (x <= 2) return ZETA2 - log * Math.log(Math.abs(1 - x)) - dilogSeries(-log);
  return 2 * ZETA2 - (log * log) / 2 - dilogSeries(-Math.log1p(-1 / x));
}

/** (re + i im) minus or plus the series at u, without intermediate objects. */
function addDilogSeries(re: number, im: number, sign: number, uRe: number, uIm: number): Complex {
  const squareRe = uRe * uRe - uIm * uIm;
  const squareIm = 2 * uRe * uIm;
  let sumRe = 0;
  let sumIm = 0;
  for (let n = DILOG_SERIES.length - 1; n >= 0; n--) {
    const next = sumRe * squareRe - sumIm * squareIm + DILOG_SERIES[n];
    sumIm = sumRe * squareIm + sumIm * squareRe;
    sumRe = next;
  }
  const tailRe = uRe * sumRe - uIm * sumIm - 0.25;
  const tailIm = uRe * sumIm + uIm * sumRe;
  return new Complex(
    re + sign * (uRe + squareRe * tailRe - squareIm * tailIm),
    im + sign * (uIm + squareRe * tailIm + squareIm * tailRe),
  );
}

/** Li₂(z) to an absolute 1e-15 or so. On the cut z > 1, the sign of the zero in Im z picks the side. */
export function complexLi2(z: Complex): Complex {
  const { re, im } = z;
  const norm = re * re + im * im;
  const distance = (1 - re) ** 2 + im * im;
  if (distance === 0) return new Complex(ZETA2, 0);
  const restRe = 0.5 * Math.log(distance); // ln(1 − z)
  const restIm = Math.atan2(-im, 1 - re);
  if (re <= 0.5 && norm <= 1) return addDilogSeries(0, 0, 1, -restRe, -restIm);
  const logRe = 0.5 * Math.log(norm);
  if (re > 0.5 && distance <= 1) {
    const logIm = Math.atan2(im, re);
    const productRe = logRe * restRe - logIm * restIm;
    return addDilogSeries(ZETA2 - productRe, -(logRe * restIm + logIm * restRe), -1, -logRe, -logIm);
  }
  const flippedIm = Math.atan2(-im, -re); // Im ln(−z)
  const halfSquare = (logRe * logRe - flippedIm * flippedIm) / 2;
  return addDilogSeries(-ZETA2 - halfSquare, -logRe * flippedIm, -1, logRe - restRe, flippedIm - restIm);
}

/** Li₃(x) = Σ these × u^(n+1), n = 0…, with u = −ln(1−x): from dLi₃/du = Li₂ / (eᵘ − 1). */
const TRILOG_SERIES = ((): Float64Array => {
  const dilog = [1, -1 / 4, ...Array.from(DILOG_SERIES).flatMap((term) => [term, 0])];
  return Float64Array.from(dilog, (_, n) => {
    let sum = 0;
    for (let k = 0; k <= n; k++) sum += (k + 1) * dilog[k] * dilog[n - k];
    return sum / (n + 1);
  });
})();

function trilogSeries(u: number): number {
  let sum = 0;
  for (let n = TRILOG_SERIES.length - 1; n >= 0; n--) sum = sum * u + TRILOG_SERIES[n];
  return sum * u;
}

/** Li₃(x) for −1 ≤ x ≤ 1, to 1e-15. */
export function li3(x: number): number {
  if (x <= 0.5) return trilogSeries(-Math.log1p(-x));
  if (x === 1) return ZETA3;
  const log = Math.log(x);
  const elementary = ZETA3 + log * (ZETA2 + log * (log / 6 - Math.log(1 - x) / 2));
  return elementary - trilogSeries(-log) - trilogSeries(log);
}

/** Nielsen's S₁₂(x) for 0 < x < 1, to an absolute 1e-14. */
export function nielsenS12(x: number): number {
  const log = Math.log1p(-x);
  return ZETA3 - li3(1 - x) + log * li2(1 - x) + (Math.log(x) * log * log) / 2;
}
