// What ZUWEAK leaves in the common blocks, in the Fortran's arrays and units (hep-ph/9908433, sections 2.5.1 and 4.4).
import { ALPHA } from '../physics/constants.js';
import { effectiveMass } from '../physics/electroweak/loop-functions/fermion-loops.js';
import type { Decay, StandardModel } from '../physics/electroweak/types.js';
import { inclusivePhotons } from '../physics/electroweak/z-width.js';
import { FERMIONS, type Fermion } from '../physics/fermions.js';
import { INDF } from './channels.js';

/** By INDF from 0 to 9. As in the Fortran, the top quark has the up quark's couplings, and no width. */
const BY_INDF = (['nu', 'e', 'mu', 'tau', 'u', 'd', 'c', 's', 'u', 'b'] as const).map((name) => FERMIONS[name]);
export const MEV = 1000;

/** The Fortran's /ZUPARS/, /CDZRKZ/, /CDZAUX/ and /ZFCHMS/. Arrays go by INDF, but for `qcdcor`. */
export interface WeakResults {
  /** MW in GeV, 1 − MW²/MZ², αs(MZ²) and 3α/4π. */
  readonly wmass: number;
  readonly sin2tw: number;
  readonly alphst: number;
  readonly qdf: number;
  /** In MeV; 10 is hadrons and 11 the total. */
  readonly widths: readonly number[];
  /** The scattering's Re κ_f at MZ², times `sin2tw`; 0 for INDF 8, 10 and 11. The effective angles are `arsefz`. */
  readonly s2teff: readonly number[];
  /** At MZ²: 1; R_V and R_A of u, d, c, s, t and b; the singlet term; f₁ of the asymmetry. */
  readonly qcdcor: readonly number[];
  /** Of the decays: sin²θ_eff and ρ′; then the real and imaginary parts of ρ, κ and g_V/g_A. */
  readonly arsefz: readonly number[];
  readonly arrofz: readonly number[];
  readonly arotfz: readonly number[];
  readonly airofz: readonly number[];
  readonly arkafz: readonly number[];
  readonly aikafz: readonly number[];
  readonly arvefz: readonly number[];
  readonly aivefz: readonly number[];
  /** A width over what it would be without Im g_V/g_A, and the root of that. */
  readonly renfac: readonly number[];
  readonly srenfc: readonly number[];
  /** Charges, and masses in GeV: effective ones for u, d and s. For hadrons, 1 and 0. */
  readonly allch: readonly number[];
  readonly allms: readonly number[];
}

export function weakResults(sm: StandardModel): WeakResults {
  const { MZ, mt, alphaS } = sm.inputs;
  const each = (of: (decay: Decay) => number): number[] => BY_INDF.map(({ name }) => of(sm.decay(name)));
  const widths = [...each(({ width }) => width).with(INDF.top, 0), sm.hadronicWidth, sm.GammaZ];
  const scatteringAngle = (fermion: Fermion): number => sm.sin2W * sm.formFactors(fermion, MZ * MZ).kappaF.re;
  const qcd = sm.qcdFactors(MZ * MZ, sm.alphaMZ);
  const quarks = (['u', 'd', 'c', 's', 'u', 'b'] as const).flatMap((quark) => [qcd.vector[quark], qcd.axial[quark]]);
  const renfac = each(({ rho, rhoPrime }) => rhoPrime / rho);
  return {
    wmass: sm.MW,
    sin2tw: sm.sin2W,
    alphst: alphaS,
    qdf: inclusivePhotons(1, ALPHA),
    widths: widths.map((width) => MEV * width),
    s2teff: [...BY_INDF.map(scatteringAngle).with(INDF.top, 0), 0, 0],
    qcdcor: [1, ...quarks, qcd.singlet, qcd.asymmetry],
    arsefz: each(({ sin2eff }) => sin2eff),
    arrofz: each(({ rhoPrime }) => rhoPrime),
    arotfz: each(({ rho }) => rho),
    airofz: each(({ rhoIm }) => rhoIm),
    arkafz: each(({ kappa }) => kappa.re),
    aikafz: each(({ kappa }) => kappa.im),
    arvefz: each(({ ratio }) => ratio.re),
    aivefz: each(({ ratio }) => ratio.im),
    renfac,
    srenfc: renfac.map(Math.sqrt),
    allch: [...BY_INDF.map(({ charge }) => charge), 1],
    allms: [...BY_INDF.map((fermion) => effectiveMass(fermion, sm.theory.flags.VPOL)).with(INDF.top, mt), 0],
  };
}
