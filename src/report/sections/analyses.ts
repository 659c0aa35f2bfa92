import type {
  AnalysisResult,
  ContourResult,
  ScanPoint,
  ScanResult,
  ToysResult,
} from '../../fit/results/analysis-types.js';
import type { Interval } from '../../fit/results/fit-result.js';
import { counted } from '../../support/wording.js';
import {
  extent,
  fixed,
  formatChi2,
  formatInterval,
  formatPull,
  MISSING,
  oneSided,
  roundTo,
  shorterSide,
  significant,
  withError,
  withUnit,
} from '../numbers.js';
import { goodnessOfFit, verdict } from './fit.js';
import { type Cell, type Section, tableSection } from './section.js';

export function percent(fraction: number, decimals = 0): string {
  return `${fixed(100 * fraction, decimals)}%`;
}

function scanSummary({ parameter, unit, best, interval68, upperLimit95, band }: ScanResult): Section[] {
  const precision = shorterSide(best.value, interval68);
  const number = (x: number | null): string => roundTo(x, precision);
  const range = ([low, high]: Interval): string => {
    if (low === null) return high === null ? 'unbounded' : withUnit(`below ${number(high)}`, unit);
    return withUnit(high === null ? `above ${number(low)}` : `${number(low)} to ${number(high)}`, unit);
  };
  const limit = (x: number | null): string => (x === null ? 'none inside the limits' : withUnit(number(x), unit));
  const twoSided = precision !== null && !oneSided(best.value, interval68);
  const errors = twoSided ? ` ${formatInterval(best.value, interval68)}` : '';
  return tableSection(`Result for ${parameter}`, {
    header: band && ['', '', 'over the theory options'],
    align: 'l',
    rows: [
      ['best value', withUnit(number(best.value) + errors, unit), band ? range(band.best) : ''],
      ['68% interval', range(interval68), band ? range(band.interval68) : ''],
      ['95% upper limit, one-sided', limit(upperLimit95), band ? limit(band.upperLimit95) : ''],
    ],
  });
}

function scanPoints({ parameter, points }: ScanResult): Section[] {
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

function contourExtents({ parameters, contours, fit }: ContourResult): Section[] {
  const range = (points: ContourResult['contours'][number]['points'], axis: number): string => {
    if (points.length === 0) return MISSING;
    const [low, high] = extent(points.map((point) => point[axis]));
    const ends = [low, high].map((end) => roundTo(end, (high - low) / 4));
    return withUnit(ends.join(' to '), fit.parameters[parameters[axis]]?.unit ?? '');
  };
  return tableSection('Extent of the contours', {
    header: ['level', 'Δχ²', 'points', ...parameters.map((quantity) => ({ quantity }))],
    align: 'lrrl',
    rows: contours.map(({ confidence, deltaChi2, points }) => [
      percent(confidence),
      formatChi2(deltaChi2),
      String(points.length),
      range(points, 0),
      range(points, 1),
    ]),
  });
}

function toySummaries({ parameters, count, failed, fit }: ToysResult): Section[] {
  const rows = Object.entries(parameters).map(([quantity, toys]): Cell[] => [
    { quantity },
    roundTo(toys.truth, fit.parameters[quantity]?.error ?? null),
    toys.bias === null ? MISSING : withError(toys.bias, toys.biasError),
    toys.unit,
    formatPull(toys.pullMean, 3),
    toys.pullWidth === null ? MISSING : fixed(toys.pullWidth, 3),
    toys.coverage === null ? MISSING : percent(toys.coverage, 1),
  ]);
  // The sampling errors of the mean and width of a unit Gaussian, and of a binomial fraction.
  const [used, coverage] = [count - failed, 0.6827];
  const expected = [
    `0 ± ${fixed(Math.sqrt(1 / used), 3)}`,
    `1 ± ${fixed(Math.sqrt(0.5 / used), 3)}`,
    `${fixed(100 * coverage, 1)} ± ${percent(Math.sqrt((coverage * (1 - coverage)) / used), 1)}`,
  ];
  return tableSection('Bias, pulls and coverage', {
    header: ['', 'truth', 'bias', '', 'pull mean', 'pull width', 'coverage'],
    align: 'lrrlr',
    rows: used > 1 ? [...rows, ['(ideal)', '', '', '', ...expected]] : rows,
  });
}

/** The verdict, and then what a scan, contour or toys add to their fit. */
export function analysisSections(result: AnalysisResult): Section[] {
  if (result.kind === 'fit') return [verdict('Fit', result, [goodnessOfFit(result)])];
  const atMinimum = `At the minimum: ${goodnessOfFit(result.fit)}`;
  if (result.kind === 'scan') {
    const failed = result.points.filter(({ chi2 }) => chi2 === null).length;
    const lines = failed > 0 ? [atMinimum, `${failed} of ${result.points.length} points failed.`] : [atMinimum];
    return [verdict(`Scan of ${result.parameter}`, result, lines), ...scanSummary(result), ...scanPoints(result)];
  }
  if (result.kind === 'contour') {
    return [verdict(`Contours of ${result.parameters.join(' and ')}`, result, [atMinimum]), ...contourExtents(result)];
  }
  if (result.kind !== 'toys') return [];
  const failures = result.failed > 0 ? `${result.failed} failed and are left out` : 'none failed';
  const lines = [`${counted(result.count, 'toy')} from seed ${result.seed}; ${failures}.`, atMinimum];
  return [verdict('Toys', result, lines), ...toySummaries(result)];
}
