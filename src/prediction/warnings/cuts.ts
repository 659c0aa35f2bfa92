// Cuts outside the range in which the paper's formulae hold (hep-ph/9908433, section 1.5).

import type { Physics } from '../../models/model.js';
import type { ResolvedModel } from '../../models/resolve.js';
import { FERMIONS } from '../../physics/fermions.js';
import type { Theory } from '../../physics/theory.js';
import { unusedFields } from '../../points/check.js';
import { isAtEnergy, type Point } from '../../points/point.js';
import { describeRows } from '../../support/describe-rows.js';
import { addToGroup } from '../../support/groups.js';
import type { Place } from '../../support/input-error.js';
import { memoByIdentity } from '../../support/memo.js';
import { evaluatorsFor, serves } from '../evaluators/index.js';

function heaviestMass({ channel = 'e' }: Point): number {
  return FERMIONS[channel === 'hadrons' ? 'b' : channel === 'bhabha' ? 'e' : channel].mass;
}

const DOUBTS: readonly { doubt: string; applies(point: Point, sqrts: number): boolean }[] = [
  {
    doubt: 'e_min is not far above the fermion mass, which the formulae for this cut neglect',
    applies: (point) => (point.eMin ?? 0) > 0 && (point.eMin ?? 0) < 2 * heaviestMass(point),
  },
  {
    doubt:
      'acol_max is within 180° × 8m/√s of 180°, where the fermion mass m matters, which the formulae for this cut neglect',
    applies: (point, sqrts) =>
      point.acolMax !== undefined &&
      point.acolMax < 180 &&
      point.acolMax > 180 * (1 - (8 * heaviestMass(point)) / sqrts),
  },
  {
    doubt: 'e_min is above 95% of the beam energy, where the first-order interference is not reliable',
    applies: ({ eMin = 0 }, sqrts) => eMin > 0.475 * sqrts,
  },
  {
    doubt: 'acol_max is below 2°, where the first-order treatment of the cut is not reliable',
    applies: ({ acolMax = 180 }) => acolMax < 2,
  },
  {
    doubt: 'sprime_min is above 0.95, where the first-order interference is not reliable',
    applies: ({ sprimeMin = 0 }) => sprimeMin > 0.95,
  },
];

/** One warning for each doubt, of the cuts or of an evaluator, with the rows that it concerns. */
export function cutWarnings(
  model: ResolvedModel,
  physics: Physics,
  points: readonly Point[],
  places?: readonly (Place | undefined)[],
): string[] {
  const rows = new Map<string, number[]>();
  const warningIn = memoByIdentity((theory: Theory) =>
    evaluatorsFor(theory, physics).filter(({ warnings }) => warnings),
  );
  const standard = warningIn(model.theory());
  const add = (doubt: string, i: number): void => addToGroup(rows, `outside the range of validity: ${doubt}`, i);
  points.forEach((point, i) => {
    const unused = unusedFields(point);
    if (unused) addToGroup(rows, unused, i);
    if (!isAtEnergy(point)) return;
    const hasCuts = (point.eMin ?? point.acolMax ?? point.sprimeMin) !== undefined;
    if (hasCuts)
      for (const { doubt, applies } of DOUBTS) if (applies(point, point.sqrtsMin ?? point.sqrts)) add(doubt, i);
    for (const evaluator of point.flags ? warningIn(model.theory(point.flags)) : standard)
      if (serves(evaluator, point.channel)) for (const doubt of evaluator.warnings?.(point) ?? []) add(doubt, i);
  });
  return [...rows].map(([doubt, which]) => `${describeRows(which, places)}: ${doubt}.`);
}
