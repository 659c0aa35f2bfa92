// The paper's ZUXAFB (hep-ph/9908433, section 3.7.7): Z exchange between charged leptons is linear in three products.
import type { StandardModel } from '../../physics/electroweak/types.js';
import { type DecayName, FERMIONS } from '../../physics/fermions.js';
import type { Model, Parameter } from '../model.js';
import { absorbedPart, standardCouplings } from './effective-couplings.js';
import { ratioFromAsymmetries, Z_POLE } from './shared.js';

function sumOfSquares(name: string, whose: string): Parameter {
  const value = (sm: StandardModel): number => {
    const { gV, gA } = standardCouplings(sm, 'e');
    return gV * gV + gA * gA;
  };
  return { name, unit: '', description: `gV² + gA² of the ${whose}`, default: value, limits: [0, 4], scale: 3e-4 };
}

const PRODUCT: Parameter = {
  name: 'gVgA_ef',
  unit: '',
  description: 'gV·gA of the electron times that of the final lepton',
  default: (sm) => {
    const { gV, gA } = standardCouplings(sm, 'e');
    return (gV * gA) ** 2;
  },
  limits: [-1, 1],
  scale: 2e-5,
};

export const couplingProducts: Model = {
  name: 'coupling-products',
  description: 'the products of lepton couplings that the cross section and the asymmetry measure',
  channels: ['e', 'mu', 'tau'],
  parameters: [...Z_POLE, PRODUCT, sumOfSquares('gVA2_e', 'electron'), sumOfSquares('gVA2_f', 'final lepton')],
  derived: ['Gamma_e', 'Gamma_mu'],
  physics(values, { sm, defaults }) {
    // The coupling factors count gA = ½ as 1.
    const unit = 4 / absorbedPart(sm, 'e');
    const total = unit * unit * (values.gVA2_e * values.gVA2_f - defaults.gVA2_e * defaults.gVA2_f);
    const isLepton = (f: DecayName): boolean => f === 'l' || FERMIONS[f].class === 'lepton';
    const asymmetry = (3 * values.gVgA_ef) / (values.gVA2_e * values.gVA2_f);
    return {
      factors(k): void {
        k.zT += total;
        k.zBare += total;
        k.zMass += unit * (values.gVA2_e - defaults.gVA2_e);
        k.zFB += 4 * unit * unit * (values.gVgA_ef - defaults.gVgA_ef);
      },
      width(f): number {
        const name = f === 'e' || f === 'l' ? 'gVA2_e' : 'gVA2_f';
        return sm.decay(f).width * (isLepton(f) ? (values[name] / defaults[name]) * (values.MZ / defaults.MZ) ** 3 : 1);
      },
      // The products cannot tell Aₑ from A_f, so both are taken as equal.
      ratio: (f) => (isLepton(f) ? ratioFromAsymmetries(asymmetry, asymmetry) : sm.decay(f).ratio.re),
    };
  },
};
