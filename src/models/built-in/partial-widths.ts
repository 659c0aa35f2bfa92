// Z exchange from partial widths (hep-ph/9908433, section 3.7.4): the Standard Model's coupling factors, plus the
// change of the product ΓₑΓ_f. The γZ interference and the asymmetry stay as in the Standard Model.

import type { CouplingFactors } from '../../physics/born/coupling-factors.js';
import type { Couplings, Process } from '../../physics/born/process.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { inclusivePhotons, widthUnit } from '../../physics/electroweak/z-width.js';
import type { DecayName } from '../../physics/fermions.js';
import type { Channel } from '../../points/point.js';
import type { Physics } from '../model.js';

/** Widths in GeV, with the Z mass that they belong to. */
export interface Widths {
  readonly MZ: number;
  readonly hadronicWidth: number;
  width(fermion: DecayName): number;
  /** Γₑ of the initial state, if it is not that of the final state. */
  readonly initialWidth?: number;
}

/** `standardMZ` is the mass that turns the Standard Model's widths into couplings. */
export function physicsOfWidths(
  own: Widths,
  sm: StandardModel,
  standardMZ = sm.inputs.MZ,
): Physics & Required<Pick<Physics, 'factors'>> {
  const unit = widthUnit(sm.fermiConstant, own.MZ);
  const standardUnit = widthUnit(sm.fermiConstant, standardMZ);
  const photons = 1 + inclusivePhotons(1, sm.alphaMZ);
  // ρₑ(1 + |g_V/g_A|²), the electron's part of Z exchange.
  const electron = (own.initialWidth ?? own.width('e')) / (unit * photons);
  const standardElectron = sm.decay('e').width / (standardUnit * photons);
  const hadronScale = own.hadronicWidth / unit / (sm.hadronicWidth / standardUnit);

  function factors(k: CouplingFactors, { fermion, strong, decay: standard }: Process, channel: Channel): void {
    k.zMass += (electron - standardElectron) * strong.axial * fermion.colours;
    if (channel === 'hadrons') {
      const shift = ((electron - standardElectron) * standard.width) / standardUnit;
      k.zT = hadronScale * (k.zT + shift);
      k.zBare = hadronScale * (k.zBare + shift);
      return;
    }
    // A lepton's width without its mass factors, which the Born has by itself.
    const r = fermion.colours === 1 ? (fermion.mass * fermion.mass) / (own.MZ * own.MZ) : 0;
    const velocity = Math.sqrt(1 - 4 * r);
    const massTerm = 6 * standard.rho * r;
    const product = electron * (own.width(fermion.name) / (unit * velocity) + massTerm);
    const standardProduct = standardElectron * (standard.width / (standardUnit * velocity) + massTerm);
    const shift = (product - standardProduct) / (1 + 2 * r);
    k.zT += shift;
    k.zBare += shift;
  }

  const bhabha = ({ couplings }: Process): Couplings => ({
    ...couplings,
    rho: couplings.rho.times(electron / standardElectron),
  });
  return { width: own.width, hadronicWidth: own.hadronicWidth, factors, bhabha };
}
