// The denominator of R: σ = 4πα(s)²/3s, with the running α.
import { BORN_UNIT } from '../../physics/born/improved-born.js';
import { runningAlpha } from '../../physics/born/loops.js';
import { ALPHA } from '../../physics/constants.js';
import type { PointLikePart } from '../partial-cross-sections.js';
import type { Evaluator } from './evaluator.js';

export const pointLike: Evaluator<PointLikePart> = {
  kind: 'point-like',
  appliesTo: () => true,
  prepare:
    (parts) =>
    ({ loops }, sums) => {
      for (let i = 0; i < parts.length; i++) {
        const s = parts[i].sqrts ** 2;
        sums[i] += ((4 / 3) * BORN_UNIT * (runningAlpha(loops.deltaAlpha(s)) / ALPHA) ** 2) / s;
      }
    },
};
