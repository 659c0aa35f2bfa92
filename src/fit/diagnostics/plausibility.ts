// Signs that a fit is wrong although it converged. The search for their cause is slow, and runs only if one shows.
import { PSEUDO_OBSERVABLES } from '../../physics/electroweak/pseudo-observables.js';
import { isAtEnergy } from '../../points/point.js';
import { groupBy } from '../../support/groups.js';
import { abridged, rounded } from '../../support/wording.js';
import { BAD_PROBABILITY, type BestFit, errorOf, probabilityOf } from '../best-fit.js';
import type { Objective } from '../objective.js';
import type { Estimate } from '../results/types.js';
import { findMistakes, isPositive } from './mistakes.js';
import { describePull, describeRow, findOutlier } from './outlier.js';
import { findMistakenUnits } from './units.js';

/** The ranges of the built-in derived quantities, by name. */
const PHYSICAL_RANGES: readonly (readonly [RegExp, number, number])[] = [
  [/^(Gamma_\w+|N_nu|sigma0_\w+|R_(l|e|mu|tau))$/, 0, Infinity],
  [/^(sin2\w+|R_[bc])$/, 0, 1],
];

/** A fit is far from the known Z if MZ or ΓZ is off by this many GeV, or the line shape by this fraction, beyond errors. */
const FAR = { pole: 0.05, shape: 0.1, errors: 3 };

/** A fit beside its data, and beside the model at its defaults, which the data have not moved. */
interface Comparison {
  readonly objective: Objective;
  readonly best: BestFit;
  readonly predictions: Float64Array;
  readonly pulls: Float64Array;
  readonly defaults: Float64Array;
  readonly expected: Float64Array;
}

function largest(sizes: Float64Array, count: number): number[] {
  return [...sizes.keys()].sort((a, b) => Math.abs(sizes[b]) - Math.abs(sizes[a])).slice(0, count);
}

function badChi2({ objective, best, pulls }: Comparison, listsPulls: boolean): string {
  const { rows, ndf } = objective;
  const probability = probabilityOf(objective, best);
  const chance = probability > 1e-300 ? `of ${probability.toExponential(1)}` : 'below 1e-300';
  const listed = largest(pulls, 5).map((i) => describePull(pulls[i], describeRow(rows[i])));
  return (
    `χ²/ndf = ${rounded(best.chi2, 4)}/${ndf} has a probability ${chance}: the model does ` +
    `not describe the data, and the errors are not scaled up for that.${listsPulls ? ` The largest pulls: ${listed.join(', ')}.` : ''}`
  );
}

function unphysical({ degeneracy }: BestFit, derived: Readonly<Record<string, Estimate>>): string[] {
  const outside = Object.entries(derived).flatMap(([name, { value, error }]) => {
    // Along a flat direction the value is arbitrary.
    if (error === null && degeneracy.all.size > degeneracy.unseen.length) return [];
    const [, lowest, highest] = PHYSICAL_RANGES.find(([pattern]) => pattern.test(name)) ?? [null, -Infinity, Infinity];
    const excess = Math.max(lowest - value, value - highest);
    return excess > 0
      ? [`${name} = ${rounded(value, 3)}${excess < (error ?? 0) ? ' (by less than its error)' : ''}`]
      : [];
  });
  return outside.length > 0 ? [`${abridged(outside)} ${outside.length > 1 ? 'are' : 'is'} unphysical.`] : [];
}

/** The rows that are more than a factor of two from what is expected, even allowing for their errors. */
function farData({ objective: { rows, problem, errors }, expected }: Comparison): string[] {
  const far = [...rows.keys()].filter((i) => {
    const { point, value, dataset } = rows[i];
    const excess = Math.max(value / expected[i] - 2, 0.5 - value / expected[i]) * Math.abs(expected[i]);
    if (!(excess > FAR.errors * errors.rowCovariance.errors[i])) return false;
    const isStandard = dataset !== undefined && (isAtEnergy(point) || PSEUDO_OBSERVABLES.has(point.observable));
    // The peak's position moves an asymmetry through zero, so there a factor means nothing.
    const isSmall = isAtEnergy(point) && !isPositive(point) && Math.abs(value - expected[i]) < 0.1;
    return isStandard && !isSmall;
  });
  const described = groupBy(far, (i) => String(rows[i].dataset)).map((indices) => {
    const ratios = indices.map((i) => rows[i].value / expected[i]).sort((a, b) => a - b);
    const typical = `${rounded(ratios[ratios.length >> 1], 2)} times`;
    if (indices.length === 1) return `${describeRow(rows[indices[0]])} (${typical})`;
    return `${indices.length} rows of ${problem.data[rows[indices[0]].dataset ?? 0].name} (typically ${typical})`;
  });
  return far.length > 0 ? [`More than a factor of two from the Standard Model: ${abridged(described, 3)}.`] : [];
}

