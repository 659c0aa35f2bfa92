import type { Dimension as PointDimension } from '../../points/fields.js';
import { InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';

export type Dimension = PointDimension | 'luminosity';

/** One of it is `factor` × 10^`power` of GeV, nb, 1/nb, degrees or 1. */
export interface Unit {
  readonly name: string;
  readonly dimension: Dimension;
  readonly power: number;
  readonly factor: number;
}

function define(dimension: Dimension, name: string, power: number, others = '', factor = 1): [string, Unit][] {
  const unit = { name, dimension, power, factor };
  return `${name} ${others}`
    .trim()
    .split(' ')
    .map((spelling) => [spelling.toLowerCase(), unit]);
}

function inverse(area: string, power: number, other = area): [string, Unit][] {
  const spellings = [area, other].map((name) => `1/${name} /${name} ${name}-1 inv${name} i${name}`);
  return define('luminosity', `1/${area}`, power, spellings.join(' '));
}

const UNITS: ReadonlyMap<string, Unit> = new Map([
  ...define('energy', 'keV', -6),
  ...define('energy', 'MeV', -3, 'MeV/c2'),
  ...define('energy', 'GeV', 0, 'GeV/c2'),
  ...define('energy', 'TeV', 3),
  ...define('cross section', 'fb', -6, 'fbarn femtobarn femtobarns'),
  ...define('cross section', 'pb', -3, 'pbarn picobarn picobarns'),
  ...define('cross section', 'nb', 0, 'nbarn nanobarn nanobarns'),
  ...define('cross section', 'μb', 3, 'ub mub μbarn microbarn microbarns'),
  ...define('cross section', 'mb', 6, 'mbarn millibarn millibarns'),
  ...inverse('μb', -3, 'ub'),
  ...inverse('nb', 0),
  ...inverse('pb', 3),
  ...inverse('fb', 6),
  ...inverse('ab', 9),
  ...define('angle', 'degrees', 0, 'deg degree °'),
  ...define('angle', 'rad', 0, 'radian radians', 180 / Math.PI),
  ...define('angle', 'mrad', -3, '', 180 / Math.PI),
  ...define('pure number', '%', -2, 'pct percent'),
  ...define('pure number', '1', 0, '- none'),
]);

export const PER_CENT = UNITS.get('%') as Unit;

/** The unit with this spelling, in any case. */
export function findUnit(text: string): Unit | undefined {
  return UNITS.get(
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace('−', '-')
      .replace(/\\mathrm|[\s$\\{}^*]/g, ''),
  );
}

export function parseUnit(text: string): Unit {
  const unit = findUnit(text);
  if (unit) return unit;
  const known = new Set([...UNITS.values()].map(({ name }) => name));
  throw new InputError(`unknown unit ${quote(text)}. Known: ${[...known].join(', ')}.`);
}

/** Refuses a unit that `quantity` cannot have. An unknown dimension admits any. */
export function checkDimension(unit: Unit | undefined, dimension: Dimension | undefined, quantity: string): void {
  if (!unit || !dimension || unit.dimension === dimension) return;
  const article = /^[ae]/.test(dimension) ? 'an' : 'a';
  throw new InputError(`${quantity} is ${article} ${dimension}, so its unit cannot be ${unit.name}. Mend the unit.`);
}

/** To GeV, nb, 1/nb or degrees. It moves the decimal point, so 4669.1 pb is the very same number as 4.6691 nb. */
export function convert(value: number, unit: Unit | undefined): number {
  if (!unit || unit.power === 0) return value * (unit?.factor ?? 1);
  const text = String(value);
  const at = text.indexOf('e');
  const shifted = at < 0 ? `${text}e${unit.power}` : `${text.slice(0, at)}e${Number(text.slice(at + 1)) + unit.power}`;
  return Number(shifted) * unit.factor;
}
