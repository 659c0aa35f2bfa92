// The defect `massiveDifferentialStrip`: the fermion's mass narrows the Dalitz plot, for hard photons alone.
// `threshold` is 4m_f²/s, and 0 without the defect.
import type { Break } from '../nodes.js';

/** The Fortran ends its hard integrals at this v, which matters only where they are not finite. */
const MASSIVE_STRIP_END = 1e-5;

export function hasMassiveStrip(threshold: number, v: number): boolean {
  return threshold > 0 && v > MASSIVE_STRIP_END;
}

/** The half-width of the strip: the fermion's velocity. */
export function massiveStrip(threshold: number, R: number): number {
  return Math.sqrt(Math.max(0, 1 - threshold / R));
}

/** The end of the massive strip, and where a photon along either beam crosses its edge. */
export function massiveStripBreaks(threshold: number, cosTheta: number): Break[] {
  const root = Math.sqrt(threshold);
  const crossing = (cos: number): number => (root * (1 + cos)) / (2 * Math.sqrt(1 - cos * cos) - root * (1 - cos));
  return [
    { R: 1 - MASSIVE_STRIP_END, power: 1 },
    ...[cosTheta, -cosTheta].map((cos) => ({ R: crossing(cos), power: 3 })),
  ];
}
