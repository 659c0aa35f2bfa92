// The layer that all new physics shares: from a model's `shifts` to its widths, pseudo-observables and cross sections.
// With v_f = Re g_V/g_A of the Standard Model, and an axial coupling of 1:
//   δv_f = (δL_f + δR_f)/T₃ + δ_Z v_f,   δa_f = (δL_f − δR_f)/T₃ + δ_Z,   Γ_f ∝ (v_f + δv_f)² + (1 + δa_f)².
import { Complex } from '../../math/complex.js';
import { type AddedAmplitudes, contactTerms, mediatedTerms, TEV2 } from '../../physics/born/added-amplitudes.js';
import type { Couplings, Process } from '../../physics/born/process.js';
import { ALPHA } from '../../physics/constants.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { type DecayName, FERMION_NAMES, FERMIONS, type Fermion, type FermionName } from '../../physics/fermions.js';
import { electronFor } from '../built-in/shared.js';
import type { ContactTerms, Physics, Shifts, Values } from '../model.js';

/** What the shifts are expressed in: α(MZ²), v² = 1/√2G_F in TeV², and the s² and c² of s²c² = παv²/MZ². */
export interface TreeLevel {
  readonly alpha: number;
  readonly v2: number;
  readonly s2: number;
  readonly c2: number;
}

export function treeLevel({ alphaMZ: alpha, fermiConstant, inputs }: StandardModel): TreeLevel {
  const v2 = 1 / (Math.SQRT2 * fermiConstant);
  const s2 = (1 - Math.sqrt(1 - (4 * Math.PI * alpha * v2) / inputs.MZ ** 2)) / 2;
  return { alpha, v2: v2 / TEV2, s2, c2: 1 - s2 };
}

/** δv, δa, and the width over the Standard Model's. */
interface VertexShift {
  readonly vector: number;
  readonly axial: number;
  readonly widthScale: number;
}

function vertexShift({ strength = 0, sin2 = 0, vertex }: Shifts, fermion: Fermion, sm: StandardModel): VertexShift {
  const { left = 0, right = 0 } = vertex?.(fermion) ?? {};
  const v = sm.decay(fermion.name).ratio.re;
  const vector = (left + right - 2 * fermion.charge * sin2) / fermion.isospin + strength * v;
  const axial = (left - right) / fermion.isospin + strength;
  return { vector, axial, widthScale: ((v + vector) ** 2 + (1 + axial) ** 2) / (v * v + 1) };
}

function scaled({ LL = 0, LR = 0, RL = 0, RR = 0 }: ContactTerms, factor: number): ContactTerms {
  return { LL: factor * LL, LR: factor * LR, RL: factor * RL, RR: factor * RR };
}

/** The amplitude K s/(4πα(0)), over 1 − s/M² if the mediator's mass is given. */
function amplitudesOf({ contact, inverseMass2 }: Shifts): AddedAmplitudes | undefined {
  if (!contact) return undefined;
  const amplitude = (fermion: Fermion): ContactTerms => scaled(contact(fermion), 1 / (4 * Math.PI * ALPHA * TEV2));
  return inverseMass2 === undefined ? contactTerms(amplitude) : mediatedTerms(amplitude, inverseMass2 / TEV2);
}

/** The physics with all that follows from its `shifts` filled in. A ΓZ of the model's own stays. */
export function withShifts(physics: Physics, values: Values, sm: StandardModel): Physics {
  const { shifts } = physics;
  if (!shifts) return physics;
  const vertices = {} as Record<FermionName, VertexShift>;
  let GammaZ = sm.GammaZ;
  for (const name of FERMION_NAMES) {
    vertices[name] = vertexShift(shifts, FERMIONS[name], sm);
    GammaZ += (name === 'nu' ? 3 : 1) * sm.decay(name).width * (vertices[name].widthScale - 1);
  }
  const { e } = vertices;
  const derived: Physics = {
    GammaZ: physics.GammaZ ?? values.GammaZ ?? GammaZ,
    MW: shifts.MW === undefined ? undefined : sm.MW * (1 + shifts.MW),
    GammaW: shifts.GammaW === undefined ? undefined : sm.GammaW * (1 + shifts.GammaW),
    width: (fermion: DecayName) => sm.decay(fermion).width * vertices[electronFor(fermion)].widthScale,
    ratio(fermion: DecayName): number {
      const { vector, axial } = vertices[electronFor(fermion)];
      return (sm.decay(fermion).ratio.re + vector) / (1 + axial);
    },
    couplings({ fermion, couplings: { rho, vectorE, vectorF, vectorEF } }: Process): Couplings {
      const f = vertices[fermion.name];
      return {
        rho,
        vectorE: vectorE.plus(e.vector),
        vectorF: vectorF.plus(f.vector),
        vectorEF: new Complex(
          vectorEF.re + f.vector * vectorE.re + e.vector * vectorF.re + e.vector * f.vector,
          vectorEF.im + f.vector * vectorE.im + e.vector * vectorF.im,
        ),
        axialE: 1 + e.axial,
        axialF: 1 + f.axial,
      };
    },
    added: amplitudesOf(shifts),
  };
  // Not a spread: with new fields after it, V8 would make a new shape at every step.
  return Object.assign({}, physics, derived);
}
