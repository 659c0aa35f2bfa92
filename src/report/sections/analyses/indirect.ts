import type { IndirectInput, IndirectResult } from '../../../fit/results/types.js';
import { formatInterval, formatPull, MISSING, roundTo, significant, withError } from '../../numbers.js';
import { type Cell, type Section, tableSection } from '../section.js';

/** With the profile's errors where they are lopsided by more than a tenth. */
export function formatIndirect({ indirect }: IndirectInput): string {
  if (indirect === null) return MISSING;
  const { value, error, interval68 } = indirect;
  const isEven = interval68?.every((end) => end !== null && Math.abs(Math.abs(end - value) - error) < 0.05 * error);
  if (!interval68 || isEven) return withError(value, error > 0 ? error : null);
  return `${roundTo(value, error)} ${formatInterval(value, interval68)}`;
}

export function determinationTable({ determinations }: IndirectResult): Section[] {
  const hasSeveral = new Set(determinations.map(({ dataset }) => dataset)).size > 1;
  const rows = determinations.map((input): Cell[] => {
    const { point, id, dataset, value, error, unit, prediction, pull, truePull, note = '' } = input;
    return [
      { quantity: point.observable },
      [point.channel, point.sqrts && `${significant(point.sqrts, 6)} GeV`].filter(Boolean).join(' '),
      withError(value, error),
      roundTo(prediction, Math.min(error, input.indirect?.error || error)),
      formatIndirect(input),
      unit,
      formatPull(pull),
      formatPull(truePull),
      [hasSeveral && dataset, id !== point.observable && id].filter(Boolean).join(':'),
      note,
    ];
  });
  return tableSection('Each input, and the fit without it', {
    header: ['', '', 'measured', 'whole fit', 'without it', '', 'pull', 'true pull', '', ''],
    align: 'llrrrlrrl',
    rows,
  });
}
