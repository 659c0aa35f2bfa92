/**
 * The W width at one loop, with QED: Bardin, Riemann and Riemann, Z. Phys. C32 (1986) 121. The paper does not
 * print it.
 */
import { differenceQuotient } from '../../math/difference-quotient.js';
import { bosonicWResidue, muonDecayConstant } from './loop-functions/boson-loops.js';
import type { Counterterms } from './loop-functions/counterterms.js';
import { wSelfEnergy } from './loop-functions/fermion-loops.js';
import { b0 } from './loop-functions/two-point.js';
import { abelianVertex } from './loop-functions/vertices.js';
import type { LoopInputs } from './loop-inputs.js';
import type { OnShell } from './on-shell.js';
import type { WWidths } from './types.js';

/** The vertex with a W and a Z in the loop. */
function nonAbelianVertex({ cW2, logCW2 }: OnShell): number {
  const z = 1 / cW2;
  const triangle = 2 * Math.atan(Math.sqrt(4 * cW2 - 1)) ** 2 + (logCW2 * logCW2) / 2;
  return (
    -(1 + (5 / 3) * z + (z * z) / 12) * b0(1, z, 1).re +
    (1 + z + (z * z) / 12) * logCW2 +
    (59 / 18 + (13 / 12) * z + (z * z) / 12) -
    (1 + 2 * z) * triangle
  );
}

/** The widths in GeV into one lepton doublet and into one quark doublet, without QCD. */
export function wWidths(loopInputs: LoopInputs, { point, rhoW }: Counterterms): WWidths {
  const { MW2, cW2, sW2, g } = point;
  const selfEnergy = (x: number): number => wSelfEnergy(loopInputs.doublets, x, MW2);
  const onShell = selfEnergy(1);
  const residue = bosonicWResidue(point) - differenceQuotient(selfEnergy, 1, onShell, 1, onShell);
  const vertexCoupling = loopInputs.theory.defects.wWidthVertex ? 1 : cW2;
  const universal =
    residue -
    rhoW -
    muonDecayConstant(point) +
    2 * vertexCoupling * nonAbelianVertex(point) +
    0.75 / cW2 +
    3 * cW2 -
    1.5;
  const zExchange = abelianVertex(1 / cW2).re - 1.5;

  /** For |Q Q′| of the doublet. */
  const rho = (charges: number): number => {
    const right = (charges * sW2 * sW2) / cW2;
    const photon = 2 * sW2 * (85 / 9 - (2 / 3) * Math.PI ** 2 - 1.5 * charges);
    return 1 + g * (universal - 3 * right + (0.5 / cW2 - 1 - 2 * right) * zExchange + photon);
  };
  const born = (loopInputs.fermiConstant * MW2 ** 1.5) / (6 * Math.SQRT2 * Math.PI);
  return { lepton: born * rho(0), quark: 3 * born * rho(2 / 9) };
}
