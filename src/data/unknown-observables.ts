// Whether a model has the quantities that a file names. The reader cannot know, since a plugin may add any.
import { createRegistry } from '../models/registry.js';
import { type ModelSettings, quantityNames, resolveModel } from '../models/resolve.js';
import { ENERGY_OBSERVABLES, isAtEnergy, isEnergyObservable } from '../points/point.js';
import { unlessRefused } from '../support/input-error.js';
import { nearestName } from '../support/names.js';
import { quote } from '../support/wording.js';
import type { BadRow, Explanation } from './types.js';

/** Of the model that the settings name, or else of all models, with each of their options changed in turn. */
function knownNames(settings: ModelSettings): Set<string> {
  const { registry = createRegistry(), model, theory } = settings;
  if (model !== undefined) return new Set(quantityNames(resolveModel(registry.get(model), settings)));
  const resolved = registry.names().flatMap((name) => {
    const declared = registry.get(name);
    const changes = Object.entries(declared.options ?? {}).flatMap(([option, { values }]) =>
      values.map((value) => ({ [option]: value })),
    );
    return [{}, ...changes].flatMap(
      (options) => unlessRefused(() => resolveModel(declared, { options, theory })) ?? [],
    );
  });
  return new Set(resolved.flatMap(quantityNames));
}

function complaint(name: string, known: ReadonlySet<string>, model: string | undefined): string {
  if (isEnergyObservable(name)) return `${name} needs an energy. Give sqrts, in GeV.`;
  const nearest = nearestName(name, [...ENERGY_OBSERVABLES, ...known]);
  const cause = `${model === undefined ? 'no model has an' : `the model ${model} has no`} observable ${quote(name)}`;
  const remedy = nearest ? `Did you mean "${nearest}"?` : '"zpole observables" and "zpole models" list the names.';
  return `${cause}. ${remedy} For one of your own model, give --plugin.`;
}

/** The explanation, with the rows whose observable no fit would know among its bad rows. */
export function withUnknownObservables(explanation: Explanation, settings: ModelSettings = {}): Explanation {
  const named = explanation.measurements.filter(({ point }) => !isAtEnergy(point));
  if (named.length === 0 && settings.model === undefined) return explanation;
  const known = knownNames(settings);
  const unknown = named.flatMap(({ point: { observable }, line = 0 }): BadRow[] =>
    known.has(observable) ? [] : [{ line, reason: complaint(observable, known, settings.model) }],
  );
  return { ...explanation, badRows: [...explanation.badRows, ...unknown].sort((a, b) => a.line - b.line) };
}
