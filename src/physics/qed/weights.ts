// Radiators and cuts → the weights of the convolution. One formula serves every cut; with θ = θ(R > uncutAbove),
//   σ_A = ∫ dv [ (α/π) H_A^ini + θ W_A (multiple photons + pairs) ] σ⁰_A(s′)
//       + (α/π) Q_eQ_f { ∫ dv [ H_A^int σ⁰_Ā(s, s′) − θ H_A^sing σ⁰_Ā(s)/v ] + S_A σ⁰_Ā(s) + boxes },
// where W_A is the Born's angular weight, Ā the other parity, and σ⁰_A(s′) includes final-state radiation.

import type { Complex } from '../../math/complex.js';
import { type ByParity, PARITIES, type Parity } from '../born/angles.js';
import { ALPHA_OVER_PI } from '../constants.js';
import type { Flags } from '../flags.js';
import type { AngularShape } from './cuts/angular.js';
import { acollinearStrip, collinearEdges, energyStrip, type Limits, uncutAbove } from './cuts/limits.js';
import { hasMassiveStrip, massiveStrip, massiveStripBreaks } from './cuts/massive-strip.js';
import { type HardRadiators, Strip } from './cuts/strip-radiators.js';
import { type Break, type Node, placeNodes } from './nodes.js';
import { LEGACY_SOFT_PAIR_LIMIT, pairRadiator, SOFT_PAIR_LIMIT } from './pairs/pairs.js';
import { collinearLog, emission, softExponent } from './radiators/emission.js';
import { type PhotonWindow, photonWindow } from './radiators/final-state.js';
import { multiplePhotons, type RadiationSettings } from './radiators/initial-state.js';

export interface Kinematics {
  readonly s: number;
  readonly limits: Limits;
  readonly shape: AngularShape;
  /** The steps and thresholds of the Born. */
  readonly steps: readonly Break[];
  /** 4m_f²/s for the defect `massiveDifferentialStrip`, else 0. */
  readonly stripThreshold: number;
}

/** One linear functional of the Born. Node 0 is s′ = s. */
export interface Term {
  readonly parity: Parity;
  /** On σ⁰_A(s′). */
  readonly direct: Float64Array;
  /** On Q_eQ_f σ⁰_Ā(s, s′). */
  readonly interference?: Float64Array;
  readonly withBoxes?: boolean;
}

export interface Weights {
  readonly kinematics: Kinematics;
  /** The nodes' s′/s. */
  readonly R: Float64Array;
  readonly windows: readonly PhotonWindow[];
  /** One term each; or for σ_T the four of `reweighted`. */
  readonly terms: ByParity<readonly Term[]>;
}

export function termCount(parity: Parity, { BORN, ISPP }: Flags): number {
  return parity === 'T' && BORN === 0 && ISPP === 1 ? 4 : 1;
}

/** At ISPP=1 the pairs are scaled by the photonic correction, without the soft interference and the boxes. */
export function reweighted([withoutPairs, pairs, photonic, born]: readonly number[]): number {
  return born === 0 ? withoutPairs : withoutPairs + (pairs * photonic) / born;
}

const NO_PHOTON: Node = { R: 1, v: 0, dv: 0, importance: 0 };

function breaksOf({ limits, shape, steps, stripThreshold }: Kinematics, { flags }: RadiationSettings): Break[] {
  const breaks = [...steps];
  if (flags.ISPP === -1) breaks.push({ R: 1 - LEGACY_SOFT_PAIR_LIMIT, power: 1 });
  if (stripThreshold > 0) breaks.push(...massiveStripBreaks(stripThreshold, shape.cos));
  if (uncutAbove(limits) === limits.lowest) return breaks;
  const isCone = shape.kind === 'cone';
  for (const R of [limits.energy, limits.acollinearity])
    breaks.push({ R, power: 2 }, { R: limits.lowest / R, power: 1 });
  const edges = (isCone ? [shape.cos, 0] : [shape.cos]).flatMap((cos) => collinearEdges(limits, cos));
  return [...breaks, ...edges.map((R) => ({ R, power: isCone ? 2 : 3 }))];
}

/** Nodes for all photons that the cuts allow. `pole` is the m_Z²/s that they are to resolve, or several, ascending. */
function photonNodes(
  s: number,
  limits: Limits,
  breaks: readonly Break[],
  pole: Complex | readonly Complex[],
  tolerance: number,
): Node[] {
  // All v below the soft limit go into one Gauss–Jacobi node, exact for v^(β−1) times a linear function.
  const beta = softExponent(s);
  const v = (SOFT_PAIR_LIMIT * beta) / (1 + beta);
  const softest = { R: 1 - v, v, dv: (v / beta) * (SOFT_PAIR_LIMIT / v) ** beta, importance: 0 };
  const range = { lowest: limits.lowest, softest: SOFT_PAIR_LIMIT, uncutAbove: uncutAbove(limits) };
  return [softest, ...placeNodes({ ...range, breaks, poles: [pole].flat(), tolerance })];
}

