/** One of the paper's four-letter switches. */
export interface FlagSpec {
  readonly description: string;
  readonly default: number;
  /** The meaning of each accepted value, or a range of integers. */
  readonly values: Readonly<Record<number, string>> | { readonly from: number; readonly to: number };
}

const EXPANSIONS = { 0: 'factorised', 1: 'two-loop remainder added outside', 2: 'fully expanded' };
const THEORY_ERROR = { [-1]: 'lowered by it', 0: 'central', 1: 'raised by it' };

const ELECTROWEAK_FLAGS = {
  AFMT: { description: 'three-loop QCD correction to Δρ', default: 1, values: { 0: 'off', 1: 'on' } },
  ALE2: {
    description: 'leptonic Δα',
    default: 3,
    values: { 0: 'as up to version 5.12', 1: 'one loop', 2: 'two loops', 3: 'three loops' },
  },
  ALEM: {
    description: 'source of Δα_had(MZ²), and the scale of α',
    default: 3,
    values: {
      0: 'given, α at MZ for every s',
      1: 'computed, α at MZ for every s',
      2: 'given, α runs',
      3: 'computed, α runs',
    },
  },
  AMT4: {
    description: 'resummation of the top-quark terms',
    default: 4,
    values: {
      0: 'none',
      1: 'Consoli, Hollik, Jegerlehner',
      2: 'Halzen, Kniehl',
      3: 'Fanchiotti, Sirlin',
      4: 'Degrassi et al., with the two-loop terms in mt²',
    },
  },
  BARB: {
    description: 'two-loop terms in mt⁴; at AMT4=4, for the b quark only',
    default: 2,
    values: { 0: 'limit of a light Higgs', 1: 'expansion for a heavy Higgs', 2: 'any Higgs mass' },
  },
  CZAK: {
    description: 'non-factorisable O(ααs) corrections',
    default: 1,
    values: { 0: 'off', 1: 'on', 2: 'in the widths only' },
  },
  DMWW: { description: 'theory error of the complete two-loop MW (modern only)', default: 0, values: THEORY_ERROR },
  DSWW: {
    description: 'theory error of the complete two-loop sin²θ_eff (modern only)',
    default: 0,
    values: THEORY_ERROR,
  },
  EXPF: { description: 'expansion of ρ and κ', default: 0, values: EXPANSIONS },
  EXPR: { description: 'expansion of Δr, at AMT4=4', default: 0, values: EXPANSIONS },
  FTJR: {
    description: 'O(G_μ αs mt²) term of the Zbb̄ vertex',
    default: 1,
    values: { 0: 'off', 1: 'on', 2: 'in the widths only' },
  },
  GFER: {
    description: 'Fermi constant, in 1e-5 GeV⁻²',
    default: 2,
    values: { 0: '1.16639, as up to version 5.12', 1: '1.16639, from one-loop QED', 2: '1.16637, from two-loop QED' },
  },
  HIG2: { description: 'two-loop term of Δr in MH², at AMT4=4', default: 0, values: { 0: 'off', 1: 'on' } },
  HIGS: { description: 'leading logarithm of MH in Δr', default: 0, values: { 0: 'not resummed', 1: 'resummed' } },
  QCDC: {
    description: 'O(ααs) corrections to the self-energies',
    default: 3,
    values: { 0: 'off', 1: 'as 2, by series in s/4mt²', 2: 'exact, without the light quarks in κ', 3: 'exact' },
  },
  SCAL: {
    description: 'scale of αs in Δα, and at AFMT=0 in Δρ',
    default: 0,
    values: { 0: 'mt', 1: '0.28 mt', 2: '0.18 mt', 3: '0.14 mt', 4: '0.204 mt (Sirlin)' },
  },
  SCRE: {
    description: 'coupling of the two-loop remainders, at AMT4=4',
    default: 0,
    values: { 0: 'as published', 1: 'divided by f², where f converts α to G_μ', 2: 'times f²' },
  },
  VPOL: {
    description: 'hadronic vacuum polarisation',
    default: 1,
    values: {
      1: 'Eidelman and Jegerlehner 1995; in modern and nnlo, Burkhardt and Pietrzyk 2001',
      2: 'effective quark masses',
      3: 'Burkhardt et al. 1989',
    },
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

/** The flags on which the loop corrections depend. The others only decide how a cross section is made of them. */
export const LOOP_FLAGS = [...Object.keys(ELECTROWEAK_FLAGS), 'MISD'] as readonly FlagName[];

/** Every flag: the one table behind validation and `zpole flags`. */
export const FLAGS: Readonly<Record<FlagName, FlagSpec>> = { ...ELECTROWEAK_FLAGS, ...PROCESS_FLAGS };
