import { describeLevel } from '../../../fit/analyses/levels.js';
import type { ClosedCurve, ContourResult } from '../../../fit/results/types.js';
import { counted } from '../../../support/wording.js';
import { extent, formatChi2, MISSING, roundTo, withUnit } from '../../numbers.js';
import { type Cell, type Section, tableSection } from '../section.js';
import { formatRange } from './scan.js';

/** One row for each part of each level, and one for the Standard Model's point. */
export function contourExtents({ parameters, contours, standardModel, fit }: ContourResult): Section[] {
  const estimates = parameters.map((name) => fit.parameters[name] ?? fit.derived[name]);
  const ranges = (curve: ClosedCurve): string[] =>
    estimates.map((estimate, axis) => {
      const [low, high] = extent(curve.map((point) => point[axis]));
      return curve.length > 0 ? formatRange([low, high], (high - low) / 4, estimate?.unit) : MISSING;
    });
  const rows = contours.flatMap(({ confidence, deltaChi2, points, parts = [{ points, holes: [] }] }) =>
    parts.map((part, k): Cell[] => [
      k === 0 ? describeLevel(confidence) : '',
      k === 0 ? formatChi2(deltaChi2) : '',
      parts.length > 1 ? String(k + 1) : '',
      String(part.points.length),
      ...ranges(part.points),
      part.holes.length > 0 ? `with ${counted(part.holes.length, 'hole')}` : '',
    ]),
  );
  const standard = standardModel?.map((value, axis) =>
    withUnit(roundTo(value, estimates[axis]?.error ?? null), estimates[axis]?.unit ?? ''),
  );
  return tableSection('Extent of the contours', {
    header: ['level', 'Δχ²', 'part', 'points', ...parameters.map((quantity) => ({ quantity })), ''],
    align: 'lrrrl',
    rows: standard ? [...rows, ['Standard Model', '', '', '', ...standard]] : rows,
  });
}
