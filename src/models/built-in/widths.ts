import type { StandardModel } from '../../physics/electroweak/types.js';
import { type DecayName, FERMION_NAMES } from '../../physics/fermions.js';
import type { Model, Values } from '../model.js';
import { physicsOfWidths, type Widths } from './partial-widths.js';
import { freed, NEUTRINO_SPECIES, UNIVERSALITY, universal, Z_POLE } from './shared.js';

const NAMES = Object.fromEntries(FERMION_NAMES.map((fermion) => [fermion, `Gamma_${fermion}`]));

export function widthsOf(values: Values, sm: StandardModel): Widths {
  const width = (fermion: DecayName): number =>
    fermion === 'l' ? (values.Gamma_e * sm.decay('l').width) / sm.decay('e').width : values[NAMES[fermion]];
  return { MZ: values.MZ, hadronicWidth: values.Gamma_had, width };
}

/** The paper's ZUXSEC. The channel `hadrons` sees Gamma_had, and a quark's channel its own width. */
export const widths: Model = {
  name: 'widths',
  description: 'mass, total width and partial widths of the Z',
  options: { universality: UNIVERSALITY },
  parameters: (options) => [
    ...Z_POLE,
    freed('Gamma_had', [0, 20], 0.002),
    ...FERMION_NAMES.map((fermion) => ({
      ...freed(NAMES[fermion], [0, 20], 0.0002),
      ...universal(options, 'Gamma', fermion),
    })),
  ],
  derived: ['sigma0_had', 'R_l', 'Gamma_inv', NEUTRINO_SPECIES],
  physics: (values, { sm }) => physicsOfWidths(widthsOf(values, sm), sm),
};
