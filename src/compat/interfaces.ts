// The model-independent interfaces as models, in the Fortran's normalisations: positive couplings, g_A ≈ +½.
// Their MZ and ΓZ enter the propagator alone; all else stays as ZUWEAK left it.
import { absorbedPart, physicsOfVertices, type Vertex } from '../models/built-in/effective-couplings.js';
import { physicsOfWidths } from '../models/built-in/partial-widths.js';
import { Z_POLE } from '../models/built-in/shared.js';
import { widths } from '../models/built-in/widths.js';
import type { Model } from '../models/model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { FermionName } from '../physics/fermions.js';
import { InputError } from '../support/input-error.js';

/** ZUXSEC, which turns the Standard Model's widths into couplings with the MZ of the call. */
export function zuxsecModel(gamee: number, gamff: number): Model {
  if (!(gamee >= 0 && gamff >= 0))
    throw new InputError(`GAMEE = ${gamee} and GAMFF = ${gamff} must be widths in GeV, 0 or more.`);
  return {
    ...widths,
    parameters: Z_POLE,
    physics: ({ MZ }, { sm }) =>
      physicsOfWidths({ MZ, initialWidth: gamee, hadronicWidth: gamff, width: () => gamff }, sm, MZ),
  };
}

/** From the arguments V and X of one fermion, and N = ρ′/ρ at MISC=1. */
type Convention = (V: number, X: number, N: number) => Vertex;

/** By MODE. The two calls differ in a factor 2 and in how they take N. */
const CONVENTIONS: Readonly<Record<'zuxsa' | 'zutau', readonly Convention[]>> = {
  zuxsa: [
    (V, X, N) => ({ vector: (2 * V) / Math.sqrt(N), axial: (2 * X) / Math.sqrt(N), rho: 1 }),
    (V, X, N) => ({ vector: V / Math.sqrt(N), axial: 1, rho: X / N }),
  ],
  zutau: [
    (V, X, N) => ({ vector: (2 * V) / Math.sqrt(N), axial: (2 * X) / Math.sqrt(N), rho: 1 / N }),
    (V, X, N) => ({ vector: (2 * V) / Math.sqrt(N), axial: 1 / Math.sqrt(N), rho: X / N }),
  ],
};

/** ZUXSA and ZUTAU; `initial` is [GVE, XE] and `final` is [GVF, XF]. */
export function couplingsModel(
  call: 'zuxsa' | 'zutau',
  mode: number,
  initial: [number, number],
  final: [number, number],
): Model {
  const convention = CONVENTIONS[call][mode];
  if (!convention) throw new InputError(`MODE=${mode} does not exist. Use 0 (axial couplings) or 1 (ρ).`);
  const vertex = (sm: StandardModel, fermion: FermionName, [V, X]: [number, number]): Vertex =>
    convention(V, X, absorbedPart(sm, fermion));
  return {
    name: call,
    description: 'effective couplings',
    parameters: Z_POLE,
    physics: ({ MZ }, { sm }) =>
      physicsOfVertices((fermion) => vertex(sm, fermion, final), MZ, sm, vertex(sm, 'e', initial)),
  };
}
