// What multiplies the responses: the model's couplings, which change at every step of a fit.
import { dot } from '../../math/vectors.js';
import type { Physics } from '../../models/model.js';
import { CouplingFactors, couplingFactors, keepDiagrams } from '../../physics/born/coupling-factors.js';
import { colourAndQcd } from '../../physics/born/helicity-amplitudes.js';
import type { Loops } from '../../physics/born/loops.js';
import { createProcess, type Process } from '../../physics/born/process.js';
import type { Fermion } from '../../physics/fermions.js';
import { Distinct } from '../../support/distinct.js';
import { memoByIdentity } from '../../support/memo.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { AddedFactors } from './added.js';
import { BASIS, respond } from './basis.js';

/** The factors for one fermion, energy and choice of spins, whatever the cuts. */
export class Vertex {
  readonly factors = new CouplingFactors();
  /** On the added responses with the Z, and on the sum of those without it. */
  readonly addedWithZ: Float64Array | undefined;
  private addedScale = 0.5;

  constructor(
    readonly part: AnnihilationPart,
    private readonly added: AddedFactors | undefined,
  ) {
    this.addedWithZ = added && new Float64Array(2 * added.n);
  }

  set(process: Process, physics: Physics): void {
    const couplings = physics.couplings?.(process) ?? process.couplings;
    couplingFactors(process, couplings, this.part.spins, this.factors);
    physics.factors?.(this.factors, process, this.part.channel);
    keepDiagrams(this.factors, process.sm.theory.flags.DIAG);
    if (!this.added || !this.addedWithZ) return;
    this.addedScale = colourAndQcd(this.part.parity, process);
    this.added.withZ(couplings, this.addedWithZ);
  }

  /** The added amplitudes' terms without the Z, from the responses at `at`. The vertex's energy plays no part in it. */
  addedWithoutZ(r: Float64Array, at: number): number {
    return this.added ? dot(this.added.withoutZ, r, at + BASIS.length + 2 * this.added.n) : 0;
  }

  /** Σ factor × response, over one term's responses from `at` on. */
  respond(r: Float64Array, at: number, addedWithoutZ = this.addedWithoutZ(r, at)): number {
    const standard = respond(this.factors, r, at);
    if (!this.addedWithZ) return standard;
    return standard + this.addedScale * (addedWithoutZ + dot(this.addedWithZ, r, at + BASIS.length));
  }
}

/** The vertices of many parts, each once. */
export class Vertices {
  private readonly all = new Distinct<Vertex>();
  private readonly added = new Distinct<AddedFactors>();
  private readonly processesAt = memoByIdentity((loops: Loops) =>
    this.all.items.map(({ part }) => createProcess(loops, part.fermion, part.sqrts ** 2, part)),
  );

  /** `physics` is at the start values. */
  constructor(private readonly physics: Physics) {}

  /** For all parts, before the first `set`. */
  of(part: AnnihilationPart): Vertex {
    const { fermion, channel, sqrts, parity, spins, boxAngle } = part;
    const n = this.physics.added?.basis.length;
    const key = `${fermion.name} ${spins.beam} ${spins.helicity} ${n === undefined ? '' : parity}`;
    const added = n === undefined ? undefined : this.added.item(key, () => new AddedFactors(n, fermion, spins, parity));
    return this.all.item(`${key} ${sqrts} ${channel} ${boxAngle}`, () => new Vertex(part, added));
  }

  set(loops: Loops, physics: Physics): void {
    const { added } = physics;
    if (added) {
      const coefficientsOf = memoByIdentity((fermion: Fermion) => added.coefficients(fermion));
      for (const factors of this.added.items) factors.set(coefficientsOf(factors.fermion));
    }
    const processes = this.processesAt(loops);
    for (let i = 0; i < processes.length; i++) this.all.items[i].set(processes[i], physics);
  }
}
