// The laboratory angles of Bhabha scattering, with the corrections that belong to an angle and not to an energy.
import type { Complex } from '../../../math/complex.js';
import { clusteredRule } from '../../../math/quadrature.js';
import { BoundedCache } from '../../../support/bounded-cache.js';
import { type BoxFunction, helicityBox } from '../radiators/photon-boxes.js';
import { type HardPhoton, hardPhoton } from './hard-photon.js';
import { type CosineRange, LEAST_ENERGY, type ScatteringCuts } from './radiation.js';
import { photonExchange, softPhotons } from './virtual.js';

/** Stands for cosθ = −1, whose rapidity is infinite. */
const BACKWARD = -1 + 1e-6;

/** Gauss nodes in the rapidity atanh cosθ: two for a narrow bin, four from 0 to 0.72. */
export function angularRule({ from, to }: CosineRange, fineness: number): { cos: number; weight: number }[] {
  const [first, last] = [from, to].map((cos) => Math.max(cos, BACKWARD));
  if (first === last) return [{ cos: first, weight: to - from || 1 }];
  const span = Math.atanh(last) - Math.atanh(first);
  const { nodes, weights } = clusteredRule(Math.ceil(1.5 + 2.6 * span) * fineness);
  return Array.from(nodes, (u, i) => {
    const cos = Math.tanh(Math.atanh(first) + span * u);
    return { cos, weight: span * weights[i] * (1 - cos * cos) };
  });
}

/** All of the first order that is pure QED, less the leading logarithms. */
export interface FirstOrder {
  /** The angle at which all corrections are taken. Their soft logarithms cancel only if it is the same. */
  readonly cos: number;
  /** 1 + δ + 2 Re d + K, for T±² and for T₀². */
  readonly shared: number;
  readonly mixed: number;
  /** 1 + δ + d̄±, and the k_j. */
  readonly interference: Complex;
  readonly hard: Float64Array;
  /** The s channel's boxes. */
  readonly box: BoxFunction;
}

/** Corrections are relative to Born terms that vanish backward, so they stay at their values here. */
const LAST_CORRECTED = -0.98;

/** The hard photon is computed on a lattice in ln(a/(1 − a)), with this step, and is linear in between. */
const ENERGY_STEP = 0.2;
const FIRST_LOGIT = Math.log(LEAST_ENERGY / (1 - LEAST_ENERGY));

/** Like quadrature rules, these depend on nothing but their keys. So one calculation leaves them to the next. */
const hardPhotons = new BoundedCache<string, HardPhoton>(2000);

function onLattice(cos: number, cuts: ScatteringCuts, k: number, fineness: number): HardPhoton {
  return hardPhotons.get(`${cos} ${cuts.acollinearity} ${cuts.sprime} ${k} ${fineness}`, () =>
    hardPhoton(cos, { ...cuts, energy: 1 / (1 + Math.exp(-FIRST_LOGIT - k * ENERGY_STEP)) }, fineness),
  );
}

/** The first order at an angle. Energies share the hard photon, which knows them through a = 2E_min/√s alone. */
export function firstOrder(laboratory: number, cuts: ScatteringCuts, fineness: number): FirstOrder {
  const cos = Math.max(laboratory, LAST_CORRECTED);
  const position = (Math.log(cuts.energy / (1 - cuts.energy)) - FIRST_LOGIT) / ENERGY_STEP;
  const [below, above] = [Math.floor(position), Math.ceil(position)].map((k) => onLattice(cos, cuts, k, fineness));
  const between = (low: number, high: number): number => low + (position % 1) * (high - low);
  const soft = 1 + softPhotons(cos);
  const { shared, mixed } = photonExchange(cos);
  return {
    cos,
    shared: soft + 2 * shared.re + between(below.shared, above.shared),
    mixed: soft + 2 * mixed.re + between(below.mixed, above.mixed),
    interference: shared.conj().plus(soft),
    hard: below.interference.map((low, j) => between(low, above.interference[j])),
    box: helicityBox(cos),
  };
}
