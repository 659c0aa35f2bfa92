import { ZETA2, ZETA3 } from './polylog.js';

/** ζ(2), ζ(4), …, from (n + ½) ζ(2n) = Σ ζ(2k) ζ(2n − 2k). */
const EVEN_ZETAS = ((): number[] => {
  const zetas = [ZETA2];
  for (let n = 2; n <= 22; n++)
    zetas.push(zetas.reduce((sum, zeta, k) => sum + zeta * zetas[n - 2 - k], 0) / (n + 0.5));
  return zetas;
})();

/** ζ(2n)/(n (2n+1) (2n+2)), n = 1… */
const SERIES = Float64Array.from(EVEN_ZETAS, (zeta, i) => zeta / ((i + 1) * (2 * i + 3) * (2 * i + 4)));

/** Clausen's Cl₃(θ) = Re Li₃(e^{iθ}) for 0 < θ < 2π, to 1e-15. */
export function clausen3(theta: number): number {
  const angle = Math.min(theta, 2 * Math.PI - theta);
  const square = (angle / (2 * Math.PI)) ** 2;
  let sum = 0;
  for (let n = SERIES.length - 1; n >= 0; n--) sum = (sum + SERIES[n]) * square;
  return ZETA3 + angle * angle * (Math.log(angle) / 2 - 0.75 - sum);
}
