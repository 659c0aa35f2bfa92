// Parameters, options and derived quantities that several models have.
import { zProperties } from '../../physics/electroweak/pseudo-observables.js';
import type { DecayName, FermionName } from '../../physics/fermions.js';
import type { Derived, ModelOption, Options, Parameter } from '../model.js';
import { pseudoObservable, Z_MASS } from '../quantities.js';

/** A pseudo-observable as a parameter, with the Standard Model's value as its default. */
export function freed(name: string, limits: readonly [number, number], scale: number): Parameter {
  const { unit, description, value } = pseudoObservable(name);
  return { name, unit, description, limits, scale, default: (sm) => value(zProperties(sm), {}) };
}

export const Z_POLE: readonly Parameter[] = [Z_MASS, freed('GammaZ', [0.1, 20], 0.002)];

export const UNIVERSALITY: ModelOption = {
  description: "ties the muon and the tau to the electron, with the tau's mass effect",
  default: false,
  values: [false, true],
};

/** Under `universality`, ties the parameter `stem_fermion` to the electron's. */
export function universal(options: Options, stem: string, fermion: string): Pick<Parameter, 'tiedTo' | 'lockedBy'> {
  const isTied = options.universality === true && (fermion === 'mu' || fermion === 'tau');
  return isTied ? { tiedTo: `${stem}_e`, lockedBy: 'universality' } : {};
}

/** Where leptons may differ, `l` is the electron without its mass. */
export function electronFor(fermion: DecayName): FermionName {
  return fermion === 'l' ? 'e' : fermion;
}

/** As at LEP (hep-ex/0509008): Γ_inv/Γ_l over the Standard Model's Γ_ν/Γ_l. */
export const NEUTRINO_SPECIES: Derived = {
  name: 'N_nu',
  unit: '',
  description: 'number of light neutrino species',
  value: (z, values) => {
    const invisible = pseudoObservable('Gamma_inv').value(z, values);
    return (invisible / z.width('l')) * (z.sm.decay('l').width / z.sm.decay('nu').width);
  },
};

/** With LEP's signs. */
export function leptonCouplings(lepton: 'l' | 'e' | 'mu' | 'tau'): Derived[] {
  const axial: Derived['value'] = (z) => -Math.sqrt(z.rho(lepton)) / 2;
  return [
    {
      name: `gV_${lepton}`,
      unit: '',
      description: `effective vector coupling of ${lepton}`,
      value: (z, values) => axial(z, values) * z.ratio(lepton),
    },
    { name: `gA_${lepton}`, unit: '', description: `effective axial coupling of ${lepton}`, value: axial },
  ];
}

/** g_V/g_A of a lepton from A_FB⁰ = ¾ AₑA_f, with Aₑ > 0 and |g_V| < |g_A|. NaN if the electron's A_FB⁰ is negative. */
export function ratioFromAsymmetries(ofElectron: number, ofLepton: number): number {
  const asymmetry = ofLepton === 0 ? 0 : ofLepton / Math.sqrt(0.75 * ofElectron);
  return asymmetry / (1 + Math.sqrt(1 - asymmetry * asymmetry));
}
