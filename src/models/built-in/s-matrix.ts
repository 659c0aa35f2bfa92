// Free r and j of the S-matrix form. As in the other models, the Standard Model's slow dependence on s is kept,
// and the parameters' differences from its values at the pole are added. Photon exchange g stays as it is.
import { Complex } from '../../math/complex.js';
import type { CouplingFactors } from '../../physics/born/coupling-factors.js';
import type { Process } from '../../physics/born/process.js';
import { zPole } from '../../physics/born/propagator.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { type DecayName, FERMIONS, type FermionName, QUARK_NAMES } from '../../physics/fermions.js';
import { memoByIdentity } from '../../support/memo.js';
import type { Derived, Model, ModelContext, Options, Parameter, Physics, Values } from '../model.js';
import { type StandardResidues, standardResidues } from './s-matrix-residues.js';
import { electronFor, ratioFromAsymmetries, UNIVERSALITY, universal, Z_POLE } from './shared.js';

/** `scales` are those for a lepton and for hadrons. */
const TERMS = [
  { stem: 'r_tot', kind: 'r', parity: 'T', about: 'Z exchange in the cross section', lowest: 0, scales: [3e-4, 0.005] },
  {
    stem: 'j_tot',
    kind: 'j',
    parity: 'T',
    about: 'γZ interference in the cross section',
    lowest: -100,
    scales: [0.02, 0.1],
  },
  { stem: 'r_fb', kind: 'r', parity: 'FB', about: 'Z exchange in the asymmetry', lowest: -100, scales: [2e-4, 0.01] },
  {
    stem: 'j_fb',
    kind: 'j',
    parity: 'FB',
    about: 'γZ interference in the asymmetry',
    lowest: -100,
    scales: [0.02, 0.2],
  },
] as const;

const GROUPS = { had: 'hadrons', l: 'all charged leptons', e: 'e', mu: 'mu', tau: 'tau' };
type Group = keyof typeof GROUPS;
type ResiduesAt = (sm: StandardModel) => StandardResidues;

/** A lepton's parameter that is not set moves with that of `l`. */
function parametersOf(options: Options, residuesAt: ResiduesAt): Parameter[] {
  return (Object.keys(GROUPS) as Group[]).flatMap((group) => {
    const members: readonly FermionName[] = group === 'had' ? QUARK_NAMES : [group === 'l' ? 'e' : group];
    return TERMS.map(({ stem, kind, parity, about, lowest, scales }) => ({
      name: `${stem}_${group}`,
      unit: '',
      description: `${about}, ${GROUPS[group]}`,
      default: (sm: StandardModel) => members.reduce((sum, f) => sum + residuesAt(sm).of[f][kind][parity], 0),
      limits: [lowest, 100] as const,
      scale: scales[group === 'had' ? 1 : 0],
      ...(group !== 'had' && group !== 'l' && { tiedTo: `${stem}_l` }),
      ...universal(options, stem, group),
    }));
  });
}

function groupOf(fermion: DecayName): string {
  const name = electronFor(fermion);
  return FERMIONS[name].colours === 3 ? 'had' : name;
}

function physicsOf(values: Values, { sm, defaults }: ModelContext, standard: StandardResidues): Physics {
  const relative = (stem: string, f: DecayName): number =>
    values[`${stem}_${groupOf(f)}`] / defaults[`${stem}_${groupOf(f)}`];
  const { residue } = zPole(values.MZ, values.GammaZ, sm);
  // r and j include the residue of χ, which must not change them when MZ moves.
  const held = standard.pole.residue.div(residue);
  const perJ = residue.mul(standard.photon.conj()).inverse();

  function factors(k: CouplingFactors, { fermion: { name } }: Process): void {
    const [rT, jT, rFB, jFB] = TERMS.map(
      ({ stem, kind, parity }) => (relative(stem, name) - 1) * standard.of[name][kind][parity],
    );
    const scale = held.abs2() + rT / residue.abs2() / k.zT;
    k.zT *= scale;
    k.zBare *= scale;
    k.zMass *= scale;
    k.zFB = held.abs2() * k.zFB + rFB / residue.abs2();
    const total = held.mul(new Complex(k.interferenceTRe, k.interferenceTIm)).addScaled(jT, perJ);
    const odd = held.mul(new Complex(k.interferenceFBRe, k.interferenceFBIm)).addScaled(jFB, perJ);
    k.interferenceTRe = total.re;
    k.interferenceTIm = total.im;
    k.interferenceFBRe = odd.re;
    k.interferenceFBIm = odd.im;
  }

  // For pseudo-observables: r_tot ∝ ΓₑΓ_f/MZ², and A_FB⁰ moves as ¾ r_fb/r_tot.
  const widthScale = (f: DecayName): number =>
    ((values.MZ / defaults.MZ) * relative('r_tot', f)) / Math.sqrt(relative('r_tot', 'e'));
  function asymmetry(f: DecayName): number {
    const of = (given: Values): number => (0.75 * given[`r_fb_${groupOf(f)}`]) / given[`r_tot_${groupOf(f)}`];
    const g = sm.decay(f).ratio.re;
    return 3 * (g / (1 + g * g)) ** 2 + of(values) - of(defaults);
  }
  return {
    factors,
    width: (f) => sm.decay(f).width * (f === 'nu' ? 1 : widthScale(f)),
    ratio: (f) =>
      f === 'nu' || groupOf(f) === 'had' ? sm.decay(f).ratio.re : ratioFromAsymmetries(asymmetry('e'), asymmetry(f)),
  };
}

function constantWidth(name: string, description: string, of: (position: Complex) => number): Derived {
  return { name, unit: 'GeV', description, value: ({ MZ, GammaZ, sm }) => of(zPole(MZ, GammaZ, sm).position) };
}

/** The ansatz of the SMATASY program. MZ and ΓZ are in the usual convention, with a running width. */
export function createSMatrix(): Model {
  const residuesAt = memoByIdentity(standardResidues);
  return {
    name: 's-matrix',
    description: 'the S-matrix ansatz, with free Z exchange (r) and γZ interference (j)',
    channels: ['e', 'mu', 'tau', 'hadrons'],
    options: { universality: UNIVERSALITY },
    parameters: (options) => [...Z_POLE, ...parametersOf(options, residuesAt)],
    derived: [
      constantWidth('mbar', 'mass of the Z for a constant width', ({ re }) => Math.sqrt(re)),
      constantWidth('gbar', 'the constant width of the Z', ({ re, im }) => -im / Math.sqrt(re)),
    ],
    physics: (values, context) => physicsOf(values, context, residuesAt(context.sm)),
  };
}
