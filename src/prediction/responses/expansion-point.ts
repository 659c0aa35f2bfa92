// Where a fit is. Near it, the convolution is replaced by its expansion in MZ and ΓZ. What the convolution takes from
// the Standard Model, α(s′) and the quark masses, hardly depends on MZ and mt, so those are put on lattices.
import type { Loops } from '../../physics/born/loops.js';
import type { StandardModelInputs, StandardModelParameters } from '../../physics/theory.js';

export interface Resonance {
  readonly MZ: number;
  readonly GammaZ: number;
}

/** The same Standard Model with a lighter and a heavier top quark, and how much the heavier one counts. */
export interface Bracket {
  readonly lighter: Loops;
  readonly heavier: Loops;
  readonly share: number;
}

export interface ExpansionPoint extends Resonance {
  /** At the nearest MZ of its lattice. */
  readonly loops: Loops;
  /** Whether too few predictions will be made to pay for the expansion's ten convolutions. */
  readonly isBrief: boolean;
  /** The neighbours on the lattice of mt. Absent if mt is on it. */
  readonly bracket?: () => Bracket;
}

/** In GeV. */
const MZ_STEP = 0.01;
/** Near the Z the top quark's part of Δα goes as 1/mt². Across this ratio of masses, predictions keep 1e-7. */
const TOP_RATIO = 1.1;

/** Both lattices pass through the theory's `defaults`, so that most fits need no further Standard Model point. */
export function expansionPointAt(
  { MZ, GammaZ }: Resonance,
  held: StandardModelParameters,
  defaults: StandardModelInputs,
  loopsAt: (inputs: StandardModelParameters) => Loops,
  { movesMZ, isBrief }: { movesMZ: boolean; isBrief: boolean },
): ExpansionPoint {
  const nearest = defaults.MZ + MZ_STEP * Math.round((held.MZ - defaults.MZ) / MZ_STEP);
  const inputs = movesMZ ? { ...held, MZ: nearest } : held;
  const below = Math.floor(Math.log(held.mt / defaults.mt) / Math.log(TOP_RATIO) + 1e-9);
  const [light, heavy] = [below, below + 1].map((k) => defaults.mt * TOP_RATIO ** k);
  let known: Bracket | undefined;
  const bracket = (): Bracket => {
    known ??= {
      lighter: loopsAt({ ...inputs, mt: light }),
      heavier: loopsAt({ ...inputs, mt: heavy }),
      share: (held.mt ** -2 - light ** -2) / (heavy ** -2 - light ** -2),
    };
    return known;
  };
  return { MZ, GammaZ, loops: loopsAt(inputs), isBrief, bracket: held.mt === light ? undefined : bracket };
}
