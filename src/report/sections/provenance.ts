import type { FitResult } from '../../fit/results/types.js';
import { isAtEnergy } from '../../points/point.js';
import { significant } from '../numbers.js';
import { assignments } from '../points.js';
import type { SavedResult } from '../saved/types.js';
import { comparisonCells } from './fit.js';
import { type Section, tableSection } from './section.js';

const MOST_ROWS = 500;

/** The measurements at an energy, beside the fit. */
export function rowSections(fit: FitResult): Section[] {
  const all = fit.rows.filter(({ point }) => isAtEnergy(point));
  const rows = all.slice(0, MOST_ROWS).map((row) => {
    const { observable, channel = '', sqrts, cosTheta } = row.point;
    const place = [sqrts, cosTheta].map((x) => (x === undefined ? '' : significant(x, 8)));
    const label = row.id ?? (row.line === undefined ? '' : `line ${row.line}`);
    return [row.dataset, label, { quantity: observable }, channel, ...place, ...comparisonCells(row)];
  });
  const title = all.length > MOST_ROWS ? `The first ${MOST_ROWS} of ${all.length} rows` : 'Rows';
  const header = ['dataset', '', '', '', '√s [GeV]', 'cos θ', 'measured', '', 'fit', '', 'pull'];
  return tableSection(title, { header, align: 'llllrrrlrlr', rows });
}

function listed<Value>(values: Readonly<Record<string, Value>>, describe: (value: Value) => string): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} ${describe(value)}`)
    .join('; ');
}

export function settingsSections({ settings, options, version }: SavedResult): Section[] {
  const rows = [
    ['model', settings.model],
    ['options', assignments(settings.options)],
    ['theory', settings.theory],
    ['flags', assignments(settings.flags)],
    ['free', settings.free.join(', ')],
    ['set', assignments(settings.set)],
    ['limits', listed(settings.limits, ([low, high]) => `from ${low ?? '−∞'} to ${high ?? '∞'}`)],
    ['constraints', listed(settings.constraints, ([value, error]) => `= ${value} ± ${error}`)],
    ['derive', listed(settings.derive, (expression) => `= ${expression}`)],
    ['minimizer', settings.minimizer],
    ['analysis', listed(options, (value) => `= ${JSON.stringify(value)}`)],
    ['zpole', version],
  ];
  return tableSection('Settings', { align: 'l', rows: rows.filter(([, value]) => value) });
}

/** Where each input came from, and which of its rows were left out. */
export function sourceSections({ data, inputs }: SavedResult): Section[] {
  const described = data.flatMap(({ name, source, notes = [], skipped = [] }) =>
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
