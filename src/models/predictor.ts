import { Calculation } from './calculation.js';
import { cutWarnings } from './cut-warnings.js';
import type { Predictor, PredictorRequest } from './predictor-types.js';
import { quantityNamed, quantityNames } from './quantities.js';
import { resolveSetup } from './setup.js';
import { warningsFor } from './warnings.js';
import { workspacesFor } from './workspace.js';

/** Checks the settings and the points, and prepares to predict them many times. */
export function createPredictor(request: PredictorRequest): Predictor {
  const { points, places } = request;
  const setup = resolveSetup(request, request.free);
  const calculation = new Calculation(setup, points, { places, workspaces: workspacesFor(points) });
  const { binding } = calculation;

  function warnings(values: ArrayLike<number>): string[] {
    if (!binding.allows(values)) return cutWarnings(points, places);
    const set = { ...setup.set, ...Object.fromEntries(setup.free.map(({ name }, i) => [name, values[i]])) };
    return warningsFor(resolveSetup({ ...request, set }), binding.stateAt(values).loops.sm, points, places);
  }

  return {
    settings: setup.settings,
    free: setup.free.map(({ name, unit, description, limits, scale }, i) => ({
      name,
      unit,
      description,
      limits,
      scale,
      start: binding.start[i],
    })),
    derived: setup.derived.filter(({ name }) => !request.free?.includes(name)),
    quantities: new Map(quantityNames(setup).map((name) => [name, quantityNamed(setup, name)])),
    predict: (values, out) => calculation.predict(values, out),
    quantity: (name, values) => calculation.quantity(name, values),
    follow: (values) => calculation.follow(values),
    warnings,
  };
}
