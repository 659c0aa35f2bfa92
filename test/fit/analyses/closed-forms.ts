import type { Measurement } from '../../../src/data/types.js';
import type { FitProblem } from '../../../src/fit/problem.js';
import { createRegistry } from '../../../src/models/registry.js';

const FORMULAS = {
  sum: ({ a, b }) => a + b,
  total: ({ a, b, c }) => a + b + c,
  product: ({ a, b }) => a * b,
  square: ({ a }) => a * a,
  radius: ({ a, b }) => Math.hypot(a, b),
  bend: ({ a, b }) => b - a * a,
  growth: ({ a }) => Math.exp(a),
  waves: ({ a }) => (a - 1) * (a - 4),
};

/** A plugin's model whose quantities have closed forms. It declares no symmetry. */
export const registry = createRegistry();
const parameter = (name: string, more = {}) => ({
  ...{ name, unit: '', description: name, default: 0.5, limits: [-100, 100] as const, scale: 0.1 },
  ...more,
});
registry.register({
  name: 'closed',
  description: 'closed forms',
  parameters: [
    ...['a', 'b', 'c'].map((name) => parameter(name)),
    parameter('eps', { default: 0, inverseSquareOf: { name: 'X', unit: 'TeV', rule: 'integral' } }),
  ],
  derived: Object.entries(FORMULAS).map(([name, of]) => ({
    name,
    unit: '',
    description: name,
    value: (_, v) => of(v),
  })),
  physics: () => ({}),
});

export type Given = readonly [observable: string, value: number, error: number, rest?: Partial<Measurement>];

export function closed(free: string[], rows: readonly Given[], rest: Partial<FitProblem> = {}): FitProblem {
  const measurements = rows.map(([observable, value, error, more]) => ({
    point: { observable },
    value,
    error,
    ...more,
  }));
  return { model: 'closed', registry, free, data: [{ name: 'd.csv', measurements }], ...rest };
}

/** The χ² of independent rows. */
export function chi2Of(rows: readonly Given[], values: Record<string, number>): number {
  return rows.reduce(
    (sum, [name, value, error]) => sum + (((values[name] ?? FORMULAS[name](values)) - value) / error) ** 2,
    0,
  );
}
