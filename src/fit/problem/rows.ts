// The terms of χ²: measurements, constraints and priors.
import { completed, ENERGY_RANGE, isAtEnergy } from '../../points/point.js';
import { InputError } from '../../support/input-error.js';
import { counted } from '../../support/wording.js';
import type { FitProblem, Row } from './types.js';

function hasSource(sizes: Readonly<Record<string, number>> | undefined): boolean {
  for (const name in sizes) if (sizes[name]) return true;
  return false;
}

export function hasEnergyError({ energyError, energySystematics }: Row): boolean {
  return Boolean(energyError) || hasSource(energySystematics);
}

export function hasSpreadError({ spreadError, spreadSystematics }: Row): boolean {
  return Boolean(spreadError) || hasSource(spreadSystematics);
}

function checkRow(row: Row): void {
  const refuse = (message: string): never => {
    throw new InputError(message, row.place);
  };
  const { value, error, point, energyError = 0, spreadError = 0 } = row;
  if (!Number.isFinite(value)) refuse(`the value ${value} is not a finite number.`);
  if (!(Number.isFinite(error) && error > 0)) refuse(`the error is ${error}. Give a positive number.`);
  let sum = energyError + spreadError;
  for (const name in row.systematics) sum += row.systematics[name].size;
  for (const name in row.energySystematics) sum += row.energySystematics[name];
  for (const name in row.spreadSystematics) sum += row.spreadSystematics[name];
  if (!Number.isFinite(sum)) refuse('a systematic error is not a finite number.');
  if (hasEnergyError(row) && point.sqrts === undefined) {
    refuse(`${point.observable} is not measured at an energy, so it has no sqrts_error or esys. Use sys:NAME.`);
  }
  if (hasSpreadError(row) && !point.spread) refuse('the energy spread has an error, but no value. Give spread.');
}

function checkEnergies(rows: readonly Row[]): void {
  const { min, max } = ENERGY_RANGE;
  const outside = rows.filter(({ point }) => isAtEnergy(point) && (point.sqrts < min || point.sqrts > max));
  if (outside.length === 0) return;
  const [{ point, place }] = outside;
  const remedy =
    outside.length < rows.length
      ? ` To leave out ${counted(outside.length, 'row')}, add --sqrts-range ${min},${max}.`
      : '';
  throw new InputError(
    `sqrts = ${point.sqrts} is out of range. Give a number from ${min} to ${max} GeV.${remedy}`,
    place,
  );
}

/** The measurements of every dataset in order, also those that are left out. */
export function measuredRows({ data }: Pick<FitProblem, 'data'>): Row[] {
  return data.flatMap(({ name, measurements }, dataset) =>
    // New fields after a leading spread would give each row a shape of its own in V8, and slow all that reads it.
    measurements.map((measurement, index) => ({
      dataset,
      index,
      place: { file: name, line: measurement.line },
      ...measurement,
      point: completed(measurement.point),
    })),
  );
}

/** The measurements that are not left out, the constraints, and a unit prior for each of `theoryErrors` without one. */
export function collectRows(problem: FitProblem, theoryErrors: readonly string[] = []): Row[] {
  const { constraints = {} } = problem;
  const constraint = (observable: string, [value, error]: readonly [number, number]): Row => ({
    point: { observable },
    value,
    error,
    place: { file: `constraint on ${observable}` },
  });
  const rows = [
    ...measuredRows(problem).filter(({ leftOut }) => !leftOut),
    ...Object.entries(constraints).map(([name, given]) => constraint(name, given)),
    ...theoryErrors
      .filter((name) => !Object.hasOwn(constraints, name))
      .map((name) => ({ ...constraint(name, [0, 1]), isPrior: true })),
  ];
  rows.forEach(checkRow);
  checkEnergies(rows);
  return rows;
}
