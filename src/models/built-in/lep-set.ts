// LEP's nearly uncorrelated parameters (hep-ex/0509008): σ⁰_had = 12πΓₑΓ_had/(MZ²ΓZ²), R_f = Γ_had/Γ_f and A_FB⁰.
import { type DecayName, FERMIONS, type LeptonName } from '../../physics/fermions.js';
import type { Channel } from '../../points/point.js';
import type { ModelContext, Parameter, Physics, Values } from '../model.js';
import { physicsOfWidths } from './partial-widths.js';
import { freed, ratioFromAsymmetries, Z_POLE } from './shared.js';

export const LEP_CHANNELS: readonly Channel[] = ['e', 'mu', 'tau', 'hadrons', 'bhabha'];

export function lepParameters(leptons: readonly string[]): Parameter[] {
  return [
    ...Z_POLE,
    freed('sigma0_had', [0, 1000], 0.04),
    ...leptons.map((lepton) => freed(`R_${lepton}`, [0.1, 1000], 0.03)),
    ...leptons.map((lepton) => freed(`AFB0_${lepton}`, [-0.75, 0.75], 0.001)),
  ];
}

/** The names of each lepton's two parameters. */
export type LeptonParameters = Readonly<Record<LeptonName | 'l', { readonly R: string; readonly AFB0: string }>>;

interface LeptonShifts {
  readonly zFB: number;
  readonly interferenceT: number;
  readonly rhoScale: number;
}

export function lepPhysics(names: LeptonParameters, values: Values, { sm, defaults }: ModelContext): Physics {
  const relative = (name: string): number => values[name] / defaults[name];
  // Each width as a multiple of the Standard Model's.
  const product = relative('sigma0_had') * (relative('MZ') * relative('GammaZ')) ** 2;
  const hadrons = Math.sqrt(product * relative(names.e.R));
  const [e, mu, tau] = [hadrons / relative(names.e.R), hadrons / relative(names.mu.R), hadrons / relative(names.tau.R)];
  const scales = { nu: 1, l: e, e, mu, tau, u: hadrons, d: hadrons, c: hadrons, s: hadrons, b: hadrons };
  const width = (fermion: DecayName): number => scales[fermion] * sm.decay(fermion).width;
  const widths = physicsOfWidths({ MZ: values.MZ, hadronicWidth: hadrons * sm.hadronicWidth, width }, sm);

  // The leptons' other factors follow their couplings. With p = ρ(1 + g²) ∝ Γ_f/MZ³ and g = g_V/g_A:
  // K_FB(Z) = (4/3) A_FB⁰ pₑp_f; the γZ interference goes as √(ρₑρ_f), and in σ_T also as gₑg_f ≈ A_FB⁰/3.
  // All are linear in A_FB⁰, so that they pass smoothly through zero.
  const { rho, ratio } = sm.decay('e');
  const standardProduct = (rho * (1 + ratio.re * ratio.re)) ** 2;
  const electronScale = e / relative('MZ') ** 6;
  const shiftsOf = (lepton: LeptonName): LeptonShifts => {
    const { AFB0 } = names[lepton];
    const productScale = electronScale * scales[lepton];
    const ratios = (values[AFB0] - defaults[AFB0]) / 3;
    return {
      zFB: (4 / 3) * standardProduct * (values[AFB0] * productScale - defaults[AFB0]),
      interferenceT: 2 * rho * ratios,
      rhoScale: Math.sqrt(productScale) / (1 + ratios),
    };
  };
  const shifts = { e: shiftsOf('e'), mu: shiftsOf('mu'), tau: shiftsOf('tau') };
  return {
    width,
    hadronicWidth: widths.hadronicWidth,
    bhabha: widths.bhabha,
    factors(k, process, channel): void {
      widths.factors(k, process, channel);
      if (channel === 'hadrons') return;
      const { zFB, interferenceT, rhoScale } = shifts[process.fermion.name as LeptonName];
      k.zFB += zFB;
      k.interferenceTRe = rhoScale * (k.interferenceTRe + interferenceT);
      k.interferenceTIm *= rhoScale;
      k.interferenceFBRe *= rhoScale;
      k.interferenceFBIm *= rhoScale;
    },
    ratio: (fermion) =>
      fermion === 'l' || FERMIONS[fermion].class === 'lepton'
        ? ratioFromAsymmetries(values[names.e.AFB0], values[names[fermion as LeptonName].AFB0])
        : sm.decay(fermion).ratio.re,
  };
}
