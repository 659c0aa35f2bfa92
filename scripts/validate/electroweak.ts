/** Comparisons of the electroweak and QCD core with DIZET's tables. */
import { BY_INDF } from '../../src/compat/channels.js';
import { type ComplexValue, Zfitter } from '../../src/compat/index.js';
import { weakResults } from '../../src/compat/weak-results.js';
import { ALPHA } from '../../src/physics/constants.js';
import { standardModel } from '../../src/physics/electroweak/standard-model.js';
import type { StandardModel } from '../../src/physics/electroweak/types.js';
import { FIT_START } from '../../src/physics/electroweak/vacuum-polarisation/hadrons.js';
import { FERMION_NAMES, FERMIONS, type Fermion, type FermionName, QUARK_NAMES } from '../../src/physics/fermions.js';
import { FLAGS } from '../../src/physics/flags.js';
import { createTheory } from '../../src/physics/theory.js';
import { type Check, limits, parseFlags, type Row } from './table.js';
import { TWO_LOOP_CHECK } from './two-loop.js';

type Comparison = readonly [string, number, number];
type Compare = (row: Row, sm: StandardModel) => Comparison[];

/** Builds the Standard Model of a row, with the paper's inputs for what it lacks, or says why that cannot be done. */
function withModel(compare: Compare): Check['compare'] {
  return (row) => {
    const changes = parseFlags(row.flags ?? 'default');
    const foreign = Object.keys(changes).find((flag) => !(flag in FLAGS));
    if (foreign) return `${foreign} is a test switch inside DIZET, not a flag of ZFITTER`;
    return compare(row, standardModel(inputsOf(row), createTheory('zfitter-6.21', changes)));
  };
}

function inputsOf({
  MZ = '91.1867',
  mt = '173.8',
  MH = '100',
  alphas = '0.119',
  dal5h_in = '0.02758',
}: Row): StandardModel['inputs'] {
  return { MZ: Number(MZ), mt: Number(mt), MH: Number(MH), alphaS: Number(alphas), dalphaHad: Number(dal5h_in) };
}

function fermionOf(name: string): Fermion {
  return FERMIONS[name === 'l' ? 'mu' : (name as FermionName)];
}

const muonDecay: Compare = (row, sm) => [
  ['MW [GeV]', sm.MW, Number(row.MW)],
  ['1/alpha(MZ)', 1 / sm.alphaMZ, Number(row.alpha_inv_MZ)],
  ['GammaW [MeV]', 1e3 * sm.GammaW, Number(row.GW_tot)],
];

const zDecays: Compare = (row, sm) => [
  ['GammaZ [MeV]', 1e3 * sm.GammaZ, Number(row.G_Z)],
  ...FERMION_NAMES.flatMap((f): Comparison[] => [
    ['partial widths [MeV]', 1e3 * sm.decay(f).width, Number(row[`G_${f}`])],
    [f === 'b' ? 'sin2eff_b' : 'sin2eff', sm.decay(f).sin2eff, Number(row[`sin2eff_${f}`])],
    ['rho', sm.decay(f).rho, Number(row[`rho_re_${f}`])],
  ]),
];

/** The arrays of /CDZRKZ/, and their columns. */
const COUPLING_COLUMNS = {
  arrofz: 'rho_prime',
  airofz: 'rho_im',
  arkafz: 'kappa_re',
  aikafz: 'kappa_im',
  arvefz: 'gva_re',
  aivefz: 'gva_im',
};

const pseudoObservables: Compare = (row, sm) => {
  const weak: Comparison[] = [...muonDecay(row, sm), ['delta r', sm.deltaR, Number(row.dr)]];
  // At AMT4=0 DIZET leaves the remainder and the Z's couplings at zero.
  if (sm.theory.flags.AMT4 === 0) return weak;
  weak.push(['delta r', sm.deltaRRemainder, Number(row.dr_rem)]);
  const commons = weakResults(sm);
  const couplings = FERMION_NAMES.flatMap((f) =>
    Object.entries(COUPLING_COLUMNS).map(
      ([array, column]): Comparison => [
        'rho, kappa, gV/gA',
        commons[array][BY_INDF.indexOf(f)],
        +row[`${column}_${f}`],
      ],
    ),
  );
  const qcd = commons.qcdcor.map((value, i): Comparison => ['QCDCOR', value, Number(row[`qcdcor${i}`])]);
  return [...weak, ...zDecays(row, sm), ...couplings, ...qcd];
};

/** The Fortran's calls, after ZUWEAK at the row's flags and inputs. */
function afterZuweak(row: Row): Zfitter {
  const zf = new Zfitter({ warn: () => {} });
  for (const [name, value] of Object.entries(parseFlags(row.flags))) zf.zuflag(name, value);
  const { MZ, mt, MH, dalphaHad, alphaS } = inputsOf(row);
  zf.zuweak(MZ, mt, MH, dalphaHad, alphaS);
  return zf;
}

function bothParts(kind: string, { re, im }: ComplexValue, row: Row, column: string): Comparison[] {
  return [
    [kind, re, Number(row[`${column}_re`])],
    [kind, im, Number(row[`${column}_im`])],
  ];
}

