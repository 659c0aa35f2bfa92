// Predictions without a fit: at energies, and of the pseudo-observables.
import { uncertaintyOptions } from '../physics/electroweak/uncertainty.js';
import { InputError, type Place } from '../support/input-error.js';
import { Calculation } from './calculation.js';
import { cutWarnings } from './cut-warnings.js';
import { defectWarnings } from './defect-warnings.js';
import { predictOnce } from './one-off.js';
import type { Point } from './point.js';
import type { ModelSettings, ResolvedModelSettings } from './predictor-types.js';
import { resolveSetup } from './setup.js';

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

/** Predicts each point. `places` says where they came from, for messages. */
export function predict(
  points: readonly Point[],
  settings: ModelSettings = {},
  places?: readonly Place[],
): Predictions {
  const setup = resolveSetup(settings);
  const { quantities, binding } = new Calculation(setup, []);
  const values = predictOnce(setup, points, { places });
  const predictions = points.map((point, i) => {
    const { observable } = point;
    if (!Number.isFinite(values[i])) {
      const cause = 'Either the cuts accept nothing, or the parameters are unphysical for it: check both.';
      throw new InputError(
        `${observable}${places ? '' : ` (point ${i + 1})`} has no finite value. ${cause}`,
        places?.[i],
      );
    }
    const unit = observable === 'sigma' || observable === 'dsigma' ? 'nb' : (quantities.get(observable)?.unit ?? '');
    return { point, value: values[i], unit };
  });
  const warnings = [
    ...binding.stateAt([]).loops.sm.warnings,
    ...cutWarnings(points, places),
    ...defectWarnings(setup, points, places, values),
  ];
  return { settings: setup.settings, predictions, warnings };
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

export function observables(settings: ModelSettings = {}, options: { readonly band?: boolean } = {}): Observables {
  const setup = resolveSetup(settings);
  const calculation = new Calculation(setup, []);
  const names = [...calculation.quantities.keys()];
  const missing = names.filter((name) => !Number.isFinite(calculation.quantity(name, [])));
  const points = names.filter((name) => !missing.includes(name)).map((observable) => ({ observable }));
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
