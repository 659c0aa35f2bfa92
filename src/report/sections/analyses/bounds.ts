import { describeLevel } from '../../../fit/analyses/levels.js';
import type { Bound, BoundsResult } from '../../../fit/results/types.js';
import { formatChi2, MISSING, roundTo, shorterSide, significant, withUnit } from '../../numbers.js';
import { type Cell, type Section, tableSection } from '../section.js';
import { formatRange } from './scan.js';

const TITLES = { together: 'Fitted together', alone: 'Fitted one at a time' };

function boundRow({ parameter, unit, mode, value, chi2, intervals, note = '' }: Bound): Cell[] {
  const precision = value === null ? null : shorterSide(value, intervals[0]?.interval ?? [null, null]);
  return [
    { quantity: parameter },
    roundTo(value, precision),
    ...intervals.map(({ interval }) => (value === null ? MISSING : formatRange(interval, precision))),
    unit,
    mode === 'alone' ? formatChi2(chi2) : '',
    note,
  ];
}

export function boundTables({ bounds, limits }: BoundsResult): Section[] {
  const levels = bounds[0]?.intervals.map(({ confidence }) => describeLevel(confidence)) ?? [];
  const hasBoth = new Set(limits.map(({ mode }) => mode)).size > 1;
  return [
    ...Object.entries(TITLES).flatMap(([mode, title]) =>
      tableSection(title, {
        header: ['', 'best value', ...levels, '', 'χ²', ''],
        align: `lr${'r'.repeat(levels.length)}lrl`,
        rows: bounds.filter((bound) => bound.mode === mode).map(boundRow),
      }),
    ),
    ...tableSection('Lower limits at 95%', {
      align: 'lrl',
      rows: limits.map(({ name, value, unit, mode, description }) => [
        { quantity: name },
        value === null ? 'none' : withUnit(`> ${significant(value, 3)}`, unit),
        hasBoth ? mode : '',
        description,
      ]),
    }),
  ];
}
