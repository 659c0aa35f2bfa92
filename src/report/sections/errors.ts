// Where a fit's errors come from, and what it found for each source.
import type { Estimate, FitResult, SourceResult } from '../../fit/results/types.js';
import { fixed, formatPull, plusMinus, roundTo, signed } from '../numbers.js';
import { type Cell, type Section, tableSection } from './section.js';

/** More quantities than this go on in another table. */
const MOST_COLUMNS = 9;

function partsSections(title: string, estimates: readonly [string, Estimate][], sources: readonly string[]): Section[] {
  const split = estimates.flatMap(([quantity, { error, errorParts }]) =>
    errorParts && error !== null
      ? [{ quantity, error, ...errorParts, sources: new Map(Object.entries(errorParts.sources)) }]
      : [],
  );
  const names = [...new Set([...sources, ...split.flatMap((parts) => [...parts.sources.keys()])])];
  if (names.length === 0) return [];
  return Array.from({ length: Math.ceil(split.length / MOST_COLUMNS) }).flatMap((_, page) => {
    const columns = split.slice(page * MOST_COLUMNS, (page + 1) * MOST_COLUMNS);
    const row = (label: string, part: (parts: (typeof split)[number]) => number): Cell[] => [
      label,
      ...columns.map((parts) => roundTo(part(parts), parts.error)),
    ];
    return tableSection(page === 0 ? title : `${title} (continued)`, {
      header: ['', ...columns.map(({ quantity }) => ({ quantity }))],
      align: 'lr',
      rows: [
        row('statistical', (parts) => parts.statistical),
        ...names.map((name) => row(name, (parts) => parts.sources.get(name) ?? 0)),
        row('total', (parts) => parts.error),
      ],
    });
  });
}

export function errorPartsSections({ parameters, derived, sources }: FitResult): Section[] {
  // A free source has no part of its own: it widens the others.
  const names = Object.keys(sources).filter((name) => sources[name].kind !== 'free');
  const measured = Object.entries(derived).filter(([, { assumes }]) => !assumes);
  return [
    ...partsSections('Parts of the errors, which add in quadrature', Object.entries(parameters), names),
    ...partsSections('Parts of the errors of the derived quantities', measured, names),
  ];
}

/** Two decimals; more where the data leave so little of the source that these would hide it. */
function pullCells({ pull, error }: SourceResult): Cell[] {
  if (error >= 0.1 || error === 0) return [formatPull(pull), `± ${fixed(error, 2)}`];
  return [signed(roundTo(pull, error)), plusMinus(pull, error)];
}

function shiftCells({ shift = null, shiftError = null, unit = '' }: SourceResult): Cell[] {
  if (shift === null || shiftError === null) return [];
  return [signed(roundTo(shift, shiftError)), plusMinus(shift, shiftError), unit];
}

export function sourcePullSections({ sources }: FitResult): Section[] {
  const section = (title: string, kind: SourceResult['kind']): Section[] => {
    const entries = Object.entries(sources).filter(([, source]) => source.kind === kind);
    const rows = entries.map(([name, source]) => [name, ...pullCells(source), ...shiftCells(source)]);
    const hasShifts = rows.some((row) => row.length > 3);
    return tableSection(title, { ...(hasShifts && { header: ['', 'pull', '', 'shift'] }), align: 'lrlrl', rows });
  };
  return [
    ...section('Pulls of the correlated sources, in their own standard deviations', undefined),
    ...section('Free sources, in their stated sizes', 'free'),
    ...section('Pulls of the theory errors, in their own standard deviations', 'theory'),
  ];
}
