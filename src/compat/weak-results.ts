// What ZUWEAK leaves in the common blocks, in the Fortran's arrays and units.
import type { Decay, StandardModel } from '../physics/electroweak/types.js';
import type { FermionName } from '../physics/fermions.js';
import { INDF } from './channels.js';

/** By INDF from 0 to 9. As in the Fortran, the top quark has the up quark's couplings, and no width. */
const FERMIONS_BY_INDF: readonly FermionName[] = ['nu', 'e', 'mu', 'tau', 'u', 'd', 'c', 's', 'u', 'b'];
export const MEV = 1000;

/** The Fortran's /ZUPARS/ and /CDZRKZ/. Arrays go by INDF. */
export interface WeakResults {
  readonly wmass: number;
  readonly sin2tw: number;
  /** In MeV; 10 is hadrons and 11 the total. */
  readonly widths: readonly number[];
  readonly s2teff: readonly number[];
  /** ρ, ρ′ and Re g_V/g_A. */
  readonly arotfz: readonly number[];
  readonly arrofz: readonly number[];
  readonly arvefz: readonly number[];
}

export function weakResults(sm: StandardModel): WeakResults {
  const each = (of: (decay: Decay) => number): number[] => FERMIONS_BY_INDF.map((fermion) => of(sm.decay(fermion)));
  const widths = [...each(({ width }) => width).with(INDF.top, 0), sm.hadronicWidth, sm.GammaZ];
  return {
    wmass: sm.MW,
    sin2tw: sm.sin2W,
    widths: widths.map((width) => MEV * width),
    s2teff: each(({ sin2eff }) => sin2eff),
    arotfz: each(({ rho }) => rho),
    arrofz: each(({ rhoPrime }) => rhoPrime),
    arvefz: each(({ ratio }) => ratio.re),
  };
}
