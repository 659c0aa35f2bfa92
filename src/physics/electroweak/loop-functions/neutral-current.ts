/** The loops of Z and photon exchange at any s, for one Standard Model point. All fermions share them. */
import type { Complex } from '../../../math/complex.js';
import { differenceQuotient } from '../../../math/difference-quotient.js';
import { mixedFormFactors } from '../higher-orders/mixed-qcd.js';
import { constantRemainders, runningRemainders } from '../higher-orders/two-loop-top.js';
import type { LoopInputs } from '../loop-inputs.js';
import type { RhoKappa } from '../types.js';
import { bosonicZRunning, muonDecayConstant } from './boson-loops.js';
import type { Counterterms } from './counterterms.js';
import { neutralLoops, photonZMixing, zSelfEnergy } from './fermion-loops.js';
import { masslessVertices, type Vertices } from './vertices.js';

/** The loops at one s. One-loop terms are "hatted", and lack the loop factor. */
export interface EnergyLoops {
  readonly vertices: Vertices;
  /** The part of ρ that no fermion's couplings enter: D_Z(s) − Δρ_Z and the terms of muon decay. */
  readonly universalRho: Complex;
  /** The same for κ: −k Δρ − Π_Zγ(s). */
  readonly universalKappa: Complex;
  /** Π̂_γγ of the bosons. */
  readonly photonLoop: Complex;
  /** The real O(ααs) terms, with their couplings. */
  readonly mixed: RhoKappa;
  /** The part of the two-loop remainders that depends on s and on |Q|. */
  readonly running: (charge: number) => RhoKappa;
}

export class NeutralCurrent {
  /** The loops at s = MZ². */
  readonly resonance: EnergyLoops;
  private readonly mixedAt: (s: number) => RhoKappa;
  private readonly twoLoopConstants: RhoKappa;

  constructor(
    readonly loopInputs: LoopInputs,
    readonly terms: Counterterms,
  ) {
    const { point } = terms;
    this.mixedAt = mixedFormFactors(loopInputs.gluons, point, loopInputs.theory);
    this.resonance = this.at(point.MZ2);
    this.twoLoopConstants = constantRemainders(loopInputs.twoLoop, point, this.resonance.running(1));
  }

  at(s: number): EnergyLoops {
    const { fermions, loopsAtZ, theory } = this.loopInputs;
    const { point, rho, rhoW } = this.terms;
    const { MZ2, MW2, cW2, sW2, k } = point;
    const logScale = Math.log(MW2);
    const loops = s === MZ2 ? loopsAtZ : neutralLoops(fermions, s);
    const fermionSlope = differenceQuotient(
      (near) => zSelfEnergy(neutralLoops(fermions, near), sW2, logScale),
      s,
      zSelfEnergy(loops, sW2, logScale),
      MZ2,
      zSelfEnergy(loopsAtZ, sW2, logScale),
    );
    const vertices = masslessVertices(point, s);
    const { RW, bubbleW } = vertices;
    const photonLoop = bubbleW.times(4 * RW + 17 / 3);
    return {
      vertices,
      universalRho: bosonicZRunning(point, s, bubbleW).plus(
        -fermionSlope / cW2 - rho - rhoW - muonDecayConstant(point),
      ),
      universalKappa: photonZMixing(loops, sW2, logScale)
        .addScaled(cW2, photonLoop)
        .plus(k * rho)
        .neg(),
      photonLoop,
      mixed: this.mixedAt(s),
      running: runningRemainders(point, vertices, theory),
    };
  }

  /** δρ_rem^{f,G²} and δκ_rem^{f,G²} for the charge ±Q. */
  twoLoopRemainders(loops: EnergyLoops, Q: number): RhoKappa {
    const { rho, kappa } = loops.running(Q);
    return { rho: rho + this.twoLoopConstants.rho, kappa: kappa + this.twoLoopConstants.kappa };
  }
}
