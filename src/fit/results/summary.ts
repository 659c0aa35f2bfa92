import { warningsAt } from '../../prediction/warnings/index.js';
import { type BestFit, probabilityOf } from '../best-fit.js';
import { fitProblems, idleConstraintWarnings, namedDirections, rivalWarnings } from '../diagnostics/convergence.js';
import { dataWarnings } from '../diagnostics/data.js';
import { correlationOf } from '../diagnostics/degeneracy.js';
import { rejectionWarnings } from '../diagnostics/outlier.js';
import { judgePlausibility } from '../diagnostics/plausibility.js';
import { unmovedWarnings } from '../diagnostics/unmoved.js';
import type { Objective } from '../objective.js';
import { leftOutRows, sourceEstimates } from '../problem/outcome.js';
import { assumptionsOf, fixedValues, widen } from './assumptions.js';
import { assumptionWarnings, deriveEstimates } from './derived.js';
import { anchoredForParameter } from './determined.js';
import { estimateParameter } from './estimates.js';
import type { Expression } from './expressions.js';
import type { FitResult, RowResult } from './types.js';
import { withoutUndefined } from './undefined-quantities.js';

/** The pull of each row, once the sources have taken the shifts that stand in the `residuals`. */
export function rowPulls(
  { data, errors }: Objective,
  residuals: ArrayLike<number>,
  predictions: Float64Array,
): Float64Array {
  return errors.remainders(data, predictions, residuals).map((miss, i) => miss / errors.rowCovariance.errors[i]);
}

/** An entry for each parameter that the result lists. Theory errors and free sources stand among the sources. */
function byName<Value>({ parameters }: Objective, value: (j: number) => Value): [string, Value][] {
  return parameters.flatMap(({ name, nuisance }, j) => (nuisance ? [] : [[name, value(j)]]));
}

function correlations(objective: Objective, best: BestFit): FitResult['correlation'] {
  const { unseen } = best.degeneracy;
  const anchored = objective.parameters.map((_, j) => anchoredForParameter(best, j));
  const entry = (i: number, j: number): number | null => {
    if (unseen.includes(i) || unseen.includes(j)) return null;
    return i === j ? 1 : correlationOf((anchored[i] && anchored[j]) ?? best, Math.min(i, j), Math.max(i, j));
  };
  return Object.fromEntries(byName(objective, (i) => Object.fromEntries(byName(objective, (j) => entry(i, j)))));
}

/** How each row, dataset and constraint fares. */
function breakdown(
  objective: Objective,
  best: BestFit,
  predictions: Float64Array,
  pulls: Float64Array,
): Pick<FitResult, 'datasets' | 'rows' | 'constraints'> {
  const { problem, rows, errors } = objective;
  const indices = objective.rowsByDataset();
  const rowResult = (dataset: string, i: number): RowResult => {
    const { line, id, point, value } = rows[i];
    const unit = objective.unitOf(i);
    const error = errors.rowCovariance.errors[i];
    return { dataset, line, id, point, unit, value, error, prediction: predictions[i], pull: pulls[i] };
  };
  const constraints = [...rows.keys()].filter((i) => rows[i].dataset === undefined && !rows[i].isPrior);
  return {
    datasets: problem.data.map(({ name }, k) => ({
      name,
      rows: indices[k].length,
      chi2: indices[k].reduce((sum, i) => sum + best.residuals[i] ** 2, 0),
    })),
    rows: problem.data.flatMap(({ name }, k) => indices[k].map((i) => rowResult(name, i))),
    constraints: Object.fromEntries(
      constraints.map((i) => [rows[i].point.observable, { prediction: predictions[i], pull: pulls[i] }]),
    ),
  };
}

/** The derived quantities, marked where they rest on a fixed parameter, and the fixed parameters. */
function consequences(
  objective: Objective,
  best: BestFit,
  expressions: readonly Expression[],
): Required<Pick<FitResult, 'derived' | 'fixed' | 'warnings'>> {
  const widened = widen(objective, best);
  const assumptions = assumptionsOf(objective, best, widened);
  const derivation = { objective, best, expressions, widened, assumptions };
  const estimates = deriveEstimates(derivation);
  const { derived, warnings } = withoutUndefined(derivation, estimates);
  const restedOn = new Set(Object.values(derived).flatMap(({ assumes = [] }) => assumes));
  const fixed = fixedValues(objective, best, assumptions, restedOn);
  return { derived, fixed, warnings: [...assumptionWarnings(estimates, fixed), ...warnings] };
}

/** The result of a fit, as plain data. */
export function summarise(
  objective: Objective,
  best: BestFit,
  expressions: readonly Expression[],
  profile = false,
): FitResult {
  const { problem, predictor, ndf } = objective;
  const { chi2, status, values } = best;
  const predictions = objective.predict(values);
  const pulls = rowPulls(objective, best.residuals, predictions);
  const findings = byName(objective, (j) => estimateParameter(objective, best, j, profile));
  const { derived, fixed, warnings: ofDerived } = consequences(objective, best, expressions);
  const ofModel = Object.entries(derived).filter(([name]) => !expressions.some((entry) => entry.name === name));
  const plausibility = judgePlausibility({ objective, best, predictions, pulls }, Object.fromEntries(ofModel));
  const flatDirections = namedDirections(objective, best);
  const leftOut = leftOutRows(objective, values);
  const problems = [
    ...plausibility.problems,
    ...fitProblems(objective, best),
    ...findings.flatMap(([, finding]) => finding.problems).slice(0, 1),
  ];
  const warnings = [
    ...(problem.notes ?? []),
    ...dataWarnings(objective),
    ...rejectionWarnings(leftOut),
    ...warningsAt(predictor, values),
    ...unmovedWarnings(objective, values),
    ...findings.flatMap(([, finding]) => finding.warnings),
    ...idleConstraintWarnings(objective, best),
    ...rivalWarnings(objective, best),
    ...ofDerived,
    ...plausibility.warnings,
  ];
  return {
    kind: 'fit',
    valid: problems.length === 0,
    status,
    chi2,
    ndf,
    pValue: ndf > 0 ? probabilityOf(objective, best) : null,
    reducedChi2: ndf > 0 ? chi2 / ndf : null,
    ...(problem.chosen && { chosen: problem.chosen }),
    parameters: Object.fromEntries(findings.map(([name, { estimate }]) => [name, estimate])),
    derived,
    fixed,
    correlation: correlations(objective, best),
    ...(flatDirections.length > 0 && { flatDirections }),
    problems,
    warnings: [...new Set(warnings)],
    ...breakdown(objective, best, predictions, pulls),
    leftOut,
    sources: sourceEstimates(objective, best),
    evaluations: objective.evaluations,
  };
}
