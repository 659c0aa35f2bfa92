import { checkFields } from '../../../support/check-fields.js';
import { checkpointFor } from '../../../support/checkpoint.js';
import { abridged, rounded } from '../../../support/wording.js';
import { precisionWarnings } from '../../diagnostics/data.js';
import { settle } from '../../problem/settle.js';
import type { FitProblem } from '../../problem.js';
import type { FitResult, ForecastResult } from '../../results/types.js';
import { fitPrepared, prepare, type Supervision } from '../fit.js';
import { asimovData } from './asimov.js';
import { FIT_KEYS, type Scenario } from './scenario.js';

/** Below this many events, a counting error is far from Gaussian. */
const FEW_EVENTS = 20;

const CAVEAT =
  'A forecast gives errors only. The predictions are good to about 4e-4, so zpole could not analyse more precise data.';

/** The parameters that the data determine. A fit would hold those that are set, but here they are the truth. */
async function determined(problem: Omit<FitProblem, 'free'>): Promise<string[]> {
  const { free, nuisances = [] } = (await settle({ ...problem, set: {}, free: [], chooseFree: true })).problem;
  return free.filter((name) => !nuisances.includes(name));
}

async function simulate({
  registry,
  ...given
}: Partial<Scenario> = {}): Promise<{ problem: FitProblem; events: number[] }> {
  const { checkScenario } = await import('./scenario-schema.js');
  const scenario = checkScenario({ name: given.name ?? 'the forecast', value: given, lineOf: () => undefined });
  const shared = Object.fromEntries(
    FIT_KEYS.flatMap((key) => (scenario[key] === undefined ? [] : [[key, scenario[key]]])),
  );
  const { model = 'lep5', options, theory, flags, set } = scenario;
  const { asimov, events } = asimovData(scenario, { model, options, theory, flags, set, registry });
  const problem = { ...shared, model, registry, data: [asimov] };
  return { problem: { ...problem, free: scenario.free ?? (await determined(problem)) }, events };
}

/**
 * The problem that a forecast fits: its settings, and its data without fluctuations. Give it to `scan`, `contour` or
 * `bounds` for expected regions and limits, or to `saveResult`.
 *
 * @param scenario As for `forecast`.
 * @throws InputError for a scenario that is faulty, or that the model cannot predict.
 * @example
 * const problem = await asimovProblem({ sqrts: [88, 91.2, 94], luminosity: ['40/pb'], measure: ['sigma:hadrons'] });
 * console.log((await scan(problem, { param: 'GammaZ', points: 3 })).interval68);
 */
export async function asimovProblem(scenario: Scenario): Promise<FitProblem> {
  return (await simulate(scenario)).problem;
}

function offTruthWarnings({ constraints }: FitResult): string[] {
  const off = Object.entries(constraints).filter(([, { pull }]) => Math.abs(pull) > 0.01);
  const names = off.map(([name]) => name).join(', ');
  return off.length > 0
    ? [`The constraint on ${names} is not centred on the assumed truth, so it moves the fit off it.`]
    : [];
}

/**
 * The errors that a planned scan would give, from a fit to data without fluctuations. They are those of the `fit` of
 * the result. A forecast gives errors only: the predictions are good to 4e-4, however precise the planned data.
 *
 * @param scenario The energies (in GeV unless they have a unit), luminosities with their unit, measurements and
 *   systematic errors; and the model, `lep5` by default.
 * @param options `progress(done, total)` is called after the simulation and after the fit, and `signal` stops it.
 * @throws InputError for a scenario that is faulty, or that the model cannot predict.
 * @example
 * const { fit } = await forecast({ sqrts: [87.9, 91.2, 93.8], luminosity: [25, 100, '25/ab'] });
 * console.log(fit.parameters.MZ.error);
 */
export async function forecast(scenario: Scenario, options: Supervision = {}): Promise<ForecastResult> {
  return (await forecastWithProblem(scenario, options)).result;
}

/** The forecast, and its `asimovProblem`, from one simulation. */
export async function forecastWithProblem(
  scenario: Scenario,
  options: Supervision = {},
): Promise<{ result: ForecastResult; problem: FitProblem }> {
  checkFields(options, 'option of a forecast', ['progress', 'signal']);
  const checkpoint = checkpointFor(options.signal);
  const { problem, events } = await simulate(scenario);
  options.progress?.(1, 2);
  await checkpoint();
  const prepared = await prepare(problem);
  const fitted = fitPrepared(prepared);
  const inCaveat = precisionWarnings(prepared.objective);
  const fit = { ...fitted, warnings: fitted.warnings.filter((warning) => !inCaveat.includes(warning)) };
  options.progress?.(2, 2);
  await checkpoint();
  const [asimov] = problem.data;
  const sparse = asimov.measurements.flatMap(({ id }, i) =>
    events[i] < FEW_EVENTS ? `${id} (${rounded(events[i], 2)})` : [],
  );
  const result: ForecastResult = {
    kind: 'forecast',
    valid: fit.valid,
    caveat: CAVEAT,
    asimov,
    events,
    fit,
    problems: fit.problems,
    warnings: [
      ...fit.warnings,
      ...offTruthWarnings(fit),
      ...(sparse.length > 0 ? [`Too few events are expected for Gaussian errors in ${abridged(sparse)}.`] : []),
    ],
  };
  return { result, problem };
}
