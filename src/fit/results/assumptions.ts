// The fixed parameters, and how far a result rests on them.
import { addScaled, dot } from '../../math/vectors.js';
import type { Parameter } from '../../models/model.js';
import { resolveModel } from '../../models/resolve.js';
import { Predictor } from '../../prediction/predictor.js';
import { unlessRefused } from '../../support/input-error.js';
import { type BestFit, errorOf, isValid } from '../best-fit.js';
import type { Objective } from '../objective.js';
import type { FixedValue } from './types.js';

/** Without data, a model's own parameter is taken as known to this many times the error that LEP reached. */
const VAGUE_PRIOR = 100;
/** A result rests on such a parameter if freeing it would add this share of the result's error, in quadrature. */
const LEAST_SHARE = 0.25;

/** The model at the best fit, with its assumptions as further free parameters. */
export interface WidenedModel {
  readonly predictor: Predictor;
  /** The fitted values, then the assumed ones. */
  readonly values: Float64Array;
}

/** What would happen if one fixed parameter were free. */
export interface Assumption {
  readonly parameter: Parameter;
  /** Its position in the widened model. */
  readonly index: number;
  /** A small change of it, inside its limits. */
  readonly step: number;
  /** How far each fitted parameter would follow a unit change of it. */
  readonly response: Float64Array;
  /** Whether any prediction depends on it. */
  readonly isSeen: boolean;
  /** A result rests on it if a change of this size moves that result by more than its error. */
  readonly reach: number;
}

function fixedParameters({ model, free }: Predictor): Parameter[] {
  return model.parameters.filter(({ name }) => !free.some((parameter) => parameter.name === name));
}

function isFollower({ model }: Predictor, { name, tiedTo }: Parameter): boolean {
  return tiedTo !== undefined && !Object.hasOwn(model.settings.set, name);
}

/** The Standard Model's inputs matter only to a model that predicts the Z pole from them. */
function isPoleInput({ model }: Predictor, parameter: Parameter): boolean {
  const isInput = ![...model.own, ...model.theoryErrors].includes(parameter);
  // An odd ALEM computes dalphaHad.
  return isInput && !model.ownPole && (parameter.name !== 'dalphaHad' || model.theory().flags.ALEM % 2 === 0);
}

/** Frees what the model is meant to fit. New physics that is left at 0 is no assumption, but the hypothesis. */
export function widen({ predictor }: Objective, best: BestFit): WidenedModel {
  const { model, free, points, options } = predictor;
  const values = best.values.slice(0, free.length);
  const state = predictor.stateAt(values);
  if (!state) return { predictor, values };
  const all = { ...state.values };
  const isOwn = (parameter: Parameter): boolean =>
    model.own.includes(parameter) &&
    !isFollower(predictor, parameter) &&
    (all[parameter.name] !== 0 || parameter.default !== 0);
  const assumed = fixedParameters(predictor).filter(
    (parameter) => isOwn(parameter) || isPoleInput(predictor, parameter),
  );
  if (assumed.length === 0) return { predictor, values };
  const names = [...free, ...assumed].map(({ name }) => name);
  const set = { ...model.settings.set, ...Object.fromEntries(names.map((name) => [name, all[name]])) };
  const standardMZ = model.ownPole ? state.loops.sm.inputs.MZ : undefined;
  const brief = { standardMZ, isBrief: true, areChecked: true, ...options };
  const wide = unlessRefused(
    () => new Predictor(resolveModel(model.declared, { ...model.settings, set }, names), points, brief),
  );
  return wide ? { predictor: wide, values: Float64Array.from(names, (name) => all[name]) } : { predictor, values };
}

/** A step of about the error that LEP reached, towards the farther limit. */
export function stepFrom(value: number, { limits: [lower, upper], scale }: Parameter): number {
  return upper - value >= value - lower ? Math.min(scale, upper - value) : -Math.min(scale, value - lower);
}

/** The fit, linearised, with each fixed parameter in turn free as well. */
export function assumptionsOf(objective: Objective, best: BestFit, { predictor, values }: WidenedModel): Assumption[] {
  const first = objective.predictor.free.length;
  if (values.length === first || !isValid(best)) return [];
  const predict = (at: Float64Array): Float64Array => {
    const predictions = new Float64Array(objective.rows.length).fill(Number.NaN);
    unlessRefused(() => predictor.predict(at, predictions));
    return predictions;
  };
  const centre = predict(values);
  return predictor.model.free.slice(first).map((parameter, k) => {
    const index = first + k;
    const step = stepFrom(values[index], parameter);
    const column = new Float64Array(objective.size);
    column.set(predict(values.with(index, values[index] + step)).map((moved, i) => (centre[i] - moved) / step || 0));
    const isSeen = column.some((slope, i) => Math.abs(slope * step) > 1e-9 * Math.abs(centre[i]));
    objective.errors.whiten(column);
    const overlaps = Float64Array.from(best.jacobian, (derivative) => dot(derivative.column, column));
    const response = overlaps.map((_, j) => -dot(best.covariance[j], overlaps));
    for (const [j, derivative] of best.jacobian.entries()) addScaled(column, response[j], derivative.column);
    // An input is known from elsewhere, and counts only if it outweighs the error. An own parameter is not.
    const isOwn = predictor.model.own.includes(parameter);
    const prior = parameter.scale * (isOwn ? VAGUE_PRIOR : 1);
    const error = (dot(column, column) + prior ** -2) ** -0.5;
    return { parameter, index, step, response, isSeen, reach: isOwn ? error / LEAST_SHARE : error };
  });
}

/** Whether only theory errors and sources are free, if anything. */
export function fitsNothing({ parameters }: Objective): boolean {
  return parameters.every(({ nuisance }) => nuisance);
}

/** Each parameter that was not fitted. `restedOn` names those on which a derived quantity rests. */
export function fixedValues(
  objective: Objective,
  best: BestFit,
  assumptions: readonly Assumption[],
  restedOn: ReadonlySet<string>,
): Record<string, FixedValue> {
  const { predictor } = objective;
  const { model } = predictor;
  const state = predictor.stateAt(best.values);
  if (!state) return {};
  const movesFit = (name: string): boolean =>
    assumptions.some(
      ({ parameter, response, isSeen, reach }) =>
        parameter.name === name &&
        (fitsNothing(objective) ? isSeen : response.some((slope, j) => Math.abs(slope) * reach > errorOf(best, j))),
    );
  return Object.fromEntries(
    fixedParameters(predictor).map((parameter) => {
      const { name, unit, tiedTo } = parameter;
      const matters =
        Object.hasOwn(model.settings.set, name) ||
        isPoleInput(predictor, parameter) ||
        restedOn.has(name) ||
        movesFit(name);
      return [name, { value: state.values[name], unit, matters, ...(isFollower(predictor, parameter) && { tiedTo }) }];
    }),
  );
}
