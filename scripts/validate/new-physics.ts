// The new-physics models against the tables in reference/new-physics. These are the derivatives at 0.

import { treeLevel } from '../../src/models/new-physics/shifts.js';
import { warsawShifts } from '../../src/models/new-physics/warsaw.js';
import type { ModelSettings } from '../../src/models/resolve.js';
import { TEV2 } from '../../src/physics/born/added-amplitudes.js';
import { standardModel } from '../../src/physics/electroweak/standard-model.js';
import { FERMIONS, type FermionName } from '../../src/physics/fermions.js';
import { createTheory } from '../../src/physics/theory.js';
import type { Channel, Point } from '../../src/points/point.js';
import { predict } from '../../src/prediction/predict.js';
import { FIT_CHECKS } from './new-physics-fits.js';
import { type Check, limits, type Row, readTable } from './table.js';

const OBLIQUE = ['S', 'T', 'U', 'W', 'Y'];

function derivative(point: Point, parameter: string, settings: ModelSettings): number {
  const step = 1e-5;
  const [below, above] = [-step, step].map(
    (value) => predict([point], { theory: 'nnlo', ...settings, set: { [parameter]: value } }).predictions[0].value,
  );
  return (above - below) / (2 * step);
}

/** Derivatives are compared in units of the largest one of their observable. */
function relativeTo(entries: readonly string[], ours: number, theirs: string): [string, number, number] {
  const largest = Math.max(...entries.map((entry) => Math.abs(Number(entry))));
  return ['derivative', ours / largest, Number(theirs) / largest];
}

/** A table with a row for each pseudo-observable, and these columns. */
function byColumn(name: string, columns: readonly string[], ours: (point: Point, column: string) => number): Check {
  return {
    table: `new-physics/${name}`,
    tolerances: limits({ derivative: 0.005 }),
    compare(row) {
      const entries = columns.map((column) => row[column]);
      return columns.map((column) => relativeTo(entries, ours({ observable: row.observable }, column), row[column]));
    },
  };
}

/** A table with a row for each parameter and point. Rows that agree in the columns `keys` are of one point. */
function byRow(
  name: string,
  limit: number,
  keys: readonly string[],
  column: string,
  ours: (row: Row) => number,
): Check {
  const table = `new-physics/${name}`;
  let rows: Row[] | undefined;
  return {
    table,
    tolerances: limits({ derivative: limit }),
    compare(row) {
      rows ??= readTable(table);
      const entries = rows
        .filter((other) => keys.every((key) => other[key] === row[key]))
        .map((other) => other[column]);
      return [relativeTo(entries, ours(row), row[column])];
    },
  };
}

/** d ln σ/dC at tree level and 240 GeV, from the shifts alone, with the inputs of SMEFiT. */
function treeDerivative(channel: FermionName, coefficient: string): number {
  const theory = createTheory('modern');
  const sm = standardModel(theory.defaults, theory);
  const { vertex, contact } = warsawShifts((name) => (name === coefficient ? 1 : 0), sm);
  const [s, MZ2, MW2] = [240, 91.1876, 80.387].map((energy) => (energy * energy) / TEV2);
  const [s2, v2] = [1 - MW2 / MZ2, 1 / (Math.SQRT2 * 1.1663787e-5 * TEV2)];
  const [photon, z] = [(4 * MW2 * s2) / (v2 * s), (4 * MZ2) / (v2 * (s - MZ2))];
  const [e, f] = [FERMIONS.e, FERMIONS[channel]].map((fermion) => {
    const { left = 0, right = 0 } = vertex(fermion);
    const [R, scale] = [-fermion.charge * s2, v2 / treeLevel(sm).v2];
    return { g: { L: fermion.isospin + R, R }, shift: { L: scale * left, R: scale * right } };
  });
  let [rate, change] = [0, 0];
  for (const i of ['L', 'R'] as const) {
    for (const j of ['L', 'R'] as const) {
      const amplitude = -FERMIONS[channel].charge * photon + z * e.g[i] * f.g[j];
      const added = z * (e.shift[i] * f.g[j] + e.g[i] * f.shift[j]) + (contact(FERMIONS[channel])[`${i}${j}`] ?? 0);
      rate += amplitude * amplitude;
      change += 2 * amplitude * added;
    }
  }
  return change / rate;
}

const DERIVATIVE_CHECKS: Check[] = [
  byRow('smeft-pole', 0.005, ['observable'], 'zpole_absolute', ({ observable, coefficient }) =>
    derivative({ observable }, coefficient, { model: 'smeft' }),
  ),
  byColumn('oblique', OBLIQUE, (point, parameter) => derivative(point, parameter, { model: 'oblique' })),
  byColumn('zprime-mixing', ['chi', 'psi', 'eta', 'LR', 'SSM'], (point, type) =>
    derivative(point, 'theta', { model: 'z-prime', options: { type } }),
  ),
  byRow('new-physics-pairs', 0.01, ['observable', 'channel', 'sqrts'], 'derivative', (row) => {
    const point = { observable: row.observable, channel: row.channel as Channel, sqrts: +row.sqrts, sprimeMin: 0.7225 };
    const model = OBLIQUE.includes(row.parameter) ? 'oblique' : 'smeft';
    return derivative(point, row.parameter, { model, flags: { FINR: 0, INTF: 0 } });
  }),
  {
    table: 'new-physics/smeft-pairs-tree',
    tolerances: limits({ 'd ln σ/dC': 1e-5 }),
    compare: (row) => [
      ['d ln σ/dC', treeDerivative(row.channel as FermionName, row.coefficient), +row.relative_derivative],
    ],
  },
];

export const NEW_PHYSICS_CHECKS: Check[] = [...DERIVATIVE_CHECKS, ...FIT_CHECKS];