function farFromKnownZ({ objective, best, predictions, defaults, expected }: Comparison): string[] {
  const { rows, parameters, errors } = objective;
  const atPeak = [...rows.keys()].filter(
    (i) => rows[i].point.observable === 'sigma' && Math.abs((rows[i].point.sqrts ?? 0) - 91) < 5,
  );
  if (atPeak.length === 0) return [];
  const off = parameters.flatMap(({ name }, j) => {
    const isFar = Math.abs(best.values[j] - defaults[j]) > FAR.pole + FAR.errors * errorOf(best, j);
    const isPole = name === 'MZ' || name === 'GammaZ';
    return isPole && isFar ? [`${name} is ${rounded(best.values[j], 5)} GeV, not ${rounded(defaults[j], 4)}`] : [];
  });
  const excess = (i: number): number =>
    Math.max(0, Math.abs(predictions[i] - expected[i]) - FAR.shape * Math.abs(expected[i])) /
    errors.rowCovariance.errors[i];
  if (off.length === 0 && atPeak.reduce((sum, i) => sum + excess(i) ** 2, 0) > FAR.errors ** 2) {
    const most = atPeak.reduce((sum, i) => Math.max(sum, Math.abs(predictions[i] / expected[i] - 1)), 0);
    off.push(`the line shape differs by up to ${Math.round(100 * most)}%`);
  }
  return off.length > 0 ? [`The result is far from the known Z: ${off.join('; ')}.`] : [];
}

/**
 * All that is implausible about a fit, as one warning that starts with the likely cause. `derived` are the model's
 * own. A file that is in a wrong unit throughout, and cannot be fitted, is a problem too.
 */
export function judgePlausibility(
  fit: Pick<Comparison, 'objective' | 'best' | 'predictions' | 'pulls'>,
  derived: Readonly<Record<string, Estimate>>,
): { problems: string[]; warnings: string[] } {
  const { objective, best, pulls } = fit;
  const defaults = objective.defaults();
  const expected = objective.defaultPredictions();
  const comparison = { ...fit, defaults, expected };
  const isBad = probabilityOf(objective, best) < BAD_PROBABILITY;
  const far = farData(comparison);
  const signs = [...unphysical(best, derived), ...(far.length > 0 ? far : farFromKnownZ(comparison))];
  const offByUnits = findMistakenUnits(objective, expected);
  if (!isBad && signs.length === 0 && offByUnits.length === 0) return { problems: [], warnings: [] };

  const mistakes = findMistakes(objective);
  const units = offByUnits.filter(({ dataset }) => !mistakes.some(({ datasets }) => datasets.includes(dataset)));
  const causes = [...mistakes, ...units].map(({ warning }) => warning);
  if (isBad && causes.length === 0) {
    // An outlier can bend the fit until its own pull is small. Against the defaults it still stands out.
    const unbent = expected.map((value, i) => (objective.data[i] - value) / objective.errors.rowCovariance.errors[i]);
    causes.push(...findOutlier(objective, best.chi2, [...largest(pulls, 2), ...largest(unbent, 1)], defaults));
  }
  const misread = units.filter(({ isWholesale }) => isWholesale && isBad);
  const told = units.length > 0 ? signs.filter((sign) => !far.includes(sign)) : signs;
  return {
    problems: misread.map(({ dataset }) => `The model cannot describe ${dataset}, whose unit seems to be wrong.`),
    warnings: [[...causes, ...told, ...(isBad ? [badChi2(comparison, causes.length === 0)] : [])].join(' ')],
  };
}
