import { expect, test } from 'vitest';
import { createRegistry } from '../../src/models/registry.js';
import {
  contactTerms,
  HEAVY_EXCHANGE_REACH,
  mediatedTerms,
  sumOfAdded,
} from '../../src/physics/born/added-amplitudes.js';
import { FERMIONS } from '../../src/physics/fermions.js';
import { expectRelative, expectSame, values } from '../support/predictions.js';

const K = ({ charge }) => ({ LL: 2e-5, LR: { re: -1e-5, im: 4e-6 }, RR: 3e-5 * charge });

const ADDED = {
  contact: contactTerms(K),
  mediated: mediatedTerms(K, 1 / 320 ** 2),
  own: {
    basis: [(s) => s / (s + 150 ** 2), () => 1],
    coefficients: () => [{ RL: 0.3, LL: { re: 0, im: 0.1 } }, { LL: -0.05 }],
  },
};

function bothWays(added, points, flags = {}) {
  const registry = createRegistry();
  const hooks = { fast: { added }, direct: { amplitudes: sumOfAdded(added) } };
  return Object.entries(hooks).map(([name, physics]) => {
    registry.register({ name, description: '', parameters: [], physics: () => physics });
    return values(points, { model: name, registry, flags });
  });
}

const SHARP = [60, 189].flatMap((sqrts) => [
  { observable: 'sigma', channel: 'hadrons', sqrts, polarization: 0.6 },
  { observable: 'afb', channel: 'b', sqrts, sprimeMin: 0.72 },
  { observable: 'ptau', channel: 'tau', sqrts },
  { observable: 'dsigma', channel: 'mu', sqrts, cosTheta: -0.4 },
]);

const SCAN = Array.from({ length: 9 }, (_, k) => 87.3 + k).flatMap((sqrts) =>
  ['sigma', 'afb'].map((observable) => ({ observable, channel: 'mu', sqrts, spread: 0.055 })),
);

test.each(Object.keys(ADDED))('%s amplitudes by responses equal the direct convolution', (name) => {
  for (const [points, flags, tolerance] of [
    [SHARP, {}, 1e-10],
    [SHARP, { ISPP: 1, FINR: 0 }, 1e-10],
    [SCAN, {}, 1e-6],
  ]) {
    const [fast, direct] = bothWays(ADDED[name], points, flags);
    const standard = values(points, { flags });
    for (const [i, point] of points.entries()) expectSame(point, fast[i], direct[i], tolerance);
    expect(Math.abs(fast[0] / standard[0] - 1)).toBeGreaterThan(1e-3);
  }
});

test.each([
  [650, 1e-6],
  [5000, 1e-6],
  [300, 3e-5],
])(
  'the powers of s give the propagator of a boson of %d GeV to %f, for either sign of its mass squared',
  (M, error) => {
    const highest = Math.min(350 ** 2, HEAVY_EXCHANGE_REACH * M * M);
    for (const x of [1 / M ** 2, -1 / M ** 2]) {
      const amplitudes = sumOfAdded(mediatedTerms(() => ({ LL: 1 }), x));
      for (let s = highest; s > 1; s -= highest / 40)
        expectRelative(amplitudes(FERMIONS.mu, s).LL.re, s / (1 - s * x), error);
    }
  },
);
