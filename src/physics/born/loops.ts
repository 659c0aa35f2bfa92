import { type Complex, ZERO } from '../../math/complex.js';
import { clusteredRule } from '../../math/quadrature.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { ALPHA } from '../constants.js';
import { formFactorKey } from '../electroweak/form-factors.js';
import type { FormFactors, QcdFactors, StandardModel, WeakBoxes } from '../electroweak/types.js';
import type { Fermion } from '../fermions.js';
import type { Angles, ByParity } from './angles.js';

/** The energy-dependent loop corrections that the improved Born takes from one Standard Model point. */
export interface Loops {
  readonly sm: StandardModel;
  /** Whether form factors, QCD factors and running masses stay at MZ² (MISD=0, outside the Standard Model). */
  readonly frozen: boolean;
  /** If these are interpolated in s: the loop functions themselves. */
  readonly exact?: Loops;
  deltaAlpha(s: number): Complex;
  formFactors(fermion: Fermion, s: number): FormFactors;
  qcd(s: number): QcdFactors;
  /** The even and odd parts of the weak boxes, integrated over a cone. */
  boxes(fermion: Fermion, s: number, angles: Angles): ByParity<WeakBoxes>;
}

/** The real running coupling α/(1 − Re Δα). */
export function runningAlpha(deltaAlpha: Complex): number {
  return ALPHA / (1 - deltaAlpha.re);
}

const NO_BOXES: WeakBoxes = { ww: ZERO, zzPlus: ZERO, zzMinus: ZERO };

function addBoxes(sum: WeakBoxes, weight: number, term: WeakBoxes): WeakBoxes {
  return {
    ww: sum.ww.addScaled(weight, term.ww),
    zzPlus: sum.zzPlus.addScaled(weight, term.zzPlus),
    zzMinus: sum.zzMinus.addScaled(weight, term.zzMinus),
  };
}

/**
 * Nodes crowd toward the beam, where the boxes have logarithms. Near the Z the boxes are below 1e-3 of σ,
 * elsewhere a few per cent; the node counts leave less than 1e-7 of σ in both cases.
 */
function integrateBoxes(sm: StandardModel, fermion: Fermion, s: number, { kind, cos }: Angles): ByParity<WeakBoxes> {
  const count = Math.abs(Math.sqrt(s) - sm.inputs.MZ) < 7 ? 4 : 10;
  const { nodes, weights } = kind === 'cone' ? clusteredRule(count, 1, 2) : { nodes: [1], weights: [1] };
  let T = NO_BOXES;
  let FB = NO_BOXES;
  for (let i = 0; i < nodes.length; i++) {
    const weight = kind === 'cone' ? cos * weights[i] : 0.5;
    for (const side of [1, -1]) {
      const boxes = sm.weakBoxes(fermion, s, side * cos * nodes[i]);
      T = addBoxes(T, weight, boxes);
      FB = addBoxes(FB, side * weight, boxes);
    }
  }
  return { T, FB };
}

/** Straight from the loop functions. */
export function exactLoops(sm: StandardModel, frozen = false): Loops {
  const { ALEM, MISD } = sm.theory.flags;
  const MZ2 = sm.inputs.MZ ** 2;
  const deltaAlphas = new BoundedCache<number, Complex>(16);
  const deltaAlpha = (s: number): Complex =>
    deltaAlphas.get(ALEM < 2 ? MZ2 : s, () => sm.deltaAlpha(ALEM < 2 ? MZ2 : s));
  const formFactors = new BoundedCache<string, BoundedCache<number, FormFactors>>(10);
  const qcd = new BoundedCache<number, QcdFactors>(500);
  const boxes = new BoundedCache<string, ByParity<WeakBoxes>>(50);
  return {
    exact: undefined,
    sm,
    frozen,
    deltaAlpha,
    formFactors: (fermion, s) =>
      formFactors
        .get(formFactorKey(fermion, sm.theory), () => new BoundedCache(50))
        .get(frozen ? MZ2 : s, () => sm.formFactors(fermion, frozen ? MZ2 : s)),
    qcd: (s) => qcd.get(s, () => sm.qcdFactors(frozen ? MZ2 : s, runningAlpha(deltaAlpha(MISD === 0 ? MZ2 : s)))),
    boxes: (fermion, s, angles) =>
      boxes.get(`${fermion.class} ${s} ${angles.kind} ${angles.cos}`, () => integrateBoxes(sm, fermion, s, angles)),
  };
}
