import { unknownName } from '../support/names.js';
import { lm } from './levenberg-marquardt.js';
import type { Method } from './linear-model.js';

const LOADERS: ReadonlyMap<string, () => Promise<Method>> = new Map([
  ['lm', async () => lm],
  ['mljs', async () => (await import('./mljs.js')).mljs],
  ['simplex', async () => (await import('./simplex.js')).simplex],
]);

/** The names of the minimizers, the default first. */
export const METHOD_NAMES: readonly string[] = [...LOADERS.keys()];

/** The minimizer of that name, whose library is loaded on first use. Refuses an unknown name. */
export async function loadMethod(name = 'lm'): Promise<Method> {
  const load = LOADERS.get(name);
  if (!load) throw unknownName('minimizer', name, METHOD_NAMES);
  return load();
}
