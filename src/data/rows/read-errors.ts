// The uncertainties of a row's value.
import { InputError } from '../../support/input-error.js';
import { quote, rounded } from '../../support/wording.js';
import type { Slot } from '../layout/series.js';
import type { Measurement, Shift } from '../types.js';
import { checkDimension, convert, PER_CENT } from '../vocabulary/units.js';
import { missing } from './missing.js';
import type { Value } from './read-value.js';
import { type CellValue, inColumn, RowError, type RowView, refuse } from './row.js';
import { absolute, attachedError, collect, labelOf, readShift, type Scale, slotsOf, sourceName } from './shifts.js';

type Errors = Pick<Measurement, 'error' | 'systematics' | 'correlations'>;

/** An uncertainty that the row has, with its absolute size. */
interface Part {
  readonly slot: Slot;
  readonly shift: Shift;
  readonly size: number;
}

/** By how much a total may differ from its parts, which were rounded: of itself, or of its digit if it has only one. */
const TOTAL_TOLERANCE = 0.1;
const DIGIT_TOLERANCE = 0.75;

/**
 * How an uncertainty of this value is scaled. Without a unit it has the value's. In per cent it is relative, unless the
 * value is in per cent too.
 */
function scaleLike({ unit, written, dimension, observable }: Value): Scale {
  return (quantity) => {
    const own = quantity.unit;
    if (own === PER_CENT && unit !== PER_CENT) return { size: convert(quantity.number, own), relative: true };
    if (own === PER_CENT && quantity.unitInCell !== written.unitInCell) {
      refuse(quantity, 'could be percentage points or a share of the value. Give it in points, without the % sign.');
    }
    const { label } = quantity.entry.origin;
    if (own) inColumn(label, () => checkDimension(own, dimension ?? unit?.dimension, `an error of ${observable}`));
    if (own && !unit && own.power !== 0) refuse(quantity, `is in ${own.name}, but the value has no unit. Give it one.`);
    return { size: convert(quantity.number, own ?? unit), relative: false };
  };
}

/** The error after the value's `±`, or else that of the error column. */
function readMainError(view: RowView, measured: Value): number | undefined {
  const scale = scaleLike(measured);
  const attached = attachedError(measured.written);
  const slot = view.slot('error');
  if (attached && view.entry(slot?.plain ?? slot?.up)) refuse(attached, 'has an error, and so has its row. Keep one.');
  const shift = attached ? scale(attached) : slot && readShift(view, slot, scale, measured.value);
  return shift && absolute(shift, measured.value);
}

function noError(view: RowView, { entry }: CellValue): Error {
  const { label, index = 0 } = entry.origin;
  const othersHaveOne = !view.slot('error') && view.layout.errorsInCells.has(index);
  return othersHaveOne
    ? new RowError(`${quote(entry.text)} has no error. Give it one.`, label)
    : missing(view, 'error');
}

function readParts(view: RowView, slots: readonly Slot[], measured: Value): Part[] {
  const parts: Part[] = [];
  for (const slot of slots) {
    const shift = readShift(view, slot, scaleLike(measured), measured.value);
    if (shift) parts.push({ slot, shift, size: Math.abs(absolute(shift, measured.value)) });
  }
  return parts;
}

function inQuadrature(parts: readonly Part[], start = 0): number {
  return parts.reduce((sum, { size }) => Math.hypot(sum, size), start);
}

/** The sources in the row's own cells. One for the whole file comes on top of any total. */
function ownSources(view: RowView, sources: readonly Part[]): Part[] {
  return sources.filter(({ slot }) => view.entry(slot.plain) ?? view.entry(slot.up) ?? view.entry(slot.down));
}

function totalLabel({ slot }: Part): string {
  return quote(labelOf(slot)?.replace(/ \+$/, '') ?? '');
}

/** Whether a total is the `sum` of its parts, and is therefore left out. */
function isSum(view: RowView, total: Part, sum: number): boolean {
  const { slot, size } = total;
  const digit = /^[^1-9]*([1-9])([^\d.,].*)?$/.exec(view.entry(slot.plain ?? slot.up)?.text ?? '')?.[1];
  const agrees = Math.abs(size - sum) <= Math.max(TOTAL_TOLERANCE, digit ? DIGIT_TOLERANCE / Number(digit) : 0) * size;
  if (agrees) view.notices.push(`the total ${totalLabel(total)} is left out, since its parts are used`);
  return agrees;
}

/** What the `parts` leave of a total, in quadrature. One that is no larger than they are, in any row, includes none. */
function remainderOf(view: RowView, total: Part, parts: number): Part {
  if (parts === 0 || total.size === 0) return total;
  const { slot, shift, size } = total;
  slot.excludesOthers ||= parts >= size;
  const name = slot.field === 'error' ? 'stat' : 'sys:NAME';
  view.notices.push(
    slot.excludesOthers
      ? `the total ${totalLabel(total)} counts beside the systematic errors, since in some row it is no larger than they are`
      : `the total ${totalLabel(total)} is taken to include the systematic errors, which are subtracted from it in ` +
          `quadrature; if it does not include them, call it "${name}"`,
  );
  if (slot.excludesOthers) return total;
  const rest = Math.sqrt(size ** 2 - parts ** 2);
  return { slot, shift: { ...shift, size: (shift.size * rest) / size }, size: rest };
}

