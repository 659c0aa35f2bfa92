// The parameters that the data determine, for a fit that names none. docs/fit-files.md gives the rules in words.
import { Cholesky } from '../../math/cholesky.js';
import { dot } from '../../math/vectors.js';
import type { Parameter } from '../../models/model.js';
import { resolveSettings } from '../../models/registry.js';
import { isAtEnergy } from '../../points/point.js';
import { Predictor } from '../../prediction/predictor.js';
import { InputError, unlessRefused } from '../../support/input-error.js';
import { Objective } from '../objective.js';
import { isAtTheZ, samplesOf } from './choose-model.js';
import { collectRows } from './rows.js';
import type { FitProblem } from './types.js';

/**
 * A row measures a parameter if a step of one scale moves it by this share of what the strongest parameter does, or
 * by about LEP's precision, relative to a cross section or to 1.
 */
const [LEAST_SHARE, LEAST_MOVE] = [0.25, 5e-4];
/** A parameter that no row measures is still taken if its error is below this share of its value and of its range. */
const PRECISE = 0.01;
/** The most by which the other parameters may multiply a parameter's error. */
const MOST_INFLATION = 30;
/** An error must stay below this share of the parameter's range, and below so many of its scales. */
const [MOST_OF_RANGE, MOST_SCALES] = [0.1, 1e5];

/**
 * The parameters to choose from, unless they are set, tied or locked: the model's own, and those that a row measures
 * directly. A model that predicts the Z adds the Standard Model's inputs, if there are data at the Z.
 */
function candidatesOf(problem: FitProblem, wanted: readonly string[]): string[] {
  const { parameters, own, ownPole, theoryErrors } = resolveSettings(problem);
  const points = collectRows(problem).map(({ point }) => point);
  const measured = new Set(points.map(({ observable }) => observable));
  const takesInputs = !ownPole && (own.length === 0 || points.some((point) => isAtTheZ(point) || !isAtEnergy(point)));
  // Asymmetries depend on MZ too, but through the mixing angle, which is better left to the other parameters.
  const seesMass = points.some((point) => isAtTheZ(point) && point.observable === 'sigma');
  const isOpenInput = ({ name }: Parameter): boolean => takesInputs && (name !== 'MZ' || seesMass);
  const isOpen = (parameter: Parameter): boolean =>
    !Object.hasOwn(problem.set ?? {}, parameter.name) &&
    !theoryErrors.some((error) => error === parameter) &&
    (measured.has(parameter.name) || (own.includes(parameter) ? !parameter.tiedTo : isOpenInput(parameter)));
  return parameters
    .filter((parameter) => wanted.includes(parameter.name) || isOpen(parameter))
    .map(({ name }) => name)
    .filter((name) => wanted.includes(name) || unlessRefused(() => resolveSettings(problem, [name])));
}

/** How each prediction moves when a parameter moves by its scale, or in proportion where its limits leave no room. */
function responses(objective: Objective): Float64Array[] {
  const { parameters, start } = objective;
  const central = objective.predict(start);
  return parameters.map(({ scale, limits }, j) => {
    const size = Math.min(scale, (limits[1] - limits[0]) / 4);
    const step = start[j] + size <= limits[1] ? size : -size;
    const moved = objective.predict(start.with(j, start[j] + step));
    return moved.map((prediction, i) => ((prediction - central[i]) * scale) / step || 0);
  });
}

/** Those of `group` that some row measures, whatever its error: a cross section sees an asymmetry, but only faintly. */
function measuredAmong(group: readonly number[], moves: readonly Float64Array[], sizes: Float64Array): number[] {
  const least = sizes.map((size, i) =>
    Math.min(LEAST_MOVE * size, LEAST_SHARE * Math.max(...group.map((j) => Math.abs(moves[j][i])))),
  );
  return group.filter((j) => moves[j].some((move, i) => Math.abs(move) > least[i]));
}

/** JᵀJ, with each parameter in units of its scale. */
function information(objective: Objective, moves: readonly Float64Array[]): number[][] {
  const columns = moves.map((move) => {
    const column = new Float64Array(objective.size);
    column.set(move);
    objective.errors.whiten(column);
    return column;
  });
  return columns.map((a) => columns.map((b) => dot(a, b)));
}

