import type { Dataset } from '../../data/types.js';
import { assignments } from '../points.js';
import { fitOf } from '../saved/campaign-table.js';
import type { SavedResult } from '../saved/types.js';
import { fixedSection } from './fit.js';
import { type Section, tableSection } from './section.js';

export { rowSections } from './rows.js';

function listed<Value>(values: Readonly<Record<string, Value>>, describe: (value: Value) => string): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} ${describe(value)}`)
    .join('; ');
}

export function settingsSections(saved: SavedResult): Section[] {
  const { settings, options, version } = saved;
  const known = [
    ['model', settings.model],
    ['options', assignments(settings.options)],
    ['theory', settings.theory],
    ['flags', assignments(settings.flags)],
    ['free', settings.free.join(', ') || 'none'],
    ['set', assignments(settings.set)],
    ['limits', listed(settings.limits, ([low, high]) => `from ${low ?? '−∞'} to ${high ?? '∞'}`)],
    ['constraints', listed(settings.constraints, ([value, error]) => `= ${value} ± ${error}`)],
    ['derive', listed(settings.derive, (expression) => `= ${expression}`)],
    ['minimizer', settings.minimizer],
  ];
  const further = Object.entries(settings).filter(([key]) => !known.some(([name]) => name === key));
  const rows = [
    ...known,
    ...further.map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)]),
    ['analysis', listed(options, (value) => `= ${JSON.stringify(value)}`)],
    ['zpole', version],
  ];
  return [
    ...tableSection('Settings', { align: 'l', rows: rows.filter(([, value]) => value) }),
    ...fixedSection(fitOf(saved), false),
  ];
}

/** Where each input came from, and which of its rows were left out. */
export function sourceSections({ data, covariances, inputs }: SavedResult): Section[] {
  const files: Pick<Dataset, 'name' | 'source' | 'notes' | 'skipped'>[] = [
    ...data.flatMap((dataset) => [dataset, ...(dataset.covariances ?? [])]),
    ...covariances,
  ];
  const described = files.flatMap(({ name, source, notes = [], skipped = [] }) =>
    [
      source ?? 'no source given',
      ...notes.map((note) => `Note: ${note}`),
      ...skipped.map(({ line, reason }) => `Line ${line} skipped: ${reason}`),
    ].map((line, i) => [i === 0 ? name : '', line]),
  );
  const hashes = inputs.flatMap(({ role, name, sha256 }) => (sha256 === null ? [] : [[name, role, sha256]]));
  return [
    ...tableSection('Sources', { align: 'l', rows: described }),
    ...tableSection('SHA-256 of the inputs', { align: 'l', rows: hashes }),
  ];
}