/** Refuses a total error that is not the sum of the others, since we cannot tell what it includes. */
function checkTotal(view: RowView, total: Part, sum: number): void {
  if (isSum(view, total, sum)) return;
  const { slot, size } = total;
  const numbers = [slot.plain, slot.up, slot.down].flatMap((origin) =>
    origin?.index === undefined ? [] : [origin.index + 1],
  );
  throw new InputError(
    `the total ${totalLabel(total)} is ${rounded(size, 3)}, but the other errors add up to ${rounded(sum, 3)}, so it is not clear ` +
      `what it includes. Leave it out with --columns ${numbers.map((number) => `${number}=-`)}, or the others likewise.`,
    { file: view.layout.file, line: view.line },
  );
}

function readSources(view: RowView, measured: Value): Part[] {
  const all = readParts(view, slotsOf(view, 'sys'), measured);
  const total = all.find(({ slot }) => slot.total);
  if (!total) return all;
  const others = all.filter((part) => part !== total);
  const labelled = readParts(
    view,
    slotsOf(view, 'error').filter((slot) => /^sys/i.test(labelOf(slot) ?? '')),
    measured,
  );
  const parts = [...ownSources(view, others), ...labelled];
  if (parts.length === 0) return all;
  if (!total.slot.excludesOthers && isSum(view, total, inQuadrature(parts))) return others;
  const rest = remainderOf(view, total, inQuadrature(parts));
  return all.map((part) => (part === total ? rest : part));
}

/** The uncorrelated error: its parts in quadrature, or else what a total leaves beside the sources. */
function readError(view: RowView, measured: Value, sources: readonly Part[]): number | undefined {
  const main = readMainError(view, measured) ?? measured.counting?.error;
  const named = slotsOf(view, 'error').filter(({ name }) => name !== undefined);
  if (named.length === 0 && !measured.counting) return main;
  const parts = readParts(view, named, measured);
  const total = parts.find(({ slot }) => slot.total);
  const further = parts.filter((part) => part !== total);
  if (main !== undefined && main < 0) return main;
  if (total) {
    const included = ownSources(view, sources);
    if (main === undefined) return Math.sign(total.shift.size) * remainderOf(view, total, inQuadrature(included)).size;
    checkTotal(view, total, inQuadrature([...further, ...included], main));
  }
  if (main === undefined && (further.length === 0 || view.slot('error'))) return undefined;
  return Math.hypot(inQuadrature(further, main), measured.counting?.further ?? 0);
}

function checkedError(view: RowView, measured: Value, error: number | undefined): number {
  const slot: Slot | undefined = slotsOf(view, 'error')[0];
  if (error === undefined) {
    if (view.layout.options.errorsElsewhere && !slot && view.layout.errorsInCells.size === 0) return 0;
    throw noError(view, measured.written);
  }
  // Its square and the inverse of that must exist.
  if (error > 1e-150 && error < 1e150) return error;
  const range = error > 0 ? 'between 1e-150 and 1e150' : 'above zero';
  const label = slot ? labelOf(slot) : measured.written.entry.origin.label;
  throw new RowError(`the error is ${error}, but it must be ${range}. Mend it.`, label);
}

function readCorrelation(view: RowView, slot: Slot): number | undefined {
  const entry = view.entry(slot.plain);
  if (!entry) return undefined;
  const quantity = view.single(entry);
  const correlation = convert(quantity.number, quantity.unit);
  if (Math.abs(correlation) > 1 || (quantity.unit && quantity.unit.dimension !== 'pure number')) {
    refuse(quantity, 'is not a correlation. Give a number from -1 to 1.');
  }
  return correlation;
}

function bySource(view: RowView, { counting }: Value, sources: readonly Part[]): Errors['systematics'] {
  const own = sources.map(({ slot, shift }): [string, Shift] => [sourceName(view, slot), shift]);
  const shifts = counting ? counting.sources.concat(own) : own;
  if (shifts.length === 0) return undefined;
  const systematics = Object.fromEntries(shifts);
  if (shifts.length === 1 || Object.keys(systematics).length === shifts.length) return systematics;
  throw new RowError(`two of the sources ${shifts.map(([name]) => quote(name)).join(', ')} have one name. Rename one.`);
}

export function readErrors(view: RowView, measured: Value): Errors {
  const sources = readSources(view, measured);
  return {
    error: checkedError(view, measured, readError(view, measured, sources)),
    systematics: bySource(view, measured, sources),
    correlations: collect(slotsOf(view, 'corr'), (slot) => {
      const correlation = readCorrelation(view, slot);
      return correlation === undefined ? undefined : [slot.name as string, correlation];
    }),
  };
}
