// Dimension-six operators in the Warsaw basis as shifts, at tree level in the {α, G_F, MZ} scheme: see Brivio and
// Trott, arXiv:1706.08945. Names and normalisation are WCxf's. Coefficients are real, flavour-diagonal and in TeV⁻².
import type { StandardModel } from '../../physics/electroweak/types.js';
import type { FermionName } from '../../physics/fermions.js';
import { addToGroup } from '../../support/groups.js';
import type { Shifts, Values } from '../model.js';
import { treeLevel } from './shifts.js';

/** Σ weight × coefficient. */
type Combination = readonly (readonly [name: string, weight: number])[];

/** How a fermion sees the operators: δg_L and δg_R over −v²/2, and its contact terms with the electron. */
type Operators = Readonly<Record<'left' | 'right' | 'LL' | 'LR' | 'RL' | 'RR', Combination>>;

function weighted(weight: number, ...names: string[]): Combination {
  return names.map((name) => [name, weight]);
}

/** For the electron these are the s channel's terms, which only flavour-universal operators give. */
function chargedLepton(i: number): Operators {
  return {
    left: weighted(1, `phil1_${i}${i}`, `phil3_${i}${i}`),
    right: weighted(1, `phie_${i}${i}`),
    LL: weighted(1, `ll_11${i}${i}`, `ll_1${i}${i}1`),
    LR: weighted(1, `le_11${i}${i}`),
    RL: weighted(1, `le_${i}${i}11`),
    RR: weighted(i === 1 ? 2 : 1, `ee_11${i}${i}`),
  };
}

function quark(kind: 'u' | 'd', i: number): Operators {
  const triplet = kind === 'u' ? -1 : 1;
  return {
    left: [...weighted(1, `phiq1_${i}${i}`), ...weighted(triplet, `phiq3_${i}${i}`)],
    right: weighted(1, `phi${kind}_${i}${i}`),
    LL: [...weighted(1, `lq1_11${i}${i}`), ...weighted(triplet, `lq3_11${i}${i}`)],
    LR: weighted(1, `l${kind}_11${i}${i}`),
    RL: weighted(1, `qe_${i}${i}11`),
    RR: weighted(1, `e${kind}_11${i}${i}`),
  };
}

const LEPTON_TRIPLET = weighted(1 / 3, 'phil3_11', 'phil3_22', 'phil3_33');
const QUARK_TRIPLET = weighted(1 / 2, 'phiq3_11', 'phiq3_22');

/** The mean of three generations. The contact terms are the mean of the two that have no t channel. */
const NEUTRINO: Operators = {
  left: [
    ...weighted(1 / 3, 'phil1_11', 'phil1_22', 'phil1_33'),
    ...weighted(-1 / 3, 'phil3_11', 'phil3_22', 'phil3_33'),
  ],
  right: [],
  LL: weighted(1 / 2, 'll_1122', 'll_1133'),
  LR: [],
  RL: weighted(1 / 2, 'le_2211', 'le_3311'),
  RR: [],
};

const OPERATORS: Readonly<Record<FermionName, Operators>> = {
  nu: NEUTRINO,
  e: chargedLepton(1),
  mu: chargedLepton(2),
  tau: chargedLepton(3),
  u: quark('u', 1),
  d: quark('d', 1),
  c: quark('u', 2),
  s: quark('d', 2),
  b: quark('d', 3),
};

export const FOUR_ELECTRON: readonly string[] = ['ll_1111', 'ee_1111', 'le_1111'];

function namesIn(keys: readonly (keyof Operators)[]): string[] {
  const all = Object.values(OPERATORS).flatMap((operators) => keys.flatMap((key) => operators[key]));
  return [...new Set(all.map(([name]) => name))].filter((name) => !FOUR_ELECTRON.includes(name)).sort();
}

/** The coefficients that enter, but for those of four electrons: the parameters of `flavour=general`. */
export const GENERAL: readonly string[] = [
  'phiD',
  'phiWB',
  ...namesIn(['left', 'right']),
  ...namesIn(['LL', 'LR', 'RL', 'RR']),
];

const GENERATIONS = [1, 2, 3];
const PAIRS = GENERATIONS.flatMap((i) => GENERATIONS.map((j) => [i, j]));

