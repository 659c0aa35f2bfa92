import type { StandardModelInputs, Theory } from '../theory.js';
import { type Coupling, couplingThrough, strongCoupling } from './coupling.js';
import { massesAtBottom, type QuarkMasses, runMasses } from './quark-masses.js';
import { type QcdFactors, radiators } from './radiators.js';

/** The mass expansions of R_V and R_A fail near the bb̄ threshold, so lower energies take the factors here (GeV²). */
export const LOWEST_QCD_S = 13 ** 2;

/** Above this αs(MZ²), Λ nears 1 GeV and the series for the running masses fail: the masses are then those at it. */
export const LARGEST_ALPHA_S_FOR_MASSES = 0.135;

interface Running {
  readonly coupling: Coupling;
  readonly masses: QuarkMasses;
}

/** αs, the running masses and the final-state factors, for one set of inputs. */
export class StrongSector {
  private readonly running: Running;
  private sixFlavourRunning: Running | undefined;

  constructor(
    private readonly inputs: StandardModelInputs,
    private readonly theory: Theory,
  ) {
    this.running = this.runningWithLambdaOf(5);
  }

  /** αs(s)/π with five flavours. */
  coupling(s: number): number {
    return strongCoupling(this.running.coupling, s);
  }

  factors(s: number, alpha: number): QcdFactors {
    const scale = Math.max(s, LOWEST_QCD_S);
    const { coupling, masses } = this.runningAt(scale);
    const order = this.theory.laterOrders ? 4 : 3;
    return radiators(scale, runMasses(masses, strongCoupling(coupling, scale)), this.inputs.mt, alpha, order);
  }

  private runningAt(s: number): Running {
    if (!this.theory.defects.sixFlavourLambda || s <= this.inputs.mt ** 2) return this.running;
    this.sixFlavourRunning ??= this.runningWithLambdaOf(6);
    return this.sixFlavourRunning;
  }

  /** Five-flavour running, with the Λ that gives αs(MZ²) for this number of flavours. */
  private runningWithLambdaOf(flavours: number): Running {
    const { MZ, alphaS } = this.inputs;
    const through = (value: number): Coupling => ({
      flavours: 5,
      logLambda2: couplingThrough(flavours, MZ * MZ, value).logLambda2,
    });
    const coupling = through(alphaS);
    const forMasses = alphaS > LARGEST_ALPHA_S_FOR_MASSES ? through(LARGEST_ALPHA_S_FOR_MASSES) : coupling;
    return { coupling, masses: massesAtBottom(forMasses) };
  }
}
