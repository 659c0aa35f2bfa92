import { checkPoint } from '../../points/check.js';
import { POINT_FIELDS, type PointField } from '../../points/fields.js';
import {
  type Channel,
  completed,
  ENERGY_OBSERVABLES,
  ENERGY_RANGE,
  isEnergyObservable,
  isReserved,
  type Point,
} from '../../points/point.js';
import { withRemoved } from '../../points/removed.js';
import { InputError } from '../../support/input-error.js';
import { quote, rounded } from '../../support/wording.js';
import { isLaterObservable } from '../vocabulary/later-names.js';
import { findObservable, parseChannel, squash } from '../vocabulary/spellings.js';
import { checkDimension, convert } from '../vocabulary/units.js';
import { missing } from './missing.js';
import { type Entry, inColumn, RowError, type RowView } from './row.js';

type Draft = { -readonly [Key in keyof Point]: Point[Key] };

/** In GeV. A √s beyond it is in another unit, or is no energy at all. */
const HIGHEST_PLAUSIBLE_ENERGY = 10_000;
/** A stated energy that is further than this share of its bin from the centre is a mean of the data. */
const OFF_CENTRE = 0.01;

/** What the header says wins over the options, and must agree with what the file says elsewhere. */
function reconcile<Name extends string>(view: RowView, key: string, inHeader?: Name, stated?: Name): Name | undefined {
  const entry = view.find(key);
  if (!inHeader || !stated || !entry || inHeader === stated) return inHeader ?? stated;
  const isOption = view.layout.fileWide.some(({ column, line }) => column.field === key && line === undefined);
  if (isOption) return inHeader;
  const header = quote(view.series.label ?? '');
  throw new RowError(`the ${key} is ${stated}, but the header ${header} says ${inHeader}. Call that column "value".`);
}

/** Electron pairs are `bhabha` or `e`, and the file or the options must say which. */
function electronChannel({ layout, series }: RowView, stated: Channel | undefined): Channel {
  if (stated === 'e' || stated === 'bhabha') return stated;
  const others =
    layout.isSideBySide || layout.table.hepdata ? ' To leave it out, choose another quantity (--quantity).' : '';
  throw new InputError(
    `${quote(series.label ?? '')} is of electron pairs. Give --channel bhabha (s and t channel, which needs an ` +
      `angular cut) or --channel e (the s channel alone).${others}`,
    { file: layout.file, line: layout.table.header?.line },
  );
}

/** Whether the row's observable is one at an energy. Without one, `R` and `fraction` are names in the user's own model. */
function isAtEnergy(view: RowView, observable: string): boolean {
  if (isReserved(observable)) return true;
  const hasEnergy = view.find('sqrts') ?? view.find('sqrts_min') ?? view.entry(view.slot('sqrts')?.down);
  return isEnergyObservable(observable) && (hasEnergy !== undefined || view.series.named?.observable === observable);
}

function readObservable(view: RowView, fallback: string | undefined): { observable: string; channel?: Channel } {
  const entry = view.find('observable');
  const isOwn = !entry || isEnergyObservable(entry.text) || (view.layout.asFormat1 && isLaterObservable(entry.text));
  const found = isOwn ? undefined : findObservable(squash(entry.text));
  const spelt = found && isAtEnergy(view, found.observable) ? found : undefined;
  const observable =
    reconcile(view, 'observable', view.series.named?.observable, spelt?.observable ?? entry?.text) ?? fallback;
  if (observable === undefined) throw missing(view, 'observable');
  if (isEnergyObservable(observable) || /^[\p{L}_][\p{L}\p{M}\d_.-]{0,80}$/u.test(observable))
    return { observable, channel: spelt?.channel };
  const known = `${ENERGY_OBSERVABLES.join(', ')}, or a name such as MZ`;
  throw new RowError(`${quote(observable)} is not an observable. Write ${known}.`, entry?.origin.label);
}

function readKind(view: RowView, fallback: string | undefined): Draft {
  const { observable, channel: spelt } = readObservable(view, fallback);
  const own = view.entry(view.slot('channel')?.plain);
  const cell = own ?? (isAtEnergy(view, observable) && !spelt ? view.find('channel') : undefined);
  const written = cell && inColumn(cell.origin.label, () => parseChannel(cell.text));
  if (written && spelt && written !== spelt) {
    throw new RowError(`the channel is ${written}, but the observable says ${spelt}. Keep one.`);
  }
  const inHeader = view.series.named?.channel;
  const stated = written ?? spelt;
  const channel = inHeader === 'ee' ? electronChannel(view, stated) : reconcile(view, 'channel', inHeader, stated);
  return channel ? { observable, channel } : { observable };
}

/** The same, but only once where no cell has a say in it. */
function kindOf(view: RowView, fallback: string | undefined): Draft {
  const { kind } = view.ofSeries;
  if (kind)
    return kind.channel ? { observable: kind.observable, channel: kind.channel } : { observable: kind.observable };
  const own = readKind(view, fallback);
  const isShared = isReserved(own.observable) && !view.slot('observable')?.plain && !view.slot('channel')?.plain;
  if (isShared) view.ofSeries.kind = { ...own };
  return own;
}

function readField(view: RowView, field: PointField, entry: Entry): number {
  const { number, unit } = field === 'sqrts' || field === 'spread' ? view.quantity(entry) : view.single(entry);
  if (unit) inColumn(entry.origin.label, () => checkDimension(unit, POINT_FIELDS[field].dimension, field));
  return convert(number, unit);
}

