import type { Physics } from '../../models/model.js';
import type { Theory } from '../../physics/theory.js';
import type { Channel } from '../../points/point.js';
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

/** The evaluators that this theory and model call for. */
export function evaluatorsFor(theory: Theory, physics: Physics): Evaluator[] {
  const candidates: readonly Evaluator[] = physics.crossSection ? [closedForm, pointLike] : EVALUATORS;
  return candidates.filter((evaluator) => evaluator.appliesTo(theory, physics));
}

/** Whether a channel is made of the evaluator's kind of part. */
export function serves({ kind }: Evaluator, channel: Channel): boolean {
  return kind === 'annihilation' || (kind === 'bhabha' && channel === 'bhabha');
}
