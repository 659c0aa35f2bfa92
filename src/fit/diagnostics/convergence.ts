import { dot } from '../../math/vectors.js';
import type { Minimum } from '../../minimize/types.js';
import { rounded } from '../../support/wording.js';
import { type BestFit, errorOf, isClearlyLower, isValid } from '../best-fit.js';
import type { Objective } from '../objective.js';
import { describeValues } from '../problem.js';
import type { ProfilePoint } from '../profile.js';
import { correlationOf, flatDirections, mainSteps } from './degeneracy.js';

/** Another minimum is mentioned if its χ² is higher by less than this. */
const RIVAL_REACH = 4;
const MOST_RIVALS = 3;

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
    // Along a flat direction no fit comes to rest, and that has its own message.
    return settled || best.degeneracy.all.size > 0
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
  if (best.anchored) return [];
  const other = problem.minimizer === 'simplex' ? 'lm' : 'simplex';
  return [
    `The minimizer did not converge (${status}): χ² may fall by another ${rounded(edm, 2)}. ` +
      `Check the data and their units, then try other start values or the minimizer ${other}.`,
  ];
}

/** Each flat direction, as the steps of the parameters that take part in it. */
export function namedDirections({ parameters }: Objective, best: BestFit): Record<string, number>[] {
  return flatDirections(best, best.degeneracy)
    .map((direction) => mainSteps(best, direction))
    .map((steps) =>
      Object.fromEntries(parameters.flatMap(({ name }, j) => (steps[j] === 0 ? [] : [[name, steps[j]]]))),
    );
}

function flatProblems(objective: Objective, best: BestFit): string[] {
  const directions = namedDirections(objective, best);
  if (directions.length === 0) return [];
  const { pairs, unseen, all } = best.degeneracy;
  const members = objective.parameters.filter((_, j) => all.has(j) && !unseen.includes(j)).map(({ name }) => name);
  const finding =
    pairs.length === 1 && members.length === 2
      ? `${members.join(' and ')} are correlated by ${correlationOf(best, ...pairs[0]).toFixed(6)}: ` +
        'the data determine only a combination.'
      : `The data determine only combinations of ${members.join(', ')}.`;
  const described = directions.map((steps) => {
    const ratio = Object.values(steps).map((step) => rounded(step, 3));
    return `(${Object.keys(steps).join(', ')}) ∝ (${ratio.join(', ')})`;
  });
  const [count, which] =
    directions.length > 1 ? [`${directions.length} directions`, ' in each'] : ['one direction', ''];
  return [
    `${finding} χ² is flat in ${count}: ${described.join('; ')}. ` +
      `Fix or constrain one parameter${which}, or add data that tell them apart.`,
  ];
}

/** Why the fit is not to be trusted; empty if it is. */
export function fitProblems(objective: Objective, best: BestFit): string[] {
  const unseen = best.degeneracy.unseen.map((j) => objective.parameters[j].name);
  const them = unseen.length > 1 ? 'them' : 'it';
  const remedy = `Fix or constrain ${them}, or add data that see ${them}.`;
  return [
    ...(unseen.length > 0 ? [`The data do not depend on ${unseen.join(', ')}, or hardly. ${remedy}`] : []),
    ...flatProblems(objective, best),
    ...convergenceProblems(objective, best),
  ];
}

/** Whether two minima describe the same Z, so that they differ by a convention of signs alone. */
function isSameZ({ predictor }: Objective, a: Minimum, b: Minimum): boolean {
  const isParameter = (name: string): boolean => predictor.model.parameters.some((known) => known.name === name);
  return [...predictor.quantities.keys()].every((name) => {
    const [first, second] = [a, b].map(({ values }) => predictor.quantity(name, values));
    return isParameter(name) || !(Math.abs(first - second) > 0.01 * Math.abs(first));
  });
}

/** The other minima that the data allow, as one warning. */
export function rivalWarnings(objective: Objective, best: BestFit): string[] {
  const isMirror = (rival: Minimum): boolean =>
    objective.predictor.model.symmetries.length > 0 && !isClearlyLower(best, rival) && isSameZ(objective, best, rival);
  const rivals = best.rivals.filter((rival) => rival.chi2 < best.chi2 + RIVAL_REACH && !isMirror(rival));
  if (rivals.length === 0 || !isValid(best)) return [];
  const described = rivals.slice(0, MOST_RIVALS).map(({ chi2, values }) => {
    const moves = values.map((value, j) => Math.abs(value - best.values[j]) / errorOf(best, j));
    const moved = objective.parameters.flatMap(({ name }, j) =>
      moves[j] > Math.min(1, Math.max(...moves) / 2) ? [`${name} = ${rounded(values[j], 5)}`] : [],
    );
    return `Δχ² = ${Number((chi2 - best.chi2).toFixed(2))} at ${moved.join(', ')}`;
  });
  const more = rivals.length > MOST_RIVALS ? `; and ${rivals.length - MOST_RIVALS} more` : '';
  const hasEqual = objective.predictor.model.symmetries.length > 0 && !isClearlyLower(best, rivals[0]);
  return [
    `${rivals.length > 1 ? 'Other minima fit' : 'Another minimum fits'} the data nearly as well, which the errors do not ` +
      `cover: ${described.join('; ')}${more}.${hasEqual ? ' Among equals, the conventional signs are shown.' : ''}`,
  ];
}

/** A fit's `warnings` without the other minima that an analysis reports itself, so that each is told once. */
export function withoutRivals(
  objective: Objective,
  best: BestFit,
  warnings: readonly string[],
  isReported: (rival: Minimum) => boolean,
): string[] {
  const [ofAll] = rivalWarnings(objective, best);
  const ofRest = rivalWarnings(objective, { ...best, rivals: best.rivals.filter((rival) => !isReported(rival)) });
  return warnings.flatMap((warning) => (warning === ofAll ? ofRest : warning));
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
    .filter(
      (row, i) => row.dataset === undefined && jacobian.length > 0 && jacobian.every(({ column }) => column[i] === 0),
    )
    .map(
      ({ point }) =>
        `The constraint on ${point.observable} moves no free parameter. Is ${point.observable} meant to be free?`,
    );
}
