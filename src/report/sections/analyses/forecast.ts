import type { ForecastResult, ParameterEstimate } from '../../../fit/results/types.js';
import { MISSING, roundTo, significant, withUnit } from '../../numbers.js';
import { type Cell, type Section, tableSection } from '../section.js';

/** Each a thousandth of the one before. */
const LADDERS = [
  ['GeV', 'MeV', 'keV', 'eV'],
  ['nb', 'pb', 'fb'],
];

/** An error and its parts, to two digits, in the unit that puts the error above 1. */
function inHandyUnit(error: number, unit: string): (size: number) => string {
  const ladder = LADDERS.find(([first]) => first === unit) ?? [unit];
  const steps = Math.max(0, Math.min(ladder.length - 1, Math.ceil(-Math.log10(error) / 3)));
  return (size) => withUnit(significant(size * 1000 ** steps, 2), ladder[steps]);
}

function errorRow([quantity, estimate]: [string, ParameterEstimate]): Cell[] {
  const { value, error, unit, errorParts, note = '' } = estimate;
  if (error === null) return [{ quantity }, withUnit(roundTo(value, null), unit), MISSING, '', '', note];
  const format = inHandyUnit(error, unit);
  const parts = Object.entries(errorParts?.sources ?? {}).sort((a, b) => b[1] - a[1]);
  const largest = parts.filter(([, size]) => size > 0.2 * error).map(([name, size]) => `${name} ${format(size)}`);
  const statistical = errorParts && parts.length > 0 ? format(errorParts.statistical) : '';
  return [
    { quantity },
    withUnit(roundTo(value, 10 * error), unit),
    format(error),
    statistical,
    largest.join(', '),
    note,
  ];
}

export function forecastTables({ asimov, events, fit }: ForecastResult): Section[] {
  const measurable = Object.entries(fit.derived).filter(([, { error, assumes }]) => error !== null && !assumes);
  return [
    ...tableSection('Expected errors', {
      header: ['', 'assumed', 'error', 'statistical', 'largest other parts', ''],
      align: 'lrrrl',
      rows: [...Object.entries(fit.parameters), ...measurable].map(errorRow),
    }),
    ...tableSection('Data without fluctuations', {
      header: ['', 'events', 'value', 'counting error', ''],
      align: 'lrrrl',
      rows: asimov.measurements.map(({ id = '', value, error, point }, i) => [
        id,
        significant(events[i] ?? 0, 3),
        roundTo(value, error),
        significant(error, 2),
        point.observable === 'sigma' ? 'nb' : '',
      ]),
    }),
  ];
}
