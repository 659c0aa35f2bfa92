// Cuts outside the range in which the paper's formulae hold (hep-ph/9908433, section 1.5).

import type { Physics } from '../../models/model.js';
import type { ResolvedModel } from '../../models/resolve.js';
import { FERMIONS } from '../../physics/fermions.js';
import { unusedFields } from '../../points/check.js';
import { isAtEnergy, type Point } from '../../points/point.js';
import { describeRows } from '../../support/describe-rows.js';
import { addToGroup } from '../../support/groups.js';
import type { Place } from '../../support/input-error.js';
import { evaluatorsFor } from '../evaluators/index.js';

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
];

/** One warning for each doubt, of the cuts or of an evaluator, with the rows that it concerns. */
export function cutWarnings(
  model: ResolvedModel,
  physics: Physics,
  points: readonly Point[],
  places?: readonly (Place | undefined)[],
): string[] {
  const rows = new Map<string, number[]>();
  points.forEach((point, i) => {
    const unused = unusedFields(point);
    if (unused) addToGroup(rows, unused, i);
    if (!isAtEnergy(point)) return;
    const evaluators = evaluatorsFor(model.theory(point.flags), physics, point.channel);
    const doubts = [
      ...DOUBTS.filter(([, applies]) => applies(point, point.sqrtsMin ?? point.sqrts)).map(([doubt]) => doubt),
      ...evaluators.flatMap((evaluator) => evaluator.warnings?.(point) ?? []),
    ];
    for (const doubt of doubts) addToGroup(rows, `outside the range of validity: ${doubt}`, i);
  });
  return [...rows].map(([doubt, which]) => `${describeRows(which, places)}: ${doubt}.`);
}
