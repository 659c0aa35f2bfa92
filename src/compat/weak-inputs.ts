// The five Standard Model arguments, as the Fortran reads them.
import type { StandardModel } from '../physics/electroweak/types.js';
import type { StandardModelInputs } from '../physics/theory.js';

/** The Fortran reads DAL5H only when ALEM is even. */
export function inputsOf(
  flags: Readonly<Record<string, number>>,
  { dalphaHad, ...others }: StandardModelInputs,
): Record<string, number> {
  return flags.ALEM === 0 || flags.ALEM === 2 ? { ...others, dalphaHad } : others;
}

/** The warnings of `sm`, and one if it has not used the DAL5H that was `given`. */
export function inputWarnings(given: StandardModelInputs, sm: StandardModel): readonly string[] {
  const { ALEM } = sm.theory.flags;
  const isDropped = given.dalphaHad !== 0 && Math.abs(given.dalphaHad - sm.inputs.dalphaHad) > 1e-5;
  const dropped = `DAL5H is not used: at ALEM=${ALEM} it is computed. Set ALEM=${ALEM - 1} to use it.`;
  return isDropped ? [dropped, ...sm.warnings] : sm.warnings;
}
