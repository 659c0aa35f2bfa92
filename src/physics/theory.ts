import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { DEFECTS, type Defects } from './defects.js';
import { FLAGS, type FlagName, type Flags } from './flags.js';
import { THEORY_ERRORS, type TheoryError, type TheoryShifts } from './theory-errors.js';

export type TheoryName = 'zfitter-6.21' | 'modern' | 'nnlo';

/** The five inputs of the Standard Model. Masses in GeV. */
export interface StandardModelInputs {
  readonly MZ: number;
  readonly mt: number;
  readonly MH: number;
  readonly alphaS: number;
  /** Δα_had⁽⁵⁾(MZ²). Read only when ALEM is even. */
  readonly dalphaHad: number;
}

/** A Standard Model point: the inputs, and the theory errors, which only a theory that has them may be given. */
export type StandardModelParameters = StandardModelInputs & TheoryShifts;

/** A text that is equal for equal points, for caches. */
export function pointKey(point: StandardModelParameters, { errors }: Theory): string {
  let key = `${point.MZ} ${point.mt} ${point.MH} ${point.alphaS} ${point.dalphaHad}`;
  for (const { name } of errors) key += ` ${point[name] ?? 0}`;
  return key;
}

/** Which formulae are used. Immutable, so that several live side by side. */
export interface Theory {
  readonly name: TheoryName;
  readonly flags: Flags;
  readonly defects: Defects;
  /** With the orders found after 1999: MW and sin²θ_eff complete at two loops, and more of QCD. */
  readonly laterOrders: boolean;
  /** With the partial widths complete at two loops too, and the latest MW and angles. */
  readonly completeWidths: boolean;
  /** The theory errors that are parameters of its Standard Model: the eight of `nnlo`, or none. */
  readonly errors: readonly TheoryError[];
  readonly defaults: StandardModelInputs;
}

/** A theory before the user's flags. */
interface Preset extends Omit<Theory, 'name' | 'flags'> {
  readonly flags: Partial<Flags>;
  /** The flags that must keep their defaults, since they would have no effect. */
  readonly refused: readonly (readonly [flags: readonly FlagName[], why: string, remedy: string])[];
}

function allDefects(isOn: boolean): Defects {
  return { ...Object.fromEntries(Object.keys(DEFECTS).map((defect) => [defect, isOn])) } as Defects;
}

const FIXED = ', whose two-loop formulae fix it';
const SETTLED = ['AFMT', 'AMT4', 'BARB', 'EXPR', 'FTJR', 'GFER', 'HIG2', 'HIGS', 'QCDC', 'SCAL'] as const;

const MODERN: Preset = {
  defects: allDefects(false),
  laterOrders: true,
  completeWidths: false,
  errors: [],
  flags: { ALEM: 2 },
  refused: [[SETTLED, FIXED, 'zfitter-6.21']],
  // MZ from LEP (hep-ex/0509008), the rest from the Particle Data Group's 2025 update.
  defaults: { MZ: 91.1875, mt: 172.57, MH: 125.2, alphaS: 0.118, dalphaHad: 0.02783 },
};

const PRESETS: Readonly<Record<TheoryName, Preset>> = {
  'zfitter-6.21': {
    defects: allDefects(true),
    laterOrders: false,
    completeWidths: false,
    errors: [],
    flags: {},
    refused: [[['DMWW', 'DSWW'], '', 'modern']],
    defaults: { MZ: 91.1867, mt: 173.8, MH: 100, alphaS: 0.119, dalphaHad: 0.028039808929734 },
  },
  modern: MODERN,
  nnlo: {
    ...MODERN,
    completeWidths: true,
    errors: THEORY_ERRORS,
    refused: [
      ...MODERN.refused,
      [['EXPF', 'SCRE'], FIXED, 'modern'],
      [['DMWW'], '', 'the parameter theory_MW'],
      [['DSWW'], '', 'the parameters theory_sin2eff_l and theory_sin2eff_b'],
    ],
  },
};

export const THEORY_NAMES = Object.keys(PRESETS) as readonly TheoryName[];

/** Refuses an unknown flag, or a value that it does not have. */
export function checkFlag(name: string, value: number): asserts name is FlagName {
  if (!Object.hasOwn(FLAGS, name)) throw unknownName('flag', name, Object.keys(FLAGS));
  const { values } = FLAGS[name as FlagName];
  const isRange = 'from' in values;
  if (Number.isInteger(value) && (isRange ? value >= values.from && value <= values.to : value in values)) return;
  const accepted = isRange
    ? `a whole number from ${values.from} to ${values.to}`
    : `one of ${Object.keys(values)
        .map(Number)
        .sort((a, b) => a - b)
        .join(', ')}`;
  const shown = typeof value === 'string' ? `"${value}"` : value;
  throw new InputError(`flag ${name}=${shown} is not supported. Use ${accepted}.`);
}

/** Refuses a change to any of these flags. */
function requireDefaults(flags: Flags, names: readonly FlagName[], where: string, remedy: string): void {
  const name = names.find((flag) => flags[flag] !== FLAGS[flag].default);
  if (name)
    throw new InputError(`flag ${name}=${flags[name]} is not supported ${where}. Leave it out, or use ${remedy}.`);
}

const PAPER_FLAGS = { ...Object.fromEntries(Object.entries(FLAGS).map(([flag, spec]) => [flag, spec.default])) };

/** A named theory with some flags changed. */
export function createTheory(name = 'zfitter-6.21', changes: Readonly<Record<string, number>> = {}): Theory {
  if (!Object.hasOwn(PRESETS, name)) throw unknownName('theory', name, THEORY_NAMES);
  const { refused, ...preset } = PRESETS[name as TheoryName];
  for (const [flag, value] of Object.entries(changes)) checkFlag(flag, value);
  const flags = { ...PAPER_FLAGS, ...preset.flags, ...changes } as Flags;
  for (const [names, why, remedy] of refused) requireDefaults(flags, names, `in the theory ${name}${why}`, remedy);
  if (flags.AMT4 < 4)
    requireDefaults(flags, ['EXPR', 'SCRE'], `at AMT4=${flags.AMT4}, which has no two-loop remainders`, 'AMT4=4');
  return { name: name as TheoryName, ...preset, flags };
}
