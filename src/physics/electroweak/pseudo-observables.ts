/** The pseudo-observables, by name. ZFITTER 6.21 (hep-ph/9908433), section 2.5. */
import { GEV2_TO_NB } from '../constants.js';
import { type DecayName, FERMION_NAMES, LEPTON_NAMES } from '../fermions.js';
import type { StandardModel } from './types.js';

/** The Z as a model describes it. Every observable of the Z follows from these; `sm` supplies those of the W, and α. */
export interface ZProperties {
  readonly sm: StandardModel;
  /** The W, where the model moves it. */
  readonly w?: Pick<StandardModel, 'MW' | 'GammaW' | 'sin2W' | 'deltaR'>;
  readonly MZ: number;
  readonly GammaZ: number;
  readonly hadronicWidth: number;
  width(fermion: DecayName): number;
  /** Re g_V/g_A. */
  ratio(fermion: DecayName): number;
  rho(fermion: DecayName): number;
  sin2eff(fermion: DecayName): number;
}

export function zProperties(sm: StandardModel): ZProperties {
  return {
    sm,
    MZ: sm.inputs.MZ,
    GammaZ: sm.GammaZ,
    hadronicWidth: sm.hadronicWidth,
    width: (fermion) => sm.decay(fermion).width,
    ratio: (fermion) => sm.decay(fermion).ratio.re,
    rho: (fermion) => sm.decay(fermion).rho,
    sin2eff: (fermion) => sm.decay(fermion).sin2eff,
  };
}

export interface PseudoObservable {
  readonly unit: string;
  readonly description: string;
  value(z: ZProperties): number;
}

type Entry = readonly [string, PseudoObservable];

function entry(name: string, unit: string, description: string, value: PseudoObservable['value']): Entry {
  return [name, { unit, description, value }];
}

function poleCrossSection(z: ZProperties, finalWidth: number): number {
  return (12 * Math.PI * GEV2_TO_NB * z.width('e') * finalWidth) / (z.MZ * z.GammaZ) ** 2;
}

function invisibleWidth(z: ZProperties): number {
  return z.GammaZ - z.hadronicWidth - z.width('e') - z.width('mu') - z.width('tau');
}

/** 𝒜_f (eq. 2.5.5). */
function couplingFactor(z: ZProperties, fermion: DecayName): number {
  const ratio = z.ratio(fermion);
  return (2 * ratio) / (1 + ratio * ratio);
}

/** One observable for each fermion. */
function family(stem: string, unit: string, what: string, value: (z: ZProperties, f: DecayName) => number): Entry[] {
  const labels: Partial<Record<DecayName, string>> = { l: 'a massless lepton', nu: 'one neutrino species' };
  return [...FERMION_NAMES, 'l' as const].map((f) =>
    entry(`${stem}_${f}`, unit, `${what} of ${labels[f] ?? f}`, (z) => value(z, f)),
  );
}

export const PSEUDO_OBSERVABLES: ReadonlyMap<string, PseudoObservable> = new Map([
  entry('MZ', 'GeV', 'mass of the Z', (z) => z.MZ),
  entry('GammaZ', 'GeV', 'total width of the Z', (z) => z.GammaZ),
  entry('MW', 'GeV', 'mass of the W', (z) => (z.w ?? z.sm).MW),
  entry('GammaW', 'GeV', 'total width of the W', (z) => (z.w ?? z.sm).GammaW),
  entry('sin2_W', '', 'on-shell mixing angle, 1 − MW²/MZ²', (z) => (z.w ?? z.sm).sin2W),
  entry('delta_r', '', 'correction to muon decay, Δr', (z) => (z.w ?? z.sm).deltaR),
  entry('alpha_inv', '', '1/α(MZ²), with the top quark', (z) => 1 / z.sm.alphaMZ),
  entry('sigma0_had', 'nb', 'hadronic pole cross section', (z) => poleCrossSection(z, z.hadronicWidth)),
  entry('sigma0_l', 'nb', 'leptonic pole cross section', (z) => poleCrossSection(z, z.width('l'))),
  entry('Gamma_inv', 'GeV', 'invisible width', invisibleWidth),
  entry('Gamma_had', 'GeV', 'hadronic width', (z) => z.hadronicWidth),
  ...(['l', ...LEPTON_NAMES] as const).map((f) =>
    entry(`R_${f}`, '', `Gamma_had / Gamma_${f}`, (z) => z.hadronicWidth / z.width(f)),
  ),
  ...(['b', 'c'] as const).map((f) =>
    entry(`R_${f}`, '', `Gamma_${f} / Gamma_had`, (z) => z.width(f) / z.hadronicWidth),
  ),
  ...family('Gamma', 'GeV', 'partial width', (z, f) => z.width(f)),
  ...family('sin2eff', '', 'effective mixing angle', (z, f) => z.sin2eff(f)),
  ...family('rho', '', 'effective ρ', (z, f) => z.rho(f)),
  ...family('A', '', 'asymmetry parameter', couplingFactor),
  ...family(
    'AFB0',
    '',
    'pole forward-backward asymmetry',
    (z, f) => 0.75 * couplingFactor(z, 'e') * couplingFactor(z, f),
  ),
]);
