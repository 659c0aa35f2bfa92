// The plain resonance, without photon or radiation: σ = (12π/MZ²) s ΓₑΓ_f / ((s − MZ²)² + s²ΓZ²/MZ²).
import { GEV2_TO_NB } from '../../physics/constants.js';
import { FERMION_NAMES } from '../../physics/fermions.js';
import type { Model } from '../model.js';
import { widths, widthsOf } from './widths.js';

/** With the parameters of `widths`. A fixed width has MZ²ΓZ² as the denominator's last term. */
export const breitWigner: Model = {
  ...widths,
  name: 'breit-wigner',
  description: 'a plain Breit–Wigner resonance, without photon exchange or radiation',
  options: {
    width: { description: 'the width in the denominator', default: 'running', values: ['running', 'fixed'] },
    ...widths.options,
  },
  channels: [...FERMION_NAMES, 'hadrons'],
  physics(values, { sm, options }) {
    const { MZ, GammaZ } = values;
    const { width, hadronicWidth } = widthsOf(values, sm);
    return {
      width,
      hadronicWidth,
      crossSection({ name }, s, channel): number {
        // The quarks share the hadronic width in the Standard Model's proportion.
        const final = channel === 'hadrons' ? (hadronicWidth * sm.decay(name).width) / sm.hadronicWidth : width(name);
        const damping = GammaZ * (options.width === 'fixed' ? MZ : s / MZ);
        return (12 * Math.PI * GEV2_TO_NB * s * width('e') * final) / (MZ * MZ * ((s - MZ * MZ) ** 2 + damping ** 2));
      },
    };
  },
};
