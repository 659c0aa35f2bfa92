// A fit's problem at any values of its parameters, quickly enough to follow a slider.
import { RowNames } from '../../data/covariance/row-names.js';
import { prepare } from '../../fit/analyses/fit.js';
import type { Objective } from '../../fit/objective.js';
import type { FitProblem } from '../../fit/problem.js';
import type { Quantity } from '../../models/model.js';
import { createRegistry } from '../../models/registry.js';
import type { ResolvedModelSettings } from '../../models/resolve.js';
import { InputError } from '../../support/input-error.js';
import { type Frame, type FrameOptions, framesOf } from './frames.js';
import { takesNeutrinos, withNeutrinos } from './neutrinos.js';

type Values = Readonly<Record<string, number>>;

/** A parameter of the model, free or not. */
export interface ExploredParameter extends Quantity {
  readonly isFree: boolean;
  readonly limits: readonly [number, number];
  /** About the error that LEP reached: a guide for steps. */
  readonly scale: number;
}

/** What `explore` returns. */
export interface Explorer {
  /** With the model named, if the problem left it open. */
  readonly settings: ResolvedModelSettings;
  readonly parameters: readonly ExploredParameter[];
  readonly ndf: number;
  /** Whether `at` takes `addedNeutrinos`. The models of new physics do not. */
  readonly takesNeutrinos: boolean;
  /**
   * The frame at these values, and at the problem's own for the rest. `addedNeutrinos` widens the Z by so many
   * further species, or narrows it. The first move of a parameter that is not free costs a fit's set-up.
   *
   * @throws InputError for an unknown name. A value out of range throws it too, or gives a frame without χ².
   */
  at(values: Values, options?: FrameOptions & { readonly addedNeutrinos?: number }): Frame;
  /** The name under which `exclude` finds a measurement, given by its index among a frame's rows. */
  rowName(index: number): string;
}

function parametersOf({ predictor: { model }, parameters }: Objective): ExploredParameter[] {
  return model.parameters
    .filter((parameter) => !parameter.lockedBy && !model.theoryErrors.some((error) => error === parameter))
    .map(({ name, unit, description, limits, scale }) => {
      const free = parameters.find((parameter) => parameter.name === name);
      return { name, unit, description, scale, isFree: free !== undefined, limits: free?.limits ?? limits };
    });
}

/** A row's name. It includes the dataset, so that the name stays this row's when other data join. */
function nameOfRow(names: RowNames, index: number): string {
  const row = names.all()[index];
  if (!row) throw new InputError(`there is no measurement ${index}. Give the index of a row that has a dataset.`);
  const name = `${names.data[row.dataset].name}:${names.at(row).id ?? `#${row.index + 1}`}`;
  return names.named(name).length === 1 ? name : names.uniqueName(row);
}

/** An objective in which the fixed parameters `moving` are free too. It can be reused while the rest stay at `values`. */
function release(settled: Objective, values: Values, moving: readonly string[], addedNeutrinos: number) {
  const { problem, predictor } = settled;
  const { registry = createRegistry() } = problem;

  const objective = settled.variant({
    free: [...problem.free, ...moving],
    set: { ...problem.set, ...values },
    limits: {},
    registry: addedNeutrinos ? withNeutrinos(registry, predictor.model.declared, addedNeutrinos) : registry,
  });
  return { moving, values, addedNeutrinos, objective, frameAt: framesOf(objective) };
}

/**
 * Prepares a problem for χ², pulls and curves at any values of its parameters. It does not fit.
 *
 * @param problem As for `fit`.
 * @throws InputError for what `fit` refuses.
 * @example
 * import { loadFit } from 'zpole/node';
 * import { drawLineShape, explore } from 'zpole/report';
 * const explorer = await explore(await loadFit(['opal-sigma-hadrons']));
 * const { chi2, rows, curves } = explorer.at({ MZ: 91.2 }, { addedNeutrinos: 1 });
 * const svg = drawLineShape({ rows, curves, remark: `χ² = ${chi2}` });
 */
export async function explore(problem: FitProblem): Promise<Explorer> {
  const { objective: settled } = await prepare(problem);
  const { model } = settled.predictor;
  const parameters = parametersOf(settled);
  const names = new RowNames(problem.data);
  let last: ReturnType<typeof release> | undefined;
  return {
    settings: model.settings,
    parameters,
    ndf: settled.ndf,
    takesNeutrinos: takesNeutrinos(model),
    rowName: (index) => nameOfRow(names, index),
    at(values, { addedNeutrinos = 0, ...options } = {}) {
      if (addedNeutrinos !== 0 && !takesNeutrinos(model))
        throw new InputError(`the model ${model.declared.name} cannot change the number of neutrinos. Use lep5.`);
      const before = last?.values ?? values;
      const changed = Object.keys({ ...before, ...values }).filter((name) => values[name] !== before[name]);
      // A free Standard Model input slows every frame, so a fixed parameter is freed only while it moves.
      const moving = changed.filter((name) => name in values && !settled.problem.free.includes(name));
      const isReusable =
        changed.length === 0 || (changed.every((name) => name in values) && `${moving}` === `${last?.moving}`);
      if (!last || !isReusable || addedNeutrinos !== last.addedNeutrinos)
        last = release(settled, values, moving, addedNeutrinos);
      const { objective, frameAt } = last;
      last.values = { ...values };
      return frameAt(
        objective.start.map((start, j) => values[objective.parameters[j].name] ?? start),
        options,
      );
    },
  };
}
