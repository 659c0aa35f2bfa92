// The points of `zpole predict`, from a file or from options that are named after the columns.
import type { Option } from 'commander';
import type { ReadingKeys } from '../data/reading-keys.js';
import { findObservable, parseChannel, squash } from '../data/vocabulary/spellings.js';
import { loadPoints } from '../node/load.js';
import { POINT_COLUMNS, POINT_FIELDS, POINT_KEYS, type PointKey } from '../points/fields.js';
import { ENERGY_OBSERVABLES, isEnergyObservable, type Point } from '../points/point.js';
import { combinations } from '../support/combinations.js';
import { InputError, type Place } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { option, TABLE_OPTIONS } from './options.js';
import { MOST_POINTS, parseNames, parseNumbers, parseText } from './parse.js';

const optionName = (column: string): string => `--${column.replaceAll('_', '-')}`;

export const POINT_OPTIONS: readonly Option[] = [
  option('--points <file>', 'a measurement file (values not needed), a bundled dataset, or -', parseText),
  option(
    '--observable <names>',
    'sigma (the default), afb, dsigma, ptau, afb_ptau, alr, R, fraction, or any pseudo-observable',
    parseNames,
  ),
  option('--channel <names>', 'nu, e, mu, tau, u, d, c, s, b, hadrons or bhabha', parseNames),
  ...POINT_COLUMNS.map((column) => option(`${optionName(column)} <values>`, POINT_FIELDS[column].help, parseNumbers)),
  ...TABLE_OPTIONS,
];

export type PointFlags = Pick<ReadingKeys, 'columns' | 'table' | 'quantity' | 'skipBadRows'> & {
  readonly points?: string;
  readonly observable?: string[];
  readonly channel?: string[];
} & { readonly [Key in PointKey]?: number[] };

export interface Points {
  readonly points: readonly Point[];
  readonly places?: readonly Place[];
  readonly warnings: readonly string[];
}

function pointsFromFile(file: string, flags: PointFlags): Promise<Points> {
  const lists = { observable: flags.observable, channel: flags.channel };
  const given = [
    ...Object.entries(lists),
    ...POINT_COLUMNS.map((column) => [column, flags[POINT_FIELDS[column].key]] as const),
  ];
  const values = given.flatMap(([column, list]) => {
    if (list === undefined) return [];
    if (list.length === 1) return [[column, list[0]]];
    throw new InputError(`with --points, ${optionName(column)} fills a missing column, so it takes one value.`);
  });
  const { columns, table, quantity, skipBadRows } = flags;
  return loadPoints(file, { with: Object.fromEntries(values), columns, table, quantity, skipBadRows });
}

/** Every combination of the options' values. The energy varies fastest, so that each curve's rows stay together. */
function kinematics(flags: PointFlags): Partial<Point>[] {
  const keys = POINT_KEYS.filter((key) => key !== 'sqrts');
  const axes: (Partial<Point>[] | undefined)[] = [
    flags.channel?.map((name) => ({ channel: parseChannel(name) })),
    ...[...keys, 'sqrts' as const].map((key) => flags[key]?.map((value) => ({ [key]: value }))),
  ];
  const given = axes.filter((axis) => axis !== undefined);
  const count = given.reduce((product, axis) => product * axis.length, flags.observable?.length ?? 1);
  if (count > MOST_POINTS) throw new InputError(`these options make ${count} points. Ask for ${MOST_POINTS} or fewer.`);
  return combinations(given).map((parts) => Object.assign({}, ...parts));
}

/** `A_FB` is `afb`. A spelling that also names a channel would compete with --channel, and is not taken. */
function observableOf(name: string): string {
  if (isEnergyObservable(name)) return name;
  const found = findObservable(squash(name));
  return found && !found.channel ? found.observable : name;
}

function pointsFromOptions(flags: PointFlags): Point[] {
  const stray = TABLE_OPTIONS.find((each) => flags[each.attributeName() as keyof PointFlags] !== undefined);
  if (stray) throw new InputError(`${stray.long} is for a file. Give one with --points.`);
  if (!flags.sqrts && !flags.sqrtsMin && !flags.observable) {
    throw new InputError('there is nothing to predict. Give --points FILE, or --channel mu --sqrts 89,91.2.');
  }
  const observables = (flags.observable ?? ['sigma']).map(observableOf);
  const settings = kinematics(flags);
  if (!observables.some(isEnergyObservable) && Object.keys(settings[0]).length > 0) {
    const known = unknownName('observable at an energy', observables[0], ENERGY_OBSERVABLES).message;
    throw new InputError(`${known} A pseudo-observable takes no channel, energy or cut.`);
  }
  return observables.flatMap((observable) =>
    isEnergyObservable(observable) ? settings.map((setting) => ({ observable, ...setting })) : { observable },
  );
}

export async function readPoints(flags: PointFlags): Promise<Points> {
  if (flags.points !== undefined) return pointsFromFile(flags.points, flags);
  return { points: pointsFromOptions(flags), warnings: [] };
}
