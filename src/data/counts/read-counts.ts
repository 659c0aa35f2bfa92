// Measurements from counts of events:
//   σ = (N − B)/(ε L), with the error √N/(ε L);  A_FB = (F − B)/(F + B), with the error √((1 − A_FB²)/(F + B)).
import type { Point } from '../../points/point.js';
import { rounded } from '../../support/wording.js';
import { missing } from '../rows/missing.js';
import type { Value } from '../rows/read-value.js';
import { RowError, type RowView } from '../rows/row.js';
import type { Shift } from '../types.js';
import { readAmount, readShare } from './amounts.js';
import { type LuminosityTable, readLuminosity } from './luminosity.js';

/** Below this many events, or half as many in one hemisphere, an error from the count itself biases a fit. */
const FEW_EVENTS = 20;

const shown = (value: number): string => rounded(value, 6);

function noteFewEvents(view: RowView, what: string): void {
  view.notices.push(
    `${what} are too few for Gaussian errors, which favour downward fluctuations; join neighbouring rows if you can`,
  );
}

/** The count from which the error is taken: 1 for 0, which would have none. */
function atLeastOne(view: RowView, count: number): number {
  if (count === 0) view.notices.push('a count of zero is given the error of one event');
  return count || 1;
}

function readAsymmetry(view: RowView): Value {
  const [forward, backward] = [readAmount(view, 'forward'), readAmount(view, 'backward')];
  if (!forward || !backward) throw missing(view, forward ? 'backward' : 'forward');
  const attached = forward.attached ?? backward.attached;
  if (attached)
    throw new RowError('the error of a count is binomial. Give the count alone.', attached.entry.origin.label);
  const [f, b] = [forward.value, backward.value];
  if (f + b === 0) throw new RowError('there are no events, so there is no asymmetry. Remove the row.');
  if (Math.min(f, b) < FEW_EVENTS / 2) noteFewEvents(view, `counts below ${FEW_EVENTS / 2} in a hemisphere`);
  const value = (f - b) / (f + b);
  const [nf, nb] = [atLeastOne(view, f), atLeastOne(view, b)];
  const error = 2 * Math.sqrt((nf * nb) / (nf + nb) ** 3);
  view.steps.push(() => `afb = (${f} − ${b}) / ${f + b} = ${shown(value)} ± ${shown(error)} (binomial)`);
  const counting = { error, further: 0, sources: [] };
  return { observable: 'afb', value, written: forward.cell, dimension: 'pure number', counting };
}

function readCrossSection(view: RowView, { sqrts = 0, channel }: Point, table: LuminosityTable | undefined): Value {
  const events = readAmount(view, 'events');
  if (!events) throw missing(view, 'events');
  const background = readAmount(view, 'background');
  const efficiency = readAmount(
    view,
    'efficiency',
    (value) => value > 0 && value <= 1,
    'above 0 and at most 1; for per cent, write [%] in its header',
  );
  if (efficiency && view.layout.options.efficiencies) {
    throw new RowError(
      'the efficiency matrix holds the efficiency already. Keep one.',
      efficiency.cell.entry.origin.label,
    );
  }
  const luminosity = readLuminosity(view, sqrts, table);
  const [n, b, epsilon] = [events.value, background?.value ?? 0, efficiency?.value ?? 1];
  if (n < FEW_EVENTS) noteFewEvents(view, `counts below ${FEW_EVENTS}`);
  const perEvent = 1 / (epsilon * luminosity.value);
  const [value, error] = [(n - b) * perEvent, Math.sqrt(atLeastOne(view, n)) * perEvent];
  const further = (readShare(view, 'background_error', background ?? { value: 0 }) ?? 0) * (b || 1) * perEvent;
  const shares: [string, number | undefined][] = [
    ['luminosity', luminosity.common],
    // The channels at one energy share it, in whichever file they stand.
    [`luminosity of ${luminosity.value}/nb at ${sqrts} GeV`, luminosity.statistical],
    [`${channel} efficiency`, readShare(view, 'efficiency_error', efficiency ?? { value: 1 })],
  ];
  const sources = shares.flatMap(([name, size]): [string, Shift][] => (size ? [[name, { size, relative: true }]] : []));
  view.steps.push(() => {
    const signal = background ? `(${n} − ${b})` : `${n}`;
    const norm = efficiency ? `(${epsilon} × ${luminosity.value}/nb)` : `(${luminosity.value}/nb)`;
    const errors = [
      `√${n || 1} gives ± ${shown(error)}`,
      ...(further ? [`the background ± ${shown(further)}`] : []),
      ...sources.map(([name, { size }]) => `the source "${name}" ± ${rounded(100 * size, 3)}%`),
    ];
    return `sigma of ${channel} = ${signal} / ${norm} = ${shown(value)} nb; ${errors.join(', ')}`;
  });
  // An error without a unit counts events, as the value's own cell does.
  const unit = { name: 'events', dimension: 'cross section', power: 0, factor: perEvent } as const;
  return {
    observable: 'sigma',
    value,
    written: events.cell,
    unit,
    dimension: unit.dimension,
    counting: { error, further, sources },
  };
}

export function readCounts(view: RowView, point: Point, luminosities: LuminosityTable | undefined): Value {
  return view.slot('forward') ? readAsymmetry(view) : readCrossSection(view, point, luminosities);
}
