import { dot } from '../../math/vectors.js';
import type { Predictor } from '../../prediction/predictor.js';
import { unlessRefused } from '../../support/input-error.js';
import { rounded } from '../../support/wording.js';
import { alongValley, type BestFit, errorAlong, isValid, limitReached } from '../best-fit.js';
import type { Objective } from '../objective.js';
import { type Assumption, fitsNothing, type WidenedModel } from './assumptions.js';
import { anchoredFor } from './determined.js';
import { errorParts } from './estimates.js';
import type { Expression } from './expressions.js';
import type { DerivedEstimate, Estimate, FixedValue } from './types.js';

const TOO_CURVED = 'the error may be far too small: the expression is far from linear within one standard deviation';

/** What the derived quantities of one fit are worked out from. */
export interface Derivation {
  readonly objective: Objective;
  readonly best: BestFit;
  readonly expressions: readonly Expression[];
  readonly widened: WidenedModel;
  readonly assumptions: readonly Assumption[];
}

type Results = Map<string, number>;

/** The quantities `names`, by default the model's derived ones; then the user's, which replace any of the same name. */
export function evaluateAll(
  predictor: Predictor,
  expressions: readonly Expression[],
  values: Float64Array,
  names = predictor.derived.map(({ name }) => name),
): Results {
  const ofModel = predictor.quantitiesAt(names, values);
  const results = new Map(names.map((name, k) => [name, ofModel[k]]));
  for (const { name, inputs, evaluate } of expressions) {
    const scope = new Map(inputs.map((input) => [input, results.get(input) ?? predictor.quantity(input, values)]));
    results.set(name, inputs.some((input) => Number.isNaN(scope.get(input))) ? Number.NaN : evaluate(scope));
  }
  return results;
}

/** The same in the widened model, where the theory may refuse a step. */
export function evaluateWidened({ objective, expressions, widened }: Derivation, values: Float64Array): Results {
  const names = objective.predictor.derived.map(({ name }) => name);
  return unlessRefused(() => evaluateAll(widened.predictor, expressions, values, names)) ?? new Map();
}

/** The difference quotient of two numbers; 0 if they differ by rounding alone. */
export function slopeBetween(first: number, second: number, step: number): number {
  return Math.abs(second - first) <= 1e-14 * Math.abs(first) ? 0 : (second - first) / step;
}

/** The same for one quantity in two sets of results. */
export function slopeOf(name: string, [from, to]: readonly Results[], step: number): number {
  return slopeBetween(from.get(name) ?? Number.NaN, to.get(name) ?? Number.NaN, step);
}

/** The error of a quantity with this gradient, to first order. `changes` are as for `anchoredFor`. */
export function propagate(
  { objective, best }: Derivation,
  gradient: Float64Array,
  changes?: readonly number[],
): Pick<Estimate, 'error' | 'note' | 'errorParts'> {
  if (gradient.length === 0) return { error: null, note: 'nothing was fitted' };
  const used = [...gradient.keys()].filter((j) => gradient[j] !== 0);
  const names = (indices: readonly number[]): string => indices.map((j) => objective.parameters[j].name).join(', ');
  const undetermined = used.filter((j) => best.degeneracy.all.has(j));
  const minimum = (changes && anchoredFor(best, gradient, changes)) ?? (undetermined.length === 0 && best);
  if (!minimum) return { error: null, note: `depends on ${names(undetermined)}, which the data leave open` };
  const error = errorAlong(minimum, gradient);
  if (!Number.isFinite(error)) return { error: null, note: 'it has no finite derivative at the best fit' };
  if (error === 0) return { error: null, note: 'does not vary with the free parameters, to first order' };
  const limited = used.filter((j) => limitReached(objective, best, j));
  const note = limited.length > 0 && { note: `the error ignores the limit of ${names(limited)}` };
  return { error, ...note, errorParts: errorParts(objective, minimum, gradient) };
}

/** How far each quantity bends away from its tangent over one standard deviation, where the limits leave room. */
function curvatures({ objective, best, expressions }: Derivation): Results {
  const { predictor, parameters } = objective;
  const isInside = (value: number, j: number): boolean =>
    value >= parameters[j].limits[0] && value <= parameters[j].limits[1];
  const centre = evaluateAll(predictor, expressions, best.values);
  const bends = new Map<string, number>();
  for (const j of parameters.keys()) {
    const ends = [-1, 1].map((side) => alongValley(best, j, side));
    if (!ends.every((end) => end.every(isInside))) continue;
    const sides = unlessRefused(() => ends.map((end) => evaluateAll(predictor, expressions, end))) ?? [];
    for (const [name, value] of centre) {
      const bend = Math.abs(sides.reduce((sum, side) => sum + (side.get(name) ?? value) - value, 0)) / 2;
      bends.set(name, Math.max(bend, bends.get(name) ?? 0));
    }
  }
  return bends;
}

