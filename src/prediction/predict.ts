// Predictions without a fit: at energies, and of the pseudo-observables.

import { resolveSettings } from '../models/registry.js';
import type { ModelSettings, ResolvedModel, ResolvedModelSettings } from '../models/resolve.js';
import { quantityNamed, quantityNames, SETTINGS_KEYS } from '../models/resolve.js';
import { theoryBand } from '../physics/electroweak/uncertainty.js';
import { completed, isAtEnergy, type Point, unitAtEnergy } from '../points/point.js';
import { checkFields } from '../support/check-fields.js';
import { InputError, type Place } from '../support/input-error.js';
import { ParameterMap } from './model-state.js';
import { predictOnce } from './predictor.js';
import { cachesFor } from './theory-cache.js';
import { warningsFor } from './warnings/index.js';

export interface Prediction {
  readonly point: Point;
  readonly value: number;
  /** `nb`, `GeV` or empty. */
  readonly unit: string;
}

/** What `predict` gives: the values, the settings that repeat them, and what to beware of. */
export interface Predictions {
  readonly settings: ResolvedModelSettings;
  /** In the order of the points. */
  readonly predictions: readonly Prediction[];
  readonly warnings: readonly string[];
}

function unitOf(model: ResolvedModel, point: Point): string {
  return isAtEnergy(point) ? unitAtEnergy(point.observable) : quantityNamed(model, point.observable).unit;
}

/**
 * Predicts cross sections (in nb), asymmetries and pseudo-observables, in the order of the points.
 *
 * @param given The points. Energies are in GeV, and angles in degrees.
 * @param settings The model, theory, flags and parameter values. Default: `sm` in `zfitter-6.21`.
 * @param places Where each point came from, for messages.
 * @throws InputError if a point is incomplete or out of range, or the model cannot predict it.
 * @example
 * const { predictions } = predict([{ observable: 'sigma', channel: 'mu', sqrts: 91.2 }], { set: { mt: 172.5 } });
 * console.log(predictions[0].value, predictions[0].unit);
 */
export function predict(given: readonly Point[], settings: ModelSettings = {}, places?: readonly Place[]): Predictions {
  if (!Array.isArray(given)) throw new InputError('predict takes a list of points. Write predict([point]).');
  checkFields(settings, 'setting', SETTINGS_KEYS);
  const model = resolveSettings(settings);
  const points = given.map(completed);
  const caches = cachesFor(points);
  const state = new ParameterMap(model, caches(model.theory())).stateAt([]);
  const values = predictOnce(model, points, { places, caches });
  const predictions = points.map((point, i) => {
    const { observable } = point;
    if (!Number.isFinite(values[i])) {
      const cause = 'Either the cuts accept nothing, or the parameters are unphysical for it: check both.';
      throw new InputError(
        `${observable}${places ? '' : ` (point ${i + 1})`} has no finite value. ${cause}`,
        places?.[i],
      );
    }
    return { point, value: values[i], unit: unitOf(model, point) };
  });
  return { settings: model.settings, predictions, warnings: warningsFor(model, state, points, places, values) };
}

/** What `observables` gives. Values and units go by name. */
export interface Observables {
  readonly settings: ResolvedModelSettings;
  /** The pseudo-observables, and the model's parameters and derived quantities. */
  readonly observables: Readonly<Record<string, number>>;
  readonly units: Readonly<Record<string, string>>;
  /** On request: the envelope over the theory's options; under `nnlo`, one standard deviation of its errors. */
  readonly band?: Readonly<Record<string, readonly [number, number]>>;
  readonly warnings: readonly string[];
}

/**
 * Predicts all that has a name alone: MW, widths and so on. Masses and widths are in GeV, cross sections in nb.
 *
 * @param settings As for `predict`.
 * @param options With `band`, also the theory's uncertainty. Default: without.
 * @throws InputError for an unknown name, or a value out of range.
 * @example
 * const result = observables({ theory: 'modern', set: { MH: 125 } });
 * console.log(result.observables.MW, result.units.MW);
 */
export function observables(settings: ModelSettings = {}, options: { readonly band?: boolean } = {}): Observables {
  checkFields(options, 'option of observables', ['band']);
  const model = resolveSettings(settings);
  const all = quantityNames(model).map((observable) => ({ observable }));
  const tried = predictOnce(model, all);
  const points = all.filter((_, i) => Number.isFinite(tried[i]));
  const missing = all.filter((point) => !points.includes(point)).map(({ observable }) => observable);
  const { predictions, warnings } = predict(points, settings);
  const byName = <Value>(of: (prediction: Prediction, i: number) => Value): Record<string, Value> =>
    Object.fromEntries(predictions.map((prediction, i) => [prediction.point.observable, of(prediction, i)]));
  const result = {
    settings: model.settings,
    observables: byName(({ value }) => value),
    units: byName(({ unit }) => unit),
    warnings:
      missing.length > 0
        ? [...warnings, `${missing.join(', ')}: no real value at these parameters, so left out.`]
        : warnings,
  };
  if (!options.band) return result;
  const { variants, around } = theoryBand(model.theory(), model.settings.set);
  const varied = variants.map(({ flags, set }) =>
    predictOnce(
      resolveSettings({ ...settings, flags: { ...settings.flags, ...flags }, set: { ...settings.set, ...set } }),
      points,
    ),
  );
  const band = byName(({ value }, i) =>
    around(
      value,
      varied.map((values) => values[i]),
    ),
  );
  return { ...result, band };
}
