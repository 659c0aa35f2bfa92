// From what the user asked to what is fitted: the rows, the model, the free parameters and the theory errors.
import { separateSources } from '../../data/cross-checks.js';
import { resolveSettings } from '../../models/registry.js';
import { InputError, unlessRefused } from '../../support/input-error.js';
import { Objective } from '../objective.js';
import { chooseFree } from './choose-free.js';
import { chooseModel } from './choose-model.js';
import { withoutOutliers } from './outliers.js';
import { selectRows, withNotes } from './selection.js';
import { checkShape } from './shape.js';
import type { FitProblem, SettledProblem } from './types.js';

function hasParameters(problem: FitProblem, names: readonly string[]): boolean {
  return unlessRefused(() => resolveSettings(problem, names)) !== undefined;
}

/** The names in `free`. The word `none` stands for none, unless the model has a parameter of that name. */
export function namedFree(problem: FitProblem): readonly string[] {
  const { free = [] } = problem;
  if (!free.includes('none') || hasParameters(problem, ['none'])) return free;
  if (free.length > 1)
    throw new InputError('"none" cannot stand beside names of free parameters. Drop one or the other.');
  return [];
}

/** Whether the choice of the free parameters is left to zpole. */
export function leavesFreeOpen({ free, chooseFree }: FitProblem): boolean {
  return free === undefined || (free.length === 0 && chooseFree === true);
}

/** Makes `free` a plain list. `chooseFree` stays true if none are named, except in a scan or contour of parameters. */
function withFreeNamed(problem: FitProblem, released: readonly string[]): FitProblem {
  const isOpen = leavesFreeOpen(problem);
  const isScanOnly = isOpen && released.length > 0 && hasParameters(problem, released);
  const note = `No free parameters are named, so all but ${released.join(' and ')} are held. To fit others too, add --free.`;
  const named = { ...problem, free: namedFree(problem), chooseFree: isOpen && !isScanOnly };
  return withNotes(named, isScanOnly ? [note] : []);
}

function withModel(problem: FitProblem, released: readonly string[]): SettledProblem {
  const { model, free } = problem;
  if (model !== undefined || (!problem.chooseFree && hasParameters(problem, free))) return problem;
  const wanted = released.filter((name) => !Object.hasOwn(problem.derive ?? {}, name));
  const chosen = chooseModel(problem, free, wanted);
  return { ...problem, model: chosen, chosen: { model: chosen } };
}

async function withFree(given: SettledProblem, released: readonly string[]): Promise<SettledProblem> {
  const { chooseFree: isOpen, ...problem } = given;
  const { parameters } = resolveSettings(problem, problem.free);
  const wanted = released.filter((name) => parameters.some((parameter) => parameter.name === name));
  if (!isOpen) return { ...problem, free: [...problem.free, ...wanted.filter((name) => !problem.free.includes(name))] };
  const free = await chooseFree(problem, wanted);
  const note = 'The data determine no parameter of the model, so none is fitted. Name some with --free, or add data.';
  return withNotes({ ...problem, free, chosen: { ...problem.chosen, free } }, free.length === 0 ? [note] : []);
}

/** A theory error that is set stays at its value. */
function withTheoryErrors(problem: SettledProblem): SettledProblem {
  const { free, set = {}, nuisances = [], theoryErrors = true } = problem;
  const added = (theoryErrors ? resolveSettings(problem, free).theoryErrors : [])
    .map(({ name }) => name)
    .filter((name) => !free.includes(name) && !Object.hasOwn(set, name));
  return added.length > 0 ? { ...problem, free: [...free, ...added], nuisances: [...nuisances, ...added] } : problem;
}

function checkEnoughData({ rows, parameters, ndf }: Objective): void {
  const count = rows.filter(({ isPrior }) => !isPrior).length;
  if (count === 0) throw new InputError('there are no measurements to fit. Give a measurement file.');
  if (ndf >= 0) return;
  const names = parameters.filter(({ nuisance }) => nuisance !== 'theory').map(({ name }) => name);
  throw new InputError(
    `there are more free parameters (${names.length}: ${names.join(', ')}) than measurements and constraints ` +
      `(${count}). Fix some parameters, or add data.`,
  );
}

/**
 * The χ² of a problem, with all that the user left open decided. The parameters among `released` are free too, for
 * a scan or a contour. Only `rejectOutliers` makes it minimise.
 */
export async function settle(problem: FitProblem, released: readonly string[] = []): Promise<Objective> {
  checkShape(problem);
  const { rejectOutliers, ...selected } = selectRows({ ...problem, data: separateSources(problem.data) });
  const open = withModel(withFreeNamed(selected, released), released);
  const build = async (withRows: SettledProblem): Promise<Objective> => {
    const objective = await Objective.create(withTheoryErrors(await withFree(withRows, released)));
    checkEnoughData(objective);
    return objective;
  };
  const objective = await build(open);
  if (rejectOutliers === undefined) return objective;
  const { data, notes } = withoutOutliers(objective, rejectOutliers);
  return build({ ...open, data, notes });
}
