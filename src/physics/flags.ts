/** One of the paper's four-letter switches. */
export interface FlagSpec {
  readonly description: string;
  readonly default: number;
  /** The meaning of each accepted value, or a range of integers. */
  readonly values: Readonly<Record<number, string>> | { readonly from: number; readonly to: number };
  /** Values that the Fortran knows and zpole refuses, with the reason. */
  readonly refused?: Readonly<Record<number, string>>;
}

const ELECTROWEAK_FLAGS = {
  AFMT: { description: 'three-loop QCD correction to Δρ', default: 1, values: { 0: 'off', 1: 'on' } },
  ALEM: {
    description: 'source of Δα_had(MZ²), and the scale of α',
    default: 3,
    values: {
      0: 'given, α at MZ (needs CONV=0)',
      1: 'computed, α at MZ (needs CONV=0)',
      2: 'given, α runs',
      3: 'computed, α runs',
    },
  },
  CZAK: {
    description: 'non-factorisable O(ααs) corrections',
    default: 1,
    values: { 0: 'off', 1: 'on', 2: 'in the widths only' },
  },
} as const satisfies Record<string, FlagSpec>;

const PROCESS_FLAGS = {
  AFBC: { description: 'forward-backward asymmetries', default: 1, values: { 0: 'not computed', 1: 'computed' } },
  BORN: { description: 'initial-state convolution', default: 0, values: { 0: 'on', 1: 'improved Born only' } },
  BOXD: {
    description: 'WW and ZZ boxes',
    default: 1,
    values: { 0: 'off', 1: 'added to the cross section', 2: 'inside the form factors' },
  },
  CONV: {
    description: "what is taken at s' under the convolution",
    default: 1,
    values: { 0: 'the propagators only', 1: 'also α', 2: 'also form factors and QCD factors' },
  },
  DIAG: {
    description: 'exchange diagrams',
    default: 1,
    values: { [-1]: 'Z only', 0: 'Z and γ without their interference', 1: 'all' },
  },
  FINR: {
    description: 'final-state radiation',
    default: 1,
    values: { [-1]: 'no QED or QCD', 0: "inclusive; s' is the propagator's", 1: "exponentiated; s' is the pair's" },
  },
  FOT2: {
    description: 'initial-state radiator',
    default: 3,
    values: {
      [-1]: 'none',
      0: 'to α²L²',
      1: 'to α²L',
      2: 'complete α²',
      3: 'also α³L³',
      4: 'Yellow Report QED-E',
      5: 'factorised third order',
    },
  },
  FSRS: { description: 'coupling of final-state radiation', default: 1, values: { 0: 'α(0)', 1: "α(s')" } },
  GAMS: { description: 'width in the Z propagator', default: 1, values: { 0: 'constant', 1: 's-dependent' } },
  INTF: { description: 'initial-final interference', default: 1, values: { 0: 'off', 1: 'O(α)' } },
  IPFC: {
    description: 'flavours of initial-state pairs',
    default: 5,
    values: { 1: 'e', 2: 'μ', 3: 'τ', 4: 'hadrons', 5: 'all', 6: 'leptons' },
  },
  IPSC: {
    description: 'singlet electron pairs, at ISPP=2',
    default: 0,
    values: { 0: 'off', 1: 'α²L²', 2: 'complete α²', 3: 'also α³L³' },
  },
  IPTO: {
    description: 'order of the pairs, at ISPP=2',
    default: 3,
    values: { 0: 'α²', 1: 'α³', 2: 'also the α³L³ of double electron pairs', 3: 'also α⁴L⁴' },
  },
  ISPP: {
    description: 'initial-state pairs',
    default: 2,
    values: {
      [-1]: 'as up to version 5.14',
      0: 'off',
      1: 'Kniehl et al., reweighted',
      2: 'Arbuzov',
      3: 'Jadach et al.',
      4: 'Jadach et al., third-order hadrons',
    },
  },
  MISC: {
    description: 'ρ of the coupling models',
    default: 0,
    values: { 0: 'plain', 1: 'absorbs the imaginary parts' },
  },
  MISD: {
    description: 'scale of the Standard Model parts of the other models',
    default: 1,
    values: { 0: 'MZ²', 1: 's' },
  },
  PART: {
    description: 'part of Bhabha scattering',
    default: 0,
    values: { 0: 'all', 1: 's channel', 2: 't channel', 3: 'their interference' },
  },
  POWR: { description: 'final-state masses in kinematic factors', default: 1, values: { 0: 'off', 1: 'on' } },
  PREC: { description: 'above 10, more nodes in the convolution', default: 10, values: { from: 1, to: 99 } },
  WEAK: { description: 'weak loops in the cross sections', default: 1, values: { 0: 'ρ = κ = 1', 1: 'on' } },
} as const satisfies Record<string, FlagSpec>;

export type FlagName = keyof typeof ELECTROWEAK_FLAGS | keyof typeof PROCESS_FLAGS;
export type Flags = Readonly<Record<FlagName, number>>;

/** Every flag: the one table behind validation and `zpole flags`. */
export const FLAGS: Readonly<Record<FlagName, FlagSpec>> = { ...ELECTROWEAK_FLAGS, ...PROCESS_FLAGS };
