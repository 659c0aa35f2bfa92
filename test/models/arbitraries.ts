import fc from 'fast-check';

/** Evenly spread, unlike fc.double, which favours tiny numbers. */
export const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => min + ((max - min) * k) / 1e6);

export const energy = fc.oneof(between(87, 96), between(87, 96), between(30, 220));
export const fermion = fc.constantFrom('mu', 'tau', 'u', 'b', 'nu');
export const pairCuts = fc.oneof(
  fc.record({ sprimeMin: between(0.005, 0.9) }),
  fc.record({ acolMax: between(5, 60), eMin: between(3, 12) }),
);

/** A channel at an energy with its cuts on the pair, as plain objects. */
export const process = fc
  .tuple(fermion, energy, pairCuts)
  .map(([channel, sqrts, cuts]) => ({ channel, sqrts, ...cuts }));
