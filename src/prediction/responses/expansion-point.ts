// Where a fit is. Near it, the convolution is replaced by its expansion in MZ and ΓZ. What the convolution takes from
// the Standard Model, α(s′) and the quark masses, hardly depends on MZ and mt and not on MH. So fits can share it.
import type { Loops } from '../../physics/born/loops.js';
import type { StandardModelInputs, StandardModelParameters } from '../../physics/theory.js';

export interface Resonance {
  readonly MZ: number;
  readonly GammaZ: number;
}

/** The neighbours on the lattice of mt, at the default MH, and how much the heavier counts. On the lattice it is absent. */
export interface Bracket {
  readonly lighter: Loops;
  readonly heavier?: Loops;
  readonly share: number;
}

export interface ExpansionPoint extends Resonance {
  /** At the nearest MZ of its lattice. */
  readonly loops: Loops;
  /** Whether too few predictions will be made to pay for the expansion's ten convolutions. */
  readonly isBrief: boolean;
  bracket(): Bracket;
}

/** In GeV. */
const MZ_STEP = 0.01;
/** Near the Z the top quark's part of Δα goes as 1/mt². Across this ratio of masses, predictions keep 1e-7. */
const TOP_RATIO = 1.1;

type LoopsAt = (inputs: StandardModelParameters) => Loops;

function bracketOf(
  inputs: StandardModelParameters,
  { mt: origin, MH }: StandardModelInputs,
  loopsAt: LoopsAt,
): Bracket {
  const below = Math.floor(Math.log(inputs.mt / origin) / Math.log(TOP_RATIO) + 1e-9);
  const [light, heavy] = [below, below + 1].map((k) => origin * TOP_RATIO ** k);
  return {
    lighter: loopsAt({ ...inputs, mt: light, MH }),
    heavier: inputs.mt === light ? undefined : loopsAt({ ...inputs, mt: heavy, MH }),
    share: (inputs.mt ** -2 - light ** -2) / (heavy ** -2 - light ** -2),
  };
}

/** Both lattices pass through the theory's `defaults`, so that most fits need no further Standard Model point. */
export function expansionPointAt(
  { MZ, GammaZ }: Resonance,
  held: StandardModelParameters,
  defaults: StandardModelInputs,
  loopsAt: LoopsAt,
  { movesMZ, isBrief }: { movesMZ: boolean; isBrief: boolean },
): ExpansionPoint {
  const nearest = defaults.MZ + MZ_STEP * Math.round((held.MZ - defaults.MZ) / MZ_STEP);
  const inputs = movesMZ ? { ...held, MZ: nearest } : held;
  let known: Bracket | undefined;
  const bracket = (): Bracket => {
    known ??= bracketOf(inputs, defaults, loopsAt);
    return known;
  };
  return { MZ, GammaZ, loops: loopsAt(inputs), isBrief, bracket };
}
