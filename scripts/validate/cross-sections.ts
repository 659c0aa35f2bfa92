// The Fortran's cross sections and asymmetries, recomputed through the calls that made them.
import { Zfitter } from '../../src/compat/index.js';
import { FLAGS } from '../../src/physics/flags.js';
import { createTheory } from '../../src/physics/theory.js';
import { InputError } from '../../src/support/input-error.js';
import { type Check, type Comparisons, parseFlags, type Row, type Tolerance } from './table.js';

const { MZ, mt, MH, dalphaHad, alphaS } = createTheory().defaults;
const INPUTS = [MZ, mt, MH, dalphaHad, alphaS] as const;
const BHABHA = '11';

type Outputs = readonly (readonly [kind: string, value: number | null])[];

function prepared(row: Row): Zfitter {
  const zf = new Zfitter({ warn: () => {} });
  for (const [name, value] of Object.entries(parseFlags(row.flags))) zf.zuflag(name, value);
  zf.zuweak(...INPUTS);
  const { icut = -1, acol = 0, emin = 0, sprime_over_s: cut = 0.01, ang0, ang1 } = row;
  zf.zucuts(
    Number(row.indf ?? 2),
    +icut,
    +acol,
    +emin,
    +cut * (+row.sqrts) ** 2,
    Number(ang0 || 0),
    Number(ang1 || 180),
  );
  return zf;
}

/** The arguments after MODE: given in the row, or built from its widths and couplings as in ZFTEST. */
function argumentsOf(row: Row): number[] {
  if ('arg1' in row) return [row.arg1, row.arg2, row.arg3, row.arg4].map(Number);
  const [gve, gae, gvf, gaf] = [row.gve, row.gae, row.gvf, row.gaf].map(Number);
  if (row.interface === 'ZUXSEC') return [+row.GamE, +row.GamF];
  if (row.interface === 'ZUXSA2') return [gvf ** 2, gaf ** 2];
  if (row.interface === 'ZUXAFB') return [gve * gvf * gae * gaf, gve ** 2 + gae ** 2, gvf ** 2 + gaf ** 2];
  return [gve, gae, gvf, gaf];
}

function outputsOf(row: Row): Outputs {
  const zf = prepared(row);
  const [indf, sqrts, x, mode] = [row.indf ?? 2, row.sqrts, row.x ?? row.costh, row.mode ?? 0].map(Number);
  const pole = 'arg1' in row ? ([sqrts, 91.2367, 2.45] as const) : ([sqrts, MZ, +row.GamZ] as const);
  const [a, b, c, d] = argumentsOf(row);
  const both = ({ xs, afb }: { xs: number; afb: number | null }): Outputs => [
    ['sigma', xs],
    ['asymmetry', afb],
  ];
  const tau = ({ taupol, tauafb }: { taupol: number; tauafb: number }): Outputs => [
    ['asymmetry', taupol],
    ['asymmetry', tauafb],
  ];
  const calls: Record<string, () => Outputs> = {
    ZUTHSM: () => both(zf.zuthsm(indf, sqrts, ...INPUTS)),
    ZUATSM: () => [['dsigma', zf.zuatsm(indf, sqrts, ...INPUTS, x)]],
    ZUTPSM: () => tau(zf.zutpsm(sqrts, ...INPUTS)),
    ZULRSM: () => Object.values(zf.zulrsm(indf, sqrts, ...INPUTS, x)).map((xs) => ['sigma', xs]),
    ZUXSEC: () => [['sigma', zf.zuxsec(indf, ...pole, a, b)]],
    ZUXSA: () => both(zf.zuxsa(indf, ...pole, mode, a, b, c, d)),
    ZUXSA2: () => both(zf.zuxsa2(indf, ...pole, mode, a, b)),
    ZUXAFB: () => both(zf.zuxafb(indf, ...pole, a, b, c)),
    ZUTAU: () => tau(zf.zutau(...pole, mode, a, b, c, d)),
  };
  return calls[row.interface ?? (row.costh ? 'ZUATSM' : 'ZUTHSM')]();
}

/** The Fortran's most precise run; but its A_FB of heavy quarks at MISD=0 depends on the order of calls there. */
function referenceOf(row: Row): number[] {
  const isOrderDependent = row.flags === 'MISD=0' && row.interface === 'ZUTHSM' && ['6', '9'].includes(row.indf);
  return [
    row.out1_prec99 ?? row.out1 ?? row.sigma,
    (isOrderDependent ? row.out2 : row.out2_prec99) ?? row.out2 ?? row.afb,
  ].map(Number);
}

/** `label` puts a word before the kinds of a row, so that it has tolerances of its own. */
function compare(row: Row, label = ''): Comparisons {
  if (row.flags.includes('ASCR')) return 'ASCR, a flag of later versions';
  try {
    const reference = referenceOf(row);
    return outputsOf(row).flatMap(([kind, ours], i) =>
      ours === null ? [] : [[label + kind, ours, reference[i]] as const],
    );
  } catch (error) {
    if (error instanceof InputError) return error.message.split('. ')[0];
    throw error;
  }
}

function within(limit: number, label = '', asymmetry = limit): Record<string, Tolerance> {
  return { [`${label}sigma`]: { limit, relative: true }, [`${label}asymmetry`]: { limit: asymmetry } };
}

const FIRST_QED_FLAG = Object.keys(FLAGS).indexOf('AFBC');
const isElectroweak = (flag: string): boolean => Object.keys(FLAGS).slice(0, FIRST_QED_FLAG).includes(flag);
const DIFFERENTIAL = { dsigma: { limit: 1e-4, relative: true } };

export const CROSS_SECTION_CHECKS: Check[] = [
  { table: 'xs_sprime', tolerances: within(1e-5), compare: (row) => compare(row) },
  { table: 'xs_lineshape', tolerances: within(1e-5), compare: (row) => compare(row) },
  {
    table: 'xs_flags',
    tolerances: { ...within(2e-5, 'QED '), ...within(1e-5, 'electroweak ') },
    compare: (row) => compare(row, Object.keys(parseFlags(row.flags)).every(isElectroweak) ? 'electroweak ' : 'QED '),
  },
  { table: 'xs_angular', tolerances: within(3e-5), compare: (row) => compare(row) },
  {
    table: 'xs_acol',
    tolerances: within(3e-5),
    compare: (row) => (row.icut === '0' ? 'ICUT=0, the branch that the paper calls faulty' : compare(row)),
  },
  { table: 'xs_differential', tolerances: DIFFERENTIAL, compare: (row) => compare(row) },
  { table: 'cuts_xs_steps', tolerances: { ...within(3e-5), ...DIFFERENTIAL }, compare: (row) => compare(row) },
  {
    table: 'xs_interfaces',
    tolerances: within(2e-5),
    compare: (row) => (row.indf === BHABHA ? 'Bhabha scattering, which xs_bhabha covers' : compare(row)),
  },
  { table: 'qed_interfaces_offsm', tolerances: within(2e-5), compare: (row) => compare(row) },
  {
    table: 'xs_bhabha',
    tolerances: within(1e-5),
    compare: (row) => (parseFlags(row.flags).BORN === 1 ? compare(row) : 'QED corrections, which bhabha_truth covers'),
  },
];
