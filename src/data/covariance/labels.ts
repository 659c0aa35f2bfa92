// Which rows of the data the rows of a matrix stand for: by name, by energy or angle, or by their order.
import { completed, type Point } from '../../points/point.js';
import { InputError } from '../../support/input-error.js';
import { counted, quote } from '../../support/wording.js';
import { convert } from '../vocabulary/units.js';
import type { MatrixFile } from './matrix-file.js';
import type { RowAddress, RowNames } from './row-names.js';

const OWN_MATRIX = 'In a fit file, give the matrix to one dataset, as {file: …, covariance: …}.';

/** All rows in order or, failing that, those of the only dataset that has so many. */
function inOrder(size: number, names: RowNames): RowAddress[] {
  const { data } = names;
  const sizes = data.map(({ measurements }) => measurements.length);
  const fitting =
    sizes.reduce((sum, rows) => sum + rows) === size ? [undefined] : [...data.keys()].filter((k) => sizes[k] === size);
  const cause = `the matrix names no rows, so its ${size} must be those of the data in order`;
  const listed = data.map(({ name }, k) => `${name} has ${counted(sizes[k], 'row')}`).join(', ');
  if (fitting.length === 0) throw new InputError(`${cause}, but ${listed}. Add a first line with the rows' ids.`);
  if (fitting.length > 1) throw new InputError(`${cause}, and several datasets have so many. ${OWN_MATRIX}`);
  return names.all(fitting[0]);
}

/** 0, 1, 2 as in pandas; 1, 2, 3; V1, V2, V3 as in R; or bin 1, bin 2, bin 3. */
function isNumbering(labels: readonly string[]): boolean {
  const numbers = labels.map((label) => Number(/^(?:V|X|bin ?)?(\d+)(?:\.0)?$/i.exec(label)?.[1]));
  return numbers[0] <= 1 && numbers.every((number, i) => number === numbers[0] + i);
}

function angleOf({ cosTheta, cosMin, cosMax }: Point): number | undefined {
  return cosTheta ?? (cosMin === undefined || cosMax === undefined ? undefined : (cosMin + cosMax) / 2);
}

/** The rows at the energies, or else the angles, that the labels give; undefined unless each label finds some. */
function atCoordinates({ labels = [], labelUnit }: MatrixFile, names: RowNames): RowAddress[] | undefined {
  const numbers = labels.map((label) =>
    label === '' ? Number.NaN : convert(Number(label.replace(',', '.')), labelUnit),
  );
  if (!numbers.every(Number.isFinite)) return undefined;
  const rows = names.all();
  for (const coordinateOf of [({ sqrts }: Point) => sqrts, angleOf]) {
    const coordinates = rows.map((row) => coordinateOf(completed(names.at(row).point)) ?? Number.NaN);
    const found = numbers.map((number) => rows.filter((_, i) => Math.abs(coordinates[i] - number) < 1e-6));
    if (found.some(({ length }) => length === 0)) continue;
    const shared = found.findIndex(({ length }) => length > 1);
    if (shared < 0) return found.flat();
    const [first, second] = found[shared];
    const remedy = first.dataset === second.dataset ? 'Name the rows by their ids.' : OWN_MATRIX;
    throw new InputError(
      `two rows lie at ${labels[shared]} (${names.describe(first)}; ${names.describe(second)}). ${remedy}`,
    );
  }
  return undefined;
}

/** The rows of one label: all that a pattern matches, and in a matrix of common errors all that share an id. */
function byName(label: string, { kind = 'additional' }: MatrixFile, names: RowNames): RowAddress[] {
  const rows = names.matching(label);
  const isPattern = names.named(label).length === 0 && rows.length > 0;
  if (isPattern && rows.length > 1 && (kind === 'total' || kind === 'correlation')) {
    throw new InputError(`${quote(label)} matches several rows, which a matrix of kind ${kind} must name one by one.`);
  }
  return isPattern || (kind === 'common' && rows.length > 0) ? rows : [names.only(label)];
}

/** For each row of the matrix, the rows of the data. A name wins over any other reading of a label. */
export function rowsOfMatrix(matrixFile: MatrixFile, names: RowNames): RowAddress[][] {
  const { entries, heading } = matrixFile;
  const areNames = (labels: readonly string[]): boolean => labels.every((label) => names.matching(label).length > 0);
  const labels = matrixFile.labels ?? (heading?.length === entries.length && areNames(heading) ? heading : undefined);
  if (labels && areNames(labels)) return labels.map((label) => byName(label, matrixFile, names));
  const rows = !labels || isNumbering(labels) ? inOrder(entries.length, names) : atCoordinates(matrixFile, names);
  if (rows) return rows.map((row) => [row]);
  const energies = new Set(names.all().map((row) => names.at(row).point.sqrts));
  const unknown = (labels ?? []).filter((label) => names.matching(label).length === 0);
  const stray = unknown.find((label) => !energies.has(Number(label))) ?? unknown[0];
  if (Number(stray) > 1 && !Number.isInteger(Number(stray))) {
    throw new InputError(`no row has the id or the energy ${stray}. Write it as the data do, or name the rows by ids.`);
  }
  throw names.unknown(stray);
}
