import { dot } from '../../math/vectors.js';
import { checkFields } from '../../support/check-fields.js';
import { checkpointFor } from '../../support/checkpoint.js';
import { abridged } from '../../support/wording.js';
import { type BestFit, findBestFit, limitReached } from '../best-fit.js';
import { findDegeneracy } from '../diagnostics/degeneracy.js';
import type { Objective } from '../objective.js';
import type { FitProblem } from '../problem.js';
import { boundOf, Profile, withoutRow } from '../profile.js';
import { summarise } from '../results/summary.js';
import type { FitResult, IndirectInput, IndirectResult, RowResult } from '../results/types.js';
import { prepare, type Supervision } from './fit.js';
import { covarianceOf } from './targets.js';

type Finding = Omit<IndirectInput, keyof RowResult>;

const FAILED = 'the fit without it failed';

function determine(objective: Objective, best: BestFit, row: number): Finding {
  const { parameters, rows } = objective;
  const surface = withoutRow(objective, row);
  const minimum = surface.minimize(best.values, { tolerance: 1e-8 });
  const nothing = { indirect: null, deltaChi2: null, truePull: null };
  const open = [...findDegeneracy(objective, minimum).all].map((j) => parameters[j].name);
  if (open.length > 0) return { ...nothing, note: `without it, the data do not determine ${abridged(open, 3)}` };
  if (minimum.status !== 'converged') return { ...nothing, note: FAILED };

  const predictionAt = (values: Float64Array): number => objective.predict(values)[row];
  const estimate = { value: predictionAt(minimum.values), error: Math.sqrt(covarianceOf(minimum, predictionAt)) };
  const j = parameters.findIndex(({ name }) => name === rows[row].point.observable);
  const profile = j >= 0 && Profile.of(surface, minimum, j);
  const interval68 = profile && ([boundOf(profile.crossing(1, -1)), boundOf(profile.crossing(1, 1))] as const);
  const residuals = new Float64Array(objective.size);
  objective.residuals(minimum.values, residuals);
  const deltaChi2 = Math.max(0, best.chi2 - minimum.chi2);
  const limited = parameters.filter((_, k) => limitReached(objective, minimum, k)).map(({ name }) => name);
  return {
    indirect: { ...estimate, ...(interval68 && { interval68 }) },
    deltaChi2,
    truePull: Math.sign(dot(surface.direction, residuals)) * Math.sqrt(deltaChi2),
    ...(limited.length > 0 && { note: `the error ignores the limit that ${limited.join(', ')} has reached` }),
  };
}

/** The rows and the constraints as the whole fit has them, each with its index in the objective. */
function inputsOf(objective: Objective, fit: FitResult): [number, RowResult][] {
  const measured = objective.rowsByDataset().flat();
  const constraints = objective.rows.flatMap(({ dataset, isPrior, point, value, error }, i): [number, RowResult][] => {
    if (dataset !== undefined || isPrior) return [];
    const { prediction, pull } = fit.constraints[point.observable];
    return [[i, { dataset: 'constraints', point, unit: objective.unitOf(i), value, error, prediction, pull }]];
  });
  return [...fit.rows.map((row, k): [number, RowResult] => [measured[k], row]), ...constraints];
}

/**
 * For each row and constraint, the fit without it: what the others say of that quantity (its indirect determination),
 * and its true pull, which is the root of the fall in χ².
 *
 * @param problem As for `fit`.
 * @param options `progress(done, total)` is called after each input, and `signal` stops it.
 * @throws InputError for what `fit` refuses, and for an unknown option.
 * @example
 * const { determinations } = await indirect(await loadFit(['lep-lineshape'], { model: 'sm', free: ['MZ', 'alphaS'] }));
 * for (const input of determinations) console.log(input.point.observable, input.indirect, input.truePull);
 */
export async function indirect(problem: FitProblem, options: Supervision = {}): Promise<IndirectResult> {
  checkFields(options, 'option of indirect determinations', ['progress', 'signal']);
  const checkpoint = checkpointFor(options.signal);
  const { objective, expressions } = await prepare(problem);
  const best = findBestFit(objective);
  const fit = summarise(objective, best, expressions);
  const inputs = fit.valid ? inputsOf(objective, fit) : [];
  const determinations: IndirectInput[] = [];
  for (const [row, input] of inputs) {
    determinations.push({ ...input, ...determine(objective, best, row) });
    options.progress?.(determinations.length, inputs.length);
    await checkpoint();
  }
  const failed = determinations.filter(({ note }) => note === FAILED).map(({ id, point }) => id ?? point.observable);
  const problems = [...fit.problems, ...(failed.length > 0 ? [`The fit failed without ${abridged(failed)}.`] : [])];
  return { kind: 'indirect', valid: problems.length === 0, determinations, fit, problems, warnings: fit.warnings };
}
