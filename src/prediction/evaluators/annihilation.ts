// Annihilation parts as coupling factors times responses: the path that fits take.
import type { Physics } from '../../models/model.js';
import { CouplingFactors, couplingFactors, keepDiagrams } from '../../physics/born/coupling-factors.js';
import type { Loops } from '../../physics/born/loops.js';
import { type Couplings, createProcess, type Process } from '../../physics/born/process.js';
import type { Fermion } from '../../physics/fermions.js';
import { reweighted, termCount } from '../../physics/qed/weights.js';
import { Distinct } from '../../support/distinct.js';
import { memoByIdentity } from '../../support/memo.js';
import type { ModelState } from '../model-state.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { AddedFactors, AddedResponses } from '../responses/added.js';
import { BASIS, respond } from '../responses/basis.js';
import { Convolutions } from '../responses/convolutions.js';
import { Responses } from '../responses/pole-expansion.js';
import type { TheoryCache } from '../theory-cache.js';
import { directAnnihilation } from './annihilation-direct.js';
import type { Evaluation, Evaluator } from './evaluator.js';

/** The model's couplings for one fermion, energy and choice of spins, whatever the cuts. */
class Vertex {
  readonly factors = new CouplingFactors();
  process!: Process;
  couplings!: Couplings;

  constructor(readonly part: AnnihilationPart) {}

  set(process: Process, physics: Physics): void {
    this.process = process;
    this.couplings = physics.couplings?.(process) ?? process.couplings;
    couplingFactors(process, this.couplings, this.part.spins, this.factors);
    physics.factors?.(this.factors, process, this.part.channel);
    keepDiagrams(this.factors, process.sm.theory.flags.DIAG);
  }
}

interface Link {
  readonly vertex: Vertex;
  readonly added: AddedFactors | undefined;
  readonly offset: number;
  readonly isReweighted: boolean;
}

function termOf({ vertex, added }: Link, r: Float64Array, at: number): number {
  const standard = respond(vertex.factors, r, at);
  return added ? standard + added.respond(vertex.process, vertex.couplings, r, at + BASIS.length) : standard;
}

function prepare(parts: readonly AnnihilationPart[], cache: TheoryCache, { added }: Physics): Evaluation {
  const convolutions = new Convolutions(parts, cache, added && new AddedResponses(added.basis));
  const responses = new Responses(convolutions);
  const vertices = new Distinct<Vertex>();
  const addedFactors = new Distinct<AddedFactors>();
  const links = parts.map((part, i): Link => {
    const { fermion, channel, sqrts, parity, spins, boxAngle } = part;
    const key = `${fermion.name} ${spins.beam} ${spins.helicity}`;
    return {
      vertex: vertices.item(`${key} ${sqrts} ${channel} ${boxAngle}`, () => new Vertex(part)),
      added:
        added &&
        addedFactors.item(`${key} ${parity}`, () => new AddedFactors(added.basis.length, fermion, spins, parity)),
      offset: convolutions.offsets[i],
      isReweighted: termCount(parity, cache.theory.flags) > 1,
    };
  });
  const processesAt = memoByIdentity((loops: Loops) =>
    vertices.items.map(({ part }) => createProcess(loops, part.fermion, part.sqrts ** 2, part)),
  );

  function setFactors({ loops, physics }: ModelState): void {
    const processes = processesAt(loops);
    for (let i = 0; i < processes.length; i++) vertices.items[i].set(processes[i], physics);
    if (!physics.added) return;
    const coefficientsOf = memoByIdentity((fermion: Fermion) => physics.added?.coefficients(fermion) ?? []);
    for (const factors of addedFactors.items) factors.set(coefficientsOf(factors.fermion));
  }

  return (state, sums) => {
    const r = responses.at(state);
    setFactors(state);
    for (let i = 0; i < links.length; i++) {
      const link = links[i];
      sums[i] += link.isReweighted ? reweightedOf(link, r, convolutions.perTerm) : termOf(link, r, link.offset);
    }
  };
}

function reweightedOf(link: Link, r: Float64Array, perTerm: number): number {
  return reweighted([0, 1, 2, 3].map((term) => termOf(link, r, link.offset + term * perTerm)));
}

export const annihilation: Evaluator<AnnihilationPart> = {
  kind: 'annihilation',
  appliesTo: (theory, physics) => !directAnnihilation.appliesTo(theory, physics),
  prepare,
};
