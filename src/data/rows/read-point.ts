import { checkPoint } from '../../points/check.js';
import { POINT_COLUMNS, POINT_FIELDS, type PointField } from '../../points/fields.js';
import { type Channel, ENERGY_OBSERVABLES, isEnergyObservable, type Point } from '../../points/point.js';
import { InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { findObservable, parseChannel, squash } from '../vocabulary/spellings.js';
import { checkDimension, convert } from '../vocabulary/units.js';
import { type Entry, inColumn, RowError, type RowView } from './row.js';

type Draft = { -readonly [Key in keyof Point]: Point[Key] };

const REMEDIES = {
  observable: 'Add a column "observable" or a line such as "# observable: sigma", or give --observable.',
  channel: 'Add a column "channel" or a line such as "# channel: hadrons", or give --channel.',
  sqrts: 'Call the column of centre-of-mass energies "sqrts", or name it with --columns.',
  value: 'Call the column of measured values "value", or name it with --columns.',
  error: 'Add a column "error", or name it with --columns.',
} as const;

/** For what a row cannot do without: a fault of the row if its cell is empty, and of the file if it has no such column. */
export function missing(view: RowView, name: keyof typeof REMEDIES): Error {
  const slot = view.slot(name);
  const origin = slot?.plain ?? slot?.up;
  if (origin) return new RowError('the cell is empty. Fill it in.', origin.label);
  const { file, table, headings } = view.layout;
  const labels = headings.slice(0, 20).map(({ label }) => quote(label));
  const value = view.layout.series.length > 1 ? view.slot('value')?.plain : undefined;
  const where = value ? `for ${quote(value.label)}` : `among ${labels.join(', ')}`;
  return new InputError(`there is no ${name} column ${where}. ${REMEDIES[name]}`, { file, line: table.header?.line });
}

/** What the header says wins over the options, and must agree with what the file says elsewhere. */
function reconcile<Name extends string>(view: RowView, key: string, inHeader?: Name, stated?: Name): Name | undefined {
  const entry = view.find(key);
  if (!inHeader || !stated || !entry || inHeader === stated) return inHeader ?? stated;
  const isOption = view.layout.fileWide.some(({ column, line }) => column.field === key && line === undefined);
  if (isOption) return inHeader;
  const header = quote(view.slot('value')?.plain?.label ?? '');
  throw new RowError(`the ${key} is ${stated}, but the header ${header} says ${inHeader}. Call that column "value".`);
}

function readKind(view: RowView, fallback: string | undefined): { observable: string; channel?: Channel } {
  const { named } = view.series;
  const entry = view.find('observable');
  const spelt = entry && !isEnergyObservable(entry.text) ? findObservable(squash(entry.text)) : undefined;
  const stated = spelt?.observable ?? entry?.text;
  const observable = reconcile(view, 'observable', named?.observable, stated) ?? fallback;
  if (observable === undefined) throw missing(view, 'observable');
  if (!/^[\p{L}_][\p{L}\p{M}\d_.-]{0,80}$/u.test(observable)) {
    const known = `${ENERGY_OBSERVABLES.join(', ')}, or a name such as MZ`;
    throw new RowError(`${quote(observable)} is not an observable. Write ${known}.`, entry?.origin.label);
  }
  const own = view.entry(view.slot('channel')?.plain);
  const cell = own ?? (isEnergyObservable(observable) && !spelt?.channel ? view.find('channel') : undefined);
  const written = cell && inColumn(cell.origin.label, () => parseChannel(cell.text));
  if (written && spelt?.channel && written !== spelt.channel) {
    throw new RowError(`the channel is ${written}, but the observable says ${spelt.channel}. Keep one.`);
  }
  const channel = reconcile(view, 'channel', named?.channel, written ?? spelt?.channel);
  return channel ? { observable, channel } : { observable };
}

function readField(view: RowView, field: PointField, entry: Entry): number {
  const { number, unit } = field === 'sqrts' ? view.quantity(entry) : view.single(entry);
  inColumn(entry.origin.label, () => checkDimension(unit, POINT_FIELDS[field].dimension, field));
  return convert(number, unit);
}

/** The number in the row's own cells, where a bin counts as its centre. */
function readOwnField(view: RowView, field: PointField): number | undefined {
  const slot = view.slot(field);
  if (!slot) return undefined;
  const [centre, low, high] = [slot.plain, slot.down, slot.up].map((origin) => view.entry(origin));
  if (!low || !high) return centre && readField(view, field, centre);
  const [from, to] = [low, high].map((edge) => readField(view, field, edge));
  if (from !== to) view.notices.add(`bins of ${field} are predicted at one point, not averaged over their width`);
  return centre ? readField(view, field, centre) : (from + to) / 2;
}

/** A row's own cut of one kind replaces the file's cut of the other kind. */
function isReplaced(field: PointField, own: Point): boolean {
  if (field === 'sprime_min') return own.acolMax !== undefined || own.eMin !== undefined;
  return (field === 'acol_max' || field === 'e_min') && own.sprimeMin !== undefined;
}

/** What a row measures. File-wide values reach the observables at an energy only. */
export function readPoint(view: RowView, defaultObservable?: string): Point {
  const point: Draft = readKind(view, defaultObservable);
  for (const field of POINT_COLUMNS) {
    const value = readOwnField(view, field);
    if (value !== undefined) point[POINT_FIELDS[field].key] = value;
  }
  if (isEnergyObservable(point.observable)) {
    const own = { ...point };
    for (const field of POINT_COLUMNS) {
      const entry = view.entry(view.slot(field)?.fileWide);
      if (entry && !isReplaced(field, own)) point[POINT_FIELDS[field].key] ??= readField(view, field, entry);
    }
    if (point.sqrts === undefined) throw missing(view, 'sqrts');
    if (point.channel === undefined) throw missing(view, 'channel');
  }
  const { flags } = view.layout.description;
  if (Object.keys(flags).length > 0) point.flags = flags;
  inColumn(undefined, () => checkPoint(point));
  return point;
}
