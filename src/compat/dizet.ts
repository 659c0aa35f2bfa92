// The call DIZET: the electroweak sector alone, with its flags in the array NPAR.
import { sm as standard } from '../models/built-in/sm.js';
import { resolveModel } from '../models/resolve.js';
import { standardModel, zMassFromW } from '../physics/electroweak/standard-model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { StandardModelInputs, Theory } from '../physics/theory.js';
import { InputError } from '../support/input-error.js';
import { inputsOf } from './weak-inputs.js';
import { MEV, weakResults } from './weak-results.js';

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

export function dizetResult(sm: StandardModel): DizetResult {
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

/** `MW` is read at IMOMS=2 only, where it takes the place of MZ. */
export function dizetModel(npar: readonly number[], MW: number, given: StandardModelInputs): StandardModel {
  const { IMOMS, ...flags } = flagsOf(npar);
  if (IMOMS !== 1 && IMOMS !== 2) {
    throw new InputError(`NPAR(4), IMOMS=${IMOMS}, is not supported. Use 1 (MW from MZ) or 2 (MZ from MW).`);
  }
  const { MZ, ...others } = inputsOf(flags, given);
  const checked = (set: Record<string, number>): Theory => resolveModel(standard, { flags, set }).theory();
  const theory = checked(others);
  const inputs = { ...theory.defaults, ...others };
  const mass = IMOMS === 1 ? MZ : zMassFromW(MW, inputs, theory);
  return standardModel({ ...inputs, MZ: mass }, checked({ ...others, MZ: mass }));
}
