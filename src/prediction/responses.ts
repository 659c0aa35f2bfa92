// A prediction is linear in the coupling factors. What multiplies them, the responses, depends on MZ and ΓZ alone.
import { chebyshevPoints, chebyshevWeight } from '../math/chebyshev.js';
import type { Complex } from '../math/complex.js';
import type { Loops } from '../physics/born/loops.js';
import { type Pole, zPole } from '../physics/born/propagator.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { memoByIdentity } from '../support/memo.js';
import type { Centre, Scene } from './scene.js';
import { onLattice, type Resonance, resolvedPole } from './weight-store.js';

export interface ResponseSource {
  readonly size: number;
  /** Takes in all that does not depend on the Z's pole, on nodes that resolve the m_Z² given. */
  prepare(loops: Loops, resolved: Complex): void;
  fill(pole: Pole, out: Float64Array): void;
}

/** A cell reaches this fraction of the half-width in MZ and of ΓZ in ΓZ: ±20 MeV and ±40 MeV. */
const REACH = 0.016;
const POINTS = 4;

/** The powers of a cubic in two variables. */
const DEGREES = [0, 1, 2, 3].flatMap((a) => [0, 1, 2, 3].filter((b) => a + b <= 3).map((b) => [a, b]));

/** The responses as cubic Chebyshev series in MZ and ΓZ, good to 1e-7 inside the cell. */
class Cell {
  private readonly coefficients: Float64Array;

  constructor(middle: Resonance, size: number, exact: (resonance: Resonance) => Float64Array) {
    const coefficients = new Float64Array(size * DEGREES.length);
    const points = chebyshevPoints(POINTS);
    const { MZ, GammaZ } = middle;
    points.forEach((x, i) => {
      points.forEach((y, j) => {
        const values = exact({ MZ: MZ + (x * REACH * GammaZ) / 2, GammaZ: GammaZ * (1 + y * REACH) });
        DEGREES.forEach(([a, b], d) => {
          const weight = chebyshevWeight(POINTS, a, i) * chebyshevWeight(POINTS, b, j);
          for (let k = 0; k < size; k++) coefficients[k * DEGREES.length + d] += weight * values[k];
        });
      });
    });
    this.coefficients = coefficients;
  }

  /** `x` and `y` run from −1 to 1 across the cell. */
  fill(x: number, y: number, out: Float64Array): void {
    const c = this.coefficients;
    const [x2, y2] = [2 * x * x - 1, 2 * y * y - 1];
    const [x3, y3] = [x * (2 * x2 - 1), y * (2 * y2 - 1)];
    const [xy, xy2, x2y] = [x * y, x * y2, x2 * y];
    for (let k = 0, i = 0; k < out.length; k++, i += 10) {
      const inY = c[i] + c[i + 1] * y + c[i + 2] * y2 + c[i + 3] * y3;
      const inX = c[i + 4] * x + c[i + 7] * x2 + c[i + 9] * x3;
      out[k] = inY + inX + (c[i + 5] * xy + c[i + 6] * xy2 + c[i + 8] * x2y);
    }
  }
}

/** Gives the responses for a scene: as they are, from a cell around the fit's centre, or from the source. */
export class Responses {
  private readonly values: Float64Array;
  private readonly cells = memoByIdentity((_: Loops) => new BoundedCache<string, Cell>(4));
  private prepared?: { loops: Loops; resolved: Complex };
  private last?: Scene;
  private around?: { centre: Centre; middle: Resonance; cell?: Cell };

  constructor(private readonly source: ResponseSource) {
    this.values = new Float64Array(source.size);
  }

  at(scene: Scene): Float64Array {
    const { last } = this;
    const { MZ, GammaZ, centre, loops } = scene;
    this.last = scene;
    if (last?.MZ === MZ && last.GammaZ === GammaZ && last.centre === centre && last.loops === loops) return this.values;
    if (centre && this.fromCell(scene, centre)) return this.values;
    return this.exact(scene, centre?.loops ?? loops, resolvedPole(scene));
  }

  private exact({ MZ, GammaZ }: Resonance, loops: Loops, resolved: Complex): Float64Array {
    const { prepared } = this;
    if (prepared?.loops !== loops || prepared.resolved.re !== resolved.re || prepared.resolved.im !== resolved.im) {
      this.source.prepare(loops, resolved);
      this.prepared = { loops, resolved };
    }
    this.source.fill(zPole(MZ, GammaZ, loops.sm), this.values);
    return this.values;
  }

  private fromCell({ MZ, GammaZ }: Resonance, centre: Centre): boolean {
    if (this.around?.centre !== centre) this.around = { centre, middle: onLattice(centre, REACH) };
    const { middle } = this.around;
    const x = (2 * (MZ - middle.MZ)) / (REACH * middle.GammaZ);
    const y = (GammaZ / middle.GammaZ - 1) / REACH;
    if (Math.abs(x) > 1 || Math.abs(y) > 1) return false;
    this.around.cell ??= this.cellAt(middle, centre.loops);
    this.around.cell.fill(x, y, this.values);
    return true;
  }

  private cellAt(middle: Resonance, loops: Loops): Cell {
    const exact = (resonance: Resonance): Float64Array => this.exact(resonance, loops, resolvedPole(middle));
    return this.cells(loops).get(`${middle.MZ} ${middle.GammaZ}`, () => new Cell(middle, this.source.size, exact));
  }
}
