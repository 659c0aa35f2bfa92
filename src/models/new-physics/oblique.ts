// S, T and U of Peskin and Takeuchi, Phys. Rev. D46 (1992) 381; W and Y of Barbieri, Pomarol, Rattazzi and Strumia,
// hep-ph/0405040. All but U are flavour-universal operators. W and Y are L = w J·J + y J_Y·J_Y, with the Higgs field
// in both currents.
import { sm } from '../built-in/sm.js';
import { defineModel, type Parameter } from '../model.js';
import { treeLevel } from './shifts.js';
import { universalShifts } from './warsaw.js';

const HYPERCHARGES = { l: -1 / 2, e: -1, q: 1 / 6, u: 2 / 3, d: -1 / 3 };

function parameter<Name extends string>(name: Name, description: string, scale: number): Parameter<Name> {
  return { name, unit: '', description, default: 0, limits: [-1000 * scale, 1000 * scale], scale };
}

export const oblique = defineModel({
  name: 'oblique',
  description: "new physics in the bosons' self-energies, to first order",
  parameters: [
    parameter('S', 'kinetic mixing of the neutral bosons', 0.1),
    parameter('T', 'breaking of isospin in the masses', 0.1),
    parameter('U', 'breaking of isospin in the kinetic terms', 0.1),
    parameter('W', 'term in q⁴ of the SU(2) self-energy', 0.001),
    parameter('Y', 'term in q⁴ of the hypercharge self-energy', 0.001),
  ],
  derived: sm.derived,
  linear: true,
  physics({ S, T, U, W, Y }, { sm }) {
    const { alpha, v2, s2, c2 } = treeLevel(sm);
    const [w, y] = [(-2 * W) / v2, (-2 * Y * s2) / (c2 * v2)];
    const { l, e, q, u, d } = HYPERCHARGES;
    const coefficients = {
      phiWB: (alpha * S) / (4 * Math.sqrt(s2 * c2) * v2),
      phiD: y - (2 * alpha * T) / v2,
      phil3: w / 2,
      phiq3: w / 2,
      lq3: w / 2,
      ll1: w / 2,
      phil1: y * l,
      phie: y * e,
      phiq1: y * q,
      phiu: y * u,
      phid: y * d,
      ll: y * l * l - w / 4,
      ee: y * e * e,
      le: 2 * y * l * e,
      lq1: 2 * y * l * q,
      lu: 2 * y * l * u,
      ld: 2 * y * l * d,
      qe: 2 * y * q * e,
      eu: 2 * y * e * u,
      ed: 2 * y * e * d,
    };
    const shifts = universalShifts(coefficients, sm);
    const fromU = (alpha * U) / (8 * s2);
    return { shifts: { ...shifts, MW: shifts.MW + fromU, GammaW: shifts.GammaW + 3 * fromU } };
  },
});
