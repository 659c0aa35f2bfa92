// Responses depend on the model through MZ and ΓZ alone. Near a fit's expansion point they are cubics in those two.
import { Complex } from '../../math/complex.js';
import { CubicPatch, PADUA } from '../../math/cubic-patch.js';
import type { Loops } from '../../physics/born/loops.js';
import { type Pole, zPole } from '../../physics/born/propagator.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { memoByIdentity } from '../../support/memo.js';
import type { ModelState } from '../model-state.js';
import type { ExpansionPoint, Resonance } from './expansion-point.js';

/** Nodes and cells are centred on lattices through this point, so that no result depends on where a fit has been. */
const ORIGIN: Resonance = { MZ: 91.1867, GammaZ: 2.4957 };

/** Nodes serve every pole within this fraction of the half-width. */
const NODE_STEP = 0.2;

/** The nearest point of a lattice with steps of `step` × the half-width in MZ, and of `step` in ln ΓZ. */
function onLattice({ MZ, GammaZ }: Resonance, step: number): Resonance {
  const width = ORIGIN.GammaZ * Math.exp(step * Math.round(Math.log(GammaZ / ORIGIN.GammaZ) / step));
  const spacing = (step * width) / 2;
  return { MZ: ORIGIN.MZ + spacing * Math.round((MZ - ORIGIN.MZ) / spacing), GammaZ: width };
}

/** The m_Z² that nodes are placed for. */
export function resolvedPole(resonance: Resonance): Complex {
  const { MZ, GammaZ } = onLattice(resonance, NODE_STEP);
  return new Complex(MZ * MZ, -MZ * GammaZ);
}

export interface ResponseSource {
  readonly size: number;
  /** Whether it lies near the Z and serves one fit after another. Its cells then always pay, and serve any mt and MH. */
  readonly isLasting?: boolean;
  /** Takes in all that does not depend on the Z's pole, on nodes that resolve the m_Z² given. */
  prepare(loops: Loops, resolved: Complex): void;
  fill(pole: Pole, out: Float64Array): void;
  /** For a source that fills several poles faster together than in turn. */
  fillEach?(poles: readonly Pole[], outs: readonly Float64Array[]): void;
}

/** A cell reaches this fraction of the half-width in MZ, and of ΓZ: ±20 and ±40 MeV. There a cubic is good to 2e-7. */
const REACH = 0.016;

/** Gives the responses for a state: as they are, from a cell around the expansion point, or from the source. */
export class Responses {
  private values: Float64Array = new Float64Array();
  private filled?: Float64Array;
  private readonly cells = memoByIdentity((_: Loops) => new BoundedCache<string, CubicPatch>(4));
  private prepared?: { loops: Loops; resolved: Complex };
  private last?: ModelState;
  /** The latest cell between two masses of the top quark. The next one overwrites it. */
  private blended?: { loops: Loops; lighter: CubicPatch; cell: CubicPatch };
  private around?: { expansionPoint: ExpansionPoint; middle: Resonance; cell?: CubicPatch };

  constructor(private readonly source: ResponseSource) {}

  at(state: ModelState): Float64Array {
    const { last } = this;
    const { MZ, GammaZ, expansionPoint, loops } = state;
    const isAsLast =
      last?.MZ === MZ && last.GammaZ === GammaZ && last.expansionPoint === expansionPoint && last.loops === loops;
    if (!isAsLast) {
      this.last = undefined;
      const expands = expansionPoint && (this.source.isLasting || !expansionPoint.isBrief);
      this.values = (expands ? this.fromCell(state, expansionPoint) : undefined) ?? this.fromSource(state);
      this.last = state;
    }
    return this.values;
  }

  private fromSource(state: ModelState): Float64Array {
    const { loops } = state.expansionPoint ?? state;
    this.prepare(loops, resolvedPole(state));
    this.filled ??= new Float64Array(this.source.size);
    this.source.fill(zPole(state.MZ, state.GammaZ, loops.sm), this.filled);
    return this.filled;
  }

  private prepare(loops: Loops, resolved: Complex): void {
    if (this.prepared?.loops === loops && this.prepared.resolved.equals(resolved)) return;
    this.source.prepare(loops, resolved);
    this.prepared = { loops, resolved };
  }

  private fromCell({ MZ, GammaZ }: Resonance, expansionPoint: ExpansionPoint): Float64Array | undefined {
    if (this.around?.expansionPoint !== expansionPoint)
      this.around = { expansionPoint, middle: onLattice(expansionPoint, REACH) };
    const { middle } = this.around;
    const x = (2 * (MZ - middle.MZ)) / (REACH * middle.GammaZ);
    const y = (GammaZ / middle.GammaZ - 1) / REACH;
    if (Math.abs(x) > 1 || Math.abs(y) > 1) return undefined;
    this.around.cell ??= this.source.isLasting
      ? this.sharedCell(middle, expansionPoint)
      : this.cellAt(middle, expansionPoint.loops);
    return this.around.cell.at(x, y);
  }

  /** From the cells on the lattice of mt, which other fits use too. */
  private sharedCell(middle: Resonance, { loops, bracket }: ExpansionPoint): CubicPatch {
    const { lighter: below, heavier: above, share } = bracket();
    const lighter = this.cellAt(middle, below);
    if (!above) return lighter;
    if (this.blended?.loops === loops && this.blended.lighter === lighter) return this.blended.cell;
    const cell = lighter.towards(this.cellAt(middle, above), share, this.blended?.cell);
    this.blended = { loops, lighter, cell };
    return cell;
  }

  private cellAt(middle: Resonance, loops: Loops): CubicPatch {
    const { MZ, GammaZ } = middle;
    const { source } = this;
    return this.cells(loops).get(`${MZ} ${GammaZ}`, () => {
      this.prepare(loops, resolvedPole(middle));
      const poles = PADUA.map(({ x, y }) => zPole(MZ + (x * REACH * GammaZ) / 2, GammaZ * (1 + y * REACH), loops.sm));
      const all = new Float64Array(poles.length * source.size);
      const outs = Array.from(poles, (_, k) => all.subarray(k * source.size, (k + 1) * source.size));
      if (source.fillEach) source.fillEach(poles, outs);
      else for (const [k, pole] of poles.entries()) source.fill(pole, outs[k]);
      return new CubicPatch(outs);
    });
  }
}
