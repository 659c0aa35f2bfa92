import { Complex } from '../../math/complex.js';
import { ALPHA } from '../constants.js';
import type { StandardModel } from '../electroweak/types.js';

/**
 * Z exchange relative to photon exchange (hep-ph/9908433, eq. 3.8.4): χ(s) = κ s/(s − M² + isΓ/M), written as
 * residue · s/(s − position), so that the complex pole is constant. At GAMS=0 the width term is iMΓ.
 */
export interface Pole {
  readonly MZ: number;
  /** κ = G_μM²/(8√2πα). */
  readonly strength: number;
  readonly residue: Complex;
  readonly position: Complex;
}

export function zPole(MZ: number, GammaZ: number, sm: Pick<StandardModel, 'fermiConstant' | 'theory'>): Pole {
  const strength = (sm.fermiConstant * MZ * MZ) / (8 * Math.SQRT2 * Math.PI * ALPHA);
  const gamma = GammaZ / MZ;
  const running = sm.theory.flags.GAMS === 1;
  const tilt = new Complex(1, -gamma).times(running ? 1 / (1 + gamma * gamma) : 1);
  const residue = running ? tilt.times(strength) : new Complex(strength, 0);
  return { MZ, strength, residue, position: tilt.times(MZ * MZ) };
}

export function chi({ residue, position }: Pole, s: number): Complex {
  return residue.times(s).div(new Complex(s - position.re, -position.im));
}

/** χ at the spacelike momentum −|t|, where the Z has no width. */
export function spacelikeChi({ MZ, strength }: Pole, t: number): number {
  return (strength * t) / (t + MZ * MZ);
}