/** Of two like currents, WCxf keeps i ≤ j alone, so the orders ij and ji add up in one coefficient. */
function likeCurrents(name: (i: number, j: number) => string): Combination {
  return PAIRS.filter(([i, j]) => i <= j).map(([i, j]) => [name(i, j), i === j ? 1 : 2]);
}

/** Each flavour-universal operator is a plain sum over generations. These are its WCxf coefficients at a value of 1. */
export const UNIVERSAL: Readonly<Record<string, Combination>> = {
  phiD: weighted(1, 'phiD'),
  phiWB: weighted(1, 'phiWB'),
  ll1: likeCurrents((i, j) => `ll_${i}${j}${j}${i}`),
  ...Object.fromEntries(
    ['phil1', 'phil3', 'phie', 'phiq1', 'phiq3', 'phiu', 'phid'].map((stem) => [
      stem,
      weighted(1, ...GENERATIONS.map((i) => `${stem}_${i}${i}`)),
    ]),
  ),
  ll: likeCurrents((i, j) => `ll_${i}${i}${j}${j}`),
  ee: likeCurrents((i, j) => `ee_${i}${i}${j}${j}`),
  ...Object.fromEntries(
    ['le', 'lq1', 'lq3', 'eu', 'ed', 'lu', 'ld', 'qe'].map((stem) => [
      stem,
      weighted(1, ...PAIRS.map(([i, j]) => `${stem}_${i}${i}${j}${j}`)),
    ]),
  ),
};

/** The same table by WCxf's names: each coefficient as a combination of the universal ones. */
export const FROM_UNIVERSAL = new Map<string, [stem: string, weight: number][]>();
for (const [stem, terms] of Object.entries(UNIVERSAL))
  for (const [name, weight] of terms) addToGroup(FROM_UNIVERSAL, name, [stem, weight]);

/** One of WCxf's coefficients, from flavour-universal ones. One that is left out is 0. */
export function fromUniversal(values: Values, name: string): number {
  let sum = 0;
  for (const [stem, weight] of FROM_UNIVERSAL.get(name) ?? []) sum += weight * (values[stem] ?? 0);
  return sum;
}

/** `coefficient` gives each by its WCxf name. One that it lacks is 0. */
export function warsawShifts(
  coefficient: (name: string) => number | undefined,
  sm: StandardModel,
): Required<Omit<Shifts, 'inverseMass2'>> {
  const C = (name: string): number => coefficient(name) ?? 0;
  const sum = (terms: Combination): number => terms.reduce((total, [name, weight]) => total + weight * C(name), 0);
  const { v2, s2, c2 } = treeLevel(sm);
  // The shift of G_F, and the mass and kinetic mixing of the neutral bosons.
  const fermi = v2 * (C('phil3_11') + C('phil3_22') - C('ll_1221') / 2);
  const mass = (v2 * C('phiD')) / 2;
  const kinetic = Math.sqrt(s2 * c2) * v2 * C('phiWB');
  const MW = -(c2 * mass + 2 * kinetic + s2 * fermi) / (2 * (c2 - s2));
  const leptonic = (3 * sm.wWidths.lepton) / sm.GammaW;
  return {
    strength: -(fermi + mass) / 2,
    sin2: (s2 * c2 * (fermi + mass) + kinetic) / (c2 - s2),
    MW,
    GammaW: 3 * MW - fermi + 2 * v2 * (leptonic * sum(LEPTON_TRIPLET) + (1 - leptonic) * sum(QUARK_TRIPLET)),
    vertex: ({ name }) => ({
      left: (-v2 / 2) * sum(OPERATORS[name].left),
      right: (-v2 / 2) * sum(OPERATORS[name].right),
    }),
    contact({ name }) {
      const { LL, LR, RL, RR } = OPERATORS[name];
      return { LL: sum(LL), LR: sum(LR), RL: sum(RL), RR: sum(RR) };
    },
  };
}

/** The same for flavour-universal coefficients. */
export function universalShifts(values: Values, sm: StandardModel): ReturnType<typeof warsawShifts> {
  return warsawShifts((name) => fromUniversal(values, name), sm);
}
