import type { TableExplanation } from '../types.js';
import { COUNT_FIELDS, type Column, isAmong } from '../vocabulary/fields.js';
import { columnName, isBinned } from '../vocabulary/headers.js';
import { findUnit } from '../vocabulary/units.js';
import type { Layout } from './layout.js';

function nameOf(column: Column): string {
  const { field, name, total, beam } = column;
  if (total) return field === 'error' ? 'total error' : 'total sys';
  if (field === 'error' && name) return 'error, added in quadrature';
  if (field === 'other_beam') return 'beam_energy of the other beam';
  if (!beam) return columnName(column);
  return field === 'sqrts' ? 'beam_energy' : `${columnName(column)} of one beam`;
}

function meaningOf(column: Column): string {
  const { field, of, side } = column;
  const what = [isAmong(COUNT_FIELDS, field) ? undefined : of?.observable, of?.channel].filter(Boolean).join(', ');
  const half = side && ` (${side === 'up' ? 'upper' : 'lower'} ${isBinned(field) ? 'edge' : 'side'})`;
  return `${nameOf(column)}${what && ` of ${what}`}${half ?? ''}`;
}

export function explainLayout({ table, notation, headings, fileWide, description }: Layout): TableExplanation {
  const flags = Object.entries(description.flags).map(([flag, value]) => `${flag}=${value}`);
  const flagsLine = table.remarks.find(({ text }) => /^flags?\s*[:=]/i.test(text))?.line;
  return {
    format: table.format,
    ...(table.hepdata && { quantity: table.hepdata.quantity }),
    decimalMark: notation.decimal,
    headerLine: table.header?.line ?? null,
    columns: headings.map(({ label, column }) => ({
      header: label,
      meaning: column ? meaningOf(column) : null,
      unit: column?.unit === undefined ? undefined : findUnit(column.unit)?.name,
    })),
    fileWide: [
      ...fileWide.map(({ column, text, line }) => ({
        name: nameOf(column),
        value: column.unit ? `${text} ${column.unit}` : text,
        line,
      })),
      ...(flags.length > 0 ? [{ name: 'flags', value: flags.join(' '), line: flagsLine }] : []),
    ],
  };
}