/** √s, in GeV. The view has doubled a beam's energy, so √s = 2√(E₁E₂) is the geometric mean of the two. */
function readEnergy(view: RowView, entry: Entry): number {
  const first = readField(view, 'sqrts', entry);
  if (!entry.origin.beam) return first;
  const other = view.find('other_beam');
  const second = other ? readField(view, 'sqrts', other) : first;
  const sqrts = first === second ? first : Math.sqrt(first * second);
  const beams = first === second ? `${first / 2}` : `√(${first / 2} × ${second / 2})`;
  view.steps.push(() => `sqrts = 2 × ${beams} = ${rounded(sqrts, 10)} GeV`);
  return sqrts;
}

function readCoordinate(view: RowView, field: PointField, entry: Entry): number {
  return field === 'sqrts' ? readEnergy(view, entry) : readField(view, field, entry);
}

/** √s as the row's own cells have it. */
export function readOwnEnergy(view: RowView): number | undefined {
  const entry = view.entry(view.slot('sqrts')?.plain);
  return entry && readEnergy(view, entry);
}

/** The edges of the row's bin in `field`, the lower first. They are equal for a bin without width. */
function readEdges(view: RowView, field: PointField, centre: number | undefined): [number, number] | undefined {
  const slot = view.slot(field);
  const low = view.entry(slot?.down);
  const high = view.entry(slot?.up);
  if (!low || !high) return undefined;
  const [from, to] = [low, high].map((edge, i) => {
    const number = readField(view, field, edge);
    return edge.origin.fromCentre ? Number(rounded((centre ?? Number.NaN) + (i ? number : -number), 12)) : number;
  });
  return [Math.min(from, to), Math.max(from, to)];
}

/** Gives the point its bins in cosθ and √s, over which it is averaged. A bin without width is a single value. */
function addBins(view: RowView, point: Draft): void {
  const angles = readEdges(view, 'cos_theta', point.cosTheta);
  if (angles && angles[0] === angles[1]) point.cosTheta ??= angles[0];
  else if (angles) {
    [point.cosMin, point.cosMax] = angles;
    delete point.cosTheta;
  }
  const energies = readEdges(view, 'sqrts', point.sqrts);
  if (!energies) return;
  const [from, to] = energies;
  point.sqrts ??= (from + to) / 2;
  if (from === to) return;
  if (Math.abs(point.sqrts - (from + to) / 2) <= OFF_CENTRE * (to - from))
    [point.sqrtsMin, point.sqrtsMax] = [from, to];
  else
    view.notices.push(
      'an energy that is not the centre of its bin is taken as the mean of the data, and the edges are not used',
    );
}

/** A row's own cut of one kind replaces the file's cut of the other kind, and its own bin the file's energy. */
function isReplaced(field: PointField, own: Point): boolean {
  if (field === 'sqrts') return own.sqrtsMin !== undefined;
  if (field === 'sprime_min') return own.acolMax !== undefined || own.eMin !== undefined;
  return (field === 'acol_max' || field === 'e_min') && own.sprimeMin !== undefined;
}

/** Whether the point has an energy that a collider may have had, but at which zpole cannot predict. */
export function isBeyondRange({ sqrts, sqrtsMin = sqrts, sqrtsMax = sqrts }: Point): boolean {
  if (sqrtsMin === undefined || sqrtsMax === undefined) return false;
  const isPlausible = sqrtsMin > 0 && sqrtsMax <= HIGHEST_PLAUSIBLE_ENERGY;
  return isPlausible && (sqrtsMin < ENERGY_RANGE.min || sqrtsMax > ENERGY_RANGE.max);
}

function addFileWide(view: RowView, point: Draft): void {
  const own = { ...point };
  for (const { field, origin } of view.ofSeries.fileWideFields) {
    const entry = view.entry(origin);
    if (!entry || isReplaced(field, own)) continue;
    point[POINT_FIELDS[field].key] ??= readCoordinate(view, field, entry);
  }
}

/**
 * What a row measures. File-wide values reach the observables at an energy only. A measurement beyond the range of √s
 * is passed on unchecked, since the fit may leave it out.
 */
export function readPoint(view: RowView, defaultObservable?: string): Point {
  const draft = kindOf(view, defaultObservable);
  for (const { field, origin } of view.ofSeries.ownFields) {
    const entry = view.entry(origin);
    if (entry) draft[POINT_FIELDS[field].key] = readCoordinate(view, field, entry);
  }
  addBins(view, draft);
  const atEnergy = isAtEnergy(view, draft.observable);
  if (atEnergy) addFileWide(view, draft);
  const { description, purpose, options } = view.layout;
  if (Object.keys(description.flags).length > 0) draft.flags = description.flags;
  const whole = completed(draft);
  if (atEnergy && whole.sqrts === undefined) throw missing(view, 'sqrts');
  if (atEnergy && whole.channel === undefined) throw missing(view, 'channel');
  const removed = atEnergy ? view.find('removed') : undefined;
  const point = removed ? inColumn(removed.origin.label, () => withRemoved(whole, removed.text)) : whole;
  const isLeftToFit = purpose === 'measurements' && !options.skipBadRows && isBeyondRange(point);
  if (!isLeftToFit) inColumn(undefined, () => checkPoint(point));
  return point;
}
