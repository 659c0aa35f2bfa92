// The theory band: how far results move between choices that differ only by orders which the theory lacks.
import { combinations } from '../../support/combinations.js';
import type { Theory } from '../theory.js';

type Changes = Readonly<Record<string, number>>;

function valuesOf(flag: string, values: readonly number[]): Changes[] {
  return values.map((value) => ({ [flag]: value }));
}

/** The independent choices of flags. */
function choices({ flags, laterOrders }: Theory): Changes[][] {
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

/** Every combination of the options of section 2.3.4 of the paper, but for the theory as it stands. */
export function uncertaintyOptions(theory: Theory): readonly Changes[] {
  const current: Changes = theory.flags;
  return combinations(choices(theory))
    .map((chosen): Changes => Object.assign({}, ...chosen))
    .filter((changes) => Object.entries(changes).some(([flag, value]) => current[flag] !== value));
}

/** The calculations that a band needs, and how their results make it. */
export interface TheoryBand {
  /** Each goes on top of the settings' `flags` and `set`. The theory as it stands is not among them. */
  readonly variants: readonly { readonly flags: Changes; readonly set: Changes }[];
  /** The ends of the band of one number, from its values in the variants. */
  around(central: number, values: readonly number[]): [number, number];
}

/**
 * The band of a theory at the values `set`. With theory errors it is one standard deviation: each moves by ±1 alone,
 * and the shifts to either side add in quadrature. Without, it is the envelope over the options.
 */
export function theoryBand(theory: Theory, set: Changes = {}): TheoryBand {
  if (theory.errors.length === 0) {
    return {
      variants: uncertaintyOptions(theory).map((flags) => ({ flags, set: {} })),
      around: (central, values) => [Math.min(central, ...values), Math.max(central, ...values)],
    };
  }
  return {
    variants: theory.errors.flatMap(({ name }) =>
      [-1, 1].map((step) => ({ flags: {}, set: { [name]: (set[name] ?? 0) + step } })),
    ),
    around(central, values) {
      const reach = (side: number): number => Math.hypot(...values.map((x) => Math.max(0, side * (x - central))));
      return [central - reach(-1), central + reach(1)];
    },
  };
}
