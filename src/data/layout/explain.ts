import type { TableExplanation } from '../types.js';
import { type Column, columnName } from '../vocabulary/headers.js';
import { findUnit } from '../vocabulary/units.js';
import type { Layout } from './layout.js';

function meaningOf(column: Column): string {
  const { field, of, side } = column;
  const name = field === 'error' && column.name ? 'error, added in quadrature' : columnName(column);
  const what = of ? ` of ${[of.observable, of.channel].filter(Boolean).join(', ')}` : '';
  return `${name}${what}${side ? ` (${side === 'up' ? 'upper' : 'lower'} side)` : ''}`;
}

export function explainLayout({ table, notation, headings, fileWide, description }: Layout): TableExplanation {
  const flags = Object.entries(description.flags).map(([flag, value]) => `${flag}=${value}`);
  const flagsLine = table.remarks.find(({ text }) => /^flags?\s*[:=]/i.test(text))?.line;
  return {
    format: table.format,
    decimalMark: notation.decimal,
    headerLine: table.header?.line ?? null,
    columns: headings.map(({ label, column }) => ({
      header: label,
      meaning: column ? meaningOf(column) : null,
      unit: column?.unit === undefined ? undefined : findUnit(column.unit)?.name,
    })),
    fileWide: [
      ...fileWide.map(({ column, text, line }) => ({
        name: columnName(column),
        value: column.unit ? `${text} ${column.unit}` : text,
        line,
      })),
      ...(flags.length > 0 ? [{ name: 'flags', value: flags.join(' '), line: flagsLine }] : []),
    ],
  };
}
