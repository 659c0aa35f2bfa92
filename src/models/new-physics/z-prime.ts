// A heavy Z′ that mixes with the Z, after Leike, Riemann and Riemann (hep-ph/9507436), to first order in the angle.
// The Z is Z⁰ cos θ + Z′⁰ sin θ. The couplings are derived here from the charges, and were not compared with ZEFIT.
import { HEAVY_EXCHANGE_REACH, TEV2 } from '../../physics/born/added-amplitudes.js';
import { FERMIONS, type Fermion } from '../../physics/fermions.js';
import { sm } from '../built-in/sm.js';
import { defineModel } from '../model.js';
import { treeLevel } from './shifts.js';

/** A fermion's couplings to the Z′, in units of the Z's e/(sc), at sin²θ_W = s2. There is no light right-handed ν. */
type Charges = (fermion: Fermion, s2: number) => { readonly left: number; readonly right: number };

/**
 * E₆ → SO(10) × U(1)_ψ → SU(5) × U(1)_χ × U(1)_ψ, with Z′ = χ cos β + ψ sin β. The 10 of SU(5) (q, uᶜ, eᶜ) has the χ
 * charge −1/√40 and the 5̄ (l, dᶜ) 3/√40; both have the ψ charge 1/√24. Unification makes the coupling √(5/3) e/c.
 */
function e6(beta: number): Charges {
  const [chi, psi] = [Math.cos(beta) / Math.sqrt(40), Math.sin(beta) / Math.sqrt(24)];
  const [ten, five] = [psi - chi, psi + 3 * chi];
  return ({ colours, isospin, charge }, s2) => {
    const k = Math.sqrt((5 / 3) * s2);
    const conjugate = colours === 3 && isospin < 0 ? five : ten;
    return { left: k * (colours === 3 ? ten : five), right: charge === 0 ? 0 : -k * conjugate };
  };
}

/** SU(2)_L × SU(2)_R × U(1)_{B−L}: the current s [a T₃R − (B − L)/2a], which is orthogonal to hypercharge. */
export function leftRight(aOf: (s2: number) => number): Charges {
  return ({ colours, isospin, charge }, s2) => {
    const [s, a] = [Math.sqrt(s2), aOf(s2)];
    const left = (-s * (colours === 3 ? 1 / 3 : -1)) / (2 * a);
    return { left, right: charge === 0 ? 0 : left + s * a * isospin };
  };
}

export const Z_PRIME_CHARGES: Readonly<Record<string, Charges>> = {
  chi: e6(0),
  psi: e6(Math.PI / 2),
  eta: e6(-Math.atan(Math.sqrt(5 / 3))),
  // With g_R = g_L.
  LR: leftRight((s2) => Math.sqrt(1 / s2 - 2)),
  SSM: ({ isospin, charge }, s2) => ({ left: isospin - charge * s2, right: -charge * s2 }),
};

const NO_MASS =
  'the Z′ has no mass (inv_mass2 = 0), so theta only shifts the couplings: the shift of MZ by the mixing, which ' +
  'grows with the mass, is left out. Set inv_mass2 to include it, such as 1 for 1 TeV.';

/** Beyond this αT, the terms in its square that are left out exceed a few per cent of its effect. */
const LARGEST_RHO = 0.02;

function doubtsOf(theta: number, inverseMass2: number, rho: number): string[] {
  if (inverseMass2 === 0 && theta !== 0) return [NO_MASS];
  if (rho <= LARGEST_RHO) return [];
  return [
    `theta is too large for so heavy a Z′: the mixing gives αT = ${rho.toPrecision(2)}, which is taken to first order.`,
  ];
}

export const zPrime = defineModel({
  name: 'z-prime',
  description: 'a heavy Z′ that mixes with the Z',
  options: {
    type: {
      description: 'the E6 models χ, ψ and η, the left-right model, or the sequential one',
      default: 'chi',
      values: Object.keys(Z_PRIME_CHARGES),
    },
  },
  parameters: [
    { name: 'theta', unit: 'rad', description: 'Z–Z′ mixing angle', default: 0, limits: [-0.1, 0.1], scale: 0.001 },
    {
      name: 'inv_mass2',
      unit: 'TeV⁻²',
      description: '1/M′², where M′ is the mass of the Z′',
      default: 0,
      limits: [0, 50],
      limitsAt: (sqrts) => [0, (HEAVY_EXCHANGE_REACH * TEV2) / sqrts ** 2],
      scale: 0.5,
      // LEP's rule for a 95% region in the mass and the angle.
      inverseSquareOf: { name: 'M_Zprime', unit: 'TeV', rule: 'profile', deltaChi2: 5.99 },
    },
  ],
  derived: sm.derived,
  physics({ theta, inv_mass2: inverseMass2, MZ }, { sm, options }) {
    const { alpha, s2, c2 } = treeLevel(sm);
    const charges = Z_PRIME_CHARGES[options.type as string];
    const e = charges(FERMIONS.e, s2);
    const exchange = (-4 * Math.PI * alpha * inverseMass2) / (s2 * c2);
    // Mixing lowers MZ, which acts as this αT.
    const rho = inverseMass2 === 0 ? 0 : Math.sin(theta) ** 2 * (TEV2 / (inverseMass2 * MZ * MZ) - 1);
    const MW = (c2 * rho) / (2 * (c2 - s2));
    return {
      warnings: doubtsOf(theta, inverseMass2, rho),
      shifts: {
        strength: rho / 2,
        sin2: (-s2 * c2 * rho) / (c2 - s2),
        MW,
        GammaW: 3 * MW,
        inverseMass2,
        vertex(fermion) {
          const { left, right } = charges(fermion, s2);
          return { left: theta * left, right: theta * right };
        },
        contact(fermion) {
          const { left, right } = charges(fermion, s2);
          const [L, R] = [exchange * e.left, exchange * e.right];
          return { LL: L * left, LR: L * right, RL: R * left, RR: R * right };
        },
      },
    };
  },
});
