import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decodeText } from '../data/text.js';
import { parseYaml } from '../data/yaml.js';
import type { Scenario } from '../fit/analyses/forecast/scenario.js';
import { unknownName } from '../support/names.js';
import { packageFolder } from './datasets.js';
import { isFile } from './is-file.js';
import { nameOf, readInput, STANDARD_INPUT } from './load.js';

/** The paths of the scenarios that come with zpole, by name. */
function bundledForecasts(): Map<string, string> {
  const folder = join(packageFolder() ?? '', 'forecasts');
  const files = packageFolder() !== undefined && existsSync(folder) ? readdirSync(folder) : [];
  return new Map(files.map((file) => [basename(file, '.yaml'), join(folder, file)]));
}

/** A file of the same name wins; a folder, such as one made by `--out`, does not. */
function pathOf(name: string): string {
  if (name === STANDARD_INPUT || /[./\\]/.test(name) || isFile(name)) return name;
  const bundled = bundledForecasts();
  const path = bundled.get(name);
  if (path === undefined) throw unknownName('forecast', name, bundled.keys());
  return path;
}

/**
 * Reads a forecast file, in YAML or JSON.
 *
 * @param file A path, or the name of a bundled scenario, such as `fcc-ee-2019`.
 * @throws InputError if it cannot be read, or has a faulty key.
 * @example
 * const scenario = await loadForecast('fcc-ee-2019');
 * const { fit } = await forecast({ ...scenario, energyPointError: '40 keV' });
 * console.log(fit.parameters.MZ.error);
 */
export async function loadForecast(file: string): Promise<Scenario> {
  const name = nameOf(file);
  const document = await parseYaml(decodeText(await readInput(pathOf(file)), name).text, name);
  const { checkScenario } = await import('../fit/analyses/forecast/scenario-schema.js');
  checkScenario(document);
  // As written, since a luminosity needs its unit.
  return { name, ...(document.value as Scenario) };
}
