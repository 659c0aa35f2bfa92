// Predictions without a fit: at energies, and of the pseudo-observables.
import { uncertaintyOptions } from '../physics/electroweak/uncertainty.js';
import { checkFields } from '../support/check-fields.js';
import { InputError, type Place } from '../support/input-error.js';
import { Binding } from './binding.js';
import { predictOnce } from './one-off.js';
import { isEnergyObservable, type Point, unitAtEnergy } from './point.js';
import type { ModelSettings, ResolvedModelSettings } from './predictor-types.js';
import { quantityNamed, quantityNames } from './quantities.js';
import { resolveSetup, type Setup } from './setup.js';
import { warningsFor } from './warnings.js';
import { workspacesFor } from './workspace.js';

export interface Prediction {
  readonly point: Point;
  readonly value: number;
  /** `nb`, `GeV` or empty. */
  readonly unit: string;
}

export interface Predictions {
  readonly settings: ResolvedModelSettings;
  /** In the order of the points. */
  readonly predictions: readonly Prediction[];
  readonly warnings: readonly string[];
}

const SETTINGS = ['model', 'options', 'theory', 'flags', 'set', 'registry'];

function unitOf(setup: Setup, observable: string): string {
  return isEnergyObservable(observable) ? unitAtEnergy(observable) : quantityNamed(setup, observable).unit;
}

/** Predicts each point. `places` says where they came from, for messages. */
export function predict(
  points: readonly Point[],
  settings: ModelSettings = {},
  places?: readonly Place[],
): Predictions {
  if (!Array.isArray(points)) throw new InputError('predict takes a list of points. Write predict([point]).');
  checkFields(settings, 'setting', SETTINGS);
  const setup = resolveSetup(settings);
  const workspaces = workspacesFor(points);
  const { sm } = new Binding(setup, workspaces(setup.theory())).stateAt([]).loops;
  const values = predictOnce(setup, points, { places, workspaces });
  const predictions = points.map((point, i) => {
    const { observable } = point;
    if (!Number.isFinite(values[i])) {
      const cause = 'Either the cuts accept nothing, or the parameters are unphysical for it: check both.';
      throw new InputError(
        `${observable}${places ? '' : ` (point ${i + 1})`} has no finite value. ${cause}`,
        places?.[i],
      );
    }
    return { point, value: values[i], unit: unitOf(setup, observable) };
  });
  return { settings: setup.settings, predictions, warnings: warningsFor(setup, sm, points, places, values) };
}

export interface Observables {
  readonly settings: ResolvedModelSettings;
  /** The pseudo-observables, and the model's parameters and derived quantities. */
  readonly observables: Readonly<Record<string, number>>;
  readonly units: Readonly<Record<string, string>>;
  /** On request: the least and greatest value over the theory's uncertainty options. */
  readonly band?: Readonly<Record<string, readonly [number, number]>>;
  readonly warnings: readonly string[];
}

/** Everything that the model predicts by name alone. */
export function observables(settings: ModelSettings = {}, options: { readonly band?: boolean } = {}): Observables {
  checkFields(options, 'option of observables', ['band']);
  const setup = resolveSetup(settings);
  const all = quantityNames(setup).map((observable) => ({ observable }));
  const tried = predictOnce(setup, all);
  const points = all.filter((_, i) => Number.isFinite(tried[i]));
  const missing = all.filter((point) => !points.includes(point)).map(({ observable }) => observable);
  const { predictions, warnings } = predict(points, settings);
  const byName = <Value>(of: (prediction: Prediction, i: number) => Value): Record<string, Value> =>
    Object.fromEntries(predictions.map((prediction, i) => [prediction.point.observable, of(prediction, i)]));
  const result = {
    settings: setup.settings,
    observables: byName(({ value }) => value),
    units: byName(({ unit }) => unit),
    warnings:
      missing.length > 0
        ? [...warnings, `${missing.join(', ')}: no real value at these parameters, so left out.`]
        : warnings,
  };
  if (!options.band) return result;
  const variants = uncertaintyOptions(setup.theory()).map((flags) =>
    predictOnce(resolveSetup({ ...settings, flags: { ...settings.flags, ...flags } }), points),
  );
  const band = byName(({ value }, i): [number, number] => {
    const values = [value, ...variants.map((variant) => variant[i])];
    return [Math.min(...values), Math.max(...values)];
  });
  return { ...result, band };
}
