import { quote } from '../support/wording.js';
import type { Dataset, Measurement } from './types.js';

/** As in `scan.csv sys`, or a lone total. */
const UNNAMED_SOURCE = / (e|spread_)?sys\d*$|^total$/;

function sourceNames({ measurements }: Dataset): Set<string> {
  const names = new Set<string>();
  for (const { systematics = {}, energySystematics = {} } of measurements) {
    for (const name of Object.keys(systematics)) names.add(`sys:${name}`);
    for (const name of Object.keys(energySystematics)) names.add(`esys:${name}`);
  }
  return names;
}

export function withWarnings(dataset: Dataset, warnings: readonly string[]): Dataset {
  return warnings.length > 0 ? { ...dataset, warnings: [...(dataset.warnings ?? []), ...warnings] } : dataset;
}

function renamed<Value>(
  map: Readonly<Record<string, Value>>,
  names: ReadonlyMap<string, string>,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(map).map(([name, value]) => [names.get(name) ?? name, value]));
}

function withSourcesRenamed(row: Measurement, names: ReadonlyMap<string, string>): Measurement {
  const { systematics, energySystematics, spreadSystematics } = row;
  return {
    ...row,
    ...(systematics && { systematics: renamed(systematics, names) }),
    ...(energySystematics && { energySystematics: renamed(energySystematics, names) }),
    ...(spreadSystematics && { spreadSystematics: renamed(spreadSystematics, names) }),
  };
}

/**
 * Keeps apart the sources of different files or HEPData records whose names agree by chance: the second becomes
 * `NAME (2)`. A name that a user wrote is never changed, and joins the first source of that name.
 */
export function separateSources(data: readonly Dataset[]): Dataset[] {
  const owners = new Map<string, (string | number)[]>();
  return data.map((dataset, index) => {
    const { sourceScopes = {}, measurements } = dataset;
    const names = new Map<string, string>();
    const warnings: string[] = [];
    for (const [name, record] of Object.entries(sourceScopes)) {
      const seen = [...new Set([...(owners.get(name) ?? []), record || index])];
      owners.set(name, seen);
      const rank = seen.indexOf(record || index);
      if (rank === 0) continue;
      names.set(name, `${name} (${rank + 1})`);
      if (UNNAMED_SOURCE.test(name)) continue;
      warnings.push(
        `${dataset.name}: ${quote(name)} is taken as independent of the error with that label in another HEPData ` +
          `record, and called ${quote(`${name} (${rank + 1})`)}. If the two are one source, give --with record=same.`,
      );
    }
    if (names.size === 0) return dataset;
    const rows = measurements.map((row) => withSourcesRenamed(row, names));
    return withWarnings({ ...dataset, measurements: rows, sourceScopes: renamed(sourceScopes, names) }, warnings);
  });
}

/** The datasets with their sources kept apart, and a warning where the names of two differ in case alone. */
export function crossCheck(data: readonly Dataset[]): Dataset[] {
  const spellings = new Map<string, string>();
  return separateSources(data).map((dataset) => {
    const warnings = [...sourceNames(dataset)].flatMap((name) => {
      const other = spellings.get(name.toLowerCase()) ?? name;
      spellings.set(name.toLowerCase(), other);
      return other === name
        ? []
        : [`${dataset.name}: ${name} and ${other} are two sources. If they are one, spell them alike.`];
    });
    return withWarnings(dataset, warnings);
  });
}
