import type { Interval, ScanPoint, ScanResult } from '../../../fit/results/types.js';
import {
  extent,
  formatChi2,
  formatInterval,
  MISSING,
  oneSided,
  roundTo,
  shorterSide,
  significant,
  withUnit,
} from '../../numbers.js';
import { type Cell, type Section, tableSection } from '../section.js';

/** `76 to 129 GeV`, or `below 129 GeV`, to the place that `precision` sets. */
export function formatRange([low, high]: Interval, precision: number | null, unit = ''): string {
  const [from, to] = [roundTo(low, precision), roundTo(high, precision)];
  if (low === null) return high === null ? 'unbounded' : withUnit(`below ${to}`, unit);
  return withUnit(high === null ? `above ${from}` : `${from} to ${to}`, unit);
}

export function scanSummary({ parameter, unit, best, interval68, upperLimit95, band }: ScanResult): Section[] {
  const precision = shorterSide(best.value, interval68);
  const number = (x: number | null): string => roundTo(x, precision);
  const range = (interval: Interval): string => formatRange(interval, precision, unit);
  const limit = (x: number | null): string => (x === null ? 'none inside the limits' : withUnit(number(x), unit));
  const twoSided = precision !== null && !oneSided(best.value, interval68);
  const errors = twoSided ? ` ${formatInterval(best.value, interval68)}` : '';
  return tableSection(`Result for ${parameter}`, {
    header: band && ['', '', 'with the theory band'],
    align: 'l',
    rows: [
      ['best value', withUnit(number(best.value) + errors, unit), band ? range(band.best) : ''],
      ['68% interval', range(interval68), band ? range(band.interval68) : ''],
      ['95% upper limit, one-sided', limit(upperLimit95), band ? limit(band.upperLimit95) : ''],
    ],
  });
}

export function scanPoints({ parameter, points }: ScanResult): Section[] {
  const values = points.map(({ value }) => value).sort((a, b) => a - b);
  const gaps = values.slice(1).map((value, i) => value - values[i]);
  const [step] = extent(gaps.filter((gap) => gap > 0));
  // Each to a hundredth of the finest step, unless all are round numbers.
  const exact = values.every((value) => Number(value.toPrecision(6)) === Number(value.toPrecision(12)));
  const row = ({ value, chi2, deltaChi2, band, failure }: ScanPoint): Cell[] => [
    exact || !Number.isFinite(step) ? significant(value, 8) : roundTo(value, step / 10),
    chi2 === null ? MISSING : formatChi2(chi2),
    deltaChi2 === null ? MISSING : formatChi2(deltaChi2),
    band ? band.map(formatChi2).join(' to ') : '',
    chi2 === null ? `failed: ${failure ?? 'no reason given'}` : '',
  ];
  return tableSection('Points', {
    header: [{ quantity: parameter }, 'χ²', 'Δχ²', 'theory band', ''],
    align: 'rrrrl',
    rows: points.map(row),
  });
}
