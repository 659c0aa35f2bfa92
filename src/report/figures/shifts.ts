import { handyUnit } from '../numbers.js';
import type { CampaignJob, CampaignTable } from '../saved/campaign-table.js';
import { valueIn } from '../sections/campaign.js';
import { symbolOf, withBracketedUnit } from '../symbols.js';
import { domainOf } from './drawing/axes.js';
import { inGroups } from './drawing/canvas.js';
import { COLOURS, DATA, filled, solid } from './drawing/looks.js';
import { dots, EVERYWHERE, horizontal, rectangle, segments, vertical } from './drawing/marks.js';
import { drawRows, type RowPanel } from './drawing/rows.js';
import { type Figure, figure, numbered } from './figure.js';

const PANELS_PER_FIGURE = 5;
const MOST_JOBS = 100;
const ERROR = filled(COLOURS.paleBlue);

function shiftPanel(name: string, base: CampaignJob, jobs: readonly CampaignJob[]): RowPanel {
  const { error, unit: baseUnit } = base.parameters[name];
  const { unit, factor } = handyUnit(baseUnit, error ?? 1);
  const shifts = jobs.flatMap((job, row) => {
    const shift = valueIn(job, name)?.shift ?? null;
    return shift === null ? [] : [[factor * shift, row] as const];
  });
  const band = factor * (error ?? 0);
  const domain = domainOf([-band, band, ...shifts.map(([shift]) => shift)], 0.14);
  const marks = [
    rectangle([-band, band], EVERYWHERE, ERROR),
    segments([vertical(0)], solid(COLOURS.blue, 1)),
    segments(
      shifts.map(([shift, row]) => horizontal(row, [0, shift])),
      solid(DATA.colour, 1),
    ),
    dots(shifts, DATA),
  ];
  return { x: { domain, label: withBracketedUnit(['Δ', ...symbolOf(name)], unit) }, marks };
}

/** Each job's shifts from the base fit, a panel for each parameter; none without a valid base and another job. */
export function shiftFigures({ jobs: [base, ...others] }: CampaignTable): Figure[] {
  if (base?.status !== 'done' || others.length === 0) return [];
  const jobs = others.slice(0, MOST_JOBS);
  const labels = jobs.map(({ label, status }) => [label, status === 'done' ? '' : ` (${status})`]);
  const legend = [
    { label: ['shift'], look: DATA },
    { label: ['error of the base fit'], look: ERROR },
  ];
  const heading = { title: ['Shifts from the base fit'], legend };
  const omitted = jobs.length < others.length ? ` The first ${jobs.length} of ${others.length} jobs are drawn.` : '';
  return inGroups(Object.keys(base.parameters), PANELS_PER_FIGURE).map((names, page) => {
    const panels = names.map((name) => shiftPanel(name, base, jobs));
    const caption = `Shifts of ${names.join(', ')} from the base fit.${omitted}`;
    return figure(numbered('shifts', page), caption, (width) => drawRows({ heading, labels, panels }, width));
  });
}
