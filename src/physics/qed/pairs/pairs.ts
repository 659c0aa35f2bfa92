// Fermion pairs radiated by the initial state, as ISPP, IPFC, IPSC and IPTO select them. They enter σ_T only.

import { clusteredRule, integrate } from '../../../math/quadrature.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import type { Flags } from '../../flags.js';
import { collinearLog, emission, type Radiator } from '../radiators/emission.js';
import { exponentiatedPairs } from './exponentiated.js';
import {
  hardPairsFourthOrder,
  hardPairsSecondOrder,
  hardPairsThirdOrder,
  type PairContent,
  type PairFlavour,
  pairContent,
  softPairsFourthOrder,
  softPairsSecondOrder,
  softPairsThirdOrder,
} from './non-singlet.js';
import { singletPairs } from './singlet.js';

/** Pairs with 1 − √z below δ are soft (hep-ph/9908433, eq. 1.6.10). */
const DELTA = 1e-6;
const LEGACY_DELTA = 0.0055;

/** The same limits in v. A radiator's density starts there. */
export const SOFT_PAIR_LIMIT: number = DELTA * (2 - DELTA);
export const LEGACY_SOFT_PAIR_LIMIT: number = LEGACY_DELTA * (2 - LEGACY_DELTA);

/** At ISPP=−1 muon pairs count this many times. */
const LEGACY_MUON_FACTOR = 2.6;

const ALL_FLAVOURS: readonly PairFlavour[] = ['e', 'mu', 'tau', 'hadrons'];

/** By IPFC. */
const FLAVOURS: Readonly<Record<number, readonly PairFlavour[]>> = {
  1: ['e'],
  2: ['mu'],
  3: ['tau'],
  4: ['hadrons'],
  5: ALL_FLAVOURS,
  6: ['e', 'mu', 'tau'],
};

function contentOf(s: number, flavours: readonly PairFlavour[], muonFactor = 1): PairContent {
  return pairContent(s, Object.fromEntries(flavours.map((flavour) => [flavour, flavour === 'mu' ? muonFactor : 1])));
}

/** `order` is IPTO and `singlet` IPSC. Terms beyond one pair and one photon exist for electrons alone. */
function perturbativePairs(s: number, content: PairContent, order: number, singlet = 0): Radiator {
  const L = collinearLog(s);
  const l = Math.log(2 * DELTA);
  const second = ALPHA_OVER_PI ** 2;
  const third = order >= 1 ? ALPHA_OVER_PI ** 3 * (L - 1) : 0;
  const twoPairs = order >= 2 ? (ALPHA_OVER_PI * L) ** 3 / 27 : 0;
  const fourth = order >= 3 ? (ALPHA_OVER_PI * (L - 1)) ** 4 : 0;
  const singletOrder = order === 0 ? Math.min(singlet, 2) : singlet;
  return {
    endpoint:
      second * softPairsSecondOrder(content, l) +
      third * softPairsThirdOrder(content, l) +
      twoPairs * (2 * l + 1.5) +
      fourth * softPairsFourthOrder(l),
    density: (pair) =>
      second * hardPairsSecondOrder(content, pair) +
      third * hardPairsThirdOrder(content, pair) +
      twoPairs * pair.P +
      fourth * hardPairsFourthOrder(pair) +
      (singletOrder > 0 ? singletPairs(pair, L, singletOrder) : 0),
  };
}

/** ISPP=3 takes 0.7 of the second-order hadronic pairs, ISPP=4 their second and third orders. */
function jadachPairs(s: number, { ISPP, IPFC }: Flags): Radiator {
  const leptons = FLAVOURS[IPFC].filter((flavour) => flavour !== 'hadrons');
  const hadronShare = FLAVOURS[IPFC].includes('hadrons') ? (ISPP === 3 ? 0.7 : 1) : 0;
  const hadronic = perturbativePairs(s, pairContent(s, { hadrons: hadronShare }), ISPP - 3);
  const leptonic = exponentiatedPairs(s, leptons);
  // The soft pairs, integrated in ln v; below e⁻²⁰⁰ nothing is left of v^β.
  const inLog = (log: number): number => Math.exp(log) * leptonic(emission(Math.exp(log)));
  return {
    endpoint: hadronic.endpoint + integrate(clusteredRule(24), -200, Math.log(SOFT_PAIR_LIMIT), inLog),
    density: (pair) => hadronic.density(pair) + leptonic(pair),
  };
}

/** The radiator of ISPP ≥ 1, for v above SOFT_PAIR_LIMIT. It is not folded with the photons' radiator. */
export function pairRadiator(s: number, flags: Flags): Radiator {
  if (flags.ISPP >= 3) return jadachPairs(s, flags);
  const content = contentOf(s, FLAVOURS[flags.IPFC]);
  if (flags.ISPP === 1) return perturbativePairs(s, content, 0);
  const withElectronTerms = flags.IPFC === 1 || flags.IPFC === 5;
  if (withElectronTerms) return perturbativePairs(s, content, flags.IPTO, flags.IPSC);
  return perturbativePairs(s, content, Math.min(flags.IPTO, 1));
}

/** ISPP=−1, which goes inside the photons' radiator. Its hard pairs have every flavour, whatever IPFC says. */
export function legacyPairs(s: number, { IPFC }: Flags): Radiator {
  const all = contentOf(s, ALL_FLAVOURS, LEGACY_MUON_FACTOR);
  const second = ALPHA_OVER_PI ** 2;
  return {
    endpoint:
      second * softPairsSecondOrder(contentOf(s, FLAVOURS[IPFC], LEGACY_MUON_FACTOR), Math.log(2 * LEGACY_DELTA)),
    density: (pair) => (pair.v > LEGACY_SOFT_PAIR_LIMIT ? second * hardPairsSecondOrder(all, pair) : 0),
  };
}
