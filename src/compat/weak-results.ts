// The electroweak results in the Fortran's arrays and units: the common blocks after ZUWEAK, and the call DIZET.

import { sm as standard } from '../models/built-in/sm.js';
import { setupOf } from '../models/setup.js';
import { standardModel, zMassFromW } from '../physics/electroweak/standard-model.js';
import type { Decay, StandardModel } from '../physics/electroweak/types.js';
import type { FermionName } from '../physics/fermions.js';
import type { StandardModelInputs, Theory } from '../physics/theory.js';
import { InputError } from '../support/input-error.js';

/** By INDF from 0 to 9. As in the Fortran, the top quark has the up quark's couplings, and no width. */
const FERMIONS_BY_INDF: readonly FermionName[] = ['nu', 'e', 'mu', 'tau', 'u', 'd', 'c', 's', 'u', 'b'];
const TOP = 8;
const MEV = 1000;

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
  const widths = [...each(({ width }) => width).with(TOP, 0), sm.hadronicWidth, sm.GammaZ];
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

/** The Fortran reads DAL5H only when ALEM is even. */
export function inputsOf(
  flags: Readonly<Record<string, number>>,
  { dalphaHad, ...others }: StandardModelInputs,
): Record<string, number> {
  return flags.ALEM === 0 || flags.ALEM === 2 ? { ...others, dalphaHad } : others;
}

/** The flags of NPAR(1) to NPAR(21). A number is the one value supported of a switch that is for the authors' tests. */
const NPAR = [
  ...['VPOL', 'AMT4', 'QCDC', 'IMOMS', 0, 'SCRE', 'ALEM', 0, 'SCAL', 'BARB', 'FTJR'],
  ...['EXPR', 'EXPF', 'HIGS', 'AFMT', 1, 'CZAK', 'HIG2', 'ALE2', 'GFER', 1],
];

function flagsOf(npar: readonly number[]): Record<string, number> {
  if (npar.length !== NPAR.length) throw new InputError(`NPAR has ${npar.length} entries. Give ${NPAR.length}.`);
  const flags: Record<string, number> = {};
  NPAR.forEach((meaning, i) => {
    if (typeof meaning === 'string') flags[meaning] = npar[i];
    else if (npar[i] !== meaning) throw new InputError(`NPAR(${i + 1})=${npar[i]} is not supported. Use ${meaning}.`);
  });
  return flags;
}

/** `zpar[0]` is ZPAR(1) and `partw[0]` is PARTW(1); `partz` goes by INDF. Widths are in MeV. */
export interface DizetResult {
  readonly amw: number;
  readonly amz: number;
  readonly dal5h: number;
  readonly alqed: number;
  readonly alstrt: number;
  readonly zpar: readonly number[];
  readonly partz: readonly number[];
  readonly partw: readonly number[];
}

function dizetResult(sm: StandardModel): DizetResult {
  const { MZ, alphaS, dalphaHad } = sm.inputs;
  const { s2teff, widths } = weakResults(sm);
  const qcd = sm.qcdFactors(MZ * MZ, sm.alphaMZ);
  const quarks = (['u', 'd', 'c', 's', 'u', 'b'] as const).flatMap((quark) => [qcd.vector[quark], qcd.axial[quark]]);
  return {
    amw: sm.MW,
    amz: MZ,
    dal5h: dalphaHad,
    alqed: sm.alphaMZ,
    alstrt: sm.alphaSTop,
    zpar: [
      sm.deltaR,
      sm.deltaRRemainder,
      sm.sin2W,
      sm.fermiConstant,
      ...s2teff,
      alphaS,
      1,
      ...quarks,
      qcd.singlet,
      qcd.asymmetry,
    ],
    partz: widths,
    partw: [sm.wWidths.lepton, sm.wWidths.quark, sm.GammaW].map((width) => MEV * width),
  };
}

export function dizet(npar: readonly number[], MW: number, given: StandardModelInputs): DizetResult {
  const { IMOMS, ...flags } = flagsOf(npar);
  if (IMOMS !== 1 && IMOMS !== 2) {
    throw new InputError(`NPAR(4), IMOMS=${IMOMS}, is not supported. Use 1 (MW from MZ) or 2 (MZ from MW).`);
  }
  const { MZ, ...others } = inputsOf(flags, given);
  const checked = (set: Record<string, number>): Theory => setupOf(standard, { flags, set }).theory();
  const theory = checked(others);
  const inputs = { ...theory.defaults, ...others };
  const mass = IMOMS === 1 ? MZ : zMassFromW(MW, inputs, theory);
  return dizetResult(standardModel({ ...inputs, MZ: mass }, checked({ ...others, MZ: mass })));
}
