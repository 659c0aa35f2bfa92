// Nodes and cells are centred on lattices in MZ and ΓZ, so that no result depends on where a fit has been.
import { Complex } from '../math/complex.js';

export interface Resonance {
  readonly MZ: number;
  readonly GammaZ: number;
}

/** Any point would do; this one is the default Z. */
const ORIGIN: Resonance = { MZ: 91.1867, GammaZ: 2.4957 };

/** Nodes serve every pole within this fraction of the half-width. */
const NODE_STEP = 0.2;

/** The nearest point of a lattice with steps of `step` × the half-width in MZ, and of `step` in ln ΓZ. */
export function onLattice({ MZ, GammaZ }: Resonance, step: number): Resonance {
  const width = ORIGIN.GammaZ * Math.exp(step * Math.round(Math.log(GammaZ / ORIGIN.GammaZ) / step));
  const spacing = (step * width) / 2;
  return { MZ: ORIGIN.MZ + spacing * Math.round((MZ - ORIGIN.MZ) / spacing), GammaZ: width };
}

/** The m_Z² that nodes are placed for. */
export function resolvedPole(resonance: Resonance): Complex {
  const { MZ, GammaZ } = onLattice(resonance, NODE_STEP);
  return new Complex(MZ * MZ, -MZ * GammaZ);
}