/** The estimate, marked as resting on the parameters `assumes`. */
export function assuming(estimate: Estimate, assumes: readonly string[], remark = ''): DerivedEstimate {
  const earlier = estimate.error !== null && estimate.note ? `; ${estimate.note}` : '';
  return { ...estimate, assumes, note: `assumes ${assumes.join(', ')}${remark}${earlier}` };
}

/**
 * A function that marks an estimate if it is computed from fixed parameters, and rests on them. That counts the fit's
 * response: σ⁰_had does not rest on a fixed Γ_had if a free Γₑ makes up for it.
 */
export function marker(
  derivation: Derivation,
): (name: string, estimate: Estimate, gradient: Float64Array) => DerivedEstimate {
  const { objective, widened, assumptions } = derivation;
  if (assumptions.length === 0 || fitsNothing(objective)) return (_, estimate) => estimate;
  const { values } = widened;
  const centre = evaluateWidened(derivation, values);
  const moved = assumptions.map(({ index, step }) =>
    evaluateWidened(derivation, values.with(index, values[index] + step)),
  );
  return (name, estimate, gradient) => {
    const error = estimate.error ?? 0;
    const rests = assumptions.flatMap(({ parameter, step, response, reach }, k) => {
      const direct = slopeOf(name, [centre, moved[k]], step);
      const slope = direct && Math.abs(direct + dot(gradient, response));
      return slope * reach > error ? [{ name: parameter.name, shift: slope * parameter.scale }] : [];
    });
    if (rests.length === 0) return estimate;
    // The error means something only if knowing the fixed values as well as LEP did would leave it standing.
    const isTelling = Math.hypot(...rests.map(({ shift }) => shift)) < error;
    const names = rests.map((rest) => rest.name);
    return assuming(estimate, names, isTelling ? `; given that, its error is ${rounded(error, 2)}` : '');
  };
}

export function unitOf({ objective, expressions }: Derivation, name: string): string {
  const isUsers = expressions.some((expression) => expression.name === name);
  return isUsers ? '' : (objective.predictor.quantities.get(name)?.unit ?? '');
}

/**
 * The gradient of any result of `evaluate`. It is differenced between the same values as the residuals were, which
 * keeps clear of steps in the model.
 */
export function gradients(
  { jacobian }: BestFit,
  evaluate: (j: number, value: number) => Results,
): (name: string) => Float64Array {
  const moved = jacobian.map(({ from, to }, j) => [evaluate(j, from), evaluate(j, to)]);
  return (name) => Float64Array.from(jacobian, ({ from, to }, j) => slopeOf(name, moved[j], to - from));
}

/** Every derived quantity in order, with its error propagated to first order; undefined if it has no finite value. */
export function deriveEstimates(derivation: Derivation): Map<string, DerivedEstimate | undefined> {
  const { objective, best, expressions } = derivation;
  const evaluate = (values: Float64Array): Results => evaluateAll(objective.predictor, expressions, values);
  const gradientOf = gradients(best, (j, value) => evaluate(best.values.with(j, value)));
  const bends = expressions.length > 0 && isValid(best) ? curvatures(derivation) : undefined;
  const further = best.anchored?.further.map((values) => unlessRefused(() => evaluate(values)));
  const mark = marker(derivation);
  const estimate = (name: string, value: number): DerivedEstimate => {
    const gradient = gradientOf(name);
    const propagated = propagate(
      derivation,
      gradient,
      further?.map((results) => (results?.get(name) ?? Number.NaN) - value),
    );
    const isUsers = expressions.some((expression) => expression.name === name);
    // Also where the bend is NaN: the expression then has no value one standard deviation away.
    const isCurved = isUsers && propagated.error !== null && !((bends?.get(name) ?? 0) <= propagated.error);
    const unit = unitOf(derivation, name);
    return mark(name, { value, ...propagated, ...(isCurved && { note: TOO_CURVED }), unit }, gradient);
  };
  return new Map(
    [...evaluate(best.values)].map(([name, value]) => [
      name,
      Number.isFinite(value) ? estimate(name, value) : undefined,
    ]),
  );
}

/** One warning for all quantities whose errors leave out what is assumed. */
export function assumptionWarnings(
  derived: ReadonlyMap<string, DerivedEstimate | undefined>,
  fixed: Readonly<Record<string, FixedValue>>,
): string[] {
  const marked = [...derived].flatMap(([name, estimate]) =>
    estimate?.assumes && estimate.error !== null ? [{ name, causes: estimate.assumes }] : [],
  );
  if (marked.length === 0) return [];
  const causes = [...new Set(marked.flatMap((entry) => entry.causes))];
  const values = causes.map((name) => `${name} = ${rounded(fixed[name].value, 6)}`);
  const [rest, areNot] = marked.length > 1 ? ['rest', 'are not measurements'] : ['rests', 'is not a measurement'];
  const them = causes.length > 1 ? 'them' : 'it';
  return [
    `${marked.map(({ name }) => name).join(', ')} ${rest} on the fixed ${values.join(', ')}, and so ${areNot}. ` +
      `Free ${them}, with data or a constraint that sees ${them}.`,
  ];
}
