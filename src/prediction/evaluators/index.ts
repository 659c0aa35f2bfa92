import type { Physics } from '../../models/model.js';
import type { Theory } from '../../physics/theory.js';
import type { Channel } from '../../points/point.js';
import { kindsOf } from '../partial-cross-sections.js';
import { annihilation } from './annihilation.js';
import { directAnnihilation } from './annihilation-direct.js';
import { bhabhaBorn } from './bhabha-born.js';
import { bhabhaQed } from './bhabha-qed.js';
import { closedForm } from './closed-form.js';
import type { Evaluator } from './evaluator.js';
import { pointLike } from './point-like.js';
import { weakBoxes } from './weak-boxes.js';

const EVALUATORS: readonly Evaluator[] = [
  annihilation,
  directAnnihilation,
  weakBoxes,
  bhabhaBorn,
  bhabhaQed,
  pointLike,
];

/** The evaluators that this theory and model call for: all, or those that a channel needs. */
export function evaluatorsFor(theory: Theory, physics: Physics, channel?: Channel): Evaluator[] {
  const candidates: readonly Evaluator[] = physics.crossSection ? [closedForm, pointLike] : EVALUATORS;
  return candidates.filter(
    (evaluator) => evaluator.appliesTo(theory, physics) && (!channel || kindsOf(channel).includes(evaluator.kind)),
  );
}
