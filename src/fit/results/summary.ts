import { warningsAt } from '../../prediction/warnings/index.js';
import { BAD_PROBABILITY, type BestFit, probabilityOf } from '../best-fit.js';
import { badFitWarnings, fitProblems, idleConstraintWarnings } from '../diagnostics/convergence.js';
import { dataWarnings, findMistakenUnits } from '../diagnostics/data.js';
import { correlationOf } from '../diagnostics/degeneracy.js';
import type { Objective } from '../objective.js';
import { deriveEstimates } from './derived.js';
import { estimateParameter, sourcePulls } from './estimates.js';
import type { Expression } from './expressions.js';
import type { FitResult, RowResult } from './types.js';

function rowPulls({ data, errors }: Objective, best: BestFit, predictions: Float64Array): Float64Array {
  const shifted = predictions.slice();
  for (const [k, source] of errors.sources.entries()) source.shift(shifted, best.residuals[data.length + k]);
  return shifted.map((prediction, i) => (data[i] - prediction) / errors.rowCovariance.errors[i]);
}

function correlations({ parameters }: Objective, best: BestFit): FitResult['correlation'] {
  const { unseen } = best.degeneracy;
  const entry = (i: number, j: number): number | null => {
    if (unseen.includes(i) || unseen.includes(j)) return null;
    return i === j ? 1 : correlationOf(best, Math.min(i, j), Math.max(i, j));
  };
  const byName = <T>(value: (j: number) => T): Record<string, T> =>
    Object.fromEntries(parameters.map(({ name }, j) => [name, value(j)]));
  return byName((i) => byName((j) => entry(i, j)));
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
    const [unit, error] = [objective.unitOf(i), errors.rowCovariance.errors[i]];
    return { dataset, line, id, point, unit, value, error, prediction: predictions[i], pull: pulls[i] };
  };
  const constraints = [...rows.keys()].filter((i) => rows[i].dataset === undefined);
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

/** The result of a fit, as plain data. */
export function summarise(
  objective: Objective,
  best: BestFit,
  expressions: readonly Expression[],
  profile = false,
): FitResult {
  const { rows, parameters, predictor } = objective;
  const { chi2, status, values } = best;
  const ndf = rows.length - parameters.length;
  const probability = probabilityOf(objective, best);
  const predictions = objective.predict(values);
  const pulls = rowPulls(objective, best, predictions);
  const findings = parameters.map((_, j) => estimateParameter(objective, best, j, profile));
  const derived = deriveEstimates(objective, best, expressions);
  const units = findMistakenUnits(objective);
  const misread = units.filter(({ isWholesale }) => isWholesale && probability < BAD_PROBABILITY);
  const problems = [
    ...misread.map(({ dataset }) => `The model cannot describe ${dataset}, whose unit seems to be wrong.`),
    ...fitProblems(objective, best),
    ...findings.flatMap((finding) => finding.problems).slice(0, 1),
  ];
  const warnings = [
    ...units.map(({ warning }) => warning),
    ...dataWarnings(objective),
    ...warningsAt(predictor, values),
    ...findings.flatMap((finding) => finding.warnings),
    ...idleConstraintWarnings(objective, best),
    ...derived.undefinedNames.map((name) => `${name} has no finite value at the best fit, so it is left out.`),
    ...badFitWarnings(rows, pulls, chi2, ndf, probability),
  ];
  return {
    kind: 'fit',
    valid: problems.length === 0,
    status,
    chi2,
    ndf,
    pValue: ndf > 0 ? probability : null,
    parameters: Object.fromEntries(parameters.map(({ name }, j) => [name, findings[j].estimate])),
    derived: derived.estimates,
    correlation: correlations(objective, best),
    problems,
    warnings: [...new Set(warnings)],
    ...breakdown(objective, best, predictions, pulls),
    sources: sourcePulls(objective, best),
    evaluations: objective.evaluations,
  };
}
