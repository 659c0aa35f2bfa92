// Strictly linear predictions, O = O₀ + Σ C ∂O/∂C, as SMEFT fitters report them. C are the model's own parameters,
// counted from their defaults. Ratios such as asymmetries are expanded too, and the Z's width in the propagator.
import type { Values } from '../models/model.js';
import type { ResolvedModel } from '../models/resolve.js';
import type { Point } from '../points/point.js';
import { describeRows } from '../support/describe-rows.js';
import type { Place } from '../support/input-error.js';
import type { ModelState, ParameterMap } from './model-state.js';

/** These write the predictions of some rows into `out`, and leave the other rows alone. */
export type AtState = (state: ModelState, out: Float64Array) => void;
export type AtValues = (free: ArrayLike<number>, out: Float64Array) => void;

/** In units of a parameter's `scale`. It moves a prediction by about 1e-6: curvature and rounding then cost 1e-10. */
const STEP = 1e-3;

/** Takes O₀ and the slope along C from two states, a small step to either side of the defaults. */
export function toFirstOrder(
  { own }: ResolvedModel,
  parameterMap: ParameterMap,
  rows: readonly number[],
  atState: AtState,
): AtValues {
  const below = new Float64Array(rows.length);
  return (free, out) => {
    const values = parameterMap.valuesAt(free);
    const { defaults } = parameterMap;
    const moved = own.filter(({ name }) => values[name] !== defaults[name]);
    if (moved.length === 0) return atState(parameterMap.stateOf(values), out);
    const step = STEP / Math.max(...moved.map(({ name, scale }) => Math.abs(values[name] - defaults[name]) / scale));
    const along = (fraction: number): Values => {
      const between: Record<string, number> = { ...values };
      for (const { name } of moved) between[name] = defaults[name] + fraction * (values[name] - defaults[name]);
      return between;
    };
    atState(parameterMap.stateOf(along(-step)), out);
    for (let i = 0; i < rows.length; i++) below[i] = out[rows[i]];
    atState(parameterMap.stateOf(along(step)), out);
    for (let i = 0; i < rows.length; i++) {
      const above = out[rows[i]];
      out[rows[i]] = (above + below[i]) / 2 + (above - below[i]) / (2 * step);
    }
  };
}

/** The same function from its matrix, which is taken on first use. For as long as the Standard Model point stays. */
export function tabulated({ free: parameters }: ResolvedModel, rows: readonly number[], linear: AtValues): AtValues {
  let matrix: { origin: Float64Array; slopes: Float64Array[] } | undefined;
  function tabulate(out: Float64Array): NonNullable<typeof matrix> {
    const at = (moved: number): Float64Array => {
      linear(
        parameters.map(({ scale }, j) => (j === moved ? scale : 0)),
        out,
      );
      return Float64Array.from(rows, (row) => out[row]);
    };
    const origin = at(-1);
    return { origin, slopes: parameters.map(({ scale }, j) => at(j).map((value, i) => (value - origin[i]) / scale)) };
  }
  return (free, out) => {
    matrix ??= tabulate(out);
    const { origin, slopes } = matrix;
    for (let i = 0; i < rows.length; i++) {
      let sum = origin[i];
      for (let j = 0; j < slopes.length; j++) sum += slopes[j][i] * free[j];
      out[rows[i]] = sum;
    }
  };
}

/** The warning for cross sections and widths that the first order has taken below 0. `values` are the predictions. */
export function negativeRates(
  { isLinear }: ResolvedModel,
  points: readonly Point[],
  places?: readonly (Place | undefined)[],
  values?: ArrayLike<number>,
): string[] {
  if (!isLinear || !values) return [];
  const rows = points.flatMap(({ observable }, i) =>
    /^(d?sigma|sigma0_\w+|Gamma\w+)$/.test(observable) && values[i] < 0 ? [i] : [],
  );
  const cause = 'a cross section or width is negative, so the parameters are too large for predictions to first order.';
  return rows.length > 0 ? [`${describeRows(rows, places)}: ${cause}`] : [];
}
