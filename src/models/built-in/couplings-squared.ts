import { FERMIONS, type FermionName } from '../../physics/fermions.js';
import type { Model, Parameter } from '../model.js';
import {
  axialVertex,
  MODE,
  physicsOfVertices,
  rhoVertex,
  standardCouplings,
  standardRho,
  type Vertex,
} from './effective-couplings.js';
import { Z_POLE } from './shared.js';

function square(name: string, description: string, scale: number, value: Parameter['default']): Parameter {
  return {
    name,
    unit: '',
    description: `square of the leptons' ${description}`,
    default: value,
    limits: [0, 4],
    scale,
  };
}

const AXIAL_MODE = [
  square('gV2_l', 'vector coupling', 1e-4, (sm) => standardCouplings(sm, 'e').gV ** 2),
  square('gA2_l', 'axial coupling', 3e-4, (sm) => standardCouplings(sm, 'e').gA ** 2),
];

const RHO_MODE = [
  square('ratio2_l', 'gV/gA', 4e-4, (sm) => sm.decay('e').ratio.re ** 2),
  square('rho2_l', 'effective ρ', 2e-3, (sm) => standardRho(sm, 'e') ** 2),
];

/** The paper's ZUXSA2. g_V and g_A have the same sign. */
export const couplingsSquared: Model = {
  name: 'couplings-squared',
  description: 'squares of the effective couplings of charged leptons, with universality',
  channels: ['e', 'mu', 'tau', 'bhabha'],
  options: { mode: MODE },
  parameters: ({ mode }) => [...Z_POLE, ...(mode === 'rho' ? RHO_MODE : AXIAL_MODE)],
  derived: ['sin2eff_l', 'Gamma_l', 'AFB0_l'],
  physics(values, { sm, options }) {
    const lepton =
      options.mode === 'rho'
        ? rhoVertex(sm, 'e', Math.sqrt(values.ratio2_l), Math.sqrt(values.rho2_l))
        : axialVertex(sm, 'e', -Math.sqrt(values.gV2_l), -Math.sqrt(values.gA2_l));
    const vertexOf = (f: FermionName): Vertex =>
      FERMIONS[f].class === 'lepton' ? lepton : rhoVertex(sm, f, sm.decay(f).ratio.re, standardRho(sm, f));
    return physicsOfVertices(vertexOf, values.MZ, sm);
  },
};