function formFactors(row: Row): Comparison[] {
  const [s, cos, box] = [Number(row.sqrts) ** 2, Number(row.costh), Number(row.box)];
  const { name, charge } = fermionOf(row.fermion);
  const [u, t] = [(-s * (1 + cos)) / 2, (-s * (1 - cos)) / 2];
  const { xrok, xfot, xfot5 } = afterZuweak(row).rokanc(box, name === 'b' ? 1 : 0, u, -s, t, -1, charge);
  const kind = box ? 'with boxes' : 'without boxes';
  return [
    ...['rho', 'ke', 'kf', 'kef'].flatMap((column, i) => bothParts(kind, xrok[i], row, column)),
    ...bothParts('delta alpha', xfot, row, 'xfot'),
    ...bothParts('delta alpha', xfot5, row, 'xfot5'),
  ];
}

function runningAlpha(row: Row): Comparison[] | string {
  const energy = Number(row.E);
  if (energy === FIT_START) return 'exactly at the step of Δα_had, where zpole takes the other side';
  const { ALEM, ALE2, VPOL, QCDC } = createTheory(undefined, parseFlags(row.flags)).flags;
  const q2 = -energy * Math.abs(energy);
  const { re, im } = afterZuweak(row).xfotf3(ALEM, ALE2, VPOL, QCDC, 1, inputsOf(row).dalphaHad, q2);
  const unit = ALPHA / (4 * Math.PI);
  return bothParts('delta alpha', { re: unit * re, im: unit * im }, row, 'dalpha');
}

const qcdFactors: Compare = (row, sm) => {
  const factors = sm.qcdFactors(Number(row.sqrts) ** 2, 1 / Number(row.alpha_inv));
  const columns = { u: 1, d: 3, c: 5, s: 7, b: 11 };
  return [
    ...QUARK_NAMES.flatMap((quark): Comparison[] => [
      ['R_V, R_A', factors.vector[quark], Number(row[`qcdcor${columns[quark]}`])],
      ['R_V, R_A', factors.axial[quark], Number(row[`qcdcor${columns[quark] + 1}`])],
    ]),
    ['singlet, asymmetry', factors.singlet, Number(row.qcdcor13)],
    ['singlet, asymmetry', factors.asymmetry, Number(row.qcdcor14)],
    ['masses [GeV]', factors.charmMass, Number(row.mc_run)],
    ['masses [GeV]', factors.bottomMass, Number(row.mb_run)],
  ];
};

const weakBoxes: Compare = (row, sm) => {
  const [lepton, up, bottom] = [FERMIONS.mu, FERMIONS.u, FERMIONS.b].map((fermion) =>
    sm.weakBoxes(fermion, Number(row.sqrts) ** 2, Number(row.costh)),
  );
  const boxes = { BWWp: lepton.ww, BWWm: up.ww, Btop: bottom.ww.sub(lepton.ww), BZZp: up.zzPlus, BZZm: up.zzMinus };
  return Object.entries(boxes).flatMap(([column, box]) => bothParts('box functions', box, row, column));
};

/** The theory `modern` against the rows of DIZET 6.45 that hold the same orders. */
function modern(row: Row): Comparison[] | string {
  if (parseFlags(row.flags).AMT4 !== 6) return 'AMT4=4 and 8 are other orders than those of modern';
  const sm = standardModel(inputsOf(row), createTheory('modern'));
  return [...muonDecay(row, sm), ...zDecays(row, sm)];
}

const PSEUDO_OBSERVABLE_LIMITS = limits({
  'MW [GeV]': 2e-5,
  'delta r': 1e-6,
  '1/alpha(MZ)': 1e-6,
  'GammaW [MeV]': 2e-3,
  'GammaZ [MeV]': 2e-3,
  'partial widths [MeV]': 1e-3,
  sin2eff: 5e-7,
  sin2eff_b: 5e-7,
  rho: 1e-6,
  'rho, kappa, gV/gA': 1e-6,
  QCDCOR: 1e-6,
});
const FORM_FACTOR_LIMITS = limits({ 'without boxes': 1e-6, 'with boxes': 1e-6, 'delta alpha': 1e-8 });

export const ELECTROWEAK_CHECKS: Check[] = [
  TWO_LOOP_CHECK,
  { table: 'po_grid', tolerances: PSEUDO_OBSERVABLE_LIMITS, compare: withModel(pseudoObservables) },
  { table: 'po_flags', tolerances: PSEUDO_OBSERVABLE_LIMITS, compare: withModel(pseudoObservables) },
  { table: 'formfactors', tolerances: FORM_FACTOR_LIMITS, compare: formFactors },
  { table: 'formfactors_flags', tolerances: FORM_FACTOR_LIMITS, compare: formFactors },
  { table: 'alpha_running', tolerances: limits({ 'delta alpha': 1e-8 }), compare: runningAlpha },
  {
    table: 'qcd_factors',
    tolerances: limits({ 'R_V, R_A': 1e-9, 'singlet, asymmetry': 1e-9, 'masses [GeV]': 1e-9 }),
    compare: withModel(qcdFactors),
  },
  { table: 'qed_weakbox', tolerances: limits({ 'box functions': 1e-6 }), compare: withModel(weakBoxes) },
  {
    table: 'po_dizet645',
    // MW has the same formula. The other limits are theory errors, or less. For b, modern has a later calculation.
    tolerances: limits({
      'MW [GeV]': 1e-5,
      '1/alpha(MZ)': 1e-5,
      'GammaW [MeV]': 0.1,
      'GammaZ [MeV]': 0.4,
      'partial widths [MeV]': 0.4,
      sin2eff: 4e-5,
      sin2eff_b: 4e-4,
      rho: 1e-4,
    }),
    compare: modern,
  },
];
