// Derived quantities without a finite value, such as gV_l under a negative AFB0_l, and the parameter that is to blame.
import { defaultOf } from '../../models/quantities.js';
import { groupBy } from '../../support/groups.js';
import { rounded } from '../../support/wording.js';
import { stepFrom } from './assumptions.js';
import {
  assuming,
  type Derivation,
  evaluateWidened,
  gradients,
  marker,
  propagate,
  slopeOf,
  unitOf,
} from './derived.js';
import type { DerivedEstimate } from './types.js';

/** A quantity hardly depends on a parameter if LEP's error of that changes it by less than this fraction. */
const HARDLY = 5e-4;

/** The parameter at whose default a quantity has a value again. */
interface Cause {
  readonly name: string;
  readonly index: number;
  /** Those of the widened model, with that default. */
  readonly values: Float64Array;
  readonly results: ReadonlyMap<string, number>;
}

/** Those that restore most quantities come first. */
function possibleCauses(derivation: Derivation, missing: readonly string[]): Cause[] {
  const { predictor, values } = derivation.widened;
  const sm = predictor.stateAt(values)?.loops.sm;
  if (!sm) return [];
  const restored = ({ results }: Cause): number => missing.filter((name) => Number.isFinite(results.get(name))).length;
  return predictor.model.free
    .map((parameter, index): Cause => {
      const reset = values.with(index, defaultOf(parameter, sm));
      return { name: parameter.name, index, values: reset, results: evaluateWidened(derivation, reset) };
    })
    .sort((a, b) => restored(b) - restored(a));
}

/** Those of `names` that hardly depend on the cause, with it at its default. */
function standIns(derivation: Derivation, cause: Cause, names: readonly string[]): [string, DerivedEstimate][] {
  const { index, values } = cause;
  const at = (j: number, value: number): Map<string, number> =>
    evaluateWidened(
      derivation,
      j < derivation.objective.predictor.free.length && j !== index ? values.with(j, value) : values,
    );
  const step = stepFrom(values[index], derivation.widened.predictor.model.free[index]);
  const ends = [values, values.with(index, values[index] + step)].map((end) => evaluateWidened(derivation, end));
  const gradientOf = gradients(derivation.best, at);
  const assumptions = derivation.assumptions.filter((assumption) => assumption.index !== index);
  const mark = marker({ ...derivation, widened: { ...derivation.widened, values }, assumptions });
  return names.flatMap((name) => {
    const value = cause.results.get(name) ?? Number.NaN;
    if (!(Math.abs(slopeOf(name, ends, 1)) < HARDLY * Math.abs(value))) return [];
    const estimate = { value, ...propagate(derivation, gradientOf(name)), unit: unitOf(derivation, name) };
    const { assumes = [] } = mark(name, estimate, gradientOf(name));
    const error =
      estimate.error !== null && assumes.length === 0 ? `; given that, its error is ${rounded(estimate.error, 2)}` : '';
    return [
      [name, assuming(estimate, [...assumes, cause.name], ` at its default, on which it hardly depends${error}`)],
    ];
  });
}

function leftOutWarning(names: readonly string[], reason: string): string[] {
  const [have, they] = names.length > 1 ? ['have', 'they are'] : ['has', 'it is'];
  return names.length > 0 ? [`${names.join(', ')} ${have} no finite value at ${reason}, so ${they} left out.`] : [];
}

/** The quantities that have a value, with stand-ins for some that have none; and one warning for each cause. */
export function withoutUndefined(
  derivation: Derivation,
  all: ReadonlyMap<string, DerivedEstimate | undefined>,
): { derived: Record<string, DerivedEstimate>; warnings: string[] } {
  const estimates = new Map(all);
  const missing = [...all.keys()].filter((name) => !all.get(name));
  const causes = missing.length > 0 ? possibleCauses(derivation, missing) : [];
  const causeOf = (name: string): Cause | undefined => causes.find(({ results }) => Number.isFinite(results.get(name)));
  const warnings = groupBy(missing, (name) => causeOf(name)?.name ?? '').flatMap((names) => {
    const cause = causeOf(names[0]);
    if (!cause) return leftOutWarning(names, 'the best fit');
    for (const [name, estimate] of standIns(derivation, cause, names)) estimates.set(name, estimate);
    const value = derivation.widened.values[cause.index];
    return leftOutWarning(
      names.filter((name) => !estimates.get(name)),
      `${cause.name} = ${rounded(value, 4)}`,
    );
  });
  const defined = [...estimates].flatMap(([name, estimate]) => (estimate ? [[name, estimate] as const] : []));
  return { derived: Object.fromEntries(defined), warnings };
}
