// The model of a fit that names none.
import type { Registry } from '../../models/model.js';
import { createRegistry, resolveSettings } from '../../models/registry.js';
import { isAtEnergy, type Point } from '../../points/point.js';
import { Predictor } from '../../prediction/predictor.js';
import { groupBy } from '../../support/groups.js';
import { unlessRefused } from '../../support/input-error.js';
import { nearestName } from '../../support/names.js';
import { measuredRows } from './rows.js';
import type { FitProblem } from './types.js';

/** The energies, in GeV, that count as at the Z: about two widths to either side. */
const AT_THE_Z = { from: 86, to: 96 };
/** The pseudo-observables that LEP's five parameters determine. */
const OF_THE_LINE_SHAPE = /^(MZ|GammaZ|sigma0_had|Gamma_(had|inv)|N_nu|(R|AFB0|A|Gamma|sin2eff|gV|gA)_(l|e|mu|tau))$/;

export function isAtTheZ(point: Point): boolean {
  return isAtEnergy(point) && point.sqrts >= AT_THE_Z.from && point.sqrts <= AT_THE_Z.to;
}

/** One point of each kind that a model may refuse. */
export function samplesOf(points: readonly Point[]): Point[] {
  const kindOf = ({ observable, channel, polarization, positronPolarization }: Point): string =>
    [observable, channel, !polarization, !positronPolarization].join();
  return groupBy(points, kindOf).map(([point]) => point);
}

/** Whether the data are a line shape, or what is derived from one. */
function isLineShape(points: readonly Point[]): boolean {
  const named = points.filter((point) => !isAtEnergy(point));
  return (
    named.every(({ observable }) => OF_THE_LINE_SHAPE.test(observable)) && (named.length > 0 || points.some(isAtTheZ))
  );
}

/** The first of the models that have the most of these parameters, a near miss counting half. */
function likeliest(models: readonly string[], free: readonly string[], registry: Registry): string {
  const scores = models.map((model) => {
    const known = resolveSettings({ model, registry }).parameters.map(({ name }) => name);
    return free.reduce((sum, name) => sum + (known.includes(name) ? 1 : nearestName(name, known) ? 0.5 : 0), 0);
  });
  return models[scores.indexOf(Math.max(...scores))];
}

/**
 * The first model that has the parameters `free` and the problem's settings, knows the quantities `wanted`, and can
 * predict the data. `sm` leads if parameters are named, and `lep5` if they are to be chosen for data at the Z;
 * `couplings` follows it, for polarisations and for single quarks.
 */
export function chooseModel(problem: FitProblem, free: readonly string[], wanted: readonly string[]): string {
  const { registry = createRegistry(), chooseFree } = problem;
  const points = measuredRows(problem).flatMap(({ point, leftOut }) => (leftOut ? [] : [point]));
  const leaders = chooseFree && isLineShape(points) ? ['lep5', 'couplings', 'sm'] : ['sm', 'lep5'];
  const names = [...new Set([...leaders, ...registry.names()])];
  const models = names.flatMap(
    (model) => unlessRefused(() => resolveSettings({ ...problem, model, registry }, free)) ?? [],
  );
  const all = [...samplesOf(points), ...wanted.map((observable) => ({ observable }))];
  const able = models.find((model) => unlessRefused(() => new Predictor(model, all)));
  // Where none is able, the likeliest is left to say why.
  return (able ?? models[0])?.declared.name ?? likeliest(names, free, registry);
}
