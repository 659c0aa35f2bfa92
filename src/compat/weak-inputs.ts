// The five Standard Model arguments, as the Fortran reads them.
import { sm as standard } from '../models/built-in/sm.js';
import { resolveModel } from '../models/resolve.js';
import type { Defects } from '../physics/defects.js';
import { standardModel } from '../physics/electroweak/standard-model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { StandardModelInputs } from '../physics/theory.js';

/** The flags and arguments with which ZUWEAK or DIZET sets up the weak sector. */
export interface WeakSector {
  readonly flags: Readonly<Record<string, number>>;
  readonly inputs: StandardModelInputs;
}

/** The Fortran reads DAL5H only when ALEM is even. */
export function inputsOf(
  flags: Readonly<Record<string, number>>,
  { dalphaHad, ...others }: StandardModelInputs,
): Record<string, number> {
  return flags.ALEM === 0 || flags.ALEM === 2 ? { ...others, dalphaHad } : others;
}

/** The Standard Model as DIZET has it, with its flags and inputs checked, and without the defects `mended`. */
export function dizetModel({ flags, inputs }: WeakSector, mended: Partial<Defects> = {}): StandardModel {
  const set = inputsOf(flags, inputs);
  const theory = resolveModel(standard, { flags, set }).theory();
  // This defect arises only on the way from DIZET into the cross sections.
  const defects = { ...theory.defects, mixedAlphaWithoutQcd: false, ...mended };
  return standardModel({ ...theory.defaults, ...set }, { ...theory, defects });
}

/** The warnings of `sm`, and one if it has not used the DAL5H that was `given`. */
export function inputWarnings(given: StandardModelInputs, sm: StandardModel): readonly string[] {
  const { ALEM } = sm.theory.flags;
  const isDropped = given.dalphaHad !== 0 && Math.abs(given.dalphaHad - sm.inputs.dalphaHad) > 1e-5;
  const dropped = `DAL5H is not used: at ALEM=${ALEM} it is computed. Set ALEM=${ALEM - 1} to use it.`;
  return isDropped ? [dropped, ...sm.warnings] : sm.warnings;
}
