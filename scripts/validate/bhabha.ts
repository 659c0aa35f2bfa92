// The t channel and interference of Bhabha scattering, beside BHWIDE, ALIBABA and a separate coding of our formulae.
import { predict } from '../../src/prediction/predict.js';
import { type Check, type Comparisons, limits, type Row } from './table.js';

/** Where the difference from a table must lie, in per cent of the whole cross section. */
const WINDOWS = {
  LEP1: { recipe: [-0.05, 0.05], BHWIDE: [-0.1, 0.4], ALIBABA: [-0.35, 0.05] },
  LEP2: { recipe: [-0.1, 0.1], BHWIDE: [0.2, 1.4], ALIBABA: [-0.35, 0.35] },
} as const;

/** The non-s part in nb, forward and backward. */
function nonSPart(row: Row): number[] {
  const point = {
    observable: 'sigma',
    channel: 'bhabha',
    sqrts: +row.sqrts,
    acolMax: +row.acol_max,
    eMin: +row.e_min,
  } as const;
  const hemispheres = [
    { ...point, cosMin: 0, cosMax: +row.cos_max },
    { ...point, cosMin: +row.cos_min, cosMax: 0 },
  ];
  const [t, interference] = [2, 3].map((PART) => predict(hemispheres, { flags: { PART } }).predictions);
  return t.map(({ value }, i) => value + interference[i].value);
}

/** Each residual is the distance from the middle of its window. */
function compare(row: Row): Comparisons {
  if (row.leptons === 'both') return 'an angular cut on both leptons, which zpole does not offer';
  const era = +row.sqrts > 88 && +row.sqrts < 94 ? 'LEP1' : 'LEP2';
  const isBetweenEras = era === 'LEP2' && +row.sqrts < 175;
  const [forward, backward] = nonSPart(row);
  const against = (source: keyof typeof WINDOWS.LEP1, ours: number, theirs: number): [string, number, number] => {
    const [low, high] = WINDOWS[era][source];
    return [`${era} ${source}, %`, (100 * (ours - theirs)) / +row.sigma, (low + high) / 2];
  };
  const recipe = [against('recipe', forward, +row.recipe_nons_f), against('recipe', backward, +row.recipe_nons_b)];
  // The other programs have windows at LEP1 and LEP2 only. Elsewhere the recipe takes that of LEP2.
  if (isBetweenEras) return recipe;
  return [
    ...recipe,
    against('BHWIDE', forward + backward, +row.nons_f + +row.nons_b),
    ...(row.alibaba_nons ? [against('ALIBABA', forward + backward, +row.alibaba_nons)] : []),
  ];
}

const halfWidths = Object.entries(WINDOWS).flatMap(([era, windows]) =>
  Object.entries(windows).map(([source, [low, high]]) => [
    `${era} ${source}, %`,
    Number(((high - low) / 2).toFixed(2)),
  ]),
);

export const BHABHA_CHECKS: Check[] = [
  { table: 'bhabha_truth', tolerances: limits(Object.fromEntries(halfWidths)), compare },
];
