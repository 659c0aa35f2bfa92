import type { ModelDescription } from '../../models/model.js';
import type { ResolvedModelSettings } from '../../models/resolve.js';
import { FLAGS, type FlagSpec } from '../../physics/flags.js';
import { createTheory } from '../../physics/theory.js';
import type { Observables, Predictions } from '../../prediction/predict.js';
import { significant } from '../numbers.js';
import { assignments, pointColumns } from '../points.js';
import { type Section, tableSection } from '../sections/section.js';
import { formatSections } from './terminal.js';

/** Enough to compare with the paper's tables: MW to 0.01 MeV. */
const DIGITS = 7;

function describeSettings({ model, options, theory, flags, set }: ResolvedModelSettings): string {
  const parts = [`model ${model}`, assignments(options), `theory ${theory}`, assignments(flags), assignments(set)];
  return parts.filter(Boolean).join(', ');
}

/** One line a point, with the columns that some point uses. */
export function formatPredictions({ settings, predictions }: Predictions): string {
  const text = (cell: string | number | null): string =>
    typeof cell === 'number' ? significant(cell, 8) : (cell ?? '');
  const { header, cellsOf } = pointColumns(predictions.map(({ point }) => point));
  const table = {
    header: [...header, 'value', 'unit'],
    align: `ll${'r'.repeat(header.length - 3)}lrl`,
    rows: predictions.map(({ point, value, unit }) => [...cellsOf(point).map(text), value.toPrecision(DIGITS), unit]),
  };
  return formatSections([{ title: `Predictions: ${describeSettings(settings)}`, table }]);
}

export function formatObservables({ settings, observables, units, band }: Observables): string {
  const rows = Object.entries(observables).map(([name, value]) => {
    const [least = '', greatest = ''] = band?.[name]?.map((end) => end.toPrecision(DIGITS)) ?? [];
    return [name, value.toPrecision(DIGITS), least, greatest, units[name] ?? ''];
  });
  const table = { header: band && ['', 'value', 'band from', 'to', ''], align: 'lrrrl', rows };
  const hasErrors = createTheory(settings.theory).errors.length > 0;
  const lines = band && hasErrors ? ['The band is one standard deviation of the theory errors.'] : [];
  return formatSections([{ title: `Pseudo-observables: ${describeSettings(settings)}`, lines, table }]);
}

function describeLimits([low, high]: readonly [number, number]): string {
  const [from, to] = [low, high].map((limit) => (Number.isFinite(limit) ? significant(limit, 6) : ''));
  if (from && to) return `${from} to ${to}`;
  return from ? `from ${from}` : to && `up to ${to}`;
}

function modelSections({ name, description, options, parameters, derived }: ModelDescription): Section[] {
  const optionLines = options.map(
    (option) => `option ${option.name}=${option.values.join('|')} (default ${option.default}): ${option.description}`,
  );
  const derivedLines = derived.length > 0 ? [`derived: ${derived.map((quantity) => quantity.name).join(' ')}`] : [];
  const table = {
    header: ['parameter', 'default', '', 'limits', ''],
    align: 'lrl',
    rows: parameters.map((parameter) => [
      parameter.name,
      significant(parameter.default, 6),
      parameter.unit,
      describeLimits(parameter.limits),
      parameter.description,
    ]),
  };
  return [{ title: `${name}: ${description}`, lines: [...optionLines, ...derivedLines], table }];
}

export function formatModels(descriptions: readonly ModelDescription[]): string {
  return formatSections(descriptions.flatMap(modelSections));
}

function describeValues({ values }: FlagSpec): string {
  if ('from' in values) return `${values.from} to ${values.to}`;
  const inOrder = Object.entries(values).sort(([a], [b]) => Number(a) - Number(b));
  return inOrder.map(([value, meaning]) => `${value}: ${meaning}`).join(' | ');
}

/** Each flag in a line, from the table that validates them. */
export function formatFlags(): string {
  const rows = Object.entries(FLAGS)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, spec]) => [`${name}=${spec.default}`, `${spec.description} [${describeValues(spec)}]`]);
  return formatSections(tableSection('Flags, at their defaults in zfitter-6.21', { align: 'l', rows }));
}
