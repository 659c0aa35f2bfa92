// Cuts outside the range in which the paper's formulae hold (hep-ph/9908433, section on the acollinearity cut).
import { FERMIONS } from '../physics/fermions.js';
import type { Place } from '../support/input-error.js';
import { describeRows } from './describe-rows.js';
import { isEnergyObservable, type Point } from './point.js';

function heaviestMass({ channel = 'e' }: Point): number {
  return FERMIONS[channel === 'hadrons' ? 'b' : channel === 'bhabha' ? 'e' : channel].mass;
}

const DOUBTS: readonly (readonly [string, (point: Point, sqrts: number) => boolean])[] = [
  [
    'e_min is not far above the fermion mass, which the formulae for this cut neglect',
    (point) => (point.eMin ?? 0) > 0 && (point.eMin ?? 0) < 2 * heaviestMass(point),
  ],
  [
    'acol_max is within 180° × 8m/√s of 180°, where the fermion mass m matters, which the formulae for this cut neglect',
    (point, sqrts) =>
      point.acolMax !== undefined &&
      point.acolMax < 180 &&
      point.acolMax > 180 * (1 - (8 * heaviestMass(point)) / sqrts),
  ],
  [
    'e_min is above 95% of the beam energy, where the first-order interference is not reliable',
    ({ eMin = 0 }, sqrts) => eMin > 0.475 * sqrts,
  ],
  [
    'acol_max is below 2°, where the first-order treatment of the cut is not reliable',
    ({ acolMax = 180 }) => acolMax < 2,
  ],
  [
    'sprime_min is above 0.95, where the first-order interference is not reliable',
    ({ sprimeMin = 0 }) => sprimeMin > 0.95,
  ],
  [
    'the QED corrections to Bhabha scattering assume an acollinearity cut of 30° or less',
    ({ channel, acolMax = 180 }) => channel === 'bhabha' && acolMax > 30,
  ],
];

export function cutWarnings(points: readonly Point[], places?: readonly Place[]): string[] {
  return DOUBTS.flatMap(([doubt, applies]) => {
    const rows = points.flatMap((point, i) =>
      isEnergyObservable(point.observable) && applies(point, point.sqrts ?? 0) ? [i] : [],
    );
    return rows.length > 0 ? [`${describeRows(rows, places)}: outside the range of validity: ${doubt}.`] : [];
  });
}
