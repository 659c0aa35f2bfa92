import type { Minimum } from '../../minimize/types.js';
import { checkFields } from '../../support/check-fields.js';
import { type Checkpoint, checkpointFor } from '../../support/checkpoint.js';
import { groupBy } from '../../support/groups.js';
import { InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { abridged, rounded } from '../../support/wording.js';
import { type BestFit, findBestFit, isElsewhere } from '../best-fit.js';
import { fitProblems, lowerMinimumProblems, withoutRivals } from '../diagnostics/convergence.js';
import type { Objective } from '../objective.js';
import type { FitProblem } from '../problem.js';
import { boundOf, holding, Profile, parameterAxis } from '../profile.js';
import { anchoredForParameter } from '../results/determined.js';
import { summarise } from '../results/summary.js';
import type { Bound, BoundsResult, LimitResult } from '../results/types.js';
import { plan } from './bounds/plan.js';
import { scaleLimits } from './bounds/scale-limits.js';
import { prepare, type Supervision } from './fit.js';
import { describeLevel, type Level, resolveLevels } from './levels.js';
import { findMinima, type Minima } from './minima.js';

const MODES = ['together', 'alone', 'both'] as const;
const UNDETERMINED = 'the data do not determine it';

/** The options of `bounds`. */
export interface BoundsOptions extends Supervision {
  /** The parameters to bound, free or not. Default: the model's own among the free ones. Other free ones always float. */
  readonly params?: readonly string[];
  /** Fit them `together` (the default); each `alone`, with the rest at their set values; or `both` ways. */
  readonly mode?: (typeof MODES)[number];
  /** Confidence levels, in per cent. Default: [68, 95]. */
  readonly levels?: readonly number[];
}

/** What one fit says of one parameter. */
interface Finding {
  readonly bound: Bound;
  readonly limits: readonly LimitResult[];
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  /** Another minimum that is allowed, outside the widest interval, and the parameter's value there. */
  readonly rival?: { readonly minimum: Minimum; readonly value: number };
}

interface Task {
  readonly mode: Bound['mode'];
  readonly levels: readonly Level[];
  readonly checkpoint: Checkpoint;
}

function checkOptions(options: BoundsOptions): void {
  checkFields(options, 'option of bounds', ['params', 'mode', 'levels', 'progress', 'signal']);
  const { params, mode = 'together' } = options;
  if (!MODES.includes(mode)) throw unknownName('mode', String(mode), MODES);
  if (params !== undefined && !(Array.isArray(params) && params.length > 0 && new Set(params).size === params.length)) {
    throw new InputError('"params" must list one or more parameters, each once.');
  }
}

function indexOf({ parameters }: Objective, name: string): number {
  return parameters.findIndex((parameter) => parameter.name === name);
}

function search(objective: Objective, names: readonly string[], { levels, checkpoint }: Task): Promise<Minima> {
  const axesAt = (best: BestFit) => names.map((name) => parameterAxis(objective, best, indexOf(objective, name)));
  return findMinima(objective, axesAt, levels[levels.length - 1].deltaChi2, checkpoint);
}

function subjectOf(names: readonly string[], mode: Bound['mode']): string {
  return `${names.join(', ')}${mode === 'alone' ? ', fitted alone' : ''}`;
}

function describeRival(values: readonly number[]): string {
  return `a second minimum at ${values.map((value) => rounded(value, 4)).join(', ')} is allowed too`;
}

/** One warning for each second minimum, with all the parameters whose intervals miss it. */
function rivalWarnings(findings: readonly Finding[], { confidence }: Level): string[] {
  const missed = findings.flatMap(({ bound, rival }) => (rival ? [{ ...bound, ...rival }] : []));
  return groupBy(missed, ({ minimum }) => missed.findIndex((other) => other.minimum === minimum)).map((group) => {
    const [names, values] = [group.map(({ parameter }) => parameter), group.map(({ value }) => value)];
    const intervals = `${describeLevel(confidence)} interval${group.length > 1 ? 's' : ''}`;
    return `${subjectOf(names, group[0].mode)}: ${describeRival(values)}, outside the ${intervals}.`;
  });
}

async function examine(objective: Objective, { best, minima }: Minima, name: string, task: Task): Promise<Finding> {
  const { mode, levels, checkpoint } = task;
  const j = indexOf(objective, name);
  const common = { parameter: name, unit: objective.parameters[j].unit, mode, chi2: best.chi2 };
  if (best.degeneracy.all.has(j) || best.status !== 'converged') {
    const note = best.degeneracy.all.has(j) ? UNDETERMINED : 'the minimum was not found';
    const intervals = levels.map(({ confidence }) => ({ confidence, interval: [null, null] as const }));
    return { bound: { ...common, value: null, intervals, note }, limits: [], problems: [], warnings: [] };
  }
  const anchored = anchoredForParameter(best, j);
  const profile = Profile.of(anchored ? holding(objective, anchored.pivots) : objective, anchored ?? best, j);
  const ends = levels.map(({ deltaChi2 }) => [profile.crossing(deltaChi2, -1), profile.crossing(deltaChi2, 1)]);
  const intervals = levels.map(({ confidence }, k) => ({
    confidence,
    interval: [boundOf(ends[k][0]), boundOf(ends[k][1])] as const,
  }));
  const scale = objective.predictor.model.free[j]?.inverseSquareOf;
  const limits = scale ? await scaleLimits(profile, scale, checkpoint) : [];

  const [lower, upper] = ends[ends.length - 1];
  const outside = minima.find(({ values }) => values[j] < lower.t || values[j] > upper.t);
  const rival = outside && { minimum: outside, value: outside.values[j] };
  const limited = [lower, upper].filter(({ end }) => end === 'limit').map(({ t }) => rounded(t, 4));
  const note = [
    rival && describeRival([rival.value]),
    limited.length > 0 && `reaches its limit ${limited.join(' and ')}`,
  ]
    .filter(Boolean)
    .join('; ');
  const subject = subjectOf([name], mode);
  return {
    bound: { ...common, value: best.values[j], intervals, ...(note && { note }) },
    limits: limits.map(({ limit }) => ({ ...limit, mode })),
    rival,
    problems: lowerMinimumProblems(objective, best, profile.lowest),
    warnings: [
      ...[lower, upper].flatMap(({ t, end }) =>
        end === 'failed' ? `${subject}: the fit fails beyond ${rounded(t)}.` : [],
      ),
      ...limits.flatMap(({ warnings }) => warnings),
    ],
  };
}

/** One parameter, fitted with only the `others`. That the data do not see it is a finding, and no failure. */
async function examineAlone(
  problem: FitProblem,
  name: string,
  others: readonly string[],
  task: Task,
): Promise<Finding> {
  const { objective } = await prepare({ ...problem, free: [...others, name] });
  const found = await search(objective, [name], task);
  const finding = await examine(objective, found, name, task);
  if (found.best.degeneracy.all.has(indexOf(objective, name))) return finding;
  const problems = [...fitProblems(objective, found.best), ...finding.problems];
  return { ...finding, problems: problems.map((problem) => `With ${name} alone: ${problem}`) };
}

/** Makes the refusals that `bounds` would meet, without fitting. */
export async function checkBounds(given: FitProblem, options: BoundsOptions): Promise<void> {
  checkOptions(options);
  resolveLevels(1, options.levels);
  const { problem, bounded, others, isEvery } = await plan(given, options.params, options.mode === 'alone');
  await prepare({ ...problem, free: isEvery ? others : [...others, ...bounded] });
}

/**
 * Profile intervals of several parameters, fitted together or one at a time. Where the model declares a parameter to be
 * 1/X², as for the scale of a contact interaction or the mass of a Z′, it also gives the lower limits on X.
 *
 * @param problem As for `fit`.
 * @param options By default, the model's own free parameters are fitted together, and bounded at 68% and 95%.
 * @throws InputError for what `fit` refuses, and for a bad option.
 * @example
 * const problem = await loadFit(['gfitter-2018'], { model: 'oblique', free: ['S', 'T'] });
 * const result = await bounds(problem, { mode: 'both', levels: [95] });
 * for (const { parameter, mode, intervals } of result.bounds) console.log(parameter, mode, intervals[0].interval);
 */
export async function bounds(problem: FitProblem, options: BoundsOptions = {}): Promise<BoundsResult> {
  checkOptions(options);
  const { mode = 'together', progress } = options;
  const [levels, checkpoint] = [resolveLevels(1, options.levels), checkpointFor(options.signal)];
  const { problem: planned, bounded, others, isEvery } = await plan(problem, options.params, mode === 'alone');
  const [together, alone] = [mode === 'alone' ? [] : bounded, mode === 'together' ? [] : bounded];
  const findings: Finding[] = [];
  let done = 0;
  const record = (finding?: Finding): Promise<void> => {
    if (finding && !(isEvery && finding.bound.note === UNDETERMINED)) findings.push(finding);
    progress?.(++done, together.length + alone.length);
    return checkpoint();
  };
  const passOver = (error: unknown): undefined => {
    if (!(isEvery && error instanceof InputError)) throw error;
  };

  const { objective, expressions } = await prepare({ ...planned, free: [...others, ...together] });
  const task: Task = { mode: 'together', levels, checkpoint };
  const joint = together.length > 0 ? await search(objective, together, task) : undefined;
  const best = joint?.best ?? findBestFit(objective);
  const fit = summarise(objective, best, expressions);
  if (joint) for (const name of together) await record(await examine(objective, joint, name, task));
  for (const name of alone)
    await record(await examineAlone(planned, name, others, { ...task, mode: 'alone' }).catch(passOver));

  const unseen = alone.filter(
    (name) => !findings.some(({ bound }) => bound.mode === 'alone' && bound.parameter === name && bound.value !== null),
  );
  const isReported = (minimum: Minimum): boolean =>
    findings.some(({ bound, rival }) => bound.mode === 'together' && rival && !isElsewhere(minimum, rival.minimum));
  const problems = [...new Set([...fit.problems, ...findings.flatMap((finding) => finding.problems)])];
  return {
    kind: 'bounds',
    valid: problems.length === 0,
    bounds: findings.map(({ bound }) => bound),
    limits: findings.flatMap(({ limits }) => limits),
    fit,
    problems,
    warnings: [
      ...withoutRivals(objective, best, fit.warnings, isReported),
      ...rivalWarnings(findings, levels[levels.length - 1]),
      ...(unseen.length > 0 ? [`Even alone, there is no bound on ${abridged(unseen)}.`] : []),
      ...new Set(findings.flatMap(({ warnings }) => warnings)),
    ],
  };
}
