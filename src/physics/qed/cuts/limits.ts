/** What is asked of the fermion pair, apart from its direction: s′/s; or acollinearity (degrees) and energy (GeV). */
export type PairCuts = { readonly sprimeMin: number } | { readonly acolMax: number; readonly eMin: number };

/**
 * The cuts as limits on R = s′/s (hep-ph/9908433, eqs. 1.5.10, 1.5.11, 1.5.23). An s′ cut makes all three equal.
 * Below `energy` and `acollinearity`, the cut of that name takes a part of the Dalitz plot away.
 */
export interface Limits {
  readonly lowest: number;
  readonly energy: number;
  readonly acollinearity: number;
}

export function limitsOf(cuts: PairCuts, s: number, mass: number): Limits {
  const threshold = Math.max((4 * mass * mass) / s, 1e-10);
  if ('sprimeMin' in cuts) {
    const lowest = Math.max(cuts.sprimeMin, threshold);
    return { lowest, energy: lowest, acollinearity: lowest };
  }
  const sine = Math.sin((cuts.acolMax * Math.PI) / 360);
  const acollinearity = (1 - sine) / (1 + sine);
  const energy = (2 * Math.max(cuts.eMin, mass)) / Math.sqrt(s);
  const energyAlone = 2 * energy - 1;
  const both = energy * (1 - (sine * sine) / (1 - energy * (1 - sine * sine)));
  return {
    lowest: Math.max(acollinearity <= energyAlone ? energyAlone : both, threshold),
    energy: Math.max(energy, threshold),
    acollinearity: Math.max(acollinearity, threshold),
  };
}

/** Above this R every photon passes the cuts, so that soft photons are exponentiated. */
export function uncutAbove({ energy, acollinearity }: Limits): number {
  return Math.max(energy, acollinearity);
}

/** Half-width of the strip of the Dalitz plot that passes the energy cut (eq. 1.5.16). */
export function energyStrip(R: number, limits: Limits): number {
  return (1 + R - 2 * limits.energy) / (1 - R);
}

/** Half-width of the strip that fails the acollinearity cut (eq. 1.5.17). */
export function acollinearStrip(R: number, { acollinearity }: Limits): number {
  return Math.sqrt(Math.max(0, 1 - (R / acollinearity) * ((1 - acollinearity) / (1 - R)) ** 2));
}

/** The R at which a photon along either beam, with the fermion at ±cosθ, puts the pair on the edge of a cut. */
export function collinearEdges(limits: Limits, cosTheta: number): number[] {
  const { energy, acollinearity } = limits;
  const xi = 2 * Math.asin((1 - acollinearity) / (1 + acollinearity));
  const theta = Math.acos(Math.abs(cosTheta));
  const tangent = Math.tan(theta / 2);
  const acollinear = [Math.tan((theta - xi) / 2) / tangent, tangent / Math.tan((theta + xi) / 2)];
  const energetic = [cosTheta, -cosTheta].flatMap((cos) => {
    const [plus, minus] = [(1 + cos) / 2, (1 - cos) / 2];
    const root = Math.sqrt((energy * energy) / 4 - (plus * (1 - energy)) / minus);
    return [(energy * plus) / (1 - energy * minus), energy / 2 + root, energy / 2 - root];
  });
  return [...acollinear.filter((R) => R < acollinearity), ...energetic.filter((R) => R < energy)].filter(
    (R) => R > limits.lowest,
  );
}

/** Equal for equal cuts. */
export function cutsKey(cuts: PairCuts): string {
  return 'sprimeMin' in cuts ? `${cuts.sprimeMin}` : `${cuts.acolMax}/${cuts.eMin}`;
}
