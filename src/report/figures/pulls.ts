import type { FitResult } from '../../fit/results/types.js';
import { isAtEnergy } from '../../points/point.js';
import { extent, formatPull, roundTo, withError } from '../numbers.js';
import type { SavedSettings } from '../saved/types.js';
import { type Rich, symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import type { Axis } from './drawing/axes.js';
import { chi2Remark } from './drawing/heading.js';
import { COLOURS, DATA, filled, type Look, solid } from './drawing/looks.js';
import { dots, EVERYWHERE, horizontal, type Mark, rectangle, region, segments, vertical } from './drawing/marks.js';
import { drawRows, type RowChart } from './drawing/rows.js';
import { type Figure, figure } from './figure.js';

const MOST_ROWS = 60;
const LEFT_OUT: Look = { ...solid(COLOURS.blue, 1.3), fill: '#ffffff' };

/** Symmetric, and wide enough for every pull. */
export function pullAxis(pulls: readonly number[], label: string): Axis {
  const reach = Math.max(3.5, 1.2 * extent(pulls.map(Math.abs))[1]);
  return { domain: [-reach, reach], label: [label] };
}

/** Bands of one and two standard deviations about zero. */
export function pullBands(along: 'x' | 'y'): Mark[] {
  const band = (size: number, colour: string): Mark =>
    along === 'x'
      ? rectangle([-size, size], EVERYWHERE, filled(colour))
      : rectangle(EVERYWHERE, [-size, size], filled(colour));
  const zero = segments([along === 'x' ? vertical(0) : horizontal(0)], solid(COLOURS.blue, 1));
  return [band(2, COLOURS.paleBlue), band(1, COLOURS.midBlue), zero];
}

/** A bar from zero for each value that is not null, between these heights around its row. */
export function bars(values: readonly (number | null)[], look: Look, [top, bottom] = [-0.25, 0.25]): Mark {
  const outlines = values.flatMap((value, row) =>
    value === null
      ? []
      : [
          [
            [0, row + top],
            [value, row + top],
            [value, row + bottom],
            [0, row + bottom],
          ] as const,
        ],
  );
  return region(outlines, look);
}

/** If there are too many rows to draw: the largest pulls in their own order, and the sentence that says so. */
export function largest<Row>(all: readonly Row[], pullOf: (row: Row) => number): { rows: Row[]; note: string } {
  const kept = new Set(all.toSorted((a, b) => Math.abs(pullOf(b)) - Math.abs(pullOf(a))).slice(0, MOST_ROWS));
  const note = kept.size < all.length ? ` The ${kept.size} largest of ${all.length} are drawn.` : '';
  return { rows: all.filter((row) => kept.has(row)), note };
}

/** `M_W [GeV] (Tevatron)`. What the id repeats of the name is dropped. */
export function inputLabel(name: string, unit: string, id = ''): Rich {
  const repeated = [name, name.replace(/_l$/, '')].find((stem) => id !== name && id.startsWith(`${stem}_`));
  const rest = repeated ? id.slice(repeated.length + 1).replaceAll('_', ' ') : id;
  const own = rest
    .split(' ')
    .filter((word) => word !== name)
    .join(' ');
  return [...withBracketedUnit(symbolOf(name), unit), own && ` (${own})`];
}

function globalPulls(fit: FitResult, settings: SavedSettings): Figure[] {
  const measured = [...fit.rows, ...(fit.leftOut ?? [])]
    .filter(({ point }) => !isAtEnergy(point))
    .map((row) => ({ ...row, label: inputLabel(row.point.observable, row.unit, row.id), leftOut: 'reason' in row }));
  if (measured.length === 0) return [];
  const units = new Map(Object.entries({ ...fit.derived, ...fit.parameters }).map(([name, { unit }]) => [name, unit]));
  const results = new Map(Object.entries(fit.constraints));
  const constrained = Object.entries(settings.constraints).flatMap(([name, [value, error]]) => {
    const result = results.get(name);
    return result
      ? [{ ...result, value, error, label: inputLabel(name, units.get(name) ?? '', 'constraint'), leftOut: false }]
      : [];
  });
  const { rows, note } = largest([...measured, ...constrained], ({ pull }) => pull ?? 0);
  const [used, others] = [false, true].map((wanted) => rows.map((row) => (row.leftOut === wanted ? row.pull : null)));
  // An outlier's bar runs off the axis, and does not squeeze the others.
  const inView = [...used, ...others.map((pull) => pull && Math.min(Math.abs(pull), 6))].filter(
    (pull) => pull !== null,
  );
  const legend = rows.some((row) => row.leftOut) ? [{ label: ['not in the fit'], look: LEFT_OUT }] : [];
  const chart: RowChart = {
    heading: { title: ['Pulls'], remark: chi2Remark(fit), legend, valid: fit.valid },
    labels: rows.map(({ label }) => label),
    columns: [
      { title: ['measured'], cells: rows.map((row) => withMinus(withError(row.value, row.error))) },
      { title: ['fit'], cells: rows.map((row) => withMinus(roundTo(row.prediction, row.error))) },
      { title: ['pull'], cells: rows.map((row) => withMinus(formatPull(row.pull, 1))) },
    ],
    panels: [
      {
        x: pullAxis(inView, '(measured − fit) / error'),
        marks: [...pullBands('x'), bars(used, filled(COLOURS.blue)), bars(others, LEFT_OUT)],
      },
    ],
  };
  return [figure('pulls', `The pull of each measurement.${note}`, (width) => drawRows(chart, width))];
}

function sourcePulls(fit: FitResult): Figure[] {
  // A free source has no prior to be measured against.
  const all = Object.entries(fit.sources).filter(([, { kind }]) => kind !== 'free');
  if (all.length === 0) return [];
  const { rows, note } = largest(all, ([, { pull }]) => pull);
  const ends = rows.map(([, { pull, error }]) => [pull - error, pull + error] as const);
  const marks = [
    ...pullBands('x'),
    segments(
      ends.map((range, row) => horizontal(row, range)),
      solid(DATA.colour, 1.5),
    ),
    dots(
      rows.map(([, { pull }], row) => [pull, row]),
      DATA,
    ),
  ];
  const chart: RowChart = {
    heading: { title: ['Correlated sources'], remark: chi2Remark(fit), valid: fit.valid },
    labels: rows.map(([name, { kind }]) =>
      kind === 'theory' ? inputLabel(name.replace(/^theory_/, ''), '', 'theory') : [name],
    ),
    panels: [{ x: pullAxis(ends.flat(), 'fitted shift / prior error'), marks }],
  };
  const caption = `The fitted shift of each correlated source that has a prior, with its remaining error.${note}`;
  return [figure('sources', caption, (width) => drawRows(chart, width))];
}

/** The pulls of the pseudo-observables and of the correlated sources, where a fit has any. */
export function pullFigures(fit: FitResult, settings: SavedSettings): Figure[] {
  return [...globalPulls(fit, settings), ...sourcePulls(fit)];
}
