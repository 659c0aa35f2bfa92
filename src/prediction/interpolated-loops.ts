// Loop corrections vary slowly with s. Where many values are needed, Chebyshev interpolants stand in for them.
// Each interpolant checks its last coefficient, and gives way to the loop functions where that is too large.
import { Interpolant } from '../math/chebyshev.js';
import { Complex } from '../math/complex.js';
import type { Angles, ByParity } from '../physics/born/angles.js';
import type { Loops } from '../physics/born/loops.js';
import { formFactorKey } from '../physics/electroweak/form-factors.js';
import type { FormFactors, QcdFactors, WeakBoxes } from '../physics/electroweak/types.js';
import { type Fermion, QUARK_NAMES } from '../physics/fermions.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { PEAK } from './peak/energies.js';

/** How a value is flattened to numbers, with how many points, and when the interpolant is good enough. */
interface Packing<Value> {
  readonly points: number;
  pack(value: Value): number[];
  unpack(numbers: Float64Array): Value;
  holds(interpolant: Interpolant): boolean;
}

const parts = (values: readonly Complex[]): number[] => values.flatMap(({ re, im }) => [re, im]);
const nth = (numbers: Float64Array, k: number): Complex => new Complex(numbers[2 * k], numbers[2 * k + 1]);

const DELTA_ALPHA: Packing<Complex> = {
  points: 6,
  pack: ({ re, im }) => [re, im],
  unpack: (x) => nth(x, 0),
  holds: ({ tail }) => tail < 3e-8,
};

const FORM_FACTORS: Packing<FormFactors> = {
  points: 5,
  pack: ({ rho, kappaE, kappaF, kappaEF }) => parts([rho, kappaE, kappaF, kappaEF]),
  unpack: (x) => ({ rho: nth(x, 0), kappaE: nth(x, 1), kappaF: nth(x, 2), kappaEF: nth(x, 3) }),
  holds: ({ tail }) => tail < 1e-7,
};

const byQuark = (x: Float64Array, at: number): QcdFactors['vector'] => ({
  u: x[at],
  d: x[at + 1],
  c: x[at + 2],
  s: x[at + 3],
  b: x[at + 4],
});

const QCD: Packing<QcdFactors> = {
  points: 5,
  pack: (qcd) => [
    ...QUARK_NAMES.map((quark) => qcd.vector[quark]),
    ...QUARK_NAMES.map((quark) => qcd.axial[quark]),
    ...[qcd.singlet, qcd.asymmetry, qcd.charmMass, qcd.bottomMass],
  ],
  unpack: (x) => ({
    vector: byQuark(x, 0),
    axial: byQuark(x, 5),
    singlet: x[10],
    asymmetry: x[11],
    charmMass: x[12],
    bottomMass: x[13],
  }),
  holds: ({ tail }) => tail < 5e-7,
};

const boxesFrom = (x: Float64Array, k: number): WeakBoxes => ({
  ww: nth(x, k),
  zzPlus: nth(x, k + 1),
  zzMinus: nth(x, k + 2),
});

/** Near the peak the boxes are below 1e-3 of σ, so four digits are enough. */
const BOXES: Packing<ByParity<WeakBoxes>> = {
  points: 3,
  pack: ({ T, FB }) => parts([T.ww, T.zzPlus, T.zzMinus, FB.ww, FB.zzPlus, FB.zzMinus]),
  unpack: (x) => ({ T: boxesFrom(x, 0), FB: boxesFrom(x, 3) }),
  holds: ({ tail, size }) => tail < 5e-3 * size,
};

/** `exact` between `from` and `to`, interpolated on first use. */
function smooth<Value>(
  from: number,
  to: number,
  packing: Packing<Value>,
  exact: (x: number) => Value,
): (x: number) => Value {
  let interpolant: Interpolant | undefined;
  let holds = true;
  return (x) => {
    if (!holds || x < from || x > to) return exact(x);
    if (!interpolant) {
      interpolant = new Interpolant(from, to, packing.points, (at) => packing.pack(exact(at)));
      holds = packing.holds(interpolant);
    }
    return holds ? packing.unpack(interpolant.at(x)) : exact(x);
  };
}

/** Timelike Δα above 9 GeV, in ln s, in stretches that end at its steps and where its fits join. */
function smoothDeltaAlpha(loops: Loops): (s: number) => Complex {
  const edges = [9, 14, 23, 65, 91.1876, 105, 170, 270, ...loops.sm.deltaAlphaBreaks.filter((sqrts) => sqrts > 9)]
    .map((sqrts) => sqrts * sqrts)
    .sort((a, b) => a - b);
  const exact = (log: number): Complex => loops.deltaAlpha(Math.exp(log));
  const stretches = edges.slice(1).map((to, k) => smooth(Math.log(edges[k]), Math.log(to), DELTA_ALPHA, exact));
  return (s) => {
    let k = 0;
    while (k < edges.length && s > edges[k]) k++;
    return k === 0 || k === edges.length || s === edges[k] ? loops.deltaAlpha(s) : stretches[k - 1](Math.log(s));
  };
}

/** Within 1e-7 of `loops` in any prediction. */
export function interpolatedLoops(loops: Loops): Loops {
  const nearPeak = <Value>(packing: Packing<Value>, exact: (s: number) => Value): ((s: number) => Value) =>
    smooth(PEAK.from, PEAK.to, packing, exact);
  const formFactors = new BoundedCache<string, (s: number) => FormFactors>(10);
  const boxes = new BoundedCache<string, (s: number) => ByParity<WeakBoxes>>(200);
  const qcd = new BoundedCache<number, QcdFactors>(500);
  const smoothQcd = nearPeak(QCD, loops.qcd);
  return {
    exact: loops,
    sm: loops.sm,
    frozen: loops.frozen,
    deltaAlpha: smoothDeltaAlpha(loops),
    formFactors: (fermion: Fermion, s: number): FormFactors =>
      formFactors.get(formFactorKey(fermion, loops.sm.theory), () =>
        nearPeak(FORM_FACTORS, (x) => loops.formFactors(fermion, x)),
      )(s),
    qcd: (s: number): QcdFactors => qcd.get(s, () => smoothQcd(s)),
    boxes: (fermion: Fermion, s: number, angles: Angles): ByParity<WeakBoxes> =>
      boxes.get(`${fermion.class} ${angles.kind} ${angles.cos}`, () =>
        nearPeak(BOXES, (x) => loops.boxes(fermion, x, angles)),
      )(s),
  };
}
