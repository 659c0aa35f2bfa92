// The refusal of a file that lacks a column. It names all that is lacking, so that one remedy is enough.
import { ENERGY_RANGE, isEnergyObservable } from '../../points/point.js';
import { InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import type { Heading } from '../layout/headings.js';
import { holdsError, isNumeric } from '../vocabulary/numbers.js';
import { RowError, type RowView } from './row.js';

/** The options that give a column one value for all rows. */
const FILLERS = {
  value: undefined,
  observable: '--observable sigma',
  sqrts: '--with sqrts=91.2',
  channel: '--channel hadrons',
  error: undefined,
  luminosity: '--luminosities FILE',
  events: undefined,
  forward: undefined,
  backward: undefined,
};

type Needed = keyof typeof FILLERS;

function lacking(view: RowView, first: Needed): Needed[] {
  const { layout, series } = view;
  const observable = series.named?.observable ?? view.find('observable')?.text;
  const isAtEnergy = observable === undefined || isEnergyObservable(observable);
  const isMeasurement = layout.purpose === 'measurements';
  const hasError = [...series.slots.values()].some(({ field }) => ['error', 'events', 'forward'].includes(field));
  const hasCellErrors = layout.table.rows[0].cells.some(holdsError);
  const lacks: Partial<Record<Needed, boolean>> = {
    value: isMeasurement && series.label === undefined,
    observable: isMeasurement && observable === undefined,
    sqrts: isAtEnergy && !view.slot('sqrts') && !view.slot('sqrts_min'),
    channel: isAtEnergy && observable !== 'R' && !series.named?.channel && !view.slot('channel'),
    error: isMeasurement && !hasError && !hasCellErrors && !layout.options.errorsElsewhere,
  };
  return [first, ...(Object.keys(FILLERS) as Needed[]).filter((name) => name !== first && lacks[name])];
}

/** Options that would complete the file, with its unused columns of numbers taken in order. */
function exampleOptions(view: RowView, names: readonly Needed[]): string | undefined {
  const { headings, table, choices } = view.layout;
  const cellOf = ({ index }: Heading): string => table.rows[0].cells[index] ?? '';
  const spare = headings.filter((heading) => {
    const isRowNumber = table.header && heading.label === `${heading.index + 1}`;
    return !heading.column && !heading.chosen && !isRowNumber && isNumeric(cellOf(heading));
  });
  const pairs = choices.entries.map(({ target, name }) => `${target}=${name}`);
  const take = (meaning: string, suits: (cell: number) => boolean = () => true): boolean => {
    const at = spare.findIndex((heading) => suits(Number.parseFloat(cellOf(heading))));
    const [heading] = at < 0 ? [] : spare.splice(at, 1);
    if (heading) pairs.push(`${/^[^,='"]+$/.test(heading.label) ? heading.label : heading.index + 1}=${meaning}`);
    return at >= 0;
  };
  const options: string[] = [];
  // The energy chooses first, since only its column can be told by the size of its numbers.
  const order = new Set(['sqrts', ...Object.keys(FILLERS)] as Needed[]);
  for (const name of [...order].filter((key) => names.includes(key))) {
    if (name === 'sqrts' && take(name, (cell) => cell >= ENERGY_RANGE.min)) continue;
    // YODA's xval is an angle where it is no energy.
    if (name === 'sqrts' && spare[0]?.label === 'xval') take('cos_theta');
    const filler = FILLERS[name];
    if (filler) options.push(filler);
    else if (!take(name)) return undefined;
  }
  return [...(pairs.length > choices.entries.length ? [`--columns '${pairs}'`] : []), ...options].join(' ');
}

/** For what a row cannot do without: a fault of the row if its cell is empty, and of the file if it has no such column. */
export function missing(view: RowView, name: Needed): Error {
  const slot = view.slot(name) ?? (name === 'error' ? view.slot('error:total') : undefined);
  const origin = slot?.plain ?? slot?.up;
  if (origin) return new RowError('the cell is empty. Fill it in.', origin.label);
  const { file, table, headings, isSideBySide, purpose } = view.layout;
  const labels = headings.slice(0, 20).map(({ label }) => quote(label));
  const where = isSideBySide ? `for ${quote(view.series.label ?? '')}` : `among ${labels.join(', ')}`;
  // The options do not reach a file of luminosities.
  const names = purpose === 'luminosities' ? [name] : lacking(view, name);
  const example = purpose === 'luminosities' ? undefined : exampleOptions(view, names);
  const others = names.length > 1 ? `, and no ${names.slice(1).join(' or ')}` : '';
  const add = `Add ${names.length > 1 ? 'columns with those names' : `a column "${name}"`}`;
  const remedy = example ? `${add}, or give options such as: ${example}` : `${add}.`;
  return new InputError(`there is no ${name} column ${where}${others}. ${remedy}`, { file, line: table.header?.line });
}
