import * as Plot from '@observablehq/plot';
import type { FitResult } from '../../fit/results/types.js';
import { extent, formatPull, roundTo, withError } from '../numbers.js';
import { shorten } from '../plain.js';
import type { SavedSettings } from '../saved/types.js';
import { ownLabel, pseudoObservableRows } from '../sections/fit.js';
import { type Rich, symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import type { Axis } from './axes.js';
import { AXIS_ROOM, COLOURS, panel, svgDocument } from './canvas.js';
import type { Figure } from './figure.js';
import { chi2Remark, heading } from './heading.js';
import { type Column, columnsWidth, drawColumns, rowAxis, rowsHeight } from './rows.js';

const MOST_ROWS = 60;
const WIDTH = 270;

/** Symmetric, and wide enough for every pull. */
export function pullAxis(rows: readonly { readonly pull: number }[], label: string): Axis {
  const reach = Math.max(3.5, 1.2 * extent(rows.map(({ pull }) => Math.abs(pull)))[1]);
  return { domain: [-reach, reach], label: [label] };
}

/** Bands of one and two standard deviations about zero. */
export function pullBands(along: 'x' | 'y'): Plot.Markish {
  const band = (size: number, fill: string): Plot.Markish =>
    Plot.rect([size], { [`${along}1`]: (s: number) => -s, [`${along}2`]: (s: number) => s, fill });
  const rule = along === 'x' ? Plot.ruleX : Plot.ruleY;
  return [band(2, COLOURS.paleBlue), band(1, COLOURS.midBlue), rule([0], { stroke: COLOURS.blue })];
}

/** The largest pulls in their own order, if there are too many to draw. */
function largest<Row extends { readonly pull: number }>(rows: readonly Row[]): Row[] {
  const kept = new Set(rows.toSorted((a, b) => Math.abs(b.pull) - Math.abs(a.pull)).slice(0, MOST_ROWS));
  return rows.filter((row) => kept.has(row));
}

function pullChart(
  { name, caption, title }: { name: string; caption: string; title: string },
  fit: FitResult,
  columns: readonly Column[],
  x: Axis,
  marks: Plot.Markish,
): Figure {
  const count = columns[0].cells.length;
  const left = columnsWidth(columns);
  const top = heading({ title: [title], remark: chi2Remark(fit), valid: fit.valid }, 16, left + WIDTH - 16);
  const box = { left, top: top.bottom + (columns.at(-1)?.title ? 16 : 0), width: WIDTH, height: rowsHeight(count) };
  const parts = [top.svg, ...drawColumns(columns, box.top), panel(box, x, rowAxis(count), [pullBands('x'), marks])];
  return { name, caption, svg: svgDocument(caption, left + WIDTH + 20, box.top + box.height + AXIS_ROOM, parts) };
}

function selection(drawn: number, all: number): string {
  return drawn < all ? ` The ${drawn} largest of ${all} are drawn.` : '';
}

function globalPulls(fit: FitResult, settings: SavedSettings): Figure[] {
  const measured = pseudoObservableRows(fit).map((row) => ({
    ...row,
    name: row.point.observable,
    note: ownLabel(row),
  }));
  const units = new Map(Object.entries({ ...fit.derived, ...fit.parameters }).map(([name, { unit }]) => [name, unit]));
  const results = new Map(Object.entries(fit.constraints));
  const constrained = Object.entries(settings.constraints).flatMap(([name, [value, error]]) => {
    const result = results.get(name);
    return result ? [{ ...result, name, value, error, unit: units.get(name) ?? '', note: 'constraint' }] : [];
  });
  if (measured.length === 0) return [];
  const rows = largest([...measured, ...constrained]);
  const label = ({ name, unit, note }: (typeof rows)[number]): Rich => [
    ...withBracketedUnit(symbolOf(shorten(name, 30)), unit),
    note && ` (${shorten(note, 30)})`,
  ];
  const columns: Column[] = [
    { anchor: 'start', cells: rows.map(label) },
    { title: 'measured', anchor: 'end', cells: rows.map((row) => [withMinus(withError(row.value, row.error))]) },
    { title: 'fit', anchor: 'end', cells: rows.map((row) => [withMinus(roundTo(row.prediction, row.error))]) },
    { title: 'pull', anchor: 'end', cells: rows.map((row) => [withMinus(formatPull(row.pull, 1))]) },
  ];
  const x = pullAxis(rows, '(measured − fit) / error');
  const bars = Plot.ruleY(rows, { y: (_, i) => i, x1: 0, x2: 'pull', stroke: COLOURS.blue, strokeWidth: 13 });
  const caption = `The pull of each measurement.${selection(rows.length, measured.length + constrained.length)}`;
  return [pullChart({ name: 'pulls', caption, title: 'Pulls' }, fit, columns, x, bars)];
}

function sourcePulls(fit: FitResult): Figure[] {
  const all = Object.entries(fit.sources).map(([name, source]) => ({ name, ...source }));
  if (all.length === 0) return [];
  const rows = largest(all);
  const columns: Column[] = [{ anchor: 'end', cells: rows.map(({ name }) => [shorten(name, 40)]) }];
  const ends = rows.map(({ pull, error }) => ({ pull: Math.abs(pull) + error }));
  const x = pullAxis(ends, 'fitted shift / prior error');
  const y = (_: unknown, i: number): number => i;
  const marks = [
    Plot.ruleY(rows, { y, x1: (r) => r.pull - r.error, x2: (r) => r.pull + r.error, stroke: '#000', strokeWidth: 1.5 }),
    Plot.dot(rows, { y, x: 'pull', fill: '#000', r: 3.5 }),
  ];
  const caption = `The fitted shift of each correlated source, with its remaining error.${selection(rows.length, all.length)}`;
  return [pullChart({ name: 'sources', caption, title: 'Correlated sources' }, fit, columns, x, marks)];
}

/** The pulls of the pseudo-observables and of the correlated sources, where a fit has any. */
export function pullFigures(fit: FitResult, settings: SavedSettings): Figure[] {
  return [...globalPulls(fit, settings), ...sourcePulls(fit)];
}
