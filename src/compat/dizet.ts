// The call DIZET: the electroweak sector alone, with its flags in the array NPAR.
import { sm as standard } from '../models/built-in/sm.js';
import { resolveModel } from '../models/resolve.js';
import { zMassFromW } from '../physics/electroweak/standard-model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { StandardModelInputs } from '../physics/theory.js';
import { InputError } from '../support/input-error.js';
import { inputsOf, type WeakSector } from './weak-inputs.js';
import { MEV, type WeakResults, weakResults } from './weak-results.js';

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

/** What DIZET gives. Masses are in GeV, and widths in MeV. */
export interface DizetResult {
  readonly amw: number;
  readonly amz: number;
  /** Δα_had⁽⁵⁾(MZ²) as used, α(MZ²) and αs(mt²). */
  readonly dal5h: number;
  readonly alqed: number;
  readonly alstrt: number;
  /** From ZPAR(1) at 0: Δr, its remainder, sin²θ_W, G_μ in 1e-5 GeV⁻², sin²θ_eff by INDF, αs, and QCDCOR. */
  readonly zpar: readonly number[];
  /** The Z's widths by INDF. */
  readonly partz: readonly number[];
  /** The W's: into one lepton doublet, into one quark doublet without QCD, and in all. */
  readonly partw: readonly number[];
  /** The common blocks that it fills. */
  readonly commons: WeakResults;
}

export function dizetResult(sm: StandardModel): DizetResult {
  const commons = weakResults(sm);
  const { arsefz, alphst, qcdcor, widths } = commons;
  return {
    amw: sm.MW,
    amz: sm.inputs.MZ,
    dal5h: sm.inputs.dalphaHad,
    alqed: sm.alphaMZ,
    alstrt: sm.alphaSTop,
    zpar: [sm.deltaR, sm.deltaRRemainder, sm.sin2W, 1e5 * sm.fermiConstant, ...arsefz, alphst, ...qcdcor],
    partz: widths,
    partw: [sm.wWidths.lepton, sm.wWidths.quark, sm.GammaW].map((width) => MEV * width),
    commons,
  };
}

/** The flags and inputs of a call. `MW` is read at IMOMS=2 only, where it takes the place of MZ. */
export function dizetSector(npar: readonly number[], MW: number, given: StandardModelInputs): WeakSector {
  const { IMOMS, ...flags } = flagsOf(npar);
  if (IMOMS === 1) return { flags, inputs: given };
  if (IMOMS !== 2) {
    throw new InputError(`NPAR(4), IMOMS=${IMOMS}, is not supported. Use 1 (MW from MZ) or 2 (MZ from MW).`);
  }
  const { MZ: _, ...set } = inputsOf(flags, given);
  const theory = resolveModel(standard, { flags, set }).theory();
  return { flags, inputs: { ...given, MZ: zMassFromW(MW, { ...theory.defaults, ...set }, theory) } };
}
