// A model's own `crossSection`, in the place of all other annihilation terms. Nothing radiates, so only angles cut.
import { bornWeights } from '../../physics/born/angles.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import type { Evaluator } from './evaluator.js';

export const closedForm: Evaluator<AnnihilationPart> = {
  kind: 'annihilation',
  needsSharpEnergy: true,
  appliesTo: (_, { crossSection }) => crossSection !== undefined,
  prepare(parts) {
    const shares = parts.map(({ parity, angles }) => (parity === 'T' ? 0.75 * bornWeights(angles).T : 0));
    return ({ physics }, sums) => {
      parts.forEach(({ fermion, sqrts, channel }, i) => {
        sums[i] += shares[i] * (physics.crossSection?.(fermion, sqrts * sqrts, channel) ?? 0);
      });
    };
  },
};
