import type { StandardModel } from '../physics/electroweak/types.js';
import { type DecayName, FERMIONS, type QuarkName } from '../physics/fermions.js';

/** Γ_f/ρ_f ∝ MZ³ (R_A + R_V (g_V/g_A)²), normalised to the Standard Model, whose small terms it thus keeps. */
export function widthPerRho(sm: StandardModel, fermion: DecayName, MZ: number, ratio: number): number {
  const standard = sm.decay(fermion);
  const qcd = fermion !== 'l' && FERMIONS[fermion].colours === 3 && sm.qcdFactors(sm.inputs.MZ ** 2, sm.alphaMZ);
  const vector = qcd ? qcd.vector[fermion as QuarkName] / qcd.axial[fermion as QuarkName] : 1;
  const couplings = (1 + vector * ratio ** 2) / (1 + vector * standard.ratio.re ** 2);
  return (standard.width / standard.rho) * (MZ / sm.inputs.MZ) ** 3 * couplings;
}
