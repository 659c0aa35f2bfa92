import type { Dataset } from './types.js';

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

/** Headers may be in any case, but a source's name is exact: warns where two differ in case alone. */
export function crossCheck(data: readonly Dataset[]): Dataset[] {
  const spellings = new Map<string, string>();
  return data.map((dataset) => {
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
