import { combinations } from '../../support/combinations.js';
import type { Theory } from '../theory.js';

type FlagChanges = Readonly<Record<string, number>>;

function valuesOf(flag: string, values: readonly number[]): FlagChanges[] {
  return values.map((value) => ({ [flag]: value }));
}

/** The independent choices that differ only by orders which the theory lacks. */
function choices({ flags, laterOrders }: Theory): FlagChanges[][] {
  const expansions = valuesOf('EXPF', [0, 1, 2]);
  const scales = valuesOf('SCRE', [0, 1, 2]);
  if (laterOrders) return [expansions, scales, valuesOf('DMWW', [-1, 0, 1]), valuesOf('DSWW', [-1, 0, 1])];
  // Sirlin's scale for αs in place of the three-loop term.
  const qcd = [
    { AFMT: flags.AFMT, SCAL: flags.SCAL },
    { AFMT: 0, SCAL: 4 },
  ];
  const higgs = valuesOf('HIGS', [0, 1]);
  if (flags.AMT4 < 4) return [expansions, higgs, qcd];
  return [expansions, scales, valuesOf('EXPR', [0, 1, 2]), higgs, valuesOf('HIG2', [0, 1]), qcd];
}

/**
 * The changes of flags over which the theory band is the envelope: every combination of the options of hep-ph/9908433,
 * "Simulation of theoretical uncertainties". The theory as it stands is not among them.
 */
export function uncertaintyOptions(theory: Theory): readonly FlagChanges[] {
  const current: FlagChanges = theory.flags;
  return combinations(choices(theory))
    .map((chosen): FlagChanges => Object.assign({}, ...chosen))
    .filter((changes) => Object.entries(changes).some(([flag, value]) => current[flag] !== value));
}
