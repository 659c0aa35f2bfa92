import type { Measurement } from '../../src/data/types.js';
import type { FitProblem } from '../../src/fit/problem.js';

type Values = Record<string, number>;

/** Observables with closed forms, so that the statistics is tested apart from the physics. */
const FORMULAS: Record<string, (values: Values, sqrts: number) => number> = {
  a: ({ a }) => a,
  b: ({ b }) => b,
  c: ({ c }) => c,
  sum: ({ a, b }) => a + b,
  total: ({ a, b, c }) => a + b + c,
  product: ({ a, b }) => a * b,
  square: ({ a }) => a * a,
  root: ({ a }) => Math.sqrt(a),
  growth: ({ a }) => Math.exp(a),
  sigma: ({ a, b }, sqrts) => a + b * (sqrts - 90),
};

/** Stands in for the registry's function of this name. */
export const resolveSettings = ({ set = {} }, free) => ({
  set,
  free,
  parameters: ['a', 'b', 'c'].map((name) => ({ name })),
  own: [],
  theoryErrors: [],
  symmetries: [],
});

/** Stands in for the class `Predictor`. Parameters lie within ±100, and start at zero. */
export function Predictor(model, points) {
  const { free, set } = model;
  const describe = (name: string) => ({ name, unit: '', description: name });
  const named = (values: ArrayLike<number>): Values => ({
    ...{ a: 0, b: 0, c: 0, ...set },
    ...Object.fromEntries(free.map((name, j) => [name, values[j]])),
  });
  return {
    model,
    free: free.map((name) => ({ ...describe(name), start: set[name] ?? 0, limits: [-100, 100], scale: 0.1 })),
    derived: [describe('sum')],
    quantities: new Map(Object.keys(FORMULAS).map((name) => [name, describe(name)])),
    predict(values, out) {
      const scope = named(values);
      for (const [i, { observable, sqrts = 0 }] of points.entries()) out[i] = FORMULAS[observable](scope, sqrts);
    },
    quantity: (name, values) => FORMULAS[name](named(values), 0),
    quantitiesAt: (names, values) => Float64Array.from(names, (name) => FORMULAS[name](named(values), 0)),
    recentre: () => false,
    stateAt: () => undefined,
  };
}

export function measured(
  observable: string,
  value: number,
  error: number,
  rest: Partial<Measurement> = {},
): Measurement {
  return { point: { observable }, value, error, ...rest };
}

export function atEnergy(sqrts: number, value: number, error: number, rest: Partial<Measurement> = {}): Measurement {
  return { point: { observable: 'sigma', channel: 'mu', sqrts }, value, error, ...rest };
}

export function dataset(name: string, measurements: Measurement[]) {
  return { name, measurements: measurements.map((measurement, i) => ({ line: i + 2, ...measurement })) };
}

export function problemOf(free: string[], measurements: Measurement[], rest: Partial<FitProblem> = {}): FitProblem {
  return { free, data: [dataset('d.csv', measurements)], ...rest };
}

export const absolute = (size: number) => ({ size, relative: false });
export const relative = (size: number) => ({ size, relative: true });
