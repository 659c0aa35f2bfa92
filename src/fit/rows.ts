import type { FitProblem, Measurement } from '../data/types.js';
import { InputError, type Place } from '../support/input-error.js';

/** One term of χ². A Gaussian constraint is a measurement like any other, outside every dataset. */
export interface Row extends Measurement {
  readonly place: Place;
  /** Index into the problem's `data`; absent for a constraint. */
  readonly dataset?: number;
}

function checkRow(row: Row): void {
  const refuse = (message: string): never => {
    throw new InputError(message, row.place);
  };
  if (!Number.isFinite(row.value)) refuse(`the value ${row.value} is not a finite number.`);
  if (!(Number.isFinite(row.error) && row.error > 0)) refuse(`the error is ${row.error}. Give a positive number.`);
  const energyErrors = [row.energyError ?? 0, ...Object.values(row.energySystematics ?? {})];
  const shifts = Object.values(row.systematics ?? {}).map(({ size }) => size);
  if (![...energyErrors, ...shifts].every(Number.isFinite)) refuse('a systematic error is not a finite number.');
  if (hasEnergyError(row) && row.point.sqrts === undefined) {
    refuse(`${row.point.observable} is not measured at an energy, so it has no sqrts_error or esys. Use sys:NAME.`);
  }
}

export function hasEnergyError({ energyError, energySystematics }: Row): boolean {
  return Boolean(energyError) || Object.values(energySystematics ?? {}).some(Boolean);
}

/** The measurements of every dataset in order, then the constraints. */
export function collectRows({ data, constraints = {} }: FitProblem): Row[] {
  const measured = data.flatMap(({ name, measurements }, dataset) =>
    measurements.map(
      (measurement): Row => ({ ...measurement, dataset, place: { file: name, line: measurement.line } }),
    ),
  );
  const constrained = Object.entries(constraints).map(
    ([observable, [value, error]]): Row => ({
      point: { observable },
      value,
      error,
      place: { file: `constraint on ${observable}` },
    }),
  );
  const rows = [...measured, ...constrained];
  rows.forEach(checkRow);
  return rows;
}
