import type { Theory } from '../../theory.js';
import { legacyPairs } from '../pairs/pairs.js';
import {
  hardAsymmetrySecondOrder,
  hardSecondOrder,
  hardThirdOrder,
  softFirstOrder,
  softSecondOrder,
  softThirdOrder,
} from './additive.js';
import { collinearLog, type Emission, softExponent } from './emission.js';
import { skrzypekRadiator, yellowReportRadiator } from './factorised.js';

/** All of a theory that the weights of a convolution depend on. */
export interface RadiationSettings {
  readonly flags: Theory['flags'];
  readonly defects: Pick<Theory['defects'], 'yellowReportRadiatorSlip'>;
}

/** One photon at O(α) in σ_T, without cuts (hep-ph/9908433, eq. 1.3.10). */
export function singlePhoton({ P }: Emission, beta: number): number {
  return (beta / 2) * P;
}

type Density = (photon: Emission) => number;

/**
 * The initial-state radiators ρ_T and ρ_FB that FOT2 selects (eq. 1.3.6), less their unsubtracted O(α) term.
 * That term alone knows the cuts; what is returned here takes the angular distribution of the Born.
 */
export function multiplePhotons(s: number, { flags, defects }: RadiationSettings): { T: Density; FB: Density } {
  const L = collinearLog(s);
  const beta = softExponent(s);
  const order = flags.FOT2;
  const pairs = flags.ISPP === -1 ? legacyPairs(s, flags) : undefined;
  const soft =
    1 + softFirstOrder(L) + softSecondOrder(L, order) + (order === 3 ? softThirdOrder(L) : 0) + (pairs?.endpoint ?? 0);

  const secondOrder = (photon: Emission): number =>
    (beta / photon.v) * (soft * Math.exp(beta * photon.b) - 1) + hardSecondOrder(photon, L, order);
  const hardPairs = (photon: Emission): number => pairs?.density(photon) ?? 0;
  const yellowReport = (photon: Emission): number =>
    yellowReportRadiator(photon, L, beta, defects.yellowReportRadiatorSlip);

  const total = (photon: Emission): number => {
    if (order === 5) return skrzypekRadiator(photon, L, beta) - singlePhoton(photon, beta);
    if (order === 4) return yellowReport(photon) - singlePhoton(photon, beta) + hardPairs(photon);
    return secondOrder(photon) + (order === 3 ? hardThirdOrder(photon, L) : 0) + hardPairs(photon);
  };
  return { T: total, FB: (photon) => secondOrder(photon) + hardAsymmetrySecondOrder(photon, L) };
}
