import type { Dataset } from './types.js';

function sourceNames({ measurements }: Dataset): Set<string> {
  const names = new Set<string>();
  for (const { systematics = {}, energySystematics = {} } of measurements) {
    for (const name of Object.keys(systematics)) names.add(`sys:${name}`);
    for (const name of Object.keys(energySystematics)) names.add(`esys:${name}`);
  }
  return names;
}

function isRepeat(dataset: Dataset, earlier: Dataset): boolean {
  const start = ({ measurements: [{ point, value }] }: Dataset): string => JSON.stringify([point, value]);
  return dataset.sha256 === earlier.sha256 && start(dataset) === start(earlier);
}

export function withWarnings(dataset: Dataset, warnings: readonly string[]): Dataset {
  return warnings.length > 0 ? { ...dataset, warnings: [...(dataset.warnings ?? []), ...warnings] } : dataset;
}

/** Adds the warnings that need all the files of a fit: data given twice, and sources that differ only in case. */
export function crossCheck(data: readonly Dataset[]): Dataset[] {
  const spellings = new Map<string, string>();
  return data.map((dataset, i) => {
    const twin = data.slice(0, i).find((earlier) => isRepeat(dataset, earlier));
    const warnings = twin ? [`${dataset.name}: the same data as ${twin.name}, so each row counts twice.`] : [];
    for (const name of sourceNames(dataset)) {
      const other = spellings.get(name.toLowerCase()) ?? name;
      spellings.set(name.toLowerCase(), other);
      if (other !== name)
        warnings.push(`${dataset.name}: ${name} and ${other} are two sources. If they are one, spell them alike.`);
    }
    return withWarnings(dataset, warnings);
  });
}
