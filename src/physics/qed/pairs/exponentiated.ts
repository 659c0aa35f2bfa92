import { ZETA2, ZETA3 } from '../../../math/polylog.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import { softFirstOrder } from '../radiators/additive.js';
import { collinearLog, type Emission, softExponent } from '../radiators/emission.js';
import { factorisedLeadingLogs, factorisedSubleadingLogs } from '../radiators/factorised.js';
import { type PairFlavour, pairLog } from './non-singlet.js';

const SECOND_ORDER = ALPHA_OVER_PI ** 2;

/** exp(−γ_E β)/Γ(1 + β), to third order. */
function sumFactor(beta: number): number {
  return 1 - (ZETA2 * beta * beta) / 2 + (ZETA3 * beta ** 3) / 3;
}

/**
 * Lepton pairs exponentiated together with photons, less the photons alone (ISPP=3, 4).
 * Jadach, Skrzypek, Martinez, Phys. Lett. B280 (1992) 129; the paper cites it without formulae.
 */
export function exponentiatedPairs(s: number, leptons: readonly PairFlavour[]): (pair: Emission) => number {
  const L = collinearLog(s);
  const beta = softExponent(s);
  const logs = leptons.map((lepton) => pairLog(lepton, s));
  const overLeptons = (term: (log: number) => number): number =>
    SECOND_ORDER * logs.reduce((sum, log) => sum + term(log), 0);
  const leadingBeta = 2 * ALPHA_OVER_PI * L + overLeptons((log) => (log * log) / 3);
  const virtual = overLeptons((log) => log * ((19 * log) / 36 - (log * log) / 18 + (2 * ZETA2) / 3 - 265 / 108));

  return (pair) => {
    const { v, z, a, b } = pair;
    const lambda = (log: number): number => b + log / 2 - 5 / 6;
    const runningBeta = beta + (4 / 3) * overLeptons((log) => lambda(log) ** 2 + 31 / 36);
    const correction = overLeptons((log) => 3 * ZETA2 + (9 * ZETA2 * lambda(log) - 8 * ZETA3) * runningBeta);
    const exponent = virtual + overLeptons((log) => (4 * lambda(log) ** 3) / 9 + (31 * lambda(log)) / 27);
    const soft = sumFactor(runningBeta) * (runningBeta - (4 / 9) * correction) * Math.exp(exponent);
    const subleading = factorisedSubleadingLogs(pair, beta);
    const hard =
      factorisedLeadingLogs(pair, leadingBeta) + subleading + (ALPHA_OVER_PI / 4) * ((1 + 3 * z * z) * a + 2 * v * v);
    const photonsAlone = beta * sumFactor(beta) * (factorisedLeadingLogs(pair, beta) + subleading);
    return v ** (beta - 1) * Math.exp(softFirstOrder(L)) * (soft * hard - photonsAlone);
  };
}
