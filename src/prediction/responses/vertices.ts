// What multiplies the responses: the model's couplings, which change at every step of a fit.
import { dot } from '../../math/vectors.js';
import type { Physics } from '../../models/model.js';
import { CouplingFactors, couplingFactors, keepDiagrams } from '../../physics/born/coupling-factors.js';
import { colourAndQcd } from '../../physics/born/helicity-amplitudes.js';
import type { Loops } from '../../physics/born/loops.js';
import { createProcess, type Process } from '../../physics/born/process.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { Distinct } from '../../support/distinct.js';
import { memoOfLatest } from '../../support/memo.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { AddedFactors } from './added.js';
import { BASIS, writeFactors } from './basis.js';

/** The factors for one fermion, energy and choice of spins, whatever the cuts. */
export class Vertex {
  /** On the first of a term's responses: those of `BASIS`, and the added ones with the Z. */
  readonly factors: Float64Array;
  /** On `addedWithoutZ`. */
  addedScale = 0.5;
  /** The factors of the Standard Model's own couplings, and the process that they are of. */
  private readonly standard = new CouplingFactors();
  private standardOf?: Process;

  constructor(
    readonly part: AnnihilationPart,
    private readonly added: AddedFactors | undefined,
  ) {
    this.factors = new Float64Array(BASIS.length + 2 * (added?.n ?? 0));
  }

  set(process: Process, physics: Physics, scratch: CouplingFactors): void {
    const couplings = physics.couplings?.(process) ?? process.couplings;
    if (couplings === process.couplings) scratch.copy(this.standardFactors(process));
    else couplingFactors(process, couplings, this.part.spins, scratch);
    physics.factors?.(scratch, process, this.part.channel);
    keepDiagrams(scratch, process.sm.theory.flags.DIAG);
    writeFactors(scratch, this.factors);
    if (!this.added) return;
    this.addedScale = colourAndQcd(this.part.parity, process);
    this.added.writeWithZ(couplings, this.addedScale, this.factors, BASIS.length);
  }

  /** The other added responses, of the term at `at`, times their factors. The vertex's energy plays no part in it. */
  addedWithoutZ(r: Float64Array, at: number): number {
    return this.added ? dot(this.added.withoutZ, r, at + this.factors.length) : 0;
  }

  /** Σ factor × response, over one term's responses from `at` on. */
  respond(r: Float64Array, at: number): number {
    return dot(this.factors, r, at) + this.addedScale * this.addedWithoutZ(r, at);
  }

  private standardFactors(process: Process): CouplingFactors {
    if (this.standardOf !== process) couplingFactors(process, process.couplings, this.part.spins, this.standard);
    this.standardOf = process;
    return this.standard;
  }
}

/** Series, panels and predictors ask for the same few energies, and share the form factors there. */
const knownProcesses = memoOfLatest((_: Loops) => new BoundedCache<string, Process>(200), 4);

function processOf(loops: Loops, part: AnnihilationPart): Process {
  const { fermion, sqrts, boxAngle } = part;
  return knownProcesses(loops).get(`${fermion.name} ${sqrts} ${boxAngle}`, () =>
    createProcess(loops, fermion, sqrts ** 2, part),
  );
}

/** The vertices of many parts, each once. */
export class Vertices {
  private readonly all = new Distinct<Vertex>();
  private readonly added = new Distinct<AddedFactors>();
  private readonly scratch = new CouplingFactors();
  private readonly processesAt = memoOfLatest((loops: Loops) =>
    this.all.items.map(({ part }) => processOf(loops, part)),
  );

  /** `physics` is at the start values. */
  constructor(private readonly physics: Physics) {}

  /** For all parts, before the first `set`. */
  of(part: AnnihilationPart): Vertex {
    const { fermion, channel, sqrts, parity, spins, boxAngle } = part;
    const n = this.physics.added?.factorised ? 1 : this.physics.added?.basis.length;
    const key = `${fermion.name} ${spins.beam} ${spins.helicity} ${n === undefined ? '' : parity}`;
    const added = n === undefined ? undefined : this.added.item(key, () => new AddedFactors(n, fermion, spins, parity));
    return this.all.item(`${key} ${sqrts} ${channel} ${boxAngle}`, () => new Vertex(part, added));
  }

  set(loops: Loops, physics: Physics): void {
    const { added } = physics;
    if (added) {
      for (const factors of this.added.items) {
        const { fermion } = factors;
        factors.set(added.factorised ? [added.factorised.amplitudes(fermion)] : added.coefficients(fermion));
      }
    }
    const processes = this.processesAt(loops);
    for (let i = 0; i < processes.length; i++) this.all.items[i].set(processes[i], physics, this.scratch);
  }
}