/**
 * The names that the data determine, among the free parameters of `probe`. Those in `wanted`, those that a row
 * measures directly and the free sources are taken first. The model's own, and then the inputs, join one by one, the
 * best determined first, as long as every error stays small and no parameter can stand in for another.
 */
function determinedParameters(probe: Objective, wanted: readonly string[]): string[] {
  const { parameters, rows, predictor } = probe;
  if (parameters.length === 0) return [];
  const { own, ownPole } = predictor.model;
  const moves = responses(probe);
  const weights = information(probe, moves);
  const direct = new Set([...wanted, ...rows.map(({ point }) => point.observable)]);
  const indices = [...parameters.keys()];
  const given = indices.filter((j) => parameters[j].nuisance || direct.has(parameters[j].name));
  const isOwn = (j: number): boolean => own.some(({ name }) => name === parameters[j].name);
  const ofModel = indices.filter((j) => !parameters[j].nuisance);
  // New physics must not stand in for MZ, but it may for mt or MH, which are known from elsewhere.
  const isFirst = (j: number): boolean => own.length > 0 && !ownPole && parameters[j].name === 'MZ';
  const groups = [ofModel.filter(isFirst), ofModel.filter(isOwn), ofModel.filter((j) => !isOwn(j) && !isFirst(j))];
  const sizes = probe
    .predict(probe.start)
    .map((size, i) => (probe.unitOf(i) ? Math.abs(size) : Math.max(1, Math.abs(size))));
  const measured = groups.flatMap((group) => measuredAmong(group, moves, sizes));

  const isDetermined = (j: number, error: number): boolean => {
    const { start, scale, limits } = predictor.free[j] ?? parameters[j];
    if (error * Math.sqrt(weights[j][j]) > MOST_INFLATION) return false;
    if (given.includes(j)) return true;
    const range = limits[1] - limits[0];
    if (!measured.includes(j)) return error * scale < PRECISE * Math.min(range, Math.abs(start));
    return error * scale < MOST_OF_RANGE * range && error < MOST_SCALES;
  };
  /** The error of j in its scales, if it can join those `taken`. */
  const errorBeside = (taken: readonly number[], j: number): number => {
    const all = [...taken, j];
    const factor = new Cholesky(all.length, (a, b) => weights[all[a]][all[b]], 1e-12);
    const errors = factor.failedRow === undefined ? factor.inverse().map((column, a) => Math.sqrt(column[a])) : [];
    return errors.length > 0 && errors.every((error, a) => isDetermined(all[a], error))
      ? errors[taken.length]
      : Infinity;
  };

  const taken: number[] = [];
  for (const j of given) if (errorBeside(taken, j) < Infinity) taken.push(j);
  // `sm` and the models of new physics list their usual parameters first, which are preferred unless they are far worse.
  const slack = ownPole ? 1.1 : 10;
  for (const group of groups) {
    for (let rest = group.filter((j) => !given.includes(j)); rest.length > 0; ) {
      const errors = rest.map((j) => errorBeside(taken, j));
      const least = Math.min(...errors);
      const next = rest.find((_, k) => errors[k] < slack * least);
      if (next !== undefined) taken.push(next);
      rest = rest.filter((j, k) => j !== next && errors[k] < Infinity);
    }
  }
  return ofModel.filter((j) => given.includes(j) || taken.includes(j)).map((j) => parameters[j].name);
}

/** The parameters to fit, with those in `wanted`. One that the data's channels cannot take, as Bhabha's may not, is passed over. */
export async function chooseFree(problem: FitProblem, wanted: readonly string[]): Promise<string[]> {
  const candidates = candidatesOf(problem, wanted);
  const probe = await Objective.create({ ...problem, free: candidates }).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    const samples = samplesOf(collectRows(problem).map(({ point }) => point));
    const isAble = (name: string): unknown =>
      unlessRefused(() => new Predictor(resolveSettings(problem, [name]), samples));
    const able = candidates.filter((name) => wanted.includes(name) || isAble(name));
    if (able.length === 0 || able.length === candidates.length) throw error;
    return Objective.create({ ...problem, free: able });
  });
  return determinedParameters(probe, wanted);
}