function nodesOf(kinematics: Kinematics, theory: RadiationSettings, poles: readonly Complex[]): Node[] {
  const { BORN, PREC } = theory.flags;
  if (BORN === 1) return [NO_PHOTON];
  // The radiators of one direction are more sharply peaked than the nodes' rule of thumb assumes.
  const tolerance = (kinematics.shape.kind === 'cone' ? 5e-8 : 1e-9) * Math.min(1, (10 / PREC) ** 3);
  return [NO_PHOTON, ...photonNodes(kinematics.s, kinematics.limits, breaksOf(kinematics, theory), poles, tolerance)];
}

/** One photon inside the cuts: the whole Dalitz plot or the energy cut's strip, less the acollinear strip. */
export function hardRadiators({ s, limits, shape, stripThreshold }: Kinematics, node: Node): HardRadiators {
  const { R, v, importance } = node;
  const L = collinearLog(s);
  const hard = { initialT: 0, initialFB: 0, interferenceT: 0, interferenceFB: 0 };
  // The angular integral converges as 1/n⁶.
  const addStrip = (sign: number, A: number): void =>
    shape.addStrip(hard, sign, new Strip(R, v, A, L), Math.ceil(4 + 1.3 * importance ** (1 / 6)));
  if (R < limits.energy) addStrip(1, energyStrip(R, limits));
  else if (!hasMassiveStrip(stripThreshold, v)) shape.addUncut(hard, R, v, L);
  else addStrip(1, massiveStrip(stripThreshold, R));
  if (R < limits.acollinearity) addStrip(-1, acollinearStrip(R, limits));
  return hard;
}

/** `poles` are the values of m_Z²/s that the nodes are to resolve, ascending. */
export function convolutionWeights(
  kinematics: Kinematics,
  theory: RadiationSettings,
  poles: readonly Complex[],
): Weights {
  const { s, limits, shape } = kinematics;
  const { BORN, FOT2, INTF, ISPP } = theory.flags;
  const nodes = nodesOf(kinematics, theory, poles);
  const zeros = (): Float64Array => new Float64Array(nodes.length);
  const direct = { T: zeros(), FB: zeros() };
  const interference = { T: zeros(), FB: zeros() };
  const pairWeights = ISPP === 1 ? zeros() : direct.T;
  const photons = BORN === 0 && FOT2 >= 0 ? multiplePhotons(s, theory) : undefined;
  const pairs = BORN === 0 && ISPP >= 1 ? pairRadiator(s, theory.flags) : undefined;
  const uncut = uncutAbove(limits);

  if (!photons) for (const parity of PARITIES) direct[parity][0] = shape.born[parity];
  if (pairs) pairWeights[0] += shape.born.T * pairs.endpoint;
  for (let i = 1; i < nodes.length; i++) {
    const { R, v, dv } = nodes[i];
    if (photons) {
      const hard = hardRadiators(kinematics, nodes[i]);
      direct.T[i] = dv * ALPHA_OVER_PI * hard.initialT;
      direct.FB[i] = dv * ALPHA_OVER_PI * hard.initialFB;
      interference.T[i] = dv * ALPHA_OVER_PI * hard.interferenceT;
      interference.FB[i] = dv * ALPHA_OVER_PI * hard.interferenceFB;
    }
    if (R < uncut) continue;
    const emitted = emission(v, R);
    if (pairs && v > SOFT_PAIR_LIMIT) pairWeights[i] += dv * shape.born.T * pairs.density(emitted);
    if (!photons) continue;
    direct.T[i] += dv * shape.born.T * photons.T(emitted);
    direct.FB[i] += dv * shape.born.FB * photons.FB(emitted);
    interference.T[0] -= (dv * ALPHA_OVER_PI * shape.singular.T) / v;
    interference.FB[0] -= (dv * ALPHA_OVER_PI * shape.singular.FB) / v;
  }

  const interferes = photons !== undefined && INTF === 1;
  const term = (parity: Parity): Term => {
    if (!interferes) return { parity, direct: direct[parity] };
    const withSoft = interference[parity].slice();
    withSoft[0] += ALPHA_OVER_PI * (shape.soft[parity] + shape.singular[parity] * Math.log(1 - uncut));
    return { parity, direct: direct[parity], interference: withSoft, withBoxes: true };
  };
  const windows = nodes.map(({ R }) => photonWindow(R, limits));
  const T = [term('T')];
  if (termCount('T', theory.flags) > 1) {
    T.push(
      { parity: 'T', direct: pairWeights },
      { parity: 'T', direct: direct.T, interference: interferes ? interference.T : undefined },
      { parity: 'T', direct: zeros().fill(shape.born.T, 0, 1) },
    );
  }
  const R = new Float64Array(nodes.map((node) => node.R));
  return { kinematics, R, windows, terms: { T, FB: [term('FB')] } };
}
