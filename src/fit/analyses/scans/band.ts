// The theory band of a scan: the same scan under each variant of the theory, each from its own minimum.
import { type TheoryBand, theoryBand } from '../../../physics/electroweak/uncertainty.js';
import { InputError } from '../../../support/input-error.js';
import { findBestFit, isValid } from '../../best-fit.js';
import type { Objective } from '../../objective.js';
import { type SettledProblem, startingFrom } from '../../problem.js';
import { boundOf } from '../../profile.js';
import type { ScanPoint, ScanResult } from '../../results/types.js';
import type { Prepared } from '../fit.js';
import { type ScanCurve, type Tick, traceCurve } from './curve.js';

export interface BandPlan extends TheoryBand {
  /** The theory errors that the scan itself profiles. The band holds them, or it would count them twice. */
  readonly held: readonly string[];
  /** How many more curves the band takes. */
  readonly curves: number;
}

export function planBand({ predictor: { model }, parameters }: Objective): BandPlan {
  const band = theoryBand(model.theory(), model.settings.set);
  const open = model.theoryErrors
    .map(({ name }) => name)
    .filter((name) => !parameters.some((p) => p.name === name && !p.nuisance));
  const variants = band.variants.filter(({ set }) => Object.keys(set).every((name) => open.includes(name)));
  if (variants.length === 0) {
    throw new InputError(
      `no theory error is left to vary in the model ${model.declared.name}, so there is no band. Drop "band".`,
    );
  }
  const held = parameters.filter(({ nuisance }) => nuisance === 'theory').map(({ name }) => name);
  return { ...band, variants, held, curves: variants.length + (held.length > 0 ? 1 : 0) };
}

/** The problem with these theory errors fixed at 0. */
function withErrorsAtZero(problem: SettledProblem, held: readonly string[]): SettledProblem {
  const set = { ...problem.set, ...Object.fromEntries(held.map((name) => [name, 0])) };
  return { ...problem, set, free: problem.free.filter((name) => !held.includes(name)), nuisances: [] };
}

/** The points of `curve` with their band, and the band of its three results. It always holds the curve itself. */
export async function traceBand(
  { objective, expressions }: Prepared,
  plan: BandPlan,
  curve: ScanCurve,
  name: string,
  tick: Tick,
): Promise<Pick<ScanResult, 'points' | 'band' | 'problems'>> {
  const grid = curve.points.map(({ value }) => value);
  const base = withErrorsAtZero(startingFrom(objective.problem, curve.best.values), plan.held);
  const traceUnder = ({ flags, set }: TheoryBand['variants'][number]): Promise<ScanCurve> => {
    const varied = objective.variant({ ...base, flags: { ...base.flags, ...flags }, set: { ...base.set, ...set } });
    return traceCurve({ objective: varied, expressions }, findBestFit(varied), name, grid, tick);
  };
  const central = plan.held.length > 0 ? await traceUnder({ flags: {}, set: {} }) : curve;
  const variants: ScanCurve[] = [];
  for (const variant of plan.variants) variants.push(await traceUnder(variant));

  /** The band of one number; null if some curve lacks it. */
  function spread(pick: (each: ScanCurve) => number | null): [number, number] | null {
    const numbers = [curve, central, ...variants].map(pick);
    if (!numbers.every((number) => number !== null)) return null;
    const [own, middle, ...others] = numbers;
    const [low, high] = plan.around(middle, others);
    return [Math.min(own, low), Math.max(own, high)];
  }

  function banded(point: ScanPoint, k: number): ScanPoint {
    const { deltaChi2 } = point;
    if (deltaChi2 === null) return point;
    // It is √Δχ² that moves in proportion to a theory error.
    const [low, high] = spread(({ points }) => Math.sqrt(points[k].deltaChi2 ?? deltaChi2)) ?? [0, 0];
    return { ...point, band: [Math.min(deltaChi2, Math.max(0, low) ** 2), Math.max(deltaChi2, high ** 2)] };
  }

  const end = (which: 'lower68' | 'upper68' | 'upper95', side: 0 | 1): number | null =>
    spread((each) => boundOf(each[which]))?.[side] ?? null;
  const isSound = ({ best, points }: ScanCurve): boolean =>
    isValid(best) && points.every(({ failure }, k) => !failure || curve.points[k].failure);
  const unsound = [...new Set([central, ...variants])].filter((each) => each !== curve && !isSound(each)).length;
  return {
    points: curve.points.map(banded),
    band: {
      best: spread(({ value }) => value) ?? [null, null],
      interval68: [end('lower68', 0), end('upper68', 1)],
      upperLimit95: end('upper95', 1),
    },
    problems:
      unsound > 0 ? [`The band is not reliable: fits failed under ${unsound} of ${plan.curves} theory options.`] : [],
  };
}
