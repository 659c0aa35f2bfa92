import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { DEFECTS, type Defects } from './defects.js';
import { FLAGS, type FlagName, type Flags } from './flags.js';

export type TheoryName = 'zfitter-6.21' | 'modern';

/** The five inputs of the Standard Model. Masses in GeV. */
export interface StandardModelInputs {
  readonly MZ: number;
  readonly mt: number;
  readonly MH: number;
  readonly alphaS: number;
  /** Δα_had⁽⁵⁾(MZ²). Read only when ALEM is even. */
  readonly dalphaHad: number;
}

/** Which formulae are used. Immutable, so that several live side by side. */
export interface Theory {
  readonly name: TheoryName;
  readonly flags: Flags;
  readonly defects: Defects;
  /** With the orders found after 1999: MW and sin²θ_eff complete at two loops, and more of QCD. */
  readonly laterOrders: boolean;
  readonly defaults: StandardModelInputs;
}

interface Preset {
  readonly defective: boolean;
  readonly laterOrders: boolean;
  readonly flags: Partial<Flags>;
  readonly defaults: StandardModelInputs;
}

const PRESETS: Readonly<Record<TheoryName, Preset>> = {
  'zfitter-6.21': {
    defective: true,
    laterOrders: false,
    flags: {},
    defaults: { MZ: 91.1867, mt: 173.8, MH: 100, alphaS: 0.119, dalphaHad: 0.028039808929734 },
  },
  // MZ from LEP (hep-ex/0509008), the rest from the Particle Data Group's 2025 update.
  modern: {
    defective: false,
    laterOrders: true,
    flags: { ALEM: 2 },
    defaults: { MZ: 91.1875, mt: 172.57, MH: 125.2, alphaS: 0.118, dalphaHad: 0.02783 },
  },
};

const THEORY_NAMES = Object.keys(PRESETS) as readonly TheoryName[];

/** Refuses an unknown flag, or a value that it does not have. */
export function checkFlag(name: string, value: number): asserts name is FlagName {
  if (!Object.hasOwn(FLAGS, name)) throw unknownName('flag', name, Object.keys(FLAGS));
  const { values, refused } = FLAGS[name as FlagName];
  const isRange = 'from' in values;
  if (Number.isInteger(value) && (isRange ? value >= values.from && value <= values.to : value in values)) return;
  const accepted = isRange
    ? `a whole number from ${values.from} to ${values.to}`
    : `one of ${Object.keys(values)
        .map(Number)
        .sort((a, b) => a - b)
        .join(', ')}`;
  const reason = refused?.[value];
  const shown = typeof value === 'string' ? `"${value}"` : value;
  throw new InputError(`flag ${name}=${shown} is not supported${reason ? `: ${reason}` : ''}. Use ${accepted}.`);
}

/** The choices that the complete two-loop MW and sin²θ_eff have made once and for all. */
const SETTLED_FLAGS: readonly FlagName[] = [
  'AFMT',
  'AMT4',
  'BARB',
  'EXPR',
  'FTJR',
  'GFER',
  'HIG2',
  'HIGS',
  'QCDC',
  'SCAL',
];

/** Refuses a change to any of these flags, which would otherwise have no effect. */
function requireDefaults(flags: Flags, names: readonly FlagName[], where: string, remedy: string): void {
  const name = names.find((flag) => flags[flag] !== FLAGS[flag].default);
  if (name)
    throw new InputError(`flag ${name}=${flags[name]} is not supported ${where}. Leave it out, or use ${remedy}.`);
}

function checkCombination(flags: Flags, { laterOrders }: Preset): void {
  if (laterOrders) {
    requireDefaults(flags, SETTLED_FLAGS, 'in the theory modern, whose two-loop formulae fix it', 'zfitter-6.21');
  } else {
    requireDefaults(flags, ['DMWW', 'DSWW'], 'in the theory zfitter-6.21', 'modern');
  }
  if (flags.AMT4 < 4)
    requireDefaults(flags, ['EXPR', 'SCRE'], `at AMT4=${flags.AMT4}, which has no two-loop remainders`, 'AMT4=4');
}

function allSetTo(isOn: boolean): Defects {
  return { ...Object.fromEntries(Object.keys(DEFECTS).map((defect) => [defect, isOn])) } as Defects;
}

const [ALL_DEFECTS, NO_DEFECTS] = [allSetTo(true), allSetTo(false)];
const PAPER_FLAGS = { ...Object.fromEntries(Object.entries(FLAGS).map(([flag, spec]) => [flag, spec.default])) };

/** A named theory with some flags changed. */
export function createTheory(name = 'zfitter-6.21', changes: Readonly<Record<string, number>> = {}): Theory {
  if (!Object.hasOwn(PRESETS, name)) throw unknownName('theory', name, THEORY_NAMES);
  const preset = PRESETS[name as TheoryName];
  for (const [flag, value] of Object.entries(changes)) checkFlag(flag, value);
  const flags = { ...PAPER_FLAGS, ...preset.flags, ...changes } as Flags;
  checkCombination(flags, preset);
  const defects = preset.defective ? ALL_DEFECTS : NO_DEFECTS;
  return { name: name as TheoryName, flags, defects, laterOrders: preset.laterOrders, defaults: preset.defaults };
}
