import { FERMION_NAMES, type FermionName, LEPTON_NAMES, QUARK_NAMES } from '../../physics/fermions.js';
import type { Model, Options, Parameter } from '../model.js';
import {
  axialVertex,
  MODE,
  physicsOfVertices,
  rhoVertex,
  standardCouplings,
  standardRho,
  type Vertex,
} from './effective-couplings.js';
import { UNIVERSALITY, universal, Z_POLE } from './shared.js';

function parametersOf(f: FermionName, options: Options): Parameter[] {
  const parameter = (
    stem: string,
    description: string,
    limits: [number, number],
    value: Parameter['default'],
  ): Parameter => ({
    name: `${stem}_${f}`,
    unit: '',
    description: `${description} of ${f}`,
    default: value,
    limits,
    scale: 0.001,
    ...universal(options, stem, f),
  });
  if (options.mode === 'rho') {
    return [
      parameter('ratio', 'gV/gA', [-10, 10], (sm) => sm.decay(f).ratio.re),
      parameter('rho', 'effective ρ', [0, 10], (sm) => standardRho(sm, f)),
    ];
  }
  return [
    parameter('gV', 'effective vector coupling', [-2, 2], (sm) => standardCouplings(sm, f).gV),
    parameter('gA', 'effective axial coupling', [-2, 2], (sm) => standardCouplings(sm, f).gA),
  ];
}

/**
 * Without polarisation, Z exchange sees only gV² + gA² of each fermion and the product of gV·gA of two. The γZ
 * interference, which is small near the peak, also tells the sign of one fermion's pair against the electron's.
 */
function symmetriesOf({ mode }: Options): string[][] {
  const all = (stem: string): string[] => [...LEPTON_NAMES, ...QUARK_NAMES, 'nu'].map((f) => `${stem}_${f}`);
  if (mode === 'rho') return [all('ratio')];
  const [axial, vector] = [all('gA'), all('gV')];
  return [axial, vector, [...axial, ...vector], ...axial.map((name, i) => [name, vector[i]])];
}

/** The paper's ZUXSA and ZUTAU. The channel `hadrons` is the sum over the five quarks. */
export const couplings: Model = {
  name: 'couplings',
  description: "effective couplings of the Z to each fermion, with LEP's signs",
  options: { mode: MODE, universality: UNIVERSALITY },
  parameters: (options) => [...Z_POLE, ...FERMION_NAMES.flatMap((fermion) => parametersOf(fermion, options))],
  derived: ['sin2eff_e', 'A_e', 'Gamma_e'],
  symmetries: symmetriesOf,
  physics(values, { sm, options }) {
    const vertices: Partial<Record<FermionName, Vertex>> = {};
    const vertexOf = (f: FermionName): Vertex => {
      vertices[f] ??=
        options.mode === 'rho'
          ? rhoVertex(sm, f, values[`ratio_${f}`], values[`rho_${f}`])
          : axialVertex(sm, f, values[`gV_${f}`], values[`gA_${f}`]);
      return vertices[f];
    };
    return physicsOfVertices(vertexOf, values.MZ, sm);
  },
};
