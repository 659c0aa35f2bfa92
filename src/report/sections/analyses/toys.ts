import type { ToysResult } from '../../../fit/results/types.js';
import { fixed, formatPull, MISSING, roundTo, withError } from '../../numbers.js';
import { type Cell, type Section, tableSection } from '../section.js';

function percent(fraction: number): string {
  return `${fixed(100 * fraction, 1)}%`;
}

export function toySummaries({ parameters, count, failed, fit }: ToysResult): Section[] {
  const rows = Object.entries(parameters).map(([quantity, toys]): Cell[] => [
    { quantity },
    roundTo(toys.truth, fit.parameters[quantity]?.error ?? null),
    toys.bias === null ? MISSING : withError(toys.bias, toys.biasError),
    toys.unit,
    formatPull(toys.pullMean, 3),
    toys.pullWidth === null ? MISSING : fixed(toys.pullWidth, 3),
    toys.coverage === null ? MISSING : percent(toys.coverage),
  ]);
  // The sampling errors of the mean and width of a unit Gaussian, and of a binomial fraction.
  const [used, coverage] = [count - failed, 0.6827];
  const expected = [
    `0 ± ${fixed(Math.sqrt(1 / used), 3)}`,
    `1 ± ${fixed(Math.sqrt(0.5 / used), 3)}`,
    `${fixed(100 * coverage, 1)} ± ${percent(Math.sqrt((coverage * (1 - coverage)) / used))}`,
  ];
  return tableSection('Bias, pulls and coverage', {
    header: ['', 'truth', 'bias', '', 'pull mean', 'pull width', 'coverage'],
    align: 'lrrlr',
    rows: used > 1 ? [...rows, ['(ideal)', '', '', '', ...expected]] : rows,
  });
}
