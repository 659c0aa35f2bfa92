import { resolveSettings } from '../../models/registry.js';
import { checkFields } from '../../support/check-fields.js';
import { type Checkpoint, checkpointFor } from '../../support/checkpoint.js';
import { InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { abridged, rounded } from '../../support/wording.js';
import { type BestFit, findBestFit } from '../best-fit.js';
import { fitProblems, lowerMinimumProblems } from '../diagnostics/convergence.js';
import type { Objective } from '../objective.js';
import { namedFree, settle } from '../problem/settle.js';
import { checkShape } from '../problem/shape.js';
import type { FitProblem } from '../problem.js';
import { boundOf, Profile, parameterAxis } from '../profile.js';
import type { Bound, BoundsResult, LimitResult } from '../results/analysis-types.js';
import { summarise } from '../results/summary.js';
import { prepare, type Supervision } from './fit.js';
import { describeLevel, type Level, resolveLevels } from './levels.js';
import { findMinima, type Minima } from './minima.js';
import { scaleLimits } from './scale-limits.js';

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

interface Plan {
  /** With its model named, and nothing left to choose. */
  readonly problem: FitProblem;
  readonly bounded: readonly string[];
  /** Free in every fit. */
  readonly others: readonly string[];
  /** All the model's own are tried, so those that the data cannot bound are passed over. */
  readonly isEvery: boolean;
}

/** Which parameters to bound. Those of new physics that are fitted alone need not be determined together. */
async function plan(given: FitProblem, { params, mode }: BoundsOptions): Promise<Plan> {
  checkShape(given);
  const isOpen = given.chooseFree === true && given.free.length === 0;
  const chosen = isOpen || given.model === undefined ? (await settle(given, isOpen ? [] : params)).problem : undefined;
  const problem = { ...given, model: chosen?.model ?? given.model, chooseFree: false };
  const { own, ownPole } = resolveSettings(problem, params ?? []);
  const free = chosen?.free.filter((name) => !chosen.nuisances?.includes(name)) ?? namedFree(given);
  const isOwn = (name: string): boolean => own.some((parameter) => parameter.name === name);
  const isNewPhysics = isOpen && !ownPole && own.length > 0;
  const everyOwn = own.filter(({ lockedBy, tiedTo }) => !lockedBy && !tiedTo).map(({ name }) => name);
  const isEvery = isNewPhysics && mode === 'alone' && !params;
  const usual = isEvery ? everyOwn : free.filter((name) => isOwn(name) || !free.some(isOwn));
  const bounded = params ?? usual;
  if (bounded.length === 0) throw new InputError('there is nothing to bound. Name parameters with --params or --free.');
  const others = free.filter((name) => !bounded.includes(name) && !(isNewPhysics && isOwn(name)));
  return { problem, bounded, others, isEvery };
}

function indexOf({ parameters }: Objective, name: string): number {
  return parameters.findIndex((parameter) => parameter.name === name);
}

function search(objective: Objective, names: readonly string[], { levels, checkpoint }: Task): Promise<Minima> {
  const axesAt = (best: BestFit) => names.map((name) => parameterAxis(objective, best, indexOf(objective, name)));
  return findMinima(objective, axesAt, levels[levels.length - 1].deltaChi2, checkpoint);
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
  const profile = Profile.of(objective, best, j);
  const ends = levels.map(({ deltaChi2 }) => [profile.crossing(deltaChi2, -1), profile.crossing(deltaChi2, 1)]);
  const intervals = levels.map(({ confidence }, k) => ({
    confidence,
    interval: [boundOf(ends[k][0]), boundOf(ends[k][1])] as const,
  }));
  const scale = objective.predictor.model.free[j]?.inverseSquareOf;
  const limits = scale ? await scaleLimits(profile, scale, checkpoint) : [];

  const [lower, upper] = ends[ends.length - 1];
  const rivals = minima.map(({ values }) => values[j]).filter((value) => value < lower.t || value > upper.t);
  const rival = rivals.length > 0 && `a second minimum at ${rounded(rivals[0], 4)} is allowed too`;
  const limited = [lower, upper].filter(({ end }) => end === 'limit').map(({ t }) => rounded(t, 4));
  const note = [rival, limited.length > 0 && `reaches its limit ${limited.join(' and ')}`].filter(Boolean).join('; ');
  const subject = mode === 'alone' ? `${name}, fitted alone` : name;
  const level = describeLevel(levels[levels.length - 1].confidence);
  return {
    bound: { ...common, value: best.values[j], intervals, ...(note && { note }) },
    limits: limits.map(({ limit }) => ({ ...limit, mode })),
    problems: lowerMinimumProblems(objective, best, profile.lowest),
    warnings: [
      ...(rival ? [`${subject}: ${rival}, outside the ${level} interval.`] : []),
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
  const { problem, bounded, others, isEvery } = await plan(given, options);
  await prepare({ ...problem, free: isEvery ? others : [...others, ...bounded] });
}

/**
 * Profile intervals of several parameters, fitted together or one at a time. Where the model declares a parameter to be
 * 1/X², as for the scale of a contact interaction or the mass of a Z′, it also gives the lower limits on X.
 *
 * @param problem As for `fit`.
 * @throws InputError for what `fit` refuses, and for a bad option.
 * @example
 * import { bounds } from 'zpole';
 * import { loadFit } from 'zpole/node';
 * const problem = await loadFit(['lep2-preliminary'], { model: 'contact-interaction', options: { type: 'VV' } });
 * const { limits } = await bounds(problem);
 * for (const { name, value, unit } of limits) console.log(`${name} > ${value} ${unit}`);
 */
export async function bounds(given: FitProblem, options: BoundsOptions = {}): Promise<BoundsResult> {
  checkOptions(options);
  const { mode = 'together', progress } = options;
  const [levels, checkpoint] = [resolveLevels(1, options.levels), checkpointFor(options.signal)];
  const { problem, bounded, others, isEvery } = await plan(given, options);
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

  const { objective, expressions } = await prepare({ ...problem, free: [...others, ...together] });
  const task: Task = { mode: 'together', levels, checkpoint };
  const joint = together.length > 0 ? await search(objective, together, task) : undefined;
  const fit = summarise(objective, joint?.best ?? findBestFit(objective), expressions);
  if (joint) for (const name of together) await record(await examine(objective, joint, name, task));
  for (const name of alone)
    await record(await examineAlone(problem, name, others, { ...task, mode: 'alone' }).catch(passOver));

  const unseen = alone.filter(
    (name) => !findings.some(({ bound }) => bound.mode === 'alone' && bound.parameter === name && bound.value !== null),
  );
  const problems = [...new Set([...fit.problems, ...findings.flatMap((finding) => finding.problems)])];
  return {
    kind: 'bounds',
    valid: problems.length === 0,
    bounds: findings.map(({ bound }) => bound),
    limits: findings.flatMap(({ limits }) => limits),
    fit,
    problems,
    warnings: [
      ...fit.warnings,
      ...(unseen.length > 0 ? [`Even alone, there is no bound on ${abridged(unseen)}.`] : []),
      ...new Set(findings.flatMap(({ warnings }) => warnings)),
    ],
  };
}
