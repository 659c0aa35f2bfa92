// Bhabha scattering with QED corrections: the t channel, and its interference with the s channel.

import { Complex } from '../../math/complex.js';
import { dressedPhoton } from '../../physics/born/improved-born.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Pole } from '../../physics/born/propagator.js';
import { FERMIONS } from '../../physics/fermions.js';
import { type Scattering, scatterings, sumScatterings } from '../../physics/qed/bhabha/radiation.js';
import type { Theory } from '../../physics/theory.js';
import { type BhabhaPart, isBhabhaBorn } from '../partial-cross-sections.js';
import { type ResponseSource, Responses } from '../responses/pole-expansion.js';
import { limitsAt, type TheoryCache } from '../theory-cache.js';
import { bhabhaBorn, selectPart, spacelikePhoton, zCouplings } from './bhabha-born.js';
import type { Evaluation, Evaluator } from './evaluator.js';

/** σ_t, the photon's share of σ_st, and what multiplies the Z's two couplings (Re and Im of each). */
const RESPONSES = 6;

/** A narrow spread is left out here: it moves these terms by far less than their accuracy. */
function scatteringResponses(parts: readonly BhabhaPart[], theory: Theory): ResponseSource {
  let placed: { resolved: Complex; lists: Scattering[][] } | undefined;
  let dressed: { loops: Loops; photons: number[][] };
  return {
    size: RESPONSES * parts.length,
    prepare(loops: Loops, resolved: Complex): void {
      if (!placed?.resolved.equals(resolved)) {
        const lists = parts.map((part) => {
          const s = part.sqrts ** 2;
          return scatterings(
            s,
            limitsAt(loops, { ...part, fermion: FERMIONS.e }),
            part.range,
            theory,
            resolved.times(1 / s),
          );
        });
        placed = { resolved, lists };
      }
      dressed = {
        loops,
        photons: placed.lists.map((list) => list.map(({ s, cos }) => spacelikePhoton(loops, s, cos))),
      };
    },
    fill(pole: Pole, out: Float64Array): void {
      const { loops, photons } = dressed;
      placed?.lists.forEach((list, i) => {
        const { t, photon, left, right } = sumScatterings(list, photons[i], pole, loops.sm.sin2W, parts[i].spins.beam);
        const withPhoton = photon.mul(dressedPhoton(loops.deltaAlpha(parts[i].sqrts ** 2))).re;
        out.set([t, withPhoton, left.re, left.im, right.re, right.im], RESPONSES * i);
      });
    },
  };
}

function prepare(parts: readonly BhabhaPart[], { theory }: TheoryCache): Evaluation {
  const couplingsOf = zCouplings(parts, false);
  const responses = new Responses(scatteringResponses(parts, theory));
  return (state, sums) => {
    const r = responses.at(state);
    couplingsOf(state).forEach(({ left, right }, i) => {
      const at = RESPONSES * i;
      const withZ = left.mul(new Complex(r[at + 2], r[at + 3])).re + right.mul(new Complex(r[at + 4], r[at + 5])).re;
      sums[i] += selectPart(theory.flags.PART, 0, r[at], r[at + 1] + withZ);
    });
  };
}

export const bhabhaQed: Evaluator<BhabhaPart> = {
  kind: 'bhabha',
  appliesTo: (theory) => !isBhabhaBorn(theory),
  refusal: bhabhaBorn.refusal,
  warnings: ({ acolMax = 180 }) =>
    acolMax > 30 ? ['the QED corrections to Bhabha scattering assume an acollinearity cut of 30° or less'] : [],
  prepare,
};
