import * as Plot from '@observablehq/plot';
import { handyUnit } from '../numbers.js';
import { shorten } from '../plain.js';
import type { CampaignJob, CampaignTable } from '../saved/campaign-table.js';
import { valueIn } from '../sections/campaign.js';
import { symbolOf, withBracketedUnit } from '../symbols.js';
import { domainOf } from './axes.js';
import { AXIS_ROOM, type Box, COLOURS, OVERHANG, panel, svgDocument } from './canvas.js';
import type { Figure } from './figure.js';
import { dotStyle, heading, type Look } from './heading.js';
import { type Column, columnsWidth, drawColumns, rowAxis, rowsHeight } from './rows.js';

const PANEL = { width: 160, gap: 2 * OVERHANG + 4, perFigure: 5 };
const MOST_JOBS = 100;
const SHIFT: Look = { colour: COLOURS.black, symbol: 'circle' };
const ERROR: Look = { colour: COLOURS.paleBlue, fill: COLOURS.paleBlue };

function shiftPanel(name: string, base: CampaignJob, jobs: readonly CampaignJob[], box: Box): string {
  const { error, unit: baseUnit } = base.parameters[name];
  const { unit, factor } = handyUnit(baseUnit, error ?? 1);
  const shifts = jobs.flatMap((job, row) => {
    const shift = valueIn(job, name)?.shift ?? null;
    return shift === null ? [] : [[factor * shift, row]];
  });
  const band = factor * (error ?? 0);
  const domain = domainOf([-band, band, ...shifts.map(([shift]) => shift)], 0.14);
  const label = withBracketedUnit(['Δ', ...symbolOf(shorten(name, 12))], unit);
  return panel(box, { domain, label }, rowAxis(jobs.length), [
    Plot.rect([band], { x1: (size) => -size, x2: (size) => size, fill: ERROR.fill }),
    Plot.ruleY(jobs.keys(), { stroke: '#bbb', strokeDasharray: '1 3' }),
    Plot.ruleX([0], { stroke: COLOURS.blue }),
    Plot.ruleY(shifts, { y: '1', x1: 0, x2: '0', stroke: SHIFT.colour }),
    Plot.dot(shifts, dotStyle(SHIFT)),
  ]);
}

/** Each job's shifts from the base fit, a panel for each parameter; none without a valid base and another job. */
export function shiftFigures({ jobs: [base, ...others] }: CampaignTable): Figure[] {
  if (base?.status !== 'done' || others.length === 0) return [];
  const jobs = others.slice(0, MOST_JOBS);
  const cells = jobs.map(({ label, status }) => [shorten(label, 48), status === 'done' ? '' : ` (${status})`]);
  const columns: Column[] = [{ anchor: 'end', cells }];
  const left = columnsWidth(columns);
  const legend = [
    { label: ['shift'], look: SHIFT },
    { label: ['error of the base fit'], look: ERROR },
  ];
  const omitted = jobs.length < others.length ? ` The first ${jobs.length} of ${others.length} jobs are drawn.` : '';
  const names = Object.keys(base.parameters);
  return Array.from({ length: Math.ceil(names.length / PANEL.perFigure) }, (_, page) => {
    const shown = names.slice(page * PANEL.perFigure, (page + 1) * PANEL.perFigure);
    const step = shown.length === 1 ? 2 * (PANEL.width + PANEL.gap) : PANEL.width + PANEL.gap;
    const top = heading({ title: ['Shifts from the base fit'], legend }, left, shown.length * step);
    const box = { top: top.bottom, width: step - PANEL.gap, height: rowsHeight(jobs.length) };
    const panels = shown.map((name, i) => shiftPanel(name, base, jobs, { ...box, left: left + i * step }));
    const caption = `Shifts of ${shown.join(', ')} from the base fit.${omitted}`;
    const parts = [top.svg, ...drawColumns(columns, box.top), ...panels];
    const svg = svgDocument(caption, left + shown.length * step - OVERHANG, box.top + box.height + AXIS_ROOM, parts);
    return { name: page === 0 ? 'shifts' : `shifts-${page + 1}`, caption, svg };
  });
}
