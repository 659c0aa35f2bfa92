import { dot } from '../../math/vectors.js';
import type { Minimum } from '../../minimize/types.js';
import { describePlace } from '../../support/input-error.js';
import { abridged, rounded } from '../../support/wording.js';
import { BAD_PROBABILITY, type BestFit, isClearlyLower } from '../best-fit.js';
import type { Objective } from '../objective.js';
import type { Row } from '../problem.js';
import { describeValues } from '../problem.js';
import type { ProfilePoint } from '../profile.js';
import { correlationOf } from './degeneracy.js';

/** Whether the predictions move the same way on both sides of parameter j, so that least squares has no slope to use. */
function isAtTurningPoint(objective: Objective, { values }: Minimum, j: number): boolean {
  const here = objective.predict(values);
  const [below, above] = [-1, 1].map((side) => {
    const there = objective.predict(values.with(j, values[j] + side * objective.parameters[j].scale));
    return there.map((prediction, i) => (prediction - here[i]) / objective.rows[i].error);
  });
  return dot(below, above) > 0;
}

function convergenceProblems(objective: Objective, best: BestFit): string[] {
  const { problem, parameters } = objective;
  const { status, edm, settled, values } = best;
  if (status === 'converged') {
    return settled
      ? []
      : ['The fit did not settle: each update of the errors and of the Standard Model parts moved it again.'];
  }
  const isInside = (j: number, { limits, scale } = parameters[j]): boolean =>
    limits.every((limit) => Math.abs(values[j] - limit) > scale);
  const turning = parameters.filter((_, j) => isInside(j) && isAtTurningPoint(objective, best, j));
  if (turning.length > 0) {
    return turning.map(
      ({ name }) =>
        `The fit stopped where the predictions have no slope in ${name}, as when the data ask for a negative square. ` +
        'No error can be given there: choose a model whose parameter is that square.',
    );
  }
  const other = problem.minimizer === 'simplex' ? 'lm' : 'simplex';
  return [
    `The minimizer did not converge (${status}): χ² may fall by another ${rounded(edm, 2)}. ` +
      `Check the data and their units, then try other start values or the minimizer ${other}.`,
  ];
}

/** Why the fit is not to be trusted; empty if it is. */
export function fitProblems(objective: Objective, best: BestFit): string[] {
  const name = (j: number): string => objective.parameters[j].name;
  const { unseen, pairs, entangled } = best.degeneracy;
  const remedy = 'Fix or constrain one of them, or add data that tell them apart.';
  return [
    ...unseen.map(
      (j) => `The data do not depend on ${name(j)}, or hardly. Fix or constrain it, or add data that see it.`,
    ),
    ...pairs.map(
      ([i, j]) =>
        `${name(i)} and ${name(j)} are correlated by ${correlationOf(best, i, j).toFixed(6)}: ` +
        `the data determine only a combination. ${remedy}`,
    ),
    ...(entangled.length > 0
      ? [`The data determine only combinations of ${entangled.map(name).join(', ')}. ${remedy}`]
      : []),
    ...convergenceProblems(objective, best),
  ];
}

export function lowerMinimumProblems({ parameters }: Objective, best: Minimum, lowest: ProfilePoint): string[] {
  if (!isClearlyLower(lowest, best)) return [];
  return [
    `The minimum is only a local one: χ² is lower by ${rounded(best.chi2 - lowest.chi2, 3)} at ` +
      `${describeValues(parameters, lowest.values)}. Start from there.`,
  ];
}

/** A constraint on something that no free parameter moves only adds a constant to χ². */
export function idleConstraintWarnings({ rows }: Objective, { jacobian }: Minimum): string[] {
  return rows
    .filter((row, i) => row.dataset === undefined && jacobian.every(({ column }) => column[i] === 0))
    .map(
      ({ point }) =>
        `The constraint on ${point.observable} moves no free parameter. Is ${point.observable} meant to be free?`,
    );
}

export function badFitWarnings(
  rows: readonly Row[],
  pulls: Float64Array,
  chi2: number,
  ndf: number,
  probability: number,
): string[] {
  if (probability >= BAD_PROBABILITY) return [];
  const worst = [...rows.keys()].sort((a, b) => Math.abs(pulls[b]) - Math.abs(pulls[a])).slice(0, 5);
  const listed = worst.map((i) => {
    const { place, id, point } = rows[i];
    return `${pulls[i] > 0 ? '+' : ''}${rounded(pulls[i], 3)} (${describePlace(place)}: ${id ?? point.observable})`;
  });
  const chance = probability > 1e-300 ? `of ${probability.toExponential(1)}` : 'below 1e-300';
  return [
    `χ²/ndf = ${rounded(chi2, 4)}/${ndf} has a probability ${chance}: the model does not describe ` +
      `the data, and the errors are not scaled up for that. The largest pulls: ${abridged(listed)}.`,
  ];
}
