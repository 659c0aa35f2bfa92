/** ln Γ(x) for x > 0, to 1e-13: Stirling's series, after raising x above 12. */
function logGamma(x: number): number {
  let product = 1;
  let z = x;
  for (; z < 12; z++) product *= z;
  const w = 1 / (z * z);
  const series = (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / z;
  return (z - 0.5) * Math.log(z) - z + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product);
}

/** γ(a, x) eˣ x⁻ᵃ by its power series, for x < a + 1. */
function lowerGammaSeries(a: number, x: number): number {
  let term = 1 / a;
  let sum = term;
  for (let n = 1; term > 1e-17 * sum; n++) {
    term *= x / (a + n);
    sum += term;
  }
  return sum;
}

/** Γ(a, x) eˣ x⁻ᵃ by Legendre's continued fraction and Lentz's method, for x ≥ a + 1. */
function upperGammaFraction(a: number, x: number): number {
  let b = x + 1 - a;
  let c = Number.POSITIVE_INFINITY;
  let d = 1 / b;
  let fraction = d;
  for (let n = 1, change = 0; Math.abs(change - 1) > 1e-15; n++) {
    const numerator = n * (a - n);
    b += 2;
    d = 1 / (b + numerator * d);
    c = b + numerator / c;
    change = c * d;
    fraction *= change;
  }
  return fraction;
}

/** The probability of a χ² above `chi2`. The tail keeps its relative accuracy down to 1e-300, and is never zero. */
export function chi2Probability(chi2: number, ndf: number): number {
  if (chi2 <= 0) return 1;
  const [a, x] = [ndf / 2, chi2 / 2];
  const prefactor = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x < a + 1) return 1 - prefactor * lowerGammaSeries(a, x);
  return Math.max(Number.MIN_VALUE, prefactor * upperGammaFraction(a, x));
}
