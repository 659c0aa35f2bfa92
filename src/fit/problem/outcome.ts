// What became of a problem's options, for its result: the rows left out, the sources' shifts, and the settings.
import { dot } from '../../math/vectors.js';
import type { Minimum } from '../../minimize/types.js';
import { isSoundPoint } from '../../points/check.js';
import { unlessRefused } from '../../support/input-error.js';
import type { Source } from '../covariance/sources.js';
import type { Objective } from '../objective.js';
import type { FitResult, LeftOutRow, SourceResult } from '../results/types.js';
import { measuredRows } from './rows.js';
import { namedFree } from './settle.js';
import type { FitProblem, Row } from './types.js';

/** As a result holds a number that may not exist. */
export function orNull(number: number): number | null {
  return Number.isFinite(number) ? number : null;
}

/** NaN for the rows that the model refuses, which are found by halving. */
function predictionsOf(objective: Objective, rows: readonly Row[], values: Float64Array): number[] {
  const predictions = unlessRefused(() => {
    const [predictor, out] = [objective.bind(rows), new Float64Array(rows.length)];
    predictor.recentre(values);
    predictor.predict(values, out);
    return [...out];
  });
  if (predictions || rows.length === 1) return predictions ?? [Number.NaN];
  const half = rows.length >> 1;
  return [rows.slice(0, half), rows.slice(half)].flatMap((part) => predictionsOf(objective, part, values));
}

/** The rows that took no part, beside what the fit predicts for them. */
export function leftOutRows(objective: Objective, values: Float64Array): LeftOutRow[] {
  if (!objective.problem.data.some(({ measurements }) => measurements.some((row) => row.leftOut))) return [];
  const rows = measuredRows(objective.problem).filter(({ leftOut }) => leftOut);
  const sound = rows.filter(({ point }) => isSoundPoint(point));
  const predicted = sound.length > 0 ? predictionsOf(objective, sound, values) : [];
  const predictions = new Map(sound.map((row, i) => [row, predicted[i]]));
  return rows.map((row) => {
    const { place, line, id, point, value, error, leftOut = 'excluded' } = row;
    const unit = objective.unitAt(point);
    const prediction = predictions.get(row) ?? Number.NaN;
    const outcome = { prediction: orNull(prediction), pull: orNull((value - prediction) / error) };
    return { dataset: place.file ?? '', line, id, point, unit, value, error, ...outcome, reason: leftOut };
  });
}

function inOwnUnit(pull: number, error: number, own: { size: number; unit: string } | undefined): SourceResult {
  if (!own) return { pull, error, shift: null, shiftError: null };
  return { pull, error, shift: pull * own.size, shiftError: error * Math.abs(own.size), unit: own.unit };
}

/** The fitted shift of each source and theory error, with an error that allows for the freedom of the parameters. */
export function sourceEstimates(objective: Objective, minimum: Minimum): FitResult['sources'] {
  const { rows, errors, predictor } = objective;
  const { values, covariance, jacobian, residuals } = minimum;
  const sizeOf = (source: Source): ReturnType<Source['size']> => source.size((row) => objective.unitOf(row));
  const variances = errors.pullVariances();
  const withPrior = errors.sources.map((source, k): [string, SourceResult] => {
    const slopes = values.map((_, j) => jacobian[j].column[rows.length + k]);
    const terms = slopes.map((_, j) => dot(covariance[j], slopes));
    const error = Math.sqrt(Math.min(1, variances[k] + Math.max(0, dot(slopes, terms))));
    return [source.name, inOwnUnit(residuals[rows.length + k], error, sizeOf(source))];
  });
  const fitted = (j: number, own: ReturnType<Source['size']>): SourceResult =>
    inOwnUnit(values[j], Math.sqrt(covariance[j][j]), own);
  const free = errors.freeSources.map((source, k): [string, SourceResult] => [
    source.name,
    { ...fitted(predictor.free.length + k, sizeOf(source)), kind: 'free' },
  ]);
  const ofTheory = predictor.model.theoryErrors.flatMap(({ name, theoryError }): [string, SourceResult][] => {
    const j = objective.problem.free.indexOf(name);
    return j < 0 ? [] : [[name, { ...fitted(j, theoryError), kind: 'theory' }]];
  });
  return Object.fromEntries([...withPrior, ...free, ...ofTheory]);
}

/** The problem as a fit file that repeats it would state it: with what was `chosen`, and with `free` a plain list. */
export function asRecorded(
  problem: FitProblem,
  chosen: FitResult['chosen'],
): Omit<FitProblem, 'wcxf'> & { wcxf?: string } {
  const { chooseFree, notes, wcxf, ...keys } = { ...problem, ...chosen };
  return { ...keys, free: namedFree(keys), ...(wcxf && { wcxf: wcxf.name }) };
}
