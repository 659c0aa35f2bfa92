// Bhabha scattering with QED corrections: the t channel, and its interference with the s channel.

import type { Complex } from '../../math/complex.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Pole } from '../../physics/born/propagator.js';
import { angularRule, firstOrder } from '../../physics/qed/bhabha/angles.js';
import { AngleTerms, nonSPart, RESPONSES } from '../../physics/qed/bhabha/non-s-part.js';
import { type Beams, beamsAt, type Scatterings, scatterings } from '../../physics/qed/bhabha/radiation.js';
import { RunningPhoton } from '../../physics/qed/bhabha/running-photon.js';
import { cutsKey } from '../../physics/qed/cuts/limits.js';
import type { Theory } from '../../physics/theory.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { Distinct } from '../../support/distinct.js';
import { type BhabhaPart, isBhabhaBorn } from '../partial-cross-sections.js';
import { type ResponseSource, Responses } from '../responses/pole-expansion.js';
import { energySamples } from '../spread.js';
import type { TheoryCache } from '../theory-cache.js';
import { untested } from './bhabha-accuracy.js';
import { bhabhaBorn, type ScatteringVertex, selectPart, treeLevelVertex, zCouplings } from './bhabha-born.js';
import type { Evaluation, Evaluator } from './evaluator.js';

/** They depend on nothing but their keys, and a fit's checks ask for them again. Each holds about 20 kB. */
const latestScatterings = new BoundedCache<string, Scatterings>(600);

/** The bins of one energy share their beams, and the energies of one angle its hard photon. */
function scatteringResponses(parts: readonly BhabhaPart[], { flags }: Theory): ResponseSource {
  const fineness = flags.PREC > 10 ? 2 : 1;
  const allBeams = new Distinct<Beams>();
  const angles = parts.flatMap(({ sqrts, spread, cuts, range }, part) => {
    const finalState = flags.FINR === 1;
    const key = `${sqrts} ${cutsKey(cuts)} ${finalState}`;
    const beams = allBeams.item(key, () => beamsAt(sqrts ** 2, cuts, finalState));
    const samples = energySamples(sqrts, spread).map((at) => ({ factor: (at.sqrts / sqrts) ** 2, weight: at.weight }));
    const energy = { s: beams.s, spread: samples };
    return angularRule(range, fineness).map((node) => ({
      weight: node.weight,
      part,
      scatteringsFor: (pole: Complex): Scatterings =>
        latestScatterings.get(`${key} ${node.cos} ${pole.re} ${pole.im} ${fineness}`, () =>
          scatterings(beams, node.cos, pole, fineness),
        ),
      energy,
      order: firstOrder(node.cos, beams.cuts, fineness),
    }));
  });
  let placedFor: Complex | undefined;
  let terms: AngleTerms[] = [];
  return {
    size: RESPONSES * parts.length,
    prepare(loops: Loops, resolved: Complex): void {
      if (!placedFor?.equals(resolved)) {
        terms = angles.map(
          ({ energy, scatteringsFor, order }) => new AngleTerms(energy, scatteringsFor(resolved), order, resolved),
        );
        placedFor = resolved;
      }
      const photon = new RunningPhoton(loops);
      for (const term of terms) term.dress(photon);
    },
    fill(pole: Pole, out: Float64Array): void {
      out.fill(0);
      for (const [k, { part, weight }] of angles.entries())
        terms[k].addResponses(pole, weight, out.subarray(RESPONSES * part));
    },
  };
}

/** The values on the resonance. At 189 GeV they lower σ by 0.36%, where the complete weak loop gives 0.38%. */
const effectiveVertex: ScatteringVertex = (sm) => sm.decay('e');

function prepare(parts: readonly BhabhaPart[], { theory }: TheoryCache): Evaluation {
  const { PART, WEAK } = theory.flags;
  if (PART === 1) return () => {};
  const couplingsOf = zCouplings(parts, WEAK === 0 ? treeLevelVertex : effectiveVertex);
  const responses = new Responses(scatteringResponses(parts, theory));
  return (state, sums) => {
    const r = responses.at(state);
    couplingsOf(state).forEach(({ scattering, annihilation }, i) => {
      const { t, interference } = nonSPart(r, RESPONSES * i, scattering, annihilation, parts[i].spins.beam);
      sums[i] += selectPart(PART, 0, t, interference);
    });
  };
}

export const bhabhaQed: Evaluator<BhabhaPart> = {
  kind: 'bhabha',
  appliesTo: (theory) => !isBhabhaBorn(theory),
  refusal: bhabhaBorn.refusal,
  warnings: untested,
  prepare,
};
